// `fields`, which builds a function that picks, renames and computes the fields of a row.
import { toFieldGetter, toRowFunction } from "../core/arguments/accessor.js";
import type { Getter } from "../core/arguments/path.js";
import { mismatch } from "../core/basics/errors.js";
import { type AnyRecord, isPlainObject, isPropertyKey } from "../core/basics/kinds.js";
import { BUILDS_KEY } from "../core/basics/marks.js";
import { ownKeysOf } from "../core/basics/properties.js";
import { fieldsOf, putField } from "../core/rows/copy.js";
import { toFieldReader } from "./field.js";
import type { FieldSpec, FieldSpecs, Selector } from "./fields-types.js";

const ALL_FIELDS = "*";

/** One part of the result: a field with the getter of its value, or all the fields of the row. */
type Selection = { readonly name: PropertyKey; readonly read: Getter } | typeof ALL_FIELDS;

/** Returns the selections that one argument of `fields` stands for. */
function toSelections(spec: unknown): Selection[] {
  if (spec === ALL_FIELDS) return [ALL_FIELDS];
  if (isPropertyKey(spec)) return [{ name: spec, read: toFieldGetter("fields", spec) }];
  if (isPlainObject(spec)) {
    return ownKeysOf(spec).map((name) => ({ name, read: toFieldReader("fields", spec[name]) }));
  }
  throw mismatch("fields", 'a field name, "*" or an object of new names', spec);
}

/**
 * Returns a function that builds a new object from some fields of a row, like SQL's SELECT. It never calls a
 * method that a field names.
 *
 * @param specs - Each is a field name or a path, `"*"` for every field, or an object that gives new names to
 * fields or to the results of functions. A later field replaces an earlier one of the same name.
 * @example
 * mapBy([{ name: "Ada", age: 36 }], fields("age", { who: "name" })); // => [{ age: 36, who: "Ada" }]
 */
export function fields<const S extends readonly FieldSpec[], Row = unknown>(
  ...specs: FieldSpecs<S, Row>
): Selector<S, Row>;
export function fields(...specs: unknown[]): unknown {
  const selections = specs.flatMap(toSelections);
  const select = (row: unknown, at?: number): AnyRecord => {
    let result: AnyRecord = {};
    for (const selection of selections) {
      if (selection === ALL_FIELDS) result = { ...result, ...fieldsOf(row, "fields") };
      else putField(result, selection.name, selection.read(row, at));
    }
    return result;
  };
  return Object.defineProperty(toRowFunction(select), BUILDS_KEY, { value: true });
}
