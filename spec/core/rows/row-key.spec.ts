import { ObjectId } from "bson";
import { expect } from "chai";
import { Decimal } from "decimal.js";
import { duplicateKeyError, NO_KEY, RowIndex } from "../../../lib/core/rows/row-index.js";
import { describeKey, refuseUnequalLists, toRowKey } from "../../../lib/core/rows/row-key.js";

describe("the key of a row", () => {
  const keyOf = (key, row) => toRowKey("test", key)(row);

  it("is a name, a path, a list of those or a function", () => {
    const row = { id: 0, shop: { city: "Lima" } };
    expect(keyOf("id", row)).to.equal(0);
    expect(keyOf("shop.city", row)).to.equal("Lima");
    expect(keyOf(["id", "shop.city"], row)).to.deep.equal([0, "Lima"]);
    expect(keyOf((item) => item.id + 1, row)).to.equal(1);
  });

  it("is the same for a name and for a list of that one name", () => {
    expect(keyOf(["id"], { id: 7 })).to.equal(7);
  });

  it("is absent if the value, or a member of a composite key, is missing or blank", () => {
    for (const gap of [null, undefined, NaN, "", " \t", new Date(NaN), new Decimal(NaN)]) {
      const row = { id: 1, gap };
      expect(keyOf("gap", row)).to.equal(undefined);
      expect(keyOf(["id", "gap"], row)).to.equal(undefined);
      expect(keyOf((item) => ({ ...item }), row)).to.equal(undefined);
    }
    expect(keyOf(() => [1, , 2], {})).to.equal(undefined);
    expect(keyOf("id", { id: false })).to.equal(false);
  });

  it("refuses anything else", () => {
    for (const key of [undefined, null, [], [() => 1], ["id", , "sku"], { id: "id" }]) {
      expect(() => toRowKey("test", key)).to.throw(TypeError, "test: expected a key (");
    }
  });

  it("refuses two lists of different lengths", () => {
    expect(() => refuseUnequalLists("test", ["a", "b"], ["a"])).to.throw(TypeError, "which has 2");
    expect(() => refuseUnequalLists("test", ["a", "b"], ["c", "d"])).not.to.throw();
  });

  it("is shown in an error by what it stands for", () => {
    const id = new ObjectId("65f1a2b3c4d5e6f708192a3b");
    expect(describeKey(id)).to.equal('"65f1a2b3c4d5e6f708192a3b"');
    expect(describeKey(["EU", 7n, new Date(0)])).to.equal('["EU", 7n, "1970-01-01T00:00:00.000Z"]');
    expect(describeKey({ id: 7, shop: {} })).to.equal("{ id: 7, shop: an object }");
    expect(describeKey(Array(1000).fill(1))).to.equal("[1, 1, 1, 1, 1, 1, 1, 1, …]");
    expect(
      duplicateKeyError("test", { key: 7, indexes: [0, 2], list: "after" }, "Mend it.").message,
    ).to.equal("test: expected each key to occur once, got 7 at index 0 and index 2 of after.\nMend it.");
  });
});

describe("an index of rows", () => {
  it("keeps the rows of each key in order, and leaves out rows with no key", () => {
    const index = new RowIndex();
    const keys = [new Date(5), undefined, ["a", 1], new Date(5), ["a", 1], new Date(5)];
    expect(keys.map((key, row) => index.add(key, row))).to.deep.equal([0, NO_KEY, 1, 0, 1, 0]);
    expect(index.keyCount).to.equal(2);
    expect(index.firstRowOf(index.find(["a", 1]))).to.equal(2);
    expect(index.rowsOf(index.find(new Date(5)))).to.deep.equal([0, 3, 5]);
    expect([index.find(undefined), index.find(5)]).to.deep.equal([NO_KEY, NO_KEY]);
  });
});
