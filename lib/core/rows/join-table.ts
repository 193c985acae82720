// The hash join behind `joinBy` and the joins of queries. The right side, which the caller passes as `other`, is
// read into a table by key. The rows of the left side are then looked up in that table one at a time.
import { toGetter } from "../arguments/accessor.js";
import { checkFunction } from "../arguments/validate.js";
import type { Getter } from "../arguments/path.js";
import { mismatch } from "../basics/errors.js";
import type { Callback } from "../basics/kinds.js";
import { isMissing } from "../values/meaning.js";
import { NO_KEY, RowIndex } from "./row-index.js";
import { someMemberOf } from "./row-key.js";

/** The kinds of join. A caller chooses one with the optional argument `hint`. */
export const JOIN_HINTS = ["inner", "left", "right", "outer"] as const;

/** Which rows a join keeps although they match nothing. */
interface KeptRows {
  /** Whether it keeps the unmatched rows of the left side. */
  readonly keepsLeft: boolean;
  /** Whether it keeps the unmatched rows of the right side. */
  readonly keepsRight: boolean;
}

type Hint = (typeof JOIN_HINTS)[number];

const KEPT_ROWS: Record<Hint, KeptRows> = {
  inner: { keepsLeft: false, keepsRight: false },
  left: { keepsLeft: true, keepsRight: false },
  right: { keepsLeft: false, keepsRight: true },
  outer: { keepsLeft: true, keepsRight: true },
};

/** The arguments of a join, checked and ready to use. */
export interface Join extends KeptRows {
  /** The right side, as the caller passed it. It has not been checked. */
  readonly other: unknown;
  /** Reads the key of a left row. */
  readonly key: Getter;
  /** Reads the key of a right row. */
  readonly otherKey: Getter;
  /** Builds a result from a left row and a right row. */
  readonly joiner: Callback;
}

/**
 * Reads the arguments `(other, hint?, key, otherKey, joiner)`. Only their number tells whether there is a hint,
 * because a key can be named "left" too.
 *
 * @param hints - The members of `JOIN_HINTS` that this method accepts.
 */
export function toJoin(method: string, hints: readonly string[], args: unknown[]): Join {
  if (args.length !== 4 && args.length !== 5) {
    throw new TypeError(
      `${method}: expected (other, hint?, key, otherKey, joiner), got ${args.length} arguments.`,
    );
  }
  const [key, otherKey, joiner] = args.slice(-3);
  const [other, hint = "inner"] = args.slice(0, -3);
  if (!hints.includes(hint as string)) throw mismatch(method, `one of the hints ${hints.join(", ")}`, hint);
  const { keepsLeft, keepsRight } = KEPT_ROWS[hint as Hint];
  return {
    other,
    key: toGetter(method, key),
    otherKey: toGetter(method, otherKey),
    joiner: checkFunction(method, joiner),
    keepsLeft,
    keepsRight,
  };
}

/** The matches of a row that matches nothing. All such rows share this array. */
export const NO_ROWS: readonly unknown[] = [];

/** The rows of the right side of a join, by key. Add all of them before the first call to `match`. */
export class JoinTable {
  readonly #join: Join;
  readonly #index = new RowIndex();
  /** For each key id, whether a left row has had that key. */
  readonly #isMatched: boolean[] = [];
  /** Every row in its original order. It is filled only if the join keeps the unmatched rows of the right side. */
  readonly #allRows: [row: unknown, keyId: number][] = [];

  constructor(join: Join) {
    this.#join = join;
  }

  /** Adds a row of the right side. `at` is its index, for error messages. */
  add(row: unknown, at: number): void {
    const key = this.#join.otherKey(row, at);
    // As in SQL, a missing key matches nothing. Nor does a composite key that has a missing member.
    const keyId = someMemberOf(key, isMissing) ? NO_KEY : this.#index.add(key, row);
    if (keyId === this.#isMatched.length) this.#isMatched.push(false);
    if (this.#join.keepsRight) this.#allRows.push([row, keyId]);
  }

  /** Returns the right rows that match a left row, in their original order, and marks them as matched. */
  match(row: unknown, at: number): readonly unknown[] {
    const keyId = this.#index.find(this.#join.key(row, at));
    if (keyId === NO_KEY) return NO_ROWS;
    this.#isMatched[keyId] = true;
    return this.#index.rowsOf(keyId);
  }

  /** Returns the right rows that `match` has never returned. If the join does not keep such rows, there are none. */
  unmatched(): unknown[] {
    return this.#allRows
      .filter(([, keyId]) => keyId === NO_KEY || !this.#isMatched[keyId])
      .map(([row]) => row);
  }
}
