// Detects predicates that are valid but can never match, because the user meant something else. Without an
// error, `filterBy` would silently return no rows, and `rejectBy` all of them.
import { describe, mismatch, type Place } from "../basics/errors.js";
import { type AnyRecord, isFunction, isNullish, isObject } from "../basics/kinds.js";
import { meaningOf } from "../values/meaning.js";
import { toFieldGetter } from "./accessor.js";

type Test = (value: unknown, at?: Place) => boolean;

/** Whether a value can identify a row: a primitive that is not nullish, or an id, a date, a decimal or bytes. */
function isScalar(value: unknown): boolean {
  if (isObject(value)) return meaningOf(value) !== undefined;
  return !isNullish(value) && !isFunction(value);
}

/**
 * Whether all the members are rows that have a scalar or nothing in the field, and at least one has a scalar.
 * A row that is not saved yet often has no id, and must not hide the mistake.
 * A decimal or an id is not a row, although it has properties such as `value` or `id`.
 */
function areRowsWithField(method: string, members: Iterable<unknown>, field: PropertyKey): boolean {
  const read = toFieldGetter(method, field);
  let hasScalar = false;
  for (const member of members) {
    if (!isObject(member) || isScalar(member)) return false;
    const value = read(member);
    if (isScalar(value)) hasScalar = true;
    else if (!isNullish(value)) return false;
  }
  return hasScalar;
}

/**
 * Guards a membership test against the mistake in `rejectBy("id", rows)`, where `rows` holds rows and not ids.
 *
 * The test throws only when it looks up a scalar (see `isScalar`), does not find it, and then sees that the members
 * are rows. It never throws when it looks up any other value. Looking up an object is legitimate, as in
 * `filterBy("parent", [node])`, and so is looking up the `null` that such a field holds in some rows.
 *
 * @param field - The key or path from which the tested values are read.
 * @param members - The collection that `isMember` looks in.
 * @returns A test that gives the same answers as `isMember`, or throws a `TypeError`.
 */
export function refuseRowsAsMembers(
  method: string,
  field: PropertyKey,
  members: ReadonlySet<unknown>,
  isMember: Test,
): Test {
  // The usual collection holds primitives, and its test is left as fast as it is.
  const [firstMember] = members.keys();
  if (!isObject(firstMember)) return isMember;

  let areRows: boolean | undefined;
  return (value, at) => {
    if (isMember(value, at)) return true;
    if (areRows === false || !isScalar(value)) return false;
    areRows ??= areRowsWithField(method, members.keys(), field);
    if (!areRows) return false;
    const name = describe(field);
    throw new TypeError(
      `${method}: expected values of ${name} to look among, got whole rows.\n` +
        `Pass mapBy(rows, ${name}) in place of the rows. ` +
        `To find the rows that were added, removed or changed between two lists, use changesBy(before, after, ${name}).`,
    );
  };
}

/**
 * Returns the error for looking up a value in an object such as `{ gte: 10 }`, which the user meant as a
 * range. Its hint spells out the equivalent call of `checkFields`.
 *
 * @param field - The key or path from which the value was read, if it is known.
 */
export function rangeAsPredicateError(
  method: string,
  range: AnyRecord,
  field: PropertyKey | undefined,
  at?: Place,
): TypeError {
  const subject = field === undefined ? "(value) => value" : describe(field);
  const bounds = Object.entries(range).map(
    ([key, bound]) => `${key}: ${isObject(bound) ? "…" : describe(bound)}`,
  );
  const check = `checkFields(${subject}, { ${bounds.join(", ")} })`;
  const advice =
    field === undefined
      ? `For a range, pass ${check} in its place.`
      : `For a range of a field, test whole rows with ${check}.`;
  const hint = `A plain object is a set of keys. ${advice}`;
  return mismatch(method, "a predicate and not a range", range, { at, hint });
}
