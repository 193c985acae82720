// Finding one item. Each search gives DONE if there is none.
import { type Given, type Test, toSearch } from "../core/arguments/predicate.js";
import { MultipleFoundError, NotFoundError } from "../core/basics/error-classes.js";
import { isFunction, isRegExp } from "../core/basics/kinds.js";
import { DONE, type Open, until } from "./cursor.js";

export type Search = (open: Open, test: Test) => unknown;

const MANY = Symbol("many");

export const first: Search = (open, test) => {
  let found: unknown = DONE;
  until(open, (item, index) => {
    if (test(item, index)) found = item;
    return found !== DONE;
  });
  return found;
};

export const last: Search = (open, test) => {
  let found: unknown = DONE;
  until(open, (item, index) => {
    if (test(item, index)) found = item;
  });
  return found;
};

export const single: Search = (open, test) => {
  let found: unknown = DONE;
  until(open, (item, index) => {
    if (test(item, index)) found = found === DONE ? item : MANY;
    return found === MANY;
  });
  return found;
};

export function elementAt(open: Open, position: number): unknown {
  if (position >= 0) return first(open, (_, index) => index === position);
  // Counting from the end needs the last few items, which take turns in a ring.
  const size = -position;
  const ring: unknown[] = [];
  let count = 0;
  until(open, (item) => {
    ring[count++ % size] = item;
  });
  return count < size ? DONE : ring[count % size];
}

export function orThrow(method: string, found: unknown, expected: string): unknown {
  if (found === DONE) throw new NotFoundError(`${method}: expected ${expected}, found none.`);
  if (found === MANY) throw new MultipleFoundError(`${method}: expected ${expected}, found more than one.`);
  return found;
}

export function orDefault(found: unknown, fallback: unknown): unknown {
  return found === DONE || found === MANY ? fallback : found;
}

export function searchOrThrow(method: string, search: Search, open: Open, given: Given): unknown {
  return orThrow(
    method,
    search(open, toSearch(method, given)),
    given.length === 0 ? "an item" : "a matching item",
  );
}

/** The default is the last argument, except that a lone function or RegExp is the predicate. */
export function searchOrDefault(method: string, search: Search, open: Open, args: unknown[]): unknown {
  const hasPredicate = args.length > 1 || isFunction(args[0]) || isRegExp(args[0]);
  const test = toSearch(method, hasPredicate ? [args[0]] : []);
  return orDefault(search(open, test), args[hasPredicate ? 1 : 0]);
}
