// `dropFields`, which builds a function that copies a row without some of its fields.
import { toRowFunction } from "../core/arguments/accessor.js";
import { mismatch } from "../core/basics/errors.js";
import { type AnyRecord, isArray, isIterable } from "../core/basics/kinds.js";
import { BUILDS_KEY } from "../core/basics/marks.js";
import { checkRow, copyRowWithout, fieldsOf } from "../core/rows/copy.js";
import { checkFieldNames, toPathRefusal } from "../core/rows/field-names.js";
import type { DroppedNames, DropperFor } from "./drop-types.js";
import { markTakesValue } from "./field.js";

const METHOD = "dropFields";
const PATH_ADVICE = "Drop the whole field, or call dropFields on the nested object itself.";

function readNames(names: readonly unknown[]): ReadonlySet<PropertyKey> {
  const list = names.find(isIterable);
  if (list === undefined) return checkFieldNames(METHOD, names);
  throw mismatch(METHOD, "a field name", list, {
    hint: "Give each name as an argument of its own: rows.map(dropFields(...names)).",
  });
}

/** Refuses an array as well as a primitive. A copy of an array of rows would still hold every field of every row. */
function checkSingleRow(item: unknown, at: number | undefined): AnyRecord {
  if (!isArray(item)) return checkRow(METHOD, item, at);
  throw mismatch(METHOD, "one row", item, {
    at,
    hint: "To drop the fields from each row of an array, write rows.map(dropFields(…)).",
  });
}

/**
 * Returns a function that copies a row without some of its fields. Use it to remove secrets before rows are
 * sent or logged.
 *
 * The copy is a plain, shallow object. A Mongoose document or a Sequelize model is copied from its `toJSON()`.
 *
 * @param names - The names of the fields to leave out. They are not paths. A row need not have them all.
 * @returns A function for `map`, `mapBy`, `select` or `mapEachValue`. You can also call it on one row.
 * @throws TypeError if a name is not a string, a number or a symbol. The returned function throws a `TypeError`
 * if a row is an array or is not an object, and if a name such as `"user.password"` is a path into the row.
 * @see {@link fields} to name the fields that stay instead.
 * @example
 * mapBy([{ name: "Ada", passwordHash: "x1" }], dropFields("passwordHash")); // => [{ name: "Ada" }]
 */
export function dropFields<const S extends readonly PropertyKey[], Row = unknown, Unset = false>(
  ...names: DroppedNames<S, Row>
): DropperFor<S[number], Row, Unset>;
export function dropFields(...names: unknown[]): unknown {
  const dropped = readNames(names);
  const refusePath = toPathRefusal(METHOD, [...dropped], PATH_ADVICE);

  const drop = toRowFunction((item, at) => {
    // A path is looked for among the fields that are copied, since `toJSON()` can add a field that the model lacks.
    const fields = fieldsOf(checkSingleRow(item, at), METHOD);
    refusePath(fields, at);
    return copyRowWithout(fields, dropped, METHOD);
  });
  return Object.defineProperty(markTakesValue(drop), BUILDS_KEY, { value: true });
}
