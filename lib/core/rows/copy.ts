// Defines how a row is copied. Every method that adds, drops or lists the fields of a row gets them from here.
import { mismatch } from "../basics/errors.js";
import { type AnyRecord, isFunction, isHash, isObject, isPlainObject } from "../basics/kinds.js";
import { ownKeysOf } from "../basics/properties.js";

/** An instance of an ORM's model. It keeps its fields in internal objects, and exposes them through getters. */
interface Model {
  toJSON(): unknown;
}

function isInstance(value: unknown): value is AnyRecord {
  return isObject(value) && !isPlainObject(value);
}

/** Whether an instance is a Mongoose document or subdocument. */
function isMongooseDocument(instance: AnyRecord): boolean {
  // The object at a nested path, such as `user.address`, inherits from its document. But it is only a view,
  // whose fields are its own enumerable properties, and its `toJSON()` can return `undefined`.
  return instance.$isMongooseDocumentPrototype === true && instance.$__isNested !== true;
}

function isSequelizeModel(instance: AnyRecord): boolean {
  return isObject(instance.dataValues) && isObject(instance._previousDataValues);
}

/**
 * Whether a value is a Mongoose document or an instance of a Sequelize model. They are recognised by their
 * shape, so neither package is imported. A plain object is never a model, whatever fields it has.
 */
export function isModel(value: unknown): value is Model {
  return (
    isInstance(value) && (isMongooseDocument(value) || isSequelizeModel(value)) && isFunction(value.toJSON)
  );
}

/**
 * Returns an object whose own enumerable properties are the fields of a row. It may be the row itself, so
 * never change it.
 *
 * The fields of a `Hash` are its entries. The fields of a model are those of its `toJSON()`, which leaves out
 * the ORM's internals and whatever the model hides. The `toJSON` of any other object is ignored.
 *
 * @param method - The name of the public method, for the error message.
 * @throws TypeError if a model's `toJSON()` does not return an object.
 */
export function fieldsOf(row: unknown, method: string): object {
  if (isHash(row)) return Object.fromEntries(row as Iterable<[string, unknown]>);
  if (!isModel(row)) return row as object;
  const fields = row.toJSON();
  if (isObject(fields)) return fields;
  throw mismatch(method, "the model's toJSON() to return an object", fields);
}

/** Returns an item that is to be copied, and throws a `TypeError` if it is not an object. `at` is its index. */
export function checkRow(method: string, item: unknown, at?: number): AnyRecord {
  if (isObject(item)) return item;
  throw mismatch(method, "an object", item, { at });
}

/**
 * Returns a plain, shallow copy of a row, with the fields that `fieldsOf` finds. A field named `__proto__`
 * stays an ordinary own field. Add fields to the copy with `putField`.
 *
 * @param row - An object, as `checkRow` returns it.
 * @param method - The name of the public method, for the error message.
 */
export function copyRow(row: object, method: string): AnyRecord {
  // Naming the prototype changes nothing in the result. But on Node 20, each copy made by a bare `{ ...row }`
  // gets a hidden class of its own when a field is added to it, which is slow and takes three times the memory.
  return { __proto__: Object.prototype, ...fieldsOf(row, method) };
}

/**
 * Works as `copyRow`, but leaves out some fields. Their values are not read. It adds the other fields one by one,
 * because `delete` would turn the copy into a slow hash table.
 *
 * @param dropped - The names to leave out, as `checkFieldNames` returns them. A row need not have them.
 */
export function copyRowWithout(row: object, dropped: ReadonlySet<PropertyKey>, method: string): AnyRecord {
  const fields = fieldsOf(row, method) as AnyRecord;
  const copy: AnyRecord = {};
  for (const name of ownKeysOf(fields)) {
    if (!dropped.has(name)) putField(copy, name, fields[name]);
  }
  return copy;
}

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
