import { ObjectId } from "bson";
import { expect } from "chai";
import { array, field, flattenTree } from "../../lib/index.js";
import { cases, typeError } from "../support/forms.js";

const node = (name, ...below) => Object.freeze({ name, below: Object.freeze(below) });

/** Writes each entry as its name, its depth and its parent's name. */
const outline = (entries) =>
  entries.map(({ item, depth, parent }) => `${item.name}${depth}${parent?.name ?? ""}`).join(" ");

const leaf = node("b");
const top = node("a", leaf);
const ENTRIES = [
  { item: top, depth: 0, parent: undefined },
  { item: leaf, depth: 1, parent: top },
];

// prettier-ignore
cases("the nodes of a tree", [
  ["are none for no roots", [], "flattenTree", ["below"], []],
  ["are found by a name", [top], "flattenTree", ["below"], ENTRIES],
  ["are found by a field", [top], "flattenTree", [field("below")], ENTRIES],
  ["are found by a path that ends in a method", [top], "flattenTree", ["below.values"], ENTRIES],
  ["are found by a method call", [top], "flattenTree", [["below.slice", 0, 1]], ENTRIES],
  ["are found by a function", [top], "flattenTree", [(item) => item.below], ENTRIES],
  ["need an accessor", [], "flattenTree", [], typeError("expected an accessor")],
  ["take only one accessor", [], "flattenTree", ["folders", "files"], typeError("expected nothing after the accessor")],
]);

describe("flattenTree", () => {
  const forest = [node("a", node("b", node("c"), node("d")), node("e")), node("f", node("g"))];
  const FOREST = "a0 b1a c2b d2b e1a f0 g1f";

  it("goes depth first, with a parent before its children", () => {
    expect(outline(flattenTree(forest, "below"))).to.equal(FOREST);
  });

  it("copies no node", () => {
    const [first, second] = flattenTree([top], "below");
    expect([first.item, second.item, second.parent]).to.have.ordered.members([top, leaf, top]);
  });

  it("reads the children of each node once, in order, and passes only the node", () => {
    const calls = [];
    flattenTree(forest, (...args) => {
      calls.push(args.map(({ name }) => name).join());
      return args[0].below;
    });
    expect(calls.join("")).to.equal("abcdefg");
  });

  it("takes any iterable as roots and as children", () => {
    for (const convert of [(items) => new Set(items), (items) => items.values(), (items) => array(items)]) {
      expect(outline(flattenTree(convert(forest), (item) => convert(item.below)))).to.equal(FOREST);
    }
  });

  it("takes an accessor that reuses one array", () => {
    const shared = [];
    const childrenOf = (item) => {
      shared.splice(0, shared.length, ...item.below);
      return shared;
    };
    expect(outline(flattenTree(forest, childrenOf))).to.equal(FOREST);
  });

  it("takes a missing value as no children", () => {
    const roots = [{ below: null }, { below: undefined }, { below: NaN }, {}];
    expect(flattenTree(roots, "below").map(({ item }) => item)).to.have.ordered.members(roots);
  });

  it("lists a missing member or a hole as a node with no children", () => {
    const root = { below: Object.assign(new Array(2), { 0: null }) };
    expect(flattenTree([root], "below").map(({ item }) => item)).to.deep.equal([root, null, undefined]);
  });

  it("refuses any other value as children, and says where it is", () => {
    for (const below of ["bc", "", new String("bc"), 0, false, {}, new Date(0), Promise.resolve([])]) {
      expect(() => flattenTree([leaf, node("a", leaf, leaf, { below })], "below")).to.throw(
        TypeError,
        /^flattenTree: expected a node's children to be an array or other iterable, got .+ at depth 1 \(root 1, child 2\)\./,
      );
    }
  });

  it("takes nodes that are not objects", () => {
    const childIds = { 0: [1, 2], 1: [2], 2: [3] };
    expect(flattenTree([0], (id) => childIds[id])).to.deep.equal([
      { item: 0, depth: 0, parent: undefined },
      { item: 1, depth: 1, parent: 0 },
      { item: 2, depth: 2, parent: 1 },
      { item: 3, depth: 3, parent: 2 },
      { item: 2, depth: 1, parent: 0 },
      { item: 3, depth: 2, parent: 2 },
    ]);
  });
});

describe("a node that occurs twice", () => {
  it("is listed in each branch, with its children", () => {
    const roots = [node("x", top, top, node("y", top)), top];
    expect(outline(flattenTree(roots, "below"))).to.equal("x0 a1x b2a a1x b2a y1x a2y b3a a0 b1a");
  });

  it("is refused below itself, with both places", () => {
    const inner = { secret: "x1", below: [] };
    inner.below.push(leaf, node("c", inner));
    expect(() => flattenTree([top, node("x", inner)], "below")).to.throw(
      TypeError,
      "flattenTree: expected no node to be its own ancestor, got an object at depth 3 (root 1, child 0, child 1, child 0).\n" +
        "The same node is above it, at depth 1.",
    );
  });

  it("is refused below itself if its children can be read only once", () => {
    const members = [];
    const root = { below: members.values() };
    members.push(root);
    expect(() => flattenTree([root], "below")).to.throw(TypeError, "its own ancestor");
  });

  it("is known by its value, if it is an id", () => {
    const hex = "65e123456789012345678901";
    for (const [makeId, shown] of [
      [() => 0, "0"],
      [() => "a", '"a"'],
      [() => new ObjectId(hex), `"${hex}"`],
      [() => new Date(0), '"1970-01-01T00:00:00.000Z"'],
    ]) {
      let calls = 0;
      const childrenOf = () => {
        calls++;
        return calls < 5 ? [makeId()] : [];
      };
      expect(() => flattenTree([makeId()], childrenOf)).to.throw(TypeError, `got ${shown} at depth 1 `);
    }
  });

  it("is not confused with another object that has the same fields", () => {
    const [outer, inner] = [{ name: "src" }, { name: "src" }];
    expect(outline(flattenTree([outer], (item) => (item === outer ? [inner] : [])))).to.equal("src0 src1src");
  });

  it("has a short message, however deep it is", () => {
    expect(() => flattenTree([0], (id) => [(id + 1) % 100_000])).to.throw(
      TypeError,
      "got 0 at depth 100000 (root 0, child 0, child 0, child 0, …, child 0, child 0, child 0, child 0).",
    );
  });
});
