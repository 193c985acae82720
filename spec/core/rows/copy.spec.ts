// Every method that copies a row does so in one way. The models are real, and need no database to be built.
import { expect } from "chai";
import mongoose from "mongoose";
import { deepStrictEqual } from "node:assert";
import { DataTypes, Model, Sequelize } from "sequelize";
import { copyRow, putField } from "../../../lib/core/rows/copy.js";
import * as t from "../../../lib/index.js";
import { withMethodsInstalled } from "../../support/forms.js";

const { Schema } = mongoose;
const NO_IDS = { _id: false, id: false };
const joined = new Date(0);
const hideSecret = (_, fields) => t.rejectEach(fields, (key) => key === "secret");

function documentOf(schema, values) {
  return new (new mongoose.Mongoose().model("User", schema))(values);
}

function mongooseUser(toJSON = {}) {
  const pet = new Schema({ name: String, secret: String }, { ...NO_IDS, toJSON: { transform: hideSecret } });
  const schema = new Schema(
    { name: String, secret: String, joined: Date, address: { city: String }, favourite: pet, pets: [pet] },
    { ...NO_IDS, toJSON },
  );
  schema.virtual("initial").get(function () {
    return this.name[0];
  });
  const rex = { name: "Rex", secret: "chip" };
  return documentOf(schema, {
    name: "Ada",
    secret: "x1",
    joined,
    address: { city: "Oslo" },
    favourite: rex,
    pets: [rex],
  });
}

const MONGOOSE_FIELDS = {
  name: "Ada",
  joined,
  address: { city: "Oslo" },
  favourite: { name: "Rex" },
  pets: [{ name: "Rex" }],
};

/** Builds a user with an included pet. `toJSON`, if given, is called with the default fields and the model. */
function sequelizeUser(toJSON = (fields) => fields) {
  class User extends Model {
    toJSON() {
      return toJSON(super.toJSON(), this);
    }
  }
  const sequelize = new Sequelize({ dialect: "postgres" });
  const name = { type: DataTypes.STRING, primaryKey: true };
  User.init({ name: { ...name }, secret: DataTypes.STRING, joined: DataTypes.DATE }, { sequelize });
  const pets = User.hasMany(sequelize.define("Pet", { name: { ...name } }), { as: "pets" });
  return User.build({ name: "Ada", secret: "x1", joined, pets: [{ name: "Rex" }] }, { include: [pets] });
}

const SEQUELIZE_FIELDS = { name: "Ada", joined, pets: [{ name: "Rex" }] };

const always = () => true;
const withoutCount = ([copy]) => {
  expect(copy.count).to.equal(1);
  delete copy.count;
  return copy;
};

/** Each of these returns a plain copy of the row, by way of one method. */
const COPIERS = {
  copyRow: (row) => copyRow(row, "copy"),
  fields: t.fields("*"),
  "fields in a query": (row) => t.query([row]).select(t.fields("*")).first(),
  "fields in an async query": (row) => t.asyncQuery([row]).select(t.fields("*")).first(),
  annotate: (row) => withoutCount(t.annotate([row], { count: "count" })),
  "annotate as a method": (row) => withoutCount([row].annotate({ count: "count" })),
  "annotateBy on a List": (row) => withoutCount(t.array([row]).annotateBy("name", { count: "count" })),
  withTransform: (row) => ({ ...t.withTransform(row) }),
  filterEach: (row) => t.filterEach(row, always),
  "filterEach as a method": (row) => Object.prototype.filterEach.call(row, always),
  rejectEach: (row) => t.rejectEach(row, () => false),
  mapEach: (row) => t.mapEach(row, (key, value) => [key, value]),
  mapEachValue: (row) => t.mapEachValue(row, (_, value) => value),
  mapEachToArray: (row) => Object.fromEntries(t.mapEachToArray(row, (key, value) => [[key, value]])),
  toArray: (row) => Object.fromEntries(t.chunk(t.toArray(row), 2)),
  hash: (row) => t.hash(row).export(),
  "set on a Hash": (row) => t.hash().set(row).export(),
};

class Money {
  cents = 150;
  get euros() {
    return this.cents / 100;
  }
  toJSON() {
    return { shown: "1.50" };
  }
}

const protoField = () => JSON.parse('{ "__proto__": { "admin": true }, "name": "Ada" }');
const lookalike = {
  dataValues: {},
  _previousDataValues: {},
  $isMongooseDocumentPrototype: true,
  toJSON: () => ({}),
};

describe("the copy of a row", () => {
  withMethodsInstalled();

  // prettier-ignore
  for (const [title, makeRow, expected] of [
    ["has a Mongoose document's fields, with plain subdocuments", mongooseUser, { ...MONGOOSE_FIELDS, secret: "x1" }],
    ["lacks what a Mongoose transform hides", () => mongooseUser({ transform: hideSecret }), MONGOOSE_FIELDS],
    ["has the virtuals that a Mongoose schema asks for", () => mongooseUser({ virtuals: true }), { ...MONGOOSE_FIELDS, secret: "x1", initial: "A" }],
    ["has a subdocument's fields, and not its parent", () => mongooseUser().favourite, { name: "Rex" }],
    ["has the fields of a subdocument in an array", () => mongooseUser().pets[0], { name: "Rex" }],
    ["has a Sequelize model's fields, with plain includes", sequelizeUser, { ...SEQUELIZE_FIELDS, secret: "x1" }],
    ["lacks what a Sequelize model's toJSON hides", () => sequelizeUser((fields) => hideSecret(null, fields)), SEQUELIZE_FIELDS],
    ["has an included model's fields", () => sequelizeUser().pets[0], { name: "Rex" }],
    ["has another instance's own properties, whatever its toJSON says", () => new Money(), { cents: 150 }],
    ["has a plain object's fields, even if they are named like a model's", () => lookalike, lookalike],
    ["keeps __proto__ as an own field", protoField, protoField()],
    ["keeps __proto__ from a model's toJSON as an own field", () => sequelizeUser(protoField), protoField()],
  ]) {
    it(title, async () => {
      for (const [name, copy] of Object.entries(COPIERS)) {
        const row = makeRow();
        const result = await copy(row);
        expect(result, name).not.to.equal(row);
        expect(() => deepStrictEqual(result, expected), name).not.to.throw();
      }
    });
  }

  it("does not have a secret that was dropped from a model", () => {
    for (const user of [mongooseUser(), sequelizeUser()]) {
      const isSecret = (key) => key === "secret";
      for (const result of [t.rejectEach(user, isSecret), user.rejectEach(isSecret)]) {
        expect(JSON.stringify(result)).to.include("Ada").and.not.include("x1");
      }
      expect(user.secret).to.equal("x1");
    }
  });

  it("does not stop keys from being read from the model itself", () => {
    const user = mongooseUser({ transform: hideSecret });
    expect(t.fields("*", "initial", "secret")(user)).to.deep.equal({
      ...MONGOOSE_FIELDS,
      initial: "A",
      secret: "x1",
    });
    expect(t.annotate([user], { top: { max: "secret" } })).to.deep.equal([{ ...MONGOOSE_FIELDS, top: "x1" }]);
  });

  it("has the fields of a nested path of a Mongoose document, even an unset one", () => {
    const user = mongooseUser();
    expect(t.filterEach(user.address)).to.deep.equal({ city: "Oslo" });
    user.address = undefined;
    expect(t.filterEach(user.address)).to.deep.equal({});
  });

  it("can be changed without changing a model whose toJSON returns its own state", () => {
    const user = sequelizeUser((_, model) => model.dataValues);
    putField(copyRow(user, "copy"), "name", "Bo");
    expect(user.name).to.equal("Ada");
  });

  it("is shallow, keeps symbols, and has the entries of a Hash", () => {
    const symbol = Symbol("tag");
    const row = { list: [1], [symbol]: 2 };
    deepStrictEqual(copyRow(row, "copy"), row);
    expect(copyRow(row, "copy").list).to.equal(row.list);
    deepStrictEqual(copyRow(t.hash({ a: 1 }), "copy"), { a: 1 });
  });

  it("takes __proto__ as the name of a new field", () => {
    const copy = copyRow({ name: "Ada" }, "copy");
    putField(copy, "__proto__", { admin: true });
    deepStrictEqual(copy, protoField());
  });

  it("is refused if a model's toJSON returns no object", () => {
    const user = sequelizeUser(() => "Ada");
    const message = `expected the model's toJSON() to return an object, got "Ada"`;
    expect(() => t.fields("*")(user)).to.throw(TypeError, `fields: ${message}`);
    expect(() => t.filterEach(user)).to.throw(TypeError, `filterEach: ${message}`);
  });
});
