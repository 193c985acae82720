// The record methods: `mapEach`, `filterEach` and the others that work on the entries of a container.
import type { Value } from "../core/types/accessors.js";
import { checkFunction } from "../core/arguments/validate.js";
import { refuseExtraArguments } from "../core/arguments/extra-arguments.js";
import { type PredicateArgs, toTest } from "../core/arguments/predicate.js";
import type { Place } from "../core/basics/errors.js";
import { type Callback, isArray, isFunction, isIterable, type Pair } from "../core/basics/kinds.js";
import { TAKES_VALUE } from "../core/basics/marks.js";
import { sortItems } from "../core/sort/sort.js";
import { toCriterion } from "../core/sort/criteria.js";
import { checkPair } from "../core/values/records.js";
import { columnsOf, rebuildWithNewKeys, rebuildWithSameKeys, toPairs } from "./container.js";
import type {
  Container,
  EachCallback,
  EachPredicate,
  Filtered,
  KeyIn,
  Listed,
  Mapped,
  Pairs,
  ValueCallback,
  ValueIn,
  WithValues,
} from "./types.js";

/** The index of the key in a `[key, value]` pair, for use as an accessor. */
const KEY_OF_PAIR = 0;

/**
 * Validates the callback of a record method, and returns a function to call with `(key, value)`.
 *
 * @param args - The method's arguments after the container.
 */
function toEntryCallback(method: string, args: readonly unknown[]): Callback {
  refuseExtraArguments(method, args, 1);
  const [given] = args;
  const fn = checkFunction(method, given);
  if (given === Boolean || given === Number || given === String) {
    throw new TypeError(
      `${method}: ${fn.name} would be given the key.\nWrite (_, value) => ${fn.name}(value).`,
    );
  }
  // The functions that `field` and `checkFields` return take the value alone.
  return TAKES_VALUE in fn ? (_, value) => fn(value) : fn;
}

/** Returns how an error message points to an entry: by its key if that is a string, and otherwise by its index. */
function placeOf(key: unknown, index: number): Place {
  return typeof key === "string" ? key : index;
}

/**
 * Returns the entries of a container in a predictable order. An iterable keeps its own order. A record is
 * sorted by key in natural order, because an object does not always keep the order in which its keys were added.
 */
function orderedEntriesOf(method: string, container: unknown): Pair[] {
  const entries = toPairs(columnsOf(method, container));
  return isIterable(container) ? entries : sortItems(entries, [toCriterion(method, KEY_OF_PAIR, "nat")]);
}

/**
 * Does the work of `mapEachToArray`, under any method's name.
 *
 * @param args - The method's arguments after the container.
 */
export function listEach(method: string, container: unknown, args: readonly unknown[]): unknown[] {
  const callback = toEntryCallback(method, args);
  const items: unknown[] = [];
  for (const [key, value] of orderedEntriesOf(method, container)) {
    const result = callback(key, value);
    if (isArray(result)) {
      for (const item of result) items.push(item);
    } else {
      items.push(result);
    }
  }
  return items;
}

/** For `selectEach`: keep the entries that satisfy the predicate. */
export const KEEP_PASSING = true;

/** For `selectEach`: keep the entries that do not satisfy the predicate. */
const KEEP_FAILING = false;

/**
 * Does the work of `filterEach` and `rejectEach`, under any method's name.
 *
 * @param keptOutcome - `KEEP_PASSING` or `KEEP_FAILING`.
 */
export function selectEach(
  method: string,
  container: unknown,
  given: PredicateArgs,
  keptOutcome: boolean,
): unknown {
  // If the predicate is a function, `toTest` only validates it. `callback` then calls it, and `testValue` is unused.
  const testValue = toTest(method, given);
  const callback = isFunction(given[0]) ? toEntryCallback(method, given) : undefined;
  const [keys, values] = columnsOf(method, container);
  const keptKeys: unknown[] = [];
  const keptValues: unknown[] = [];
  keys.forEach((key, index) => {
    const value = values[index];
    const passes = callback ? Boolean(callback(key, value)) : testValue(value, placeOf(key, index));
    if (passes !== keptOutcome) return;
    keptKeys.push(key);
    keptValues.push(value);
  });
  return rebuildWithSameKeys(method, container, [keptKeys, keptValues]);
}

/** Whether the callback of `mapEach`, when it was given `key`, returned an array of pairs rather than one pair. */
function isListOfPairs(result: unknown, key: unknown): result is readonly unknown[] {
  if (!isArray(result)) return false;
  if (result.length === 0) return true;
  // The key of a Map can be an array. `[key, value]` then starts with an array, but is still one pair.
  const isPairWithSameKey = result.length === 2 && result[0] === key;
  return isArray(result[0]) && !isPairWithSameKey;
}

/**
 * Returns a container of the same kind with new keys and values.
 *
 * @param fn - Called with each key and value. It returns a `[key, value]` pair, an array of pairs, or
 * `undefined` to leave the entry out.
 * @example
 * mapEach({ a: 1, b: 2 }, (key, value) => [key.toUpperCase(), value * 10]); // => { A: 10, B: 20 }
 */
export function mapEach<C extends object, R extends Pairs<unknown, unknown>>(
  container: Container<C>,
  fn: EachCallback<C, R>,
): Mapped<C, R>;
export function mapEach(container: object, ...args: unknown[]): unknown {
  const callback = toEntryCallback("mapEach", args);
  const [keys, values] = columnsOf("mapEach", container);
  const newKeys: unknown[] = [];
  const newValues: unknown[] = [];
  keys.forEach((key, index) => {
    const result = callback(key, values[index]);
    if (result === undefined) return;
    for (const entry of isListOfPairs(result, key) ? result : [result]) {
      const pair = checkPair("mapEach", entry, placeOf(key, index));
      newKeys.push(pair[0]);
      newValues.push(pair[1]);
    }
  });
  return rebuildWithNewKeys("mapEach", container, [newKeys, newValues]);
}

/**
 * Returns a container of the same kind with the same keys and new values. The callback is called with each
 * key and value, and returns the new value. A function made by `field` or `checkFields` is called with the value alone.
 *
 * @example
 * mapEachValue({ a: 1, b: 2 }, (_, value) => value * 10); // => { a: 10, b: 20 }
 */
export function mapEachValue<C extends object, R extends ValueCallback<C, unknown>>(
  container: Container<C>,
  reader: R,
): WithValues<C, Value<ValueIn<C>, R>>;
export function mapEachValue<C extends object, V>(
  container: Container<C>,
  fn: EachCallback<C, V>,
): WithValues<C, V>;
export function mapEachValue(container: object, ...args: unknown[]): unknown {
  const callback = toEntryCallback("mapEachValue", args);
  const [keys, values] = columnsOf("mapEachValue", container);
  const newValues = keys.map((key, index) => callback(key, values[index]));
  return rebuildWithSameKeys("mapEachValue", container, [keys, newValues]);
}

/**
 * Returns an array of the callback's results. The keys of a record are visited in natural order, so `"a2"`
 * comes before `"a10"`. A `Map` or a list of pairs is visited in its own order.
 *
 * @param fn - Called with each key and value. It returns one item, or an array of items to add one by one.
 * @example
 * mapEachToArray({ a10: 1, a2: 5 }, (key, value) => `${key}=${value}`); // => ["a2=5", "a10=1"]
 */
export function mapEachToArray<C extends object, R>(
  container: Container<C>,
  fn: EachCallback<C, R>,
): Listed<R>;
export function mapEachToArray(container: object, ...args: unknown[]): unknown[] {
  return listEach("mapEachToArray", container, args);
}

/**
 * Returns a container of the same kind with the entries that satisfy a predicate. A function is called with
 * the key and the value. Any other predicate tests the value. Without a predicate, the entries with truthy
 * values are kept.
 *
 * @example
 * filterEach({ a: 1, b: 20 }, (_, value) => value > 9); // => { b: 20 }
 */
export function filterEach<C extends object>(
  container: Container<C>,
  predicate: ValueCallback<C, unknown>,
): Filtered<C>;
export function filterEach<C extends object, P = unknown>(
  container: Container<C>,
  predicate?: EachPredicate<C, P>,
): Filtered<C>;
export function filterEach(container: object, ...predicate: PredicateArgs): unknown {
  return selectEach("filterEach", container, predicate, KEEP_PASSING);
}

/**
 * Returns a container of the same kind without the entries that `filterEach` would keep.
 *
 * @example
 * rejectEach({ a: 0, b: null }, null); // => { a: 0 }
 */
export function rejectEach<C extends object>(
  container: Container<C>,
  predicate: ValueCallback<C, unknown>,
): Filtered<C>;
export function rejectEach<C extends object, P = unknown>(
  container: Container<C>,
  predicate?: EachPredicate<C, P>,
): Filtered<C>;
export function rejectEach(container: object, ...predicate: PredicateArgs): unknown {
  return selectEach("rejectEach", container, predicate, KEEP_FAILING);
}

/**
 * Returns the entries as one flat array, `[key, value, key, value, …]`, in the order that `mapEachToArray` visits them.
 *
 * @example
 * toArray({ b: 2, a: 1 }); // => ["a", 1, "b", 2]
 */
export function toArray<C extends object>(container: Container<C>): (KeyIn<C> | ValueIn<C>)[];
export function toArray(container: object, ...extra: unknown[]): unknown[] {
  refuseExtraArguments("toArray", extra);
  return orderedEntriesOf("toArray", container).flat();
}
