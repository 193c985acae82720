// A hash table that gives each distinct key an id. `sameKey` in ../equality.ts defines which keys are distinct.
import { type AnyRecord, isArray, isPlainObject } from "../../basics/kinds.js";
import { ownKeysOf } from "../../basics/properties.js";
import { NOT_FOUND, ValueIndex } from "../value-index.js";
import { PairTable } from "./pair-table.js";

/** The largest integer whose id is computed and not stored. It is a mask of 30 bits, so every id fits in 32. */
export const MAX_SMALL_INTEGER = 0x3fffffff;

function isSmallInteger(value: unknown): value is number {
  return typeof value === "number" && (value & MAX_SMALL_INTEGER) === value;
}

/** Maps 0, 1, 2 and so on to -2, -3, -4 and so on, which avoids both the stored ids and `NOT_FOUND`. */
function idOfSmallInteger(value: number): number {
  return -2 - value;
}

/**
 * Gives ids to the members of composite keys. These ids must be distinct, but need not be consecutive. So a small
 * integer, which is a very common member, gets a computed id that costs no look-up and no memory.
 */
class MemberIndex extends ValueIndex {
  protected override addAsIs(value: unknown): number {
    return isSmallInteger(value) ? idOfSmallInteger(value) : super.addAsIs(value);
  }

  protected override findAsIs(value: unknown): number {
    return isSmallInteger(value) ? idOfSmallInteger(value) : super.findAsIs(value);
  }
}

// The trie has a separate root for each length of array, and for each length of flattened object. Roots are even
// for arrays and odd for objects. They are below -1, which avoids both the other nodes and `NOT_FOUND`.

function rootOfArray(length: number): number {
  return -2 - 2 * length;
}

function rootOfObject(length: number): number {
  return -3 - 2 * length;
}

/** A key with no members still needs an edge to hold its id. Its root has no other edge, so any label will do. */
const EMPTY_KEY_LABEL = 0;

/**
 * A trie over composite keys. Each edge maps (node, member id) to the next node, except that the edge for a key's
 * last member maps to the id of the key. All keys under one root have the same length, so the depth of an edge
 * tells which of the two it holds.
 *
 * For example, adding `["a", "b"]` with the id 7 and `["a", "c"]` with the id 8 makes three edges:
 * (root, "a") → node 0, (node 0, "b") → 7 and (node 0, "c") → 8.
 */
class KeyTrie {
  readonly #members = new MemberIndex();
  readonly #edges = new PairTable();
  #nodeCount = 0;

  /** Returns the id of an equal key. If there is none, it stores the key with `newId`, and returns that. */
  add(key: AnyRecord | readonly unknown[], newId: number): number {
    if (isArray(key)) return this.#addPath(rootOfArray(key.length), key, newId);
    const names = ownKeysOf(key);
    this.#members.addAll(names);
    const path = this.#flatten(key, names);
    return this.#addPath(rootOfObject(path.length), path, newId);
  }

  /** Returns the id of an equal key, or `NOT_FOUND`. */
  find(key: AnyRecord | readonly unknown[]): number {
    if (isArray(key)) return this.#findPath(rootOfArray(key.length), key);
    const path = this.#flatten(key, ownKeysOf(key));
    return this.#findPath(rootOfObject(path.length), path);
  }

  /** Returns `[name, value, name, value, …]`. The names are sorted by id, so the object's own order is lost. */
  #flatten(record: AnyRecord, names: PropertyKey[]): unknown[] {
    const members = this.#members;
    names.sort((a, b) => members.find(a) - members.find(b));
    const path: unknown[] = [];
    for (const name of names) path.push(name, record[name]);
    return path;
  }

  #addPath(root: number, path: readonly unknown[], newId: number): number {
    const members = this.#members;
    const edges = this.#edges;
    if (path.length === 0) return edges.getOrInsert(root, EMPTY_KEY_LABEL, newId);
    const last = path.length - 1;
    let node = root;
    for (let index = 0; index < last; index++) {
      const newNode = this.#nodeCount;
      node = edges.getOrInsert(node, members.add(path[index]), newNode);
      if (node === newNode) this.#nodeCount++;
    }
    return edges.getOrInsert(node, members.add(path[last]), newId);
  }

  #findPath(root: number, path: readonly unknown[]): number {
    const members = this.#members;
    const edges = this.#edges;
    if (path.length === 0) return edges.get(root, EMPTY_KEY_LABEL);
    let node = root;
    // No edge has the label `NOT_FOUND`, so an unknown member ends the search too.
    for (let index = 0; index < path.length && node !== NOT_FOUND; index++) {
      node = edges.get(node, members.find(path[index]));
    }
    return node;
  }
}

function isCompositeKey(key: unknown): boolean {
  return isArray(key) || isPlainObject(key);
}

/** A `ValueIndex` in which two arrays, or two plain objects, share an id if their members are the same values. */
export class KeyIndex extends ValueIndex {
  /** It is created for the first composite key, because most indexes never see one. */
  #trie: KeyTrie | undefined;

  protected override addObject(key: AnyRecord): number {
    if (!isCompositeKey(key)) return super.addObject(key);
    this.#trie ??= new KeyTrie();
    const newId = this.size;
    const id = this.#trie.add(key, newId);
    if (id === newId) this.size++;
    return id;
  }

  protected override findObject(key: AnyRecord): number {
    if (!isCompositeKey(key)) return super.findObject(key);
    return this.#trie?.find(key) ?? NOT_FOUND;
  }
}
