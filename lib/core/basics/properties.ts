// Listing and defining properties.

/** A plain object's own enumerable keys, symbols included. */
export function ownKeysOf(record: object): PropertyKey[] {
  const names: PropertyKey[] = Object.keys(record);
  for (const name of Object.getOwnPropertySymbols(record))
    if (Object.prototype.propertyIsEnumerable.call(record, name)) names.push(name);
  return names;
}

/** Non-enumerable, writable and configurable, like a built-in method. */
export function defineMethod(target: object, name: PropertyKey, method: unknown): void {
  Object.defineProperty(target, name, {
    value: method,
    writable: true,
    enumerable: false,
    configurable: true,
  });
}
