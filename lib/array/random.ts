import { checkFunction, checkInteger, refuseExtraArguments } from "../core/arguments/checks.js";
import { toItems } from "../core/arguments/items.js";
import type { Items } from "../core/types/items.js";
import { errorMessage } from "../core/basics/errors.js";

/** Like `Math.random`: gives a number from 0 up to, but not including, 1. */
export type Random = () => number;

/** Draws an index below `count`. */
type Draw = (count: number) => number;

export function toDraw(method: string, random?: Random): Draw {
  if (random === undefined) return (count) => Math.floor(Math.random() * count);
  checkFunction(method, random);
  return (count) => {
    const fraction: unknown = random();
    if (typeof fraction === "number" && fraction >= 0 && fraction < 1) return Math.floor(fraction * count);
    throw new RangeError(errorMessage(method, "0 <= random() < 1", fraction));
  };
}

/** A few of many are not worth a copy, so a Map holds the indexes that have moved. */
function dealFew<T>(items: readonly T[], count: number, draw: Draw): T[] {
  const moved = new Map<number, number>();
  const hand: T[] = [];
  for (let place = 0; place < count; place++) {
    const other = place + draw(items.length - place);
    hand.push(items[moved.get(other) ?? other]);
    moved.set(other, moved.get(place) ?? place);
  }
  return hand;
}

/** A Fisher–Yates shuffle that stops once `count` places are filled. */
function deal<T>(method: string, items: Items<T>, count: number, random?: Random): T[] {
  const draw = toDraw(method, random);
  const all = toItems(method, items);
  const dealt = Math.min(count, all.length);
  if (dealt * 16 < all.length) return dealFew(all, dealt, draw);
  const deck = [...all];
  for (let place = 0; place < dealt; place++) {
    const other = place + draw(deck.length - place);
    const item = deck[other];
    deck[other] = deck[place];
    deck[place] = item;
  }
  deck.length = dealt;
  return deck;
}

/**
 * A copy in random order. Give a seeded `random` to make it repeatable.
 *
 * @example
 * shuffle([1, 2, 3], () => 0.5); // => [2, 3, 1]
 */
export function shuffle<T>(items: Items<T>, random?: Random): T[];
export function shuffle<T>(items: Items<T>, random?: Random, ...extra: unknown[]): T[] {
  refuseExtraArguments("shuffle", [random, ...extra], 1);
  return deal("shuffle", items, Infinity, random);
}

/**
 * `count` random items, none taken twice; all of them, shuffled, if there are fewer.
 *
 * @example
 * pick([1, 2, 3], 2, () => 0.5); // => [2, 3]
 */
export function pick<T>(items: Items<T>, count: number, random?: Random): T[];
export function pick<T>(items: Items<T>, count: number, random?: Random, ...extra: unknown[]): T[] {
  refuseExtraArguments("pick", [count, random, ...extra], 2);
  return deal("pick", items, checkInteger("pick", count, 0), random);
}

/**
 * `count` random items, each drawn from all of them, as with a die. An empty list gives none.
 *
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
