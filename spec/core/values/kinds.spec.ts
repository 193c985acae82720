// Values from real packages, in the methods that meet them.
import { Temporal } from "@js-temporal/polyfill";
import Big from "big.js";
import { Decimal128, Long, ObjectId, Timestamp } from "bson";
import { expect } from "chai";
import dayjs from "dayjs";
import Decimal from "decimal.js";
import { buildSync } from "esbuild";
import { DateTime, Duration } from "luxon";
import mongoose from "mongoose";
import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import * as t from "../../../lib/index.js";
import { Decimal as Money } from "../../support/books.js";
import { cases, typeError } from "../../support/forms.js";
import { ROOT } from "../../support/run.js";
import { HEX, INSTANTS } from "../../support/values.js";

const [a, b] = HEX;
const id = (hex) => new ObjectId(hex);
const day = (text) => Temporal.PlainDate.from(text);
const d = (amount) => new Decimal(amount);
const bytes = (hex) => Buffer.from(hex, "hex");
const same = (value) => value;
const strict = Object.assign(Big(), { strict: true });

class Stay {
  toDate() {
    return new Date(0);
  }
}

/** The case for a method that gives back some of its items: those at these indexes. */
const picks = (title, items, method, args, indexes) => [
  title,
  items,
  method,
  args,
  indexes.map((index) => items[index]),
];

// prettier-ignore
cases("values", [
  picks("ids as members", [id(a), id(b)], "reject", [[id(a)]], [1]),
  picks("an id is not its text", [id(a), a], "where", [id(a)], [0]),
  picks("Mongoose's ids are never numbers", HEX.map((hex) => new mongoose.Types.ObjectId(hex)), "order", [], [2, 1, 0]),
  picks("a decimal as the predicate", [{ total: d(5) }, { total: 5 }, { total: "5" }], "filterBy", ["total", d("5.0")], [0, 1]),
  picks("a number as the predicate", [d(5), Long.fromNumber(5), 5n], "where", [5], [0, 1]),
  picks("a Set is asked for a primitive as it is", [5, d(5), d(6)], "where", [new Set([d(5), 6])], [1, 2]),
  picks("infinite decimals", [2, -Infinity, 1].map(d), "order", [], [1, 2, 0]),
  picks("a decimal's NaN is missing", [d(NaN), dayjs("x"), d(0)], "compact", [], [2]),
  picks("big.js in strict mode", [strict("2"), strict("1")], "order", [], [1, 0]),
  picks("64-bit ids in text", ["1234567890123456789", "1234567890123456788"], "order", ["num"], [1, 0]),
  picks("calendar values", ["2024-03-01", "-000020-01-01", "0099-12-31"].map(day), "order", [], [1, 2, 0]),
  picks("Day.js among numbers", [10, dayjs(5), 1], "order", [], [2, 1, 0]),
  picks("Day.js among Dates", [new Date(10), dayjs(5), new Date(1)], "order", [], [2, 1, 0]),
  picks("instants as numbers", [Temporal.Instant.fromEpochNanoseconds(1000001n), 2, dayjs(1)], "order", ["num"], [2, 0, 1]),
  picks("durations by length", [Duration.fromObject({ hours: 1 }), Duration.fromObject({ minutes: 5 })], "order", [], [1, 0]),
  picks("instances by identity", [new Stay(), new Stay(), new Money("1"), new Money("1")], "uniq", [], [0, 1, 2, 3]),
  picks("data cannot pass for a decimal", [{ _bsontype: "Long" }, { _bsontype: "Long" }], "uniq", [], [0, 1]),
  picks("BSON's Timestamp is no Long", [new Timestamp({ t: 0, i: 5 }), 5], "uniq", [], [0, 1]),
  picks("bytes equal bytes, and hold members", [bytes("ff01"), bytes("fe01"), 255, 2], "where", [bytes("ff01")], [0, 2]),
  picks("bytes have text", [Buffer.from("GET /"), Buffer.from("PUT /")], "where", [/^GET/], [0]),
  picks("a collator's own case", ["İçel", "Iğdır"], "order", [[new Intl.Collator("tr"), "nocase"]], [1, 0]),
  picks("final sigma", ["οδοσ", "ΟΔΟΣ", "οδορ"], "order", ["nocase"], [2, 0, 1]),
  ["a calendar value beside another kind", [1, null, day("2024-01-01")], "order", [], typeError(/PlainDate.* at index 2/)],
  ["two classes of calendar value", [[day("2024-01-01")], [Temporal.PlainTime.from("10:00")]], "order", [], typeError(/at index 1/)],
  ["a Temporal duration", [Temporal.Duration.from("PT1H")], "order", [], typeError(/Temporal.Duration.* at index 0/)],
  ["bytes have no order", [bytes("01")], "order", [], typeError(/at index 0/)],
  ["an id is no number", [id(HEX[2])], "order", ["num"], typeError(/at index 0/)],
  ["64-bit ids in text", ["1234567890123456788", "1234567890123456789"], "max", [], "1234567890123456789"],
  ["calendar values", [day("2024-01-09"), day("2024-10-01")], "max", [], day("2024-10-01")],
  ["instants of several classes", [dayjs(2), new Date(3), DateTime.fromMillis(1)], "max", [], new Date(3)],
  ["Day.js among numbers", [dayjs(2), 3], "max", [], 3],
  ["but not with Dates as well", [dayjs(2), 3, new Date(1)], "max", [], typeError(/at index 2/)],
  ["a calendar value beside a Date", [{ at: new Date(1) }, { at: day("2024-01-01") }], "maxBy", ["at", "asc"], typeError(/at index 1/)],
  ["decimals", [d("1.10"), d("2.20")], "sum", [], 3.3],
  ["numeric text", ["1.10", "2.20"], "sum", [], 3.3],
  ["what cancels out", ["1e300", "0.1", "-1e300", Long.fromNumber(2)], "sum", [], 2.1],
  ["infinite decimals", [d(1), d(Infinity)], "sum", [], Infinity],
  ["durations and Day.js", [Duration.fromMillis(5), dayjs(2)], "sum", [], 7],
  ["an instant", [1, Temporal.Instant.fromEpochMilliseconds(1)], "sum", [], typeError(/at index 1/)],
  ["an id", [new mongoose.Types.ObjectId(HEX[2])], "sum", [], typeError(/at index 0/)],
  ["text beside bigints", [1n, "1"], "sum", [], typeError(/all bigints/)],
  ["numeric text", ["0.1", "0.2"], "average", [], 0.15],
  ["instants that print alike", [dayjs(1100), dayjs(1900)], "group", [], typeError(/at index 1\.\n.*groupByMap/)],
  ["bytes that print alike", [bytes("ff01"), bytes("fe01")], "groupCount", [], typeError(/groupByMap/)],
  ["instants that print alike", [[dayjs(1100), 1], [dayjs(1900), 2]], "toHash", [], typeError(/groupByMap/)],
  ["equal instants", [dayjs(1100), dayjs(1100)], "groupCount", [], { [String(dayjs(1100))]: 2 }],
  ["ids by their text", [id(a), id(a)], "groupCount", [], { [a]: 2 }],
]);

describe("checks", () => {
  const since2025 = new Date("2025-01-01");
  // Each check, the values that pass it, and the values that fail it.
  // prettier-ignore
  for (const [check, passing, failing] of [
    [{ cmp: ">", is: 5 }, [Decimal128.fromString("10"), d("5.0000000000000000001"), dayjs(6)], [d(5), "5.0000000000000000001", id(HEX[2]), day("2024-01-01")]],
    [{ cmp: ">=", is: since2025 }, ["2025-01-01", "2025-01-01 01:00+01", "2024-12-31T23:30:00.5-0100", +since2025, ...INSTANTS.map((make) => make(+since2025))], ["2020-01-01T00:00:00.000Z", "2025-02-30", "2025-01-01T00:30+01:00", "soon", true, [1], {}, day("2026-01-01")]],
    [{ cmp: "!=", is: since2025 }, ["soon", {}, null], ["2025-01-01T00:00"]],
    [{ cmp: ">=", is: "2025-01-01T00:00:00Z" }, [since2025, dayjs(since2025), "2026"], [dayjs(0), "2025-01-01T00:00:00.000Z"]],
    [{ cmp: ">", is: "1970-01-01T00:00:00.000000001Z" }, [Temporal.Instant.fromEpochNanoseconds(2n)], [Temporal.Instant.fromEpochNanoseconds(1n)]],
    [{ cmp: ">=", is: "2025" }, [since2025], [new Date(0)]],
    [{ cmp: ">", is: "20" }, [100, 100n, d(100), "9"], [9, d(9), "100"]],
    [{ cmp: ">", is: "20", string: true }, [9], [100]],
    [{ is: 2 ** 60 }, [2n ** 60n, "1152921504606846976"], [2n ** 60n + 1n]],
    [{ is: 2n ** 60n }, [2 ** 60, "1152921504606846976"], ["1152921504606846977"]],
    [{ is: d("1.50") }, ["1.5", 1.5, Big("1.5")], ["x", 1]],
    [{ cmp: "<", is: day("2024-03-01") }, [day("2024-02-29"), "2024-02-29"], ["2024-02-29T10:00", new Date(0), 0]],
    [{ is: "10:00" }, [Temporal.PlainTime.from("10:00:00")], [Temporal.PlainTime.from("10:00:01")]],
    [{ is: id(a) }, [id(a), a], [id(b), Infinity]],
    [{ is: bytes("ff01") }, [bytes("ff01")], [bytes("fe01")]],
    [{ cmp: ">", is: true }, [2], ["a", new Date(5)]],
    [{ cmp: ">", is: [1, 2] }, [[1, 3]], [["a"], [1, 2]]],
    [{ in: [dayjs(1100), bytes("ff01"), d(5)] }, [new Date(1100), bytes("ff01"), Decimal128.fromString("5.0")], [dayjs(1900), bytes("fe01")]],
    [{ in: ["1234567890123456789"], numeric: true }, [1234567890123456789n, Number("1234567890123456789")], ["1234567890123456788"]],
    ...[{ is: "ΟΔΟΣ" }, { in: ["ΟΔΟΣ"] }, { like: "ΟΔΟ_" }].map((check) => [{ ...check, nocase: true }, ["οδοσ", "οδος"], ["οδο"]]),
    [{ like: "_z%", nocase: true }, ["İzmir", "ızgara"], ["Ankara"]],
  ]) {
    it(inspect(check, { depth: 0, breakLength: Infinity }), () => {
      const test = t.checkFields(0, check);
      expect([...passing, ...failing].filter((value) => test([value]))).to.have.ordered.members(passing);
    });
  }

  it("compare two fields on their common ground only", () => {
    const isLater = t.checkFields(0, { cmp: ">", to: 1 });
    const pairs = [
      ["2025-06-01", since2025],
      [d(10), "9"],
      ["2020-01-01", since2025],
      ["n/a", 10],
      [since2025, "n/a"],
    ];
    expect(pairs.map(isLater)).to.deep.equal([true, true, false, false, false]);
  });

  it("and so do junctions", () => {
    const answers = [
      t.anyItems(["2020-01-01"]).gt(since2025),
      t.anyItems([9]).gt("20"),
      t.allItems([id(a)]).eq(id(a)),
    ];
    expect(answers).to.deep.equal([false, false, true]);
  });
});

describe("values", () => {
  it("join on ids", () => {
    expect(
      t
        .query([{ u: id(a) }])
        .join([{ _id: id(a) }], "u", "_id", same)
        .count(),
    ).to.equal(1);
  });

  it("group by a month from Luxon", () => {
    const dates = ["2024-03-05", "2024-03-20"].map((text) => DateTime.fromISO(text));
    expect(t.groupByMap(dates, (date) => date.startOf("month")).size).to.equal(1);
  });

  it("do not share a key of a Hash, which stays as it was", () => {
    const byTime = t.hash([[dayjs(1100), 1]]).set(dayjs(1100), 2);
    expect(() =>
      byTime.set([
        ["new", 0],
        [dayjs(1900), 3],
      ]),
    ).to.throw(TypeError, "groupByMap");
    expect(() => byTime.maybeSet(dayjs(1900), 3)).to.throw(TypeError, "groupByMap");
    expect(byTime.values()).to.deep.equal([2]);
    expect(byTime.clear().set(dayjs(1900), 3).count()).to.equal(1);
    expect(() => t.hash({ a: bytes("ff"), b: bytes("fe") }).inverted()).to.throw(TypeError, "groupByMap");
  });

  it("are known in a minified second copy of their packages", () => {
    const contents = `
      import Big from "big.js"; import BigNumber from "bignumber.js"; import { Long, ObjectId } from "bson";
      import dayjs from "dayjs"; import Decimal from "decimal.js"; import { DateTime } from "luxon";
      import { Temporal } from "@js-temporal/polyfill";
      globalThis.made = [new Big(5), new BigNumber(5), new Decimal(5), Long.fromNumber(5), new ObjectId("${a}"),
        dayjs(7), DateTime.fromMillis(7), Temporal.PlainDate.from("2024-01-01")];`;
    const { outputFiles } = buildSync({
      stdin: { contents, resolveDir: ROOT },
      bundle: true,
      minify: true,
      write: false,
      platform: "node",
    });
    const made = runInNewContext(`${outputFiles[0].text}; made`, {
      require,
      Buffer,
      TextEncoder,
      TextDecoder,
      crypto,
    });
    expect(t.reject(made, [5, id(a), new Date(7), day("2024-01-01")])).to.deep.equal([]);
    expect(made).to.have.length(8);
  });

  it("take a megabyte of digits, or a huge exponent, in their stride", () => {
    const [zeros, nines] = ["0", "9"].map((digit) => digit.repeat(1e6));
    expect(t.sum(["1e999999999", "1"])).to.equal(Infinity);
    expect(t.sum(["1e-999999999", `0.${nines}`, `1e-${nines}`])).to.equal(1);
    expect(t.max([`1${zeros}1`, `1${zeros}2`, "1e999"])).to.equal(`1${zeros}2`);
    expect(t.order(["2e999999999", "1e999999999"], "num")[0]).to.equal("1e999999999");
    expect(() => t.sum([`${nines}x`])).to.throw(TypeError, "at index 0");
  });
});
