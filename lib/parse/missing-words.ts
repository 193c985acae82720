// The words that people and programs write in a cell that has no value.
import { mismatch } from "../core/basics/errors.js";
import { isArray } from "../core/basics/kinds.js";
import { normalize } from "../core/values/normalize.js";
import { foldCase } from "../core/values/text.js";
import { withPlainCharacters } from "./plain-characters.js";

const USUAL_WORDS = new Set(["", "na", "n/a", "#n/a", "null", "nan", "none", "-"]);

/** No usual word is longer than this, even with marks of writing direction around it. */
const MAX_USUAL_LENGTH = 16;

/** Whether trimmed text is one of the words, such as "N/A", that mean "no value" where a number or a date belongs. */
export function isUsualMissingWord(text: string): boolean {
  return text.length <= MAX_USUAL_LENGTH && USUAL_WORDS.has(withPlainCharacters(text).toLowerCase());
}

function checkWord(word: unknown): string {
  if (typeof word === "string") return word.trim();
  const hint = typeof word === "number" ? `Write it as "${word}", which matches the number too.` : undefined;
  throw mismatch("parseFields", 'text in the option "missing"', word, { hint });
}

function toKey(word: string): string {
  return foldCase(normalize(word, "NFC"));
}

/**
 * Reads the option `missing`. Returns a test of whether trimmed text is one of its words, in any case.
 *
 * @throws TypeError if the option is not an array of strings.
 */
export function toMissingTest(option: unknown = []): (text: string) => boolean {
  if (!isArray(option)) throw mismatch("parseFields", 'an array of words for the option "missing"', option);
  const words = Array.from(option, checkWord);
  const keys = new Set(words.map(toKey));
  // A word is at its longest when it is decomposed. Longer cells, which are most cells, need no folding.
  const maxLength = words.reduce((longest, word) => Math.max(longest, word.normalize("NFD").length), 0);
  return (text) => text.length <= maxLength && keys.has(toKey(text));
}
