// A radix sort of texts from their first code unit on. Unlike a sort by comparison, it reads a shared start once.
import { rowNumbers } from "./radix.js";

/** Fewer texts than this are sorted by insertion. */
const FEW = 12;

/** The indexes of the texts, in the order of `<`. */
export function sortTexts(texts: readonly string[]): Uint32Array {
  const rows = rowNumbers(texts.length);
  const [spare, units, ends] = [rows.slice(), rows.slice(), new Uint32Array(257)];
  // Ranges still to sort, each as its start, its end and how many units its texts share. A list, so no call stack.
  const ranges = [0, rows.length, 0];
  while (ranges.length > 0) {
    const depth = ranges.pop() as number;
    const to = ranges.pop() as number;
    const from = ranges.pop() as number;
    let lowest = 1e5;
    let highest = 0;
    for (let place = from; place < to; place++) {
      const row = (spare[place] = rows[place]);
      const text = texts[row];
      if (to - from < FEW) {
        let slot = place;
        for (; slot > from && texts[rows[slot - 1]] > text; slot--) rows[slot] = rows[slot - 1];
        rows[slot] = row;
      } else {
        // A text that has ended counts as 0.
        const unit = (units[place] = depth < text.length ? text.charCodeAt(depth) + 1 : 0);
        if (unit < lowest) lowest = unit;
        if (unit > highest) highest = unit;
      }
    }
    if (lowest === highest && highest > 0) ranges.push(from, to, depth + 1);
    if (lowest >= highest) continue;

    // Units that are far apart take two rounds, the first by their high bits.
    const shift = highest - lowest > 255 ? 8 : 0;
    const last = (highest - lowest) >> shift;
    ends.fill(0, 0, last + 1);
    for (let place = from; place < to; place++) ends[(units[place] - lowest) >> shift]++;
    for (let digit = 0, start = from; digit <= last; digit++) {
      const size = ends[digit];
      if (size > 1) ranges.push(start, start + size, shift ? depth : depth + 1);
      ends[digit] = start;
      start += size;
    }
    for (let place = from; place < to; place++) rows[ends[(units[place] - lowest) >> shift]++] = spare[place];
  }
  return rows;
}
