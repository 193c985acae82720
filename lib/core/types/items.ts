/** An array or any other iterable, except a string. */
export type Items<T> = Iterable<T> & object;
