// Tokens: primitives that stand in for meanings, so that a `Map` can look up dates, decimals, ids and bytes.
import { Amount } from "./amount.js";
import type { Meaning } from "./meaning.js";
import { INSTANT, Time } from "./time.js";
import { Unordered } from "./unordered.js";

/** Bytes are converted in chunks of this size, because a call can take only so many arguments. */
const BYTES_PER_CHUNK = 4096;

/** Returns a string with one character for each byte. */
function bytesToString(bytes: Uint8Array): string {
  let text = "";
  for (let start = 0; start < bytes.length; start += BYTES_PER_CHUNK) {
    const chunk = bytes.subarray(start, start + BYTES_PER_CHUNK);
    text += Reflect.apply(String.fromCharCode, undefined, chunk) as string;
  }
  return text;
}

function tokenOfTime({ scale, milliseconds, nanoseconds }: Time): string | number {
  // Most times are instants in whole milliseconds, and a number is much cheaper to look up than a new string.
  if (scale === INSTANT && !nanoseconds) return milliseconds;
  return `@${scale} ${milliseconds} ${nanoseconds}`;
}

function tokenOfUnordered({ type, content }: Unordered): string {
  return `=${type} ${typeof content === "string" ? content : bytesToString(content)}`;
}

/**
 * Returns a token for a meaning. Two meanings are equal exactly when a `Map` finds their tokens equal.
 *
 * Tokens of different kinds cannot collide: an id is hexadecimal, and every other string starts with a character
 * that marks its kind. A token can collide with an ordinary string or number, so keep tokens in a `Map` of their own.
 */
export function tokenOf(meaning: Exclude<Meaning, number>): string | number {
  if (typeof meaning === "string") return meaning;
  if (meaning instanceof Time) return tokenOfTime(meaning);
  if (meaning instanceof Amount) return `#${meaning.sign} ${meaning.digits} ${meaning.exponent}`;
  if (meaning instanceof Unordered) return tokenOfUnordered(meaning);
  return `~${bytesToString(meaning)}`;
}
