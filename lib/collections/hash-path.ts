// The steps of Hash's getPath.
import { checkInteger } from "../core/arguments/checks.js";
import { propertyOf } from "../core/arguments/path.js";
import { mismatch } from "../core/basics/errors.js";
import { isArray, isFunction, isHash, isMap, isObject } from "../core/basics/kinds.js";
import type { Hash } from "./classes.js";
import { type HashKey, toHashKey } from "./hash-entries.js";

/** A key, or an array index written as a number or, as in Perl, `[number]`. */
export type PathPart = HashKey | readonly [index: number];

type Below<V, Part> = V extends { getPath: unknown } & Iterable<readonly [string, infer Member]>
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

/** What lies at `Parts` below a value of type `V`. */
export type AtPath<V, Parts> = Parts extends readonly [infer Part, ...infer Rest]
  ? AtPath<Below<V, Part>, Rest>
  : Parts extends readonly []
    ? V | undefined
    : unknown;

export function stepInto(owner: unknown, part: unknown): unknown {
  if (isArray(part) && part.length !== 1) throw mismatch("getPath", "a key or [index]", part);
  const step = isArray(part) ? checkInteger("getPath", part[0]) : part;
  const key = toHashKey("getPath", step);
  if (isHash(owner)) return (owner as Hash).get(key);
  if (isMap(owner)) return owner.get(step);
  if (isArray(owner) && Number.isInteger(step)) return owner.at(step as number);
  if (!isObject(owner)) return undefined;
  const value = propertyOf(owner, key);
  // A path leads through data, and an inherited method is none.
  return isFunction(value) && !Object.hasOwn(owner, key) ? undefined : value;
}
