// The text that `searchFields` compares. The words of a search and the values of a row are folded in the same way, so
// that a plain comparison of the results ignores case and accents.
import { isArray, isFunction, isObject } from "../core/basics/kinds.js";
import { isModel } from "../core/rows/copy.js";
import { normalize } from "../core/values/normalize.js";
import { toCheckText } from "../core/values/operands.js";
import { foldCase } from "../core/values/text.js";

/** Stands between the texts of two values. No word holds white space, so no word can match across the two. */
export const SEPARATOR = " ";

const BEYOND_ASCII = /[\u0080-\uffff]/;

/** Unicode's block of Combining Diacritical Marks. The marks of other scripts, such as Japanese, are not in it. */
const ACCENTS = /[\u0300-\u036f]/g;

/** How the characters that do not decompose into a letter and an accent are typed on a plain keyboard. */
const PLAIN_SPELLINGS: Readonly<Record<string, string>> = {
  ø: "o",
  ł: "l",
  đ: "d",
  ß: "ss",
  æ: "ae",
  œ: "oe",
  "’": "'",
};
const HAS_PLAIN_SPELLING = new RegExp(`[${Object.keys(PLAIN_SPELLINGS).join("")}]`, "g");

/** Returns a string without its case and accents. For example, `"Søren Müller"` gives `"soren muller"`. */
export function foldForSearch(text: string): string {
  if (!BEYOND_ASCII.test(text)) return text.toLowerCase();
  // The accents go before the case is folded, because folding turns one of them, U+0345, into the letter ι.
  const unaccented = normalize(text, "NFD").replace(ACCENTS, "");
  const plain = foldCase(unaccented).replace(HAS_PLAIN_SPELLING, (character) => PLAIN_SPELLINGS[character]);
  // Composing again keeps 하 from being found in 한, and か in が.
  return normalize(plain, "NFC");
}

/**
 * Whether `String` would show the insides of a value, which are not data to search. A function prints its source. A
 * model, or the object at a nested path of a Mongoose document, prints its class or all its fields, even hidden ones.
 */
function printsInternals(value: unknown): boolean {
  return isFunction(value) || isModel(value) || (isObject(value) && value.$__isNested === true);
}

function searchTextOfOne(value: unknown): string {
  return printsInternals(value) ? "" : foldForSearch(toCheckText(value) ?? "");
}

/** Returns the folded texts of an array's members, and those of the arrays inside it, at any depth. */
function searchTextOfArray(outermost: readonly unknown[]): string {
  let text = "";
  // A loop over a Set also visits what is added meanwhile. It visits each array once, even one that contains itself.
  const arrays = new Set([outermost]);
  for (const array of arrays) {
    for (const member of array) {
      if (isArray(member)) arrays.add(member);
      else text += searchTextOfOne(member) + SEPARATOR;
    }
  }
  return text;
}

/** Returns the folded text of a field's value. It is empty if the value is missing or has no text. */
export function searchTextOf(value: unknown): string {
  if (typeof value === "string") return foldForSearch(value);
  return isArray(value) ? searchTextOfArray(value) : searchTextOfOne(value);
}
