import { expect } from "chai";
import fc from "fast-check";
import { joinBy } from "../../lib/index.js";
import { SEED } from "../support/forms.js";
import { KINDS } from "../support/queries.js";

const member = fc
  .constantFrom(1, 2, "1", null, undefined, NaN)
  .chain((value) => fc.constantFrom(value, value, "date"));
const fresh = member.map((value) => (value === "date" ? new Date(1) : value));
const key = fc.oneof(fresh, fc.tuple(fresh, fresh), fc.record({ a: fresh }));
const table = (side) =>
  fc
    .array(key, { maxLength: 25, size: "max" })
    .map((keys) => keys.map((key, index) => ({ key, id: side + index })));

/** The model's equality, written without the library. */
function matches(a, b) {
  const scalar = (x, y) => (x instanceof Date && y instanceof Date ? +x === +y : x != null && x === y);
  if (Array.isArray(a) && Array.isArray(b)) return scalar(a[0], b[0]) && scalar(a[1], b[1]);
  return "a" in Object(a) && "a" in Object(b) ? scalar(a.a, b.a) : scalar(a, b);
}

const ids = (left, right) => [left?.id, right?.id];

for (const [kind, query] of Object.entries(KINDS))
  describe(`${kind}: joins`, () => {
    for (const hint of ["inner", "left", "right", "outer"]) {
      it(`${hint} agrees with nested loops`, async () => {
        const property = fc.asyncProperty(table("L"), table("R"), async (lefts, rights) => {
          const expected = [];
          for (const left of lefts) {
            const found = rights.filter((right) => matches(left.key, right.key));
            expected.push(...found.map((right) => ids(left, right)));
            if (found.length === 0 && (hint === "left" || hint === "outer"))
              expected.push(ids(left, undefined));
          }
          for (const right of hint === "right" || hint === "outer" ? rights : []) {
            if (!lefts.some((left) => matches(left.key, right.key))) expected.push(ids(undefined, right));
          }
          expect(joinBy(lefts, rights, hint, "key", "key", ids)).to.deep.equal(expected);
          expect(await query(lefts).join(rights, hint, "key", "key", ids).toArray()).to.deep.equal(expected);
        });
        await fc.assert(property, SEED);
      });
    }

    it("groupJoin agrees with nested loops", async () => {
      const property = fc.asyncProperty(
        table("L"),
        table("R"),
        fc.constantFrom("inner", "left"),
        async (lefts, rights, hint) => {
          const expected = lefts
            .map((left) => [left, rights.filter((right) => matches(left.key, right.key))])
            .filter(([, found]) => hint === "left" || found.length > 0);
          const joined = query(lefts).groupJoin(rights, hint, "key", "key", (left, found) => [left, found]);
          expect((await joined.toArray()).map(([left, found]) => [left, found.toArray()])).to.deep.equal(
            expected,
          );
        },
      );
      await fc.assert(property, SEED);
    });

    it("leaves each null row alone in an outer join", async () => {
      const rows = query([[5], [null]]).join([[5], [null]], "outer", 0, 0, Array.of);
      expect(await rows.toArray()).to.deep.equal([
        [[5], [5]],
        [[null], undefined],
        [undefined, [null]],
      ]);
    });

    it('is inner by default, and takes a key named "left"', async () => {
      const rows = query([{ left: 1 }, { left: 2 }]).join(
        [{ right: 2 }],
        "left",
        "right",
        (a, b) => a.left + b.right,
      );
      expect(await rows.toArray()).to.deep.equal([4]);
    });

    it("reads each composite key a fixed number of times, as do grouping and the set operators", async () => {
      let reads = 0;
      const keys = query.range(1, 5000).select((n) => ({
        get n() {
          reads++;
          return n;
        },
      }));
      const same = (key) => key;
      for (const rows of [
        keys.join(keys, same, same, same),
        keys.groupBy(same),
        keys.union(keys),
        keys.intersect(keys),
      ]) {
        reads = 0;
        expect(await rows.count()).to.equal(5000);
        expect(reads).to.be.within(5000, 3 * 5000);
      }
    });
  });
