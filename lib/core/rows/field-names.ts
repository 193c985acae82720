// Some methods take the names of a row's own fields, and not accessors: they drop, replace or compare those fields.
// Such a name is never a path, and never calls a method.
import { describe, mismatch } from "../basics/errors.js";
import { type AnyRecord, isHash, isPropertyKey } from "../basics/kinds.js";

/** The part of a `Hash` that reads its entries. */
interface Entries {
  exists(key: PropertyKey): boolean;
  get(key: PropertyKey): unknown;
}

/** Returns `name` if it can name a field, and throws a `TypeError` otherwise. */
export function checkFieldName(method: string, name: unknown): PropertyKey {
  if (isPropertyKey(name)) return name;
  throw mismatch(method, "a field name", name);
}

/** Returns a name as an object stores it, which means that a number becomes a string. */
export function toStoredName(name: PropertyKey): string | symbol {
  return typeof name === "number" ? String(name) : name;
}

/**
 * Checks a list of field names, and returns them in order and without duplicates. Each is in the form that an object
 * stores, so `2026` and `"2026"` are one name.
 */
export function checkFieldNames(method: string, names: readonly unknown[]): ReadonlySet<string | symbol> {
  return new Set(Array.from(names, (name) => toStoredName(checkFieldName(method, name))));
}

/**
 * Whether a row has a field of this name. A getter of the row's class counts, since that is how a model exposes its
 * fields. What every object inherits, such as `toString`, does not count.
 */
export function hasField(row: object, name: PropertyKey): boolean {
  if (isHash(row)) return typeof name !== "symbol" && (row as unknown as Entries).exists(name);
  return name in Object.prototype ? Object.hasOwn(row, name) : name in row;
}

/** Returns the value of a field, or `undefined` if {@link hasField} says that the row has no such field. */
export function readField(row: object, name: PropertyKey): unknown {
  if (isHash(row)) return typeof name === "symbol" ? undefined : (row as unknown as Entries).get(name);
  return name in Object.prototype && !Object.hasOwn(row, name) ? undefined : (row as AnyRecord)[name];
}

/**
 * Reads a field whose value is to go into a copy of the row. A model's value comes from its `toJSON()`, so that what
 * is hidden inside the value stays hidden. Only a field that `toJSON()` leaves out is read from the model itself.
 *
 * @param fields - What `fieldsOf` returned for the row.
 */
export function readFieldToCopy(row: object, fields: object, name: PropertyKey): unknown {
  return Object.hasOwn(fields, name) ? (fields as AnyRecord)[name] : readField(row, name);
}

/** Matches each `.` and `[` that could end the first step of a path. */
const ENDS_OF_STEPS = /[.[]/g;

/** The fields that a name would start from if it were a path: `"a"` and `"a.b"` for `"a.b[0]"`. */
function startsOfPath(name: PropertyKey): string[] {
  if (typeof name !== "string") return [];
  return Array.from(name.matchAll(ENDS_OF_STEPS), (end) => name.slice(0, end.index));
}

/** Throws if a name was meant as a path into this row. `at` is the row's index, for the message. */
export type PathRefusal = (row: object, at?: number) => void;

/**
 * Returns a check that a method must make of each row. It throws a `TypeError` for a name such as `"user.password"`
 * if the row has the field `user`, and no field of that whole name. Without the check, the name would silently
 * match nothing.
 *
 * @param advice - A sentence that says how to reach a nested field with this method.
 */
export function toPathRefusal(method: string, names: readonly PropertyKey[], advice: string): PathRefusal {
  const suspects = names
    .map((name) => ({ name, starts: startsOfPath(name) }))
    .filter(({ starts }) => starts.length > 0);

  return (row, at) => {
    for (const { name, starts } of suspects) {
      if (hasField(row, name)) continue;
      const start = starts.find((field) => hasField(row, field));
      if (start === undefined) continue;
      throw mismatch(method, "the name of a field, and not a path", name, {
        at,
        hint: `The row has the field ${describe(start)}, but ${method} does not look inside it. ${advice}`,
      });
    }
  };
}
