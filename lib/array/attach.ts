// Methods that put the matching rows of another list on each row. Queries have them too, and use the same table.
import { checkIterable, forEachItem, toItems } from "../core/arguments/items.js";
import { isFunction } from "../core/basics/kinds.js";
import {
  ATTACH_MANY,
  ATTACH_ONE,
  type Attachment,
  AttachTable,
  toAttachment,
} from "../core/rows/attachment.js";
import type { Attached } from "../core/types/copies.js";
import type { Items } from "../core/types/items.js";
import type { Source } from "../core/types/joins.js";
import type {
  AnyRowKey,
  CheckedRowKey,
  OtherRowKey,
  RowKeyValue,
  SharedRowKey,
} from "../core/types/row-keys.js";

function attach(items: Items<unknown>, attachment: Attachment): unknown[] {
  const { method, other } = attachment;
  checkIterable(method, items);
  const otherRows = checkIterable(method, isFunction(other) ? other() : other);
  // An iterator can be read only once, so one that is attached to itself is first collected in an array.
  const sameRows = otherRows === items ? toItems(method, items) : undefined;

  const table = new AttachTable(attachment);
  forEachItem(method, sameRows ?? otherRows, (row, at) => table.add(row, at));
  const copies: unknown[] = [];
  forEachItem(method, sameRows ?? items, (item, at) => copies.push(table.attachTo(item, at)));
  return copies;
}

/**
 * Copies each row, and adds a field that holds the first matching row of another list, such as an order's customer.
 * The field is `undefined` if no row matches. A key that is missing or blank matches nothing.
 *
 * @param name - The name of the field to add. It replaces a field of the same name.
 * @param other - The other list: an iterable, or a function that returns one. Its rows are not copied.
 * @param key - A field name, a path, a list of those, or a function that gives each row's key.
 * @param otherKey - The same for the rows of `other`. If it is left out, `key` is used for both lists.
 * @returns A new array of plain, shallow copies, one for each row, in the original order.
 * @throws TypeError if a row is not an object, or if the keys are two lists of different lengths.
 * @example
 * attachOne([{ by: 7 }, { by: 8 }], "user", [{ id: 7, name: "Ada" }], "by", "id"); // => [{ by: 7, user: { id: 7, name: "Ada" } }, { by: 8, user: undefined }]
 * @see {@link attachMany} to attach all the matching rows.
 */
export function attachOne<T extends object, N extends PropertyKey, U, const K extends AnyRowKey<T | U>>(
  items: Items<T>,
  name: N,
  other: Source<U>,
  key: SharedRowKey<T, U, K>,
): Attached<T, N, U | undefined>[];
export function attachOne<
  T extends object,
  N extends PropertyKey,
  U,
  const A extends AnyRowKey<T>,
  const B extends AnyRowKey<U>,
>(
  items: Items<T>,
  name: N,
  other: Source<U>,
  key: CheckedRowKey<T, A>,
  otherKey: OtherRowKey<U, B, RowKeyValue<T, A>>,
): Attached<T, N, U | undefined>[];
export function attachOne(items: Items<unknown>, ...args: unknown[]): unknown[] {
  return attach(items, toAttachment(ATTACH_ONE, args));
}

/**
 * Copies each row, and adds a field that holds an array of all the matching rows of another list, such as a
 * customer's orders. The array is empty if no row matches. A key that is missing or blank matches nothing.
 *
 * The matches are in the order of the other list. Rows that have the same key may share one array of matches, so
 * copy that array before you change it.
 *
 * @param name - The name of the field to add. It replaces a field of the same name.
 * @param other - The other list: an iterable, or a function that returns one. Its rows are not copied.
 * @param key - A field name, a path, a list of those, or a function that gives each row's key.
 * @param otherKey - The same for the rows of `other`. If it is left out, `key` is used for both lists.
 * @returns A new array of plain, shallow copies, one for each row, in the original order.
 * @throws TypeError if a row is not an object, or if the keys are two lists of different lengths.
 * @example
 * attachMany([{ id: 7 }, { id: 8 }], "orders", [{ by: 7, n: 1 }, { by: 7, n: 2 }], "id", "by"); // => [{ id: 7, orders: [{ by: 7, n: 1 }, { by: 7, n: 2 }] }, { id: 8, orders: [] }]
 * @see {@link attachOne} to attach only the first matching row.
 */
export function attachMany<T extends object, N extends PropertyKey, U, const K extends AnyRowKey<T | U>>(
  items: Items<T>,
  name: N,
  other: Source<U>,
  key: SharedRowKey<T, U, K>,
): Attached<T, N, U[]>[];
export function attachMany<
  T extends object,
  N extends PropertyKey,
  U,
  const A extends AnyRowKey<T>,
  const B extends AnyRowKey<U>,
>(
  items: Items<T>,
  name: N,
  other: Source<U>,
  key: CheckedRowKey<T, A>,
  otherKey: OtherRowKey<U, B, RowKeyValue<T, A>>,
): Attached<T, N, U[]>[];
export function attachMany(items: Items<unknown>, ...args: unknown[]): unknown[] {
  return attach(items, toAttachment(ATTACH_MANY, args));
}
