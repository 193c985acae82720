import { mismatch } from "../basics/errors.js";
import { isBlank, isDate, isMissing } from "../basics/kinds.js";
import { type Numeric, toNumber } from "../values/numbers.js";

/** A running sum and average, for arrays and queries alike. */
export class Total {
  #numbers = 0;
  #rough = 0;
  /** What rounding has taken from `rough` (Neumaier's compensated sum). */
  #lost = 0;
  #bigints = 0;
  #exact = 0n;

  readonly #method: string;

  constructor(method: string) {
    this.#method = method;
  }

  add(value: unknown, at: number): void {
    const number = typeof value === "number" ? value : this.#convert(value, at);
    if (number !== number) return;
    if (typeof number === "bigint") {
      this.#exact += number;
      this.#bigints++;
    } else {
      const rough = this.#rough;
      const next = rough + number;
      this.#lost += Math.abs(rough) >= Math.abs(number) ? rough - next + number : number - next + rough;
      this.#rough = next;
      this.#numbers++;
    }
    if (this.#bigints > 0 && this.#numbers > 0) {
      throw mismatch(this.#method, "all bigints or all numbers", value, { at });
    }
  }

  /** `NaN` for a value to skip. */
  #convert(value: unknown, at: number): Numeric {
    if (isMissing(value) || isBlank(value)) return NaN;
    const number = isDate(value) ? undefined : toNumber(value);
    if (number === undefined) throw mismatch(this.#method, "a number or numeric text", value, { at });
    return number;
  }

  sum(): Numeric {
    if (this.#bigints > 0) return this.#exact;
    return Number.isFinite(this.#rough) ? this.#rough + this.#lost : this.#rough;
  }

  average(): number | undefined {
    const count = this.#numbers + this.#bigints;
    return count === 0 ? undefined : Number(this.sum()) / count;
  }
}
