// A hash table that gives each distinct value an id. `sameValue` in equality.ts defines which values are distinct.
import { type AnyRecord, isObject } from "../basics/kinds.js";
import { meaningOf } from "./meaning.js";
import { tokenOf } from "./token.js";

/** What a look-up returns when it finds nothing, as `indexOf` does. */
export const NOT_FOUND = -1;

/**
 * Gives each distinct value an id: 0 for the first value added, 1 for the next new value, and so on.
 * Use it as a set, or use the ids as indexes into arrays of your own.
 */
export class ValueIndex {
  /** The number of ids given out, which is also the next id. */
  size = 0;
  /** The ids of what a `Map` compares correctly as it is: primitives, and objects that equal only themselves. */
  readonly #idsByValue = new Map<unknown, number>();
  /** The ids of objects that have a meaning, under the token of that meaning. */
  #idsByToken: Map<unknown, number> | undefined;

  /** Takes the next id, for a value that the caller keeps in a table of its own. No other value will get that id. */
  reserveId(): number {
    const id = this.size;
    this.size++;
    return id;
  }

  /** Returns the id of the value. It gets a new id if no equal value has been added. */
  add(value: unknown): number {
    return isObject(value) ? this.addObject(value) : this.addAsIs(value);
  }

  /** Adds each of the values, and returns this index. */
  addAll(values: Iterable<unknown>): this {
    for (const value of values) this.add(value);
    return this;
  }

  /** Adds the value, and returns `true` if no equal value had been added before. */
  isNew(value: unknown): boolean {
    const nextId = this.size;
    return this.add(value) === nextId;
  }

  /** Returns the id of an equal value, or `NOT_FOUND`. It adds nothing. */
  find(value: unknown): number {
    return isObject(value) ? this.findObject(value) : this.findAsIs(value);
  }

  /** Whether an equal value has been added. */
  has(value: unknown): boolean {
    return this.find(value) !== NOT_FOUND;
  }

  /** `add` for an object. A decimal that equals a number is stored as that number. */
  protected addObject(value: AnyRecord): number {
    const meaning = meaningOf(value);
    if (meaning === undefined) return this.addAsIs(value);
    if (typeof meaning === "number") return this.addAsIs(meaning);
    this.#idsByToken ??= new Map();
    return this.#addTo(this.#idsByToken, tokenOf(meaning));
  }

  /** `find` for an object. */
  protected findObject(value: AnyRecord): number {
    const meaning = meaningOf(value);
    if (meaning === undefined) return this.findAsIs(value);
    if (typeof meaning === "number") return this.findAsIs(meaning);
    return this.#idsByToken?.get(tokenOf(meaning)) ?? NOT_FOUND;
  }

  /** `add` for a value that needs no token. */
  protected addAsIs(value: unknown): number {
    return this.#addTo(this.#idsByValue, value);
  }

  /** `find` for a value that needs no token. */
  protected findAsIs(value: unknown): number {
    return this.#idsByValue.get(value) ?? NOT_FOUND;
  }

  #addTo(ids: Map<unknown, number>, key: unknown): number {
    const knownId = ids.get(key);
    if (knownId !== undefined) return knownId;
    const newId = this.size;
    ids.set(key, newId);
    this.size++;
    return newId;
  }
}
