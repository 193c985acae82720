// The rules for whole rows. cells.spec.ts has those for one cell.
import { expect } from "chai";
import mongoose from "mongoose";
import { DataTypes, Sequelize } from "sequelize";
import * as t from "../../lib/index.js";

const { CastError, parseFields } = t;

describe("parseFields", () => {
  const toSale = parseFields(
    { id: { as: "text", required: true }, amount: "decimal", day: { from: "Datum", as: "date" } },
    { decimalMark: ",", dateOrder: "dmy" },
  );
  const cells = Object.freeze({ note: "x", Datum: "5.3.2026", amount: "1.234,50 €", id: " 007 " });
  const sale = { id: "007", amount: "1234.50", day: "2026-03-05" };

  it("gives just the named fields, in their order", () => {
    expect(Object.entries(toSale(cells))).to.deep.equal(Object.entries(sale));
  });

  it("serves arrays, Lists and both kinds of query", async () => {
    expect(t.mapBy([cells].values(), toSale)).to.deep.equal([sale]);
    expect([...t.array([cells]).mapBy(toSale)]).to.deep.equal([sale]);
    expect(t.query([cells]).select(toSale).toArray()).to.deep.equal([sale]);
    expect(await t.asyncQuery([cells]).select(toSale, { concurrency: 2 }).toArray()).to.deep.equal([sale]);
  });

  it("names the field, its column, the cell and the index of the row", () => {
    expect(() => [cells, { ...cells, Datum: "soon" }].map(toSale)).to.throw(
      CastError,
      /^parseFields: expected the field "day" \(column "Datum"\) to hold a date, got "soon" at index 1\./,
    );
    expect(() => toSale({ ...cells, amount: "lots" })).to.throw(
      CastError,
      /the field "amount" to hold a number, got "lots"\.\n/,
    );
  });

  it("names the index under mapBy, and under select on both kinds of query", async () => {
    const rows = [cells, cells, { ...cells, id: "" }];
    const calls = [
      () => t.mapBy(rows, toSale),
      () => t.mapBy(rows.values(), toSale),
      () => t.array(rows).mapBy(toSale),
      () => t.query(rows).select(toSale).toArray(),
      () => t.asyncQuery(rows).select(toSale).toArray(),
      () => t.asyncQuery(rows).select(toSale, { concurrency: 2 }).toArray(),
    ];
    for (const call of calls) {
      const error = await Promise.resolve().then(call).catch(String);
      expect(error, String(call)).to.match(/^CastError: .*got "" at index 2\./);
    }
  });

  it("refuses a row that is not an object", () => {
    for (const row of [null, undefined, "a,b", 1]) {
      expect(() => [cells, row].map(toSale)).to.throw(CastError, /as the row, got .* at index 1\.$/);
    }
  });

  it("is not taken for a comparator", () => {
    expect(toSale).to.have.length(1);
  });

  it("does not see later changes to its arguments", () => {
    const columns = { n: { as: "number" } };
    const options = { missing: ["?"] };
    const parse = parseFields(columns, options);
    columns.n.as = "text";
    options.missing.push("1");
    expect(parse({ n: "1" })).to.deep.equal({ n: 1 });
  });
});

describe("parseFields refuses, before it has a row,", () => {
  const n = { n: "number" };
  for (const [title, args, message] of [
    ["no columns", [], "an object of fields and their kinds"],
    ["a list of columns", [["n"]], "an object of fields and their kinds"],
    ["an unknown kind", [{ n: "float" }], /a kind \(text, number, .*for the field "n", got "float"/],
    ["an inherited name as a kind", [{ n: "toString" }], 'got "toString"'],
    ["a column without a kind", [{ n: { from: "N" } }], 'for the field "n", got undefined'],
    ["an unknown option of a column", [{ n: { as: "text", form: "N" } }], 'as, from, required, got "form"'],
    ["a negative index", [{ n: { as: "text", from: -1 } }], '"from" of the field "n", got -1'],
    ["a fraction as an index", [{ n: { as: "text", from: 0.5 } }], "got 0.5"],
    ["text for required", [{ n: { as: "text", required: "no" } }], 'true or false for the option "required"'],
    ["a symbol as a field", [{ [Symbol("n")]: "text" }], "a string as the name of a field"],
    ["an async function", [{ n: async (cell) => cell }], "an async one"],
    ["an unknown option", [n, { locale: "de" }], 'got "locale"'],
    ["another decimal mark", [n, { decimalMark: ";" }], '"." or "," for the option "decimalMark"'],
    ["another date order", [n, { dateOrder: "ymd" }], '"dmy" or "mdy" for the option "dateOrder"'],
    ["a lone missing word", [n, { missing: "?" }], "an array of words"],
    ["a number as a missing word", [n, { missing: [-999] }], 'Write it as "-999"'],
    ["a number for allowAbsent", [n, { allowAbsent: 1 }], 'true or false for the option "allowAbsent"'],
    ["a third argument", [n, {}, {}], "no further argument"],
  ]) {
    it(title, () => {
      expect(() => parseFields(...args))
        .to.throw(TypeError, message)
        .that.includes({ name: "TypeError" });
    });
  }

  it("an unknown time zone", () => {
    expect(() => parseFields(n, { timeZone: "Mars/Olympus" })).to.throw(RangeError, /^parseFields: /);
  });
});

describe("parseFields finds a column", () => {
  const parse = parseFields({ orderDate: "text" });

  it("whatever its case, spaces, underscores, hyphens and byte-order mark", () => {
    for (const name of ["Order Date", "ORDER_DATE", "\ufefforder-date", " order\u00a0\ndate "]) {
      expect(parse({ order: "no", [name]: "yes" }), name).to.deep.equal({ orderDate: "yes" });
    }
  });

  it("however its accents are stored, but not without them", () => {
    const parseYear = parseFields({ year: { from: "ann\u00e9e", as: "number" } });
    expect(parseYear({ "ANNE\u0301E": "2026" })).to.deep.equal({ year: 2026 });
    expect(() => parseYear({ annee: "2026" })).to.throw(CastError, 'named "année" for the field "year"');
  });

  it("by its exact name first, even if that cell is missing", () => {
    expect(parse({ order_date: "a", "Order Date": "b", orderDate: undefined })).to.deep.equal({
      orderDate: undefined,
    });
  });

  it("and refuses two loose matches", () => {
    expect(() => [{ order_date: "a", id: "1", "Order Date": "b" }].map(parse)).to.throw(
      CastError,
      /got a row at index 0 with the fields "order_date", "Order Date"\.\n.*"from"/,
    );
  });

  it("anew when the rows differ, or when one object is reused", () => {
    const rows = [
      { order_date: "a" },
      { OrderDate: "b" },
      { OrderDate: "no", orderDate: "c" },
      { OrderDate: "d" },
    ];
    expect(t.mapBy(rows.map(parse), "orderDate")).to.deep.equal(["a", "b", "c", "d"]);
    rows[3].order_date = "e";
    expect(() => parse(rows[3])).to.throw(CastError, "one column");
    expect(() => parse(rows[3])).to.throw(CastError, "one column");
  });

  it("and never takes its name for a path", () => {
    const parseCity = parseFields({ city: { from: "home.city", as: "text" } });
    expect(parseCity({ "home.city": "Oslo" })).to.deep.equal({ city: "Oslo" });
    expect(() => parseCity({ home: { city: "Oslo" } })).to.throw(CastError, 'the fields "home"');
  });

  it("only among own fields, whatever their names", () => {
    const parseOdd = parseFields({ ["__proto__"]: "instant", constructor: "text" });
    const parsed = parseOdd(JSON.parse('{ "__proto__": "1970-01-01", "Constructor": "Ferrari" }'));
    expect(Object.entries(parsed)).to.deep.equal([
      ["__proto__", new Date(0)],
      ["constructor", "Ferrari"],
    ]);
    expect(Object.getPrototypeOf(parsed)).to.equal(Object.prototype);
    expect(() => parseOdd({})).to.throw(CastError, "a row with no fields");
    expect(() => parse(Object.create({ orderDate: "a" }))).to.throw(CastError, "no fields");
  });

  it("by its index in an array, where a hole is a missing cell", () => {
    const parsePair = parseFields({ n: { from: 2, as: "number" }, id: { from: 0, as: "text" } });
    expect(parsePair(["a", "b", "3"])).to.deep.equal({ n: 3, id: "a" });
    expect(parsePair([, , "3"])).to.deep.equal({ n: 3, id: undefined });
    expect(() => parsePair(["a", "b"])).to.throw(CastError, 'named "2" for the field "n"');
    expect(() => parseFields({ length: "number" })(["a"])).to.throw(CastError, 'named "length"');
  });

  it("in a Hash and in an instance, and calls no method of the row", () => {
    expect(parse(t.hash({ "Order Date": "a" }))).to.deep.equal({ orderDate: "a" });
    class Row {
      orderDate = "a";
      toJSON = () => expect.fail("called");
    }
    expect(parse(new Row())).to.deep.equal({ orderDate: "a" });
    expect(() => parse({ orderDate: () => expect.fail("called") })).to.throw(CastError, "got a function");
  });

  it("in the toJSON of a model", () => {
    const toJSON = { transform: (_, fields) => ({ order_date: fields.order_date }) };
    const schema = new mongoose.Schema({ order_date: String, secret: String }, { toJSON });
    const document = new (new mongoose.Mongoose().model("Order", schema))({ order_date: "a", secret: "x" });
    expect(parse(document)).to.deep.equal({ orderDate: "a" });
    expect(() => parseFields({ secret: "text" })(document)).to.throw(CastError, 'the fields "order_date".');

    const Order = new Sequelize({ dialect: "postgres" }).define("Order", { order_date: DataTypes.STRING });
    expect(parse(Order.build({ order_date: "b" }))).to.deep.equal({ orderDate: "b" });
  });
});

describe("parseFields, when a column is absent,", () => {
  const columns = { id: { as: "text", required: true }, price: "number" };
  const strict = parseFields(columns);
  const lenient = parseFields(columns, { allowAbsent: true });

  it("lists the fields, which shows up a wrong separator", () => {
    expect(() => strict({ "id;price": "a;1" })).to.throw(CastError, /the fields "id;price"\.\n.*separator/);
  });

  it("cuts a list of many or long fields short", () => {
    const names = Array.from({ length: 1000 }, (_, index) => `${index}${"x".repeat(1000)}`);
    expect(() => strict(Object.fromEntries(names.map((name) => [name, ""]))))
      .to.throw(CastError, "and 988 more")
      .with.property("message")
      .that.has.length.below(1200);
  });

  it("offers allowAbsent only where it would help", () => {
    expect(() => strict({ id: "a" })).to.throw(CastError, "allowAbsent: true");
    for (const row of [{ price: "1" }, { title: "Sales" }]) {
      expect(() => strict(row))
        .to.throw(CastError)
        .with.property("message")
        .that.does.not.include("allowAbsent");
    }
  });

  it("reads it as missing under allowAbsent, unless it is required", () => {
    expect(lenient({ ID: "a" })).to.deep.equal({ id: "a", price: undefined });
    expect(() => lenient({ price: "1" })).to.throw(CastError, 'named "id"');
  });

  it("still refuses a row with none of the columns", () => {
    const parse = parseFields({ a: "text", b: "text" }, { allowAbsent: true });
    expect(() => parse({ "a;b": "1;2" })).to.throw(CastError, "none of the columns");
  });
});
