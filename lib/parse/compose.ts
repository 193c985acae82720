// Unicode composition (NFC), which gives the two ways of storing "é" one spelling.

/**
 * More combining marks in a row than any language uses. `normalize` sorts each run of marks in quadratic time, so a
 * longer run is normalised in pieces. The group makes `split` keep what it matches.
 */
const LONG_RUN_OF_MARKS = /(\p{M}{64})/u;

/** Returns the text in the form NFC, in time that is linear in its length. */
export function compose(text: string): string {
  const pieces = text.split(LONG_RUN_OF_MARKS);
  return pieces.map((piece) => piece.normalize("NFC")).join("");
}
