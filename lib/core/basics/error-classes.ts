// The error classes that the library exports.

type ErrorClass = abstract new (...args: never) => Error;

/**
 * Sets the `name` of an error class, and makes `instanceof` accept errors of the same class from another copy
 * of the library. A program has two copies when it loads both the CommonJS and the ESM build.
 */
function shareAcrossCopies(errorClass: ErrorClass, name: string): void {
  const mark = Symbol.for(`transform.${name}`);
  Object.defineProperties(errorClass.prototype, {
    name: { value: name, writable: true, configurable: true },
    [mark]: { value: true },
  });
  Object.defineProperty(errorClass, Symbol.hasInstance, {
    value(this: ErrorClass, value: unknown): boolean {
      // A user's subclass inherits this method. It needs the ordinary test, or it would accept its parent's errors.
      const isSubclass = this !== errorClass;
      return isSubclass ? Function.prototype[Symbol.hasInstance].call(this, value) : mark in Object(value);
    },
  });
}

/**
 * Thrown when a query must return an item, as `first` must, and has none.
 *
 * @example
 * query([]).first(); // throws NotFoundError
 */
export class NotFoundError extends RangeError {}
shareAcrossCopies(NotFoundError, "NotFoundError");

/**
 * Thrown when `single` finds more than one item.
 *
 * @example
 * query([1, 2]).single(); // throws MultipleFoundError
 */
export class MultipleFoundError extends RangeError {}
shareAcrossCopies(MultipleFoundError, "MultipleFoundError");

/**
 * Thrown when a schema or type guard rejects a value. The message says where the value is, and gives the
 * schema's reason.
 *
 * @example
 * query([1, "two"]).cast(Number.isInteger).toArray(); // throws CastError
 */
export class CastError extends TypeError {}
shareAcrossCopies(CastError, "CastError");
