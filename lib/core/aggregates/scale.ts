// How the values of a minimum, a maximum or a rank compare.
import type { Ordering } from "../arguments/comparison.js";
import { mismatch } from "../basics/errors.js";
import { isBlank, isObject } from "../basics/kinds.js";
import { parseExact } from "../values/amount.js";
import { isBytes, meaningOf, primitiveOf } from "../values/meaning.js";
import { ColumnKinds, keyByType, type SortKey } from "../values/order.js";
import { INSTANT, Time } from "../values/time.js";

export const NUMBERS = "a number or numeric text";
/** Day.js and its like go with numbers or with instants, whichever comes. */
const EITHER = "a number or an instant";

/** Makes the keys of the values that are compared with each other. */
export class Scale {
  protected kind: string | undefined;
  #company: ColumnKinds | undefined;
  readonly #method: string;
  readonly #ordering: Ordering | undefined;

  constructor(method: string, ordering: Ordering | undefined) {
    this.#method = method;
    this.#ordering = ordering;
  }

  /** `undefined` for a missing value or blank text. */
  keyOf(value: unknown, at: number): SortKey {
    const ordering = this.#ordering;
    const extract = ordering?.extract;
    const extracted = extract ? extract(value) : value;
    if (isBlank(extracted)) return undefined;
    if (!ordering) return this.#keyOfOneKind(value, at);
    const key = ordering.keyOf(extracted, at);
    (this.#company ??= new ColumnKinds()).admit(this.#method, key, extracted, at);
    return key;
  }

  /** With no comparison to say how kinds rank, an answer over mixed kinds would be a guess. */
  #keyOfOneKind(value: unknown, at: number): SortKey {
    const plain = isObject(value) && meaningOf(value) === undefined ? primitiveOf(value) : value;
    const hasOrder = isObject(plain) ? meaningOf(plain) !== undefined && !isBytes(plain) : !isOpaque(plain);
    if (hasOrder) {
      const key =
        (typeof plain === "string" ? parseExact(plain) : undefined) ?? keyByType(this.#method, plain, false);
      if (key === undefined || this.#takes(typeof plain === "boolean" ? "a boolean" : kindOf(key)))
        return key;
    }
    throw mismatch(this.#method, this.kind ?? "a number, Date or string", value, {
      at,
      hint: /^m(?:in|ax)/.test(this.#method)
        ? `Give a comparison, as in ${this.#method.slice(0, 3)}By(accessor, "str").`
        : 'Give a comparison, as in order: "str".',
    });
  }

  #takes(kind: string): boolean {
    const goesWithEither = (other: string): boolean => other === NUMBERS || other === INSTANT;
    if (this.kind === undefined || (this.kind === EITHER && goesWithEither(kind))) this.kind = kind;
    return kind === this.kind || (kind === EITHER && goesWithEither(this.kind));
  }
}

function isOpaque(value: unknown): boolean {
  return typeof value === "symbol" || typeof value === "function";
}

function kindOf(key: SortKey): string {
  if (typeof key === "string") return "non-numeric text";
  if (!(key instanceof Time)) return NUMBERS;
  return key.isNumeric ? EITHER : key.scale === INSTANT ? INSTANT : `a ${key.scale}`;
}
