// Reads the options of `parseFields`.
import { checkOptions } from "../core/arguments/options.js";
import { describe, mismatch } from "../core/basics/errors.js";
import { toZone } from "../core/calendar/zone.js";
import type { DateSettings } from "./dates.js";
import { toMissingTest } from "./missing-words.js";
import type { DecimalMark } from "./numbers.js";

/** The options of `parseFields`, once they are checked. */
export interface Settings {
  readonly decimalMark: DecimalMark | undefined;
  readonly dates: DateSettings;
  /** Whether trimmed text is one of the words in the option `missing`. */
  readonly isListedAsMissing: (text: string) => boolean;
  readonly allowsAbsent: boolean;
}

const OPTIONS = ["decimalMark", "dateOrder", "timeZone", "missing", "allowAbsent"] as const;

/**
 * Returns the value of an option if it is one of the choices or was left out, and throws a `TypeError` otherwise.
 *
 * @param subject - What the value is for, as the error shows it.
 */
export function checkChoice<const Choice>(
  subject: string,
  value: unknown,
  choices: readonly Choice[],
): Choice | undefined {
  if (value === undefined || choices.includes(value as Choice)) return value as Choice | undefined;
  throw mismatch("parseFields", `${choices.map(describe).join(" or ")} for ${subject}`, value);
}

/**
 * Checks the options that the user gave.
 *
 * @throws TypeError for an unknown option or a bad value, and RangeError for an unknown time zone.
 */
export function toSettings(given: unknown): Settings {
  const options = checkOptions("parseFields", given, OPTIONS);
  return {
    decimalMark: checkChoice('the option "decimalMark"', options.decimalMark, [".", ","]),
    dates: {
      order: checkChoice('the option "dateOrder"', options.dateOrder, ["dmy", "mdy"]),
      zone: toZone("parseFields", options.timeZone),
    },
    isListedAsMissing: toMissingTest(options.missing),
    allowsAbsent: checkChoice('the option "allowAbsent"', options.allowAbsent, [true, false]) ?? false,
  };
}
