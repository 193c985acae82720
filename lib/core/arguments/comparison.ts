// Turns a comparison, such as `["nat", "desc"]`, into an ordering. Sorts, ranks, `min` and `max` all read theirs here.
import { describe } from "../basics/errors.js";
import { type Callback, isArray, isFunction, isRegExp, tagOf } from "../basics/kinds.js";
import { keyAsTime } from "../calendar/read-time.js";
import { isMissing } from "../values/meaning.js";
import { keyAsNumber, keyAsText, keyByType, type KeyOrder, type SortKey } from "../values/order.js";
import { foldCase, naturalKey, textOf, toMatcher } from "../values/text.js";

/** Says how to make the sort key of a value, and how those keys are ordered. */
export interface Ordering extends KeyOrder {
  /** Applies the comparison's function or RegExp to a value. It is `undefined` if the comparison has neither. */
  readonly extract: Callback | undefined;
  /** Returns the sort key of a value, to which `extract` has already been applied. */
  readonly keyOf: (value: unknown, index?: number) => SortKey;
  /** The options that the user gave. */
  readonly given: Readonly<GivenOptions>;
}

/** The options of a comparison, by kind. A kind that was not given is `undefined`. */
interface GivenOptions {
  direction: "asc" | "desc" | undefined;
  /** What the values are compared as. Without a mode, they are compared by type. */
  mode: "str" | "num" | "time" | "nat" | "locale" | Intl.Collator | undefined;
  nocase: "nocase" | undefined;
  nullsFirst: "nullsFirst" | undefined;
  /** What picks the part of a value to compare. */
  extractor: Callback | RegExp | undefined;
}

/** A comparison can have one option of each kind. Two different options of the same kind conflict. */
type OptionKind = keyof GivenOptions;

/** Given an unknown option, returns text to append to the error message. */
type UnknownOptionHint = (option: unknown) => string;

/** The kind of each option that is written as a string. */
const KIND_OF_WORD: Readonly<Record<string, OptionKind>> = {
  asc: "direction",
  desc: "direction",
  str: "mode",
  num: "mode",
  time: "mode",
  nat: "mode",
  locale: "mode",
  nocase: "nocase",
  nullsFirst: "nullsFirst",
};

/** Returns the kind of a comparison option, or `undefined` if the value is not an option. */
export function optionKindOf(option: unknown): OptionKind | undefined {
  if (typeof option === "string") {
    return Object.hasOwn(KIND_OF_WORD, option) ? KIND_OF_WORD[option] : undefined;
  }
  if (isFunction(option) || isRegExp(option)) return "extractor";
  return tagOf(option) === "Intl.Collator" ? "mode" : undefined;
}

/**
 * Throws if `fn` declares two parameters, as a comparator does. It would be called with one value, and the
 * sort would silently do nothing.
 */
export function refuseComparator(method: string, fn: unknown): void {
  if (isFunction(fn) && fn.length === 2) {
    throw new TypeError(
      `${method}: expected a function of one value, got one of two.\nFor a comparator, use toSorted((a, b) => …).`,
    );
  }
}

function listOptionWords(): string {
  return Object.keys(KIND_OF_WORD).join(", ");
}

function conflictError(method: string, first: unknown, second: unknown): TypeError {
  return new TypeError(
    `${method}: ${describe(first)} conflicts with ${describe(second)}.\nThe options are ${listOptionWords()}.`,
  );
}

function unknownOptionError(method: string, option: unknown, hint?: UnknownOptionHint): TypeError {
  const advice = hint?.(option) ?? "";
  return new TypeError(
    `${method}: ${describe(option)} is not a comparison option (${listOptionWords()}).${advice}`,
  );
}

/** Groups the options of a comparison by kind. Throws on an unknown option, and on options that conflict. */
function readOptions(method: string, comparison: unknown, hint?: UnknownOptionHint): GivenOptions {
  const given: Record<OptionKind, unknown> = {
    direction: undefined,
    mode: undefined,
    nocase: undefined,
    nullsFirst: undefined,
    extractor: undefined,
  };
  if (comparison === undefined) return given as GivenOptions;

  for (const option of isArray(comparison) ? comparison : [comparison]) {
    const kind = optionKindOf(option);
    if (kind === undefined) throw unknownOptionError(method, option, hint);
    if (given[kind] !== undefined && given[kind] !== option) throw conflictError(method, given[kind], option);
    given[kind] = option;
  }
  const comparesNoText = given.mode === "num" || given.mode === "time";
  if (comparesNoText && given.nocase) throw conflictError(method, given.mode, "nocase");
  refuseComparator(method, given.extractor);
  return given as GivenOptions;
}

/**
 * Returns a function that gives the joined captures of `pattern` in a value, or the whole match if the
 * pattern has no groups. For a value that does not match it gives `null`, which sorts as missing.
 */
function toCaptureExtractor(pattern: RegExp): Callback {
  const match = toMatcher(pattern);
  return (value) => {
    const text = isMissing(value) ? undefined : textOf(value);
    const found = text === undefined ? null : match(text);
    if (found === null) return null;
    return found.length > 1 ? found.slice(1).join("") : found[0];
  };
}

function toExtractor({ extractor }: GivenOptions): Callback | undefined {
  return extractor === undefined || isFunction(extractor) ? extractor : toCaptureExtractor(extractor);
}

/** Returns the function that makes a value's sort key. `foldsCase` makes it fold the case of strings. */
function toSortKeyMaker(method: string, mode: GivenOptions["mode"], foldsCase: boolean): Ordering["keyOf"] {
  const isByType = mode === undefined;
  const keepsNumbers = isByType || mode === "num";
  // One closure serves every mode, so that the engine can inline it into the loop that reads the keys.
  // Numbers and strings are the commonest values, and are returned without a further call where they are
  // their own key.
  return (value, index) => {
    if (typeof value === "number" && keepsNumbers && !Number.isNaN(value)) return value;
    if (isByType) {
      return typeof value === "string" && !foldsCase ? value : keyByType(method, value, foldsCase, index);
    }
    if (mode === "num") return keyAsNumber(method, value, index);
    if (mode === "time") return keyAsTime(method, value, index);
    const text = keyAsText(method, value, index);
    if (text === undefined) return undefined;
    const folded = foldsCase ? foldCase(text) : text;
    return mode === "nat" ? naturalKey(folded) : folded;
  };
}

// Collators are slow to create, so both of these are caches.
let defaultCollator: Intl.Collator | undefined;
const caseInsensitiveCollators = new WeakMap<Intl.Collator, Intl.Collator>();

/** Returns a collator like the given one that ignores case. */
function ignoringCase(collator: Intl.Collator): Intl.Collator {
  const cached = caseInsensitiveCollators.get(collator);
  if (cached) return cached;

  const { locale, sensitivity, ...otherOptions } = collator.resolvedOptions();
  const heedsAccents = sensitivity === "variant" || sensitivity === "accent";
  const options = { ...otherOptions, sensitivity: heedsAccents ? "accent" : "base" } as Intl.CollatorOptions;
  const created = new Intl.Collator(locale, options);
  caseInsensitiveCollators.set(collator, created);
  return created;
}

/** Returns the collator that the options ask for, or `undefined` if they ask for none. */
function collatorOf({ mode, nocase }: GivenOptions): Intl.Collator | undefined {
  let collator: Intl.Collator;
  if (mode === "locale") {
    defaultCollator ??= new Intl.Collator();
    collator = defaultCollator;
  } else if (typeof mode === "object") {
    collator = mode;
  } else {
    return undefined;
  }
  return nocase ? ignoringCase(collator) : collator;
}

/**
 * Returns the ordering for a comparison.
 *
 * @param comparison - One option, an array of options, or `undefined` to order by type.
 * @param hint - Adds advice to the error for an unknown option.
 * @throws TypeError if an option is unknown, or two options conflict.
 */
export function toOrdering(method: string, comparison: unknown, hint?: UnknownOptionHint): Ordering {
  const given = readOptions(method, comparison, hint);
  const collator = collatorOf(given);
  // A collator must judge case itself, because the rules depend on the locale: in Turkish, `I` goes with `ı`.
  const foldsCase = given.nocase !== undefined && collator === undefined;
  return {
    direction: given.direction === "desc" ? -1 : 1,
    missing: given.nullsFirst ? -1 : 1,
    collate: collator?.compare,
    extract: toExtractor(given),
    keyOf: toSortKeyMaker(method, given.mode, foldsCase),
    given,
  };
}
