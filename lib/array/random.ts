// Methods that put items in random order, or choose items at random.
import { checkFunction, checkInteger } from "../core/arguments/validate.js";
import { refuseExtraArguments } from "../core/arguments/extra-arguments.js";
import { toItems } from "../core/arguments/items.js";
import type { Items } from "../core/types/items.js";
import { errorMessage } from "../core/basics/errors.js";
import { dealFew, isFew } from "./fast/deal-few.js";

/** A replacement for `Math.random`. It returns a number from 0 up to, but not including, 1. */
export type Random = () => number;

/** Returns a random integer from 0 up to, but not including, `count`. */
type Draw = (count: number) => number;

/**
 * Returns a function that draws random indexes. It throws a RangeError if `random` returns a value out of range.
 *
 * @param random - The caller's source of random numbers. The default is `Math.random`.
 */
export function toDraw(method: string, random?: Random): Draw {
  if (random === undefined) return (count) => Math.floor(Math.random() * count);
  checkFunction(method, random);
  return (count) => {
    const fraction: unknown = random();
    if (typeof fraction === "number" && fraction >= 0 && fraction < 1) return Math.floor(fraction * count);
    throw new RangeError(errorMessage(method, "0 <= random() < 1", fraction));
  };
}

/** Returns `count` items in random order, by a Fisher–Yates shuffle that stops once that many places are filled. */
function deal<T>(items: readonly T[], count: number, draw: Draw): T[] {
  const deck = [...items];
  for (let place = 0; place < count; place++) {
    const other = place + draw(deck.length - place);
    const item = deck[other];
    deck[other] = deck[place];
    deck[place] = item;
  }
  deck.length = count;
  return deck;
}

/**
 * Puts the items in random order.
 *
 * @param random - A replacement for `Math.random`. Pass a seeded one to get the same result every time.
 * @returns A new array.
 * @example
 * shuffle([1, 2, 3], () => 0.5); // => [2, 3, 1]
 */
export function shuffle<T>(items: Items<T>, random?: Random): T[];
export function shuffle<T>(items: Items<T>, random?: Random, ...extra: unknown[]): T[] {
  refuseExtraArguments("shuffle", [random, ...extra], 1);
  const draw = toDraw("shuffle", random);
  const all = toItems("shuffle", items);
  return deal(all, all.length, draw);
}

/**
 * Chooses items at random, and never the same item twice (sampling without replacement).
 *
 * @param count - How many items to choose. If there are fewer, all of them are returned, shuffled.
 * @param random - A replacement for `Math.random`. Pass a seeded one to get the same result every time.
 * @returns A new array, in the order in which the items were chosen.
 * @throws RangeError if `count` is not an integer of 0 or more.
 * @example
 * pick([1, 2, 3], 2, () => 0.5); // => [2, 3]
 */
export function pick<T>(items: Items<T>, count: number, random?: Random): T[];
export function pick<T>(items: Items<T>, count: number, random?: Random, ...extra: unknown[]): T[] {
  refuseExtraArguments("pick", [count, random, ...extra], 2);
  checkInteger("pick", count, 0);
  const draw = toDraw("pick", random);
  const all = toItems("pick", items);
  if (isFew(count, all.length)) return dealFew(all, count, draw);
  return deal(all, Math.min(count, all.length), draw);
}

/**
 * Chooses items at random, each time from all of them, as when rolling a die (sampling with replacement).
 *
 * @param count - How many items to choose.
 * @param random - A replacement for `Math.random`. Pass a seeded one to get the same result every time.
 * @returns A new array of `count` items, or an empty array if there are no items to choose from.
 * @throws RangeError if `count` is not an integer of 0 or more.
 * @example
 * roll([1, 2, 3], 4, () => 0.5); // => [2, 2, 2, 2]
 */
export function roll<T>(items: Items<T>, count: number, random?: Random): T[];
export function roll<T>(items: Items<T>, count: number, random?: Random, ...extra: unknown[]): T[] {
  refuseExtraArguments("roll", [count, random, ...extra], 2);
  checkInteger("roll", count, 0);
  const draw = toDraw("roll", random);
  const faces = toItems("roll", items);
  return faces.length === 0 ? [] : Array.from({ length: count }, () => faces[draw(faces.length)]);
}
