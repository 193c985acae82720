import { expect } from "chai";
import Decimal from "decimal.js";
import fc from "fast-check";
import { sameKey } from "../../../lib/core/values/equality.js";
import { findEqualKeys, findKeysAs } from "../../../lib/core/values/keyed-map.js";
import { SEED } from "../../support/forms.js";

const MAKERS = [(n) => n, (n) => new Decimal(n), (n) => [n], (n) => new Date(n), String, () => undefined];
const key = fc.tuple(fc.constantFrom(...MAKERS), fc.nat(5)).map(([make, n]) => make(n));

describe("a Map that finds equal keys", () => {
  it("behaves as a list of entries that is searched with sameKey", () => {
    const step = fc.tuple(fc.constantFrom("set", "set", "delete", "delete", "get"), key);
    const property = fc.property(fc.array(step, { maxLength: 120, size: "max" }), (steps) => {
      const map = findEqualKeys(new Map());
      const entries = [];
      steps.forEach(([action, given], value) => {
        const index = entries.findIndex(([held]) => sameKey(held, given));
        expect([map.has(given), map.get(given)]).to.deep.equal([index >= 0, entries[index]?.[1]]);
        if (action === "set") {
          expect(map.set(given, value)).to.equal(map);
          if (index < 0) entries.push([given, value]);
          else entries[index][1] = value;
        } else if (action === "delete") {
          expect(map.delete(given)).to.equal(index >= 0);
          if (index >= 0) entries.splice(index, 1);
        }
      });
      expect([...map.keys()]).to.have.ordered.members(entries.map(([held]) => held));
    });
    fc.assert(property, SEED);
  });

  it("rebuilds its index once most of its keys have been deleted", () => {
    let reads = 0;
    const watched = {
      get id() {
        reads++;
        return -1;
      },
    };
    const map = findEqualKeys(new Map()).set(watched, "kept");
    const readsAtFirst = reads;
    for (let n = 0; n < 50; n++) map.set([n], n).delete([n]);
    expect(reads - readsAtFirst).to.be.within(1, 10);
    expect(map.get({ id: -1 })).to.equal("kept");
  });

  it("passes that ability on to a Map built from it, which a plain Map does not", () => {
    const derive = (source) => findKeysAs(source, new Map([[[1], "found"]]));
    expect(derive(findEqualKeys(new Map())).get([1])).to.equal("found");
    expect(derive(new Map()).get([1])).to.equal(undefined);
  });
});
