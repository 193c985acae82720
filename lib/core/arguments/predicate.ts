// Turns a predicate (a function, a RegExp, a collection or a value) into a test. Every method reads its
// predicates here.
import { mismatch, type Place } from "../basics/errors.js";
import {
  type AnyRecord,
  type HashLike,
  isArray,
  isFunction,
  isHash,
  isIterable,
  isMap,
  isNullish,
  isObject,
  isPlainObject,
  isRegExp,
  tagOf,
} from "../basics/kinds.js";
import { BUILDS_KEY, TAKES_VALUE } from "../basics/marks.js";
import { KeyIndex, sameValue, ValueIndex } from "../values/equality.js";
import { isBytes, isMissing, meaningOf } from "../values/meaning.js";
import { textOf, toMatcher } from "../values/text.js";
import { fieldNameOf, itself } from "./accessor.js";
import { isCheck, isRange } from "./check-shape.js";
import { refuseAsync } from "./validate.js";
import { rangeAsPredicateError, refuseRowsAsMembers } from "./mistaken-predicates.js";
import type { Getter } from "./path.js";

/** Returns whether a value satisfies a predicate. The value's index or key is only for error messages. */
export type Test = (value: unknown, at?: Place) => boolean;

/**
 * A method's predicate, collected by a rest parameter. An empty array means that the predicate was left out,
 * which differs from an explicit `undefined`.
 */
export type PredicateArgs = readonly unknown[];

/** What is known about where the tested values come from. */
interface ValueOrigin {
  /** The key or path from which the values are read. It helps to detect and explain mistakes. */
  readonly field?: PropertyKey | undefined;
  /** Whether a value is a composite key, which is looked up in a collection by its contents and not by identity. */
  readonly isComposite?: (value: unknown) => boolean;
}

const FIELDS_HINT = 'To test fields, use filterBy("genre", "x") or checkFields({ genre: "x" }).';
const CHECK_HINT =
  'Give a check to checkFields, and test whole rows: where(checkFields("genre", { is: "x" })).';

/**
 * Returns the test for a predicate. If the predicate was left out, truthy values pass.
 *
 * A "check" is an object that is meant for `checkFields`, such as `{ like: "B%" }`.
 *
 * @throws TypeError if the predicate is an `async` function or a check, or if another argument follows it.
 */
export function toTest(method: string, given: PredicateArgs, origin?: ValueOrigin): Test {
  if (given.length > 1) throw mismatch(method, "nothing after the predicate", given[1]);
  const predicate = given[0];
  refuseAsync(method, predicate);
  const isLeftOut = given.length === 0;
  const callback = isFunction(predicate) ? predicate : undefined;
  const isTestedInline = isLeftOut || callback !== undefined || isSimpleValue(predicate);
  const otherTest = isTestedInline ? undefined : toOtherTest(method, predicate, origin);

  // One closure serves every kind of predicate. A loop then always calls the same source function, which the
  // engine can inline. The commonest kinds are tested here, so that they need no further call.
  return (value, at) => {
    if (isLeftOut) return Boolean(value);
    if (callback !== undefined) return Boolean(callback(value));
    if (otherTest !== undefined) return otherTest(value, at);
    if (value === predicate) return true;
    // A decimal object can be the same value as a number.
    return typeof value === "object" && typeof predicate === "number" && sameValue(value, predicate);
  };
}

/**
 * Returns the test for the values that `accessor` reads, as `filterBy`, `rejectBy` and `findBy` need it.
 *
 * An array that a function returns, or an object that `fields` or `dropFields` builds, is usually new, so it would never be
 * found in a collection by identity. Those values are looked up as composite keys.
 */
export function toTestOn(method: string, accessor: unknown, given: PredicateArgs): Test {
  // Without a predicate, the accessor's result is tested for truth, and a promise would always pass.
  if (given.length === 0) refuseAsync(method, accessor);
  if (isFunction(accessor) && BUILDS_KEY in accessor) return toTest(method, given, { isComposite: isObject });
  const mayReturnArrays = isFunction(accessor) && accessor !== itself && !(TAKES_VALUE in accessor);
  return toTest(method, given, mayReturnArrays ? { isComposite: isArray } : { field: fieldNameOf(accessor) });
}

/** Returns the test for a search, such as `first` or `count`. If the predicate was left out, every item passes. */
export function toSearch(method: string, given: PredicateArgs): Test {
  return toTest(method, given.length === 0 ? [() => true] : given);
}

/** Whether `===` can test for a predicate that is not a function: any primitive but `null`, `undefined` and `NaN`. */
function isSimpleValue(predicate: unknown): boolean {
  return typeof predicate !== "object" && predicate !== undefined && !Number.isNaN(predicate);
}

/** Returns the test for a predicate that is neither a function nor a simple value. */
function toOtherTest(method: string, predicate: unknown, origin: ValueOrigin = {}): Test {
  if (isNullish(predicate)) return isNullish;
  if (isRegExp(predicate)) return toPatternTest(predicate);
  if (isHash(predicate)) return toHashKeyTest(predicate);
  if (!isIterable(predicate)) {
    return isPlainObject(predicate) ? toRecordKeyTest(method, predicate, origin) : toSameValueTest(predicate);
  }

  const isMember = toMemberTest(method, predicate, origin);
  if (!standsForValue(predicate)) return isMember;
  // A Buffer or Uint8Array is both a value and a collection. Other bytes match it if they are equal to it,
  // and anything else matches if it is one of its elements.
  const isSameValue = toSameValueTest(predicate);
  return (value) => (isBytes(value) ? isSameValue(value) : isMember(value));
}

/** Whether a value is an object that is compared by what it stands for, such as a date, a decimal, an id or bytes. */
function standsForValue(value: unknown): boolean {
  return isObject(value) && meaningOf(value) !== undefined;
}

/** Returns a test for being the same value as `wanted`, which is an object or `NaN`. */
function toSameValueTest(wanted: unknown): Test {
  if (isObject(wanted) && !standsForValue(wanted)) return (value) => value === wanted;
  // The index works out what `wanted` stands for once, where `sameValue` would do so for every value.
  const index = new ValueIndex().addAll([wanted]);
  return (value) => index.has(value);
}

/** Returns a test for matching `pattern` as text. `null`, `undefined` and objects that have no text never match. */
function toPatternTest(pattern: RegExp): Test {
  const match = toMatcher(pattern);
  return (value) => {
    const text = isNullish(value) ? undefined : textOf(value);
    return text !== undefined && match(text) !== null;
  };
}

/** Returns a test for being a key of a `Hash`. A `Hash` stores its keys as strings, so `1` finds the key `"1"`. */
function toHashKeyTest(hash: HashLike): Test {
  const entries = new Map(hash);
  return (value) => !isArray(value) && entries.has(textOf(value));
}

/** Returns a test for being a member of an iterable, or a key of a `Map`. */
function toMemberTest(
  method: string,
  collection: Iterable<unknown>,
  { field, isComposite }: ValueOrigin,
): Test {
  // The user's Set or Map may be large, so it is not copied. It is indexed only to look up an object.
  // As a result, a number finds an equal decimal in an array, but not in a Set or a Map.
  const isUsersLookup = isMap(collection) || tagOf(collection) === "Set";
  const members = isUsersLookup ? (collection as ReadonlySet<unknown>) : new Set(collection);
  // Each index is built when the first value needs it.
  let objectMembers: ValueIndex | undefined;
  let membersAsKeys: KeyIndex | undefined;
  let membersAsValues: ValueIndex | undefined;

  const isMember: Test = (value) => {
    if (members.has(value)) return true;
    if (!isObject(value)) {
      // Among the primitives, only a number can equal an object, namely a decimal.
      if (isUsersLookup || typeof value !== "number") return false;
      objectMembers ??= new ValueIndex().addAll([...members.keys()].filter(isObject));
      return objectMembers.size > 0 && objectMembers.has(value);
    }
    if (isComposite?.(value)) {
      membersAsKeys ??= new KeyIndex().addAll(members.keys());
      return membersAsKeys.has(value);
    }
    if (!standsForValue(value)) return false;
    membersAsValues ??= new ValueIndex().addAll(members.keys());
    return membersAsValues.has(value);
  };
  return field === undefined ? isMember : refuseRowsAsMembers(method, field, members, isMember);
}

/**
 * Returns a test for being an own key of a plain object. People also pass a plain object as a check, as a
 * range, or as a pattern in the style of lodash. Those would match nothing, so they throw.
 */
function toRecordKeyTest(method: string, record: AnyRecord, { field }: ValueOrigin): Test {
  if (isCheck(record)) throw new TypeError(`${method}: expected a predicate, got a check.\n${CHECK_HINT}`);
  const looksLikeRange = isRange(record);
  return (value, at) => {
    // A string may really be meant as one of the keys, and a column of such strings may have gaps.
    if (looksLikeRange && typeof value !== "string" && !isNullish(value)) {
      throw rangeAsPredicateError(method, record, field, at);
    }
    if (!isObject(value) && !isFunction(value)) return Object.hasOwn(record, value as PropertyKey);
    throw mismatch(method, "a key to look up", value, { at, hint: FIELDS_HINT });
  };
}

/** The test of `compactBy`: whether every getter reads a value from the item that is not missing. */
export function hasAll(getters: readonly Getter[], item: unknown, index: number): boolean {
  // An indexed loop allocates nothing for each item, where `every` would need a closure.
  for (let position = 0; position < getters.length; position++) {
    if (isMissing(getters[position](item, index))) return false;
  }
  return true;
}
