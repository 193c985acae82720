import { toFieldGetter } from "../core/arguments/accessor.js";
import type { Getter } from "../core/arguments/path.js";
import { mismatch } from "../core/basics/errors.js";
import { type AnyRecord, isPlainObject, isPropertyKey } from "../core/basics/kinds.js";
import { BUILDS_KEY } from "../core/basics/marks.js";
import { ownKeysOf } from "../core/basics/properties.js";
import { fieldsOf, putField } from "../core/rows/copy.js";
import { toReader } from "./check.js";
import type { FieldSpec, FieldSpecs, Selector } from "./fields-types.js";

/** A field of the result and what reads it; or `"*"`. */
type Copy = { readonly name: PropertyKey; readonly read: Getter } | "*";

function copyAs(name: PropertyKey, read: Getter): Copy {
  return { name, read };
}

function copiesOf(spec: unknown): Copy[] {
  if (spec === "*") return [spec];
  if (isPropertyKey(spec)) return [copyAs(spec, toFieldGetter("fields", spec))];
  if (isPlainObject(spec)) return ownKeysOf(spec).map((name) => copyAs(name, toReader("fields", spec[name])));
  throw mismatch("fields", 'a field name, "*" or an object of new names', spec);
}

/**
 * A function like SQL's SELECT: it makes an object of some fields of a row. `"*"` is every field,
 * and an object gives new names to fields, or to what functions compute. It never calls a method.
 *
 * @example
 * mapBy([{ name: "Ada", age: 36 }], fields("age", { who: "name" })); // => [{ age: 36, who: "Ada" }]
 */
export function fields<const S extends readonly FieldSpec[], Row = unknown>(
  ...specs: FieldSpecs<S, Row>
): Selector<S, Row>;
export function fields(...specs: unknown[]): unknown {
  const copies = specs.flatMap(copiesOf);
  const select = (row: unknown): AnyRecord => {
    let result: AnyRecord = {};
    for (const copy of copies) {
      if (copy === "*") result = { ...result, ...fieldsOf(row) };
      else putField(result, copy.name, copy.read(row));
    }
    return result;
  };
  return Object.defineProperty(select, BUILDS_KEY, { value: true });
}
