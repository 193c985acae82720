import { expect } from "chai";
import { inspect } from "node:util";
import { checkFields, fields } from "../../lib/index.js";
import { Decimal, tide } from "../support/books.js";

describe("fields", () => {
  const row = { name: "Bo", age: 29, boss: { name: "Al" } };

  it("picks, renames and computes", () => {
    expect(fields("name", "boss.name", "absent")(row)).to.deep.equal({
      name: "Bo",
      "boss.name": "Al",
      absent: undefined,
    });
    const all = fields("*", { moniker: "name", age: (person) => person.age + 1 });
    expect(all(row)).to.deep.equal({ ...row, moniker: "Bo", age: 30 });
    expect(all.length).to.equal(1);
  });

  it("calls no method, and treats any name as text", () => {
    expect(fields("isSoldOut")(tide).isSoldOut).to.equal(tide.isSoldOut);
    const hostile = JSON.parse('{"__proto__": {"admin": true}}');
    for (const result of [fields("*")(hostile), fields("__proto__")(hostile)]) {
      expect([Object.keys(result), result.admin]).to.deep.equal([["__proto__"], undefined]);
    }
  });

  it("refuses what is no field", () => {
    expect(() => fields(["name"])).to.throw(TypeError, "fields: expected a field name");
    expect(() => fields({ a: null })).to.throw(TypeError, "fields: expected a field name");
  });
});

describe("checkFields", () => {
  // Each check, the values that pass it, and the values that fail it.
  // prettier-ignore
  for (const [check, passing, failing] of [
    [{ is: 33 }, [33, "33.0", " 33", 33n, new Decimal("33")], [34, "n/a", "", null, NaN, {}]],
    [{ is: "33" }, ["33", 33], ["33.0", null]],
    [{ is: "33", numeric: true }, ["33.0"], ["x"]],
    [{ is: 12, string: true }, ["12"], ["012"]],
    [{ is: "bob", nocase: true }, ["BOB"], ["Rob"]],
    [{ is: "null" }, ["null"], [null]],
    [{ is: true }, [true], [false, "true", null]],
    [{ is: new Date(5), cmp: "<" }, [new Date(4)], [new Date(5), new Date(NaN)]],
    [{ is: 9, cmp: ">" }, ["10"], [9, "n/a", null]],
    [{ is: "9", cmp: ">" }, ["a"], ["10", null]],
    [{ is: 9, cmp: ">=" }, [9, 10], [8, ""]],
    [{ is: 9, cmp: "<=" }, [9, 8], [10, "", null]],
    [{ is: 9, cmp: "!=" }, [8, "n/a", null], [9, "9"]],
    [{ is: 9, cmp: ">", nix: true }, [9, null, "n/a"], [10]],
    [{ is: null }, [null, undefined, NaN, new Date(NaN)], [0, ""]],
    [{ is: null, cmp: "!=" }, [0], [null]],
    [{ in: [1, "b", null] }, ["1", 1, "b"], ["B", "1.0", null, "null"]],
    [{ in: new Set(["b"]), nocase: true }, ["B"], ["a"]],
    [{ in: ["1.0"], numeric: true }, [1], ["x"]],
    [{ in: ["b"], nix: true }, ["a", null], ["b"]],
    [{ in: ["gift", "x"] }, [["gift"], ["bulk", "gift"], [null, {}, "x"]], [[], ["bulk"], [null], ["a", ["b", "gift"]]]],
    [{ in: ["gift"], cmp: "!=" }, [[], ["bulk"], null], [["gift"], ["bulk", "gift"]]],
    [{ in: ["GIFT"], nocase: true, nix: true }, [["bulk"]], [["bulk", "Gift"]]],
    [{ in: ["1.0"], numeric: true }, [[2, 1]], [[2, 3]]],
    [{ in: [new Date(5)] }, [[new Date(4), new Date(5)]], [[new Date(4)]]],
    [{ in: ["a,b"] }, [["a", "b"]], [["b", "a"]]],
    [{ is: "gift" }, [["gift"], ["bulk", "gift"]], [[], ["bulk", "gifts"], [null]]],
    [{ is: "gift", cmp: "!=" }, [[], ["bulk"], null], [["gift"], ["bulk", "gift"]]],
    [{ is: 2 }, [[1, "2"], [new Decimal("2")]], [[1, 3]]],
    [{ is: 5, cmp: ">" }, [[3, 9]], [[3, 5], []]],
    [{ is: [1, 2] }, [[1, 2], [[0], [1, 2]]], [[2, 1], [1]]],
    [{ is: undefined }, [null], [[null], []]],
    [{ like: "gift" }, ["gift"], [["bulk", "gift"]]],
    [{ like: "a.c%" }, ["a.c", "a.c\nd"], ["abc", "xa.c", null]],
    [{ like: "_" }, ["a", "\n", "\u{1f600}", 7], ["", "ab"]],
    [{ like: "100\\%\\_\\\\" }, ["100%_\\"], ["1000_\\"]],
    [{ like: "%(a+)+$[%" }, ["(a+)+$["], ["aaa"]],
    [{ like: "bo%Σ", nocase: true }, ["BOBς"], ["Rob"]],
    [{ like: "%" }, [""], [null, NaN]],
    [{ like: "a%", cmp: "!=" }, ["b", null], ["a"]],
    [{ match: /^[RB]ob$/i }, ["bob"], ["Bobby", null]],
    [{ match: null }, [null], [NaN]],
    [{ match: { a: 1 } }, ["a"], ["b"]],
    ["IT", ["IT"], ["it"]],
    [1, [1], ["1"]],
    [[1, null], [null], [2]],
    [(n) => n > 1, [2], [1]],
  ]) {
    it(inspect(check), () => {
      const test = checkFields("row.value", check);
      expect([...passing, ...failing].filter((value) => test({ row: { value } }))).to.deep.equal(passing);
    });
  }

  it("compares two fields", () => {
    const test = checkFields({ value: { cmp: "<=", to: "max" } });
    const pairs = [
      ["9", "10"],
      ["a", "b"],
      [new Date(1), new Date(1)],
      [11, "10"],
      [null, 1],
      [1, null],
      ["n/a", "10"],
    ];
    expect(pairs.map(([value, max]) => test({ value, max }))).to.deep.equal([
      true,
      true,
      true,
      false,
      false,
      false,
      false,
    ]);
    expect(checkFields("a", { cmp: "<", to: "b", numeric: true })({ a: 1, b: "n/a" })).to.equal(false);
    expect(checkFields((row) => row.a * 2, { to: (row) => row.b })({ a: 1, b: "2" })).to.equal(true);
  });

  it("needs all pairs to hold, and combines", () => {
    const rows = [
      { name: "Alice", age: 30 },
      { name: "Bob", age: 17 },
      { name: "Bobby", age: 40 },
    ];
    const names = (test) => rows.filter(test).map((row) => row.name);
    const bob = checkFields("name", { like: "bob%", nocase: true });
    expect(names(checkFields("name", /^B/, "age", { cmp: ">=", is: 18 }))).to.deep.equal(["Bobby"]);
    expect(names(bob.and({ age: 17 }))).to.deep.equal(["Bob"]);
    expect(
      names(
        bob
          .and("age", 17)
          .or(checkFields({ name: "Alice" }))
          .not(),
      ),
    ).to.deep.equal(["Bobby"]);
    expect(names(bob)).to.deep.equal(["Bob", "Bobby"]);
  });

  it("takes a long chain of or", () => {
    let test = checkFields("id", 0);
    for (let id = 1; id < 20_000; id++) test = test.or("id", id);
    expect([test({ id: 0 }), test({ id: -1 })]).to.deep.equal([true, false]);
  });

  it("calls no method", () => {
    expect(checkFields("remove", { is: null })({ remove: () => expect.fail("called") })).to.equal(false);
  });

  it("ends on a like pattern that would hang a RegExp", () => {
    expect(checkFields(0, { like: `${"%a".repeat(200)}b` })(["a".repeat(5000)])).to.equal(false);
  });

  // prettier-ignore
  for (const [args, message] of [
    [["a", { is: 1, like: "x" }], 'got "is" and "like"'],
    [["a", { cmp: ">" }], "got none"],
    [["a", { is: 1, nocas: true }], '"nocas"'],
    [["a", { is: 1, cmp: "=>" }], '"=>"'],
    [["a", { is: 1, nix: "false" }], "true or false"],
    [["a", { in: "ab" }], "iterable"],
    [["a", { like: 5 }], "a string"],
    [["a", { like: "x\\" }], "backslash"],
    [["a", { like: "x", cmp: "<" }], "== or !="],
    [["a", { is: null, cmp: "<" }], "== or !="],
    [["a", { is: "x", numeric: true }], "a number"],
    [["a", { is: 1, numeric: true, string: true }], "conflicts"],
    [[["remove"], 1], "a field name"],
    [["a"], "pairs"],
    [[], "pairs"],
  ]) {
    it(`refuses ${inspect(args)} when it is built`, () => {
      expect(() => checkFields(...args)).to.throw(TypeError, new RegExp(`^checkFields: .*${message}`));
    });
  }
});
