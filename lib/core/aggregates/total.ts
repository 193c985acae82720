import { itself } from "../arguments/accessor.js";
import type { Getter } from "../arguments/path.js";
import type { Callback } from "../basics/kinds.js";
import { type Exact, nearestNumber } from "../values/amount.js";
import type { Mergeable } from "./aggregate.js";
import { ExactSum, PLACES } from "./exact-sum.js";
import { addIntegers } from "./fast/integers.js";
import { refuseMix, toSummand } from "./summand.js";

/** What rounding takes from `a + b`. */
export function lostIn(a: number, b: number): number {
  const sum = a + b;
  return Math.abs(a) >= Math.abs(b) ? a - sum + b : b - sum + a;
}

/** A sum, or an average. */
export class Total implements Mergeable {
  #count = 0;
  #rough = 0;
  /** What rounding has taken from `rough` (Neumaier's compensated sum). */
  #lost = 0;
  #bigints: bigint | undefined;
  #decimals: ExactSum | undefined;
  readonly #method: string;
  readonly #isAverage: boolean;

  constructor(method: string, gives: "sum" | "average") {
    this.#method = method;
    this.#isAverage = gives === "average";
  }

  add(value: unknown, at: number): void {
    if (typeof value === "number" && this.#bigints === undefined) {
      if (value !== value) return;
      this.#addNumber(value);
      this.#count++;
    } else this.#addOther(value, at);
  }

  /** `add` for the value of each item, with the sum in variables, which is twice as fast. `get` is the getter of `accessor`. */
  addAll(items: readonly unknown[], start: number, get: Getter, accessor: unknown): void {
    const [isBare, isDirect] = [accessor === itself, typeof accessor === "function"];
    const first = start === 0 ? addIntegers(this, items, get, accessor) : 0;
    for (let index = first, { length } = items; index < length; index++) {
      // The plus tells the engine that they are numbers, which it then need not box.
      let rough = +this.#rough;
      let lost = +this.#lost;
      let value: unknown;
      const from = index;
      for (const takesNumbers = this.#bigints === undefined; index < length; index++) {
        const item = items[index];
        value = isBare ? item : isDirect ? (accessor as Callback)(item) : get(item, start + index);
        if (typeof value !== "number" || value !== value || !takesNumbers) break;
        lost += lostIn(rough, value);
        rough += value;
      }
      this.#rough = rough;
      this.#lost = lost;
      this.#count += index - from;
      if (index < length) this.add(value, start + index);
    }
  }

  #addNumber(number: number): void {
    this.#lost += lostIn(this.#rough, number);
    this.#rough += number;
  }

  #addOther(value: unknown, at: number): void {
    const hasBigints = this.#bigints !== undefined;
    if (hasBigints || typeof value !== "string" || !(this.#decimals ??= new ExactSum()).addShort(value)) {
      const summand = toSummand(this.#method, value, at);
      if (summand !== summand) return;
      if (this.#count > 0 && hasBigints !== (typeof summand === "bigint")) refuseMix(this.#method, value, at);
      if (typeof summand === "bigint") this.#bigints = (this.#bigints ?? 0n) + summand;
      else if (typeof summand === "number") this.#addNumber(summand);
      else this.#addExact(summand.exact);
    }
    this.#count++;
  }

  #addExact(amount: Exact): void {
    const isInfinite = typeof amount === "number" ? !isFinite(amount) : amount.exponent > PLACES;
    if (isInfinite) this.#addNumber(nearestNumber(amount));
    else (this.#decimals ??= new ExactSum()).add(amount);
  }

  /** Goes on from numbers that were added elsewhere in the same way. */
  resume(count: number, rough: number, lost: number): void {
    this.#count += count;
    this.#addNumber(rough);
    this.#lost += lost;
  }

  merge(later: Total): void {
    this.resume(later.#count, later.#rough, later.#lost);
    if (later.#bigints !== undefined) this.#bigints = (this.#bigints ?? 0n) + later.#bigints;
    if (later.#decimals) (this.#decimals ??= new ExactSum()).merge(later.#decimals);
  }

  #sum(): number {
    const rough = this.#rough;
    const exact = this.#decimals?.result() ?? 0;
    const sum = rough + exact;
    return isFinite(sum) ? sum + (this.#lost + lostIn(rough, exact)) : sum;
  }

  result(): number | bigint | undefined {
    const sum = this.#bigints ?? this.#sum();
    if (!this.#isAverage) return sum;
    return this.#count === 0 ? undefined : Number(sum) / this.#count;
  }
}

/** The state of a sum. */
export class SumState extends Total {
  constructor(method: string) {
    super(method, "sum");
  }
}

/** The state of an average. */
export class AverageState extends Total {
  constructor(method: string) {
    super(method, "average");
  }
}
