// Copying a row.
import { type AnyRecord, isHash } from "../basics/kinds.js";

/** Gives a plain object a field of its own, also under a name that it inherits, such as `__proto__`. */
export function putField(record: AnyRecord, name: PropertyKey, value: unknown): void {
  if (name in Object.prototype)
    Object.defineProperty(record, name, { value, writable: true, enumerable: true, configurable: true });
  else record[name] = value;
}

/** What a spread must be given to copy all the fields of a row. */
export function fieldsOf(row: unknown): object {
  return isHash(row) ? Object.fromEntries(row as Iterable<[string, unknown]>) : (row as object);
}
