// Finds the class that a new list should have, and creates a list of that class.
// The subclasses of List and Hash decide the class, so this file does not need to know List itself.

/** `List` or a subclass of it. Its constructor must work with no argument. */
export type ListClass = new () => unknown[];

/** Returns a new list of a class, which holds the items. */
export function createList<T>(listClass: ListClass, items: Iterable<T>): T[] {
  // The items are added by index, because spreading them into the constructor has a size limit.
  const list = new listClass();
  for (const item of items) list[list.length] = item;
  return list as T[];
}

/** Returns the class of the lists that a list's methods return: its own class, unless it is immutable or checked. */
export function resultClassOfList(list: object): ListClass {
  return (list.constructor as unknown as { [Symbol.species]: ListClass })[Symbol.species];
}

/** Returns the class of the lists that a hash's methods return, which its class names in `static arrayType`. */
export function resultClassOfHash(hash: object): ListClass {
  return (hash.constructor as unknown as { arrayType: ListClass }).arrayType;
}
