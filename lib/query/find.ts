// Sinks that find one item. The result of each is DONE if there is none.
import { itself } from "../core/arguments/accessor.js";
import type { Test } from "../core/arguments/predicate.js";
import { MultipleFoundError, NotFoundError } from "../core/basics/error-classes.js";
import { DONE, type Sink } from "./cursor.js";

export type Search = (test: Test) => Sink;

const MANY = Symbol("many");

/** `choose` is given each match, and what was found before it. `isSettled` says that no later one can matter. */
function searching(
  test: Test,
  choose: (item: unknown, found: unknown) => unknown,
  isSettled: (found: unknown) => boolean,
): Sink {
  let found: unknown = DONE;
  return {
    add: (item, index) => test(item, index) && isSettled((found = choose(item, found))),
    result: () => found,
  };
}

export const first: Search = (test) => searching(test, itself, () => true);

export const last: Search = (test) => searching(test, itself, () => false);

export const single: Search = (test) =>
  searching(
    test,
    (item, found) => (found === DONE ? item : MANY),
    (found) => found === MANY,
  );

export function elementAt(position: number): Sink {
  if (position >= 0) return first((_, index) => index === position);
  // Counting from the end needs the last few items, which take turns in a ring.
  const size = -position;
  const ring: unknown[] = [];
  let count = 0;
  return {
    add(item) {
      ring[count++ % size] = item;
    },
    result: () => (count < size ? DONE : ring[count % size]),
  };
}

/** The same sink, with what `finish` makes of its result. */
export function finished<R>(sink: Sink<R>, finish: (result: R) => unknown): Sink {
  return { add: sink.add.bind(sink), result: () => finish(sink.result()) };
}

export function orThrow(method: string, search: Sink, expected: string): Sink {
  return finished(search, (found) => {
    if (found === DONE) throw new NotFoundError(`${method}: expected ${expected}, found none.`);
    if (found === MANY) throw new MultipleFoundError(`${method}: expected ${expected}, found more than one.`);
    return found;
  });
}

export function orDefault(search: Sink, fallback: unknown): Sink {
  return finished(search, (found) => (found === DONE || found === MANY ? fallback : found));
}

/** Whether an item passes, if `wanted`; else whether none does. */
export function exists(test: Test, wanted: boolean): Sink {
  return finished(first(test), (found) => (found !== DONE) === wanted);
}
