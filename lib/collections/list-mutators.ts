// The methods that change a List. An immutable list refuses each of them, and a checked list checks what each adds.

/** The name of every method that changes a `List`: first the built-in methods, and then those of this library. */
// prettier-ignore
export const LIST_MUTATORS = [
  "push", "pop", "shift", "unshift", "splice", "sort", "reverse", "fill", "copyWithin",
  "set", "insert", "delete", "deleteWhen", "clear",
] as const;

/** The name of a method that changes a `List`. */
export type ListMutator = (typeof LIST_MUTATORS)[number];
