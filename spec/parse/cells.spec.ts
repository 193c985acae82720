// How parseFields reads one cell. The readers of numbers and dates have specs of their own.
import { Temporal } from "@js-temporal/polyfill";
import { Decimal128, Double, Int32, Long, ObjectId } from "bson";
import { expect } from "chai";
import dayjs from "dayjs";
import { Decimal } from "decimal.js";
import fc from "fast-check";
import { inspect } from "node:util";
import { CastError, parseFields } from "../../lib/index.js";
import { SEED } from "../support/forms.js";

const TYPED_KINDS = ["number", "decimal", "boolean", "date", "instant"];
const bracket = (cell) => `[${cell}]`;
const ALL_KINDS = ["text", bracket, ...TYPED_KINDS];
const HEX = "65e123456789012345678901";

const read = (kind, cell, options?) => parseFields({ v: kind }, options)({ v: cell }).v;

describe("parseFields reads", () => {
  const comma = { decimalMark: "," };
  const tokyo = { timeZone: "Asia/Tokyo" };
  const evening = new Date("2026-03-05T20:00Z");

  for (const [kind, cell, expected, options] of [
    ["text", "\ufeff a  b\u00a0", "a  b"],
    ["text", "Rene\u0301e", "Ren\u00e9e"],
    ["text", "\u212b without a combining mark", "\u212b without a combining mark"],
    ["text", 0, "0"],
    ["text", 2n ** 64n, "18446744073709551616"],
    ["text", false, "false"],
    ["text", Decimal128.fromString("1.10"), "1.10"],
    ["text", new ObjectId(HEX), HEX],
    ["number", " 1.234,5 ", 1234.5, comma],
    ["number", 1.234, 1.234, comma],
    ["number", 1.2345678901234568e20, 1.2345678901234568e20],
    ["number", new Double(1.2345678901234568e20), 1.2345678901234568e20],
    ["number", 2n ** 60n, 2 ** 60],
    ["number", new Decimal("1.234"), 1.234, comma],
    ["decimal", "(1.234,50)", "-1234.50", comma],
    ["decimal", 1.234, "1.234", comma],
    ["decimal", 1e21, "1000000000000000000000"],
    ["decimal", -1.5e-7, "-0.00000015"],
    ["decimal", -0, "0"],
    ["decimal", 2n ** 64n + 1n, "18446744073709551617"],
    ["decimal", Decimal128.fromString("1.10"), "1.10"],
    ["decimal", Long.fromString("9007199254740993"), "9007199254740993"],
    ["decimal", new Decimal("1.5e-9"), "0.0000000015"],
    ["boolean", " YES ", true],
    ["boolean", "False", false],
    ["boolean", false, false],
    ["boolean", 1, true],
    ["boolean", new Int32(0), false],
    ["date", " 03/05/2026 ", "2026-03-05", { dateOrder: "mdy" }],
    ["date", evening, "2026-03-06", tokyo],
    ["instant", "2026-03-06 05:00", evening, tokyo],
    ["instant", dayjs(evening), evening],
    ["instant", Temporal.Instant.from("2026-03-05T20:00Z"), evening],
  ]) {
    it(`${inspect(cell, { depth: -1 })} as ${kind}`, () => {
      expect(read(kind, cell, options)).to.deep.equal(expected);
    });
  }

  it("any finite number as a decimal of the same value, without an exponent", () => {
    const property = fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (number) => {
      const decimal = read("decimal", number, comma);
      expect(decimal).to.match(/^-?\d+(\.\d+)?$/);
      expect(new Decimal(decimal).equals(number)).to.equal(true);
    });
    fc.assert(property, SEED);
  });

  it("text with combining marks as normalize does", () => {
    const unit = fc.constantFrom("a", "e", "か", "\u212b", "\u0301", "\u0323", "\u0302", "\u3099");
    const property = fc.property(fc.string({ unit, maxLength: 40 }), (text) => {
      expect(read("text", `${text}\u0301`)).to.equal(`${text}\u0301`.normalize("NFC"));
    });
    fc.assert(property, SEED);
  });

  it("a very long run of marks in pieces, and loses none", () => {
    const text = read("text", `x${"\u0301\u0323".repeat(50_000)}`);
    expect(text).to.have.length(100_001);
    // Normalised as one run, which takes quadratic time, all the marks below would come before those above.
    expect(text.slice(0, 100)).to.include("\u0301");
  });
});

describe("parseFields refuses", () => {
  for (const [kind, cell, message] of [
    ["text", new Date(0), "text, a number or a boolean"],
    ["text", ["a"], "an array of length 1"],
    ["text", Symbol("a"), "Symbol(a)"],
    [bracket, {}, "text, a number or a boolean"],
    ["number", "1,234", 'decimalMark: ","'],
    ["number", "unknown", 'the option "missing"'],
    ["number", true, "a number"],
    ["number", new Date(0), "a number"],
    ["number", Infinity, "a finite number"],
    ["number", 2n ** 53n + 1n, 'The kind "decimal"'],
    ["number", new Decimal("12345678901234567890123"), "hold exactly"],
    ["decimal", -Infinity, "a finite number"],
    ["decimal", new Decimal(Infinity), "a finite number"],
    ["decimal", dayjs(0), "a number"],
    ["boolean", "ja", "a function"],
    ["boolean", 2, "a boolean"],
    ["date", "05/03/2026", "dateOrder"],
    ["date", 20260305, "got 20260305"],
    ["instant", 0, "got 0"],
  ]) {
    it(`${inspect(cell, { depth: -1 })} as ${inspect(kind)}`, () => {
      expect(() => read(kind, cell)).to.throw(CastError, message);
    });
  }

  it("a huge cell with a short message", () => {
    for (const kind of TYPED_KINDS) {
      for (const cell of [
        "1".repeat(1e6),
        `1${" ".repeat(1e6)}x`,
        "\u0301\u0323".repeat(5e5),
        -(10n ** 5000n),
      ]) {
        expect(() => read(kind, cell, { missing: ["?"] }))
          .to.throw(CastError)
          .with.property("message")
          .that.has.length.below(500);
      }
    }
  });
});

describe("a missing cell in parseFields", () => {
  const GAPS = [null, undefined, NaN, new Date(NaN), new Decimal(NaN), "", " \t\u00a0"];
  const WORDS = ["NA", "n/a", "#N/A", "Null", "NaN", " none ", "-", "Ｎ／Ａ", "\u200f-"];

  it("is a missing value or blank text, in every kind", () => {
    for (const kind of ALL_KINDS) {
      for (const cell of GAPS) expect(parseFields({ v: kind })({ v: cell })).to.deep.equal({ v: undefined });
    }
  });

  it("is a usual word, except in text and for a function", () => {
    for (const word of WORDS) {
      for (const kind of TYPED_KINDS) expect(read(kind, word), `${word} as ${kind}`).to.equal(undefined);
      expect(read("text", word)).to.equal(word.trim());
      expect(read(bracket, word)).to.equal(`[${word.trim()}]`);
    }
  });

  it("is a listed word in any case, or a number that prints as one, in every kind", () => {
    const options = { missing: [" n\u00e9ant ", "-999"] };
    for (const kind of ALL_KINDS) {
      for (const cell of ["NE\u0301ANT", " -999", -999, -999n, new Decimal(-999)]) {
        expect(read(kind, cell, options)).to.equal(undefined);
      }
    }
    expect(read("number", "-999.0", options)).to.equal(-999);
    expect(read("number", "N/A", options)).to.equal(undefined);
  });

  it("is refused in a required field, where 0 and false are values", () => {
    const required = { as: "number", required: true };
    for (const cell of [...GAPS, ...WORDS, "?"]) {
      expect(() => read(required, cell, { missing: ["?"] })).to.throw(
        CastError,
        /the field "v" to hold a value.*\n.*"required"/,
      );
    }
    expect(read(required, "0")).to.equal(0);
    expect(read({ as: "boolean", required: true }, "no")).to.equal(false);
  });
});

describe("a function as the kind in parseFields", () => {
  it("is given the cell as text, and nothing else", () => {
    expect(read((...args) => args, " e\u0301 ")).to.deep.equal(["\u00e9"]);
    expect(read((...args) => args, 12)).to.deep.equal(["12"]);
  });

  it("gives a missing cell by returning a missing value", () => {
    for (const result of [null, undefined, NaN, new Date(NaN)]) {
      expect(read(() => result, "a")).to.equal(undefined);
      expect(() => read({ as: () => result, required: true }, "a")).to.throw(CastError, 'got "a"');
    }
    expect(read(() => "", "a")).to.equal("");
  });

  it("has its own errors passed on untouched", () => {
    const error = new Error("mine");
    const fail = () => {
      throw error;
    };
    expect(() => read(fail, "a")).to.throw(error);
  });

  it("may not return a promise", () => {
    const reject = () => Promise.reject(new Error("unhandled"));
    expect(() => read(reject, "a")).to.throw(TypeError, 'the function of the field "v" to answer at once');
  });
});
