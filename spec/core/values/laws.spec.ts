// The laws of equality, order and sums, over a mix of all kinds.
import { expect } from "chai";
import Decimal from "decimal.js";
import fc from "fast-check";
import { RADIX_FROM } from "../../../lib/core/sort/fast/sort-rows.js";
import { foldCase } from "../../../lib/core/values/text.js";
import * as t from "../../../lib/index.js";
import { SEED } from "../../support/forms.js";
import { DECIMALS, labelled } from "../../support/values.js";

const some = (...families) => fc.array(labelled(...families), { maxLength: 30, size: "max" });
const labels = (rows) => rows.map((row) => row.label);
const firstOfEach = (rows) => rows.filter((row, index) => labels(rows).indexOf(row.label) === index);
const check = (...args) => fc.assert(fc.property(...args), SEED);

describe("equality", () => {
  it("is the equivalence that the labels give, alone and inside composite keys", () => {
    check(some(), (rows) => {
      for (const a of rows) {
        for (const b of rows) {
          const answers = [
            t.anyItems([a.value]).eq(b.value),
            t.query([[1, a.value]]).contains([1, b.value]),
            t.query([{ x: a.value, y: 1 }]).contains({ y: 1, x: b.value }),
          ];
          expect(answers, `${a.label}, ${b.label}`).to.deep.equal(Array(3).fill(a.label === b.label));
        }
      }
    });
  });

  it("is the same to uniq, groupByMap, join, intersection and filterBy", () => {
    check(some(), some(), (rows, others) => {
      const [values, otherValues] = [rows, others].map((list) => t.mapBy(list, "value"));
      const shared = rows.filter((row) => labels(others).includes(row.label));
      expect(t.uniq(values)).to.have.length(firstOfEach(rows).length);
      expect(t.uniqBy(rows, "value")).to.have.ordered.members(firstOfEach(rows));
      expect(t.intersection(values, otherValues)).to.have.length(firstOfEach(shared).length);
      expect(t.filterBy(rows, "value", otherValues)).to.have.ordered.members(shared);

      const groups = t.groupByMap(rows, "value");
      expect(groups.size).to.equal(firstOfEach(rows).length);
      for (const { label, value, isMissing } of others) {
        const equal = rows.filter((row) => row.label === label);
        expect(groups.get(value) ?? []).to.have.ordered.members(equal);
        const joined = t.query(rows).join([{ value }], "value", "value", (row) => row);
        expect(joined.toArray()).to.have.ordered.members(isMissing ? [] : equal);
        if (value != null && !(value instanceof Uint8Array))
          expect(t.filterBy(rows, "value", value)).to.have.ordered.members(equal);
      }
    });
  });
});

describe("order", () => {
  // Each group ties. Text and ids rank after instants, and missing values come last.
  // prettier-ignore
  const RANKS = [
    ["-Infinity"], ["huge"], ["0"], ["0.1"], ["over 0.1"], ["true"], ["5", "5 bigint"], ["2^60", "2^60 bigint"], ["2^60 printed"],
    ["at -1"], ["at 1100"], ["just after 1100"], ["at 1900"],
    ["id 123456789012345678901234"], ["uuid"], ["text 5"], ["id 64f000000000000000000003"],
    ["id 65e123456789012345678901", "text 65e123456789012345678901"], ["text a"], ["null", "undefined", "NaN", "invalid"],
  ];
  const rankOf = ({ label }) => RANKS.findIndex((group) => group.includes(label));
  const families = fc.subarray(["numbers", "instants", "text", "missing"], { minLength: 1 });

  it("is total and transitive, and the same values tie, in every sort", () => {
    check(
      families.chain((chosen) => some(...chosen)),
      fc.constantFrom(0, RADIX_FROM - 1, RADIX_FROM),
      (few, length) => {
        const rows = few.concat(
          Array.from({ length: few.length && length - few.length }, (_, index) => ({
            ...few[index % few.length],
          })),
        );
        // With a Date among them, Day.js and its like are instants.
        if (rows.some(({ label }) => label.startsWith("at")))
          rows.push({ label: "at -1", value: new Date(-1) });
        const expected = rows.toSorted((a, b) => rankOf(a) - rankOf(b));
        expect(t.orderBy(rows, "value")).to.have.ordered.members(expected);
        expect(t.orderBy(rows, (row) => [1, row.value])).to.have.ordered.members(expected);
        expect(t.query(rows).orderBy("value").take(3).toArray()).to.have.ordered.members(
          expected.slice(0, 3),
        );
      },
    );
  });
});

describe("sums", () => {
  const Wide = Decimal.clone({ precision: 1000 });
  const digits = (maxLength) =>
    fc.string({ unit: fc.constantFrom(..."0123456789"), minLength: 1, maxLength, size: "max" });
  const text = fc
    .tuple(
      fc.constantFrom("", "-"),
      fc.oneof(digits(3), digits(16)),
      fc.oneof(digits(2), digits(16)),
      fc.constantFrom("", "", "", "e-30", "e25"),
    )
    .map(([sign, whole, fraction, power]) => `${sign}${whole}.${fraction}${power}`);

  it("of numeric text and decimals agree with decimal.js", () => {
    const cell = fc.tuple(fc.oneof(text, digits(15)), fc.constantFrom(String, String, String, ...DECIMALS));
    check(fc.array(cell, { maxLength: 40, size: "max" }), (cells) => {
      const expected = cells.reduce((total, [amount]) => total.plus(amount), new Wide(0)).toNumber();
      expect(t.sum(cells.map(([amount, make]) => make(amount)))).to.equal(expected);
    });
  });

  it("and numeric order agrees with it too", () => {
    const close = digits(2).map((end) => `12345678901234567890${end}`);
    check(fc.array(fc.oneof(text, close)), (texts) => {
      expect(t.order(texts, "num")).to.deep.equal(texts.toSorted((a, b) => new Wide(a).cmp(b)));
    });
  });
});

describe("the folding of case", () => {
  it("finds the letters alike that a RegExp with iu does", () => {
    const cased = [];
    for (let code = 0; code < 0x20000; code++) {
      const letter = String.fromCodePoint(code);
      if (/\p{Cased}|\p{Changes_When_Casemapped}/u.test(letter) && !"İı".includes(letter)) cased.push(letter);
    }
    const byFold = t.groupByMap(cased, foldCase);
    const all = cased.join("");
    const differing = cased.filter(
      (letter) => all.match(new RegExp(letter, "giu")).join() !== byFold.get(foldCase(letter)).join(),
    );
    expect(differing).to.deep.equal([]);
    expect(["İ", "ı", "i̇", "I"].map(foldCase)).to.deep.equal(["i", "i", "i", "i"]);
  });
});
