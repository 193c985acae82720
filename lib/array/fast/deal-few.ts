// The tuned version of `deal` in random.ts, for picking a few items out of many without copying the array.

/** With more items than this for each one picked, a copy of the array costs more than the Map in `dealFew`. */
export const ITEMS_PER_PICK = 16;

/** Returns whether `dealFew` is faster than `deal` for picking `count` items out of `total`. */
export function isFew(count: number, total: number): boolean {
  return count * ITEMS_PER_PICK < total;
}

/**
 * A sparse Fisher–Yates shuffle. It makes the same swaps as `deal`, but records them in a Map.
 *
 * @param draw - Returns a random index below its argument.
 */
export function dealFew<T>(items: readonly T[], count: number, draw: (count: number) => number): T[] {
  // For each place that a swap has changed, the original index of the item that is now there.
  const moved = new Map<number, number>();
  const hand: T[] = [];
  for (let place = 0; place < count; place++) {
    const other = place + draw(items.length - place);
    hand.push(items[moved.get(other) ?? other]);
    moved.set(other, moved.get(place) ?? place);
  }
  return hand;
}
