// `dropFields`. The models are real, and need no database to be built.
import { expect } from "chai";
import fc from "fast-check";
import _ from "lodash";
import mongoose from "mongoose";
import { deepStrictEqual } from "node:assert";
import { DataTypes, Sequelize } from "sequelize";
import { dropFields } from "../../lib/fields/drop-fields.js";
import { fields, filterBy, hash, mapEachValue, summarize, uniqBy } from "../../lib/index.js";
import { FORMS, SEED, withMethodsInstalled } from "../support/forms.js";
import { KINDS } from "../support/queries.js";

const ada = Object.freeze({ id: 1, secret: "x1", team: Object.freeze({ secret: "x2" }), tokens: ["x3"] });
const hide = dropFields("secret", "team", "tokens");

describe("dropFields", () => {
  withMethodsInstalled();

  it("serves wherever a function of the row does", async () => {
    const rows = Object.freeze([ada, { id: 2 }]);
    const shown = [{ id: 1 }, { id: 2 }];
    deepStrictEqual(rows.map(hide), shown);
    deepStrictEqual(rows.map(fields({ user: hide })), [{ user: { id: 1 } }, { user: { id: 2 } }]);
    deepStrictEqual(summarize(rows, { all: { list: hide } }), { all: shown });
    for (const call of Object.values(FORMS)) deepStrictEqual([...call("mapBy", rows, [hide])], shown);
    for (const query of Object.values(KINDS)) {
      deepStrictEqual(await query(rows.values()).select(hide).toArray(), shown);
    }
  });

  it("is given the value by the record methods, and not the key", () => {
    deepStrictEqual(mapEachValue({ ada }, hide), { ada: { id: 1 } });
    deepStrictEqual(mapEachValue(new Map([[7, ada]]), hide), new Map([[7, { id: 1 }]]));
  });

  it("makes a composite key of the fields that stay", () => {
    const rows = [ada, { ...ada, secret: "other" }, { ...ada, id: 2 }];
    expect(uniqBy(rows, hide)).to.have.ordered.members([rows[0], rows[2]]);
    expect(filterBy(rows, hide, [hide(ada)])).to.have.ordered.members([rows[0], rows[1]]);
  });

  it("makes a shallow copy with the fields in their order, even if it drops nothing", () => {
    for (const drop of [dropFields(), dropFields("absent")]) {
      const copy = drop(ada);
      expect(copy).to.not.equal(ada);
      expect(Object.keys(copy)).to.deep.equal(Object.keys(ada));
      expect(copy.team).to.equal(ada.team);
    }
  });

  it("agrees with lodash's omit", () => {
    const name = fc.constantFrom("a", "b", "c", "d e", "", "7", "*");
    const property = fc.property(fc.dictionary(name, fc.jsonValue()), fc.array(name), (row, names) => {
      expect(dropFields(...names)(row)).to.deep.equal(_.omit(row, names));
    });
    fc.assert(property, SEED);
  });

  it("takes numbers, symbols and the names that every object inherits", () => {
    const [dropped, kept] = [Symbol("dropped"), Symbol("kept")];
    deepStrictEqual(dropFields(2026, dropped)({ 2026: 1, [dropped]: 2, [kept]: 3 }), { [kept]: 3 });

    const row = JSON.parse('{ "__proto__": { "admin": true }, "toString": 1 }');
    deepStrictEqual(dropFields("__proto__")(row), { toString: 1 });
    deepStrictEqual(dropFields("toString")(row), JSON.parse('{ "__proto__": { "admin": true } }'));
  });

  it("neither reads a dropped field nor calls a method", () => {
    class Account {
      id = 1;
      constructor() {
        Object.defineProperty(this, "secret", { enumerable: true, get: () => expect.fail("read") });
      }
      toJSON() {
        expect.fail("called");
      }
    }
    deepStrictEqual(dropFields("secret", "toJSON")(new Account()), { id: 1 });
  });

  it("copies the entries of a Hash, and of an object with no prototype", () => {
    deepStrictEqual(hide(hash({ id: 1, secret: "x1" })), { id: 1 });
    deepStrictEqual(hide(Object.assign(Object.create(null), ada)), { id: 1 });
  });

  describe("on a model", () => {
    function mongooseUser(toJSON = {}) {
      const paths = { name: String, secret: String, team: { secret: String } };
      const schema = new mongoose.Schema(paths, { _id: false, toJSON });
      const User = new mongoose.Mongoose().model("User", schema);
      return new User({ name: "Ada", secret: "x1", team: { secret: "x2" } });
    }

    function sequelizeUser() {
      const name = { type: DataTypes.STRING, primaryKey: true };
      const columns = { name, secret: DataTypes.STRING, team: DataTypes.JSON };
      const User = new Sequelize({ dialect: "postgres" }).define("User", columns);
      return User.build({ name: "Ada", secret: "x1", team: { secret: "x2" } });
    }

    for (const makeUser of [mongooseUser, sequelizeUser]) {
      it(`leaves no secret in the internals of a ${makeUser.name}, and leaves the model whole`, () => {
        const user = makeUser();
        deepStrictEqual(hide(user), { name: "Ada" });
        expect(user.secret).to.equal("x1");
        expect(() => dropFields("team.secret")(user)).to.throw(TypeError, "and not a path");
      });
    }

    it("goes by the fields of toJSON, which it calls once", () => {
      let calls = 0;
      const transform = (_document, { name, secret }) => {
        calls++;
        return { name, login: { secret } };
      };
      const user = mongooseUser({ transform });
      deepStrictEqual(dropFields("login")(user), { name: "Ada" });
      expect(calls).to.equal(1);
      expect(() => dropFields("login.secret")(user)).to.throw(TypeError, 'The row has the field "login"');
    });
  });

  describe("misses nothing unnoticed", () => {
    it("refuses a path into a row, and says which row", () => {
      for (const path of ["team.secret", "tokens[0]"]) {
        expect(() => [{ id: 2 }, ada].map(dropFields("id", path))).to.throw(
          TypeError,
          `dropFields: expected the name of a field, and not a path, got "${path}" at index 1.`,
        );
      }
    });

    it("says which row under mapBy too", () => {
      expect(() => [{ id: 2 }, ada].mapBy(dropFields("team.secret"))).to.throw(TypeError, "at index 1.");
    });

    it("drops a field whose whole name looks like a path", () => {
      deepStrictEqual(dropFields("team.secret")({ team: "A", "team.secret": "x2" }), { team: "A" });
    });

    it("refuses an array of rows in place of one row", () => {
      expect(() => hide([ada])).to.throw(TypeError, /expected one row, got an array.*\n.*rows\.map/);
    });

    it("refuses a row that is not an object", () => {
      expect(() => [ada, null].map(hide)).to.throw(
        TypeError,
        "dropFields: expected an object, got null at index 1.",
      );
      expect(() => hide("secret")).to.throw(TypeError, 'dropFields: expected an object, got "secret".');
    });

    it("refuses a list in place of the names, and shows how to spread it", () => {
      for (const list of [["secret"], [], new Set(["secret"])]) {
        expect(() => dropFields("id", list)).to.throw(TypeError, "dropFields(...names)");
      }
    });

    it("refuses anything else that is not a name", () => {
      for (const name of [undefined, null, /secret/, () => true, { secret: true }]) {
        expect(() => dropFields(name)).to.throw(TypeError, "dropFields: expected a field name, got");
      }
    });
  });
});
