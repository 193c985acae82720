// `searchFields`, which builds the predicate for a search box.
import type { Getter } from "../core/arguments/path.js";
import { refuseAsync } from "../core/arguments/validate.js";
import { mismatch } from "../core/basics/errors.js";
import { isArray, isFunction, isIterable, isPropertyKey } from "../core/basics/kinds.js";
import { isMissing } from "../core/values/meaning.js";
import { toChainableCheck } from "./check-fields.js";
import type { FieldCheck } from "./check-types.js";
import { toFieldReader } from "./field.js";
import { foldForSearch, searchTextOf, SEPARATOR } from "./search-text.js";
import type { AnySearchField, SearchedFields, SearchText } from "./search-types.js";
import { toWordsTest } from "./search-words.js";

const METHOD = "searchFields";

/**
 * The names among the fields that are checked when the result is applied to a row. If `Row` is known, they have been
 * checked where they are written. A name that is known only at run time would absorb the others, so it is left out.
 * This type must stay unexported. See "Helpers of results are not exported" in core/types/README.md.
 *
 *     NamesToCheck<unknown, "id" | (() => Date)> // => "id"
 *     NamesToCheck<{ id: number }, "id"> // => never
 */
type NamesToCheck<Row, Field> = unknown extends Row
  ? Field extends PropertyKey
    ? string extends Field
      ? never
      : Field
    : never
  : never;

/** Returns the text to search for. It may come from a request, so an object is never converted to a string. */
function readText(text: unknown): string {
  const isEmptyList = isArray(text) && text.length === 0;
  if (isEmptyList || isMissing(text)) return "";
  if (typeof text === "string") return text;
  // Some parsers of URLs turn digits into a number.
  if (typeof text === "number" || typeof text === "bigint") return String(text);
  const hint = isArray(text) ? "A URL gives an array if it repeats a parameter. Pass one string." : undefined;
  throw mismatch(METHOD, "a string to search for", text, { hint });
}

function readWords(text: unknown): string[] {
  // The text is folded before it is split, so a word of nothing but accents disappears.
  return foldForSearch(readText(text)).match(/\S+/g) ?? [];
}

function toSearchedReader(field: unknown): Getter {
  refuseAsync(METHOD, field);
  if (isPropertyKey(field) || isFunction(field)) return toFieldReader(METHOD, field);
  const hint = isIterable(field)
    ? "Give each field as an argument of its own: searchFields(text, ...fields)."
    : undefined;
  throw mismatch(METHOD, "a field name, a path or a function", field, { hint });
}

function toSearchedReaders(fields: readonly unknown[]): Getter[] {
  if (fields.length > 0) return fields.map(toSearchedReader);
  throw new TypeError(
    `${METHOD}: expected at least one field after the text, got none.\n` +
      'Name the fields to search in, as in searchFields(text, "title", "author.name").',
  );
}

/**
 * Returns a predicate for a search box. A row passes if each word of the text occurs in at least one of the fields.
 * A word may be part of a longer word. Case and accents are ignored, so `"muller"` finds `"Müller"`.
 *
 * A field is read as text, and an array is read member by member. A missing value holds no word.
 *
 * @param text - What the person typed. It is split into words at white space, and no character has a special
 * meaning. If it is missing or blank, every row passes.
 * @param fields - One or more field names, paths or functions. A name never calls a method of the row.
 * @returns A predicate with `.and(…)`, `.or(…)` and `.not()`, as `checkFields` returns it.
 * @throws TypeError if there is no field, or if the text is an object or an array with members, which a request can
 * deliver in place of a string.
 * @see {@link checkFields} to compare a field with a value or a pattern.
 * @example
 * const people = [{ name: "Zoë Müller", city: "Köln" }, { name: "Zoe Smith", city: "Leeds" }];
 * where(people, searchFields("zoe koln", "name", "city")); // => [{ name: "Zoë Müller", city: "Köln" }]
 */
export function searchFields<const F extends readonly AnySearchField<Row>[], Row = unknown>(
  text: SearchText<F>,
  ...fields: SearchedFields<F, Row>
): FieldCheck<NoInfer<NamesToCheck<Row, F[number]>>, Row>;
export function searchFields(text: unknown, ...fields: unknown[]): unknown {
  const words = readWords(text);
  const readers = toSearchedReaders(fields);
  if (words.length === 0) return toChainableCheck(() => true);

  const hasAllWords = toWordsTest(words);
  return toChainableCheck((row) => {
    let rowText = "";
    for (const read of readers) rowText += searchTextOf(read(row)) + SEPARATOR;
    return hasAllWords(rowText);
  });
}
