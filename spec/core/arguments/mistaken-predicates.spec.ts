// A predicate that could never match throws in every form, and the predicates that only resemble one still work.
import { ObjectId } from "bson";
import { expect } from "chai";
import { Decimal } from "decimal.js";
import mongoose from "mongoose";
import * as t from "../../../lib/index.js";
import { cases, typeError } from "../../support/forms.js";

const existing = [
  { id: 1, owner: { id: "a" } },
  { id: 2, owner: { id: "b" } },
];
const incoming = [{ id: 2, owner: { id: "b" } }];
const ROWS = /expected values of "id" to look among, got whole rows\.\nPass mapBy\(rows, "id"\)/;
const Thing = new mongoose.Mongoose().model("Thing", new mongoose.Schema({}));
const things = [new Thing(), new Thing()];
const root = { name: "root", parent: null };
const child = { name: "child", parent: root };

// prettier-ignore
cases("rows in place of their values", [
  ...["filterBy", "grepBy", "rejectBy", "findBy"].map((method) => ["an array of rows", existing, method, ["id", incoming], typeError(ROWS)]),
  ["a Set of rows", existing, "rejectBy", ["id", new Set(incoming)], typeError(ROWS)],
  ["an iterable of rows", existing, "rejectBy", ["id", t.query(incoming)], typeError(ROWS)],
  ["rows of which some have a null id", existing, "rejectBy", ["id", [{ id: null }, ...incoming]], typeError(ROWS)],
  ["rows of which some have no id yet", existing, "rejectBy", ["id", [{ name: "new" }, ...incoming]], typeError(ROWS)],
  ["field as the accessor", existing, "rejectBy", [t.field("id"), incoming], typeError(ROWS)],
  ["a path", existing, "rejectBy", ["owner.id", incoming], typeError('mapBy(rows, "owner.id")')],
  ["tuples", [[1, "a"]], "rejectBy", [0, [[1, "b"]]], typeError("mapBy(rows, 0)")],
  ["Mongoose documents by their id", things, "rejectBy", ["id", things], typeError(ROWS)],
  ["Mongoose documents by their ObjectId", things, "rejectBy", ["_id", things], typeError('mapBy(rows, "_id")')],
  ["the hint gives the right answer", existing, "rejectBy", ["id", t.mapBy(incoming, "id")], [existing[0]]],
  ["a second hint, for a comparison of two lists", existing, "rejectBy", ["owner.id", incoming], typeError('use changesBy(before, after, "owner.id").')],
  ["no members is no mistake", existing, "rejectBy", ["id", []], existing],
  ["nor are objects among other members", existing, "filterBy", ["id", [...incoming, 2]], [existing[1]]],
  ["nor are objects without that field", existing, "filterBy", ["id", [{ name: "x" }]], []],
  ["nor is looking up objects, with gaps", [root, child], "filterBy", ["parent", [root]], [child]],
  ["nor is a gap among rows", [{ id: null }], "filterBy", ["id", incoming], []],
  ["nor is a reference that is not resolved yet", [{ parent: "root" }, child], "filterBy", ["parent", [root, child]], [child]],
  ["a decimal is not a row, although it has a field e", [{ e: 4 }, { e: 5 }], "filterBy", ["e", [new Decimal(5)]], [{ e: 5 }]],
  ["an ObjectId is not a row, although it has a field id", [{ id: new ObjectId() }], "filterBy", ["id", [new ObjectId()]], []],
]);

describe("rows in place of their values", () => {
  it("are refused by queries and async queries", async () => {
    expect(() => t.query(existing).rejectBy("id", incoming).toArray()).to.throw(TypeError, ROWS);
    const error = await t
      .asyncQuery(existing)
      .rejectBy("id", incoming)
      .toArray()
      .catch((thrown) => thrown);
    expect(error).to.be.instanceOf(TypeError).with.property("message").that.matches(ROWS);
  });

  it("are refused by checkFields, each time it is used", () => {
    for (const check of [incoming, { match: incoming }, { in: incoming }, { in: things, cmp: "!=" }]) {
      const test = t.checkFields("id", check);
      for (const row of existing) expect(() => test(row)).to.throw(TypeError, ROWS);
    }
  });

  it("are not suspected in instances that `in` matches by their text", () => {
    class Tag {
      id = 2;
      toString = () => "2";
    }
    expect(existing.filter(t.checkFields("id", { in: [new Tag()] }))).to.deep.equal([existing[1]]);
  });

  it("are not passed to the user's accessor", () => {
    const seen = [];
    t.rejectBy(existing, (row) => (seen.push(row), row.id), incoming);
    expect(seen).to.have.ordered.members(existing);
  });
});

const priced = [{ price: 11 }, { price: 9 }];
const AT_LEAST_TEN = 'checkFields("price", { gte: 10 })';

// prettier-ignore
cases("a range in place of a predicate", [
  ...["filterBy", "rejectBy", "findBy"].map((method) => ["one bound", priced, method, ["price", { gte: 10 }], typeError(AT_LEAST_TEN)]),
  ["two bounds", priced, "filterBy", ["price", { gt: 1, lte: 5n }], typeError('checkFields("price", { gt: 1, lte: 5n })')],
  ["dates", [{ at: new Date(1) }], "filterBy", ["at", { lt: new Date(2) }], typeError('checkFields("at", { lt: … })')],
  ["no field", [null, 11], "where", [{ gte: 10 }], typeError(/at index 1\.\n.*checkFields\(\(value\) => value, \{ gte: 10 }\)/)],
  ["the values of a record", { a: 11 }, "filterEach", [{ gte: 10 }], typeError(/at key "a"\.\n.*checkFields/)],
  ["the hint for a field gives the right answer", priced, "where", [t.checkFields("price", { gte: 10 })], [priced[0]]],
  ["the hint for values gives the right answer", [11, 9], "where", [t.checkFields((value) => value, { gte: 10 })], [11]],
  ["strings are still looked up, with gaps", ["gt", "eq", null], "where", [{ gt: true, lt: true }], ["gt"]],
  ["an object with another key is a set of keys", [1, 2], "where", [{ gt: true, 1: true }], [1]],
  ["so is a range with a modifier", ["gte", "x"], "where", [{ gte: 1, nix: true }], ["gte"]],
  ["so is an operator beside a key of a range", ["in", "x"], "where", [{ in: [], timeZone: "UTC" }], ["in"]],
  ["so is an empty object", [1], "where", [{}], []],
  ["so are groups", ["gt", 1], "where", [t.groupCount(["gt"])], ["gt"]],
]);

describe("a range in place of a predicate", () => {
  it("is refused by queries, async queries and match", async () => {
    expect(() => t.query(priced).filterBy("price", { gte: 10 }).toArray()).to.throw(TypeError, AT_LEAST_TEN);
    expect(() => t.checkFields("price", { match: { gte: 10 } })(priced[0])).to.throw(TypeError, AT_LEAST_TEN);
    const error = await t
      .asyncQuery(priced)
      .filterBy("price", { gte: 10 })
      .toArray()
      .catch((thrown) => thrown);
    expect(error).to.be.instanceOf(TypeError).with.property("message").that.includes(AT_LEAST_TEN);
  });
});
