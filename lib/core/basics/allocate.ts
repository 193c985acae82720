// Allocating an array whose length is known in advance.

/**
 * Returns an array of length `count`, for the caller to fill with values of any type.
 *
 * V8 lays a new array out for small integers, and may allocate it again when another kind of value is stored.
 * Storing `undefined` at once makes it choose the general layout before the array is filled.
 */
export function allocateArray<T>(count: number): T[] {
  const array = new Array<unknown>(count);
  if (count > 0) array[0] = undefined;
  return array as T[];
}
