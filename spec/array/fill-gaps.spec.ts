import { Temporal } from "@js-temporal/polyfill";
import { Int32, ObjectId } from "bson";
import { expect } from "chai";
import dayjs from "dayjs";
import { Decimal } from "decimal.js";
import mongoose from "mongoose";
import { DataTypes, Sequelize } from "sequelize";
import { array, fillGaps, hash, List, period, periods, summarizeBy } from "../../lib/index.js";
import { cases, rangeError, typeError } from "../support/forms.js";

const frozen = (...rows) => rows.map((row) => Object.freeze(row));
const rowsOf = (...values) => frozen(...values.map((v) => ({ v })));

/** A case with the one axis `v`. `expected` is the values of `v` in the result, or an error. */
function along(title, values, axis, expected) {
  const result = Array.isArray(expected) ? rowsOf(...expected) : expected;
  return [title, rowsOf(...values), "fillGaps", [Object.freeze({ v: Object.freeze(axis) })], result];
}

const HEX = "65e123456789012345678901";
const DAYS = ["2026-03-01", "2026-03-02"];
const MONDAYS = ["2026-03-02", "2026-03-09", "2026-03-16"];
const HOURS = ["2026-03-01T14:00", "2026-03-01T15:00"];

// prettier-ignore
cases("a list as an axis", [
  along("has exactly its values, in its order, each once", ["a", "x", "c"], ["c", "b", "a", "b"], ["c", "b", "a"]),
  along("may be a Set", [2], new Set([1, 2]), [1, 2]),
  along("needs no rows", [], ["a", "b"], ["a", "b"]),
  along("gives nothing if it is empty", ["a", 1, new Date(0)], [], []),
  along("leaves out missing values, and blank text", [null, undefined, NaN, new Date(NaN), ""], ["a"], ["a"]),
  along("matches every missing value with any other", [undefined, "a", NaN], [null, "a", undefined], [undefined, NaN, "a"]),
  along("reads a hole as undefined", [], ["a", , "b"], ["a", undefined, "b"]),
  along("matches instants by their time", [dayjs(5), new Date(7)], [new Date(5), new Date(6)], [dayjs(5), new Date(6)]),
  along("matches decimals with numbers", [new Decimal("2.0"), new Decimal("0.1234567890123456789012")], [1, 2], [1, new Decimal(2)]),
  along("matches ids", [new ObjectId(HEX)], [new ObjectId(HEX)], [new ObjectId(HEX)]),
  along("matches composite keys", [[1, 2], [9, 9]], [[0, 0], [1, 2], [0, 0]], [[0, 0], [1, 2]]),
  along("may hold several kinds", [2, "b", 1], [1, "1"], [1, "1"]),
]);

// prettier-ignore
cases("a value of a kind that the list lacks", [
  along("a Date against labels", [null, new Date(0)], DAYS, typeError(/a string, as in the list, on the axis "v", got an object \(Date\) at index 1\.\n.*period\("v", "day"\)/)),
  along("a Date against weeks", [new Date(0)], MONDAYS, typeError('period("v", "week")')),
  along("a timestamp against labels", [1.7e12], ["2026-03"], typeError(/period\("v", "month"\).*milliseconds/)),
  along("a PlainDate against labels", [Temporal.PlainDate.from(DAYS[0])], DAYS, typeError('period("v", "day")')),
  along("a PlainDate against Dates", [Temporal.PlainDate.from(DAYS[0])], [new Date(0)], typeError("an instant")),
  along("a label against Dates", DAYS, [new Date(0)], typeError("make the list with periods")),
  along("a year as a number against labels", [2026], ["2026"], typeError("a list of numbers")),
  along("numeric text against numbers", ["1"], [1], typeError("Convert the field or the list")),
  along("a bigint against numbers", [1n], [1], typeError("got 1n")),
  along("an id against its text", [new ObjectId(HEX)], [HEX], typeError("expected a string")),
  along("an array against an object", [[1]], [{ a: 1 }], typeError("expected a plain object")),
  along("blank text against numbers", [1, " "], [1], typeError("Replace it with null")),
  along("anything against missing values", ["a"], [null], typeError("expected a missing value")),
]);

// prettier-ignore
cases("a time of the wrong grain", [
  along("ISO text with a time against days", [DAYS[0], "2026-03-01T10:00:00Z"], DAYS, typeError(/unit "day", such as "2026-03-01", .* at index 1\.\n.*period\("v", "day"\)/)),
  along("a day against months", [DAYS[0]], ["2026-03"], typeError('period("v", "month")')),
  along("a month against quarters", ["2026-03"], ["2026-Q1"], typeError('period("v", "quarter")')),
  along("a month against days, which period cannot mend", ["2026-03"], DAYS, typeError(/^(?!.*period).*Give an axis of months/s)),
  along("seconds against minutes", ["2026-03-01T14:05:00"], ["2026-03-01T14:05"], typeError('period("v", "minute")')),
  along("a minute against hours", ["2026-03-01T14:35"], HOURS, typeError('period("v", "hour")')),
  along("is refused though the list also has null", [DAYS[0]], ["2026-03", null], typeError("unit")),
  along("another weekday", ["2026-03-08"], MONDAYS, typeError(/same weekday as "2026-03-02".*weekStart/s)),
  along("another weekday, whatever the order of the list", ["2025-01-01"], [MONDAYS[1], MONDAYS[0], MONDAYS[1]], typeError("same weekday")),
  along("a week outside the list is left out", ["2026-02-23"], MONDAYS, MONDAYS),
  along("an hour outside the list is left out", ["2026-03-01T16:00"], HOURS, HOURS),
  along("one date is not a list of weeks", ["2026-03-03"], [MONDAYS[0]], [MONDAYS[0]]),
  along("dates 28 days apart are not weeks", ["2026-02-03"], ["2026-02-01", "2026-03-01"], ["2026-02-01", "2026-03-01"]),
  along("text that is no time is left out", ["unknown", ""], DAYS, DAYS),
  along("a list of two shapes takes any time", [DAYS[0]], ["2026-03", "2026"], ["2026-03", "2026"]),
  along("so does a list with other text", [DAYS[0]], ["2026-03", "total"], ["2026-03", "total"]),
]);

// prettier-ignore
cases('"seen" as an axis', [
  along("brings the rows of each value together, in first-seen order", ["b", null, 1, "b", undefined, "1"], "seen", ["b", "b", null, undefined, 1, "1"]),
  along("gives nothing for no rows", [], "seen", []),
]);

// prettier-ignore
cases("a unit as an axis", [
  along("years", ["0100", "0098"], { every: "year" }, ["0098", "0099", "0100"]),
  along("quarters", ["2026-Q2", "2025-Q4"], { every: "quarter" }, ["2025-Q4", "2026-Q1", "2026-Q2"]),
  along("months", ["2025-12", "2026-02"], { every: "month" }, ["2025-12", "2026-01", "2026-02"]),
  along("weeks from the lowest date", ["2026-03-18", "2026-03-04"], { every: "week" }, ["2026-03-04", "2026-03-11", "2026-03-18"]),
  along("days", ["2024-02-28", "2024-03-01"], { every: "day" }, ["2024-02-28", "2024-02-29", "2024-03-01"]),
  along("hours, whatever a zone skipped", ["2026-03-08T01:00", "2026-03-08T03:00"], { every: "hour" }, ["2026-03-08T01:00", "2026-03-08T02:00", "2026-03-08T03:00"]),
  along("minutes with a step", ["1969-12-31T23:45", "1970-01-01T00:15"], { every: "minute", step: 15 }, ["1969-12-31T23:45", "1970-01-01T00:00", "1970-01-01T00:15"]),
  along("missing values come last", [null, DAYS[1], undefined, DAYS[0]], { every: "day" }, [...DAYS, null, undefined]),
  along("only missing values", [undefined, null], { every: "day" }, [undefined, null]),
  along("no rows", [], { every: "day" }, []),
  along("a Date", [DAYS[0], DAYS[0], new Date(0)], { every: "day" }, typeError(/on the axis "v", got an object \(Date\) at index 2\.\n.*period\("v", "day"\)/)),
  along("a day among months", ["2026-03-01"], { every: "month" }, typeError('period("v", "month")')),
  along("a day that does not exist", ["2026-02-30"], { every: "day" }, typeError('"2026-02-30"')),
  along("blank text", [""], { every: "day" }, typeError("Replace it with null")),
  along("a year as a number", [2026], { every: "year" }, typeError("{ every: 1 }")),
  along("another weekday", ["2026-03-10", MONDAYS[0]], { every: "week" }, typeError(/same weekday as "2026-03-02".* at index 0/)),
  along("a minute among hours", ["2026-03-01T14:30"], { every: "hour" }, typeError('period("v", "hour")')),
  along("a step is counted from midnight", ["2026-03-01T01:00", "2026-03-01T07:00"], { every: "hour", step: 6 }, typeError('period("v", "hour", { step: 6 })')),
]);

const MAX = Number.MAX_SAFE_INTEGER;

// prettier-ignore
cases("a number as an axis", [
  along("counts from the lowest", [7, NaN, -3], { every: 5 }, [-3, 2, 7, NaN]),
  along("is exact across the safe integers", [MAX, -MAX], { every: MAX }, [-MAX, 0, MAX]),
  along("gives bigints for bigints", [2n ** 64n + 2n, 2n ** 64n], { every: 1 }, [2n ** 64n, 2n ** 64n + 1n, 2n ** 64n + 2n]),
  along("takes what is the same key as an integer", [new Decimal(3), new Int32(1)], { every: 1 }, [new Int32(1), 2, new Decimal(3)]),
  along("an integer between two steps", [0, 10, 7], { every: 5 }, typeError('0 plus a multiple of 5 on the axis "v", got 7 at index 2')),
  along("a fraction", [1.5], { every: 1 }, typeError("expected an integer")),
  along("an infinity", [1, Infinity], { every: 1 }, typeError("got Infinity")),
  along("an integer that is not safe", [2 ** 53], { every: 1 }, typeError("must be a bigint")),
  along("numeric text", ["1", "3"], { every: 1 }, typeError("convert the field")),
  along("a bigint among numbers", [1, 2n], { every: 1 }, typeError("only numbers")),
  along("a Date", [new Date(0)], { every: 1 }, typeError('{ every: "day" }')),
]);

const SALES = frozen({ day: 2, shop: "b", n: 1 }, { day: 1, shop: "a", n: 2 }, { day: 2, shop: "b", n: 3 });

// prettier-ignore
cases("combinations and defaults", [
  ["the first axis changes slowest", SALES, "fillGaps", [{ day: { every: 1 }, shop: "seen" }, Object.freeze({ n: 0 })],
    [{ day: 1, shop: "b", n: 0 }, SALES[1], SALES[0], SALES[2], { day: 2, shop: "a", n: 0 }]],
  ["a row that one axis leaves out still counts for the others", SALES, "fillGaps", [{ shop: "seen", day: [1] }], [{ shop: "b", day: 1 }, SALES[1]]],
  ["missing values are one more value in each combination", frozen({ a: "x", b: 1 }, { a: "y", b: null }), "fillGaps", [{ a: "seen", b: { every: 1 } }],
    [{ a: "x", b: 1 }, { a: "x", b: null }, { a: "y", b: 1 }, { a: "y", b: null }]],
  ["no axes make one combination, which every row has", SALES, "fillGaps", [{}, { n: 0 }], SALES],
  ["no axes and no rows make one row", [], "fillGaps", [{}, { n: 0 }], [{ n: 0 }]],
  ["a default does not change a row that lacks the field", rowsOf(1), "fillGaps", [{ v: [1, 2] }, { n: 0 }], [{ v: 1 }, { v: 2, n: 0 }]],
  ['"*" is for every other field of any row', frozen({ v: 1, a: 5 }, { v: 9, b: 6, c: 7 }), "fillGaps", [{ v: [2] }, { "*": 0, c: undefined, d: 1 }], [{ v: 2, a: 0, b: 0, c: undefined, d: 1 }]],
  ['"*" finds no field in no rows', [], "fillGaps", [{ v: [1] }, { "*": 0 }], [{ v: 1 }]],
  ["a name with a dot is a field", frozen({ "a.b": 1, a: 0 }), "fillGaps", [{ "a.b": [1, 2] }], [{ "a.b": 1, a: 0 }, { "a.b": 2 }]],
  ["a path is refused", frozen({}, { a: { b: 1 } }), "fillGaps", [{ "a.b": [1] }], typeError('not a path, got "a.b" at index 1')],
  ["an item must be an object", [{}, , {}], "fillGaps", [{}], typeError("an object, got undefined at index 1")],
  ["too many new rows", rowsOf(1, 1e15), "fillGaps", [{ v: { every: 1 } }], rangeError("at most 5,000,000 new rows")],
  ["a huge axis beside an empty one makes nothing", rowsOf(1, 1e15), "fillGaps", [{ v: { every: 1 }, w: [] }], []],
]);

describe("fillGaps", () => {
  // prettier-ignore
  for (const [args, type, message] of [
    [[], TypeError, "an object from field names to axes"],
    [[["day"]], TypeError, "an object from field names to axes"],
    [[{ v: "day" }], TypeError, 'as the axis "v", got "day"'],
    [[{ v: undefined }], TypeError, 'as the axis "v", got undefined'],
    [[{ v: {} }], TypeError, "a unit or a number"],
    [[{ v: { every: "days" } }], TypeError, 'got "days"'],
    [[{ v: { every: "day", timeZone: "UTC" } }], TypeError, 'got "timeZone"'],
    [[{ v: { every: "day", step: 2 } }], TypeError, "step"],
    [[{ v: { every: "hour", step: 5 } }], RangeError, "divides 24"],
    [[{ v: { every: 1, step: 2 } }], TypeError, "The number is the step"],
    [[{ v: { every: 0 } }], RangeError, "an integer of 1 or more"],
    [[{ v: { every: 0.5 } }], RangeError, "an integer of 1 or more"],
    [[{ v: "seen" }, 0], TypeError, '{ "*": 0 }'],
    [[{ v: "seen" }, { v: 0 }], TypeError, 'not an axis, got "v"'],
    [[{ v: "seen" }, {}, {}], TypeError, "no further argument"],
  ]) {
    it(`refuses ${JSON.stringify(args)} before it reads a row`, () => {
      const unread = { [Symbol.iterator]: () => expect.fail("The rows were read.") };
      expect(() => fillGaps(unread, ...args)).to.throw(type, message).with.property("message").that.matches(/^fillGaps: /);
    });
  }

  it("completes a pivot by day in a time zone", () => {
    const zone = { timeZone: "America/New_York" };
    const filled = array([{ at: new Date("2026-03-02T03:00Z"), status: "paid", total: 19.9 }])
      .pivotBy({ day: period("at", "day", zone) }, "status", { sum: "total" }, { columns: ["paid", "open"] })
      .fillGaps({ day: periods(DAYS[0], DAYS[1], "day", zone) }, { paid: 0, open: 0 });
    expect(filled).to.deep.equal([
      { day: "2026-03-01", paid: 19.9, open: 0 },
      { day: "2026-03-02", paid: 0, open: 0 },
    ]);
  });

  it("passes on the rows themselves, in a new array, or in a List for a List", () => {
    const filled = fillGaps(SALES, {});
    expect(filled).to.have.ordered.members(SALES).and.not.equal(SALES);
    expect(array(SALES).fillGaps({ shop: "seen" })).to.be.instanceOf(List);
  });

  it("makes separate new rows, which share their defaults", () => {
    const tags = [];
    const [first, second] = fillGaps([], { v: [1, 2] }, { tags, format: String });
    expect(first).to.deep.equal({ v: 1, tags, format: String });
    expect([first.tags, second.tags]).to.have.ordered.members([tags, tags]);
  });

  it('puts the keys first, and under "*" keeps the order of the other fields', () => {
    const [made] = fillGaps([{ a: 1, v: 1, b: 1 }], { v: [2] }, { z: 1, b: 1, "*": 0 });
    expect(Object.keys(made)).to.deep.equal(["v", "a", "b", "z"]);
  });

  it("reads one-shot iterators, as the rows and as an inner axis", () => {
    const filled = fillGaps(SALES.values(), { day: [1, 2], shop: ["a", "c"].values() });
    expect(filled.map(({ day, shop }) => day + shop)).to.deep.equal(["1a", "1c", "2a", "2c"]);
  });

  it("groups the rows as summarizeBy does", () => {
    const values = [
      null,
      0,
      -0,
      "0",
      0n,
      NaN,
      new Decimal(0),
      new Date(0),
      dayjs(0),
      [0],
      [0],
      "",
      undefined,
    ];
    const rows = values.map((v, index) => ({ v, index }));
    const groups = summarizeBy(rows, "v", { indexes: { list: "index" } });
    expect(fillGaps(rows, { v: "seen" }).map((row) => row.index)).to.deep.equal(
      groups.flatMap((group) => group.indexes),
    );
  });

  it("takes __proto__, toString and symbols as ordinary names", () => {
    const mark = Symbol("mark");
    const row = { ["__proto__"]: "a", constructor: 1 };
    const filled = fillGaps(
      [row],
      { ["__proto__"]: ["a", "b"], toString: "seen", [mark]: [null] },
      { "*": 0 },
    );
    expect(filled[0]).to.equal(row);
    expect(Object.entries(filled[1])).to.deep.equal([
      ["__proto__", "b"],
      ["toString", undefined],
      ["constructor", 0],
    ]);
    expect(filled[1][mark]).to.equal(null);
  });

  it("reads a getter that returns one shared object", () => {
    const shared = [0];
    const rows = [1, 2].map((n) => ({
      get v() {
        return shared.fill(n);
      },
    }));
    expect(fillGaps(rows, { v: [[2], [1]] })).to.have.ordered.members([rows[1], rows[0]]);
  });

  const hidden = { toJSON: { transform: (_, { v, n }) => ({ v, n }) } };
  const Document = new mongoose.Mongoose().model(
    "Row",
    new mongoose.Schema({ v: Number, n: Number, secret: String }, hidden),
  );
  const Model = new Sequelize({ dialect: "postgres" }).define("Row", {
    v: { type: DataTypes.INTEGER, primaryKey: true },
    n: DataTypes.INTEGER,
  });
  class Instance {
    n = 5;
    get v() {
      return 1;
    }
  }
  for (const [name, row] of Object.entries({
    "a Mongoose document": new Document({ v: 1, n: 5, secret: "x" }),
    "a Sequelize model": Model.build({ v: 1, n: 5 }),
    "a Hash": hash({ v: 1, n: 5 }),
    "an instance with a getter": new Instance(),
  })) {
    it(`reads the key from ${name}, and gives "*" only its fields`, () => {
      const [kept, made] = fillGaps([row], { v: [1, 2] }, { "*": 0 });
      expect(kept).to.equal(row);
      expect(made).to.deep.equal({ v: 2, n: 0 });
    });
  }
});
