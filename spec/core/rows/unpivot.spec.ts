import { expect } from "chai";
import mongoose from "mongoose";
import { DataTypes, Model, Sequelize } from "sequelize";
import { hash, unpivot } from "../../../lib/index.js";
import { withMethodsInstalled } from "../../support/forms.js";
import { assertionsFor } from "../../support/unnesting.js";

const { gives, refuses, refusesAtOnce } = assertionsFor("unpivot");

const SALES = [
  { jan: 3, shop: "A", feb: 5 },
  { jan: 4, shop: "B", feb: 6 },
];

/** A Mongoose document and a Sequelize model. Each hides `secret` from its JSON, and has a getter `double`. */
function models() {
  const values = { shop: "A", jan: 3, secret: "x1" };
  const withoutSecret = ({ shop, jan }) => ({ shop, jan });

  const toJSON = { transform: (_, fields) => withoutSecret(fields) };
  const schema = new mongoose.Schema({ shop: String, jan: Number, secret: String }, { _id: false, toJSON });
  schema.virtual("double").get(function () {
    return 2 * this.jan;
  });
  const Document = new mongoose.Mongoose().model("Sale", schema);

  class Sale extends Model {
    get double() {
      return 2 * this.jan;
    }
    toJSON() {
      return withoutSecret(super.toJSON());
    }
  }
  const columns = { shop: DataTypes.STRING, jan: DataTypes.INTEGER, secret: DataTypes.STRING };
  Sale.init(columns, { sequelize: new Sequelize({ dialect: "postgres" }) });
  return [new Document(values), Sale.build(values)];
}

// prettier-ignore
describe("unpivot", () => {
  withMethodsInstalled();

  it("goes row by row, and through the columns in the order of the list", () =>
    gives(SALES, [["feb", "jan"]], [
      { shop: "A", name: "feb", value: 5 },
      { shop: "A", name: "jan", value: 3 },
      { shop: "B", name: "feb", value: 6 },
      { shop: "B", name: "jan", value: 4 },
    ]));

  it("takes each row's own other fields under except", () =>
    gives([{ b: 1, id: 1, a: 2 }, { id: 2 }, { c: 3 }], [{ except: ["id"] }], [
      { id: 1, name: "b", value: 1 },
      { id: 1, name: "a", value: 2 },
      { name: "c", value: 3 },
    ]));

  it("renames the new fields", async () => {
    await gives([{ jan: 3 }], [["jan"], { value: "sold", name: "month" }], [{ month: "jan", sold: 3 }]);
    await gives([{ jan: 3 }], [["jan"], { name: undefined, value: "jan" }], [{ name: "jan", jan: 3 }]);
    await gives([{ jan: 3 }], [["jan"], { name: "value", value: "name" }], [{ value: "jan", name: 3 }]);
  });

  it("gives a row for a missing value, and for a column that the row lacks", () =>
    gives([{ a: null, b: NaN, c: "" }], [["a", "b", "c", "d"]], [
      { name: "a", value: null },
      { name: "b", value: NaN },
      { name: "c", value: "" },
      { name: "d", value: undefined },
    ]));

  it("counts a name once, and gives a numeric name as a string", async () => {
    const expected = [{ id: 1, name: "2026", value: 7 }];
    await gives([{ id: 1, 2026: 7 }], [[2026, "2026", 2026]], expected);
    await gives([{ id: 1, 2026: 7 }], [{ except: ["id", "id"] }], expected);
    await gives([{ id: 1, 2026: 7 }], [{ except: [2026] }], [{ 2026: 7, name: "id", value: 1 }]);
  });

  it("gives nothing for no columns, and every field for no exceptions", async () => {
    await gives(SALES, [[]], []);
    await gives([{ a: 1 }, {}], [{ except: [] }], [{ name: "a", value: 1 }]);
  });

  it("makes shallow copies", () => {
    const row = { kept: [], column: [] };
    const [copy] = unpivot([row], ["column"]);
    expect(copy.kept).to.equal(row.kept);
    expect(copy.value).to.equal(row.column);
  });

  it("is not affected by a later change to its list of columns", () => {
    const columns = ["a"];
    function* rows() {
      columns.push("b");
      yield { a: 1, b: 2 };
    }
    expect(unpivot(rows(), columns)).to.deep.equal([{ b: 2, name: "a", value: 1 }]);
  });

  it("treats __proto__, toString and symbols as ordinary names", async () => {
    const row = { ["__proto__"]: { admin: true }, a: 1 };
    await gives([row], [["a"]], [{ ["__proto__"]: { admin: true }, name: "a", value: 1 }]);
    await gives([row], [{ except: ["__proto__"] }], [{ ["__proto__"]: { admin: true }, name: "a", value: 1 }]);
    await gives([row], [["__proto__"]], [{ a: 1, name: "__proto__", value: { admin: true } }]);
    await gives([{}], [["toString"]], [{ name: "toString", value: undefined }]);
    await gives([{ a: [] }], [["a"], { name: "toString", value: "__proto__" }], [{ toString: "a", ["__proto__"]: [] }]);

    const tag = Symbol("tag");
    await gives([{ a: 1, [tag]: 2 }], [["a"]], [{ name: "a", value: 1, [tag]: 2 }]);
    await gives([{ a: 1, [tag]: 2 }], [{ except: ["a"] }], [{ a: 1, name: tag, value: 2 }]);
  });

  it("reads the entries of a Hash", async () => {
    const rows = () => [hash({ id: 1, 2026: 7 })];
    for (const columns of [[2026], { except: ["id"] }]) await gives(rows, [columns], [{ id: 1, name: "2026", value: 7 }]);
  });

  it("shows nothing that a model hides, unless that column is named", async () => {
    for (const model of models()) {
      const rows = () => [model];
      await gives(rows, [{ except: ["shop"] }], [{ shop: "A", name: "jan", value: 3 }]);
      await gives(rows, [{ except: ["shop", "secret"] }], [{ shop: "A", name: "jan", value: 3 }]);
      await gives(rows, [["secret", "double"]], [
        { shop: "A", jan: 3, name: "secret", value: "x1" },
        { shop: "A", jan: 3, name: "double", value: 6 },
      ]);
    }
  });

  it("shows nothing that a model hides inside a column", () => {
    const toJSON = { transform: (_, { address }) => ({ address: { city: address.city } }) };
    const schema = new mongoose.Schema({ address: { city: String, code: String } }, { toJSON });
    const user = new (new mongoose.Mongoose().model("User", schema))({ address: { city: "Lima", code: "x1" } });
    return gives(() => [user], [["address"]], [{ name: "address", value: { city: "Lima" } }]);
  });

  it("takes a column that is itself called name or value", async () => {
    const expected = [{ name: "name", value: "Ada" }, { name: "value", value: 2 }];
    for (const columns of [["name", "value"], { except: [] }]) await gives([{ name: "Ada", value: 2 }], [columns], expected);
  });

  it("refuses to overwrite a field that stays, and names the option that helps", async () => {
    await refuses([{ a: 1 }, { a: 2, name: undefined }], [["a"]],
      `unpivot: expected a new field for each column's name, got "name" at index 1.\n` +
        'The field "name" stays in the row. Choose another name with the option name.');
    await refuses(SALES, [["jan"], { value: "shop" }], /got "shop" at index 0.\n.*the option value\.$/);
    refusesAtOnce([{ except: ["value"] }], /got "value".\n.*the option value\.$/);
    refusesAtOnce([{ except: ["1"] }, { name: 1 }], /got "1".\n.*the option name\.$/);
    refusesAtOnce([["a"], { name: "value" }], 'The options name and value both stand for "value".');
  });

  it("takes a name with a dot, unless it was meant as a path", async () => {
    await gives([{ a: 1, "a.b": 2 }], [["a.b"]], [{ a: 1, name: "a.b", value: 2 }]);
    await refuses([{}, { a: { b: 1 } }], [["a.b"]], 'not a path, got "a.b" at index 1');
    await refuses([{ a: [1] }], [{ except: ["a[0]"] }], 'not a path, got "a[0]" at index 0');
  });

  it("refuses an item that is not an object", async () => {
    await refuses([{}, null], [["a"]], "unpivot: expected an object, got null at index 1.");
    await refuses(["ab"], [{ except: [] }], 'unpivot: expected an object, got "ab" at index 0.');
  });

  for (const [args, message] of [
    [[], "unpivot: expected an array of field names, or { except: names }, got undefined."],
    [["jan", "feb"], 'got "jan".\nPut the names in an array'],
    [[{ except: "id" }], 'under except, got "id".\nPut the names in an array'],
    [[{}], "under except, got undefined."],
    [[{ except: [], name: "month" }], 'the only key of the columns, got "name"'],
    [[["a", (row) => row.b]], "expected a field name, got a function."],
    [[new Array(1)], "expected a field name, got undefined."],
    [[["a"], "month"], 'expected an object of options (name, value), got "month".'],
    [[["a"], { names: "month" }], 'expected one of the options name, value, got "names".'],
    [[["a"], { value: null }], "expected a field name for the option value, got null."],
    [[["a"], {}, "sold"], 'expected no further argument, got "sold".'],
  ]) {
    it(`refuses bad arguments at once: ${JSON.stringify(args)}`, () => refusesAtOnce(args, message));
  }
});
