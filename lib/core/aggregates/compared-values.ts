// How the values of a minimum, a maximum or a rank are compared.
import type { Ordering } from "../arguments/comparison.js";
import { mismatch } from "../basics/errors.js";
import { isBlank, isObject } from "../basics/kinds.js";
import { parseExact } from "../values/amount.js";
import { isBytes, meaningOf, primitiveOf } from "../values/meaning.js";
import { ColumnKinds, keyByType, type SortKey } from "../values/order.js";
import { INSTANT, Time } from "../values/time.js";

// A kind of value is named as an error message shows it.
const NUMBERS = "a number or numeric text";
const TEXT = "non-numeric text";
const BOOLEANS = "a boolean";
/** The values of Day.js, Moment and Luxon go with numbers or with instants, whichever they meet first. */
const NUMBER_OR_INSTANT = "a number or an instant";

/** Shows how the caller would be given a comparison option, for the hint of an error: `order: "str"`. */
export type ShowOption = (option: string) => string;

/**
 * Makes the sort keys of values that are compared with each other.
 *
 * With no comparison, the values must all be of one kind, and numeric text counts as a number.
 * A sort puts different kinds in a fixed order, but a maximum that was chosen by that order would be a guess.
 */
export class ComparedValues {
  readonly #method: string;
  readonly #ordering: Ordering | undefined;
  readonly #showOption: ShowOption;
  /** With no comparison: the kind of the values so far. */
  #kind: string | undefined;
  /** With a comparison: what a sort would know about the keys so far. */
  #column: ColumnKinds | undefined;

  constructor(method: string, ordering: Ordering | undefined, showOption: ShowOption) {
    this.#method = method;
    this.#ordering = ordering;
    this.#showOption = showOption;
  }

  /** Whether there is no comparison and the values so far are numbers, so that `<` can compare a further number. */
  holdsNumbers(): boolean {
    return this.#kind === NUMBERS;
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
    const key = ordering.keyOf(extracted, at);
    this.#column ??= new ColumnKinds();
    this.#column.admit(this.#method, key, extracted, at);
    return key;
  }

  #keyByKind(value: unknown, at: number): SortKey {
    const plain = isObject(value) && meaningOf(value) === undefined ? primitiveOf(value) : value;
    if (!hasOrder(plain)) throw this.#refusal(value, at);

    const amount = typeof plain === "string" ? parseExact(plain) : undefined;
    const key = amount ?? keyByType(this.#method, plain, MATCH_CASE);
    if (key === undefined) return undefined;

    const kind = commonKind(this.#kind, kindOf(plain, key));
    if (kind === undefined) throw this.#refusal(value, at);
    this.#kind = kind;
    return key;
  }

  #refusal(value: unknown, at: number): TypeError {
    return mismatch(this.#method, this.#kind ?? "a number, Date or string", value, {
      at,
      hint: `Give a comparison, as in ${this.#showOption("str")}.`,
    });
  }
}

const MATCH_CASE = false;

/** Whether a value can be compared without a comparison that says how. */
function hasOrder(value: unknown): boolean {
  if (isObject(value)) return meaningOf(value) !== undefined && !isBytes(value);
  return typeof value !== "symbol" && typeof value !== "function";
}

function kindOf(value: unknown, key: SortKey): string {
  if (typeof value === "boolean") return BOOLEANS;
  if (typeof key === "string") return TEXT;
  if (!(key instanceof Time)) return NUMBERS;
  if (key.isNumeric) return NUMBER_OR_INSTANT;
  return key.scale === INSTANT ? INSTANT : `a ${key.scale}`;
}

/** The kind of all the values, once one of the kind `next` has joined them. It is `undefined` if they do not mix. */
function commonKind(soFar: string | undefined, next: string): string | undefined {
  if (soFar === undefined || soFar === next) return next;
  if (soFar === NUMBER_OR_INSTANT && (next === NUMBERS || next === INSTANT)) return next;
  if (next === NUMBER_OR_INSTANT && (soFar === NUMBERS || soFar === INSTANT)) return soFar;
  return undefined;
}
