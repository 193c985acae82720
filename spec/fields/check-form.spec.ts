import { Temporal } from "@js-temporal/polyfill";
import { ObjectId } from "bson";
import { expect } from "chai";
import Decimal from "decimal.js";
import fc from "fast-check";
import { File } from "node:buffer";
import { inspect } from "node:util";
import qs from "qs";
import { asyncQuery, checkForm, filterEach, query, summarize, where } from "../../lib/index.js";
import { SEED } from "../support/forms.js";
import { HEX } from "../support/values.js";

const at = (text) => new Date(text);

const orders = Object.freeze(
  [
    { id: 1, status: "paid", total: "9.50", at: at("2026-03-05T22:00Z"), isGift: true },
    { id: 2, status: "open", total: "1500", at: at("2026-03-06T03:00Z"), isGift: false },
    { id: 3, status: null, total: "N/A", at: null, isGift: null },
  ].map((order) => Object.freeze(order)),
);
const idsOf = (rows) => rows.map((row) => row.id);

describe("checkForm", () => {
  // Each check, the values that pass it, and the values that fail it.
  // prettier-ignore
  for (const [check, passing, failing] of [
    [{ is: 0 }, [0, "0.0"], [1, "", null]],
    [{ is: false }, [false, "No", "0"], [true, "yes", "maybe", null]],
    [{ is: " a b " }, ["a b"], [" a b ", "A B"]],
    [{ is: "33" }, ["33", 33, 33n, new Decimal(33)], ["33.0", null]],
    [{ is: 33 }, ["33", "33.0"], ["x", "1970-01-01"]],
    [{ is: "ON" }, [true, "ON"], [false, "yes", 1, null]],
    [{ is: "0" }, [false, 0], [true, "no"]],
    [{ is: "maybe" }, ["maybe"], [true, false]],
    [{ is: "bob", nocase: true }, ["BOB"], ["Rob"]],
    [{ is: "33", numeric: true }, ["33.0"], ["x"]],
    [{ is: HEX[0] }, [new ObjectId(HEX[0])], [new ObjectId(HEX[1])]],
    [{ is: "2026-03-05" }, [at("2026-03-05T23:59Z"), "2026-03-05 08:00", Date.UTC(2026, 2, 5, 1), "2026-03"], [at("2026-03-06"), "x", 2026]],
    [{ is: Temporal.PlainDate.from("2026-03-05"), timeZone: "Asia/Tokyo" }, [at("2026-03-04T15:00Z")], [at("2026-03-05T15:00Z")]],
    [{ is: "2026-03-05T09:00", timeZone: "Asia/Tokyo" }, [at("2026-03-05T00:00Z")], [at("2026-03-05T09:00Z"), at("2026-03-05T00:00:01Z")]],
    [{ is: "2026-Q1" }, ["2026-Q1", "2026-03", at("2026-03-31T12:00Z")], ["2026-04-01"]],
    [{ is: "2026" }, [at("2026-12-31"), "2026-01-01", "2026", 2026], [at("2027-01-01"), "2026.0", "2026-03"]],
    [{ is: "gift" }, [["bulk", "gift"]], [[], ["gifts"]]],
    [{ in: " paid " }, ["paid"], ["p", "open"]],
    [{ in: "a,b" }, ["a,b"], ["a"]],
    [{ in: new Set(["", null, " a", 0, []]) }, ["a", 0], ["", null, "null"]],
    [{ in: ["2026-03", "yes", "7"] }, [at("2026-03-09"), true, 7, [1, "7"]], [at("2026-04-09"), false, "7.0"]],
    [{ gte: " 9 ", lte: "" }, ["10", 9], [8, "N/A", null]],
    [{ gte: null, lte: " 2026-03-05 " }, [at("2026-03-05T23:00Z")], [at("2026-03-06")]],
    [{ gte: "5", lte: "10" }, [[1, 7]], [[1, 20]]],
    [{ is: "a", in: ["b", "c"], gte: "c" }, [["a", "c"]], ["a", "c", ["a", "b"]]],
    [{ in: ["1", "5"], gt: "2", nix: true }, [1, 3, null], [5]],
    [{ is: "x", numeric: true }, [], ["x", 0, null]],
    [{ in: ["x", "1.0"], numeric: true }, ["1"], ["x", 0]],
    [{ gte: "1", lte: "x", numeric: true }, [], [5, "x"]],
    [{ is: "x", numeric: true, nix: true }, ["x", 0], []],
    // Text from a form makes no row throw, not even one whose number looks like a year.
    [{ gte: "2026-03-05" }, [], [1500]],
    [{ gte: 2026 }, [2027], [2025]],
  ]) {
    it(inspect(check, { breakLength: Infinity }), () => {
      const test = checkForm({ "row.value": Object.freeze(check) });
      expect([...passing, ...failing].filter((value) => test({ row: { value } }))).to.deep.equal(passing);
    });
  }

  it("leaves out an operator without a value, and does not read a field without an operator", () => {
    const row = Object.defineProperty({}, "v", { get: () => expect.fail("read") });
    for (const operator of ["is", "in", "gt", "gte", "lt", "lte"]) {
      for (const empty of [undefined, null, NaN, at("x"), "", " \n", [], new Set()]) {
        expect(checkForm({ v: { [operator]: empty, nix: true } })(row)).to.equal(true);
      }
    }
    expect([
      checkForm({ v: { in: ["", null] } })(row),
      checkForm({ v: {} })(row),
      checkForm({})(row),
    ]).to.deep.equal([true, true, true]);
  });

  it("serves wherever a predicate does, and has and, or and not", async () => {
    const test = checkForm({ status: { in: ["paid", "open"] }, total: { gte: "10" } });
    expect(idsOf(orders.filter(test))).to.deep.equal([2]);
    expect(idsOf(where(orders, test.not().and("id", { gt: 1 }).or(test)))).to.deep.equal([2, 3]);
    expect(idsOf(query(orders).where(test).toArray())).to.deep.equal([2]);
    expect(await asyncQuery(orders).count(test)).to.equal(1);
    expect(filterEach({ a: orders[0], b: orders[1] }, test)).to.deep.equal({ b: orders[1] });
    const totals = summarize(orders, { n: { count: test }, sum: { sum: "total", where: test } });
    expect(totals).to.deep.equal({ n: 1, sum: 1500 });
  });

  it("reads a one-shot list once, and calls no method of a row", () => {
    const test = checkForm({ id: { in: [1, 2].values() } });
    expect(idsOf(orders.filter(test))).to.deep.equal([1, 2]);
    expect(checkForm({ remove: { is: "yes" } })({ remove: () => expect.fail("called") })).to.equal(false);
  });

  // prettier-ignore
  for (const [args, message, kind = TypeError] of [
    [[], /an object with a check for each field/],
    [["status", { is: "a" }], /an object with a check for each field/],
    [[{}, { timeZone: "UTC" }], /nothing after the checks/],
    ...["paid", undefined, ["paid"], /a/, () => true].map((v) => [[{ v }], /a check for "v".*\n.*\{ is: value }/]),
    ...["like", "match", "to", "cmp", "string", "toString"].map((key) => [[{ v: { [key]: undefined } }], /a key of a check/]),
    [[{ v: { is: "", nocase: "on" } }], /"nocase" to be true or false/],
    [[{ v: { is: "", timeZone: "Mars/Olympus" } }], /a time zone/, RangeError],
    ...[{ valueOf: () => 1 }, Object.create(null), () => true, /a/, Symbol("a"), new (class Row {})()].flatMap((value) => [
      [[{ v: { is: value } }], /for "is" of "v"/],
      [[{ v: { lt: value, gt: "x", numeric: true } }], /for "lt" of "v"/],
      [[{ v: { in: value } }], /for "in" of "v"/],
      [[{ v: { in: ["a", value] } }], /for "in" of "v"/],
    ]),
    ...[{ is: ["a"] }, { gte: new Set([""]) }, { in: [["a"]] }].map((v) => [[{ v }], /Only "in" takes a list/]),
  ]) {
    it(`refuses ${inspect(args, { breakLength: Infinity, depth: 4 })} when it is built`, () => {
      expect(() => checkForm(...args)).to.throw(kind, message).with.property("message").that.matches(/^checkForm: /);
    });
  }
});

describe("checkForm, on a request", () => {
  const toFilter = (form) =>
    checkForm({
      status: { in: form.status },
      total: { gte: form.min },
      at: { lte: form.to, timeZone: "America/New_York" },
      isGift: { is: form.gift },
    });
  const fromParams = (params) => ({
    status: params.getAll("status"),
    min: params.get("min"),
    to: params.get("to"),
    gift: params.get("gift"),
  });

  for (const [search, ids] of [
    ["", [1, 2, 3]],
    ["status=&min=+&to=&gift=", [1, 2, 3]],
    ["status[]=", [1, 2, 3]],
    ["min[__proto__][x]=1", [1, 2, 3]],
    ["status=paid&status=open&min=10", [2]],
    ["status=paid", [1]],
    ["to=2026-03-05", [1, 2]],
    ["gift=on", [1]],
    ["min=abc", []],
    ["status=%25&status=.*&status=/paid/&status=null&status=status&status=toString&status=__proto__", []],
  ]) {
    it(`answers ?${search}`, () => {
      expect(idsOf(orders.filter(toFilter(qs.parse(search))))).to.deep.equal(ids);
      expect(idsOf(orders.filter(toFilter(fromParams(new URLSearchParams(search)))))).to.deep.equal(ids);
    });
  }

  for (const [search, message] of [
    ["status[gte]=x", /"in" of "status", got an object\.$/],
    ["status[0][like]=%25", /"in" of "status", got an object\.$/],
    ["gift[to]=status", /"is" of "isGift"/],
    ["min=1&min=2", /"gte" of "total", got an array of length 2\.\n.*repeated/],
    ["gift[]=", /"is" of "isGift", got an array/],
    [Array.from({ length: 25 }, (_, n) => `status[${n}]=a`).join("&"), /got an object\.\n.*arrayLimit/],
    ["status=a&".repeat(25), /got an object\.\n.*arrayLimit/],
  ]) {
    it(`refuses what qs makes of ?${search.slice(0, 40)}`, () => {
      expect(() => toFilter(qs.parse(search))).to.throw(TypeError, message);
    });
  }

  it("refuses a file from FormData", () => {
    const data = new FormData();
    data.append("status", new File(["paid"], "status.txt"));
    expect(() => toFilter(fromParams(data))).to.throw(TypeError, '"in" of "status", got an object (File)');
  });

  it("keeps its message short for a huge value", () => {
    const huge = "x".repeat(1e6);
    for (const v of [huge, { is: [huge] }, { is: { [huge]: huge } }, { [huge]: 1 }, { timeZone: huge }]) {
      expect(() => checkForm({ v }))
        .to.throw()
        .with.property("message")
        .with.lengthOf.below(300);
    }
  });

  it("refuses any JSON but a year as a number when it is built, or never", () => {
    const values = [
      ...orders.flatMap(Object.values),
      2026,
      "2026-03",
      [1, "a"],
      {},
      Temporal.PlainTime.from("10:00"),
    ];
    const given = fc.oneof(
      fc.jsonValue({ maxDepth: 2 }),
      fc.constantFrom(2026, "2026", "2026-03-05", "+999999-01-01T00:00", "1e999"),
    );
    const operator = fc.constantFrom("is", "in", "gt", "lte");
    const property = fc.property(operator, given, fc.boolean(), (key, value, numeric) => {
      // A range throws if its bound is a year as a number, and meets a time.
      const isYearNumber = Number.isInteger(value) && value >= 1000 && value <= 9999;
      fc.pre(!isYearNumber || key === "is" || key === "in");
      let test;
      try {
        test = checkForm({ v: { [key]: value, numeric, timeZone: "Europe/Paris" } });
      } catch (error) {
        expect(value).to.be.an(Array.isArray(value) ? "array" : "object");
        expect(error).to.be.instanceOf(TypeError).with.property("message").that.includes(`"${key}" of "v"`);
        return;
      }
      for (const v of values) expect(test({ v })).to.be.a("boolean");
    });
    fc.assert(property, { ...SEED, numRuns: 1000 });
  });
});

describe("a year that is given to checkForm as a number", () => {
  it("is refused beside a time, as it is in checkFields", () => {
    const isRecent = checkForm({ at: { gte: 2026 } });
    expect(() => isRecent({ at: new Date("2027-01-01") })).to.throw(
      TypeError,
      'the text "2026" is that year',
    );
  });
});
