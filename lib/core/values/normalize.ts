// Unicode normalisation, which gives the two ways of storing "é" one spelling. It is safe for text from a request.

/**
 * More combining marks in a row than any language uses. The built-in `normalize` sorts each run of marks in quadratic
 * time, so a longer run is normalised in pieces. The group makes `split` keep what it matches.
 */
const LONG_RUN_OF_MARKS = /(\p{M}{64})/u;

/** Returns the text composed (NFC) or decomposed (NFD), in time that is linear in its length. */
export function normalize(text: string, form: "NFC" | "NFD"): string {
  if (!LONG_RUN_OF_MARKS.test(text)) return text.normalize(form);
  const pieces = text.split(LONG_RUN_OF_MARKS);
  return pieces.map((piece) => piece.normalize(form)).join("");
}
