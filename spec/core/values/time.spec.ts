// Instants, calendar values and their ISO text, held to Temporal's own answers.
import { Temporal } from "@js-temporal/polyfill";
import { expect } from "chai";
import { parseIsoTime } from "../../../lib/core/values/iso-time.js";
import { meaningOf } from "../../../lib/core/values/meaning.js";
import { toNumber } from "../../../lib/core/values/numbers.js";
import { INSTANT } from "../../../lib/core/values/time.js";
import * as t from "../../../lib/index.js";

/** In ascending order, with neighbours on both sides of the end of each unit. */
// prettier-ignore
const DATE_TIMES = [
  "-000020-01-01T00:00", "-000010-01-01T00:00", "0005-01-01T00:00", "0099-12-31T23:59:59.999999999",
  "2024-01-31T00:00", "2024-01-31T23:00", "2024-02-01T00:00", "2024-02-01T00:00:00.000000001",
  "2024-02-01T00:00:00.5", "2024-02-01T00:00:59", "2024-02-01T00:01", "2024-02-01T00:59", "2024-02-01T01:00",
  "2024-12-31T00:00", "2025-01-01T00:00", "+275760-09-12T00:00",
];

describe("a calendar value", () => {
  for (const name of ["PlainDate", "PlainDateTime", "PlainTime", "PlainYearMonth"]) {
    it(`of the class ${name} compares with its class and with its ISO text as Temporal does`, () => {
      const values = DATE_TIMES.map((text) => Temporal[name].from(text));
      for (const bound of values) {
        for (const [cmp, sign] of Object.entries({ "<": -1, "==": 0, ">": 1 })) {
          const expected = values.filter((value) => Temporal[name].compare(value, bound) === sign);
          const test = t.checkFields(0, { cmp, is: bound });
          expect(values.filter((value) => test([value]))).to.have.ordered.members(expected);
          expect(values.filter((value) => test([String(value)]))).to.have.ordered.members(expected);
        }
      }
    });
  }

  it("in another calendar is the same value as its ISO date and time", () => {
    const iso = Temporal.PlainDateTime.from("2024-03-01T10:00:00.5");
    expect(t.uniq([iso, iso.withCalendar("hebrew"), iso.withCalendar("iso8601")])).to.have.length(1);
    const date = iso.toPlainDate();
    expect(t.uniq([date, date.withCalendar("islamic-civil")])).to.have.length(1);
  });

  it("for a month equals the text of its first day", () => {
    const test = t.checkFields(0, { is: Temporal.PlainYearMonth.from("2024-03") });
    expect([test(["2024-03-01"]), test(["2024-03-02"])]).to.deep.equal([true, false]);
  });

  it("is not read from text with an offset", () => {
    for (const text of ["2024-03-01T10:00Z", "2024-03-01T10:00+01:00"]) {
      expect(parseIsoTime(text, "Temporal.PlainDateTime"), text).to.equal(undefined);
    }
  });

  it("differs from a value of another class with the same fields", () => {
    const values = [Temporal.PlainDate, Temporal.PlainDateTime, Temporal.PlainYearMonth].map((kind) =>
      kind.from("2024-03-01"),
    );
    expect(t.uniq(values)).to.have.length(3);
  });
});

describe("an instant", () => {
  it("is read from ISO text as Temporal reads it", () => {
    for (const offset of ["Z", "z", "+05", "-05", "+0530", "-05:30", "-00:45"]) {
      for (const iso of DATE_TIMES.map((text) => text + offset)) {
        expect(parseIsoTime(iso, INSTANT), iso).to.deep.equal(meaningOf(Temporal.Instant.from(iso)));
      }
    }
  });

  it("in text loses the digits beyond nanoseconds", () => {
    expect(parseIsoTime("1970-01-01T00:00:00,0019999999Z", INSTANT)).to.include({
      milliseconds: 1,
      nanoseconds: 999999,
    });
  });

  it("counts as its exact milliseconds, before 1970 too", () => {
    const instants = [1500000n, -1500000n].map((count) => Temporal.Instant.fromEpochNanoseconds(count));
    expect(instants.map(toNumber)).to.deep.equal([1.5, -1.5]);
  });

  it("may be any instance with toDate, seconds and nanoseconds", () => {
    class Stamp {
      seconds = 1;
      nanoseconds = 2_600_000;
      toDate() {
        return new Date(1002);
      }
    }
    expect(toNumber(new Stamp())).to.equal(1002.6);
  });
});
