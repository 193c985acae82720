// Why a cell is not a date, and what the user can do about it. A hint states the condition under which it is right,
// because an option that reads this cell can change the day of another.
import { Refusal } from "./refusal.js";

const ANY_NUMERAL = /\p{N}/u;
const NUMERIC_TEXT = /^[-+]?\d+(?:[.,]\d+)?$/;
const CAPITALS = /^ [A-Z]{2,5}$/;

const USE_A_FUNCTION = "give the field a function in place of its kind";
const YEAR_FIRST_WARNING = "Neither order reads a date that starts with a year of two digits.";

/** For a number, or text that is just a number. */
export function numberForDate(): Refusal {
  return new Refusal(
    "a date, and not a number",
    "A number might be a year, seconds, milliseconds or a spreadsheet's serial number. " +
      `To convert it yourself, ${USE_A_FUNCTION}.`,
  );
}

/** For text that does not start with a day in any known form. */
export function notADate(text: string): Refusal {
  if (NUMERIC_TEXT.test(text)) return numberForDate();
  if (!ANY_NUMERAL.test(text)) {
    return new Refusal(
      "a date",
      'If this text means that there is no value, list it in the option "missing".',
    );
  }
  return new Refusal(
    'a date with a year, a month and a day, such as "2026-03-05" or "5 Mar 2026"',
    `To read another way of writing dates, ${USE_A_FUNCTION}.`,
  );
}

/** For text such as "5/3/2026", if the option `dateOrder` was left out. */
export function needsOrder(): Refusal {
  return new Refusal(
    "a date that starts with a year of four digits, or has the name of a month",
    'If all cells are day, month, year, set dateOrder: "dmy". If all are month, day, year, set dateOrder: "mdy". ' +
      `The option holds for every cell. ${YEAR_FIRST_WARNING}`,
  );
}

/** For a day such as "2026-02-30", which the option `dateOrder` has no say in. */
export function noSuchDay(): Refusal {
  return new Refusal("a day that exists");
}

/**
 * For a day that does not exist under the option `dateOrder`.
 *
 * @param orderThatFits - The other order, if the day exists under it.
 */
export function noSuchDayInOrder(order: string, orderThatFits: string | undefined): Refusal {
  const hint =
    orderThatFits === undefined
      ? "The option holds for every cell, and the other order does not fit this cell either."
      : `The option holds for every cell, so set dateOrder: "${orderThatFits}" only if all cells are in that order. ` +
        `If the cells mix the two orders, correct the cells instead. ${YEAR_FIRST_WARNING}`;
  return new Refusal(`a day that exists under dateOrder: "${order}"`, hint);
}

/** For text such as "Fri, 5 Mar 2026", which was a Thursday. `label` is the day that was read. */
export function wrongWeekday(label: string): Refusal {
  return new Refusal(`a weekday that agrees with the date ${label}`);
}

/** For the end of an instant, if it is neither a time nor an offset. */
export function notATimeOrOffset(rest: string): Refusal {
  const hint = CAPITALS.test(rest)
    ? 'If the letters name a time zone, write the offset in their place, since "CST" can mean several zones. ' +
      'The option "timeZone" applies only to cells that name no zone.'
    : `To read another way of writing times, ${USE_A_FUNCTION}.`;
  return new Refusal(
    'a date, then perhaps a time such as "14:30", then perhaps Z, UTC, GMT or an offset',
    hint,
  );
}
