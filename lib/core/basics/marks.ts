// Marks are registered symbols, so that two copies of the library recognise each other's objects.

/** On a function that reads or tests one value, as `field` and `checkFields` build. */
export const TAKES_VALUE: unique symbol = Symbol.for("transform.takesValue");

/** On the prototype of the records that `withTransform` wraps. */
export const RECORD_WRAPPER: unique symbol = Symbol.for("transform.recordWrapper");

/** On a `Hash`: the method that builds another `Hash` of its class from pairs. */
export const DERIVE_HASH: unique symbol = Symbol.for("transform.deriveHash");

/** On a function that `fields` made, whose results are composite keys. */
export const BUILDS_KEY: unique symbol = Symbol.for("transform.buildsKey");
