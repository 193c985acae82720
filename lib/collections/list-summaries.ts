// A summary can be a function, which is given the rows of a group. On a List, this file passes those rows as a List.
import { type Callback, isFunction, isPlainObject } from "../core/basics/kinds.js";
import { defineMethod, ownKeysOf } from "../core/basics/properties.js";
import { ARRAY_TABLE } from "../methods/table.js";
import { createList, resultClassOfList } from "./list-class.js";

/**
 * If the summary is a function, returns one that gives it its rows as a `List`.
 * That `List` has the class that the methods of `list` return.
 */
function adaptSummary(summary: unknown, list: object): unknown {
  if (!isFunction(summary)) return summary;
  return (rows: unknown[]) => summary(createList(resultClassOfList(list), rows));
}

/** Returns a copy of an object of summaries, with each of them adapted. */
function adaptSummaries(summaries: unknown, list: object): unknown {
  // Any other value is passed on as it is, and the function reports it.
  if (!isPlainObject(summaries)) return summaries;
  return Object.fromEntries(ownKeysOf(summaries).map((name) => [name, adaptSummary(summaries[name], list)]));
}

/** Replaces a method by one that first passes its argument at `index` through `adapt`. */
function adaptArgument(listPrototype: object, name: string, index: number, adapt: typeof adaptSummary): void {
  const method = Reflect.get(listPrototype, name) as Callback;
  // Written as a member of an object, the new method keeps its name and is not a constructor.
  const { [name]: adapted } = {
    [name](this: object, ...args: unknown[]): unknown {
      args[index] = adapt(args[index], this);
      return method.apply(this, args);
    },
  };
  defineMethod(listPrototype, name, adapted);
}

/** Replaces each method that takes summaries by one that adapts the summaries first. */
export function passListsToSummaries(listPrototype: object): void {
  for (const [name, { summariesAt, summaryAt }] of Object.entries(ARRAY_TABLE)) {
    if (summariesAt !== undefined) adaptArgument(listPrototype, name, summariesAt, adaptSummaries);
    if (summaryAt !== undefined) adaptArgument(listPrototype, name, summaryAt, adaptSummary);
  }
}
