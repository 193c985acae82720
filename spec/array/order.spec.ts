import { expect } from "chai";
import fc from "fast-check";
import { runInNewContext } from "node:vm";
import { order, orderBy } from "../../lib/index.js";
import { ash, books, Decimal, moss, orbit, tide } from "../support/books.js";
import { cases, rangeError, SEED, typeError } from "../support/forms.js";

const [p, q, r] = [1, 1, 4].map((n, index) => ({ n, name: "pqr"[index] }));
const logs = ['pid: "30" ok', "no pid", 'pid: "4" ok'];
const names = ["first: Jo, last: Wu", "first: Al, last: Yi", "first: Al, last: Ek"];
const surname = (name) => name.slice(-2);
const loop = [];
loop.push(loop);
const elsewhere = runInNewContext("new Date(1)");

// prettier-ignore
cases("ordering", [
  ["numbers as numbers", [10, 9, 100], "order", [], [9, 10, 100]],
  ["mixed types", [["a"], "1", null, new Date(0), 2n, true, 0.5], "order", [], [0.5, true, 2n, new Date(0), "1", ["a"], null]],
  ["Dates of any realm", [new Date(2), 7, elsewhere], "order", [], [7, elsewhere, new Date(2)]],
  ["arrays member by member", [[2], [1, null], [1, 10], [1, 9], [1]], "order", [], [[1], [1, 9], [1, 10], [1, null], [2]]],
  ["objects by valueOf", [new Decimal("10"), 11, new Decimal("9")], "order", [], [new Decimal("9"), new Decimal("10"), 11]],
  ["bigints exactly", [2n ** 53n + 1n, 2 ** 53], "order", [], [2 ** 53, 2n ** 53n + 1n]],
  ["missing last when descending", [7, null, 9], "order", ["desc"], [9, 7, null]],
  ["missing values keep their order", [undefined, NaN, 1, null], "order", [], [1, undefined, NaN, null]],
  ["missing first", [7, null, 9], "order", [["nullsFirst", "desc"]], [null, 9, 7]],
  ["as text", [10, 9, null], "order", ["str"], [10, 9, null]],
  ["ignoring case", ["Pear", "fig", "Date"], "order", ["nocase"], ["Date", "fig", "Pear"]],
  ["as people alphabetise", ["zinc", "île", "iris"], "order", ["locale"], ["île", "iris", "zinc"]],
  ["by a collator", ["z", "ä", "a"], "order", [new Intl.Collator("sv")], ["a", "z", "ä"]],
  ["numeric text", ["100", "8", "30"], "order", ["num"], ["8", "30", "100"]],
  ["blank text is missing", [" ", "1e1", " -.5 "], "order", [["num", "desc"]], ["1e1", " -.5 ", " "]],
  ["naturally", ["100", "8", "30"], "order", ["nat"], ["8", "30", "100"]],
  ["naturally, among other characters", ["a10", "a-", "aa", "a2", "a", "A9"], "order", ["nat"], ["A9", "a", "a-", "a2", "a10", "aa"]],
  ["naturally, past the precision of numbers", ["9".repeat(70000), "90071992547409931", "90071992547409930"], "order", ["nat"], ["90071992547409930", "90071992547409931", "9".repeat(70000)]],
  ["naturally, ignoring case", ["B1", "a10", "A9"], "order", [["nat", "nocase"]], ["A9", "a10", "B1"]],
  ["a function is given missing values", [2, null, 1], "order", [(n) => n ?? 0], [null, 1, 2]],
  ["a function, then a tie-break", ["bb", "c", "aa"], "order", [[(word) => word.length, "desc", "num"], (word) => word], ["aa", "bb", "c"]],
  ["a function, then str", ["bb", "c", "aa"], "order", [[(word) => word.length, "desc"], "str"], ["aa", "bb", "c"]],
  ["a capture; no match is missing", logs, "order", [["num", /pid: "(\d+)"/g]], [logs[2], logs[0], logs[1]]],
  ["joined captures", names, "order", [/first: (\w+), last: (\w+)/], [names[2], names[1], names[0]]],
  ["the whole match", ["xb", "ya"], "order", [/[ab]/], ["ya", "xb"]],
  ["four comparisons", names, "order", [/^first/, ["num", "desc", /(\d+)/], ["num", (name) => name.length], [surname, "str"]], [names[2], names[0], names[1]]],
  ["a real tie-break", ["a", "A"], "order", ["nocase", ["asc"]], ["A", "a"]],
  ["a bare word as a tie-break", [2, 10], "order", ["num", "desc"], typeError('order(["num", "desc"])')],
  ["other text as a number", ["5", "1,200"], "order", ["num"], typeError(/"1,200" at index 1/)],
  ["hexadecimal text", ["0x10"], "order", ["num"], typeError(/"0x10"/)],
  ["an object", [1, {}], "order", [], typeError(/an object at index 1/)],
  ["an object as text", [{}], "order", ["str"], typeError(/written as text/)],
  ["a symbol", [Symbol("s")], "order", [], typeError(/Symbol\(s\)/)],
  ["an array that holds itself", [loop], "order", [], rangeError(/nested arrays/)],
  ["an unknown option", [], "order", ["down"], typeError(/"down" is not a comparison option \(asc, desc, str/)],
  ["two directions", [], "order", [["asc", "desc"]], typeError(/conflicts.*nullsFirst/s)],
  ["num and nocase", [], "order", [["nocase", "num"]], typeError(/conflicts/)],
  ["two functions", [], "order", [[surname, /a/]], typeError(/conflicts/)],
  ["a comparator", [], "order", [(a, b) => a - b], typeError(/toSorted/)],

  ["a key", books, "orderBy", ["title"], [moss, orbit, ash, tide]],
  ["stable when descending", [p, q, r], "orderBy", ["n", "desc"], [r, p, q]],
  ["a key as a number", books, "orderBy", ["price", "num"], [tide, ash, moss, orbit]],
  ["a function of the value", books, "orderBy", ["title", [(title) => title.length, "desc"]], [tide, moss, ash, orbit]],
  ["a method with an argument", books, "orderBy", [["priceWithTax", 0.5], "str"], [tide, ash, orbit, moss]],
  ["two keys", books, "orderBy", ["author.name", "str", "price", ["num", "desc"]], [moss, ash, orbit, tide]],
  ["three keys", books, "orderBy", ["isSoldOut", ["desc", Number], ["priceWithTax", 1], ["num", "desc"], "title"], [moss, orbit, ash, tide]],
  ["without the article", books, "orderBy", ["title", /^(?:The )?(.+)/], [ash, moss, orbit, tide]],
  ["an object of keys", books, "orderBy", [{ genre: "asc", price: "desc" }], [ash, moss, orbit, tide]],
  ["an object of one integer key", [[2], [1]], "orderBy", [{ 0: "asc" }], [[1], [2]]],
  ["an integer among several keys", [], "orderBy", [{ name: "asc", 2024: "desc" }], typeError(/"2024"/)],
  ["an empty object", [], "orderBy", [{}], typeError(/at least one key/)],
  ["no key", [], "orderBy", [], typeError(/expected an accessor/)],
  ["a key in place of a comparison", [], "orderBy", ["genre", "price"], typeError('orderBy("genre", "asc", "price")')],
  ["a comparator as the key", [], "orderBy", [(a, b) => a - b], typeError(/toSorted/)],

  ["several keys", books, "sortBy", ["price", "title"], [ash, tide, moss, orbit]],
  ["no key", [10, 9], "sortBy", [], [9, 10]],
  ["numeric text", [["10"], [""], ["9"]], "nsortBy", [0], [["9"], ["10"], [""]]],
]);

describe("ordering", () => {
  const scalar = fc.oneof(
    fc.constantFrom(null, undefined, NaN, 0, -0, Infinity, true, false, "", "a", "A", "10", "9"),
    fc.integer({ min: -3, max: 3 }),
    fc.double(),
    fc.bigInt({ min: -3n, max: 3n }),
    fc.date(),
    fc.string({ maxLength: 3 }),
  );
  const rows = fc.array(fc.record({ value: fc.oneof(scalar, fc.array(scalar, { maxLength: 2 })) }));
  const comparison = fc.subarray(["desc", "nullsFirst", "nocase"]);

  it("is a stable total order over mixed values", () => {
    const property = fc.property(rows, comparison, (input, options) => {
      const sorted = orderBy(input, "value", options);
      const precedes = (a, b) => orderBy([b, a], "value", options)[0] === a;
      expect(sorted).to.have.members(input);
      sorted.forEach((a, index) => {
        for (const b of sorted.slice(index + 1)) {
          expect(precedes(b, a)).to.equal(false);
          if (!precedes(a, b)) expect(input.indexOf(a)).to.be.below(input.indexOf(b));
        }
      });
    });
    fc.assert(property, SEED);
  });

  it("agrees with the built-in sort on numbers and on text", () => {
    const numbers = fc.array(fc.double({ noNaN: true }), { maxLength: 900, size: "max" });
    const property = fc.property(numbers, fc.array(fc.string()), (floats, words) => {
      expect(order(floats)).to.deep.equal(floats.toSorted((a, b) => a - b || 0));
      expect(order(words)).to.deep.equal(words.toSorted());
    });
    fc.assert(property, { ...SEED, numRuns: 40 });
  });
});
