// The reader of numbers against an exact reference. For a long run, give the number of cases for each test:
//   FUZZ_RUNS=200000 npm run spec -- spec/parse/numbers-fuzz.spec.ts
import { expect } from "chai";
import fc from "fast-check";
import { strictEqual } from "node:assert";
import { type DecimalMark, readDecimal, readNumber } from "../../lib/parse/numbers.js";
import { SEED } from "../support/forms.js";
import {
  ABBREVIATIONS,
  expectedDecimal,
  expectedNumber,
  LAYOUTS,
  outcome,
  referenceValue,
  REFUSED,
  type Scaled,
} from "../support/number-reference.js";

const RUNS = { ...SEED, numRuns: Number(process.env.FUZZ_RUNS ?? 2000) };

const MARKS = [undefined, ".", ","] as const;
const SPACES = [" ", "\u00a0", "\u2009", "\u202f", "\u3000"];
const CURRENCIES = ["$", "€", "£", "₹", "￥", "EUR", "EGP", "CHF", "USD", ...ABBREVIATIONS];

const digits = fc
  .oneof(
    { arbitrary: fc.bigInt(0n, 10n ** 7n), weight: 4 },
    fc.bigInt(0n, 10n ** 30n),
    fc.bigInt(2n ** 53n - 4n, 2n ** 53n + 4n),
  )
  .map(String);

/** A value, and the choices that decide how it is written. */
const recipe = fc.record({
  whole: digits,
  fraction: fc.oneof(fc.constantFrom("", "0", "00", "050"), digits),
  exponent: fc.oneof(
    { arbitrary: fc.constant(undefined), weight: 4 },
    fc.integer({ min: -9, max: 9 }),
    fc.integer({ min: -400, max: 400 }),
  ),
  mark: fc.constantFrom<DecimalMark>(".", ","),
  grouping: fc.constantFrom("none", "threes", "Indian"),
  separator: fc.constantFrom("mark", "mark", "mark", "'", "’", ...SPACES),
  layout: fc.constantFrom(...LAYOUTS),
  currency: fc.constantFrom(...CURRENCIES),
  minus: fc.constantFrom("-", "−", "–"),
  gap: fc.constantFrom("", "", " ", "\u00a0", "\u200f"),
  e: fc.constantFrom("e", "E"),
  width: fc.constantFrom("ASCII", "ASCII", "ASCII", "full"),
});

const GROUP_STARTS = { none: /(?!)/g, threes: /\B(?=(\d{3})+$)/g, Indian: /\B(?=(\d\d)*\d{3}$)/g };

function toFullWidth(text: string): string {
  return text.replace(/[!-~]/g, (character) => String.fromCharCode(character.charCodeAt(0) + 0xfee0));
}

/** A cell, with the mark that it uses and the value that it was made from. */
const written = recipe.map(({ whole, fraction, exponent, mark, layout, ...style }) => {
  const otherMark = mark === "." ? "," : ".";
  const separator = style.separator === "mark" ? otherMark : style.separator;
  let number = whole.replace(GROUP_STARTS[style.grouping], separator);
  if (fraction !== "") number += mark + fraction;
  if (exponent !== undefined) number += style.e + String(exponent).replace("-", style.minus);

  const spellings = { "#": number, "¤": style.currency, "-": style.minus };
  const text = [...layout].map((symbol) => spellings[symbol] ?? symbol).join(style.gap);
  const size = BigInt(whole + fraction);
  const value: Scaled = {
    units: /[-(]/.test(layout) ? -size : size,
    places: fraction.length - (exponent ?? 0) + (layout.includes("%") ? 2 : 0),
    hasExponent: exponent !== undefined,
  };
  return { text: style.width === "full" ? toFullWidth(text) : text, mark, value };
});

const piece = fc.oneof(
  { arbitrary: fc.constantFrom("0", "1", "5", "00", "12", "000", "234", "9007199254740993"), weight: 4 },
  { arbitrary: fc.constantFrom(...".,.,.,-- '+()%$eE−–’\u00a0", ".-", ",-"), weight: 4 },
  fc.constantFrom(..."¢₹Mx_/#\t\n\u200e\u200b\u0301٣５，", "kr", "R$", "EUR", "eur", "e400", "e-400"),
);

/** A well-formed cell in which up to three places have been cut, added to or overwritten. */
const mutated = fc
  .tuple(
    written,
    fc.array(fc.tuple(fc.nat(999), fc.nat(2), fc.oneof(piece, fc.constant(""))), {
      minLength: 1,
      maxLength: 3,
    }),
  )
  .map(([cell, edits]) => {
    let { text } = cell;
    for (const [place, cut, added] of edits) {
      const start = place % (text.length + 1);
      text = text.slice(0, start) + added + text.slice(start + cut);
    }
    return text;
  });

function checkCell(text: string, mark: DecimalMark | undefined, value: Scaled | undefined): void {
  strictEqual(outcome(readDecimal(text, mark)), expectedDecimal(value));
  strictEqual(outcome(readNumber(text, mark)), expectedNumber(value));
}

/** Compares the reader with the reference under every mark, and returns the share of the cells that some mark reads. */
function checkAgainstReference(texts: fc.Arbitrary<string>): number {
  let read = 0;
  const cells = texts.map((text) => text.trim()).filter((text) => text !== "");
  fc.assert(
    fc.property(cells, (text) => {
      for (const mark of MARKS) checkCell(text, mark, referenceValue(text, mark));
      if (MARKS.some((mark) => outcome(readDecimal(text, mark)) !== REFUSED)) read++;
    }),
    RUNS,
  );
  return read / RUNS.numRuns;
}

describe("the reader of numbers, on random cells", () => {
  it("gives back the value that a cell was written from", () => {
    fc.assert(
      fc.property(written, ({ text, mark, value }) => checkCell(text, mark, value)),
      RUNS,
    );
  });

  it("agrees with the reference on cells with slips in them", () => {
    expect(checkAgainstReference(mutated)).to.be.within(0.1, 0.9);
  });

  it("agrees with the reference on any mixture of the pieces of numbers", () => {
    const mixtures = fc.array(piece, { maxLength: 7 }).map((pieces) => pieces.join(""));
    expect(checkAgainstReference(mixtures)).to.be.within(0.1, 0.9);
  });

  it("agrees with the reference on any text around a digit", () => {
    const anyText = fc.oneof(fc.string({ maxLength: 3 }), fc.string({ unit: "binary", maxLength: 3 }));
    const texts = fc.tuple(anyText, fc.constantFrom("", "7"), anyText).map((parts) => parts.join(""));
    expect(checkAgainstReference(texts)).to.be.within(0.01, 0.9);
  });
});
