// The values of the real bson package, and Temporal's values that have no order.
import { Temporal } from "@js-temporal/polyfill";
import { Binary, BSON, Decimal128, Double, EJSON, Int32, Long, MaxKey, MinKey, Timestamp, UUID } from "bson";
import { expect } from "chai";
import mongoose from "mongoose";
import * as t from "../../../lib/index.js";
import { cases, typeError } from "../../support/forms.js";

const UUID_TEXT = "03e0f986-c744-45ae-92c6-3a3ef899e80d";
const bytes = (hex) => Buffer.from(hex, "hex");
const binary = (hex, subtype?) => new Binary(bytes(hex), subtype);
const monthDay = (text) => Temporal.PlainMonthDay.from(text);
const duration = (text) => Temporal.Duration.from(text);
const hebrewMonthDay = (day) => Temporal.PlainMonthDay.from({ calendar: "hebrew", monthCode: "M05", day });
const stamp = (seconds, increment) => new Timestamp({ t: seconds, i: increment });

/** A Binary whose buffer is longer than its content, and holds something else there. */
function withSpareRoom(hex, subtype?) {
  const value = new Binary(undefined, subtype);
  value.buffer.fill(7);
  value.write(bytes(hex), 0);
  return value;
}

/** Each group is one value, in all of its forms. No two groups are the same value. */
// prettier-ignore
const makeGroups = () => [
  [new Int32(1), new Double(1), 1, Long.fromNumber(1), Decimal128.fromString("1.0"), new mongoose.Types.Double(1)],
  [new Int32(0), new Double(-0), 0],
  [new Double(0.1), 0.1, Decimal128.fromString("0.1")],
  [new Double(Infinity), Infinity],
  ["1"],
  [1n],
  [binary("ff01"), withSpareRoom("ff01"), bytes("ff01"), BSON.deserialize(BSON.serialize({ v: bytes("ff01") })).v],
  [binary("fe01")],
  [binary(""), new Binary()],
  [binary("ff01", 128), withSpareRoom("ff01", 128)],
  [binary("fe01", 128)],
  [binary("ff01", 5)],
  [binary("ff01", Binary.SUBTYPE_UUID)],
  [new UUID(UUID_TEXT), new UUID(UUID_TEXT).toBinary(), withSpareRoom(UUID_TEXT.replaceAll("-", ""), Binary.SUBTYPE_UUID)],
  [new Binary(new UUID(UUID_TEXT).buffer, Binary.SUBTYPE_UUID_OLD)],
  [new Binary(new UUID(UUID_TEXT).buffer)],
  [stamp(0, 1), new Timestamp(1n)],
  [stamp(1, 0)],
  [new MinKey()],
  [new MaxKey()],
  [monthDay("02-29"), Temporal.PlainDate.from("2024-02-29").toPlainMonthDay()],
  [monthDay("03-01")],
  ["02-29"],
  [hebrewMonthDay(1), Temporal.PlainDate.from({ calendar: "hebrew", year: 5784, monthCode: "M05", day: 1 }).toPlainMonthDay()],
  [hebrewMonthDay(2)],
  [monthDay(hebrewMonthDay(1).toString().slice(5, 10))],
  [duration("PT1H"), duration({ hours: 1 })],
  [duration("PT60M")],
  [duration("-PT1H")],
];

const makeRows = () => makeGroups().flatMap((values, group) => values.map((v) => ({ v, group })));
const groupsOf = (rows) => Array.from(rows, (row: { group: number }) => row.group);

describe("equal values of BSON and Temporal", () => {
  const [rows, copies] = [makeRows(), makeRows()];
  const both = [...rows, ...copies];
  const everyGroup = makeGroups().map((_, group) => group);

  it("are duplicates, alone and inside a composite key", async () => {
    expect(t.uniq(t.mapBy(both, "v"))).to.have.length(everyGroup.length);
    expect(t.withTransform(both).mapBy("v").uniq()).to.have.length(everyGroup.length);
    expect(t.List.from(both).uniqBy("v").count()).to.equal(everyGroup.length);
    expect(groupsOf(t.uniqBy(both, "v"))).to.deep.equal(everyGroup);
    expect(groupsOf(t.uniqBy(both, (row) => [row.v, 1]))).to.deep.equal(everyGroup);
    expect(groupsOf(t.uniqBy(both, t.fields("v")))).to.deep.equal(everyGroup);
    expect(t.query(both).select("v").distinct().count()).to.equal(everyGroup.length);
    expect(await t.asyncQuery(both).select("v").distinct().count()).to.equal(everyGroup.length);
    expect(t.summarize(both, { n: { countDistinct: "v" } })).to.deep.equal({ n: everyGroup.length });
    expect(t.summarizeBy(both, "v", { n: "count" })).to.have.length(everyGroup.length);
  });

  it("match as a predicate, as a member, as a key of a Map and in a join", async () => {
    const byValue = t.groupByMap(rows, "v");
    const left = (row) => row;
    for (const { v, group } of copies) {
      const found = [
        t.filterBy(rows, "v", [v]),
        byValue.get(v),
        t.joinBy(rows, [{ v }], "v", "v", left),
        t.query(rows).join([{ v }], "v", "v", left).toArray(),
        await t.asyncQuery(rows).join([{ v }], "v", "v", left).toArray(),
        rows.filter((row) => t.anyItems([row.v]).eq(v)),
        // A Buffer as a predicate is also a set of numbers.
        t.filterBy(rows, "v", v).filter((row) => !Buffer.isBuffer(v) || row.group > 0),
      ];
      const expected = groupsOf(rows).filter((other) => other === group);
      expect(found.map(groupsOf), `group ${group}`).to.deep.equal(found.map(() => expected));
    }
  });

  it("match in rows from canonical Extended JSON", () => {
    const parsed = EJSON.parse(
      '[{ "n": { "$numberInt": "1" } }, { "n": { "$numberDouble": "1.0" } }, { "n": 2 }]',
      {
        relaxed: false,
      },
    );
    expect(parsed[0].n).to.be.instanceOf(Int32);
    expect(t.filterBy(parsed, "n", 1)).to.deep.equal(parsed.slice(0, 2));
  });

  it("cannot be imitated by plain data", () => {
    const imitation = () => ({ _bsontype: "Int32", value: 1 });
    expect(t.uniq([imitation(), imitation(), 1])).to.have.length(3);
  });
});

// prettier-ignore
cases("BSON's numbers", [
  ["by their number", [new Int32(10), 9.5, new Double(NaN), new Double(2)], "order", [], [new Double(2), 9.5, new Int32(10), new Double(NaN)]],
  ["with numeric text", [new Int32(10), "9", new Double(NaN)], "max", [], new Int32(10)],
  ["NaN is missing", [new Double(NaN), new Int32(0)], "compact", [], [new Int32(0)]],
  ["with other numbers", [new Int32(1), new Double(0.5), new Double(NaN), 2, "3"], "sum", [], 6.5],
  ["with other numbers", [new Int32(1), new Double(2)], "average", [], 1.5],
  ["as the numbers themselves are added", [new Double(0.1), new Double(0.2)], "sum", [], 0.1 + 0.2],
  ["by their binary value", [new Double(2 ** 60), new Double(256 - 2 ** 60)], "sum", [], 256],
  ["under the key of their number", [new Int32(1), new Double(1), 1], "groupCount", [], { 1: 3 }],
]);

// prettier-ignore
cases("values with no order", [
  ...[binary("01"), binary("01", 128), stamp(1, 1), monthDay("02-29"), duration("PT1H")].flatMap((value, index) => [
    [`kind ${index} is refused`, [value], "order", [], typeError(/at index 0/)],
    [`kind ${index} is refused`, [value], "order", ["num"], typeError(/at index 0/)],
    [`kind ${index} is refused`, [value], "sum", [], typeError(/at index 0/)],
    [`kind ${index} is refused`, [value], "max", [], typeError(/at index 0/)],
  ]),
  ["a Binary of the subtype for UUIDs is refused unless it has 16 bytes", [binary("01", Binary.SUBTYPE_UUID)], "order", [], typeError(/at index 0/)],
  ["can be ordered as text", [monthDay("03-01"), monthDay("02-29")], "order", ["str"], [monthDay("02-29"), monthDay("03-01")]],
  ["by their text", [monthDay("02-29"), monthDay("02-29"), duration("PT1H"), stamp(0, 5)], "groupCount", [], { "02-29": 2, PT1H: 1, 5: 1 }],
  ["equal bytes", [binary("6162"), withSpareRoom("6162"), bytes("6162")], "groupCount", [], { ab: 3 }],
  ...[0, Binary.SUBTYPE_UUID, 128].map((subtype) => [
    `different bytes of subtype ${subtype} that print alike`, ["ff", "fe"].map((hex) => binary(hex.repeat(16), subtype)), "groupCount", [], typeError(/at index 1\.\n.*groupByMap/),
  ]),
]);

describe("a check on a value of BSON or Temporal", () => {
  // prettier-ignore
  for (const [title, check, passing, failing] of [
    ["reads Int32 and Double as numbers", { cmp: ">", is: new Int32(5) }, [6, "10", new Double(5.5)], [new Int32(5), new Double(NaN)]],
    ["rounds text to meet a Double, as it does for a number", { is: "0.10000000000000000001" }, [new Double(0.1)], [Decimal128.fromString("0.1")]],
    ["compares a Double with a bigint as < does", { is: 2n ** 60n }, [new Double(2 ** 60)], [new Double(2 ** 61)]],
    ["takes a Double that is NaN for missing", { is: null }, [new Double(NaN)], [new Double(0)]],
    ["compares a Binary by its bytes and subtype", { is: binary("ff01") }, [binary("ff01"), bytes("ff01")], [binary("fe01"), binary("ff01", 128)]],
    ["does not take bytes that print alike for members", { in: [binary("ff01", 128)] }, [binary("ff01", 128)], [binary("fe01", 128)]],
    ["finds a UUID in a Binary", { is: new UUID(UUID_TEXT) }, [new UUID(UUID_TEXT).toBinary()], [binary("00".repeat(16), 4)]],
    ["finds an equal month and day", { is: monthDay("02-29") }, [monthDay("02-29")], [monthDay("03-01"), duration("PT1H")]],
    ["finds a different timestamp", { cmp: "!=", is: stamp(0, 5) }, [stamp(0, 6), 5], [stamp(0, 5)]],
    ["compares as text with a bound that is text", { cmp: "<", is: "03-01" }, [monthDay("02-29")], [monthDay("03-01")]],
  ]) {
    it(title, () => {
      const test = t.checkFields(0, check);
      expect([...passing, ...failing].filter((value) => test([value]))).to.have.ordered.members(passing);
    });
  }

  it("refuses a bound with no order under an inequality", () => {
    for (const bound of [bytes("01"), binary("01"), monthDay("02-29"), stamp(1, 1)]) {
      expect(() => t.checkFields(0, { cmp: "<", is: bound })).to.throw(TypeError, "a value to compare with");
    }
  });
});
