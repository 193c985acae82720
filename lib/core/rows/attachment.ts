// The rules of `attachOne` and `attachMany`, for arrays and queries alike. They are left joins whose result is a copy
// of each row, with its matches in one field. The other list is read into an index by key (a hash join).
import { type Guard, unguarded } from "../arguments/guard.js";
import type { Getter } from "../arguments/path.js";
import { mismatch } from "../basics/errors.js";
import { type AnyRecord, isPropertyKey } from "../basics/kinds.js";
import { checkRow, copyRow, putField } from "./copy.js";
import { NO_KEY, RowIndex } from "./row-index.js";
import { refuseUnequalLists, toRowKey } from "./row-key.js";

/** The facts in which `attachOne` and `attachMany` differ. */
export interface AttachMethod {
  readonly method: string;
  /** Whether the field holds an array of all the matches, and not only the first match. */
  readonly keepsAll: boolean;
}

/** The facts about `attachOne`. */
export const ATTACH_ONE: AttachMethod = { method: "attachOne", keepsAll: false };

/** The facts about `attachMany`. */
export const ATTACH_MANY: AttachMethod = { method: "attachMany", keepsAll: true };

/** The arguments of one call, checked and ready to use. */
export interface Attachment extends AttachMethod {
  /** The name of the field that is added. */
  readonly name: PropertyKey;
  /** The other list, as the caller passed it. It has not been checked. */
  readonly other: unknown;
  /** Reads the key of a row that is copied. */
  readonly key: Getter;
  /** Reads the key of a row of the other list. */
  readonly otherKey: Getter;
}

/**
 * Reads the arguments `(name, other, key, otherKey?)`.
 *
 * @throws TypeError if the name or a key is not valid, or if there are more arguments.
 */
export function toAttachment(
  { method, keepsAll }: AttachMethod,
  args: readonly unknown[],
  guard: Guard = unguarded,
): Attachment {
  const [name, other, key, otherKey = key, ...rest] = args;
  const hint = `The arguments are (name, other, key, otherKey?), where name is the field that ${method} adds.`;
  if (!isPropertyKey(name)) throw mismatch(method, "the name of the new field", name, { hint });
  if (key === undefined) throw mismatch(method, "a key after the other list", key, { hint });
  const extra = rest.find((argument) => argument !== undefined);
  if (extra !== undefined) throw mismatch(method, "nothing after otherKey", extra, { hint });

  const getters = { key: toRowKey(method, key, guard), otherKey: toRowKey(method, otherKey, guard) };
  refuseUnequalLists(method, key, otherKey);
  return { method, keepsAll, name, other, ...getters };
}

/** The rows of the other list, by key. Add all of them before the first call to `attachTo`. */
export class AttachTable {
  readonly #attachment: Attachment;
  readonly #index = new RowIndex();

  constructor(attachment: Attachment) {
    this.#attachment = attachment;
  }

  /** Adds a row of the other list. `at` is its index, for error messages. */
  add(row: unknown, at: number): void {
    const { otherKey, keepsAll } = this.#attachment;
    if (keepsAll) this.#index.add(otherKey(row, at), row);
    else this.#index.addIfFirst(otherKey(row, at), row);
  }

  /** Returns a copy of an item, with its matches in the new field. `at` is its index, for error messages. */
  attachTo(item: unknown, at?: number): AnyRecord {
    const { method, name, key } = this.#attachment;
    const row = checkRow(method, item, at);
    const keyId = this.#index.find(key(row, at));
    const copy = copyRow(row, method);
    putField(copy, name, this.#matchesOf(keyId));
    return copy;
  }

  #matchesOf(keyId: number): unknown {
    // Each row with no match gets an empty array of its own, so that pushing to one array changes no other row.
    if (this.#attachment.keepsAll) return keyId === NO_KEY ? [] : this.#index.rowsOf(keyId);
    return keyId === NO_KEY ? undefined : this.#index.firstRowOf(keyId);
  }
}
