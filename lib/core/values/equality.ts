// The one notion of equality: "same value", and "same key", which adds composite keys.
import { type AnyRecord, isArray, isObject, isPlainObject } from "../basics/kinds.js";
import { ownKeysOf } from "../basics/properties.js";
import { Amount } from "./amount.js";
import { type Meaning, meaningOf } from "./meaning.js";
import { PairTable } from "./fast/pair-table.js";
import { INSTANT, Time } from "./time.js";

/** Equal for equal meanings, and for no others: an id is hexadecimal, and the rest start with a mark of their kind. */
export function tokenOf(meaning: Exclude<Meaning, number>): string | number {
  if (typeof meaning === "string") return meaning;
  if (meaning instanceof Time) {
    const { scale, milliseconds, nanoseconds } = meaning;
    return scale === INSTANT && !nanoseconds ? milliseconds : `@${scale} ${milliseconds} ${nanoseconds}`;
  }
  if (meaning instanceof Amount) return `#${meaning.sign} ${meaning.digits} ${meaning.exponent}`;
  let text = "~";
  for (let start = 0; start < meaning.length; start += 4096) {
    text += Reflect.apply(String.fromCharCode, undefined, meaning.subarray(start, start + 4096)) as string;
  }
  return text;
}

function numberIn(numbers: Map<unknown, number>, key: unknown, fresh: number): number {
  const known = numbers.get(key);
  if (known !== undefined) return known;
  if (fresh >= 0) numbers.set(key, fresh);
  return fresh;
}

/** Numbers the distinct values from 0, in first-seen order. */
export class ValueIndex {
  size = 0;
  /** Primitives, decimals that are the same as a number, and objects that go by identity. */
  readonly #plain = new Map<unknown, number>();
  #tokens: Map<unknown, number> | undefined;
  readonly #isOfMembers: boolean;

  /** The members of composite keys need only be told apart. So an id or a count is its own number, below -1, and takes no room. */
  constructor(isOfMembers = false) {
    this.#isOfMembers = isOfMembers;
  }

  #claimPlain(key: unknown, fresh: number): number {
    const isOwnNumber = typeof key === "number" && this.#isOfMembers && (key & 0x3fffffff) === key;
    return isOwnNumber ? -2 - key : numberIn(this.#plain, key, fresh);
  }

  /** The value's number, which is new if no equal value came before. */
  add(value: unknown): number {
    const { size } = this;
    const number = isObject(value) ? this.claim(value, size) : this.#claimPlain(value, size);
    if (number === size) this.size++;
    return number;
  }

  /** Adds the value, and tells whether it is the first of its equals. */
  isNew(value: unknown): boolean {
    return this.size === this.add(value);
  }

  /** The number of an equal value, or -1. It keeps nothing. */
  find(value: unknown): number {
    return isObject(value) ? this.claim(value, -1) : this.#claimPlain(value, -1);
  }

  has(value: unknown): boolean {
    return this.find(value) >= 0;
  }

  addAll(values: Iterable<unknown>): this {
    for (const value of values) this.add(value);
    return this;
  }

  /** The object's number. If it has none, it gets `fresh`, unless that is -1. */
  protected claim(value: AnyRecord, fresh: number): number {
    const meaning = meaningOf(value);
    if (meaning === undefined || typeof meaning === "number")
      return this.#claimPlain(meaning ?? value, fresh);
    return numberIn((this.#tokens ??= new Map<unknown, number>()), tokenOf(meaning), fresh);
  }
}

/** As `ValueIndex`, and arrays or plain objects with the same members are one key. */
export class KeyIndex extends ValueIndex {
  #members: ValueIndex | undefined;
  /** From a list's start and its next member to the longer start, or, at its last member, to its number. */
  #steps: PairTable | undefined;
  #starts = 0;

  protected override claim(key: AnyRecord, fresh: number): number {
    const isList = isArray(key);
    if (!isList && !isPlainObject(key)) return super.claim(key, fresh);
    const members = (this.#members ??= new ValueIndex(true));
    const steps = (this.#steps ??= new PairTable());
    const parts = isList ? key : this.#partsOf(key, fresh);
    const last = parts.length - 1;
    // Lists of another length or kind start elsewhere, so a step that ends one never goes on in another.
    let number = -2 * (last + 2) - (isList ? 0 : 1);
    if (last < 0) return steps.getOrInsert(number, 0, fresh);
    for (let index = 0; index <= last && number !== -1; index++) {
      const member = fresh < 0 ? members.find(parts[index]) : members.add(parts[index]);
      const isEnd = index === last || fresh < 0;
      number = steps.getOrInsert(number, member, isEnd ? fresh : this.#starts);
      if (!isEnd && number === this.#starts) this.#starts++;
    }
    return number;
  }

  /** Names and values in turn, in an order that does not depend on the object's own. */
  #partsOf(record: AnyRecord, fresh: number): unknown[] {
    const members = this.#members as ValueIndex;
    const names = ownKeysOf(record);
    if (fresh >= 0) members.addAll(names);
    const parts: unknown[] = [];
    for (const name of names.sort((a, b) => members.find(a) - members.find(b)))
      parts.push(name, record[name]);
    return parts;
  }
}

export function sameValue(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isObject(a) && !isObject(b)) return a !== a && b !== b;
  const x = isObject(a) ? meaningOf(a) : a;
  const y = isObject(b) ? meaningOf(b) : b;
  if (typeof x === "number" || typeof y === "number") return x === y || (x !== x && y !== y);
  if (!isObject(a) || !isObject(b) || x === undefined || y === undefined) return false;
  return sameValue(tokenOf(x as Exclude<Meaning, number>), tokenOf(y as Exclude<Meaning, number>));
}

/** The test that `KeyIndex` makes, for two keys alone. */
export function sameKey(a: unknown, b: unknown): boolean {
  if (!isArray(a) && !isPlainObject(a)) return sameValue(a, b);
  const index = new KeyIndex();
  return index.add(a) === index.find(b);
}
