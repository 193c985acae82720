// Lets a subclass of List have a constructor with parameters of its own.
//
// Built-in methods such as `map`, `slice` and `from` create their result with `new Class(length)`. The
// constructor of a subclass might mistake that length for an argument of its own. It is only required to work
// with no argument. So the built-in methods are given a Proxy of the subclass, which calls the constructor with
// no argument and then sets the length.
import { isFunction } from "../core/basics/kinds.js";
import { defineMethod } from "../core/basics/properties.js";
import type { ListClass } from "./list-class.js";

const proxyCache = new WeakMap<ListClass, ListClass>();

const CONSTRUCT_WITHOUT_ARGUMENTS: ProxyHandler<ListClass> = {
  construct(subclass, [length]: unknown[]): object {
    const list = new subclass();
    if (typeof length === "number") {
      // The constructor may have added items, and the built-in method expects none.
      list.length = 0;
      list.length = length;
    }
    return list;
  },
};

/** Returns the Proxy of a subclass. Each subclass has one. */
function proxyOf(subclass: ListClass): ListClass {
  let proxy = proxyCache.get(subclass);
  if (!proxy) {
    proxy = new Proxy(subclass, CONSTRUCT_WITHOUT_ARGUMENTS);
    proxyCache.set(subclass, proxy);
  }
  return proxy;
}

/** Makes the built-in methods construct every subclass of `base` with no argument. */
export function constructSubclassesWithoutArguments(base: ListClass): void {
  // `listClass` is not a function when `from` or `of` is called detached from its class.
  const constructorFor = (listClass: ListClass): ListClass =>
    listClass === base || !isFunction(listClass) ? listClass : proxyOf(listClass);

  // `Symbol.species` is the standard property in which an array method looks up the class of its result.
  Object.defineProperty(base, Symbol.species, {
    get(this: ListClass): ListClass {
      return constructorFor(this);
    },
    configurable: true,
  });
  for (const name of ["from", "of"] as const) {
    defineMethod(base, name, function (this: ListClass, ...args: unknown[]): unknown {
      return Reflect.apply(Array[name], constructorFor(this), args) as unknown;
    });
  }
}
