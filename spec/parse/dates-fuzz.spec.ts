// The readers of dates against an exact reference. For a long run, give the number of cases for each test:
//   FUZZ_RUNS=200000 npm run spec -- spec/parse/dates-fuzz.spec.ts
import { expect } from "chai";
import fc from "fast-check";
import { strictEqual } from "node:assert";
import type { DateOrder } from "../../lib/parse/dates.js";
import { dateOf, instantOf, REFUSED } from "../support/date-outcomes.js";
import { MONTHS, referenceDate, referenceInstant, WEEKDAYS } from "../support/date-reference.js";
import { SEED } from "../support/forms.js";

const RUNS = { ...SEED, numRuns: Number(process.env.FUZZ_RUNS ?? 2000) };

/** A zone that is always nine hours ahead of UTC. The changes of the clocks are tested in wall-time.spec.ts. */
const TIME_ZONE = "Etc/GMT-9";
const ZONE_MINUTES = 9 * 60;

/** In these layouts, Y is a full year, y a year that may be short, N a month's name and O a day with its suffix. */
const FREE_LAYOUTS = [
  ...["Y-M-D", "Y/M/D", "Y.M.D", "Y. M. D.", "YMD", "Y-N-D", "Y N O"],
  ...["O N y", "D. N. Y", "O of N, Y", "N O, y", "N. D Y", "D-N-y", "D/N/y", "DNy", "N-D-y"],
];
const ORDERED_LAYOUTS = ["1/2/y", "1.2.y", "1-2-y", "1. 2. Y", "1.2.Y."];

function dateBetween(first: string, last: string): fc.Arbitrary<Date> {
  return fc.date({ min: new Date(first), max: new Date(last), noInvalidDate: true });
}

/** A wall time and an offset, and the choices that decide how they are written. */
const recipe = fc.record({
  wallTime: fc.oneof(
    dateBetween("0000-01-01", "9999-12-31T23:59:59.999Z"),
    dateBetween("1968-01-01", "2070-01-01"),
  ),
  offset: fc.integer({ min: -14 * 4, max: 14 * 4 }).map((quarters) => quarters * 15),
  order: fc.constantFrom<DateOrder>(undefined, "dmy", "mdy"),
  layout: fc.constantFrom(...FREE_LAYOUTS, ...ORDERED_LAYOUTS),
  isPadded: fc.boolean(),
  isShort: fc.boolean(),
  hasWeekday: fc.boolean(),
  joint: fc.constantFrom(" ", ", ", " at ", "\u202f"),
  precision: fc.constantFrom(86_400_000, 60_000, 1000, 1),
  moreDigits: fc.constantFrom("", "0", "999", "500001"),
  clockStyle: fc.constantFrom("24", "24", "compact", " AM", "am", "\u202fa.m."),
  zoneStyle: fc.constantFrom(
    "none",
    "none",
    "Z",
    " UTC",
    "+hh:mm",
    " +hhmm",
    " GMT+h:mm",
    " GMT+hhmm (Local Time)",
  ),
  spelling: fc.constantFrom("plain", "plain", "upper", "lower", "wide"),
});

type Recipe = typeof recipe extends fc.Arbitrary<infer Value> ? Value : never;

function padded(number: number, length = 2): string {
  return String(number).padStart(length, "0");
}

function withSuffix(day: number): string {
  return `${day}${{ 1: "st", 2: "nd", 3: "rd", 21: "st", 22: "nd", 23: "rd", 31: "st" }[day] ?? "th"}`;
}

function writeDay({ wallTime, layout, order, isPadded, isShort, hasWeekday, clockStyle }: Recipe): string {
  const length = isPadded || layout === "YMD" ? 2 : 1;
  const year = wallTime.getUTCFullYear();
  const month = padded(wallTime.getUTCMonth() + 1, length);
  const day = padded(wallTime.getUTCDate(), length);
  const nameLength = isShort ? 3 : undefined;
  const hasShortYear = isShort && year >= 1969 && year <= 2068 && clockStyle !== "compact";
  const parts = {
    Y: padded(year, 4),
    y: hasShortYear ? padded(year % 100) : padded(year, 4),
    M: month,
    N: MONTHS[wallTime.getUTCMonth()].slice(0, nameLength),
    D: day,
    O: isPadded ? day : withSuffix(wallTime.getUTCDate()),
    1: order === "dmy" ? day : month,
    2: order === "dmy" ? month : day,
  };
  const weekday = hasWeekday ? `${WEEKDAYS[wallTime.getUTCDay()].slice(0, nameLength)}, ` : "";
  return weekday + layout.replace(/[YyMNDO12]/g, (letter) => parts[letter]);
}

function writeTime({ wallTime, precision, moreDigits, clockStyle, joint, isPadded }: Recipe): string {
  const length = { 60_000: 5, 1000: 8, 1: 12 }[precision];
  const clock = wallTime.toISOString().slice(11, 11 + length) + (precision === 1 ? moreDigits : "");
  if (clockStyle === "compact") return `T${clock.replaceAll(":", "")}`;
  if (clockStyle === "24") return joint + clock;
  const hour = wallTime.getUTCHours();
  const half = hour < 12 ? clockStyle : clockStyle.replace("A", "P").replace("a", "p");
  return joint + padded(hour % 12 || 12, isPadded ? 2 : 1) + clock.slice(2) + half;
}

/** Returns the text of the zone, and the offset in minutes that it stands for. */
function writeZone({ zoneStyle, offset, clockStyle }: Recipe): [string, number] {
  if (zoneStyle === "none") return ["", ZONE_MINUTES];
  if (zoneStyle === "Z" && /m/i.test(clockStyle.slice(-2))) return [" Z", 0];
  if (!zoneStyle.includes("+")) return [zoneStyle, 0];
  const hours = Math.floor(Math.abs(offset) / 60);
  const parts = {
    "+": offset < 0 ? "-" : "+",
    hh: padded(hours),
    h: hours,
    mm: padded(Math.abs(offset) % 60),
  };
  return [zoneStyle.replace(/\+|hh?|mm/g, (part) => parts[part]), offset];
}

function respell(text: string, spelling: string): string {
  if (spelling === "upper") return text.toUpperCase();
  if (spelling === "lower") return text.toLowerCase();
  if (spelling === "plain") return text;
  return text.replace(/[!-~]/g, (character) => String.fromCharCode(character.charCodeAt(0) + 0xfee0));
}

/** A cell, with the day and the instant that it was written from. */
const written = recipe.map((choices) => {
  const { wallTime, precision, layout, order, spelling } = choices;
  const hasTime = precision < 86_400_000;
  const [zone, offset] = hasTime ? writeZone(choices) : ["", ZONE_MINUTES];
  const cell = respell(writeDay(choices) + (hasTime ? writeTime(choices) : "") + zone, spelling);
  if (order === undefined && ORDERED_LAYOUTS.includes(layout))
    return { cell, order, date: REFUSED, instant: REFUSED };
  const milliseconds = Math.floor(wallTime.getTime() / precision) * precision - offset * 60_000;
  return {
    cell,
    order,
    date: wallTime.toISOString().slice(0, 10),
    instant: new Date(milliseconds).toISOString(),
  };
});

const piece = fc.constantFrom(
  ..."0123456789 -/.:,+TZ()[]\u2212\u2013\u00a0\u200e",
  ...["", "", "", "12", "31", "60", "2026", " PM", " am", "Mar", "May ", " GMT", "th", " at ", " Mon", " BC"],
);

/** A cell in which one or two places have been changed. */
const mutated = fc
  .tuple(written, fc.array(fc.tuple(fc.nat(999), fc.nat(2), piece), { minLength: 1, maxLength: 2 }))
  .map(([{ cell, order }, edits]) => {
    let text = cell;
    for (const [position, removed, inserted] of edits) {
      const index = position % (text.length + 1);
      text = text.slice(0, index) + inserted + text.slice(index + removed);
    }
    return { cell: text, order };
  });

const arbitrary = fc.record({
  cell: fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: piece, maxLength: 24, size: "max" })),
  order: fc.constantFrom<DateOrder>(undefined, "dmy", "mdy"),
});

/** Checks that each cell is refused or has the value of the reference, and returns how many instants were read. */
function countInstantsRead(cells: fc.Arbitrary<{ cell: string; order: DateOrder }>): number {
  let count = 0;
  const property = fc.property(cells, ({ cell, order }) => {
    const date = dateOf(cell.trim(), order, TIME_ZONE);
    const instant = instantOf(cell.trim(), order, TIME_ZONE);
    if (date !== REFUSED) strictEqual(date, referenceDate(cell, order));
    if (instant === REFUSED) return;
    strictEqual(instant, referenceInstant(cell, order, ZONE_MINUTES * 60));
    count++;
  });
  fc.assert(property, RUNS);
  return count;
}

describe("the readers of dates, on random cells", () => {
  it("give back a value that was written in any of the known ways", () => {
    const property = fc.property(written, ({ cell, order, date, instant }) => {
      strictEqual(dateOf(cell, order, TIME_ZONE), date);
      strictEqual(instantOf(cell, order, TIME_ZONE), instant);
    });
    fc.assert(property, RUNS);
  });

  it("refuse a damaged cell, or read what it now says", () => {
    expect(countInstantsRead(mutated)).to.be.within(RUNS.numRuns / 50, RUNS.numRuns / 2);
  });

  it("refuse arbitrary text, or read what it says", () => {
    expect(countInstantsRead(arbitrary)).to.be.below(RUNS.numRuns / 50);
  });
});
