// Replaces each string in a column with its rank, so that the radix sort can treat the column as integers.
// A string that occurs many times is sorted only once (dictionary encoding).
//
// To find the ranks, the strings are sorted by the radix sort in text.ts. That sort knows only the order of `<`, so a
// comparison that has a collator, such as "locale", uses the merge sort instead.
import type { KeyOrder, SortKey } from "../../values/order.js";
import type { Column } from "../plain-sort.js";
import { mergeSort } from "./merge.js";
import { sortTexts } from "./text.js";

/** Once the distinct strings reach this share of the rows, looking for duplicates costs more than it saves. */
export const DISTINCT_SHARE = 0.2;

/** A column of strings, as a list of strings and an index into that list for each row. */
interface Dictionary {
  /** The strings. The list has duplicates if `DISTINCT_SHARE` was reached. */
  readonly texts: string[];
  /** For each row, the index of its string in `texts`, or NaN if its key is missing. */
  readonly ids: Float64Array;
}

/**
 * Returns a number for each row, such that ascending numbers give the order of the column. Strings that tie get the
 * same number, and a missing key gets NaN.
 *
 * @returns `undefined` if a key is neither a string nor missing.
 */
export function rankTexts({ keys, order }: Column): Float64Array | undefined {
  const dictionary = toDictionary(keys);
  if (dictionary === undefined) return undefined;
  const ranks = ranksOf(dictionary.texts, order);
  // Each id is overwritten with its rank, which saves allocating another array.
  const numbers = dictionary.ids;
  for (let row = 0; row < numbers.length; row++) {
    const id = numbers[row];
    if (!Number.isNaN(id)) numbers[row] = ranks[id] * order.direction;
  }
  return numbers;
}

/** Returns `undefined` if a key is neither a string nor missing. */
function toDictionary(keys: readonly SortKey[]): Dictionary | undefined {
  const idsByText = new Map<string, number>();
  const texts: string[] = [];
  const ids = new Float64Array(keys.length);
  for (let row = 0; row < keys.length; row++) {
    const key = keys[row];
    if (typeof key === "string") {
      const seeksDuplicates = texts.length < keys.length * DISTINCT_SHARE;
      let id = seeksDuplicates ? idsByText.get(key) : undefined;
      if (id === undefined) {
        id = texts.length;
        texts.push(key);
        if (seeksDuplicates) idsByText.set(key, id);
      }
      ids[row] = id;
    } else if (key === undefined) ids[row] = NaN;
    else return undefined;
  }
  return { texts, ids };
}

/** Returns the dense rank of each string in ascending order, counted from 0. It ignores `order.direction`. */
function ranksOf(texts: readonly string[], order: KeyOrder): Uint32Array {
  const { collate, missing } = order;
  const sorted = collate
    ? mergeSort([{ keys: texts, order: { direction: 1, missing, collate } }])
    : sortTexts(texts);
  const ranks = new Uint32Array(texts.length);
  for (let place = 1; place < sorted.length; place++) {
    const previous = sorted[place - 1];
    const current = sorted[place];
    // A collator can call two different strings equal, and then they must tie.
    const isTie = collate
      ? collate(texts[previous], texts[current]) === 0
      : texts[previous] === texts[current];
    ranks[current] = isTie ? ranks[previous] : ranks[previous] + 1;
  }
  return ranks;
}
