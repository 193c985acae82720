// The synchronous query: the class behind the type `Query`, and the runners that run its passes.
import { toGetter } from "../core/arguments/accessor.js";
import { checkFunction, checkInteger } from "../core/arguments/validate.js";
import { unguarded } from "../core/arguments/guard.js";
import { limitArguments } from "../core/arguments/extra-arguments.js";
import { type PredicateArgs, toTest } from "../core/arguments/predicate.js";
import { mismatch } from "../core/basics/errors.js";
import { isArray, isIterable, isNullish } from "../core/basics/kinds.js";
import {
  ArrayCursor,
  closeAfterError,
  type Cursor,
  DONE,
  Feed,
  type Open,
  type Pass,
  type Sink,
} from "./cursor.js";
import { EndingMethods } from "./endings.js";
import type { OrderedQuery } from "./interface/index.js";
import { chunk, flatten, select, where } from "./operators/per-item.js";
import { callUntilLast } from "./reduce.js";
import type { Pipeline, Runner } from "./runner.js";
import { cursorOver, toOpen } from "./source.js";
import { addStep, pipelineOf } from "./steps.js";

/** A synchronous pass has no state of its own, so all of them share this object. */
const SYNC_PASS: Pass = { isAsync: false, isWaiting: false };

/** Runs one pass into a sink, and returns the sink's result. */
function runToSink(open: Open, sink: Sink): unknown {
  const feed = new Feed(open, SYNC_PASS, sink);
  try {
    feed.fill();
  } catch (error) {
    closeAfterError(feed);
    throw error;
  }
  return sink.result();
}

/** Runs one pass as a JavaScript iterator. */
function* iterate(open: Open): IterableIterator<unknown> {
  const cursor = open(SYNC_PASS);
  try {
    for (let item = cursor.next(); item !== DONE; item = cursor.next()) yield item;
  } catch (error) {
    closeAfterError(cursor);
    throw error;
  } finally {
    cursor.close();
  }
}

/** Whether a source is known to end. */
function isFiniteSource(source: unknown): boolean {
  if (source instanceof LazyQuery) return pipelineOf(source).runner === FINITE_RUNNER;
  return isArray(source) || source instanceof Set || source instanceof Map;
}

/** The runner of a query that may be endless. JSON and deep equality must not run such a query. */
export const MAYBE_ENDLESS_RUNNER: Runner = {
  createQuery: (pipeline) => new LazyQuery(pipeline),
  run: runToSink,
  addSource(method, source) {
    return { open: toOpen(method, source), runner: isFiniteSource(source) ? this : MAYBE_ENDLESS_RUNNER };
  },
  maybeEndless: () => MAYBE_ENDLESS_RUNNER,
  queryOfRows: (rows) => new LazyQuery({ open: () => new ArrayCursor(rows), runner: FINITE_RUNNER }),
  guard: unguarded,
  guardPredicate: (_, predicate) => predicate,
};

/** The runner of a query whose sources are all known to end. It works the same way: only its identity differs. */
export const FINITE_RUNNER: Runner = { ...MAYBE_ENDLESS_RUNNER };

/** Returns the items of a query as an array, or `undefined` if the query may be endless. */
function itemsIfFinite(query: LazyQuery): unknown {
  return isFiniteSource(query) ? query.toArray() : undefined;
}

/**
 * The key of a property that every query has for the sake of deep equality, as in a test's assertion.
 * Deep equality sees only an object's own properties, so without this one it would find all queries equal.
 */
export const CONTENTS = Symbol("contents");

const CONTENTS_PROPERTY = {
  enumerable: true,
  get(this: LazyQuery): unknown {
    // Functions are compared by identity, so a query that may be endless equals only itself.
    return itemsIfFinite(this) ?? pipelineOf(this).open;
  },
};

/** Opens one of the lists that the accessor of `selectMany` returned. */
function openList(list: unknown, at: number): Cursor | undefined {
  if (isNullish(list)) return undefined;
  if (!isIterable(list)) throw mismatch("selectMany", "an array or other iterable", list, { at });
  return cursorOver("selectMany", list);
}

/** A synchronous query. It adds the methods that an async query implements differently. */
class LazyQuery extends EndingMethods implements Record<keyof OrderedQuery<unknown>, unknown> {
  static {
    // The tag also stops Vue from wrapping a query in a Proxy, through which its private fields could not be read.
    Object.defineProperty(this.prototype, Symbol.toStringTag, { value: "Query", configurable: true });
    limitArguments(this.prototype, { toIterator: 0, chunk: 1 });
  }

  constructor(pipeline: Pipeline) {
    super(pipeline);
    Object.defineProperty(this, CONTENTS, CONTENTS_PROPERTY);
  }

  select(accessor: unknown, extra?: unknown): unknown {
    return addStep(this, select, toGetter("select", accessor, extra));
  }
  mapBy(accessor: unknown, extra?: unknown): unknown {
    return addStep(this, select, toGetter("mapBy", accessor, extra));
  }
  selectMany(accessor: unknown, extra?: unknown): unknown {
    const lists = select(pipelineOf(this).open, toGetter("selectMany", accessor, extra));
    // Any of the lists may be endless, even if the source is not.
    return new LazyQuery({ open: flatten(lists, openList), runner: MAYBE_ENDLESS_RUNNER });
  }
  where(...predicate: PredicateArgs): unknown {
    return addStep(this, where, toTest("where", predicate));
  }
  chunk(size: unknown): unknown {
    return addStep(this, chunk, checkInteger("chunk", size, 1));
  }
  forEach(fn: unknown): void {
    runToSink(pipelineOf(this).open, callUntilLast(checkFunction("forEach", fn)));
  }

  [Symbol.iterator](): IterableIterator<unknown> {
    return iterate(pipelineOf(this).open);
  }
  toIterator(): IterableIterator<unknown> {
    return iterate(pipelineOf(this).open);
  }
  toJSON(): unknown {
    return itemsIfFinite(this) ?? {};
  }
}
