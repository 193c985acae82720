// The joins of a query, which are hash joins. The right side, `other`, is read into a table by key.
// The left side, the query's own source, is then looked up in that table one item at a time.
import { type Attachment, AttachTable } from "../../core/rows/attachment.js";
import { type Join, JoinTable, NO_ROWS } from "../../core/rows/join-table.js";
import {
  ArrayCursor,
  type Cursor,
  DONE,
  type Open,
  OperatorCursor,
  type Pass,
  type Sink,
} from "../cursor.js";
import { concat, withLookup } from "./combine.js";
import { select, where } from "./per-item.js";

function tableSink<Table extends JoinTable | AttachTable>(table: Table): Sink<Table> {
  return { add: (row, index) => table.add(row, index), result: () => table };
}

/** Calls `build` once for each pass. The table holds all of `other` by the time that `left` gives an item. */
function withTable(open: Open, other: Open, spec: Join, build: (left: Open, table: JoinTable) => Open): Open {
  return withLookup(open, other, {
    createSink: () => tableSink(new JoinTable(spec)),
    build: (left, sink) => build(left, sink.result()),
    alwaysNeedsOther: spec.keepsRight,
  });
}

/** Gives the joiner's result for each matching pair. In a left or outer join, also for each left item with no match. */
class JoinCursor extends OperatorCursor {
  readonly #spec: Join;
  readonly #table: JoinTable;
  /** The current left item, its matches, and how many of those have been given. */
  #left: unknown;
  #matches = NO_ROWS;
  #matchesGiven = 0;
  #leftIndex = 0;

  constructor(source: Cursor, pass: Pass, spec: Join, table: JoinTable) {
    super(source, pass);
    this.#spec = spec;
    this.#table = table;
  }

  next(): unknown {
    const { joiner, keepsLeft } = this.#spec;
    while (this.#matchesGiven === this.#matches.length) {
      const left = this.source.next();
      if (left === DONE) return DONE;
      this.#left = left;
      this.#matches = this.#table.match(left, this.#leftIndex);
      this.#matchesGiven = 0;
      this.#leftIndex++;
      if (keepsLeft && this.#matches.length === 0) return joiner(left, undefined);
    }
    const right = this.#matches[this.#matchesGiven];
    this.#matchesGiven++;
    return joiner(this.#left, right);
  }
}

/** Joins two sources, in the order of the left one. In a right or outer join, the unmatched right rows come last. */
export function join(open: Open, other: Open, spec: Join): Open {
  const { joiner, keepsRight } = spec;
  return withTable(open, other, spec, (left, table) => {
    const matched: Open = (pass) => new JoinCursor(left(pass), pass, spec, table);
    if (!keepsRight) return matched;
    // `concat` opens this only after the left side has ended, when the table knows which rows were never matched.
    const unmatchedRows: Open = () => new ArrayCursor(table.unmatched());
    const unmatched = select(unmatchedRows, (right) => joiner(undefined, right));
    return concat(matched, unmatched);
  });
}

/**
 * Calls the joiner once for each left item, with all of its matches.
 *
 * @param toQuery - Turns the matches into the query that the joiner is given.
 */
export function groupJoin(
  open: Open,
  other: Open,
  spec: Join,
  toQuery: (rows: readonly unknown[]) => unknown,
): Open {
  const { joiner, keepsLeft } = spec;
  return withTable(open, other, spec, (left, table) => {
    // The two steps share this variable. Each item passes through both before the next item is read.
    let matches = NO_ROWS;
    const kept = where(left, (item, index) => {
      matches = table.match(item, index);
      return keepsLeft || matches.length > 0;
    });
    return select(kept, (item) => joiner(item, toQuery(matches)));
  });
}

/** Gives a copy of each left item, with its matches in a field. It reads its two sources as a left join does. */
export function attach(open: Open, other: Open, attachment: Attachment): Open {
  return withLookup(open, other, {
    createSink: () => tableSink(new AttachTable(attachment)),
    build: (left, sink) => {
      const table = sink.result();
      return select(left, (item, index) => table.attachTo(item, index));
    },
    alwaysNeedsOther: false,
  });
}
