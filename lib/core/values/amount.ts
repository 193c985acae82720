// Exact amounts: numbers in text, with every digit kept. All of it takes time in proportion to the text.

/** `sign × 0.digits × 10 ** exponent`. The digits neither start nor end in a zero, so each amount has one form. */
export class Amount {
  /** The nearest number, which settles every comparison but a close one. */
  declare readonly near: number;
  declare readonly sign: number;
  declare readonly digits: string;
  declare readonly exponent: number;

  constructor(near: number, sign: number, digits: string, exponent: number) {
    this.near = near;
    this.sign = sign;
    this.digits = digits;
    this.exponent = exponent;
  }
}

/** A number counts as the decimal that it prints as. An `Amount` is one that no number prints as. */
export type Exact = number | Amount;

const DECIMAL = /^\s*([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?\s*$/i;

/** The digits of text that is known to be numeric. */
export function toAmount(text: string): Amount {
  const [, sign, whole, fraction = "", power = 0] = DECIMAL.exec(text) as RegExpExecArray;
  const digits = whole + fraction;
  const start = digits.search(/[1-9]/);
  if (start < 0) return new Amount(0, 0, "", 0);
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  const exponent = Number(power) + whole.length - start;
  return new Amount(Number(text), sign === "-" ? -1 : 1, digits.slice(start, end), exponent);
}

/** The amount in numeric text; `undefined` for other text. */
export function parseExact(text: string): Exact | undefined {
  if (!DECIMAL.test(text)) return undefined;
  const near = Number(text);
  const size = Math.abs(near);
  // Up to fifteen digits come back from a number as they went in.
  if (text.length < 16 && size > 1e-300 && size < 1e300) return near;
  const amount = toAmount(text);
  return compareExact(amount, near) === 0 ? near : amount;
}

export function exactOfBigint(value: bigint): Exact {
  const near = Number(value);
  return Number.isSafeInteger(near) ? near : (parseExact(String(value)) as Exact);
}

export function nearestNumber(value: Exact): number {
  return typeof value === "number" ? value : value.near;
}

/** What `<` and `>` say: -1, 0 or 1. */
export function comparePrimitives<T>(a: T, b: T): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

function amountOf(value: Exact): Amount {
  if (typeof value !== "number") return value;
  return isFinite(value) ? toAmount(String(value)) : new Amount(value, Math.sign(value), "9", Infinity);
}

export function compareExact(a: Exact, b: Exact): number {
  const roughly = comparePrimitives(nearestNumber(a), nearestNumber(b));
  if (roughly !== 0 || a === b) return roughly;
  const [x, y] = [amountOf(a), amountOf(b)];
  const bySize = comparePrimitives(x.exponent, y.exponent) || comparePrimitives(x.digits, y.digits);
  return comparePrimitives(x.sign, y.sign) || (bySize && bySize * x.sign);
}
