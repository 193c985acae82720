// Exact decimal amounts: parsing numeric text without losing a digit, and comparing the results. Digits stay in strings
// and are never expanded, so the time taken is linear in the length of the text, even for "1e999999999".

/**
 * A decimal of any length, whose value is `sign × 0.digits × 10 ** exponent`.
 * For example, -12.50 has the sign -1, the digits "125" and the exponent 2. Equal amounts have equal fields.
 */
export class Amount {
  // With `declare`, the compiler emits no field definitions, so the constructor writes each field only once.
  /** The nearest JavaScript number. It decides every comparison except between very close amounts. */
  declare readonly near: number;
  /** -1, 0 or 1. */
  declare readonly sign: number;
  /** The significant digits, with no leading or trailing zeros. Zero has none. */
  declare readonly digits: string;
  declare readonly exponent: number;

  constructor(near: number, sign: number, digits: string, exponent: number) {
    this.near = near;
    this.sign = sign;
    this.digits = digits;
    this.exponent = exponent;
  }
}

/**
 * An exact amount. A number counts as the decimal that it prints as, so `0.1` means exactly one tenth.
 * An `Amount` is used only when no number prints as that amount, so the two forms are never equal.
 */
export type Exact = number | Amount;

/** Captures the sign, the whole part, the fraction and the exponent. The lookahead demands at least one digit. */
const NUMERIC_TEXT = /^\s*([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?\s*$/i;

/** A decimal of up to this many digits is unchanged by conversion to a number and back. */
const SAFE_DIGITS = 15;

/** `SAFE_DIGITS` holds between these magnitudes, which are well clear of underflow and overflow. */
const MIN_SAFE_MAGNITUDE = 1e-300;
const MAX_SAFE_MAGNITUDE = 1e300;

/** Splits text into the fields of an `Amount`. The caller must already know that the text is numeric. */
export function toAmount(text: string): Amount {
  const [, sign, whole, fraction = "", power = 0] = NUMERIC_TEXT.exec(text) as RegExpExecArray;
  const digits = whole + fraction;
  const start = digits.search(/[1-9]/);
  if (start < 0) return new Amount(0, 0, "", 0);
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  const exponent = Number(power) + whole.length - start;
  return new Amount(Number(text), sign === "-" ? -1 : 1, digits.slice(start, end), exponent);
}

/** Returns the exact amount that numeric text spells, or `undefined` if the text is not numeric. */
export function parseExact(text: string): Exact | undefined {
  if (!NUMERIC_TEXT.test(text)) return undefined;
  const near = Number(text);
  const magnitude = Math.abs(near);
  if (text.length <= SAFE_DIGITS && magnitude > MIN_SAFE_MAGNITUDE && magnitude < MAX_SAFE_MAGNITUDE) {
    return near;
  }
  const amount = toAmount(text);
  return compareExact(amount, near) === 0 ? near : amount;
}

/**
 * Converts a decimal object, or its text, to an exact amount. `"Infinity"` and `"-Infinity"` give those numbers.
 * Any other text that is not numeric gives `NaN`, which counts as a missing value.
 */
export function parseDecimal(decimal: unknown): Exact {
  const text = String(decimal);
  return parseExact(text) ?? Number(text);
}

/** Returns the exact amount of a bigint. */
export function exactOfBigint(value: bigint): Exact {
  const near = Number(value);
  return Number.isSafeInteger(near) ? near : (parseExact(String(value)) as Exact);
}

/** Rounds an exact amount to the nearest JavaScript number. */
export function nearestNumber(value: Exact): number {
  return typeof value === "number" ? value : value.near;
}

/**
 * How many decimal places numeric text has once it is written without an exponent. Zeros at the end count, so
 * `"1.10"` has two places, `"1.50e1"` has one, and `"1e3"` has none.
 */
export function decimalPlacesIn(text: string): number {
  const [, , , fraction = "", power = 0] = NUMERIC_TEXT.exec(text) as RegExpExecArray;
  return Math.max(fraction.length - Number(power), 0);
}

/** How many decimal places it takes to write a finite amount without an exponent. */
export function decimalPlacesOf(value: Exact): number {
  const { digits, exponent } = asAmount(value);
  return Math.max(digits.length - exponent, 0);
}

/** A comparator that uses `<` and `>`. It returns -1, 0 or 1. */
export function comparePrimitives<T>(a: T, b: T): number {
  if (a < b) return -1;
  return a > b ? 1 : 0;
}

/** Gives a number the form of an `Amount`. An infinity gets an infinite exponent, which outranks all others. */
function asAmount(value: Exact): Amount {
  if (typeof value !== "number") return value;
  if (Number.isFinite(value)) return toAmount(String(value));
  return new Amount(value, Math.sign(value), "9", Infinity);
}

function compareAmounts(a: Amount, b: Amount): number {
  if (a.sign !== b.sign) return comparePrimitives(a.sign, b.sign);
  // The digits follow a decimal point, so their order as strings is also their order as fractions.
  const byMagnitude = comparePrimitives(a.exponent, b.exponent) || comparePrimitives(a.digits, b.digits);
  return byMagnitude === 0 ? 0 : byMagnitude * a.sign;
}

/** A comparator for exact amounts. It returns -1, 0 or 1. Neither amount may be `NaN`. */
export function compareExact(a: Exact, b: Exact): number {
  const byNearestNumber = comparePrimitives(nearestNumber(a), nearestNumber(b));
  if (byNearestNumber !== 0 || a === b) return byNearestNumber;
  return compareAmounts(asAmount(a), asAmount(b));
}
