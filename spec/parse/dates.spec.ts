import { Temporal } from "@js-temporal/polyfill";
import { Double, Int32, Long } from "bson";
import { expect } from "chai";
import Decimal from "decimal.js";
import { type DateOrder, readDate, readInstant } from "../../lib/parse/dates.js";
import { Refusal } from "../../lib/parse/refusal.js";
import { dateOf, instantOf, REFUSED, settingsOf } from "../support/date-outcomes.js";
import { INSTANTS } from "../support/values.js";

const ORDERS = [undefined, "dmy", "mdy"] as const;

/** Checks that both kinds read each cell as the day, under each of the orders. */
function expectDay(day: string, cells: string[], orders: readonly DateOrder[] = ORDERS): void {
  for (const cell of cells) {
    for (const order of orders) {
      expect(dateOf(cell, order), cell).to.equal(day);
      expect(instantOf(cell, order), cell).to.equal(`${day}T00:00:00.000Z`);
    }
  }
}

/** Checks that both kinds refuse each cell, under each of the orders. */
function expectRefused(cells: unknown[], orders: readonly DateOrder[] = ORDERS): void {
  for (const [index, cell] of cells.entries()) {
    const title = typeof cell === "string" ? cell.slice(0, 60) : `cell ${index}`;
    for (const order of orders) {
      expect(dateOf(cell, order), title).to.equal(REFUSED);
      expect(instantOf(cell, order), title).to.equal(REFUSED);
    }
  }
}

/** Checks cells that are on 5 March 2026 as they are written. Their instant is read in Tokyo. */
function expectInstant(instant: string, cells: string[]): void {
  for (const cell of cells) {
    expect(instantOf(cell, "dmy", "Asia/Tokyo"), cell).to.equal(instant);
    expect(dateOf(cell, "dmy", "Asia/Tokyo"), cell).to.equal("2026-03-05");
  }
}

function after5March(...endings: string[]): string[] {
  return endings.map((ending) => `2026-03-05${ending}`);
}

function refusalOf(cell: unknown, order?: DateOrder): Refusal {
  const result = readInstant(cell, settingsOf(order));
  expect(result).to.be.instanceOf(Refusal);
  return result as Refusal;
}

describe("the day in a cell", () => {
  it("may start with a year of four digits, whatever dateOrder is", () => {
    expectDay("2026-03-05", ["2026-03-05", "2026/3/5", "2026.03.05", "2026-3-05", "2026. 3. 5.", "20260305"]);
    expectDay("0000-01-01", ["0000-01-01", "00000101", "1 Jan 0000"]);
    expectDay("0099-12-31", ["0099-12-31", "31 Dec 0099"]);
    expectDay("9999-12-31", ["9999-12-31"]);
    expectRefused(["2026-13-05", "2026/31/01", "10000-01-01", "-0001-01-01", "+002026-03-05", "05032026"]);
  });

  it("may have an English month name, whatever dateOrder is", () => {
    expectDay("2026-01-05", [
      "5 Jan 2026",
      "5 JANUARY 2026",
      "5. jan. 2026",
      "5th of January, 2026",
      "5 Jan 26",
    ]);
    expectDay("2026-01-05", ["January 5, 2026", "Jan. 5th 2026", "Jan 5,2026", "Jan 5, 26", "Jan-05-2026"]);
    expectDay("2026-01-05", [
      "05-Jan-26",
      "05/Jan/2026",
      "05JAN2026",
      "2026-Jan-05",
      "2026 Jan 5",
      "2026. jan. 5.",
    ]);
    expectDay("2026-09-22", ["22 Sep 2026", "22nd Sept 2026", "Sept. 22, 2026", "22 September 2026"]);
    expectRefused(["5 Janu 2026", "5 marzo 2026", "5 Mai 2026", "5 ſep 2026", "Jan Feb 2026"]);
  });

  it("has its day first if a month name stands between two short numbers", () => {
    expectDay("2005-01-26", ["26-Jan-05"]);
    expectRefused(["99-Jan-05"]);
  });

  it("may have a weekday, which must be the right one", () => {
    expectDay("2026-01-05", [
      "Mon, January 5, 2026",
      "monday 5 Jan 2026",
      "Mon. 2026-01-05",
      "2026-01-05 (Mon)",
    ]);
    expectDay("2026-01-08", ["Thu 8 Jan 2026", "Thur 8 Jan 2026", "Thurs., 8 Jan 2026"]);
    expectRefused(["Tue, January 5, 2026", "2026-01-05 Tue", "Mon 2026-01-05 (Sun)"]);
    expectDay("2026-01-05", ["Mon 5/1/2026"], ["dmy"]);
    expectRefused(["Mon 5/1/2026"], ["mdy"]);
  });

  it("needs dateOrder in any other form, even if only one order fits", () => {
    const cells = ["5/3/2026", "05.03.2026", "5-3-26", "5. 3. 2026", "05. 03. 2026.", "5.3.26."];
    expectDay("2026-03-05", cells, ["dmy"]);
    expectDay("2026-05-03", cells, ["mdy"]);
    expectRefused([...cells, "31/01/2026", "01/31/2026", "1/1/2026"], [undefined]);
    expectRefused(["01/31/2026"], ["dmy"]);
    expectRefused(["31/01/2026"], ["mdy"]);
  });

  it("has a year from 1969 to 2068 if that has two digits", () => {
    expectDay("1969-01-01", ["1/1/69", "1 Jan 69"], ["dmy"]);
    expectDay("2068-01-01", ["1/1/68", "01-Jan-68"], ["dmy"]);
    expectDay("2000-02-29", ["29/2/00"], ["dmy"]);
  });

  it("is refused if its year might be another part", () => {
    expectRefused([
      "26/3/5",
      "12. 3. 15.",
      "5/3/202",
      "5/3/20266",
      "March 5-10",
      "Jan 5 14:30",
      "Jan 5, 10 AM",
    ]);
    expectRefused([
      "5 Jan 14.30",
      "Thu Mar 5 14:30:00 2026",
      "2026 Jan 14:30:00",
      "2026-03-14:30",
      "mar 10/03/26",
    ]);
  });

  it("is refused if it mixes separators, or lacks a part", () => {
    expectRefused(["2026-03/05", "2026.03-05", "5/3-2026", "5.3/2026", "05-Jan/26", "5 3 2026", "2026-0305"]);
    expectRefused([
      "2026-03",
      "2026",
      "March 2026",
      "Mar-26",
      "5 March",
      "5/3",
      "2026-Q1",
      "2026-W10-4",
      "14:30",
    ]);
  });

  it("must exist", () => {
    expectDay("2024-02-29", ["2024-02-29", "29 Feb 2024"]);
    expectRefused([
      "2026-02-29",
      "1900-02-29",
      "2026-04-31",
      "2026-00-10",
      "2026-01-00",
      "0000-00-00",
      "31 Jun 2026",
    ]);
    expectRefused(["30/02/2026", "02/30/2026", "13/25/2026", "2026-01-99", "20260230"]);
  });

  it("is never a serial number, seconds or milliseconds", () => {
    expectRefused([
      "46086",
      "46086.5",
      "46086,5",
      "1772721000",
      "1772721000000",
      "20260305143000",
      "20260305.5",
    ]);
  });

  it("may have full-width characters, marks of direction and any kind of space", () => {
    expectDay("2026-03-05", [
      "２０２６／３／５",
      "\u200f2026\u200f/3\u200f/5",
      "5\u00a0Mar\u2009 2026",
      "Mar  5\t2026",
    ]);
    expectRefused(["\u200f", "٢٠٢٦-٠٣-٠٥", "2026-03-1٥"]);
  });

  it("is refused with a short message if the cell is very long", () => {
    const cell = `2026-03-05 ${"x".repeat(1_000_000)}`;
    expectRefused([cell, "1".repeat(1_000_000), `2026-03-05T14:30:00.${"0".repeat(1_000_000)}`]);
    expect(refusalOf(cell).expected).to.equal("a date of at most 300 characters");
  });
});

describe("what follows the day", () => {
  it('is ignored by the kind "date", even if the kind "instant" cannot read it', () => {
    const cells = [
      ...after5March(
        " 23:30 EST",
        " 24:00",
        " 23:59:60Z",
        " 13:00 PM",
        " 0:30 AM",
        " 14:60",
        " 14:5",
        " 14:30.5",
      ),
      ...after5March(
        " 2 PM",
        "T14",
        " 1430",
        " 14.30",
        " 14.30.15",
        " 20 h 00",
        " 晚上8:00",
        " AM 8:00",
        " 8:00 μ.μ.",
        "T",
      ),
      ...after5March(" (may change)", ": paid", "-14:30", " 09:00-17:00", " 9:00-5:00", " 09:00\u201310:00"),
      ...after5March(
        " 14:30 GMT+530",
        " 14:30+05:60",
        " 14:30 GMT+5.30",
        " 14:30Z+01:00",
        " 14:30 GMT (summer)",
      ),
      ...after5March("T14:30[Europe/Paris]", " 14:30 Europe/Paris", " 14:30 amber"),
      "5.03.2026 г.",
      "5.3.2026 klo 09.03.15",
    ];
    for (const cell of cells) {
      expect(dateOf(cell, "dmy", "Asia/Tokyo"), cell).to.equal("2026-03-05");
      expect(instantOf(cell, "dmy"), cell).to.equal(REFUSED);
    }
  });

  it("may not be a second date", () => {
    expectRefused(
      after5March(" 2026-03-09", "/2026-03-09", " to 9/3", " bis 9.3.2026", " ~ 2026. 3. 9", " 20260309"),
    );
    expectRefused(after5March(" to 9 March", " or March 9", "T10:00Z/2026-03-09T10:00Z"));
    expectRefused(["05.03.26 bis 09.03.26"]);
  });

  it("may not be more digits", () => {
    expectRefused([...after5March("1", "/09", "-06", " - 09", " -09", "\u201309", ".5", ",6"), "1.2.26.4"]);
  });

  it("may not be another era", () => {
    expectRefused([
      "0044-03-15 BC",
      "0044-03-15 12:00:00+00 BC",
      "15 March 0044 B.C.E.",
      "3/5/2569 BE",
      "9/9/1447 AH",
      "11/10/23 H, 8:00 PM",
    ]);
  });
});

describe("the time in a cell", () => {
  it("follows a T, a space, a comma or the word at, and is in timeZone", () => {
    const cells = after5March(
      "T14:30",
      "t14:30:00",
      " 14:30",
      ", 14:30",
      ",14:30",
      " at 14:30",
      ", at 14:30",
      "T1430",
    );
    expectInstant("2026-03-05T05:30:00.000Z", [
      ...cells,
      "5. 3. 2026. 14:30",
      "5 Mar 26, 14:30",
      "20260305T143000",
    ]);
    expectInstant("2026-03-04T15:00:00.000Z", ["2026-03-05", "5 March 2026", "2026-03-05 0:00"]);
  });

  it("may have AM or PM", () => {
    const cells = after5March(
      " 2:30 PM",
      " 02:30:00pm",
      " 2:30\u202fPM",
      "\u202f2:30 p.m.",
      " 2:30 p.\u00a0m.",
    );
    expectInstant("2026-03-05T05:30:00.000Z", cells);
    expectInstant("2026-03-04T15:05:00.000Z", after5March(" 12:05 AM"));
    expectInstant("2026-03-05T03:05:00.000Z", after5March(" 12:05 PM"));
    expectInstant("2026-03-05T02:05:00.000Z", after5March(" 11:05 a.m."));
  });

  it("drops the digits beyond milliseconds, and never rounds up", () => {
    expectInstant("2026-03-05T23:59:59.999Z", after5March("T23:59:59.999999999Z", "T23:59:59,9999Z"));
    expectInstant("2026-03-05T14:30:00.500Z", after5March("T14:30:00.5Z", "T143000.50Z"));
    expect(instantOf("1969-12-31T23:59:59.9999Z")).to.equal("1969-12-31T23:59:59.999Z");
  });

  it("may have Z, UTC, GMT or an offset, which wins over timeZone", () => {
    expectInstant("2026-03-05T14:30:00.000Z", [
      ...after5March("T14:30Z", "T14:30z", " 14:30 UTC", " 2:30 PM GMT", " 14:30-00:00", " 15:30 GMT+1"),
      ...after5March(
        " 09:30 UTC-05:00",
        " 09:30 GMT\u22125",
        " 09:30 UTC\u20135",
        " 09:30\u221205",
        " 20:00 +0530",
      ),
      ...after5March(" 20:00 GMT+5:30", " 20:00 GMT +5:30"),
      "20260305T143000Z",
    ]);
    expectInstant("2026-03-05T00:00:00.000Z", after5March("Z", " UTC"));
    expectInstant("2026-03-05T05:00:00.000Z", after5March(" -0500", " -05:00", " GMT-5"));
    expectInstant("2026-03-04T23:00:00.000Z", after5March("+01:00"));
  });

  it("is read as JavaScript, email, web servers, PostgreSQL, Python and Temporal print it", () => {
    expectInstant("2026-03-05T13:30:00.000Z", [
      "Thu Mar 05 2026 14:30:00 GMT+0100 (Central European Standard Time)",
      "Thu, 05 Mar 2026 13:30:00 GMT",
      "Thu, 5 Mar 2026 14:30:00 +0100 (CET)",
      "05/Mar/2026:14:30:00 +0100",
      ...after5March(" 14:30:00+01", " 14:30:00.000123+01:00", " 19:23:28+05:53:28"),
      ...after5March("T14:30:00+01:00[Europe/Paris]", "T14:30+01:00[+01:00]", "T13:30Z[Europe/Paris]"),
      ...after5March("T14:30:00+01:00[!Europe/Paris][u-ca=hebrew]", "T22:30[u-ca=japanese]"),
    ]);
  });

  it("must agree with a zone in brackets, which gives the seconds that Temporal leaves out of the offset", () => {
    const inMonrovia = Temporal.Instant.from("1970-06-01T12:00Z")
      .toZonedDateTimeISO("Africa/Monrovia")
      .toString();
    expect(inMonrovia).to.equal("1970-06-01T11:15:30-00:45[Africa/Monrovia]");
    expect(instantOf(inMonrovia)).to.equal("1970-06-01T12:00:00.000Z");
    expect(instantOf("2026-10-25T02:30+01:00[Europe/Paris]")).to.equal("2026-10-25T01:30:00.000Z");
    for (const zone of ["Asia/Tokyo", "Mars/Olympus", "+02:00", "local"]) {
      expect(instantOf(`2026-03-05T14:30+00:00[${zone}]`), zone).to.equal(REFUSED);
    }
  });

  it("is the earlier of a repeated time, and moves on from a skipped time", () => {
    expect(instantOf("25 Oct 2026 02:30", undefined, "Europe/Paris")).to.equal("2026-10-25T00:30:00.000Z");
    expect(instantOf("29 Mar 2026 02:30", undefined, "Europe/Paris")).to.equal("2026-03-29T01:30:00.000Z");
    expect(instantOf("2018-11-04", undefined, "America/Sao_Paulo")).to.equal("2018-11-04T03:00:00.000Z");
  });
});

describe("a cell that is not text", () => {
  const lateEvening = Date.UTC(2026, 2, 5, 23, 30);

  it("may be an instant of any kind, whose day is in timeZone", () => {
    for (const create of INSTANTS) {
      expect(dateOf(create(lateEvening))).to.equal("2026-03-05");
      expect(dateOf(create(lateEvening), undefined, "Asia/Tokyo")).to.equal("2026-03-06");
      expect(instantOf(create(lateEvening), undefined, "Asia/Tokyo")).to.equal("2026-03-05T23:30:00.000Z");
    }
  });

  it("gives a new Date", () => {
    const cell = Object.freeze(new Date(lateEvening));
    const result = readInstant(cell, settingsOf());
    expect(result).to.deep.equal(cell);
    expect(result).not.to.equal(cell);
  });

  it("may be a PlainDate or a PlainDateTime, which is taken as it is written", () => {
    const dateTime = Temporal.PlainDateTime.from("2026-03-05T23:30:00.123999");
    for (const cell of [dateTime, dateTime.toPlainDate(), dateTime.withCalendar("hebrew")]) {
      expect(dateOf(cell, undefined, "Asia/Tokyo")).to.equal("2026-03-05");
    }
    expect(instantOf(dateTime, undefined, "Asia/Tokyo")).to.equal("2026-03-05T14:30:00.123Z");
    expect(instantOf(dateTime.toPlainDate(), undefined, "Asia/Tokyo")).to.equal("2026-03-04T15:00:00.000Z");
  });

  it("is never a number", () => {
    const numbers = [
      46086,
      20260305,
      lateEvening,
      0,
      Infinity,
      5n,
      new Int32(46086),
      new Double(lateEvening),
    ];
    expectRefused([...numbers, new Decimal(46086), Long.fromNumber(lateEvening)]);
    for (const cell of numbers) expect(refusalOf(cell).expected).to.equal("a date, and not a number");
  });

  it("is refused if it has no day", () => {
    expectRefused([Temporal.PlainYearMonth.from("2026-03"), Temporal.PlainMonthDay.from("03-05")]);
    expectRefused([Temporal.PlainTime.from("14:30"), Temporal.Duration.from("P1D")]);
    expectRefused([true, {}, Object.create(null), ["2026-03-05"], Symbol("day"), () => "2026-03-05"]);
  });

  it("must be in the years 0 to 9999 in timeZone", () => {
    const lastHour = new Date("9999-12-31T23:00Z");
    expect(dateOf(lastHour)).to.equal("9999-12-31");
    expect(dateOf(lastHour, undefined, "Asia/Tokyo")).to.equal(REFUSED);
    expectRefused([
      new Date(8.64e15),
      new Date("-000001-12-31T23:59Z"),
      Temporal.PlainDate.from("+010000-01-01"),
    ]);
  });
});

describe("the refusal of a date", () => {
  it("offers both orders if dateOrder was left out", () => {
    const { hint } = readDate("31/01/2026", settingsOf()) as Refusal;
    expect(hint)
      .to.include('dateOrder: "dmy"')
      .and.include('dateOrder: "mdy"')
      .and.include("holds for every cell");
  });

  it("offers the other order only if that fits, and warns that it holds for every cell", () => {
    expect(refusalOf("01/31/2026", "dmy").expected).to.equal('a day that exists under dateOrder: "dmy"');
    expect(refusalOf("01/31/2026", "dmy").hint).to.include(
      'holds for every cell, so set dateOrder: "mdy" only if',
    );
    expect(refusalOf("31/01/2026", "mdy").hint).to.include(
      'holds for every cell, so set dateOrder: "dmy" only if',
    );
    expect(refusalOf("13/25/2026", "dmy").hint).to.include("holds for every cell").and.not.include("mdy");
    expect(refusalOf("2026-13-05", "dmy").hint).to.equal(undefined);
  });

  it("says what is wrong with a word, a number, a weekday and an abbreviation", () => {
    expect(refusalOf("unknown").hint).to.include('the option "missing"');
    expect(refusalOf("46086").hint).to.include("serial number");
    expect(refusalOf("1772721000000").hint).to.include("milliseconds");
    expect(refusalOf("Fri, 5 Mar 2026").expected).to.equal("a weekday that agrees with the date 2026-03-05");
    expect(refusalOf("2026-03-05 14:30 EST").hint).to.include("write the offset in their place");
  });
});
