/**
 * An array of `count` slots, to be filled with values of any type. Left to itself the engine would lay it out for
 * numbers, and allocate it anew at the first other value; storing `undefined` settles the layout beforehand.
 */
export function allocateArray<T>(count: number): T[] {
  const array = new Array<unknown>(count);
  if (count > 0) array[0] = undefined;
  return array as T[];
}
