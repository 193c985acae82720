// Different values must never get the same token, or they would count as duplicates.
import { ObjectId } from "bson";
import { expect } from "chai";
import Decimal from "decimal.js";
import { uniq } from "../../../lib/index.js";
import { HEX } from "../../support/values.js";

describe("tokens", () => {
  it("tell apart long decimals that differ only in sign or exponent", () => {
    expect(uniq(["1e999", "-1e999", "1e998"].map((text) => new Decimal(text)))).to.have.length(3);
  });

  it("tell apart bytes that differ only at the edge of a chunk", () => {
    const places = [0, 4095, 4096, 4097, 8191, 8192];
    const buffers = places.map((place) => Buffer.alloc(8193).fill(1, place, place + 1));
    expect(uniq([Buffer.alloc(8193), ...buffers])).to.have.length(places.length + 1);
  });

  it("tell an id from the bytes of its text", () => {
    expect(uniq([new ObjectId(HEX[0]), Buffer.from(HEX[0])])).to.have.length(2);
  });
});
