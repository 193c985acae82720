// The parsers, on arbitrary input: a result, or an error of ours.
import { expect } from "chai";
import fc from "fast-check";
import { checkFields, field, groupCount, mapBy, max, order, sum } from "../lib/index.js";
import { SEED } from "./support/forms.js";
import { anyValue } from "./support/values.js";

const RUNS = { ...SEED, numRuns: 3000 };
const textOf = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 8 });
const ordinary = fc.anything({
  withBigInt: true,
  withDate: true,
  withMap: true,
  withNullPrototype: true,
  withSet: true,
  withSparseArray: true,
  withBoxedValues: true,
  maxDepth: 2,
});
const anything = fc.oneof(ordinary, ordinary, anyValue);

/** Holds a property to "a result or our own error", and to giving each at least once. */
function fuzz(method, arbitraries, call) {
  const seen = new Set();
  const property = fc.property(...arbitraries, (...values) => {
    try {
      call(...values);
      seen.add("result");
    } catch (error) {
      expect(error)
        .to.be.instanceOf(TypeError)
        .with.property("message")
        .that.matches(new RegExp(`^${method}: `));
      seen.add("error");
    }
  });
  fc.assert(property, RUNS);
  expect([...seen]).to.have.members(["result", "error"]);
}

describe("fuzzing", () => {
  it("accessors", () => {
    const path = textOf("a", "0", ".", "length", "constructor", "__proto__");
    fuzz("mapBy", [fc.array(ordinary), fc.oneof(path, anything)], mapBy);
  });

  it("paths lead where a loop over their steps does", () => {
    const { tree } = fc.letrec((tie) => ({
      tree: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom(1, null),
        fc.dictionary(fc.constantFrom("a", "b", ""), tie("tree")),
      ),
    }));
    const property = fc.property(tree, textOf("a", "b", ".", "."), (item, path) => {
      const expected = path.split(".").reduce((owner, step) => owner?.[step], item);
      expect([field(path)(item), mapBy([item], path)[0]]).to.deep.equal([expected, expected]);
    });
    fc.assert(property, RUNS);
  });

  it("comparisons", () => {
    const word = fc.constantFrom(
      "asc",
      "desc",
      "str",
      "num",
      "nat",
      "locale",
      "nocase",
      "nullsFirst",
      /(\d)/,
      "toString",
    );
    const comparison = fc.oneof(word, fc.array(word, { maxLength: 3 }), anything);
    fuzz("order", [fc.array(anything), fc.array(comparison, { maxLength: 2 })], (items, options) =>
      order(items, ...options),
    );
  });

  for (const [name, method] of Object.entries({ sum, max, groupCount })) {
    it(`the values of ${name}`, () => fuzz(name, [fc.array(anything, { maxLength: 3 })], method));
  }

  it("checks", () => {
    const key = fc.constantFrom(
      "is",
      "to",
      "in",
      "like",
      "match",
      "cmp",
      "numeric",
      "string",
      "nocase",
      "nix",
      "other",
    );
    const check = fc.dictionary(key, fc.oneof(fc.constantFrom(true, "<", "!=", "b", "%\\"), anything), {
      maxKeys: 2,
    });
    fuzz("checkFields", [fc.oneof(check, anything), anything, anything], (spec, a, b) =>
      checkFields("a", spec)({ a, b }),
    );
  });

  it("like patterns match what the RegExp for them does", () => {
    const meanings = {
      "%": ".*",
      _: ".",
      "\\%": "%",
      "\\\\": "\\\\",
      a: "a",
      b: "b",
      ".": "\\.",
      "\n": "\n",
    };
    const tokens = fc.array(fc.constantFrom(...Object.keys(meanings), "%", "a"), { maxLength: 5 });
    const property = fc.property(
      tokens,
      textOf("a", "a", "b", "%", "\\", ".", "\n", "\u{1f600}"),
      (pattern, text) => {
        const model = new RegExp(`^${pattern.map((token) => meanings[token]).join("")}$`, "su");
        expect(checkFields(0, { like: pattern.join("") })([text])).to.equal(model.test(text));
      },
    );
    fc.assert(property, RUNS);
  });
});
