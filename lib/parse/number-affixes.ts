// What may stand before and after the digits of a number: a sign or brackets, and a currency or a percent sign.
import { isCurrency } from "./currencies.js";

/** What the text around the digits says about the number. */
export interface Affixes {
  readonly isNegative: boolean;
  readonly isPercent: boolean;
  /** Whether a plus or a minus follows the digits, as in "5-". */
  readonly hasSignAfter: boolean;
}

type TokenKind = "plus" | "minus" | "open" | "close" | "percent" | "currency" | "unknown";

/** A whole word with perhaps a dollar sign, such as "EUR" or "US$", or else any one character but a space. */
const TOKEN = /[\p{L}\p{M}]+\$?|\P{Zs}/gu;

/** Whether a character is a hyphen, a minus sign (U+2212) or an en dash (U+2013). */
export function isMinus(character: string): boolean {
  return character === "-" || character === "\u2212" || character === "\u2013";
}

function kindOf(token: string): TokenKind {
  if (isMinus(token)) return "minus";
  if (token === "+") return "plus";
  if (token === "(") return "open";
  if (token === ")") return "close";
  if (token === "%") return "percent";
  return isCurrency(token) ? "currency" : "unknown";
}

function kindsIn(text: string): TokenKind[] {
  const tokens = text.match(TOKEN) ?? [];
  return tokens.map(kindOf);
}

function countOf(kinds: readonly TokenKind[], ...wanted: TokenKind[]): number {
  return kinds.filter((kind) => wanted.includes(kind)).length;
}

/**
 * Reads the text on both sides of the digits. It may hold one sign or one pair of brackets, and one currency or one
 * percent sign. Their order is free, because locales differ: "-$5", "$-5", "$5-", "($5)" and "$(5)" are all in use.
 *
 * @returns `undefined` if the text holds anything else.
 */
export function readAffixes(textBefore: string, textAfter: string): Affixes | undefined {
  const before = kindsIn(textBefore);
  const after = kindsIn(textAfter);
  const all = before.concat(after);
  if (all.includes("unknown")) return undefined;

  const bracketsEncloseDigits = !before.includes("close") && !after.includes("open");
  const bracketsArePaired = countOf(all, "open") === countOf(all, "close");
  if (!bracketsEncloseDigits || !bracketsArePaired) return undefined;
  if (countOf(all, "plus", "minus", "open") > 1) return undefined;
  if (countOf(all, "currency", "percent") > 1) return undefined;

  return {
    isNegative: all.includes("minus") || all.includes("open"),
    isPercent: all.includes("percent"),
    hasSignAfter: after.includes("plus") || after.includes("minus"),
  };
}

/** Whether text is just a currency and a dash, such as "$ -" or "- €". A spreadsheet's accounting format prints 0 so. */
export function isAccountingZero(text: string): boolean {
  const kinds = kindsIn(text);
  return kinds.length === 2 && kinds.includes("currency") && kinds.includes("minus");
}
