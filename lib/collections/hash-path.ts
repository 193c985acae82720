// Follows a path through nested data, for Hash's `getPath`.
import { checkInteger } from "../core/arguments/validate.js";
import { propertyOf } from "../core/arguments/path.js";
import { mismatch } from "../core/basics/errors.js";
import { type HashLike, isArray, isFunction, isHash, isMap, isObject } from "../core/basics/kinds.js";
import { type HashKey, toHashKey } from "./hash-entries.js";

/** One step of a path: a key, or an array index. An index is written as `0` or, as in Perl, as `[0]`. */
export type PathPart = HashKey | readonly [index: number];

/**
 * The type of what lies one step below a value of type `V`.
 *
 * - Below `Hash<Date>`, `Map<number, Date>` or `Date[]`, every step gives `Date`.
 * - Below `{ born: Date }`, the step `"born"` gives `Date`, and the step `"died"` gives `undefined`.
 * - Below `unknown`, or for a step that is known only as `string`, the result is `unknown`.
 */
type AtStep<V, Part> = V extends { getPath: unknown } & Iterable<readonly [string, infer Member]>
  ? Member
  : V extends ReadonlyMap<unknown, infer Member>
    ? Member
    : V extends readonly (infer Member)[]
      ? Member
      : Part extends keyof V
        ? V[Part]
        : unknown extends V
          ? unknown
          : string extends Part
            ? unknown
            : undefined;

/**
 * The type of what lies at the path `Parts` below a value of type `V`. For example,
 * `AtPath<{ tags: string[] }, ["tags", 0]>` is `string | undefined`. A path of unknown length gives `unknown`.
 */
export type AtPath<V, Parts> = Parts extends readonly [infer Part, ...infer Rest]
  ? AtPath<AtStep<V, Part>, Rest>
  : Parts extends readonly []
    ? V | undefined
    : unknown;

/** A `Hash`, as far as a path needs to know it. */
interface ReadableHash extends HashLike {
  get(key: string): unknown;
}

/** Returns the index in a part that is written `[index]`, and any other part as it is. */
function unwrapIndex(part: unknown): unknown {
  if (!isArray(part)) return part;
  if (part.length !== 1) throw mismatch("getPath", "a key or [index]", part);
  return checkInteger("getPath", part[0]);
}

/** Returns what lies one step below a value, or `undefined`. A malformed part throws, whatever the value is. */
export function stepInto(parent: unknown, part: unknown): unknown {
  const step = unwrapIndex(part);
  const key = toHashKey("getPath", step);
  if (isHash(parent)) return (parent as ReadableHash).get(key);
  if (isMap(parent)) return parent.get(step);
  if (isArray(parent) && Number.isInteger(step)) return parent.at(step as number);
  if (!isObject(parent)) return undefined;
  const value = propertyOf(parent, key);
  // A path leads through data, so an inherited method such as `toString` counts as absent.
  return isFunction(value) && !Object.hasOwn(parent, key) ? undefined : value;
}
