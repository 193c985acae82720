import type { Value } from "../core/arguments/accessor-types.js";
import { checkFunction, refuseIgnored } from "../core/arguments/checks.js";
import { type Given, toTest } from "../core/arguments/predicate.js";
import type { Place } from "../core/basics/errors.js";
import { isArray, isFunction, isIterable, type Pair } from "../core/basics/kinds.js";
import { TAKES_VALUE } from "../core/basics/marks.js";
import { sortItems, toCriterion } from "../core/sort/sort.js";
import { checkPair } from "../core/values/records.js";
import { entriesOf, rebuild } from "./container.js";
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

type PairCallback = (pair: Pair, index: number) => unknown;

function toPairCallback(method: string, args: Given): PairCallback {
  refuseIgnored(method, args, 1);
  const [callback] = args;
  const fn = checkFunction(method, callback);
  if (callback === Boolean || callback === Number || callback === String) {
    throw new TypeError(
      `${method}: ${fn.name} would be given the key.\nWrite (_, value) => ${fn.name}(value).`,
    );
  }
  return TAKES_VALUE in fn ? (pair) => fn(pair[1]) : (pair) => fn(pair[0], pair[1]);
}

function placeOf([key]: Pair, index: number): Place {
  return typeof key === "string" ? key : index;
}

/** An object does not keep the order in which its keys were added, so a record is visited in natural order. */
function orderedEntriesOf(method: string, container: unknown): Pair[] {
  const entries = entriesOf(method, container);
  return isIterable(container) ? entries : sortItems(entries, [toCriterion(method, 0, "nat")]);
}

export function listEach(method: string, container: unknown, fn: Given): unknown[] {
  const call = toPairCallback(method, fn);
  return orderedEntriesOf(method, container).flatMap((pair, index) => {
    const result = call(pair, index);
    // The copy turns holes, which flatMap would drop, into undefined.
    return isArray(result) ? [...result] : result;
  });
}

export function selectEach(method: string, container: unknown, given: Given, wanted: boolean): unknown {
  const test = toTest(method, given);
  const passes: PairCallback = isFunction(given[0])
    ? toPairCallback(method, given)
    : (pair, index) => test(pair[1], placeOf(pair, index));
  const kept = entriesOf(method, container).filter((pair, index) => Boolean(passes(pair, index)) === wanted);
  return rebuild(method, container, kept);
}

/**
 * New keys and values. The callback returns a pair, an array of pairs, or `undefined` for none.
 *
 * @example
 * mapEach({ a: 1, b: 2 }, (key, value) => [key.toUpperCase(), value * 10]); // => { A: 10, B: 20 }
 */
export function mapEach<C extends object, R extends Pairs<unknown, unknown>>(
  container: Container<C>,
  fn: EachCallback<C, R>,
): Mapped<C, R>;
export function mapEach(container: object, ...fn: Given): unknown {
  const call = toPairCallback("mapEach", fn);
  const pairs = entriesOf("mapEach", container).flatMap((entry, index) => {
    const result = call(entry, index);
    if (result === undefined) return [];
    // A key that is an array does not make a list of pairs of the pair that it stands in.
    const isList =
      isArray(result) &&
      (result.length === 0 || (isArray(result[0]) && (result[0] !== entry[0] || result.length !== 2)));
    const results = isList ? result : [result];
    return Array.from(results, (pair) => checkPair("mapEach", pair, placeOf(entry, index)));
  });
  return rebuild("mapEach", container, pairs);
}

/**
 * The same keys with new values.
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
export function mapEachValue(container: object, ...fn: Given): unknown {
  const call = toPairCallback("mapEachValue", fn);
  const pairs = entriesOf("mapEachValue", container).map((pair, index): Pair => [pair[0], call(pair, index)]);
  return rebuild("mapEachValue", container, pairs);
}

/**
 * An array of what the callback returns, an item or an array of items. A record's keys are visited
 * in natural order; a `Map` or pairs in their own.
 *
 * @example
 * mapEachToArray({ a10: 1, a2: 5 }, (key, value) => `${key}=${value}`); // => ["a2=5", "a10=1"]
 */
export function mapEachToArray<C extends object, R>(
  container: Container<C>,
  fn: EachCallback<C, R>,
): Listed<R>;
export function mapEachToArray(container: object, ...fn: Given): unknown[] {
  return listEach("mapEachToArray", container, fn);
}

/**
 * Keeps the entries that pass. A function is given the key and the value; any other predicate tests
 * the value; with none, truthy values pass.
 *
 * @example
 * filterEach({ a: 1, b: 20 }, (_, value) => value > 9); // => { b: 20 }
 */
export function filterEach<C extends object>(
  container: Container<C>,
  predicate: ValueCallback<C, unknown>,
): Filtered<C>;
export function filterEach<C extends object>(
  container: Container<C>,
  predicate?: EachPredicate<C>,
): Filtered<C>;
export function filterEach(container: object, ...predicate: Given): unknown {
  return selectEach("filterEach", container, predicate, true);
}

/**
 * Drops the entries that `filterEach` would keep.
 *
 * @example
 * rejectEach({ a: 0, b: null }, null); // => { a: 0 }
 */
export function rejectEach<C extends object>(
  container: Container<C>,
  predicate: ValueCallback<C, unknown>,
): Filtered<C>;
export function rejectEach<C extends object>(
  container: Container<C>,
  predicate?: EachPredicate<C>,
): Filtered<C>;
export function rejectEach(container: object, ...predicate: Given): unknown {
  return selectEach("rejectEach", container, predicate, false);
}

/**
 * `[key, value, key, value]`, in the order of `mapEachToArray`.
 *
 * @example
 * toArray({ b: 2, a: 1 }); // => ["a", 1, "b", 2]
 */
export function toArray<C extends object>(container: Container<C>): (KeyIn<C> | ValueIn<C>)[];
export function toArray(container: object, ...extra: unknown[]): unknown[] {
  refuseIgnored("toArray", extra);
  return orderedEntriesOf("toArray", container).flat();
}
