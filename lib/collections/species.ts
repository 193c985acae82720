// The built-in methods make their result with `new Class(length)`. A subclass of List has only to work with no
// argument, so they are given a stand-in that constructs it so.
import { isFunction } from "../core/basics/kinds.js";
import { defineMethod } from "../core/basics/properties.js";
import type { ListClass } from "./wrap.js";

const standIns = new WeakMap<ListClass, ListClass>();

function standInFor(listClass: ListClass): ListClass {
  let standIn = standIns.get(listClass);
  if (!standIn) {
    standIn = new Proxy(listClass, {
      construct(target, [length]: unknown[]): object {
        const list = new target();
        if (typeof length === "number") {
          list.length = 0;
          list.length = length;
        }
        return list;
      },
    });
    standIns.set(listClass, standIn);
  }
  return standIn;
}

export function constructSubclassesBare(base: ListClass): void {
  const makerOf = (listClass: ListClass): ListClass =>
    listClass === base || !isFunction(listClass) ? listClass : standInFor(listClass);
  Object.defineProperty(base, Symbol.species, {
    get(this: ListClass): ListClass {
      return makerOf(this);
    },
    configurable: true,
  });
  for (const name of ["from", "of"] as const) {
    defineMethod(base, name, function (this: ListClass, ...args: unknown[]): unknown {
      return Reflect.apply(Array[name], makerOf(this), args) as unknown;
    });
  }
}
