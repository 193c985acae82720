// Why a cell is not a number, and what the user can do about it. A hint states the condition under which it is
// right, because an option that reads this cell can change the value of another.
import { type DecimalMark, otherMark } from "./digit-groups.js";
import { Refusal } from "./refusal.js";

const ANY_NUMERAL = /\p{N}/u;

/** For text that is a number under neither decimal mark. */
export function notANumber(text: string): Refusal {
  const hint = ANY_NUMERAL.test(text)
    ? "To read a unit or another way of writing numbers, give the field a function in place of its kind."
    : 'If this text means that there is no value, list it in the option "missing".';
  return new Refusal("a number", hint);
}

/** For text such as "1,234", if the option `decimalMark` was left out. */
export function ambiguousComma(): Refusal {
  return new Refusal(
    "a number whose comma can have only one meaning",
    'If commas group thousands, set decimalMark: ".". If they mark decimals, set decimalMark: ",", ' +
      'under which "1.234" means 1234. The option holds for every cell, so first check that all cells use the same mark.',
  );
}

/** For text that is not a number under `mark`, but is one under the other mark. */
export function wrongMark(mark: DecimalMark): Refusal {
  const other = otherMark(mark);
  return new Refusal(
    `a number with the decimal mark "${mark}"`,
    `If all cells use the decimal mark "${other}", set decimalMark: "${other}". The option holds for every cell, ` +
      `and makes "1${mark}234" mean 1234. So if the cells mix the two marks, correct the cells instead.`,
  );
}

/** For an amount that a JavaScript number would change. */
export function beyondNumber(expected: string): Refusal {
  return new Refusal(expected, 'The kind "decimal" keeps every digit. For an id, use the kind "text".');
}
