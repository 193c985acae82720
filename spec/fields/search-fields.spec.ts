// `searchFields`: its words, its fields and its arguments. How text is folded is tested in search-text.spec.ts.
import { ObjectId } from "bson";
import { expect } from "chai";
import { Decimal } from "decimal.js";
import mongoose from "mongoose";
import qs from "qs";
import { DataTypes, Sequelize } from "sequelize";
import { searchFields } from "../../lib/fields/search-fields.js";
import { checkFields, field, filterEach, hash, summarize } from "../../lib/index.js";
import { FORMS, withMethodsInstalled } from "../support/forms.js";
import { KINDS } from "../support/queries.js";

const people = Object.freeze(
  [
    { id: 1, name: "Zoë Müller", address: { city: "Köln" }, tags: ["admin", "early bird"] },
    { id: 2, name: "Zoe Smith", address: null, tags: [] },
    { id: 3, name: "50% (a.b)", address: { city: "Leeds" } },
  ].map(Object.freeze),
);
const idsOf = (check) => people.filter(check).map(({ id }) => id);
const search = (text) => idsOf(searchFields(text, "name", "address.city", "tags"));
const finds = (text, value) => searchFields(text, "value")({ value });

describe("searchFields", () => {
  withMethodsInstalled();

  it("passes a row if each word occurs in one of the fields, in any order", () => {
    expect(search("zoe")).to.deep.equal([1, 2]);
    expect(search("koln ULL zo bird")).to.deep.equal([1]);
    expect(search("zoe leeds")).to.deep.equal([]);
    expect(search("1")).to.deep.equal([]);
  });

  it("splits words at white space of any kind", () => {
    expect(search("\ufeff smith\tzoe\r\nmit\u00a0oe\u3000zo ")).to.deep.equal([2]);
  });

  it("gives no character a special meaning", () => {
    for (const text of ["%", "(", "a.b", "."]) expect(search(text), text).to.deep.equal([3]);
    for (const text of ["z.e", "z_e", "z%e", ".*", "^zoe", "\\w", "[", '"zoe"', "-smith", "zoe|leeds"]) {
      expect(search(text), text).to.deep.equal([]);
    }
  });

  it("passes every row if the text is missing or blank, and reads no field", () => {
    for (const text of [undefined, null, NaN, "", " \t\n", [], "\u0301 \u0308\u0300"]) {
      expect(idsOf(searchFields(text, () => expect.fail("read")))).to.deep.equal([1, 2, 3]);
    }
  });

  it("never matches a word across two fields or two members", () => {
    for (const text of ["mullerkoln", "adminearly", "admin,early", ","]) {
      expect(search(text), text).to.deep.equal([]);
    }
    expect(finds("が", ["か", "\u3099"])).to.equal(false);
  });

  it("takes functions as fields, and reads each field once for each row", () => {
    const seen = [];
    const readCity = (...args) => {
      seen.push(args);
      return args[0].address?.city;
    };
    expect(idsOf(searchFields("k o l n zoe", readCity, field("name")))).to.deep.equal([1]);
    expect(seen).to.deep.equal(people.map((person) => [person]));
  });

  it("never calls a method, and does not search its source", () => {
    const row = { remove: () => expect.fail("called"), inner: { remove: () => expect.fail("called") } };
    expect(searchFields("called", "remove", "inner.remove", "remove.x", "constructor")(row)).to.equal(false);
    expect(finds("called", [row.remove])).to.equal(false);
  });

  it("reads a Hash, and finds nothing in a row that is missing", () => {
    const rows = [hash({ name: "Zoe" }), null, undefined];
    expect(rows.map(searchFields("zoe", (row) => row?.get("name")))).to.deep.equal([true, false, false]);
    expect(searchFields("null", "name")(null)).to.equal(false);
  });

  describe("reads a value as text", () => {
    for (const [text, value] of [
      ["0", 0],
      ["-12.5", -12.5],
      ["9007199254740993", 9007199254740993n],
      ["FALSE", false],
      ["2026-03-05t14", new Date("2026-03-05T14:00Z")],
      ["19.99", new Decimal("19.990")],
      ["65E123", new ObjectId("65e123456789012345678901")],
      ["example.com", new URL("https://example.com")],
      ["null", "null"],
      ["2026-03 7 deep", [{}, null, new Date("2026-03-05"), [7, [["deep"]]]]],
    ]) {
      it(`finds ${text}`, () => expect(finds(text, value)).to.equal(true));
    }

    it("finds no word in a value that is missing or has no text", () => {
      const missing = [null, undefined, NaN, new Date(NaN), new Decimal(NaN), new Array(2)];
      const textless = [
        { note: "null" },
        Object.create(null),
        { toString: "null" },
        new Map(),
        new Set(["null"]),
      ];
      for (const value of [...missing, ...textless]) {
        for (const text of ["null", "undefined", "nan", "invalid", "object"]) {
          expect([finds(text, value), finds(text, [value])], text).to.deep.equal([false, false]);
        }
      }
    });

    it("gets through arrays that contain themselves, are shared, or are nested very deeply", () => {
      const circle = ["first"];
      circle.push([circle, "last"]);
      expect([finds("first last", circle), finds("other", circle)]).to.deep.equal([true, false]);

      let deep = ["leaf"];
      for (let depth = 0; depth < 50_000; depth++) deep = [deep, deep];
      expect(finds("leaf", deep)).to.equal(true);
    });

    it("reads the fields of a model, but finds no word in a model that is a field's value", () => {
      const pet = new mongoose.Schema({ secret: String });
      const schema = new mongoose.Schema({ tags: [String], home: { secret: String }, pets: [pet] });
      const User = new mongoose.Mongoose().model("User", schema);
      const user = new User({ tags: ["admin"], home: { secret: "x1" }, pets: [{ secret: "x2" }] });
      expect(searchFields("admin x1 x2", "tags", "home.secret", "pets[0].secret")(user)).to.equal(true);
      expect(searchFields("secret", "home", "pets")(user)).to.equal(false);

      const Pet = new Sequelize({ dialect: "postgres" }).define("Pet", { name: DataTypes.STRING });
      expect(searchFields("rex", "name")(Pet.build({ name: "Rex" }))).to.equal(true);
      expect(finds("object", Pet.build({ name: "Rex" }))).to.equal(false);
    });
  });

  describe("is a check", () => {
    const isZoe = searchFields("zoe", "name");

    it("for arrays, queries, streams, records and summaries", async () => {
      const zoes = people.slice(0, 2);
      for (const call of Object.values(FORMS))
        expect([...call("where", people, [isZoe])]).to.deep.equal(zoes);
      for (const query of Object.values(KINDS)) {
        expect(await query(people.values()).where(isZoe).toArray()).to.deep.equal(zoes);
      }
      expect(filterEach({ a: people[0], zoe: people[2] }, isZoe)).to.deep.equal({ a: people[0] });
      const summaries = { found: { count: isZoe }, ids: { sum: "id", where: isZoe } };
      expect(summarize(people, summaries)).to.deep.equal({ found: 2, ids: 3 });
    });

    it("that combines with checkFields in both directions", () => {
      expect(idsOf(isZoe.and("id", { cmp: ">", is: 1 }))).to.deep.equal([2]);
      expect(idsOf(isZoe.not().or(checkFields({ id: 1 })))).to.deep.equal([1, 3]);
      expect(idsOf(checkFields("id", { in: [2, 3] }).and(isZoe))).to.deep.equal([2]);
      expect(idsOf(checkFields({ id: 3 }).or(searchFields("koln", "address.city")))).to.deep.equal([1, 3]);
      expect(idsOf(searchFields("", "name").and({ id: 2 }).not())).to.deep.equal([1, 3]);
    });
  });

  describe("with the text of a request", () => {
    it("takes what URLSearchParams and qs deliver for one box", () => {
      for (const [url, ids] of [
        ["q=zo%C3%AB+k%C3%B6ln", [1]],
        ["q=50%25", [3]],
        ["q=%E0%A4%A", []],
        ["q=__proto__+constructor", []],
        ["q=", [1, 2, 3]],
        ["page=2", [1, 2, 3]],
      ]) {
        expect(search(new URLSearchParams(url).get("q")), url).to.deep.equal(ids);
        expect(search(qs.parse(url).q), url).to.deep.equal(ids);
      }
    });

    it("takes a number as it prints", () => {
      for (const text of [50, 0, 5n]) expect(search(text)).to.deep.equal([3]);
    });

    it("refuses an array or an object when the check is built", () => {
      for (const url of ["q=a&q=b", "q[]=a", "q[$regex]=.*", "q[toString]=a", "q[length]=0"]) {
        const { q } = qs.parse(url, { allowPrototypes: true });
        expect(() => searchFields(q, "name"), url).to.throw(
          TypeError,
          /^searchFields: expected a string to search for, got an (array|object)/,
        );
      }
    });

    it("refuses any other text without calling it", () => {
      const fail = () => expect.fail("called");
      for (const text of [
        /zoe/,
        true,
        false,
        Symbol("zoe"),
        fail,
        { toString: fail, valueOf: fail, trim: fail },
      ]) {
        expect(() => searchFields(text, "name")).to.throw(TypeError, "expected a string to search for");
      }
    });

    it("searches for thousands of words, and for a megabyte", () => {
      const words = Array.from({ length: 20_000 }, (_, index) => `w${index}.`);
      const check = searchFields(words.join(" "), "words");
      expect([check({ words }), check({ words: words.slice(1) })]).to.deep.equal([true, false]);
      expect(search("zoë ".repeat(250_000))).to.deep.equal([1, 2]);
      expect(search("z".repeat(1_000_000))).to.deep.equal([]);
    });
  });

  describe("refuses its fields when it is built, even if the text is blank", () => {
    for (const [fields, message] of [
      [[], "expected at least one field after the text, got none."],
      [[["name", "tags"]], "searchFields(text, ...fields)"],
      [["name", undefined], "expected a field name, a path or a function, got undefined."],
      [[{ name: true }], "expected a field name, a path or a function, got an object."],
      [[async () => "zoe"], "got an async one"],
    ]) {
      it(message, () => expect(() => searchFields("", ...fields)).to.throw(TypeError, message));
    }
  });
});
