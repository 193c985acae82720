// The one interpreter of predicates.
import { isCheck } from "./check-shape.js";
import { sameValue } from "../values/equality.js";
import { mismatch, type Place } from "../basics/errors.js";
import {
  type AnyRecord,
  type HashLike,
  isArray,
  isDate,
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
import { textOf, toMatcher } from "../values/text.js";

/** Tests a value. The place serves error messages only. */
export type Test = (value: unknown, at?: Place) => boolean;

/** A predicate as a rest parameter, which tells one left out from an explicit `undefined`. */
export type Given = readonly unknown[];

const FIELDS_HINT = 'To test fields, use filterBy("genre", "x") or checkFields({ genre: "x" }).';

/** The test of a predicate; left out, it keeps what is truthy. */
export function toTest(method: string, given: Given): Test {
  if (given.length > 1) throw mismatch(method, "nothing after the predicate", given[1]);
  const predicate = given[0];
  const isLeftOut = given.length === 0;
  const fn = isFunction(predicate) ? predicate : undefined;
  const other = fn || isLeftOut ? undefined : toOtherTest(method, predicate);
  // One closure serves every kind of predicate: a loop that only ever calls this one can inline it.
  return (value, at) => {
    if (isLeftOut) return !!value;
    if (fn !== undefined) return !!fn(value);
    return other !== undefined ? other(value, at) : value === predicate;
  };
}

/** The test of a search (`first`, `count` and their kin); left out, it takes every item. */
export function toSearch(method: string, given: Given): Test {
  return toTest(method, given.length === 0 ? [() => true] : given);
}

/** `undefined` where `===` is the whole test. */
function toOtherTest(method: string, predicate: unknown): Test | undefined {
  if (isNullish(predicate)) return isNullish;
  if (isRegExp(predicate)) return matches(predicate);
  if (isHash(predicate)) return isKeyOfHash(predicate);
  if (isIterable(predicate)) return isMemberOf(predicate);
  if (isPlainObject(predicate)) return isKeyOf(method, predicate);
  return isDate(predicate) || predicate !== predicate ? (value) => sameValue(value, predicate) : undefined;
}

function matches(pattern: RegExp): Test {
  const match = toMatcher(pattern);
  return (value) => {
    const text = isNullish(value) ? undefined : textOf(value);
    return text !== undefined && match(text) !== null;
  };
}

/** A Hash holds its keys as text, so 1 is a key of one that has "1". */
function isKeyOfHash(hash: HashLike): Test {
  const keys = new Map(hash);
  return (value) => !isArray(value) && keys.has(textOf(value));
}

function isMemberOf(members: Iterable<unknown>): Test {
  const lookup =
    isMap(members) || tagOf(members) === "Set" ? (members as ReadonlySet<unknown>) : new Set(members);
  let times: Set<number> | undefined;
  return (value) => {
    if (lookup.has(value)) return true;
    if (!isDate(value)) return false;
    times ??= new Set([...lookup.keys()].filter(isDate).map((date) => date.getTime()));
    return times.has(value.getTime());
  };
}

function isKeyOf(method: string, keys: AnyRecord): Test {
  if (isCheck(keys)) {
    throw new TypeError(`${method}: expected a predicate, got a check.\n${FIELDS_HINT}`);
  }
  return (value, at) => {
    if (!isObject(value) && !isFunction(value)) return Object.hasOwn(keys, value as PropertyKey);
    throw mismatch(method, "a key to look up", value, { at, hint: FIELDS_HINT });
  };
}
