// Listing and defining properties.

/** Returns an object's own enumerable keys: those of `Object.keys`, followed by the symbols. */
export function ownKeysOf(record: object): PropertyKey[] {
  const keys: PropertyKey[] = Object.keys(record);
  for (const symbol of Object.getOwnPropertySymbols(record)) {
    if (Object.prototype.propertyIsEnumerable.call(record, symbol)) keys.push(symbol);
  }
  return keys;
}

/** Defines a method in the way that built-in methods are defined: writable, configurable and not enumerable. */
export function defineMethod(target: object, name: PropertyKey, method: unknown): void {
  Object.defineProperty(target, name, {
    value: method,
    writable: true,
    enumerable: false,
    configurable: true,
  });
}
