// `Intl` judges the readers of dates: what it prints comes back as the same value, or is refused.
import { expect } from "chai";
import type { DateOrder } from "../../lib/parse/dates.js";
import { dateOf, instantOf, REFUSED } from "../support/date-outcomes.js";

const LOCALES = `
  en-US en-GB en-AU en-CA en-IN en-ZA de-DE de-CH fr-FR fr-CA es-ES es-MX it-IT pt-BR pt-PT nl-NL sv-SE da-DK nb-NO
  fi-FI pl-PL cs-CZ sl-SI hr-HR hu-HU ro-RO bg-BG ru-RU uk-UA lt-LT tr-TR el-GR sq-AL he-IL ar-EG ar-MA fa-IR hi-IN
  id-ID ms-MY vi-VN ja-JP ko-KR zh-CN zh-TW sw-KE th-TH-u-ca-gregory en-u-ca-buddhist en-u-ca-persian en-u-ca-japanese
`
  .trim()
  .split(/\s+/);

const STYLES = ["short", "medium", "long", "full"] as const;

/** Its offset has minutes, and has not changed in these years, so each time that is printed stands for one instant. */
const TIME_ZONE = "Asia/Kathmandu";
const OFFSET = "+05:45";

/** Each month once, with days and years that could be months, and times on both sides of noon and midnight. */
const WALL_TIMES = [
  "2026-01-31T00:05:09",
  "2024-02-29T12:00:00",
  "2026-03-05T14:30:15",
  "2012-04-11T09:03:26",
  "1999-05-01T23:59:59",
  "2005-06-26T11:59:00",
  "2011-07-12T12:30:45",
  "2068-08-08T01:02:03",
  "2026-09-10T20:00:00",
  "2001-10-02T00:00:00",
  "2026-11-13T06:07:08",
  "2030-12-25T18:45:30",
];

const FORMATS: Intl.DateTimeFormatOptions[] = [
  {},
  {
    year: "numeric",
    month: "numeric",
    day: "numeric",
    hour: "numeric",
    minute: "numeric",
    second: "numeric",
  },
  ...STYLES.flatMap((dateStyle) => [undefined, ...STYLES].map((timeStyle) => ({ dateStyle, timeStyle }))),
];

interface Tally {
  dates: number;
  instants: number;
}

function orderOf(partTypes: string[]): DateOrder {
  return partTypes.indexOf("day") < partTypes.indexOf("month") ? "dmy" : "mdy";
}

/** Returns the instant that is left when a format has dropped the seconds, or the whole time. */
function printedInstant(wallTime: string, partTypes: string[]): string {
  let printed = `${wallTime.slice(0, 10)}T00:00`;
  if (partTypes.includes("minute")) printed = wallTime.slice(0, 16);
  if (partTypes.includes("second")) printed = wallTime;
  return new Date(printed + OFFSET).toISOString();
}

/** Checks that no cell in a format is misread, and counts the cells that are read. */
function judge(locale: string, options: Intl.DateTimeFormatOptions): Tally {
  const format = new Intl.DateTimeFormat(locale, { ...options, timeZone: TIME_ZONE });
  const partTypes = format.formatToParts(0).map((part) => part.type);
  const order = orderOf(partTypes);
  const tally = { dates: 0, instants: 0 };
  for (const wallTime of WALL_TIMES) {
    const cell = format.format(new Date(wallTime + OFFSET));
    const date = dateOf(cell, order, TIME_ZONE);
    const instant = instantOf(cell, order, TIME_ZONE);
    expect(date, `${locale}: ${cell}`).to.be.oneOf([wallTime.slice(0, 10), REFUSED]);
    expect(instant, `${locale}: ${cell}`).to.be.oneOf([printedInstant(wallTime, partTypes), REFUSED]);
    if (date !== REFUSED) tally.dates++;
    if (instant !== REFUSED) tally.instants++;
  }
  return tally;
}

function expectAllRead(locales: string, options: Intl.DateTimeFormatOptions, kind: keyof Tally): void {
  for (const locale of locales.split(" ")) {
    expect(judge(locale, options)[kind], `${locale} ${JSON.stringify(options)}`).to.equal(WALL_TIMES.length);
  }
}

describe("dates as Intl prints them", () => {
  it("come back as the same value or are refused, in every locale and style", () => {
    const tallies = LOCALES.flatMap((locale) => FORMATS.map((options) => judge(locale, options)));
    const printed = tallies.length * WALL_TIMES.length;
    const dates = tallies.reduce((sum, tally) => sum + tally.dates, 0);
    const instants = tallies.reduce((sum, tally) => sum + tally.instants, 0);
    expect(dates).to.be.above(printed / 3);
    expect(instants).to.be.above(printed / 5);
  });

  it("are read in every style in English, unless an instant names its zone in words", () => {
    const english = "en-US en-GB en-AU en-CA en-IN en-ZA";
    for (const options of FORMATS) {
      expectAllRead(english, options, options.timeStyle === "full" ? "dates" : "instants");
    }
  });

  it("are read in the numeric forms of the common locales", () => {
    const common =
      "de-DE fr-FR es-ES es-MX it-IT pt-BR nl-NL sv-SE pl-PL cs-CZ hu-HU ru-RU tr-TR he-IL ja-JP zh-CN";
    expectAllRead(common, {}, "instants");
    for (const timeStyle of ["short", "medium", "long"] as const) {
      expectAllRead(common.replace(" zh-CN", ""), { dateStyle: "short", timeStyle }, "instants");
    }
    expectAllRead("zh-CN", { dateStyle: "short", timeStyle: "medium" }, "instants");
  });

  it("give their day even if the time is in a form that cannot be read", () => {
    expectAllRead("da-DK fi-FI id-ID fr-CA el-GR bg-BG ko-KR zh-TW", FORMATS[1], "dates");
  });

  it("are taken for Gregorian dates if nothing in the text shows another calendar", () => {
    const day = Date.UTC(2026, 2, 5);
    expect(dateOf(new Intl.DateTimeFormat("th-TH", { timeZone: "UTC" }).format(day), "dmy")).to.equal(
      "2569-03-05",
    );
    expect(dateOf(new Intl.DateTimeFormat("fa-u-nu-latn", { timeZone: "UTC" }).format(day))).to.equal(
      "1404-12-14",
    );
  });
});
