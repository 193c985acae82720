// Copies the fields of a row, and adds fields to the copy.
import { type AnyRecord, isHash } from "../basics/kinds.js";

/**
 * Sets an own field of a plain object. Unlike an assignment, it is safe for any name that comes from data:
 * assigning to `__proto__` would change the prototype, and assigning to `toString` throws if
 * `Object.prototype` is frozen.
 */
export function putField(record: AnyRecord, name: PropertyKey, value: unknown): void {
  if (name in Object.prototype) {
    Object.defineProperty(record, name, { value, writable: true, enumerable: true, configurable: true });
  } else {
    record[name] = value;
  }
}

/**
 * Returns an object to spread in order to copy a row's fields. It may be the row itself, so never change it.
 */
export function fieldsOf(row: unknown): object {
  return isHash(row) ? Object.fromEntries(row as Iterable<[string, unknown]>) : (row as object);
}
