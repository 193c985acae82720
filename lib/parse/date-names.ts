// The English names of the months and of the days of the week.

const MONTHS = [
  ["january", "jan"],
  ["february", "feb"],
  ["march", "mar"],
  ["april", "apr"],
  ["may"],
  ["june", "jun"],
  ["july", "jul"],
  ["august", "aug"],
  ["september", "sept", "sep"],
  ["october", "oct"],
  ["november", "nov"],
  ["december", "dec"],
];

const WEEKDAYS = [
  ["sunday", "sun"],
  ["monday", "mon"],
  ["tuesday", "tues", "tue"],
  ["wednesday", "wed"],
  ["thursday", "thurs", "thur", "thu"],
  ["friday", "fri"],
  ["saturday", "sat"],
];

/** Matches any one of the names, but not the start of a longer word such as "marzo". */
function patternFor(names: readonly string[][]): RegExp {
  return new RegExp(`(?:${names.flat().join("|")})(?![a-z])`, "i");
}

function positionOf(name: string, names: readonly string[][]): number {
  const lowerCase = name.toLowerCase();
  return names.findIndex((spellings) => spellings.includes(lowerCase));
}

/** Matches the full or short name of a month. */
export const MONTH_NAME = patternFor(MONTHS);

/** Matches the full or short name of a day of the week. */
export const WEEKDAY_NAME = patternFor(WEEKDAYS);

/** Returns the number of a month that {@link MONTH_NAME} matched. January is 1. */
export function monthNumberOf(name: string): number {
  return positionOf(name, MONTHS) + 1;
}

/** Returns the number of a day that {@link WEEKDAY_NAME} matched. Sunday is 0, as for a `Date`. */
export function weekdayNumberOf(name: string): number {
  return positionOf(name, WEEKDAYS);
}
