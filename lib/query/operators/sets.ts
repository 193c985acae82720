// Operators that go by equality: "same key" in linear time, or the caller's function in quadratic time.
import { checkFunction, type Guard, refuseAsync } from "../../core/arguments/checks.js";
import type { Getter } from "../../core/arguments/path.js";
import { KeyIndex, sameKey } from "../../core/values/equality.js";
import { afterReading, zip } from "./combine.js";
import { DONE, type Open } from "../cursor.js";
import { collect } from "../reduce.js";
import { where } from "./per-item.js";

export type Equals = (a: unknown, b: unknown) => unknown;

export function toEquals(method: string, fn: unknown, guard: Guard): Equals {
  if (fn === undefined) return sameKey;
  const equals = checkFunction(method, fn);
  refuseAsync(method, fn);
  if (equals.length === 1) {
    throw new TypeError(
      `${method}: expected a function of two values, got one of one.\nTo go by a key, use distinctBy, or select the key first.`,
    );
  }
  return guard(method, equals);
}

function newSightings(equals: Equals): (item: unknown) => boolean {
  const index = new KeyIndex();
  if (equals === sameKey) return (item) => index.isNew(item);
  const seen: unknown[] = [];
  return (item) => !seen.some((other) => equals(other, item)) && seen.push(item) > 0;
}

function membership(members: unknown[], equals: Equals): (item: unknown) => boolean {
  if (equals !== sameKey) return (item) => members.some((member) => equals(item, member));
  const keys = new KeyIndex().addAll(members);
  return (item) => keys.has(item);
}

export function distinct(open: Open, equals: Equals): Open {
  return where(open, () => newSightings(equals));
}

export function distinctBy(open: Open, get: Getter): Open {
  return where(open, () => {
    const isNew = newSightings(sameKey);
    return (item, index) => isNew(get(item, index));
  });
}

/** The distinct items that are in the other source, or else those that are not. */
export function byMembership(open: Open, other: Open, equals: Equals, wanted: boolean): Open {
  const members = afterReading(open, other, collect, (items, sink) =>
    where(items, () => {
      let isMember: ((item: unknown) => boolean) | undefined;
      return (item) => (isMember ??= membership(sink.result(), equals))(item) === wanted;
    }),
  );
  return distinct(members, equals);
}

/** For each place in the longer source, whether both have equal items there. */
export function agreements(open: Open, other: Open, equals: Equals): Open {
  return zip(open, other, (a, b) => a !== DONE && b !== DONE && Boolean(equals(a, b)), true);
}
