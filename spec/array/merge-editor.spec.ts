// What an editor shows for `mergeBy` and `changesBy`.
import { expect } from "chai";
import { withBooks } from "../support/editor.js";

const SETUP = `
  const stock = [{ sku: "a", name: "b", count: 1 }];
  const prices = [{ sku: "a", cents: 1 }];`;

describe("a common mistake with two lists gets one short error", () => {
  // The code, and two things that the error must mention.
  // prettier-ignore
  for (const [code, wrong, right] of [
    ['stock.mergeBy(stock, "sk")', '"sk"', '"sku"'],
    ['stock.mergeBy(prices, "left", "sk")', '"sk"', '"sku"'],
    ['t.mergeBy(stock, prices, "sk")', '"sk"', '"sku"'],
    ['t.array(stock).mergeBy(stock, ["name", "sk"])', '"sk"', '"sku"'],
    ['stock.mergeBy(prices, "name")', '"name"', "the other list has no such key"],
    ['stock.mergeBy([{ sku: 1 }], "sku")', "expected a key of type", "string"],
    ['stock.mergeBy(prices, "right", "sku")', '"right"', '"inner"'],
    ['stock.mergeBy(prices, "name", "sku")', '"name"', "attachOne"],
    ['t.mergeBy(stock, prices, "name", "sku")', '"name"', "attachOne"],
    ['stock.changesBy(stock, "sk")', '"sk"', '"sku"'],
    ['t.changesBy(stock, prices, "name")', '"name"', "the other list has no such key"],
    ['stock.changesBy(stock, "sku", { ignore: ["cuont"] })', '"cuont"', '"count"'],
    ['t.changesBy(stock, stock, "sku", { fields: ["cuont"] })', '"cuont"', '"count"'],
    ['stock.changesBy(stock, "sku", { ignored: ["count"] })', "'ignored'", "'ignore'"],
    ['stock.changesBy(stock, "sku", { fields: ["name"], ignore: ["count"] })', "ignore", "undefined"],
  ]) {
    it(code, () => {
      const errors = withBooks(`${SETUP} ${code}`).errors();
      expect(errors, errors.join("\n")).to.have.length(1);
      expect(errors[0].length, errors[0]).to.be.at.most(500);
      expect(errors[0]).to.contain(wrong).and.contain(right);
    });
  }
});

describe("the editor, for two lists,", () => {
  for (const [code, offered] of [
    ['stock.mergeBy(stock, "|")', ["sku", "count", "left"]],
    ['stock.mergeBy(prices, "left", "|")', ["sku"]],
    ['t.mergeBy(stock, prices, ["|"])', ["sku"]],
    ['stock.changesBy(prices, "|")', ["sku"]],
    ['stock.changesBy(prices, "sku", { ignore: ["|"] })', ["count", "cents"]],
  ]) {
    it(`completes ${code}`, () => {
      expect(withBooks(`${SETUP} ${code}`).completions()).to.include.members(offered);
    });
  }
});
