import { toFieldGetter } from "../core/arguments/accessor.js";
import type { Getter } from "../core/arguments/path.js";
import { mismatch } from "../core/basics/errors.js";
import { type AnyRecord, isHash, isPlainObject, isPropertyKey } from "../core/basics/kinds.js";
import { BUILDS_KEY } from "../core/basics/marks.js";
import { memberNames } from "../core/basics/properties.js";
import { closeRecord, openRecord } from "../core/values/records.js";
import { toReader } from "./check.js";
import type { FieldSpec, Selector } from "./fields-types.js";

/** Copies some of a row into the result. */
type Copy = (row: unknown, result: AnyRecord) => unknown;

function copyAs(name: PropertyKey, read: Getter): Copy {
  return (row, result) => (result[name] = read(row));
}

function copiesOf(spec: unknown): Copy[] {
  if (spec === "*")
    return [
      (row, result) =>
        Object.assign(result, isHash(row) ? Object.fromEntries(row as Iterable<[string, unknown]>) : row),
    ];
  if (isPropertyKey(spec)) return [copyAs(spec, toFieldGetter("fields", spec))];
  if (isPlainObject(spec))
    return memberNames(spec).map((name) => copyAs(name, toReader("fields", spec[name])));
  throw mismatch("fields", 'a field name, "*" or an object of new names', spec);
}

/**
 * A function like SQL's SELECT: it makes an object of some fields of a row. `"*"` is every field,
 * and an object gives new names to fields, or to what functions compute. It never calls a method.
 *
 * @example
 * mapBy([{ name: "Ada", age: 36 }], fields("age", { who: "name" })); // => [{ age: 36, who: "Ada" }]
 */
export function fields<const S extends readonly FieldSpec[]>(...specs: S): Selector<S> {
  const copies = specs.flatMap(copiesOf);
  const select = (row: unknown): AnyRecord => {
    const result = openRecord();
    for (const copy of copies) copy(row, result);
    return closeRecord(result);
  };
  return Object.defineProperty(select, BUILDS_KEY, { value: true }) as Selector<S>;
}
