import { type Getter, toGetter } from "../arguments/accessor.js";
import { type Ordering, refuseComparator, toOrdering } from "../arguments/comparison.js";
import { mismatch } from "../basics/errors.js";
import { isBlank, isDate, isMissing } from "../basics/kinds.js";
import { numberIn, primitiveOf } from "../values/numbers.js";
import { ASCENDING, compareKeys, type SortKey } from "../values/order.js";

export const LOWEST = -1;
export const HIGHEST = 1;
export type End = typeof LOWEST | typeof HIGHEST;

/** A running minimum or maximum, for arrays and queries alike. */
export class Extreme<T> {
  /** The first item with the best value so far. */
  item: T | undefined;
  /** That value, as the accessor read it. */
  value: unknown;
  #best: SortKey;
  #kind: string | undefined;
  readonly #method: string;
  readonly #end: End;
  readonly #get: Getter;
  readonly #ordering: Ordering | undefined;

  constructor(method: string, end: End, accessor: unknown, comparison?: unknown) {
    this.#method = method;
    this.#end = end;
    refuseComparator(method, accessor);
    this.#get = toGetter(method, accessor);
    this.#ordering = comparison === undefined ? undefined : toOrdering(method, comparison);
  }

  offer(item: T, at: number): void {
    const ordering = this.#ordering;
    const best = this.#best;
    const extract = ordering?.extract;
    const value = this.#get(item, at);
    const extracted = extract ? extract(value) : value;
    if (isBlank(extracted)) return;
    const key = ordering ? ordering.keyOf(extracted, at) : this.#keyOfOneKind(value, at);
    if (key === undefined) return;
    if (best === undefined || compareKeys(key, best, ordering ?? ASCENDING) * this.#end > 0) {
      this.#best = key;
      this.item = item;
      this.value = value;
    }
  }

  /** With no comparison to say how kinds rank, an answer over mixed kinds would be a guess. */
  #keyOfOneKind(value: unknown, at: number): SortKey {
    const key = isDate(value) ? value : (numberIn(value) ?? primitiveOf(value));
    if (isMissing(key)) return undefined;
    const kind = kindOf(key);
    if (kind === undefined || kind !== (this.#kind ??= kind)) {
      throw mismatch(this.#method, this.#kind ?? "a number, Date or string", value, {
        at,
        hint: `Give a comparison, as in ${this.#method.slice(0, 3)}By(accessor, "str").`,
      });
    }
    return typeof key === "boolean" ? Number(key) : (key as SortKey);
  }
}

function kindOf(key: unknown): string | undefined {
  if (typeof key === "number" || typeof key === "bigint") return "a number or numeric text";
  if (typeof key === "string") return "non-numeric text";
  if (typeof key === "boolean") return "a boolean";
  return isDate(key) ? "a Date" : undefined;
}
