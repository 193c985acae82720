// Subtracting one summand from another. A standard deviation and a correlation measure their values in this way.
import { Amount, type Exact } from "../values/amount.js";
import { fitsExactSum } from "./exact-sum.js";
import { DecimalSum } from "./fast/decimal-sum.js";
import { type Summand, summandAsExact, summandAsNumber } from "./summand.js";

function negated(amount: Exact): Exact {
  if (typeof amount === "number") return -amount;
  return new Amount(-amount.near, -amount.sign, amount.digits, amount.exponent);
}

/** `a - b`. Bigints and decimals are subtracted before they are rounded, since rounding could make them equal. */
export function differenceOf(a: Summand, b: Summand): number {
  if (typeof a === "number" && typeof b === "number") return a - b;
  if (typeof a === "bigint" && typeof b === "bigint") return Number(a - b);

  const amounts = [summandAsExact(a), negated(summandAsExact(b))];
  if (!amounts.every(fitsExactSum)) return summandAsNumber(a) - summandAsNumber(b);
  const difference = new DecimalSum();
  for (const amount of amounts) difference.add(amount);
  return difference.toNumber();
}
