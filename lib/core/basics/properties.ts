// Listing and defining properties.

/** A plain object's own enumerable keys, symbols included. */
export function memberNames(record: object): PropertyKey[] {
  const symbols = Object.getOwnPropertySymbols(record);
  const names: PropertyKey[] = Object.keys(record);
  if (symbols.length === 0) return names;
  return names.concat(symbols.filter((name) => Object.prototype.propertyIsEnumerable.call(record, name)));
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
