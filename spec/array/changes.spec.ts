import { ObjectId } from "bson";
import { expect } from "chai";
import fc from "fast-check";
import _ from "lodash";
import { array, changesBy, hash, List, mergeBy, query } from "../../lib/index.js";
import { cases, rangeError, SEED, typeError } from "../support/forms.js";
import { PEOPLE } from "../support/people.js";

const row = (id, fields = {}) => Object.freeze({ id, ...fields });
const only = (lists) => ({ added: [], removed: [], changed: [], unchanged: [], ...lists });
const HEX = "65e123456789012345678901";
const TAG = Symbol("tag");

function circular(id) {
  const loop = { inner: {} };
  loop.inner = loop;
  return row(id, { loop });
}

const old = [row(1), row(2, { n: 1 }), row(3), row(4, { n: 1 }), row(5), row(6)];
const later = [row(8), row(6), row(4, { n: 2 }), row(3), row(7), row(2, { n: 3 })];
const CHANGES = {
  added: [row(8), row(7)],
  removed: [row(1), row(5)],
  changed: [
    { before: old[3], after: later[2], fields: ["n"] },
    { before: old[1], after: later[5], fields: ["n"] },
  ],
  unchanged: [row(6), row(3)],
};

// prettier-ignore
cases("the changes between two lists", [
  ["removed rows are in the old order, and all others in the new", old, "changesBy", [later, "id"], CHANGES],
  ["the later list can be a query", old, "changesBy", [query(later), "id"], CHANGES],
  ["or a function", old, "changesBy", [() => later.values(), (item) => item.id], CHANGES],
  ["two empty lists", [], "changesBy", [[], "id"], only({})],
  ...[null, undefined, NaN, "", " "].map((id) =>
    [`rows with the key "${id}" are added or removed`, [row(id), row(id)], "changesBy", [[row(id), row(id)], "id"], only({ added: [row(id), row(id)], removed: [row(id), row(id)] })]),
  ["ids match by value", [row(new ObjectId(HEX))], "changesBy", [[row(new ObjectId(HEX))], "id"], only({ unchanged: [row(new ObjectId(HEX))] })],
  ["a composite key", [row(1, { n: 1 }), row(1, { n: 2 })], "changesBy", [[row(1, { n: 2 })], ["id", "n"]], only({ removed: [row(1, { n: 1 })], unchanged: [row(1, { n: 2 })] })],
]);

// prettier-ignore
cases("a mistake in a comparison", [
  ["a duplicate in the first list", [row(1), row(7), row(7)], "changesBy", [[], "id"], typeError("got 7 at index 1 and index 2 of the first list")],
  ["a duplicate of an old key in the second list", [row(7)], "changesBy", [[row(7), row(1), row(7)], "id"], typeError("got 7 at index 0 and index 2 of the second list")],
  ["a duplicate of a new key in the second list", [], "changesBy", [[row(1), row("a"), row("a")], "id"], typeError('got "a" at index 1 and index 2 of the second list')],
  ["a duplicate composite key", [row(1, { n: "a" }), row(1, { n: "a" })], "changesBy", [[], ["id", "n"]], typeError('got [1, "a"] at')],
  ["a row that is not an object", [], "changesBy", [[row(1), null], "id"], typeError("the second list to be an object, got null at index 1")],
  ["no key", [], "changesBy", [[]], typeError("expected a key")],
  ["two keys", [], "changesBy", [[], "id", "code"], typeError('an object of options (fields, ignore), got "code"')],
  ["a further argument", [], "changesBy", [[], "id", {}, "n"], typeError('no further argument, got "n"')],
  ["an unknown option", [], "changesBy", [[], "id", { ignored: [] }], typeError('got "ignored"')],
  ["both options", [], "changesBy", [[], "id", { fields: [], ignore: [] }], typeError("got both")],
  ...["fields", "ignore"].flatMap((option) => [
    [`one name for ${option}`, [], "changesBy", [[], "id", { [option]: "n" }], typeError(`an array of field names for the option ${option}, got "n"`)],
    [`a function in ${option}`, [], "changesBy", [[], "id", { [option]: [String] }], typeError("a field name, got a function")],
    [`a path in ${option}`, [row(1, { at: {} })], "changesBy", [[], "id", { [option]: ["at.x"] }], typeError('not a path, got "at.x" at index 0')],
    [`a path in ${option}, in the second list`, [], "changesBy", [[row(1, { at: [] })], "id", { [option]: ["at[0]"] }], typeError("not a path")],
  ]),
  ["data that contains itself", [circular("a")], "changesBy", [[circular("a")], "id"], rangeError(/500 levels.*the field "loop" of the rows with the key "a"/)],
]);

/** The names of the fields in which two versions of one row differ. */
function differences(before, after, options?) {
  return changesBy([before], [after], () => 1, options).changed[0]?.fields ?? [];
}

describe("the fields of a change", () => {
  const before = { b: 1, a: 1, same: 1, gone: 1 };
  const after = { z: 1, a: 2, same: 1, y: 1, b: 2 };

  it("are in the order of the first row, and then of the second", () => {
    expect(differences(before, after)).to.deep.equal(["b", "a", "gone", "z", "y"]);
    expect(differences({ a: 1 }, { a: 1, b: 1 })).to.deep.equal(["b"]);
    expect(differences({ a: 1, b: 1 }, { a: 1 })).to.deep.equal(["b"]);
  });

  it("keep that order under the option fields, and are listed once", () => {
    const fields = ["y", "same", "a", "z", "b", "a", "absent"];
    expect(differences(before, after, { fields })).to.deep.equal(["b", "a", "z", "y"]);
    expect(differences(before, after, { fields: [] })).to.deep.equal([]);
  });

  it("leave out what is ignored, which is never compared", () => {
    expect(differences(before, after, { ignore: ["a", "z"], fields: undefined })).to.deep.equal([
      "b",
      "gone",
      "y",
    ]);
    expect(differences(circular(1), circular(1), { ignore: ["loop"] })).to.deep.equal([]);
  });

  it("leave out a field that is missing in one row and absent from the other", () => {
    expect(differences({ a: null, b: NaN }, { b: null, c: undefined })).to.deep.equal([]);
  });

  it("can have any name", () => {
    const odd = { ["__proto__"]: {}, toString: 1, "a.b": 1, a: 1, [TAG]: 1 };
    const names = ["__proto__", "toString", "a.b", "a", TAG];
    expect(differences({}, odd)).to.deep.equal(names);
    expect(differences(odd, {}, { fields: names })).to.deep.equal(names);
    expect(differences(odd, {}, { ignore: names })).to.deep.equal([]);
    expect(differences({ constructor: null }, {})).to.deep.equal([]);
    expect(differences([1, 1], [2, 2], { ignore: [0] })).to.deep.equal(["1"]);
    expect(differences([1, 1], [2, 2], { fields: [0] })).to.deep.equal(["0"]);
  });

  it("include a getter only if the option fields names it", () => {
    class Box {
      constructor(readonly side) {}
      get area() {
        return this.side ** 2;
      }
    }
    expect(differences(new Box(1), new Box(2))).to.deep.equal(["side"]);
    expect(differences(new Box(1), new Box(2), { fields: ["area", "side"] })).to.deep.equal(["side", "area"]);
  });

  it("are the entries of a Hash", () => {
    expect(differences(hash({ a: 1, b: 1 }), { a: 1, b: 2 })).to.deep.equal(["b"]);
    expect(differences(hash({ a: 1, b: 1 }), hash({ a: 1, b: 2 }), { fields: ["a", "b"] })).to.deep.equal([
      "b",
    ]);
  });

  for (const [orm, person] of Object.entries(PEOPLE)) {
    const ada = { code: 1, name: "Ada", secret: "x" };

    it(`come from the toJSON() of a ${orm} model, unless the option fields names them`, () => {
      const other = person({ code: 1, name: "Ida", secret: "y" });
      expect(differences(person(ada), other)).to.deep.equal(["name"]);
      expect(differences(person(ada), { code: 1, name: "Ada" })).to.deep.equal([]);
      expect(differences(person(ada), other, { fields: ["secret", "code"] })).to.deep.equal(["secret"]);
    });

    it(`compare a ${orm} model inside a field by its toJSON()`, () => {
      const team = (name) => ({ members: [person({ ...ada, name })] });
      expect(differences(team("Ada"), team("Ada"))).to.deep.equal([]);
      expect(differences(team("Ada"), team("Ida"))).to.deep.equal(["members"]);
    });
  }

  it("compare the nested parts of a Mongoose document by their content", () => {
    const parts = (name) => ({
      address: { city: name },
      favourite: { name },
      pets: [{ name }],
      scores: { [name]: 1 },
    });
    const person = (name) => PEOPLE.Mongoose(parts(name));
    const fields = Object.keys(parts("a"));
    for (const options of [undefined, { fields }]) {
      expect(differences(person("a"), person("a"), options)).to.deep.equal([]);
      expect(differences(person("a"), parts("a"), options)).to.deep.equal([]);
      expect(differences(PEOPLE.Mongoose({}), PEOPLE.Mongoose({}), options)).to.deep.equal([]);
      expect(differences(person("a"), person("b"), options)).to.have.members(fields);
    }
  });
});

describe("changesBy", () => {
  it("returns the caller's own rows, and the later version of an unchanged row", () => {
    const { added, removed, changed, unchanged } = changesBy(old, later, "id");
    expect(added[0]).to.equal(later[0]);
    expect(removed[0]).to.equal(old[0]);
    expect(changed[0].before).to.equal(old[3]);
    expect(changed[0].after).to.equal(later[2]);
    expect(unchanged[0]).to.equal(later[1]);
  });

  it("returns four Lists from a List, and four plain arrays from the function", () => {
    const classesOf = (changes) => Object.values(changes).map((list) => list.constructor);
    expect(classesOf(array(old).changesBy(later, "id"))).to.deep.equal(Array(4).fill(List));
    expect(classesOf(changesBy(array(old), array(later), "id"))).to.deep.equal(Array(4).fill(Array));
  });

  it("reads one-shot iterators, and takes a key function that returns one shared array", () => {
    const shared = [];
    const keyOf = (item) => Object.assign(shared, [item.id]);
    expect(changesBy(old.values(), later.values(), keyOf)).to.deep.equal(CHANGES);
  });

  it("refuses a bad argument before it reads a row", () => {
    const unread = { [Symbol.iterator]: () => expect.fail("A list was read.") };
    expect(() => changesBy(unread, unread, "id", { fields: [null] })).to.throw(TypeError, "a field name");
    expect(() => changesBy(unread, null, "id")).to.throw(TypeError, "iterable");
  });
});

describe("changesBy on random lists", () => {
  const cell = fc.constantFrom(
    1,
    2,
    "",
    new Date(1),
    [1],
    [1, 2],
    { x: 1, y: [2] },
    { y: [2], x: 1 },
    { x: 2 },
  );
  const shape = { id: fc.integer({ min: 0, max: 7 }), a: cell.map(_.cloneDeep), b: fc.constantFrom(1, 2) };
  const rows = fc.uniqueArray(fc.record(shape, { requiredKeys: ["id"], noNullPrototype: true }), {
    selector: (item) => item.id,
  });

  it("finds changes that turn the first list into the second", () => {
    const property = fc.property(rows, rows, (first, second) => {
      const { added, removed, changed } = changesBy(first, second, "id");
      // A field that is gone becomes null, since undefined would overwrite nothing.
      const patches = changed.map(({ after, fields }) => ({
        id: after.id,
        ...Object.fromEntries(fields.map((name) => [name, after[name] ?? null])),
      }));
      const applied = mergeBy(_.difference(first, removed), [...patches, ...added], "id");
      const withoutNulls = applied.map((item) => _.omitBy(item, _.isNull));
      expect(_.sortBy(withoutNulls, "id")).to.deep.equal(_.sortBy(second, "id"));
    });
    fc.assert(property, SEED);
  });

  it("finds the same unchanged rows as lodash's keyBy and isEqual", () => {
    let found = 0;
    const property = fc.property(rows, rows, (first, second) => {
      const byId = _.keyBy(first, "id");
      const expected = second.filter((item) => _.isEqual(byId[item.id], item));
      expect(changesBy(first, second, "id").unchanged).to.deep.equal(expected);
      found += expected.length;
    });
    fc.assert(property, SEED);
    expect(found).to.be.above(0);
  });
});
