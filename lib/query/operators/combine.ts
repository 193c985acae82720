// The ways to read two sources: one after the other, side by side, or one into a lookup for the other.
import type { Callback } from "../../core/basics/kinds.js";
import {
  closeBoth,
  type Cursor,
  DONE,
  Feed,
  type Open,
  openLazily,
  type Pass,
  type Sink,
} from "../cursor.js";

/**
 * The two halves of each concatenation. `q = q.concat(more)` in a loop builds a deep tree of concatenations. With this
 * map, one cursor walks that tree with a stack of its own, where nested cursors would overflow the call stack.
 */
const halvesOf = new WeakMap<Open, { readonly first: Open; readonly second: Open }>();

/** Gives the items of `first`, and then those of `second`. A source is opened only when its turn comes. */
export function concat(first: Open, second: Open): Open {
  function open(pass: Pass): Cursor {
    const unopened: Open[] = [second, first];
    let current: Cursor | undefined;

    function next(): unknown {
      for (;;) {
        const item = current ? current.next() : DONE;
        if (item !== DONE || pass.isWaiting) return item;
        current = undefined;
        const part = unopened.pop();
        if (!part) return DONE;
        const halves = halvesOf.get(part);
        if (halves) unopened.push(halves.second, halves.first);
        else current = part(pass);
      }
    }
    return { next, close: () => current?.close() };
  }
  halvesOf.set(open, { first, second });
  return open;
}

/**
 * Gives `combine(leftItem, rightItem)` for the items at each position.
 *
 * @param until - With "eitherEnds" it stops at the end of the shorter source. With "bothEnd" it goes on, and `combine`
 * is given `DONE` for the source that has ended.
 */
export function zip(
  openLeft: Open,
  openRight: Open,
  combine: Callback,
  until: "eitherEnds" | "bothEnd",
): Open {
  const needsBoth = until === "eitherEnds";
  return (pass) => {
    const left = openLeft(pass);
    const right = openLazily(openRight, pass);
    // The left item is kept here while the right source says "not yet".
    let leftItem: unknown;
    let isWaitingForRight = false;

    function next(): unknown {
      if (!isWaitingForRight) leftItem = left.next();
      if (pass.isWaiting) return DONE;
      const rightItem = needsBoth && leftItem === DONE ? DONE : right.next();
      isWaitingForRight = pass.isWaiting;
      if (isWaitingForRight) return DONE;

      const hasEnded = rightItem === DONE && (needsBoth || leftItem === DONE);
      if (!hasEnded) return combine(leftItem, rightItem);
      close();
      return DONE;
    }
    function close(): void {
      closeBoth(right, left);
    }
    return { next, close };
  };
}

/**
 * Describes an operator that looks its items up in another source, as a join does.
 * Its functions are called once for each pass.
 */
export interface LookupOperator<S extends Sink> {
  /** Creates the sink that all of the other source is read into. */
  readonly createSink: () => S;
  /** Builds the operator itself. The sink is complete by the time that `items` gives an item. */
  readonly build: (items: Open, sink: S) => Open;
  /** Whether a synchronous pass must read the other source even if there is no item to look up, as in a right join. */
  readonly alwaysNeedsOther: boolean;
}

/** Runs an operator that needs all of `other` before it can handle an item of its own source. */
export function withLookup<S extends Sink>(open: Open, other: Open, operator: LookupOperator<S>): Open {
  return (pass) => {
    const sink = operator.createSink();
    const otherFeed = new Feed(other, pass, sink);
    const items = pass.isAsync
      ? readOtherFirst(open, otherFeed, pass)
      : readOtherOnDemand(open(pass), otherFeed, operator);
    const openOperator = operator.build(() => items, sink);
    return openOperator(pass);
  };
}

/**
 * Returns the query's own items for an async pass. It reads all of the other source, and only then opens the
 * query's own source. The two sources may share a database connection, on which the second cursor would wait
 * forever for the first to finish.
 */
function readOtherFirst(open: Open, otherFeed: Feed<unknown>, pass: Pass): Cursor {
  let source: Cursor | undefined;

  function next(): unknown {
    if (source) return source.next();
    if (pass.isWaiting) return DONE;
    const isComplete = otherFeed.fill();
    // Closing the other source may have ended the pass, and then no source may be opened.
    if (!isComplete || pass.isWaiting) return DONE;
    source = open(pass);
    return source.next();
  }
  function close(): void {
    otherFeed.close();
    source?.close();
  }
  return { next, close };
}

/**
 * Returns the query's own items for a synchronous pass. It reads the first item, and then all of the other source. An
 * empty query therefore never opens the other source, unless `alwaysNeedsOther` is set.
 */
function readOtherOnDemand(
  source: Cursor,
  otherFeed: Feed<unknown>,
  { alwaysNeedsOther }: { alwaysNeedsOther: boolean },
): Cursor {
  let hasStarted = false;

  function next(): unknown {
    if (hasStarted) return source.next();
    const firstItem = source.next();
    hasStarted = true;
    if (firstItem !== DONE || alwaysNeedsOther) otherFeed.fill();
    return firstItem;
  }
  return { next, close: () => closeBoth(otherFeed, source) };
}
