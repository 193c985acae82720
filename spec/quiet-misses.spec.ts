// Calls that could answer wrongly without a word: each gives the right answer, or an error.
import { expect } from "chai";
import { parse } from "fast-querystring";
import _ from "lodash";
import assert from "node:assert";
import { computed, reactive } from "vue";
import { z } from "zod";
import * as t from "../lib/index.js";
import { cases, FORMS, typeError, withMethodsInstalled } from "./support/forms.js";
import { runNode } from "./support/run.js";

const rows = [
  { a: 1, b: 2, pos: [1, 2], lines: [{ qty: 9 }] },
  { a: 3, b: null, pos: [3, 4], lines: [{ qty: 4 }] },
];
const [first, second] = rows;
const later = async () => false;

// prettier-ignore
cases("no quiet misses", [
  ["an anti-join on a tuple", rows, "rejectBy", [(row) => [row.a, row.b], [[1, 2]]], [second]],
  ["a Set of tuples", rows, "findBy", [(row) => [row.a, row.b], new Set([[3, null]])], second],
  ["what fields builds", rows, "filterBy", [t.fields("a", "b"), [{ b: 2, a: 1 }]], [first]],
  ["an array under a key keeps its identity", rows, "filterBy", ["pos", [[1, 2], second.pos]], [second]],
  ["so do items", [[1, 2]], "where", [[[1, 2]]], []],
  ...["where", "reject", "bisect", "indexes", "itemsBefore", "filterBy", "findBy", "filterEach"].map((method) =>
    ["an async predicate", [], method, [later], typeError(/an async one/)]),
  ["an async predicate on a key", [], "rejectBy", ["a", later], typeError(/an async one/)],
  ...["squished", "repeated", "compact", "toHash", "anyItems", "uniq"].map((method) =>
    ["an accessor that it would ignore", [], method, ["a"], typeError(/no argument, got "a"/)]),
  ...[["natatime", 2], ["chunk", 2], ["rotate", 1], ["minBy", "a", "asc"], ["mapEach", later], ["pick", 1, Math.random]].map(([method, ...args]) =>
    ["a function that it would ignore", [], method, [...args, later], typeError(/no further argument/)]),
  ["an index in brackets", rows, "orderBy", [t.field("lines[0].qty")], [second, first]],
  ["several, and at the start", [[[7]]], "mapBy", ["[0][0]"], [7]],
  ["a property so named wins", [{ "a[0]": { b: 1 }, a: [{ b: 2 }] }, { "a[0].b": 3 }, { a: null }], "mapBy", ["a[0].b"], [1, 3, undefined]],
  ["a list of pairs", rows, "orderBy", [[["pos.length"], ["a", "desc"]]], [second, first]],
  ["an empty list", rows, "orderBy", [[]], rows],
  ["a broken list", [], "orderBy", [[["a"], "b"]], typeError(/pair, got "b" at index 1/)],
  ["a parsed query string", rows, "orderBy", [parse("a=desc")], [second, first]],
  ["several values", [...rows, null], "compactBy", ["a", (row) => row.b], [first]],
  ["no accessor", [], "compactBy", [], typeError(/an accessor/)],
  ["a key that is an array", new Map([[[1, 2], "x"]]), "mapEachValue", [(key) => key.length], new Map([[[1, 2], 2]])],
  ["groups that spell a check", ["in", "out"], "where", [t.groupArray(["in"])], ["in"]],
]);

describe("no quiet misses", () => {
  withMethodsInstalled();

  it("groupByMap finds an equal key, and is a plain Map to deepStrictEqual", () => {
    for (const call of Object.values(FORMS)) {
      const groups = call("groupByMap", rows, [(row) => [row.a, new Date(row.a)]]);
      const key = () => [1, new Date(1)];
      expect(groups.get(key())).to.deep.equal([first]);
      expect(t.mapEachValue(groups, (_, members) => members.length).get(key())).to.equal(1);
      expect([groups.set(key(), []).size, new Map(groups).has(key())]).to.deep.equal([2, false]);
      expect([groups.delete(key()), groups.has(key()), groups.set(key(), 7).get(key())]).to.deep.equal([
        true,
        false,
        7,
      ]);
    }
    assert.deepStrictEqual(
      rows.groupByMap("a"),
      new Map([
        [1, [first]],
        [3, [second]],
      ]),
    );
  });

  it("mapEach takes a pair that starts with the key given as one pair", () => {
    const counts = t.mapEach(rows.groupByMap("pos"), (key, members) => [key, members.length]);
    expect([...counts]).to.deep.equal([
      [[1, 2], 1],
      [[3, 4], 1],
    ]);
  });

  it("takes what map, Array.from and lodash's mapValues pass", () => {
    const lists = [[1, 1]];
    for (const fn of [t.uniq, t.squished, t.repeated]) {
      expect([lists.map(fn), Array.from(lists, fn), _.mapValues({ a: lists[0] }, fn)]).to.deep.equal([
        [[1]],
        [[1]],
        { a: [1] },
      ]);
    }
    expect(() => lists.uniq(0)).to.throw(TypeError, "use uniqBy");
  });

  it("refuses what a collection or a check would ignore or not await", () => {
    const list = t.array([1]);
    for (const call of [
      () => list.all((n) => n > 1),
      () => list.clear(/1/),
      () => t.hash({ a: 1 }).count(1),
      () => t.hash({ a: 1 }).clear(() => false),
      () => list.filter(later),
      () => list.first(later),
      () => t.checkFields("a", later),
      () => t.checkFields("a", 1).or(later),
      () => t.query(list).where(later),
      () => t.query(list).distinct(later),
    ]) {
      expect(call, String(call)).to.throw(TypeError, /no argument|async/);
    }
  });

  it("reads an iterable as for…of does, with no copy", () => {
    const script = `
      const t = require("transform");
      function* rows() { for (let n = 0; n < 2e6; n++) yield { n, odd: n % 2, text: "row " + n }; }
      console.log(t.sumBy(rows(), "odd"), t.maxBy(rows(), "n").n, t.groupByCount(rows(), "odd")[1],
        t.groupBy(rows(), "odd")[0].n, t.uniqBy(rows(), "odd").length, t.filterBy(rows(), "n", 5).length);`;
    expect(runNode(script, "--max-old-space-size=64")).to.equal("1000000 1999999 1000000 1999998 2 1\n");
  });

  it("keeps no key of the streamed side of a join", () => {
    const script = `
      function* rows() { for (let n = 0; n < 1e6; n++) yield [n, new Date(n)]; }
      const same = (row) => row;
      console.log(require("transform").query(rows).join([[7, new Date(7)]], same, same, same).count());`;
    expect(runNode(script, "--max-old-space-size=32")).to.equal("1\n");
  });

  it("leaves a checked list behind Vue whole, coerces once, and tells Vue", () => {
    const list = reactive(
      t.arrayOf(
        z.number().transform((n) => n * 10),
        [1, 2],
      ),
    );
    const view = computed(() => list.join());
    // Not push or splice: Vue wraps those, and runs no effect again once one of them has thrown.
    for (const change of [
      () => list.insert(0, "bad"),
      () => list.insert(2, 3, "bad"),
      () => list.fill("bad"),
    ])
      expect(change).to.throw(t.CastError);
    expect([list.all(), view.value]).to.deep.equal([[10, 20], "10,20"]);
    list.insert(0, 3);
    list.unshift(4, 5);
    list.reverse().delete(0);
    expect(view.value).to.equal("10,30,50,40");
    expect(() => (list[0] = "bad")).to.throw(t.CastError);
  });

  it("constructs a subclass of List with no argument", () => {
    class Tags extends t.List {
      constructor(items = []) {
        super();
        for (const item of items) this.push(item);
      }
    }
    const tags = new Tags(["a", "b", "c"]);
    expect(tags.delete(0)).to.equal("a");
    const results = [
      tags.filter(Boolean),
      tags.map(String),
      tags.slice(),
      tags.concat(),
      tags.flat(),
      Tags.of("b", "c"),
      Tags.from(tags),
    ];
    for (const result of results) expect(result).to.be.instanceOf(Tags).and.deep.equal(["b", "c"]);
  });

  it("names both causes of a schema's promise, and only a few of its issues", () => {
    const json = z.string().transform((text) => JSON.parse(text));
    expect(() => t.query(["{"]).cast(json).first()).to.throw(TypeError, /Async schemas.*throws/);
    const bad = Array(100_000).fill("x");
    expect(() => t.arrayOf(z.array(z.number()), [bad])).to.throw(
      t.CastError,
      /^(?:.*\n){6}And 99995 more\.$/,
    );
  });

  it("reads a Hash and a parsed query string as records", () => {
    expect(t.fields("*")(t.hash({ n: 1 }))).to.deep.equal({ n: 1 });
    expect(t.checkFields(parse("a=x"))({ a: "x" })).to.equal(true);
  });
});
