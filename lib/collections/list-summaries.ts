// A summary can be a function, which is given the rows of a group. On a List, this file passes those rows as a List.
import { type AnyRecord, type Callback, isFunction, isPlainObject } from "../core/basics/kinds.js";
import { defineMethod, ownKeysOf } from "../core/basics/properties.js";
import { ARRAY_TABLE } from "../methods/table.js";
import { createList, resultClassOfList } from "./list-class.js";

/**
 * Returns a copy of the summaries, in which each function is given its rows as a `List`.
 * That `List` has the class that the methods of `list` return.
 */
function withRowsAsLists(summaries: AnyRecord, list: object): AnyRecord {
  const adapt = (summary: unknown): unknown => {
    if (!isFunction(summary)) return summary;
    return (rows: unknown[]) => summary(createList(resultClassOfList(list), rows));
  };
  return Object.fromEntries(ownKeysOf(summaries).map((name) => [name, adapt(summaries[name])]));
}

/** Replaces each method that takes summaries by one that adapts the summaries first. */
export function passListsToSummaries(listPrototype: object): void {
  for (const [name, { summariesAt }] of Object.entries(ARRAY_TABLE)) {
    if (summariesAt === undefined) continue;
    const method = Reflect.get(listPrototype, name) as Callback;
    // Written as a member of an object, the new method keeps its name and is not a constructor.
    const { [name]: adapted } = {
      [name](this: object, ...args: unknown[]): unknown {
        const summaries = args[summariesAt];
        // Any other value is passed on as it is, and the function reports it.
        if (isPlainObject(summaries)) args[summariesAt] = withRowsAsLists(summaries, this);
        return method.apply(this, args);
      },
    };
    defineMethod(listPrototype, name, adapted);
  }
}
