// Hash joins. The other side is read into a table, and this side streams past it.
import { type Join, JoinTable, NO_ROWS } from "../../core/rows/join-table.js";
import { afterReading, concat } from "./combine.js";
import { ArrayCursor, type Cursor, DONE, type Open, type Pass, type Sink, Step } from "../cursor.js";
import { select, where } from "./per-item.js";

function withTable(open: Open, other: Open, spec: Join, build: (open: Open, table: JoinTable) => Open): Open {
  const makeSink = (): Sink<JoinTable> => {
    const table = new JoinTable(spec);
    return { add: (row, index) => table.add(row, index), result: () => table };
  };
  return afterReading(open, other, makeSink, (left, sink) => build(left, sink.result()), spec.keepsRight);
}

class Matches extends Step {
  readonly #spec: Join;
  readonly #table: JoinTable;
  #left: unknown;
  #index = 0;
  #matches = NO_ROWS;
  #place = 0;

  constructor(source: Cursor, pass: Pass, spec: Join, table: JoinTable) {
    super(source, pass);
    this.#spec = spec;
    this.#table = table;
  }

  next(): unknown {
    const { joiner, keepsLeft } = this.#spec;
    while (this.#place === this.#matches.length) {
      const left = (this.#left = this.source.next());
      if (left === DONE) return DONE;
      this.#matches = this.#table.match(left, this.#index++);
      this.#place = 0;
      if (keepsLeft && this.#matches.length === 0) return joiner(left, undefined);
    }
    return joiner(this.#left, this.#matches[this.#place++]);
  }
}

export function join(open: Open, other: Open, spec: Join): Open {
  const { joiner, keepsRight } = spec;
  return withTable(open, other, spec, (left, table) => {
    const matches: Open = (pass) => new Matches(left(pass), pass, spec, table);
    const unmatched: Open = () => new ArrayCursor(table.unmatched());
    return keepsRight
      ? concat(
          matches,
          select(unmatched, (right) => joiner(undefined, right)),
        )
      : matches;
  });
}

/** `toQuery` makes the query of matches that the joiner is given. */
export function groupJoin(
  open: Open,
  other: Open,
  spec: Join,
  toQuery: (rows: readonly unknown[]) => unknown,
): Open {
  const { joiner, keepsLeft } = spec;
  return withTable(open, other, spec, (left, table) => {
    let matches = NO_ROWS;
    const kept = where(
      left,
      () => (item, index) => (matches = table.match(item, index)).length > 0 || keepsLeft,
    );
    return select(kept, (item) => joiner(item, toQuery(matches)));
  });
}
