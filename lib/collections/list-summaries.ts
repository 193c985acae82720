import { type Callback, isFunction, isPlainObject } from "../core/basics/kinds.js";
import { defineMethod, ownKeysOf } from "../core/basics/properties.js";
import { ARRAY_TABLE } from "../methods/table.js";
import { classOf } from "./list-core.js";
import { fillList } from "./wrap.js";

/** On a `List`, a summary that is a function is given its group's rows in a `List`. */
export function giveSummariesLists(prototype: object): void {
  for (const [name, { summariesAt: place }] of Object.entries(ARRAY_TABLE)) {
    if (place === undefined) continue;
    const method = Reflect.get(prototype, name) as Callback;
    const { [name]: withLists } = {
      [name](this: object, ...args: unknown[]): unknown {
        const given = args[place];
        const adapt = (summary: unknown): unknown =>
          isFunction(summary) ? (rows: unknown[]) => summary(fillList(classOf(this), rows)) : summary;
        if (isPlainObject(given))
          args[place] = Object.fromEntries(ownKeysOf(given).map((key) => [key, adapt(given[key])]));
        return method.apply(this, args);
      },
    };
    defineMethod(prototype, name, withLists);
  }
}
