// A checked list is a Proxy that coerces each write. Its own mutators go round the Proxy, to the list
// behind it, so that they coerce new items before anything changes and never coerce a moved one.
import type { Caster } from "../core/arguments/cast.js";
import { errorMessage } from "../core/basics/errors.js";
import type { Callback } from "../core/basics/kinds.js";
import { defineMethod } from "../core/basics/properties.js";
import { List } from "./classes.js";
import { toWriteIndex } from "./guards.js";
import { LIST_MUTATORS } from "./immutable-list.js";
import { fillList } from "./wrap.js";

interface Inside {
  readonly list: unknown[];
  readonly cast: Caster;
  /** While a mutator writes through someone else's Proxy: the values that need no coercing. */
  settled?: Set<unknown> | undefined;
}

type Mutator = (typeof LIST_MUTATORS)[number];

const insides = new WeakMap<object, Inside>();

/** Someone else's Proxy passes on a read of this key, and so leads to the list's own Proxy. */
const OWN_PROXY = Symbol("proxy");

/** These move no item. */
const IN_PLACE: readonly Mutator[] = ["push", "pop", "set", "fill", "clear"];

/** Where the new items start among a mutator's arguments. */
const FIRST_ITEM: Partial<Record<Mutator, number>> = { push: 0, unshift: 0, set: 1, insert: 1, splice: 2 };

class CheckedList<T> extends List<T> {
  static override readonly [Symbol.species] = List;
}

function castAll(method: string, { cast }: Inside, items: unknown[], start: number): unknown[] {
  return items.map((item, offset) => cast(method, item, start + offset));
}

/** What fills the list up to `end`. A gap reads as `undefined`, so the type must accept that. */
function castGap(method: string, { list, cast }: Inside, end: number): unknown[] {
  const fillers: unknown[] = [];
  for (let index = list.length; index < end; index++) fillers.push(cast(method, undefined, index));
  return fillers;
}

function append(list: unknown[], items: unknown[]): void {
  for (const item of items) list[list.length] = item;
}

/** Where `splice` and `fill` start. */
function clampStart(start: unknown, length: number): number {
  const index = Math.trunc(Number(start)) || 0;
  return index < 0 ? Math.max(length + index, 0) : Math.min(index, length);
}

/** The arguments of a mutator with its new items coerced. */
function castArguments(method: Mutator, inside: Inside, args: unknown[]): unknown[] {
  const { list } = inside;
  switch (method) {
    case "push":
      return castAll(method, inside, args, list.length);
    case "unshift":
      return castAll(method, inside, args, 0);
    case "splice":
      return [
        ...args.slice(0, 2),
        ...castAll(method, inside, args.slice(2), clampStart(args[0], list.length)),
      ];
    case "fill":
      return [inside.cast(method, args[0], clampStart(args[1], list.length)), ...args.slice(1)];
    case "set":
    case "insert": {
      const start = toWriteIndex(method, args[0], list.length);
      const items = castAll(method, inside, method === "set" ? [args[1]] : args.slice(1), start);
      append(list, castGap(method, inside, start));
      return [start, ...items];
    }
    default:
      return args;
  }
}

for (const name of LIST_MUTATORS) {
  const mutate = Reflect.get(List.prototype, name) as Callback;
  defineMethod(CheckedList.prototype, name, function (this: object, ...args: unknown[]): unknown {
    const inside = insides.get(this);
    if (inside) {
      const result = mutate.apply(inside.list, castArguments(name, inside, args));
      return result === inside.list ? this : result;
    }
    // Behind someone else's Proxy, such as Vue's, the writes must pass through theirs.
    const behind = insides.get((this as { [OWN_PROXY]?: () => object })[OWN_PROXY]?.() ?? this);
    if (!behind) return mutate.apply(this, args);
    const coerced = castArguments(name, behind, args);
    const { list, settled } = behind;
    const fresh = name === "fill" ? coerced.slice(0, 1) : coerced.slice(FIRST_ITEM[name] ?? coerced.length);
    behind.settled = new Set(IN_PLACE.includes(name) ? fresh : [...list, ...fresh]);
    try {
      return mutate.apply(this, coerced);
    } finally {
      behind.settled = settled;
    }
  });
}

function indexNamed(key: string | symbol): number | undefined {
  return typeof key === "string" && /^(?:0|[1-9]\d*)$/.test(key) ? Number(key) : undefined;
}

/** A Proxy may not define a read-only, permanent property with another value than it was given. */
function wouldBeFixed(list: unknown[], key: PropertyKey, descriptor: PropertyDescriptor): boolean {
  const { writable, configurable } = { ...Object.getOwnPropertyDescriptor(list, key), ...descriptor };
  return !writable && !configurable;
}

/** An assignment through a Proxy ends in `defineProperty`, so two traps see every write. */
function trapsFor(inside: Inside): ProxyHandler<unknown[]> {
  const method = "arrayOf";
  return {
    defineProperty(list, key, descriptor) {
      if (inside.settled?.has(descriptor.value)) return Reflect.defineProperty(list, key, descriptor);
      const index = indexNamed(key);
      if (key === "length" && "value" in descriptor) {
        const length = Number(descriptor.value);
        if (length !== length >>> 0)
          throw new RangeError(errorMessage(method, "a valid length", descriptor.value));
        append(list, castGap(method, inside, length));
        return Reflect.defineProperty(list, key, { ...descriptor, value: length });
      }
      if (index === undefined) return Reflect.defineProperty(list, key, descriptor);
      if ("get" in descriptor || "set" in descriptor) {
        throw new TypeError(
          errorMessage(method, "a value", descriptor.get, {
            at: index,
            hint: "An accessor cannot be checked.",
          }),
        );
      }
      if (index < list.length && !("value" in descriptor))
        return Reflect.defineProperty(list, key, descriptor);
      const value = inside.cast(method, descriptor.value, index);
      if (!Object.is(value, descriptor.value) && wouldBeFixed(list, key, descriptor)) {
        throw new TypeError(
          errorMessage(method, "a writable item, or one that needs no coercing", descriptor.value, {
            at: index,
          }),
        );
      }
      append(list, castGap(method, inside, index));
      return Reflect.defineProperty(list, key, { ...descriptor, value });
    },

    deleteProperty(list, key) {
      const index = indexNamed(key);
      if (index === undefined || index >= list.length) return Reflect.deleteProperty(list, key);
      // A borrowed pop, shift or splice deletes from the end before it shortens the list.
      if (index === list.length - 1) return Reflect.set(list, "length", index);
      return Reflect.set(list, key, inside.cast(method, undefined, index));
    },
  };
}

/** `items` have been coerced already. */
export function checkList(items: Iterable<unknown>, cast: Caster): List {
  const inside = { list: fillList(CheckedList, items), cast };
  const proxy = new Proxy(inside.list, trapsFor(inside));
  insides.set(proxy, inside);
  defineMethod(inside.list, OWN_PROXY, () => proxy);
  return proxy as List;
}
