// Prepares the text of a number or a date, so that its reader meets fewer kinds of character.

/** The invisible marks that set the direction of writing. `Intl` puts them in Arabic and Hebrew amounts and dates. */
const DIRECTION_MARKS = /[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g;

/** The full-width twins of the printable ASCII characters, which East Asian keyboards type. */
const FULL_WIDTH = /[\uff01-\uff5e]/g;
const FULL_WIDTH_SHIFT = 0xfee0;

function toAsciiTwin(character: string): string {
  return String.fromCharCode(character.charCodeAt(0) - FULL_WIDTH_SHIFT);
}

/** Returns the text, trimmed, with no marks of writing direction, and with ASCII in place of full-width characters. */
export function withPlainCharacters(text: string): string {
  return text.replace(DIRECTION_MARKS, "").replace(FULL_WIDTH, toAsciiTwin).trim();
}
