// The one notion of equality: "same value", and "same key", which adds composite keys.
import { type AnyRecord, isArray, isDate, isObject, isPlainObject } from "../basics/kinds.js";

export function sameValue(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b) || (isDate(a) && isDate(b) && Object.is(a.getTime(), b.getTime()));
}

/** The same test as `keyInterner` makes, for two values alone. */
export function sameKey(a: unknown, b: unknown): boolean {
  if (!isObject(a) || !isObject(b)) return sameValue(a, b);
  const intern = keyInterner();
  return intern(a) === intern(b);
}

/** Gives the first value it saw that equals this one, so that a native `Set` or `Map` can do the rest. */
export type Interner = (value: unknown) => unknown;

/** The entry under `key`, which becomes `value` if there is none. */
function firstUnder<K, V>(seen: Map<K, V>, key: K, value: V): V {
  const first = seen.get(key);
  if (first !== undefined) return first;
  seen.set(key, value);
  return value;
}

export function valueInterner(): Interner {
  let dates: Map<number, Date> | undefined;
  return (value) =>
    isDate(value) ? firstUnder((dates ??= new Map<number, Date>()), value.getTime(), value) : value;
}

export function keyInterner(): Interner {
  let internObject: ((value: AnyRecord) => unknown) | undefined;
  return (value) => (isObject(value) ? (internObject ??= objectInterner())(value) : value);
}

/** Numbers each distinct member, and files a composite key under the numbers of its members. */
function objectInterner(): (value: AnyRecord) => unknown {
  const internValue = valueInterner();
  const ids = new Map<unknown, number>();
  const composites = new Map<string, unknown>();
  const idOf = (member: unknown): number => firstUnder(ids, internValue(member), ids.size);

  return (value) => {
    if (isArray(value)) return firstUnder(composites, `[${[...value].map(idOf).join()}`, value);
    if (!isPlainObject(value)) return internValue(value);
    const members = memberNames(value).map((name) => `${idOf(name)}:${idOf(value[name])}`);
    return firstUnder(composites, members.sort().join(), value);
  };
}

/** A plain object's own enumerable keys, symbols included. */
export function memberNames(record: object): PropertyKey[] {
  const symbols = Object.getOwnPropertySymbols(record);
  const names: PropertyKey[] = Object.keys(record);
  if (symbols.length === 0) return names;
  return names.concat(symbols.filter((name) => Object.prototype.propertyIsEnumerable.call(record, name)));
}

/** A test that passes each distinct value once, the first time it comes. */
export function firstSightings(intern: Interner): (value: unknown) => boolean {
  const seen = new Set<unknown>();
  return (value) => seen.size < seen.add(intern(value)).size;
}

/** The items under the interned key of each, in first-seen order. */
export function groupByKey<T>(
  items: readonly T[],
  keyOf: (item: T, index: number) => unknown,
  intern: Interner,
): Map<unknown, T[]> {
  const groups = new Map<unknown, T[]>();
  for (let index = 0, count = items.length; index < count; index++) {
    const item = items[index];
    const key = intern(keyOf(item, index));
    const members = groups.get(key);
    if (members === undefined) groups.set(key, [item]);
    else members.push(item);
  }
  return groups;
}
