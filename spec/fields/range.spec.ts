import { PGlite } from "@electric-sql/pglite";
import { Temporal } from "@js-temporal/polyfill";
import { Int32, Long, ObjectId } from "bson";
import { expect } from "chai";
import Decimal from "decimal.js";
import { inspect } from "node:util";
import { checkFields, checkForm, query } from "../../lib/index.js";
import { seeded } from "../support/forms.js";
import { HEX, INSTANTS } from "../support/values.js";

const NEW_YORK = { timeZone: "America/New_York" };
const at = (text) => new Date(text);
const day = (text) => Temporal.PlainDate.from(text);
const clock = (text) => Temporal.PlainTime.from(text);
const show = (value) => (typeof value === "object" && value ? `<${String(value)}>` : inspect(value));

/** Which of the four operators pass, for each way in which a value can stand to a bound. */
const PASSING = { "<": ["lt", "lte"], "=": ["gte", "lte"], ">": ["gt", "gte"], none: [] };
const MIRRORED = { "<": ">", "=": "=", ">": "<", none: "none" };

const passingOperators = (value, bound, modifiers?) =>
  ["gt", "gte", "lt", "lte"].filter((key) => checkFields("v", { [key]: bound, ...modifiers })({ v: value }));

/** Tests each `[a, relation, b, modifiers]` twice: with `b` as the bound, and with `a` as the bound. */
function pairs(title, table) {
  describe(title, () => {
    for (const [a, relation, b, modifiers] of table) {
      it(`${show(a)} ${relation} ${show(b)} ${modifiers ? inspect(modifiers) : ""}`, () => {
        expect(passingOperators(a, b, modifiers)).to.have.members(PASSING[relation]);
        expect(passingOperators(b, a, modifiers), "mirrored").to.have.members(PASSING[MIRRORED[relation]]);
      });
    }
  });
}

describe("a range in checkFields", () => {
  // prettier-ignore
  pairs("compares numbers of every kind", [
    [9, "<", 10], ["9", "<", "10"], [" 1e1 ", "=", "10.0"], [9n, "<", "10"], [-0, "=", "0"], ["999", "<", "2026"],
    ["2026", "<", 2030], [new Decimal("0.3"), "<", 0.1 + 0.2], [new Int32(5), "=", Long.fromNumber(5)],
    [`${"9".repeat(400)}8`, "<", "9".repeat(401)], ["9007199254740993", ">", 9007199254740992n],
    ["0.10000000000000000001", "=", 0.1], [Infinity, "=", Infinity], [{ valueOf: () => 5 }, "<", "10"],
  ]);

  // prettier-ignore
  pairs("compares times of every kind", [
    ...INSTANTS.map((make) => [make(Date.UTC(2026, 2, 5, 9)), "=", "2026-03-05T10:00+01:00"]),
    ["2026-03-05T10:00+05:00", "<", "2026-03-05 06:00Z"], ["2026-03-05T10:00", "=", "2026-03-05 10:00:00.000"],
    [Temporal.PlainDateTime.from("2026-03-05T10:00"), "=", at("2026-03-05T10:00Z")],
    [Temporal.Instant.fromEpochNanoseconds(1n), ">", new Date(0)], ["1970-01-01T00:00:00.000000001", ">", new Date(0)],
    ["2026-03-05T10:00:00.000000002", ">", "2026-03-05T10:00:00.000000001"],
    [999, "=", new Date(999)], [10_000n, "=", "1970-01-01T00:00:10Z"], [2026.5, ">", new Date(2026)],
    [Date.UTC(2026, 2, 5, 23), "=", "2026-03-05"], [Infinity, ">", "2026-03", NEW_YORK], [-1e300, "<", day("2026-03-05"), NEW_YORK],
    ["+999999-01-01T00:00", ">", at("2026-03-05"), NEW_YORK],
  ]);

  // prettier-ignore
  pairs("lets the longer period decide", [
    [at("2026-03-05T23:59:59.999Z"), "=", "2026-03-05"], [at("2026-03-06T00:00Z"), ">", day("2026-03-05")],
    ["2026-03-05T23:00", "=", day("2026-03-05")], ["2026-03-31", "=", "2026-03"], ["2026-04-01", ">", "2026-03"],
    ["2026-03", "=", "2026-Q1"], ["2026-10", ">", "2026-Q3"], [Temporal.PlainYearMonth.from("2026-03"), "=", at("2026-03-20")],
    [at("2026-12-31T23:59Z"), "=", "2026"], ["2025-12-31", "<", "2026"], [day("2026-06-01"), "=", "2026"],
    [at("1969-12-31T23:00Z"), "=", "1969-12-31"], ["2026-03-05T14:00", "<", "2026-03-05T14:00:01"],
  ]);

  // prettier-ignore
  pairs("reads whatever has no offset in timeZone", [
    [at("2026-03-06T04:59Z"), "=", "2026-03-05", NEW_YORK], ["2026-03-05T04:59Z", "<", "2026-03-05", NEW_YORK],
    [at("2027-01-01T04:00Z"), "=", "2026", NEW_YORK], ["2026-03-05T01:00", "=", "2026-03-05", NEW_YORK],
    [at("2026-03-05T15:00Z"), "=", "2026-03-05T10:00", NEW_YORK],
    // The clocks skipped 02:30 on 8 March, and showed 01:30 twice on 1 November.
    [at("2026-03-08T07:30Z"), "=", "2026-03-08T02:30", NEW_YORK], ["2026-03-08T02:30", "<", "2026-03-08T03:00", NEW_YORK],
    [at("2026-11-01T05:30Z"), "=", "2026-11-01T01:30", NEW_YORK], [at("2026-11-01T06:10Z"), ">", "2026-11-01T01:30", NEW_YORK],
  ]);

  // prettier-ignore
  pairs("fails if only one side is a number or a time", [
    ["N/A", "none", "100"], ["N/A", "none", 100], ["N/A", "none", "2026-03-05"], ["N/A", "none", at("2026-03-05")],
    ["2026-02-30", "none", "2026-03-05"], ["20260305", "none", at("2026-03-05")], ["999", "none", "2026-03-05"],
    ["2026", "none", "2026-03"], ["2026", "none", "2026-Q1"], [true, "none", 1], [true, "none", "1"],
    [new ObjectId(HEX[1]), "none", "100"], [clock("10:00"), "none", "n/a"], [clock("10:00"), "none", at("2026-03-05")],
    [clock("10:00"), "none", 2026],
  ]);

  // prettier-ignore
  pairs("compares any other pair as cmp does", [
    ["Bob", "<", "al"], ["Bob", ">", "al", { nocase: true }], [false, "<", true], ["09:30", "<", "17:00"],
    [new ObjectId(HEX[1]), "<", new ObjectId(HEX[0])], [new ObjectId(HEX[1]), "<", HEX[0]], [new ObjectId(HEX[2]), "=", HEX[2]],
    [clock("09:30"), "<", clock("17:00")], [clock("09:30"), "=", "09:30"],
  ]);

  // prettier-ignore
  pairs("obeys numeric and string", [
    ["9", ">", "10", { string: true }], ["N/A", ">", 100, { string: true }], ["2026-03-05T10:00", ">", "2026-03-05", { string: true }],
    [new Date(2026), "=", "2026", { numeric: true }], [true, "=", 1, { numeric: true }],
  ]);

  it("fails a value that is missing, blank or cannot be compared", () => {
    for (const value of [null, undefined, NaN, at("x"), new Decimal(NaN), "", " ", {}]) {
      for (const bound of [0, "0", "m", "2026-03-05", at("2026-03-05")]) {
        for (const modifiers of [{}, { string: true }]) {
          expect(passingOperators(value, bound, modifiers), inspect([value, bound])).to.deep.equal([]);
        }
      }
    }
  });

  it("needs all its bounds to hold, and nix inverts the whole", () => {
    const values = [4, 5, "9", 10, null];
    const passing = (check) => values.filter((v) => checkFields({ v: check })({ v }));
    expect(passing({ gte: 5, lt: 10, cmp: undefined, timeZone: undefined })).to.deep.equal([5, "9"]);
    expect(passing({ gte: 5, gt: 5 })).to.deep.equal(["9", 10]);
    expect(passing({ gte: 5, lt: 10, nix: true })).to.deep.equal([4, 10, null]);
  });

  it("passes an array if it is in the range as a whole, or one member is", () => {
    const rows = [{ v: [1, 20] }, { v: [null, "7"] }, { v: [] }];
    expect(rows.filter(checkFields("v", { gte: 5, lte: 10 }))).to.deep.equal([rows[1]]);
    expect([[1, 9], [1, 10], [2]].filter(checkFields((v) => v, { gt: [1, 9] }))).to.deep.equal([
      [1, 10],
      [2],
    ]);
  });

  it("serves in and, or and a query", () => {
    const test = checkFields("n", { gt: 1 })
      .and("n", { lt: 4 })
      .or({ n: { gte: 9 } });
    expect(query([1, 2, 4, 9].map((n) => ({ n }))).count(test)).to.equal(2);
  });

  it("reads a bound once, and not for each row", () => {
    let reads = 0;
    class Counted {
      valueOf = () => ++reads && 5;
    }
    const test = checkFields("v", { gte: new Counted() });
    const readsWhenBuilt = reads;
    expect([4, "6", "x", 7n].filter((v) => test({ v }))).to.deep.equal(["6", 7n]);
    expect(reads).to.equal(readsWhenBuilt);
  });

  it("refuses a number that looks like a year beside a time", () => {
    for (const time of [at("2026-03-05"), "2026-03-05", "2026-03"]) {
      for (const year of [1000, 9999n]) {
        expect(() => checkFields("v", { gte: year })({ v: time })).to.throw(
          TypeError,
          new RegExp(`^checkFields: .*like a year, as the bound of "v", got ${year}.*\n.*the text "${year}"`),
        );
        expect(() => checkFields("v", { gte: time })({ v: year })).to.throw(TypeError, 'as the value of "v"');
      }
    }
  });

  // prettier-ignore
  for (const [check, message, kind = TypeError] of [
    ...[undefined, null, NaN, at("x"), "", " "].map((lte) => [{ gte: 1, lte }, /a value for "lte" of "v".*\n.*checkForm/]),
    [{ gte: 1, is: 2 }, /or else a range.*got "is" and "gte"/],
    [{ gte: 1, cmp: ">" }, /no "cmp" beside/],
    [{ is: "2026-03-05", timeZone: "UTC" }, /"timeZone" only beside.*\n.*both gte and lte/],
    [{ timeZone: "UTC" }, /got none/],
    [{ gte: 1, timeZone: "Mars/Olympus" }, /a time zone/, RangeError],
    [{ gte: {} }, /a value to compare with/],
    [{ gte: Buffer.from("a") }, /a value to compare with/],
    [{ gte: "x", numeric: true }, /a number to compare with/],
    [{ gte: 1, let: 2 }, /gte, lt, lte, timeZone\), got "let"/],
  ]) {
    it(`refuses ${inspect(check)} when it is built`, () => {
      expect(() => checkFields("v", check)).to.throw(kind, message);
    });
  }
});

describe("a range of times, as PostgreSQL judges it", () => {
  let database;
  before(() => (database = new PGlite()).waitReady);
  after(() => database.close());

  // Each is a day on which the zone's clocks changed. In São Paulo and Havana they did so at midnight.
  for (const [timeZone, date] of [
    ["America/New_York", "2021-03-14"],
    ["America/Sao_Paulo", "2018-11-04"],
    ["America/Havana", "2021-11-07"],
    ["Australia/Lord_Howe", "2021-04-04"],
    ["Pacific/Apia", "2011-12-31"],
  ]) {
    it(`finds the rows of a day and of a month in ${timeZone}`, async () => {
      const random = seeded(date.length + timeZone.length);
      const quarterHours = Array.from({ length: 400 }, () => Math.floor((random() - 0.5) * 500));
      const rows = quarterHours.map((count) => ({ at: new Date(Date.parse(date) + count * 900_000) }));
      for (const [format, label] of [
        ["YYYY-MM-DD", date],
        ["YYYY-MM", date.slice(0, 7)],
      ]) {
        for (const [key, sql] of Object.entries({
          gt: ">",
          gte: ">=",
          lt: "<",
          lte: "<=",
          is: "=",
          in: "=",
        })) {
          const judged = await database.query(
            `select to_char(at::timestamptz at time zone $2, $3) ${sql} $4 as passes
             from json_array_elements_text($1::json) as at`,
            [JSON.stringify(rows.map((row) => row.at)), timeZone, format, label],
          );
          const build = sql === "=" ? checkForm : checkFields;
          const test = build({ at: { [key]: label, timeZone } });
          expect(rows.map(test), `${key} ${label}`).to.deep.equal(judged.rows.map((row) => row.passes));
        }
      }
    });
  }
});
