// The state behind a checked list, which its Proxy traps and its mutators share.
import type { Caster } from "../core/arguments/cast.js";

/** What stands behind the Proxy of one checked list. */
export interface CheckedState {
  /** The target of the Proxy. A write to this array is not checked. */
  readonly list: unknown[];
  /** Coerces one value to the list's type, or throws `CastError`. */
  readonly cast: Caster;
  /**
   * The values that the traps let through as they are. It is set only while a mutator writes through another
   * library's Proxy, and holds the values that this mutator has coerced or may move.
   */
  alreadyCast?: Set<unknown> | undefined;
}

/**
 * Lengthens the list to `length`, if it is shorter. A gap reads as `undefined`, so each new index gets what the
 * type makes of `undefined`. If the type refuses that, this throws and the list does not change.
 */
export function fillGap(method: string, { list, cast }: CheckedState, length: number): void {
  const fillers: unknown[] = [];
  for (let index = list.length; index < length; index++) fillers.push(cast(method, undefined, index));
  for (const filler of fillers) list[list.length] = filler;
}
