// Which differences between two texts a search ignores, and which it keeps.
import { expect } from "chai";
import fc from "fast-check";
import { searchFields } from "../../lib/fields/search-fields.js";
import { foldForSearch } from "../../lib/fields/search-text.js";
import { SEED } from "../support/forms.js";

const finds = (text, value) => searchFields(text, "value")({ value });

/** Runs a function, and returns each string on which it called `normalize("NFD")`. */
function decomposedBy(run) {
  const original = Object.getOwnPropertyDescriptor(String.prototype, "normalize");
  const texts = [];
  String.prototype.normalize = function (form) {
    if (form === "NFD") texts.push(String(this));
    return original.value.call(this, form);
  };
  try {
    run();
  } finally {
    Object.defineProperty(String.prototype, "normalize", original);
  }
  return texts;
}

describe("the text of a search", () => {
  for (const [one, other] of [
    ["Crème Brûlée", "creme brulee"],
    ["e\u0301", "é"],
    ["Nguyễn", "NGUYEN"],
    ["ΟΔΟΣ", "οδός"],
    ["οδος", "οδοσ"],
    ["ᾳ", "α"],
    ["Ёлка", "елка"],
    ["İstanbul", "istanbul"],
    ["ISPARTA", "ısparta"],
    ["Straße STRAẞE", "strasse STRASSE"],
    ["Øø Łł Đđ Ææ Œœ", "oo ll dd aeae oeoe"],
    ["Ǿǿ Ǽǣ", "oo aeae"],
    ["O’Brien", "o'brien"],
    ["か\u3099", "が"],
    ["\u1112\u1161\u11ab", "한"],
  ]) {
    it(`finds ${one} and ${other} by each other`, () => {
      expect([finds(one, other), finds(other, one)]).to.deep.equal([true, true]);
    });
  }

  it("finds a final sigma in the middle of a longer word", () => {
    expect(finds("ΚΟΣ", "κόσμος")).to.equal(true);
  });

  for (const [text, value] of [
    ["か", "が"],
    ["か", "か\u3099"],
    ["が", "か"],
    ["하", "한"],
    ["하", "\u1112\u1161\u11ab"],
    ["\u1112", "한"],
    ["कु", "क"],
    ["ue", "ü"],
    ["😀", "😁"],
  ]) {
    it(`does not find ${text} in ${value}`, () => expect(finds(text, value)).to.equal(false));
  }

  it("finds any text in its upper case, and in either normal form", () => {
    const letters = fc.string({ unit: fc.constantFrom(..."aIiıİßẞøÆǿœéΣςάйǅ한が' \u0301\u0307") });
    const property = fc.property(letters, (text) => {
      for (const value of [text.toUpperCase(), text.normalize("NFD"), text.normalize("NFC")]) {
        expect([finds(text, value), finds(value, text)]).to.deep.equal([true, true]);
      }
    });
    fc.assert(property, SEED);
  });

  it("folds ASCII alike, whether or not it stands beside other characters", () => {
    const ascii = String.fromCharCode(...Array.from({ length: 128 }, (_, code) => code));
    expect(foldForSearch(`${ascii}é`)).to.equal(`${foldForSearch(ascii)}e`);
  });

  it("normalises a field once however many words there are, and ASCII not at all", () => {
    const check = searchFields("zoe mul ler smith", "name", "other");
    expect(decomposedBy(() => check({ name: "Zoë Müller", other: "Smith" }))).to.deep.equal(["Zoë Müller"]);
  });

  it("never normalises a long run of marks in one piece, which would take quadratic time", () => {
    const marks = "\u0591\u05b0".repeat(500);
    const pieces = decomposedBy(() => expect(finds(`É${marks}x`, `ze${marks}X`)).to.equal(true));
    expect(Math.max(...pieces.map((piece) => piece.length))).to.equal(64);
    expect(finds("cafes", `cafe${"\u0301".repeat(100)}s`)).to.equal(true);
  });
});
