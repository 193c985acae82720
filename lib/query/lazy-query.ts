// The class behind `Query`: the shared methods, run by plain calls.
import { toGetter } from "../core/arguments/accessor.js";
import { checkFunction, checkInteger, limitArguments, unguarded } from "../core/arguments/checks.js";
import { type PredicateArgs, toTest } from "../core/arguments/predicate.js";
import { mismatch } from "../core/basics/errors.js";
import { isArray, isIterable, isNullish } from "../core/basics/kinds.js";
import { ArrayCursor, closeAfterError, DONE, Feed, type Open, type Pass, type Sink } from "./cursor.js";
import { Endings } from "./endings.js";
import type { OrderedQuery } from "./interface/index.js";
import { untilLast } from "./reduce.js";
import type { Recipe, Runner } from "./runner.js";
import { cursorOver, toOpen } from "./source.js";
import { follower, recipeOf } from "./steps.js";
import { chunks, flatten, type OpenMembers, select, where } from "./operators/per-item.js";

const NEVER_WAITS: Pass = { isWaiting: false };

function runPass(open: Open, sink: Sink): unknown {
  const feed = new Feed(open, NEVER_WAITS, sink);
  try {
    feed.fill();
  } catch (error) {
    closeAfterError(feed);
    throw error;
  }
  return sink.result();
}

function* iterate(open: Open): IterableIterator<unknown> {
  const cursor = open(NEVER_WAITS);
  try {
    for (let item = cursor.next(); item !== DONE; item = cursor.next()) yield item;
  } catch (error) {
    closeAfterError(cursor);
    throw error;
  } finally {
    cursor.close();
  }
}

function isBounded(source: unknown): boolean {
  if (source instanceof LazyQuery) return recipeOf(source).runner === BOUNDED;
  return isArray(source) || source instanceof Set || source instanceof Map;
}

/** The runner of a query that may be endless. */
export const UNBOUNDED: Runner = {
  query: (recipe) => new LazyQuery(recipe),
  run: runPass,
  admit(method, source) {
    return [toOpen(method, source), isBounded(source) ? this : UNBOUNDED];
  },
  over: (rows) => new LazyQuery({ open: () => new ArrayCursor(rows), runner: BOUNDED }),
  guard: unguarded,
  guardPredicate: (_, predicate) => predicate,
};

/** The runner of a query whose sources are all known to end. */
export const BOUNDED: Runner = { ...UNBOUNDED };

function rowsOf(query: LazyQuery): unknown {
  return isBounded(query) ? query.toArray() : undefined;
}

/** Deep equality sees only an object's own properties. A query that may be endless equals only itself. */
export const CONTENTS = Symbol("contents");
const CONTENTS_PROPERTY = {
  enumerable: true,
  get(this: LazyQuery): unknown {
    return rowsOf(this) ?? recipeOf(this).open;
  },
};

const openMembers: OpenMembers = (members, at) => {
  if (isIterable(members)) return cursorOver("selectMany", members);
  if (!isNullish(members)) throw mismatch("selectMany", "an array or other iterable", members, { at });
  return undefined;
};

export class LazyQuery extends Endings implements Record<keyof OrderedQuery<unknown>, unknown> {
  static {
    // The tag also keeps Vue from putting a Proxy, which has no private fields, in front of a query.
    Object.defineProperty(this.prototype, Symbol.toStringTag, { value: "Query", configurable: true });
    limitArguments(this.prototype, { toIterator: 0, chunk: 1 });
  }

  constructor(recipe: Recipe) {
    super(recipe);
    Object.defineProperty(this, CONTENTS, CONTENTS_PROPERTY);
  }

  select(accessor: unknown, extra?: unknown): unknown {
    return follower(this, select(recipeOf(this).open, toGetter("select", accessor, extra)));
  }
  mapBy(accessor: unknown, extra?: unknown): unknown {
    return follower(this, select(recipeOf(this).open, toGetter("mapBy", accessor, extra)));
  }
  selectMany(accessor: unknown, extra?: unknown): unknown {
    const lists = select(recipeOf(this).open, toGetter("selectMany", accessor, extra));
    return new LazyQuery({ open: flatten(lists, openMembers), runner: UNBOUNDED });
  }
  where(...predicate: PredicateArgs): unknown {
    const test = toTest("where", predicate);
    return follower(
      this,
      where(recipeOf(this).open, () => test),
    );
  }
  chunk(size: unknown): unknown {
    return follower(this, chunks(recipeOf(this).open, checkInteger("chunk", size, 1)));
  }
  forEach(fn: unknown): void {
    runPass(recipeOf(this).open, untilLast(checkFunction("forEach", fn)));
  }

  [Symbol.iterator](): IterableIterator<unknown> {
    return iterate(recipeOf(this).open);
  }
  toIterator(): IterableIterator<unknown> {
    return iterate(recipeOf(this).open);
  }
  toJSON(): unknown {
    return rowsOf(this) ?? {};
  }
}
