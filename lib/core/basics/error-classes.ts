type ErrorClass = abstract new (...args: never) => Error;

/** Names an error class, and lets `instanceof` accept the same class from another copy of the library. */
function share(errorClass: ErrorClass, name: string): void {
  const mark = Symbol.for(`transform.${name}`);
  Object.defineProperties(errorClass.prototype, {
    name: { value: name, writable: true, configurable: true },
    [mark]: { value: true },
  });
  Object.defineProperty(errorClass, Symbol.hasInstance, {
    value(this: ErrorClass, value: unknown): boolean {
      const isSubclass = this !== errorClass;
      return isSubclass ? Function.prototype[Symbol.hasInstance].call(this, value) : mark in Object(value);
    },
  });
}

/**
 * A query had no item to give.
 *
 * @example
 * query([]).first(); // throws NotFoundError
 */
export class NotFoundError extends RangeError {}
share(NotFoundError, "NotFoundError");

/**
 * `single` found more than one item.
 *
 * @example
 * query([1, 2]).single(); // throws MultipleFoundError
 */
export class MultipleFoundError extends RangeError {}
share(MultipleFoundError, "MultipleFoundError");

/**
 * A schema or type guard refused a value. The message gives its place and the schema's reason.
 *
 * @example
 * query([1, "two"]).cast(Number.isInteger).toArray(); // throws CastError
 */
export class CastError extends TypeError {}
share(CastError, "CastError");
