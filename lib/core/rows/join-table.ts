// The hash join of arrays and queries. The other side is read into a table, and this side streams past it.
import { toGetter } from "../arguments/accessor.js";
import { checkFunction } from "../arguments/checks.js";
import type { Getter } from "../arguments/path.js";
import { mismatch } from "../basics/errors.js";
import { type Callback, isArray, isPlainObject } from "../basics/kinds.js";
import { ownKeysOf } from "../basics/properties.js";
import { KeyIndex } from "../values/equality.js";
import { isMissing } from "../values/meaning.js";

export const JOIN_HINTS = ["inner", "left", "right", "outer"] as const;

export interface Join {
  readonly other: unknown;
  readonly key: Getter;
  readonly otherKey: Getter;
  readonly joiner: Callback;
  /** Whether the rows of each side that match nothing are kept. */
  readonly keepsLeft: boolean;
  readonly keepsRight: boolean;
}

/** Reads `(other, hint?, key, otherKey, joiner)`. The count tells whether there is a hint, since a key can be "left". */
export function toJoin(method: string, hints: readonly string[], args: unknown[]): Join {
  if (args.length !== 4 && args.length !== 5) {
    throw new TypeError(
      `${method}: expected (other, hint?, key, otherKey, joiner), got ${args.length} arguments.`,
    );
  }
  const [key, otherKey, joiner] = args.slice(-3);
  const [other, hint = "inner"] = args.slice(0, -3);
  if (!hints.includes(hint as string)) throw mismatch(method, `one of the hints ${hints.join(", ")}`, hint);
  return {
    other,
    key: toGetter(method, key),
    otherKey: toGetter(method, otherKey),
    joiner: checkFunction(method, joiner),
    keepsLeft: hint === "left" || hint === "outer",
    keepsRight: hint === "right" || hint === "outer",
  };
}

/** As in SQL, a missing key equals nothing, and nor does a composite key with a missing member. */
function canMatch(key: unknown): boolean {
  if (isArray(key)) return key.findIndex(isMissing) < 0;
  return isPlainObject(key) ? !ownKeysOf(key).some((name) => isMissing(key[name])) : !isMissing(key);
}

export const NO_ROWS: readonly unknown[] = [];

export class JoinTable {
  readonly #index = new KeyIndex();
  /** By the number of a key: its rows, and whether they have been asked for. */
  readonly #groups: unknown[][] = [];
  readonly #matched: boolean[] = [];
  /** Each row with the number of its key, if unmatched rows are wanted. */
  readonly #rows: [row: unknown, key: number][] = [];
  readonly #join: Join;

  constructor(join: Join) {
    this.#join = join;
  }

  /** Adds a row of the other side. */
  add(row: unknown, at: number): void {
    const key = this.#join.otherKey(row, at);
    const number = canMatch(key) ? this.#index.add(key) : -1;
    if (number === this.#groups.length) {
      this.#groups.push([row]);
      this.#matched.push(false);
    } else if (number >= 0) this.#groups[number].push(row);
    if (this.#join.keepsRight) this.#rows.push([row, number]);
  }

  /** The matches of a row of this side. */
  match(row: unknown, at: number): readonly unknown[] {
    const number = this.#index.find(this.#join.key(row, at));
    if (number < 0) return NO_ROWS;
    this.#matched[number] = true;
    return this.#groups[number];
  }

  /** The rows that have matched nothing, if the join keeps those. */
  unmatched(): unknown[] {
    return this.#rows.filter(([, key]) => !this.#matched[key]).map(([row]) => row);
  }
}
