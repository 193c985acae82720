// Makes a native `Map` compare its keys by "same key", so that `map.get([1, 2])` finds the entry of another `[1, 2]`.
// The Map still holds ordinary keys. Each key that it is asked about is first replaced by the equal key that it holds.
// `sameKey` in equality.ts defines "same key".
import { isObject } from "../basics/kinds.js";
import { defineMethod } from "../basics/properties.js";
import { KeyIndex } from "./equality.js";

type AnyMap = Map<unknown, unknown>;

/** The index is rebuilt when it has more than twice as many keys as the Map, plus this margin for small Maps. */
const REBUILD_MARGIN = 8;

/** Whether a different value can be the same key. Among primitives only a number can, since a decimal may equal it. */
function canHaveEquals(key: unknown): boolean {
  return isObject(key) || typeof key === "number";
}

/** Finds the key in a Map that is the "same key" as a given one. */
export class KeyResolver {
  readonly #map: AnyMap;
  #index: KeyIndex | undefined;
  /** The key that was last stored under each id of the index. The Map may have deleted it since. */
  #keysById: unknown[] = [];

  constructor(map: AnyMap) {
    this.#map = map;
  }

  /** Returns the equal key that the Map holds, or `key` itself if there is none. */
  forReading(key: unknown): unknown {
    if (!canHaveEquals(key)) return key;
    const index = this.#currentIndex();
    if (this.#mapHas(key)) return key;
    const id = index.find(key);
    return this.#isInMap(id) ? this.#keysById[id] : key;
  }

  /** Like `forReading`, but it remembers a new key. The caller must then set the returned key in the Map. */
  forWriting(key: unknown): unknown {
    if (!canHaveEquals(key)) return key;
    const index = this.#currentIndex();
    if (this.#mapHas(key)) return key;
    const id = index.add(key);
    if (!this.#isInMap(id)) this.#keysById[id] = key;
    return this.#keysById[id];
  }

  /** Calls the native `has`, because the Map's own `has` may be the one that calls this class. */
  #mapHas(key: unknown): boolean {
    return Map.prototype.has.call(this.#map, key);
  }

  #isInMap(id: number): boolean {
    return id in this.#keysById && this.#mapHas(this.#keysById[id]);
  }

  /** Builds the index on first use. An index cannot delete, so it is also rebuilt to release deleted keys. */
  #currentIndex(): KeyIndex {
    if (this.#index && this.#index.size <= 2 * this.#map.size + REBUILD_MARGIN) return this.#index;
    const index = new KeyIndex();
    this.#index = index;
    this.#keysById = [];
    for (const key of this.#map.keys()) this.#keysById[index.add(key)] = key;
    return index;
  }
}

/** Marks a Map that has been through `findEqualKeys`, in any copy of the library. */
const FINDS_EQUAL_KEYS = Symbol.for("transform.findsEqualKeys");

/**
 * Makes the Map's `get`, `has`, `delete` and `set` compare by "same key", and returns the Map.
 * They become non-enumerable methods of the Map itself, because test libraries do not find an instance of a
 * subclass deeply equal to a plain Map.
 */
export function findEqualKeys<M extends AnyMap>(map: M): M {
  const resolver = new KeyResolver(map);
  const native = Map.prototype as AnyMap;
  defineMethod(map, "get", (key: unknown) => native.get.call(map, resolver.forReading(key)));
  defineMethod(map, "has", (key: unknown) => native.has.call(map, resolver.forReading(key)));
  defineMethod(map, "delete", (key: unknown) => native.delete.call(map, resolver.forReading(key)));
  defineMethod(map, "set", (key: unknown, value: unknown) =>
    native.set.call(map, resolver.forWriting(key), value),
  );
  return Object.defineProperty(map, FINDS_EQUAL_KEYS, { value: true });
}

/** Returns `map`, which was built from the keys of `source`. If `source` compares by "same key", so will `map`. */
export function findKeysAs<M extends AnyMap>(source: object, map: M): M {
  return FINDS_EQUAL_KEYS in source ? findEqualKeys(map) : map;
}
