// Values as text.
import { isArray, isDate, isFunction, isObject } from "../basics/kinds.js";

/** A value as text, a Date in ISO form; `undefined` for an object that has no text of its own. */
export function textOf(value: unknown): string | undefined {
  if (typeof value === "string") return value;
  if (!isObject(value)) return String(value);
  if (isDate(value)) return isNaN(value.getTime()) ? "Invalid Date" : value.toISOString();
  if (isArray(value) && value.some((member) => isObject(member) || typeof member === "symbol"))
    return undefined;
  if (!isFunction(value.toString) && !isFunction(value[Symbol.toPrimitive])) return undefined;
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- the default text is caught below
  const text = String(value);
  return /^\[object [\w. ]+]$/.test(text) ? undefined : text;
}

/** Lower-case letters that fold to another one, and the forms of `i`. */
const UNSETTLED = /[iı]\u0307+|[ı\u1fbe\u1fd3\u1fe3\p{Changes_When_Casefolded}]/gu;

/** The letters that are alike although neither has an upper case of one letter. */
const TWINS: Partial<Record<string, string>> = { "\u1fd3": "\u0390", "\u1fe3": "\u03b0", "\ufb05": "\ufb06" };

function foldLetter(letter: string): string {
  if (/[iı]/.test(letter)) return "i";
  const upper = letter.toUpperCase();
  return upper.length === letter.length ? upper.toLowerCase() : (TWINS[letter] ?? letter);
}

/** The one folding of case: letters are alike as a RegExp with `iu` finds them, and `İ`, `ı` and `i̇` are `i`. */
export function foldCase(text: string): string {
  const lower = text.toLowerCase();
  return /[^ -~]/.test(lower) ? lower.replace(UNSETTLED, foldLetter) : lower;
}

/**
 * Rewrites text so that `<` puts it in natural order. Each run of digits gets its length in
 * front, behind a "0" that keeps the run where digits stand among other characters.
 */
export function naturalKey(text: string): string {
  return text.replace(/\d+/g, (run) => {
    const digits = run.replace(/^0+/, "");
    return `0${String.fromCharCode(digits.length >>> 16, digits.length)}${digits}`;
  });
}

/** A private copy of a RegExp as a function, so that `g` and `y` carry nothing from one text to the next. */
export function toMatcher(pattern: RegExp): (text: string) => RegExpExecArray | null {
  const copy = new RegExp(pattern);
  return (text) => {
    copy.lastIndex = 0;
    return copy.exec(text);
  };
}
