// The one interpreter of predicates.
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
import { itself } from "./accessor.js";
import { isCheck } from "./check-shape.js";
import { refuseAsync } from "./checks.js";
import type { Getter } from "./path.js";

/** Tests a value. The place serves error messages only. */
export type Test = (value: unknown, at?: Place) => boolean;

/** A predicate as a rest parameter, which tells one left out from an explicit `undefined`. */
export type PredicateArgs = readonly unknown[];

/** Tells the values that are looked up among members as composite keys. */
type IsComposite = (value: unknown) => boolean;

const FIELDS_HINT = 'To test fields, use filterBy("genre", "x") or checkFields({ genre: "x" }).';

/** The test of a predicate; left out, it keeps what is truthy. */
export function toTest(method: string, given: PredicateArgs, isComposite?: IsComposite): Test {
  if (given.length > 1) throw mismatch(method, "nothing after the predicate", given[1]);
  const predicate = given[0];
  refuseAsync(method, predicate);
  const isLeftOut = given.length === 0;
  const fn = isFunction(predicate) ? predicate : undefined;
  const other = fn || isLeftOut ? undefined : toOtherTest(method, predicate, isComposite);
  // One closure serves every kind of predicate: a loop that only ever calls this one can inline it.
  return (value, at) => {
    if (isLeftOut) return !!value;
    if (fn !== undefined) return !!fn(value);
    if (other !== undefined) return other(value, at);
    // A decimal can be the same value as a number.
    return (
      value === predicate ||
      (typeof value === "object" && typeof predicate === "number" && sameValue(value, predicate))
    );
  };
}

/** The test of what `accessor` reads, for `filterBy` and its kin. A key that the accessor builds has no identity to go by. */
export function toTestOn(method: string, accessor: unknown, given: PredicateArgs): Test {
  if (given.length === 0) refuseAsync(method, accessor);
  if (!isFunction(accessor) || accessor === itself || TAKES_VALUE in accessor) return toTest(method, given);
  return toTest(method, given, BUILDS_KEY in accessor ? isObject : isArray);
}

/** The test of a search (`first`, `count` and their kin); left out, it takes every item. */
export function toSearch(method: string, given: PredicateArgs): Test {
  return toTest(method, given.length === 0 ? [() => true] : given);
}

/** `undefined` for a primitive to equal. */
function toOtherTest(method: string, predicate: unknown, isComposite?: IsComposite): Test | undefined {
  if (isNullish(predicate)) return isNullish;
  if (isRegExp(predicate)) return matches(predicate);
  if (isHash(predicate)) return isKeyOfHash(predicate);
  if (isPlainObject(predicate) && !isIterable(predicate)) return isKeyOf(method, predicate);
  if (!isObject(predicate) && predicate === predicate) return undefined;
  const equals =
    isObject(predicate) && meaningOf(predicate) === undefined
      ? undefined
      : new ValueIndex().addAll([predicate]);
  if (!isIterable(predicate)) return equals ? (value) => equals.has(value) : (value) => value === predicate;
  const isMember = isMemberOf(predicate, isComposite);
  return equals ? (value) => (isBytes(value) ? equals.has(value) : isMember(value)) : isMember;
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

function isMemberOf(members: Iterable<unknown>, isComposite?: IsComposite): Test {
  // The caller's own Set or Map is asked as it is, and read through only for a value that needs it.
  const isTheirs = isMap(members) || tagOf(members) === "Set";
  const lookup = isTheirs ? (members as ReadonlySet<unknown>) : new Set(members);
  let values: ValueIndex | undefined;
  let keys: KeyIndex | undefined;
  let objects: ValueIndex | undefined;
  return (value) => {
    if (lookup.has(value)) return true;
    if (!isObject(value)) {
      if (isTheirs || typeof value !== "number") return false;
      objects ??= new ValueIndex().addAll([...lookup.keys()].filter(isObject));
      return objects.size > 0 && objects.has(value);
    }
    if (isComposite?.(value)) return (keys ??= new KeyIndex().addAll(lookup.keys())).has(value);
    return meaningOf(value) !== undefined && (values ??= new ValueIndex().addAll(lookup.keys())).has(value);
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

/** The test of `compactBy`: whether none of these values of the item is missing. */
export function hasAll(getters: readonly Getter[], item: unknown, index: number): boolean {
  for (let place = 0; place < getters.length; place++)
    if (isMissing(getters[place](item, index))) return false;
  return true;
}
