// Reading a value as a string, and preparing strings for comparison: case folding, natural order and patterns.
import { isArray, isDate, isFunction, isObject } from "../basics/kinds.js";

/** Matches what `Object.prototype.toString` returns, such as `[object Object]`. */
const DEFAULT_OBJECT_TEXT = /^\[object [\w. ]+]$/;

/** In an array, an object would print as `[object Object]` or the like, and a symbol would throw. */
function isUnprintableMember(member: unknown): boolean {
  return isObject(member) || typeof member === "symbol";
}

/**
 * Converts a value to a string, as `String` does, except that a `Date` gives its ISO string.
 *
 * @returns `undefined` for an object that has no text of its own, and for an array that holds objects or symbols.
 */
export function textOf(value: unknown): string | undefined {
  if (typeof value === "string") return value;
  if (!isObject(value)) return String(value);
  if (isDate(value)) return Number.isNaN(value.getTime()) ? "Invalid Date" : value.toISOString();
  if (isArray(value) && value.some(isUnprintableMember)) return undefined;
  if (!isFunction(value.toString) && !isFunction(value[Symbol.toPrimitive])) return undefined;
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- the default text is caught below
  const text = String(value);
  return DEFAULT_OBJECT_TEXT.test(text) ? undefined : text;
}

/** Matches any character other than printable ASCII. Without one, `toLowerCase` is all the folding needed. */
const BEYOND_ASCII = /[^ -~]/;

/**
 * Matches what still needs folding after `toLowerCase`:
 * - an `i` or a dotless `ı` with combining dots above it, which is how `İ` comes out, and `ı` alone
 * - lower-case letters that fold to another letter, as the final sigma `ς` folds to `σ`
 * - three Greek letters that also fold, but which the Unicode property leaves out
 */
const NEEDS_MORE_FOLDING = /[iı]\u0307+|[ı\u1fbe\u1fd3\u1fe3\p{Changes_When_Casefolded}]/gu;

/** Letters that fold to another letter, although their upper case is several letters and cannot show it. */
const SPECIAL_FOLDS: Partial<Record<string, string>> = {
  "\u1fd3": "\u0390", // Two encodings of iota with a diaeresis and an accent.
  "\u1fe3": "\u03b0", // The same for upsilon.
  "\ufb05": "\ufb06", // Two ligatures of "st".
};

/** Folds one match of `NEEDS_MORE_FOLDING`. Going through the upper case turns `ς` into `Σ`, and then into `σ`. */
function foldLetter(letter: string): string {
  if (/[iı]/.test(letter)) return "i";
  const upper = letter.toUpperCase();
  if (upper.length === letter.length) return upper.toLowerCase();
  return SPECIAL_FOLDS[letter] ?? letter;
}

/**
 * Folds the case of a string, for every use of `nocase`. Two letters get the same result if a RegExp with the flags
 * `iu` treats them as equal (Unicode simple case folding). In addition, `İ`, `ı` and `i̇` all become `i`.
 */
export function foldCase(text: string): string {
  const lower = text.toLowerCase();
  return BEYOND_ASCII.test(lower) ? lower.replace(NEEDS_MORE_FOLDING, foldLetter) : lower;
}

/**
 * Rewrites a string so that `<` gives natural order, in which "file2" comes before "file10".
 *
 * Each run of digits loses its leading zeros, and gets its length as a prefix, so that a longer number sorts later.
 * A "0" goes before that prefix, so that the run still sorts as a digit does against other characters.
 */
export function naturalKey(text: string): string {
  return text.replace(/\d+/g, (run) => {
    const digits = run.replace(/^0+/, "");
    // A character holds 16 bits, so the length takes two.
    const length = String.fromCharCode(digits.length >>> 16, digits.length & 0xffff);
    return `0${length}${digits}`;
  });
}

/**
 * Returns a function that runs a RegExp from the start of a string. It uses a copy of the RegExp and resets its
 * `lastIndex`, so the flags `g` and `y` carry no state between calls, and the user's RegExp is never changed.
 */
export function toMatcher(pattern: RegExp): (text: string) => RegExpExecArray | null {
  const copy = new RegExp(pattern);
  return (text) => {
    copy.lastIndex = 0;
    return copy.exec(text);
  };
}
