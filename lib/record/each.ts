import type { Value } from "../core/types/accessors.js";
import { checkFunction, refuseExtraArguments } from "../core/arguments/checks.js";
import { type PredicateArgs, toTest } from "../core/arguments/predicate.js";
import type { Place } from "../core/basics/errors.js";
import { type Callback, isArray, isFunction, isIterable, type Pair } from "../core/basics/kinds.js";
import { TAKES_VALUE } from "../core/basics/marks.js";
import { sortItems, toCriterion } from "../core/sort/sort.js";
import { checkPair } from "../core/values/records.js";
import { type Columns, columnsOf, rebuild, toPairs } from "./container.js";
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

function toPairCallback(method: string, args: PredicateArgs): Callback {
  refuseExtraArguments(method, args, 1);
  const [callback] = args;
  const fn = checkFunction(method, callback);
  if (callback === Boolean || callback === Number || callback === String) {
    throw new TypeError(
      `${method}: ${fn.name} would be given the key.\nWrite (_, value) => ${fn.name}(value).`,
    );
  }
  return TAKES_VALUE in fn ? (_, value) => fn(value) : fn;
}

function placeOf(key: unknown, index: number): Place {
  return typeof key === "string" ? key : index;
}

/** An object does not keep the order in which its keys were added, so a record is visited in natural order. */
function orderedEntriesOf(method: string, container: unknown): Pair[] {
  const entries = toPairs(columnsOf(method, container));
  return isIterable(container) ? entries : sortItems(entries, [toCriterion(method, 0, "nat")]);
}

export function listEach(method: string, container: unknown, fn: PredicateArgs): unknown[] {
  const call = toPairCallback(method, fn);
  const items: unknown[] = [];
  for (const [key, value] of orderedEntriesOf(method, container)) {
    const result = call(key, value);
    if (isArray(result)) for (const item of result) items.push(item);
    else items.push(result);
  }
  return items;
}

export function selectEach(
  method: string,
  container: unknown,
  given: PredicateArgs,
  wanted: boolean,
): unknown {
  const test = toTest(method, given);
  const call = isFunction(given[0]) && toPairCallback(method, given);
  const [keys, values] = columnsOf(method, container);
  const kept: Columns = [[], []];
  keys.forEach((key, index) => {
    const value = values[index];
    if ((call ? !!call(key, value) : test(value, placeOf(key, index))) !== wanted) return;
    kept[0].push(key);
    kept[1].push(value);
  });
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
export function mapEach(container: object, ...fn: PredicateArgs): unknown {
  const call = toPairCallback("mapEach", fn);
  const [keys, values] = columnsOf("mapEach", container);
  const made: Columns = [[], []];
  keys.forEach((key, index) => {
    const result = call(key, values[index]);
    if (result === undefined) return;
    // A key that is an array does not make a list of pairs of the pair that it stands in.
    const isList =
      isArray(result) &&
      (result.length === 0 || (isArray(result[0]) && (result[0] !== key || result.length !== 2)));
    for (const entry of isList ? result : [result]) {
      const pair = checkPair("mapEach", entry, placeOf(key, index));
      made[0].push(pair[0]);
      made[1].push(pair[1]);
    }
  });
  return rebuild("mapEach", container, made);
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
export function mapEachValue(container: object, ...fn: PredicateArgs): unknown {
  const call = toPairCallback("mapEachValue", fn);
  const [keys, values] = columnsOf("mapEachValue", container);
  return rebuild("mapEachValue", container, [keys, keys.map((key, index) => call(key, values[index]))]);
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
export function mapEachToArray(container: object, ...fn: PredicateArgs): unknown[] {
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
export function filterEach<C extends object, P = unknown>(
  container: Container<C>,
  predicate?: EachPredicate<C, P>,
): Filtered<C>;
export function filterEach(container: object, ...predicate: PredicateArgs): unknown {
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
export function rejectEach<C extends object, P = unknown>(
  container: Container<C>,
  predicate?: EachPredicate<C, P>,
): Filtered<C>;
export function rejectEach(container: object, ...predicate: PredicateArgs): unknown {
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
  refuseExtraArguments("toArray", extra);
  return orderedEntriesOf("toArray", container).flat();
}
