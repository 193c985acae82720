import { ObjectId } from "bson";
import { expect } from "chai";
import mongoose from "mongoose";
import { DataTypes, Sequelize } from "sequelize";
import { array, hash, query, unnest } from "../../../lib/index.js";
import { withMethodsInstalled } from "../../support/forms.js";
import { assertionsFor } from "../../support/unnesting.js";

const { gives, refuses, refusesAtOnce } = assertionsFor("unnest");

const KEEP = { keepEmpty: true };

function* generate(...members) {
  yield* members;
}

/** A Mongoose document that hides `secret`, `codes` and each `cost` from its JSON, and has a virtual list `initials`. */
function mongoosePost() {
  const line = new mongoose.Schema({ sku: String, cost: Number }, { _id: false });
  const schema = new mongoose.Schema(
    { tags: [String], lines: [line], codes: [Number], secret: String },
    {
      _id: false,
      toJSON: { transform: (_, { tags, lines }) => ({ tags, lines: lines.map(({ sku }) => ({ sku })) }) },
    },
  );
  schema.virtual("initials").get(function () {
    return [...this.tags].map((tag) => tag[0]);
  });
  const Post = new mongoose.Mongoose().model("Post", schema);
  return new Post({ tags: ["ab", "cd"], lines: [{ sku: "x", cost: 3 }], codes: [7], secret: "x1" });
}

// prettier-ignore
describe("unnest", () => {
  withMethodsInstalled();

  it("gives a copy for each member, which stands in the place of the list", () =>
    gives([{ a: 1, tags: ["x", "y"], z: 1 }, { tags: ["x"], a: 2 }], ["tags"], [
      { a: 1, tags: "x", z: 1 },
      { a: 1, tags: "y", z: 1 },
      { tags: "x", a: 2 },
    ]));

  it("takes any iterable", async () => {
    const rows = () =>
      [new Set([1]), generate(2), Float64Array.of(3), array([4]), query([5]), new Map([[6, 7]])].map((n) => ({ n }));
    for (const options of [undefined, KEEP]) {
      await gives(rows, ["n", options], [1, 2, 3, 4, 5, [6, 7]].map((n) => ({ n })));
    }
  });

  it("keeps holes, missing members and inner lists as members", () => {
    const list = Object.assign(new Array(4), { 1: null, 2: "", 3: [] });
    return gives([{ list }], ["list"], [{ list: undefined }, { list: null }, { list: "" }, { list: [] }]);
  });

  it("gives no copy for an empty, missing or blank field, or with keepEmpty one that holds undefined", async () => {
    const empties = () => [[], new Set(), generate(), null, undefined, NaN, new Date(NaN), "", " \t"];
    const rows = () => [...empties().map((list) => ({ list, id: 1 })), { id: 2 }];
    for (const options of [undefined, {}, { keepEmpty: false }, { keepEmpty: undefined }]) {
      await gives(rows, ["list", options], []);
    }
    await gives(rows, ["list", KEEP], [...empties().map(() => ({ list: undefined, id: 1 })), { id: 2, list: undefined }]);
  });

  it("makes shallow copies", () => {
    const row = { kept: [], list: [{}] };
    const [copy] = unnest([row], "list");
    expect(copy.kept).to.equal(row.kept);
    expect(copy.list).to.equal(row.list[0]);
  });

  it("treats __proto__, toString, numbers and symbols as ordinary names", async () => {
    await gives([{ ["__proto__"]: [{ admin: true }] }], ["__proto__"], [{ ["__proto__"]: { admin: true } }]);
    await gives([{}], ["__proto__", KEEP], [{ ["__proto__"]: undefined }]);
    await gives([{}], ["toString"], []);
    await gives([{ 0: ["a"] }], [0], [{ 0: "a" }]);
    const tag = Symbol("tag");
    await gives([{ [tag]: ["a"] }], [tag], [{ [tag]: "a" }]);
  });

  it("reads an entry of a Hash, and a getter of a class", async () => {
    await gives(() => [hash({ id: 1, tags: ["a"] })], ["tags"], [{ id: 1, tags: "a" }]);
    class Post {
      text = "a b";
      get words() {
        return this.text.split(" ");
      }
    }
    await gives([new Post()], ["words"], [{ text: "a b", words: "a" }, { text: "a b", words: "b" }]);
  });

  it("copies a Mongoose document from its JSON, and reads from the document only a list that the JSON lacks", async () => {
    const post = mongoosePost();
    const shown = { tags: ["ab", "cd"], lines: [{ sku: "x" }] };
    await gives(() => [post], ["tags"], [{ ...shown, tags: "ab" }, { ...shown, tags: "cd" }]);
    await gives(() => [post], ["initials"], [{ ...shown, initials: "a" }, { ...shown, initials: "c" }]);
    await gives(() => [post], ["codes"], [{ ...shown, codes: 7 }]);
    await gives(() => [post], ["lines"], [{ ...shown, lines: { sku: "x" } }]);
  });

  it("takes the included rows of a Sequelize model", () => {
    const sequelize = new Sequelize({ dialect: "postgres" });
    const define = (model) => sequelize.define(model, { name: { type: DataTypes.STRING, primaryKey: true } });
    const User = define("User");
    const include = [User.hasMany(define("Pet"), { as: "pets" })];
    const user = User.build({ name: "Ada", pets: [{ name: "Rex" }] }, { include });
    return gives(() => [user], ["pets"], [{ name: "Ada", pets: { name: "Rex" } }]);
  });

  for (const [title, value, ending] of [
    ["text", "a,b", '"a,b" at index 1.\nIf the text holds a list, split or parse it'],
    ["a Buffer", Buffer.from("a"), "an object (Uint8Array) at index 1.\nBytes count as one value."],
    ["empty bytes", new Uint8Array(), "an object (Uint8Array) at index 1.\nBytes count as one value."],
    ["a promise", Promise.resolve([]), "an object (Promise) at index 1.\nunnest does not wait"],
    ["an async iterable", { [Symbol.asyncIterator]: generate }, "an object at index 1.\nunnest does not wait"],
    ["zero", 0, "0 at index 1."],
    ["false", false, "false at index 1."],
    ["an object with a length", { length: 0 }, "an object at index 1."],
    ["an id", new ObjectId(), "an object at index 1."],
    ["a function", () => [1], "a function at index 1."],
  ]) {
    it(`refuses ${title} in the field`, () =>
      refuses([{ tags: [1] }, { tags: value }], ["tags", KEEP],
        `unnest: expected an array or other iterable in the field "tags", got ${ending}`));
  }

  it("takes a name with a dot, unless it was meant as a path", async () => {
    await gives([{ a: 1, "a.b": [2] }], ["a.b"], [{ a: 1, "a.b": 2 }]);
    await refuses([{}, { a: { b: [1] } }], ["a.b"], 'not a path, got "a.b" at index 1');
  });

  it("refuses an item that is not an object", () =>
    refuses([{}, "ab"], ["length"], 'unnest: expected an object, got "ab" at index 1.'));

  for (const [args, message] of [
    [[], "unnest: expected the name of a field that holds a list, got undefined.\nTo flatten an array of arrays, use flat."],
    [[(row) => row.tags], "expected a field name, got a function."],
    [[["a", "b"]], "expected a field name, got an array of length 2."],
    [["a", "b"], 'expected an object of options (keepEmpty), got "b".'],
    [["a", { keep: true }], 'expected one of the options keepEmpty, got "keep".'],
    [["a", { keepEmpty: "false" }], 'expected true or false for the option keepEmpty, got "false".'],
    [["a", {}, "b"], 'expected no further argument, got "b".'],
  ]) {
    it(`refuses bad arguments at once: ${JSON.stringify(args)}`, () => refusesAtOnce(args, message));
  }
});
