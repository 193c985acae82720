import { type Exact, nearOf } from "../values/amount.js";
import type { Mergeable } from "./aggregate.js";
import { ExactSum, PLACES } from "./exact-sum.js";
import { refuseMix, toSummand } from "./summand.js";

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

  #addNumber(number: number): void {
    const rough = this.#rough;
    const next = rough + number;
    this.#lost += Math.abs(rough) >= Math.abs(number) ? rough - next + number : number - next + rough;
    this.#rough = next;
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
    if (isInfinite) this.#addNumber(nearOf(amount));
    else (this.#decimals ??= new ExactSum()).add(amount);
  }

  merge(later: Total): void {
    this.#count += later.#count;
    this.#addNumber(later.#rough);
    this.#lost += later.#lost;
    if (later.#bigints !== undefined) this.#bigints = (this.#bigints ?? 0n) + later.#bigints;
    if (later.#decimals) (this.#decimals ??= new ExactSum()).merge(later.#decimals);
  }

  #sum(): number {
    const rough = this.#rough;
    const exact = this.#decimals?.result() ?? 0;
    const sum = rough + exact;
    if (!isFinite(sum)) return sum;
    return (
      sum + (this.#lost + (Math.abs(rough) >= Math.abs(exact) ? rough - sum + exact : exact - sum + rough))
    );
  }

  result(): number | bigint | undefined {
    const sum = this.#bigints ?? this.#sum();
    if (!this.#isAverage) return sum;
    return this.#count === 0 ? undefined : Number(sum) / this.#count;
  }
}
