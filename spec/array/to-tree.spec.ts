import { ObjectId } from "bson";
import { expect } from "chai";
import dayjs from "dayjs";
import { Decimal } from "decimal.js";
import mongoose from "mongoose";
import { deepStrictEqual } from "node:assert";
import { DataTypes, Sequelize } from "sequelize";
import { array, fields, hash, List, toTree } from "../../lib/index.js";
import { cases, typeError } from "../support/forms.js";

const KEYS = ["id", "of"];

/** Makes a frozen row from each `[id, of]`, and names the rows "a", "b", "c" and so on. */
function rowsOf(...links) {
  return Object.freeze(links.map(([id, of], at) => Object.freeze({ name: "abcdefghij"[at], id, of })));
}

/** Writes the names in a tree as `a(b c) d`. */
function outline(nodes) {
  return nodes
    .map(({ name, children }) => (children.length > 0 ? `${name}(${outline(children)})` : name))
    .join(" ");
}

const outlineOf = (...links) => outline(toTree(rowsOf(...links), "id", "of"));

// prettier-ignore
cases("a tree from rows", [
  ["gives no roots for no rows", [], "toTree", KEYS, []],
  ["copies each row, with its children", [{ id: 2, of: 1 }, { id: 1, n: 5 }], "toTree", KEYS,
    [{ id: 1, n: 5, children: [{ id: 2, of: 1, children: [] }] }]],
  ["takes paths and functions", [{ id: 1 }, { up: { id: 1 } }], "toTree", [(row) => row.id, "up.id"],
    [{ id: 1, children: [{ up: { id: 1 }, children: [] }] }]],
  ["renames the field, and keeps a field called children", [{ id: 1, children: 3 }], "toTree", [...KEYS, { children: "below" }],
    [{ id: 1, children: 3, below: [] }]],
  ["ignores an option that is undefined", [{}], "toTree", [...KEYS, { children: undefined }], [{ children: [] }]],
  ["refuses an item that is no object", [{ id: 1 }, 7], "toTree", KEYS, typeError("expected an object, got 7 at index 1.")],
  ["refuses a hole", new Array(1), "toTree", KEYS, typeError("expected an object, got undefined at index 0.")],
  ["names a duplicate id and its rows", [{ id: 0 }, {}, { id: 0 }], "toTree", KEYS, typeError("got 0 at index 0 and index 2.")],
]);

describe("toTree", () => {
  it("takes rows in any order, and keeps the order of siblings and of roots", () => {
    expect(outlineOf([5, 3], [9], [3, 1], [2, 1], [1], [4, 3])).to.equal("b e(c(a f) d)");
  });

  it("makes a root of a row that has no parent key, names itself or names no row", () => {
    for (const of of [null, undefined, NaN, "", "  ", new Date(NaN), 1, 99]) {
      expect(outlineOf([1, of], [2, 1]), String(of)).to.equal("a(b)");
    }
  });

  it("keeps rows with no id, which are no duplicates and have no children", () => {
    expect(outlineOf([null, 1], [null, null], [1, ""], ["", 1], ["", ""])).to.equal("b c(a d) e");
  });

  it("matches ids as the same key", () => {
    const hex = "65e123456789012345678901";
    for (const [id, of] of [
      [0, -0],
      [false, false],
      [5n, 5n],
      ["__proto__", "__proto__"],
      [new ObjectId(hex), new ObjectId(hex)],
      [new Date(7), dayjs(7)],
      [new Decimal("5.0"), 5],
      [
        { a: 1, b: 2 },
        { b: 2, a: 1 },
      ],
    ]) {
      expect(outlineOf(["child", of], [id, of])).to.equal("b(a)");
      expect(() => outlineOf([id], [of])).to.throw(TypeError, "at index 0 and index 1.");
    }
    expect(outlineOf([1], [2, "1"])).to.equal("a b");
  });

  it("takes composite keys, of which one missing member makes no key", () => {
    const rows = [
      { name: "a", site: "x", id: 1, of: null },
      { name: "b", site: "y", id: 1, of: null },
      { name: "c", site: "y", id: 2, of: 1 },
      { name: "d", site: null, id: 1, of: null },
      { name: "e", site: null, id: 1, of: 1 },
    ];
    expect(outline(toTree(rows, ["site", "id"], ["site", "of"]))).to.equal("a b(c) d e");
    expect(outline(toTree(rows, fields("site", "id"), fields("site", { id: "of" })))).to.equal("a b(c) d e");
    expect(() => toTree([...rows, rows[2]], ["site", "id"], ["site", "of"])).to.throw(
      TypeError,
      'got ["y", 2] at',
    );
  });

  it("reads each key once, from an iterator, with functions that reuse one array", () => {
    const shared = [];
    let reads = 0;
    const reusing = (name) => (row) => {
      reads++;
      shared[0] = row[name];
      return shared;
    };
    const rows = rowsOf([3, 2], [2, 1], [1], [4, 1]);
    expect(outline(toTree(rows.values(), reusing("id"), reusing("of")))).to.equal("c(b(a) d)");
    expect(reads).to.equal(8);
  });

  it("wraps only the roots in a List", () => {
    const roots = array(rowsOf([1], [2, 1])).toTree("id", "of");
    expect([roots.constructor, roots[0].children.constructor]).to.deep.equal([List, Array]);
  });

  it("refuses bad arguments before it reads a row", () => {
    const unread = { [Symbol.iterator]: () => expect.fail("A row was read.") };
    for (const [args, message] of [
      [["id"], "expected a key"],
      [[[], "of"], "expected a key"],
      [
        [
          ["site", "id"],
          ["a", "b", "c"],
        ],
        "as many keys as the first, which has 2",
      ],
      [[...KEYS, "below"], 'expected an object of options (children), got "below"'],
      [[...KEYS, { child: "below" }], 'expected one of the options children, got "child"'],
      [[...KEYS, { children: null }], "expected a field name, got null"],
      [[...KEYS, {}, "more"], "expected no further argument"],
    ]) {
      expect(() => toTree(unread, ...args)).to.throw(TypeError, message);
    }
  });
});

describe("a circle of parents", () => {
  it("is reported by an id on the circle, and not by one that hangs from it", () => {
    expect(() => outlineOf([1, 2], [2, 7], [3], [8, 7], [7, 8])).to.throw(
      TypeError,
      "toTree: expected no row to be its own ancestor, got the id 7 at index 4.\n" +
        "Its parents form a circle of 2 rows: 7 → 8 → 7.",
    );
  });

  it("shows an ObjectId by its text", () => {
    const [a, b] = ["a", "b"].map((digit) => new ObjectId(digit.repeat(24)));
    expect(() => outlineOf([a, b], [b, a])).to.throw(TypeError, `got the id "${"a".repeat(24)}" at index 0.`);
  });

  it("has a short message, however long it is", () => {
    const rows = Array.from({ length: 100_000 }, (_, id) => ({ id, of: (id + 1) % 100_000 }));
    expect(() => toTree(rows, "id", "of")).to.throw(TypeError, "100000 rows: 0 → 1 → 2 → 3 → 4 → 5 → … → 0.");
  });
});

describe("the field for children", () => {
  it("is replaced if it is missing or an array of objects", () => {
    for (const children of [null, undefined, NaN, Object.freeze([]), Object.freeze([{ id: 9 }])]) {
      const rows = [Object.freeze({ id: 1, children }), Object.freeze({ of: 1, children })];
      expect(toTree(rows, "id", "of")).to.deep.equal([{ id: 1, children: [{ of: 1, children: [] }] }]);
    }
  });

  it("is never overwritten if it holds anything else, and the error points to the option", () => {
    for (const children of [0, false, "", "Ann", [1], [{}, null], new Array(1), {}, new Set()]) {
      expect(() => toTree([{}, { children }], "id", "of")).to.throw(
        TypeError,
        /^toTree: expected the field "children" to be missing or an array of objects, got .* at index 1\.\n.*\{ children: "nodes" \}/,
      );
    }
    expect(() => toTree([{ id: 1 }], "id", "of", { children: "id" })).to.throw(TypeError, 'the field "id"');
  });

  it("may have any name, and is an ordinary own field", () => {
    for (const name of ["__proto__", "toString", "constructor", "id.list", "", 0, Symbol("below")]) {
      const roots = toTree([{ id: 1 }, { of: 1 }], "id", "of", { children: name });
      deepStrictEqual(roots, [{ id: 1, [name]: [{ of: 1, [name]: [] }] }]);
    }
  });

  it("is checked under the name __proto__ too", () => {
    const row = JSON.parse('{ "__proto__": 5 }');
    expect(() => toTree([row], "id", "of", { children: "__proto__" })).to.throw(
      TypeError,
      "got 5 at index 0",
    );
  });
});

describe("a row of toTree that is not a plain object", () => {
  const TREE = [{ name: "a", children: [{ name: "b", children: [] }] }];

  it("gives its keys through getters, and a plain copy", () => {
    class Row {
      constructor(readonly name) {}
      get id() {
        return this.name;
      }
      get of() {
        return "a";
      }
    }
    deepStrictEqual(toTree([new Row("b"), new Row("a")], "id", "of"), TREE);
  });

  it("can be a Hash", () => {
    const rows = [hash({ name: "b", of: "a" }), hash({ name: "a" })];
    const roots = toTree(
      rows,
      (row) => row.get("name"),
      (row) => row.get("of"),
    );
    deepStrictEqual(roots, [{ name: "a", children: [{ name: "b", of: "a", children: [] }] }]);
  });

  it("can be a Mongoose document, whose keys are hidden from its JSON", () => {
    const schema = new mongoose.Schema(
      { name: String, of: mongoose.Schema.Types.ObjectId },
      { toJSON: { transform: (_, { name }) => ({ name }) } },
    );
    const Page = new mongoose.Mongoose().model("Page", schema);
    const top = new Page({ name: "a" });
    deepStrictEqual(toTree([new Page({ name: "b", of: top.id }), top], "_id", "of"), TREE);
  });

  it("can be a Sequelize model, whose keys are hidden from its JSON", () => {
    const columns = { name: DataTypes.STRING, of: DataTypes.INTEGER };
    const Page = new Sequelize({ dialect: "postgres" }).define("Page", columns);
    Page.prototype.toJSON = function () {
      return { name: this.name };
    };
    const rows = [Page.build({ id: 2, name: "b", of: 1 }), Page.build({ id: 1, name: "a" })];
    deepStrictEqual(toTree(rows, "id", "of"), TREE);
  });
});
