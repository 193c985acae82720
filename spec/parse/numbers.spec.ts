import { expect } from "chai";
import { sortBy, summarize } from "../../lib/index.js";
import { type DecimalMark, readDecimal, readNumber } from "../../lib/parse/numbers.js";
import { Refusal } from "../../lib/parse/refusal.js";
import { ABBREVIATIONS } from "../support/number-reference.js";

type Marks = readonly (DecimalMark | undefined)[];

const ANY_MARK: Marks = [undefined, ".", ","];
const POINT: Marks = [undefined, "."];

/** Checks that both kinds read each cell as this decimal. */
function reads(decimal: string, cells: string[], marks = POINT): void {
  for (const mark of marks) {
    for (const cell of cells) {
      expect(readDecimal(cell, mark), `${cell} under ${mark}`).to.equal(decimal);
      expect(readNumber(cell, mark), `${cell} under ${mark}`).to.eql(Number(decimal));
    }
  }
}

/** Checks that both kinds refuse each cell. */
function refuses(cells: string[], marks = ANY_MARK): void {
  for (const mark of marks) {
    for (const cell of cells) {
      const title = `${cell.slice(0, 40)} under ${mark}`;
      expect(readDecimal(cell, mark), title).to.be.instanceOf(Refusal);
      expect(readNumber(cell, mark), title).to.be.instanceOf(Refusal);
    }
  }
}

function refusalOf(cell: string, mark?: DecimalMark): Refusal {
  const result = readNumber(cell, mark);
  expect(result, cell).to.be.instanceOf(Refusal);
  return result as Refusal;
}

describe("the reader of numbers", () => {
  describe("digits", () => {
    it("keeps every decimal place, and drops needless zeros in front", () => {
      reads("7.50", ["7.50", "007.50"]);
      reads("0", ["0", "000"], ANY_MARK);
    });

    it("takes a mark with digits on one side only", () => {
      reads("0.5", [".5", "+.5"]);
      reads("5", ["5."]);
      reads("0.5", [",5"], [","]);
      refuses([".", ",", "-.", "$.", ".e3", "5..", "..5"]);
    });

    it("gives a zero no sign", () => {
      reads("0", ["-0", "(0)", "0-", "-0e5"]);
      reads("0.00", ["-0.00", "($0.00)", "-0%"]);
    });

    it("reads full-width characters, and ignores marks of writing direction", () => {
      reads("-1234.5", ["－１，２３４．５", "（＄１２３４．５）", "\u200f\u200e-1,234.5\u00a0\u200f₪"]);
    });

    it("refuses other digits, and the other notations of JavaScript", () => {
      refuses(["١٢٣", "१२३", "1٢3", "5²", "½", "1 1/2", "0x10", "0b1", "1_000", "5n", "Infinity", "∞"]);
    });

    it("refuses ranges, dates, times and bounds", () => {
      refuses(["5-10", "2026-03-05", "5.3.2026", "12:30", "<5", "~5", "555-1234", "(555) 123"]);
    });
  });

  describe("signs", () => {
    it("takes one sign before or after, or brackets", () => {
      reads("-5", ["-5", "−5", "–5", "5-", "5−", "5 –", "- 5", "(5)", "( 5 )"], ANY_MARK);
      reads("5", ["+5", "5+"], ANY_MARK);
    });

    it("takes them on either side of a currency", () => {
      reads("-5", ["-$5", "$-5", "$5-", "-5 €", "5- €", "5 €-", "EUR-5", "($5)", "$ (5)", "(5) €"], ANY_MARK);
    });

    it("refuses two signs, a sign with brackets, and brackets that do not enclose the digits", () => {
      refuses(["--5", "+-5", "-5-", "-$-5", "(-5)", "-(5)", "(5)-", "(+5)", "((5))"]);
      refuses(["(5", "5)", ")5(", "()5", "5()", "5 (€)", "±5", "—5"]);
    });
  });

  describe("currencies", () => {
    it("takes a code, a sign or a listed abbreviation, before or after", () => {
      const currencies = [...Intl.supportedValuesOf("currency"), ..."$€£¥₹₩₿￥𞲰", ...ABBREVIATIONS];
      reads(
        "7.50",
        currencies.flatMap((name) => [`${name}7.50`, `${name} 7.50`, `7.50${name}`, `7.50\u00a0${name}`]),
      );
    });

    it("takes Kč with its accent stored either way", () => {
      reads("5", ["5 K\u010d", "5 Kc\u030c"]);
    });

    it("refuses cents, scales, units and codes in lower case", () => {
      refuses([
        "50¢",
        "50￠",
        "5M$",
        "$5M",
        "5k",
        "5 k€",
        "5 MEUR",
        "5 kg",
        "5 ft",
        "5 cup",
        "usd 5",
        "5 ABC",
      ]);
      refuses(["5 CR", "5‰", "JP¥5", "5 $US", "5 kr."]);
    });

    it("refuses two currencies, one among the digits, and one alone", () => {
      refuses(["$5€", "$$5", "$5 USD", "USD$5", "5$00", "$", "EUR"]);
    });

    it("refuses a point that might end an abbreviation", () => {
      refuses(["kr.50", "INR.500", "₹.500", "₨.500", "kr. 50"]);
      reads("0.50", ["$.50", "US$.50", "USD .50"]);
    });

    it("reads a currency with a dash as zero", () => {
      reads("0", ["$ -", "$-", "-   €", "CHF –"], ANY_MARK);
      refuses(["$ +", "$ --", "($ -)", "- %", "¢ -", "–"]);
    });

    it("reads a dash in place of the fraction as no fraction, under either mark", () => {
      reads("20", ["20.-", "20,-", "20.–", "CHF 20.-", "20,- €"], ANY_MARK);
      reads("-20", ["-20.-", "(20,-)"], ANY_MARK);
      reads("1234", ["1'234.-", "1 234,-"], ANY_MARK);
      reads("-20.50", ["20.50-"]);
    });

    it("never takes a mark before such a dash for the decimal mark", () => {
      reads("1234", ["1.234,-", "1.234.-"], [","]);
      refuses(["1.234,-", "1.234.-"], POINT);
      reads("1234", ["1,234.-"]);
      refuses(["1,234.-"], [","]);
    });

    it("refuses a dash that might be either a minus or the fraction", () => {
      refuses(["20.--", "20. -", "20,€-", "20.-%", "2e1.-", "20.50.-"]);
    });
  });

  describe("percentages and exponents", () => {
    it("divides by 100 exactly", () => {
      reads("0.07", ["7%", "7 %", "%7"], ANY_MARK);
      reads("0.0750", ["7.50%"]);
      reads("0.011", ["1.1%"]);
      reads("1.00", ["100%"]);
      reads("-0.05", ["-5%", "(5%)", "(5)%", "-%5"]);
    });

    it("refuses a percentage with a currency or a second percent sign", () => {
      refuses(["$5%", "5% EUR", "5%%", "%5%", "%"]);
    });

    it("writes an exponent out", () => {
      reads("1500", ["1.5e3", "1.5E+3", "15e002", "1.5e5%"]);
      reads("15.0", ["1.50e1"]);
      reads("0.0015", ["1.5e-3", "1.5E−3"]);
      refuses(["1e", "e5", "1e+", "1e2.5", "1e2.", "1e2e3", "1 e3", "1e 3", "1e--3"]);
    });

    it("tells an exponent from a code that starts or ends with E", () => {
      reads("5", ["5EUR", "SLE5"]);
      reads("-5", ["SLE-5", "5EUR-"]);
      reads("5000", ["5E3EUR", "EUR5E3"]);
    });

    it("refuses an exponent beyond 400, even on a zero", () => {
      reads("0", ["0e400"]);
      refuses(["0e401", "0e-401", "1e999999999", `1e${"9".repeat(400)}`]);
    });
  });

  describe("marks and groups", () => {
    it("takes the other mark, a space or an apostrophe between groups", () => {
      const separators = [..." \u00a0\u2009\u202f\u3000'’ʼ"];
      const layouts = (s: string) => [`1${s}234${s}567`, `12${s}34${s}567`];
      reads("1234567", separators.flatMap(layouts), ANY_MARK);
      reads("1234567.80", ["1,234,567.80", "12,34,567.80", "1 234\u00a0567.80"]);
      reads("1234567.80", ["1.234.567,80", "12.34.567,80"], [","]);
    });

    it("refuses any other grouping", () => {
      refuses(
        ["9,50", "1,2345", "1234,567", "123,45,678", "1,234,56", "1,23,456,789", ",123", "123,"],
        POINT,
      );
      refuses(["9.50", "1.2345", "1234.567", ".123", "123."], [","]);
      refuses(["1 2", "1  234", "1\t234", "1\n234", "1,,234", "1, 234", "5'11", "'123", "123'"]);
    });

    it("refuses a first group that starts with a zero", () => {
      refuses(["0,125", "01,234", "0,12,345"], POINT);
      refuses(["0 125", "012 345"]);
    });

    it("refuses two kinds of separator, and groups after the mark", () => {
      refuses(["1 234,567", "1'234,567", "1,234 567"], POINT);
      refuses(["1 234'567", "1 23,4 567", "0.123 456", "0,123 456", "1.234,567.8"]);
    });

    it("refuses a lone comma that might be the mark, unless the mark is given", () => {
      refuses(["1,234", "-$123,456", "1,234%", "1,234e3", "１，２３４"], [undefined]);
      reads("1234", ["1,234"], ["."]);
      reads("1.234", ["1,234"], [","]);
      reads("1.234", ["1.234"]);
      reads("1234", ["1.234"], [","]);
      reads("1234567", ["1,234,567"]);
    });
  });

  describe("limits", () => {
    it("refuses as a number an integer that would change, however it is dressed", () => {
      const cells = [
        "9007199254740993",
        "-9,007,199,254,740,993.00",
        "900719925474099300%",
        `1${"0".repeat(23)}`,
      ];
      for (const cell of cells) expect(refusalOf(cell).expected).to.include("hold exactly");
      expect(readDecimal("9007199254740993", undefined)).to.equal("9007199254740993");
    });

    it("takes a large integer that a number does hold", () => {
      for (const integer of [2n ** 53n, 2n ** 53n + 2n, -(2n ** 64n), 10n ** 22n]) {
        reads(String(integer), [String(integer)]);
      }
    });

    it("rounds a fraction, or a value with an exponent, to the nearest number", () => {
      expect(readNumber("9007199254740993e0", ".")).to.equal(2 ** 53);
      expect(readNumber("9007199254740993.5", ".")).to.equal(2 ** 53 + 2);
      expect(readNumber(`0.${"3".repeat(500)}`, ".")).to.equal(1 / 3);
    });

    it("refuses as a number a value that would become an infinity", () => {
      expect(readNumber("1.7976931348623157e308", ".")).to.equal(Number.MAX_VALUE);
      expect(readNumber("5e-324", ".")).to.equal(Number.MIN_VALUE);
      for (const cell of ["1.8e308", "-1e309", "9".repeat(309)]) {
        expect(refusalOf(cell).expected).to.include("range");
      }
    });

    it("rounds a tiny value to a zero with no sign", () => {
      for (const cell of ["2e-324", "-1e-400"]) expect(readNumber(cell, "."), cell).to.eql(0);
    });

    it("keeps every digit of a decimal whose exponent is at the limit", () => {
      expect(readDecimal("1e400", ".")).to.equal(`1${"0".repeat(400)}`);
      expect(readDecimal("1.0e-400", ".")).to.equal(`0.${"0".repeat(399)}10`);
    });

    it("gives decimals that sum exactly and sort as numbers", () => {
      const nines = "9".repeat(400);
      const [largest, smallest] = [`${nines}.${nines}`, "1e-400"].map(
        (cell) => readDecimal(cell, ".") as string,
      );
      const total = summarize([largest, smallest], { total: { sum: (cell) => cell, exact: true } });
      expect(total).to.eql({ total: `1${"0".repeat(400)}.${"0".repeat(400)}` });
      expect(sortBy([largest, smallest, "0"], (cell) => cell, "num")).to.eql(["0", smallest, largest]);
    });

    it("has room for the longest decimal with its digits grouped", () => {
      const cell = `(USD 9${",99".repeat(198)},999.${"9".repeat(400)})`;
      expect(readDecimal(cell, ".")).to.equal(`-${"9".repeat(400)}.${"9".repeat(400)}`);
    });

    it("refuses a cell of a megabyte, whatever it holds", () => {
      for (const filling of ["0", "9", " ", ",", ",000", "-", "(", "\u200e", "1 ,(-e$"]) {
        const cell = `0${filling.repeat(2 ** 20 / filling.length)}1`;
        refuses([cell]);
        expect(refusalOf(cell).expected).to.equal("a number of at most 2000 characters");
      }
    });
  });

  describe("hints", () => {
    it("offers both marks for a lone comma, and says that the option holds for every cell", () => {
      const { hint } = refusalOf("1,234");
      expect(hint).to.include('decimalMark: "."').and.include('decimalMark: ","');
      expect(hint).to.include("holds for every cell").and.include('"1.234" means 1234');
    });

    it("offers the other mark if that reads the cell, and warns of what it does to other cells", () => {
      for (const cell of ["9,50", "0,125", "1.234,50 €", "1.234.567"]) {
        expect(refusalOf(cell).hint).to.include('set decimalMark: ","').and.include('"1.234" mean 1234');
      }
      const { expected, hint } = refusalOf("1.5", ",");
      expect(expected).to.equal('a number with the decimal mark ","');
      expect(hint).to.include('set decimalMark: "."').and.include('"1,234" mean 1234');
      expect(hint).to.include("holds for every cell").and.include("correct the cells");
    });

    it("offers a function, and neither a mark nor a missing word, for other cells with digits", () => {
      for (const cell of ["1,2,3", "9,50 kg", "5M$", "١٢٣"]) {
        expect(refusalOf(cell).hint)
          .to.include("function")
          .and.not.match(/decimalMark|missing/);
      }
    });

    it("offers the option missing for a cell without digits", () => {
      for (const cell of ["unknown", "?", "—"]) expect(refusalOf(cell).hint).to.include('"missing"');
    });

    it("offers the kind decimal for what a number cannot hold", () => {
      for (const cell of ["9007199254740993", "1e400"]) {
        expect(refusalOf(cell).hint).to.include('"decimal"');
      }
    });
  });
});
