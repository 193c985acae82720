// The decimal mark, and the ways in which the digits before it may be grouped.

/** The character between the whole part of a number and its fraction. */
export type DecimalMark = "." | ",";

/** The digits on either side of the decimal mark, with no separators. One of the two may be empty. */
export interface Digits {
  readonly whole: string;
  readonly fraction: string;
}

const ONLY_DIGITS = /^\d*$/;
const SPACE = /\p{Zs}/u;
const APOSTROPHE = /['\u2019\u02bc]/;

// Both patterns are tried on groups that are joined by commas. The first group never starts with a zero, because
// "0,125" is no way to write 125.
const IN_THREES = /^[1-9]\d{0,2}(?:,\d{3})+$/;
const IN_THE_INDIAN_WAY = /^[1-9]\d?(?:,\d{2})+,\d{3}$/;

/** Returns the comma for the point, and the point for the comma. */
export function otherMark(mark: DecimalMark): DecimalMark {
  return mark === "." ? "," : ".";
}

/** Splits a whole part at one kind of separator. Any second kind stays in the groups, and makes them invalid. */
function groupsOf(whole: string, mark: DecimalMark): string[] {
  if (SPACE.test(whole)) return whole.split(SPACE);
  if (APOSTROPHE.test(whole)) return whole.split(APOSTROPHE);
  return whole.split(otherMark(mark));
}

/** Returns the digits of a whole part, or `undefined` if they are not grouped in threes or in the Indian way. */
function ungroup(whole: string, mark: DecimalMark): string | undefined {
  if (ONLY_DIGITS.test(whole)) return whole;
  const groups = groupsOf(whole, mark);
  const digits = groups.join("");
  if (!ONLY_DIGITS.test(digits)) return undefined;
  const layout = groups.join(",");
  return IN_THREES.test(layout) || IN_THE_INDIAN_WAY.test(layout) ? digits : undefined;
}

/**
 * Splits text such as "1,234.50" at the decimal mark, and removes the separators between its groups.
 *
 * @returns `undefined` if the text is not a number under this mark.
 */
export function splitDigits(text: string, mark: DecimalMark): Digits | undefined {
  const [grouped, fraction = "", ...further] = text.split(mark);
  if (further.length > 0 || !ONLY_DIGITS.test(fraction)) return undefined;
  const whole = ungroup(grouped, mark);
  return whole === undefined ? undefined : { whole, fraction };
}
