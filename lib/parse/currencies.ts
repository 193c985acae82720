// Which words and signs name a currency. The list is closed, because a letter beside an amount can also scale it:
// "5M$" is five million dollars.

/** The currencies that are written with letters, and are not codes. */
const ABBREVIATIONS = new Set([
  "A$",
  "AU$",
  "C$",
  "CA$",
  "EC$",
  "HK$",
  "MX$",
  "NT$",
  "NZ$",
  "R$",
  "S$",
  "US$",
  "kr",
  "zł",
  "Kč",
  "Ft",
]);

const CURRENCY_SIGN = /^\p{Sc}$/u;

/** The cent sign and its full-width form. "50¢" is not 50 in a column of dollars. */
const CENT_SIGNS = new Set(["¢", "\uffe0"]);

/** A currency that people follow with a full stop, as they do any abbreviation: one in letters, or a rupee sign. */
const TAKES_FULL_STOP = /[\p{L}\p{M}₨₹]$/u;

/** The codes that `Intl` knows. They are loaded on first use. */
let codes: ReadonlySet<string> | undefined;

function isCurrencyCode(word: string): boolean {
  codes ??= new Set(Intl.supportedValuesOf("currency"));
  return codes.has(word);
}

/** Whether a word or sign names a currency. Case matters, since "all", "cup" and "ft" are ordinary words. */
export function isCurrency(word: string): boolean {
  if (CURRENCY_SIGN.test(word)) return !CENT_SIGNS.has(word);
  return ABBREVIATIONS.has(word.normalize("NFC")) || isCurrencyCode(word);
}

/** Whether a point straight after this text might belong to a currency. "kr.50" is 50 kroner, but "$.50" is 0.50. */
export function mayEndInFullStop(text: string): boolean {
  return TAKES_FULL_STOP.test(text);
}
