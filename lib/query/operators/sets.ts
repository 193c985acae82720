// The operators that compare items for equality. By default they follow the rule of `sameKey`, and use a hash index, in
// linear time. With the user's own `equals` function they must compare every pair, in quadratic time.
import { checkFunction, refuseAsync } from "../../core/arguments/validate.js";
import type { Guard } from "../../core/arguments/guard.js";
import type { Getter } from "../../core/arguments/path.js";
import { KeyIndex, sameKey } from "../../core/values/equality.js";
import { DONE, type Open } from "../cursor.js";
import { collect } from "../reduce.js";
import { withLookup, zip } from "./combine.js";
import { where, whereWithState } from "./per-item.js";

/** Returns a truthy value if two items are equal. */
export type Equals = (a: unknown, b: unknown) => unknown;

type ItemTest = (item: unknown) => boolean;

/** Checks the optional `equals` argument of a method. Without one, items are equal if they are the same key. */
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

/** Returns a test that remembers its items, and passes only those that equal no earlier one. */
function createIsNew(equals: Equals): ItemTest {
  if (equals === sameKey) {
    const keys = new KeyIndex();
    return (item) => keys.isNew(item);
  }
  const seen: unknown[] = [];
  return (item) => {
    if (seen.some((earlier) => equals(earlier, item))) return false;
    seen.push(item);
    return true;
  };
}

/** Returns a test that passes the items which equal one of `members`. */
function createIsMember(members: unknown[], equals: Equals): ItemTest {
  if (equals !== sameKey) return (item) => members.some((member) => equals(item, member));
  const keys = new KeyIndex().addAll(members);
  return (item) => keys.has(item);
}

/** Removes duplicates, and keeps the first of each. */
export function distinct(open: Open, equals: Equals): Open {
  return whereWithState(open, () => createIsNew(equals));
}

/** Keeps the first item of each key. */
export function distinctBy(open: Open, getKey: Getter): Open {
  return whereWithState(open, () => {
    const isNew = createIsNew(sameKey);
    return (item, index) => isNew(getKey(item, index));
  });
}

/** Keeps the items that are in `other`. If `keepsMembers` is false, it keeps the other items. Duplicates stay. */
function filterByMembership(
  open: Open,
  other: Open,
  equals: Equals,
  { keepsMembers }: { keepsMembers: boolean },
): Open {
  return withLookup(open, other, {
    createSink: collect,
    alwaysNeedsOther: false,
    build(items, members) {
      let isMember: ItemTest | undefined;
      return where(items, (item) => {
        // The members have been read only by the time that the first item arrives.
        isMember ??= createIsMember(members.result(), equals);
        return isMember(item) === keepsMembers;
      });
    },
  });
}

/** Gives the distinct items that are also in `other`. */
export function intersect(open: Open, other: Open, equals: Equals): Open {
  return distinct(filterByMembership(open, other, equals, { keepsMembers: true }), equals);
}

/** Gives the distinct items that are not in `other`. */
export function except(open: Open, other: Open, equals: Equals): Open {
  return distinct(filterByMembership(open, other, equals, { keepsMembers: false }), equals);
}

/** Gives a boolean for each position in the longer source: whether both sources have equal items there. */
export function equalAtEachPosition(open: Open, other: Open, equals: Equals): Open {
  return zip(open, other, (a, b) => a !== DONE && b !== DONE && Boolean(equals(a, b)), "bothEnd");
}
