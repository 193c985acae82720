// Symbols with which the library marks its own functions and objects. They come from `Symbol.for`, so that two
// copies of the library in one program recognise each other's marks.

/**
 * Marks a function that reads or tests a single value, such as one from `field` or `checkFields`.
 * The record methods call such a function with `(value)`, where other callbacks get `(key, value)`.
 */
export const TAKES_VALUE: unique symbol = Symbol.for("transform.takesValue");

/** Marks the prototype of the records that `withTransform` wraps, so that they still count as plain objects. */
export const RECORD_WRAPPER: unique symbol = Symbol.for("transform.recordWrapper");

/** The key of the method with which a `Hash` builds another `Hash` of its own class from pairs. */
export const DERIVE_HASH: unique symbol = Symbol.for("transform.deriveHash");

/** Marks a function from `fields` or `dropFields`. Its results are composite keys, which are compared by their members. */
export const BUILDS_KEY: unique symbol = Symbol.for("transform.buildsKey");
