// Hash joins. The right side is read into a table; the left side streams past it.
import { toGetter } from "../core/arguments/accessor.js";
import { checkFunction } from "../core/arguments/checks.js";
import type { Getter } from "../core/arguments/path.js";
import { mismatch } from "../core/basics/errors.js";
import { type Callback, isArray, isObject, isPlainObject } from "../core/basics/kinds.js";
import { memberNames } from "../core/basics/properties.js";
import { KeyIndex } from "../core/values/equality.js";
import { isMissing } from "../core/values/meaning.js";
import { arrayCursor, collect, DONE, type Open, pipe, toOpen } from "./cursor.js";
import { select } from "./stream.js";

export interface Join {
  readonly other: Open;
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
  const [other, hint = "inner", key, otherKey, joiner] =
    args.length === 5 ? args : [args[0], undefined, ...args.slice(1)];
  if (!hints.includes(hint as string)) throw mismatch(method, `one of the hints ${hints.join(", ")}`, hint);
  return {
    other: toOpen(method, other),
    key: toGetter(method, key),
    otherKey: toGetter(method, otherKey),
    joiner: checkFunction(method, joiner),
    keepsLeft: hint === "left" || hint === "outer",
    keepsRight: hint === "right" || hint === "outer",
  };
}

/** As in SQL, a missing key equals nothing, and nor does a composite key with a missing member. */
function canMatch(key: unknown): boolean {
  if (!isObject(key)) return key !== undefined && key !== null && key === key;
  if (isArray(key)) return key.findIndex(isMissing) < 0;
  return isPlainObject(key) ? !memberNames(key).some((name) => isMissing(key[name])) : !isMissing(key);
}

const NO_ROWS: readonly number[] = [];

interface Table {
  readonly rows: readonly unknown[];
  /** The numbers of the rows that match a key. */
  readonly find: (key: unknown) => readonly number[];
}

function toTable({ other, otherKey }: Join): Table {
  const rows = collect(other);
  const index = new KeyIndex();
  const groups: number[][] = [];
  rows.forEach((row, number) => {
    const key = otherKey(row, number);
    if (canMatch(key)) (groups[index.add(key)] ??= []).push(number);
  });
  return { rows, find: (key) => groups[index.find(key)] ?? NO_ROWS };
}

export function join(open: Open, spec: Join): Open {
  const { key, joiner, keepsLeft, keepsRight } = spec;
  return pipe(open, (next) => {
    let table: Table | undefined;
    const matched = new Set<number>();
    let left: unknown;
    let index = 0;
    let matches = NO_ROWS;
    let place = 0;
    let nextUnmatched: (() => unknown) | undefined;

    return () => {
      while (place === matches.length && left !== DONE) {
        left = next();
        if (left === DONE) break;
        matches = (table ??= toTable(spec)).find(key(left, index++));
        place = 0;
        if (keepsLeft && matches.length === 0) return joiner(left, undefined);
      }
      if (left !== DONE) {
        const row = matches[place++];
        if (keepsRight) matched.add(row);
        return joiner(left, (table as Table).rows[row]);
      }
      if (!keepsRight) return DONE;
      nextUnmatched ??= arrayCursor((table ?? toTable(spec)).rows.filter((_, row) => !matched.has(row))).next;
      const right = nextUnmatched();
      return right === DONE ? DONE : joiner(undefined, right);
    };
  });
}

/** `toQuery` makes the query of matches that the joiner is given. */
export function groupJoin(open: Open, spec: Join, toQuery: (open: Open) => unknown): Open {
  const { key, joiner, keepsLeft } = spec;
  return pipe(open, (next) => {
    let table: Table | undefined;
    let index = 0;
    return () => {
      for (let left = next(); left !== DONE; left = next()) {
        const { rows, find } = (table ??= toTable(spec));
        const matches = find(key(left, index++));
        if (!keepsLeft && matches.length === 0) continue;
        return joiner(
          left,
          toQuery(
            select(
              () => arrayCursor(matches),
              (row) => rows[row as number],
            ),
          ),
        );
      }
      return DONE;
    };
  });
}
