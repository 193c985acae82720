// How the values of a minimum, a maximum or a rank are compared.
import type { Ordering } from "../arguments/comparison.js";
import { describe, mismatch } from "../basics/errors.js";
import { isArray, isBlank, isObject, isPlainObject } from "../basics/kinds.js";
import { readTime } from "../calendar/read-time.js";
import { parseExact } from "../values/amount.js";
import { isEqualityOnly, meaningOf, primitiveOf } from "../values/meaning.js";
import { ColumnKinds, keyByType, type SortKey } from "../values/order.js";
import { INSTANT, Time } from "../values/time.js";

// The kinds of value, named as an error message shows them.
const NUMBERS = "a number or numeric text";
const TEXT = "non-numeric text";
const BOOLEANS = "a boolean";
const ARRAYS = "an array";
/** The values of Day.js, Moment and Luxon go with numbers or with instants, whichever they meet first. */
const NUMBER_OR_INSTANT = "a number or an instant";

const HINT_FOR_RECORD =
  "Give a comparison or an accessor that reads one of its fields. For several fields, use a function that returns an array.";

/** The `nocase` argument of `keyByType`. Without a comparison, upper and lower case differ. */
const MATCH_CASE = false;

/** Returns the code that a user would write to give an option, such as `order: "str"`. Error hints show it. */
export type ShowOption = (option: string) => string;

/** A value of some kind, and the index of its row. */
interface Sample {
  readonly kind: string;
  readonly value: unknown;
  readonly at: number;
}

/**
 * Makes the sort keys of values that are compared with each other.
 *
 * A "comparison" is what the user gives to say how values compare, such as `"nat"`. It arrives here as `ordering`.
 *
 * With no comparison, the values must all be of one kind. A sort puts different kinds in a fixed order, but a maximum
 * that was chosen by that order would be a guess. Numeric text counts as a number. Arrays compare member by member,
 * as they do in a sort.
 */
export class ComparedValues {
  readonly #method: string;
  readonly #ordering: Ordering | undefined;
  readonly #showOption: ShowOption;
  /** With no comparison: the first value of the kind that all must have. */
  #first: Sample | undefined;
  /** What a sort would know about the keys so far. It is needed for arrays, and wherever there is a comparison. */
  #column: ColumnKinds | undefined;

  constructor(method: string, ordering: Ordering | undefined, showOption: ShowOption) {
    this.#method = method;
    this.#ordering = ordering;
    this.#showOption = showOption;
  }

  /** Whether there is no comparison and the values so far are numbers, so that `<` can compare a further number. */
  holdsNumbers(): boolean {
    return this.#first?.kind === NUMBERS;
  }

  /**
   * Returns the sort key of a value, or `undefined` for a missing value or a blank string.
   *
   * @throws A `TypeError` if the value cannot be compared with the earlier ones.
   */
  keyOf(value: unknown, at: number): SortKey {
    const ordering = this.#ordering;
    if (!ordering) return isBlank(value) ? undefined : this.#keyByKind(value, at);

    const { extract } = ordering;
    const extracted = extract ? extract(value) : value;
    if (isBlank(extracted)) return undefined;
    return this.#admit(ordering.keyOf(extracted, at), extracted, at);
  }

  /** Returns the sort key of a value when there is no comparison, and checks that the value is of the right kind. */
  #keyByKind(value: unknown, at: number): SortKey {
    const plain = isObject(value) && meaningOf(value) === undefined ? primitiveOf(value) : value;
    if (!hasOrder(plain)) {
      const hint = isPlainObject(plain)
        ? HINT_FOR_RECORD
        : `Give a comparison, as in ${this.#showOption("str")}.`;
      throw mismatch(this.#method, this.#first?.kind ?? "a number, Date or string", value, { at, hint });
    }

    const amount = typeof plain === "string" ? parseExact(plain) : undefined;
    const key = amount ?? keyByType(this.#method, plain, MATCH_CASE, at);
    if (key === undefined) return undefined;
    const kind = kindOf(plain, key);
    if (kind !== this.#first?.kind) this.#meetKind({ kind, value, at });
    return kind === ARRAYS ? this.#admit(key, value, at) : key;
  }

  /** Checks that a sort could order this key together with the earlier keys, and returns the key. */
  #admit(key: SortKey, value: unknown, at: number): SortKey {
    this.#column ??= new ColumnKinds();
    this.#column.admit(this.#method, key, value, at);
    return key;
  }

  /**
   * Handles the first value, or a value whose kind is not that of the first. It throws unless the two kinds go
   * together. If they do, the narrower kind is the one that later values must have.
   */
  #meetKind(next: Sample): void {
    const first = this.#first;
    if (first === undefined || isCoveredBy(next.kind, first.kind)) this.#first = next;
    else if (!isCoveredBy(first.kind, next.kind)) throw this.#mixError(first, next);
  }

  /** Shows both values, since either may be the bad one. Text comes last, whichever was read first. */
  #mixError(first: Sample, next: Sample): TypeError {
    const [a, b] = first.kind === TEXT ? [next, first] : [first, next];
    const got = `${describe(a.value)} at index ${a.at} and ${describe(b.value)} at index ${b.at}`;
    return new TypeError(`${this.#method}: expected values of one kind, got ${got}.\n${this.#hintFor(a, b)}`);
  }

  #hintFor(a: Sample, b: Sample): string {
    if (isTimeBesideText(a.value, b.value) || isTimeBesideText(b.value, a.value)) {
      return `Give a comparison, as in ${this.#showOption("time")}. It reads text without an offset as UTC.`;
    }
    if (hasAmount(a.kind) && hasAmount(b.kind)) return `Give a comparison, as in ${this.#showOption("num")}.`;
    if (b.kind !== TEXT) return "Convert the values to one kind first.";
    const replace = `If ${describe(b.value)} stands for no value, you can also replace it with null.`;
    const convert = `Convert the text first, with parseFields. ${replace}`;
    if (a.kind !== NUMBERS) return convert;
    return `${convert}\nOnly if the numbers are codes, and not amounts, use ${this.#showOption("str")}.`;
  }
}

/** Whether a value can be compared without a comparison that says how. */
function hasOrder(value: unknown): boolean {
  if (!isObject(value)) return typeof value !== "symbol" && typeof value !== "function";
  const meaning = meaningOf(value);
  return meaning === undefined ? isArray(value) : !isEqualityOnly(meaning);
}

function kindOf(value: unknown, key: SortKey): string {
  if (typeof value === "boolean") return BOOLEANS;
  if (typeof key === "string") return TEXT;
  if (isArray(key)) return ARRAYS;
  if (!(key instanceof Time)) return NUMBERS;
  if (key.isNumeric) return NUMBER_OR_INSTANT;
  return key.scale === INSTANT ? INSTANT : `a ${key.scale}`;
}

/** Whether `wide` is the kind of Day.js values, and `narrow` is one of the two kinds that they go with. */
function isCoveredBy(narrow: string, wide: string): boolean {
  return wide === NUMBER_OR_INSTANT && (narrow === NUMBERS || narrow === INSTANT);
}

/** Whether the first value is an object and the second is text, and the comparison `"time"` can read both. */
function isTimeBesideText(time: unknown, text: unknown): boolean {
  if (!isObject(time) || typeof text !== "string") return false;
  return readTime(time) !== undefined && readTime(text) !== undefined;
}

/** Whether the comparison `"num"` can read values of this kind. */
function hasAmount(kind: string): boolean {
  return [NUMBERS, BOOLEANS, INSTANT, NUMBER_OR_INSTANT].includes(kind);
}
