// The limit on the methods that can make a huge result from a small input. A wrong bound, such as the year 20260,
// then gives an error at once, and does not use up the memory of the process.

/** The most labels, new rows or cells that one call may make. */
const MAX_MADE = 5_000_000;

/**
 * Throws a `RangeError` if a call would make more than {@link MAX_MADE} things. Call it before they are built.
 *
 * @param count - How many the call would make, or a lower bound on that.
 * @param things - What is counted, in the plural, such as `"labels"`.
 * @param hint - Advice on how to make fewer.
 */
export function refuseOverLimit(method: string, count: number, things: string, hint: string): void {
  if (count <= MAX_MADE) return;
  const [limit, got] = [MAX_MADE, count].map((number) => number.toLocaleString("en-US"));
  throw new RangeError(
    `${method}: expected to make at most ${limit} ${things}, got ${got} or more.\n${hint}`,
  );
}
