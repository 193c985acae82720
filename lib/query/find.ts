// The sinks that search for one item. A search's result is the item, `DONE` if there is none, or `MANY`.
// `orThrow` and `orDefault` turn those two markers into what the user sees.
import type { Test } from "../core/arguments/predicate.js";
import { MultipleFoundError, NotFoundError } from "../core/basics/error-classes.js";
import { DONE, type Sink } from "./cursor.js";
import { mapResult } from "./reduce.js";

/** The result of a search for a single item that found more than one. */
const MANY = Symbol("many");

/** A way to choose among the items that pass a test. */
export interface Search {
  readonly createSink: (test: Test) => Sink;
  /** How many items the search can need if every item passes. A sorted query then keeps only that many. */
  readonly itemsNeeded: number;
}

function firstMatch(test: Test): Sink {
  let found: unknown = DONE;
  return {
    add(item, index) {
      if (!test(item, index)) return false;
      found = item;
      return true;
    },
    result: () => found,
  };
}

function lastMatch(test: Test): Sink {
  let found: unknown = DONE;
  return {
    add(item, index) {
      if (test(item, index)) found = item;
    },
    result: () => found,
  };
}

function singleMatch(test: Test): Sink {
  let found: unknown = DONE;
  return {
    add(item, index) {
      if (!test(item, index)) return false;
      found = found === DONE ? item : MANY;
      return found === MANY;
    },
    result: () => found,
  };
}

/** Finds the first match, and stops there. */
export const FIRST_MATCH: Search = { createSink: firstMatch, itemsNeeded: 1 };

/** Finds the last match. */
export const LAST_MATCH: Search = { createSink: lastMatch, itemsNeeded: Infinity };

/** Finds the only match, and stops at a second one. */
export const SINGLE_MATCH: Search = { createSink: singleMatch, itemsNeeded: Infinity };

/** Finds the item that is `distance` places from the end. It keeps that many items, in a ring buffer. */
function elementFromEnd(distance: number): Sink {
  const ring: unknown[] = [];
  let count = 0;
  return {
    add(item) {
      ring[count % distance] = item;
      count++;
    },
    result: () => (count < distance ? DONE : ring[count % distance]),
  };
}

/** Finds the item at an index. A negative index counts from the end. */
export function elementAt(position: number): Sink {
  return position < 0 ? elementFromEnd(-position) : firstMatch((_, index) => index === position);
}

/**
 * Makes a search throw unless it finds exactly one item.
 *
 * @param expected - What was searched for, in the words of the error: "a matching item".
 */
export function orThrow(method: string, search: Sink, expected: string): Sink {
  return mapResult(search, (found) => {
    if (found === DONE) throw new NotFoundError(`${method}: expected ${expected}, found none.`);
    if (found === MANY) throw new MultipleFoundError(`${method}: expected ${expected}, found more than one.`);
    return found;
  });
}

/** Makes a search return `fallback` unless it finds exactly one item. */
export function orDefault(search: Sink, fallback: unknown): Sink {
  return mapResult(search, (found) => (found === DONE || found === MANY ? fallback : found));
}

/** Tells whether some item passes a test. It stops at the first that does. */
export function someMatch(test: Test): Sink {
  return mapResult(firstMatch(test), (found) => found !== DONE);
}

/** Tells whether no item passes a test. It stops at the first that does. */
export function noMatch(test: Test): Sink {
  return mapResult(firstMatch(test), (found) => found === DONE);
}
