// The one interpreter of comparisons.
import { describe } from "../basics/errors.js";
import { type Callback, isArray, isFunction, isRegExp, tagOf } from "../basics/kinds.js";
import { isMissing } from "../values/meaning.js";
import { keyAsNumber, keyAsText, keyByType, type KeyOrder, type SortKey } from "../values/order.js";
import { foldCase, naturalKey, textOf, toMatcher } from "../values/text.js";

/** A comparison, read: how to make a value's key, and how keys are ordered. */
export interface Ordering extends KeyOrder {
  /** What the function or RegExp in the comparison makes of a value. */
  readonly extract: Callback | undefined;
  /** The key of an extracted value. */
  readonly keyOf: (value: unknown, index?: number) => SortKey;
  /** The kinds of option that it was given. */
  readonly given: Readonly<Choices>;
}

/** Two different options in one slot conflict. */
type OptionKind = "direction" | "mode" | "nocase" | "nullsFirst" | "extractor";
type Choices = { [S in OptionKind]: unknown };

const WORDS = "asc, desc, str, num, nat, locale, nocase, nullsFirst";

let localeCollator: Intl.Collator | undefined;

export function optionKindOf(option: unknown): OptionKind | undefined {
  if (option === "asc" || option === "desc") return "direction";
  if (option === "nocase" || option === "nullsFirst") return option;
  if (option === "str" || option === "num" || option === "nat" || option === "locale") return "mode";
  if (isFunction(option) || isRegExp(option)) return "extractor";
  return tagOf(option) === "Intl.Collator" ? "mode" : undefined;
}

/** A function of two parameters would be given one value, and the sort would quietly do nothing. */
export function refuseComparator(method: string, fn: unknown): void {
  if (isFunction(fn) && fn.length === 2) {
    throw new TypeError(
      `${method}: expected a function of one value, got one of two.\nFor a comparator, use toSorted((a, b) => …).`,
    );
  }
}

function conflict(method: string, a: unknown, b: unknown): TypeError {
  return new TypeError(`${method}: ${describe(a)} conflicts with ${describe(b)}.\nThe options are ${WORDS}.`);
}

function readOptions(method: string, comparison: unknown, hint?: (option: unknown) => string): Choices {
  const choices: Choices = { direction: 0, mode: 0, nocase: 0, nullsFirst: 0, extractor: 0 };
  if (comparison === undefined) return choices;
  for (const option of isArray(comparison) ? comparison : [comparison]) {
    const slot = optionKindOf(option);
    if (!slot) {
      const advice = hint?.(option) ?? "";
      throw new TypeError(`${method}: ${describe(option)} is not a comparison option (${WORDS}).${advice}`);
    }
    if (choices[slot] && choices[slot] !== option) throw conflict(method, choices[slot], option);
    choices[slot] = option;
  }
  if (choices.mode === "num" && choices.nocase) throw conflict(method, "num", "nocase");
  refuseComparator(method, choices.extractor);
  return choices;
}

function toCaptures(pattern: RegExp): Callback {
  const match = toMatcher(pattern);
  return (value) => {
    const text = isMissing(value) ? undefined : textOf(value);
    const found = text === undefined ? null : match(text);
    return found && (found.length > 1 ? found.slice(1).join("") : found[0]);
  };
}

function toSortKeyMaker(method: string, mode: unknown, nocase: boolean): Ordering["keyOf"] {
  // One closure serves every mode, and lets the commonest values through at once.
  return (value, index) => {
    if (typeof value === "number" && value === value && (!mode || mode === "num")) return value;
    if (!mode) return typeof value === "string" && !nocase ? value : keyByType(method, value, nocase, index);
    if (mode === "num") return keyAsNumber(method, value, index);
    const text = keyAsText(method, value, index);
    if (text === undefined) return undefined;
    const folded = nocase ? foldCase(text) : text;
    return mode === "nat" ? naturalKey(folded) : folded;
  };
}

const caseless = new WeakMap<Intl.Collator, Intl.Collator>();

/** Case is the collator's to judge: in Turkish, `I` goes with `ı`. */
function ignoringCase(collator: Intl.Collator): Intl.Collator {
  if (!caseless.has(collator)) {
    const { locale, sensitivity, ...rest } = collator.resolvedOptions();
    const heedsAccents = sensitivity === "variant" || sensitivity === "accent";
    const options = { ...rest, sensitivity: heedsAccents ? "accent" : "base" } as Intl.CollatorOptions;
    caseless.set(collator, new Intl.Collator(locale, options));
  }
  return caseless.get(collator) as Intl.Collator;
}

/** `hint` adds to the error for an unknown option. */
export function toOrdering(
  method: string,
  comparison: unknown,
  hint?: (option: unknown) => string,
): Ordering {
  const given = readOptions(method, comparison, hint);
  const { direction, mode, nocase, nullsFirst, extractor } = given;
  const chosen = mode === "locale" ? (localeCollator ??= new Intl.Collator()) : mode;
  const collator = typeof chosen === "object" ? (chosen as Intl.Collator) : undefined;
  return {
    direction: direction === "desc" ? -1 : 1,
    missing: nullsFirst ? -1 : 1,
    collate: (collator && nocase ? ignoringCase(collator) : collator)?.compare,
    extract: isFunction(extractor) ? extractor : extractor ? toCaptures(extractor as RegExp) : undefined,
    keyOf: toSortKeyMaker(method, mode, !!nocase && !collator),
    given,
  };
}
