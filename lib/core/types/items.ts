// The type of the data that a function takes as its first argument.

/** An array or any other iterable. The `object` rules out a string, which is iterable too. */
export type Items<T> = Iterable<T> & object;
