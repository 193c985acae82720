// `toTree` and `flattenTree` together: against PostgreSQL, against seeded laws, and at extreme shapes.
import { PGlite } from "@electric-sql/pglite";
import { expect } from "chai";
import fc from "fast-check";
import { flattenTree, shuffle, toTree } from "../../lib/index.js";
import { SEED, seeded } from "../support/forms.js";

const flatten = (rows) => flattenTree(toTree(rows, "id", "of"), "children");

/**
 * Returns the shuffled rows of a forest, each with its index in `at`. A row can only name a lower id, itself or no
 * row, so there is no circle. Some rows have no id.
 */
function randomForest(seed, count) {
  const random = seeded(seed);
  const below = (limit) => Math.floor(random() * limit);
  const rows = Array.from({ length: count }, (_, id) => {
    const asRoot = [null, id, count + id][below(3)];
    const asChild = random() < 0.5 ? id - 1 : below(id);
    return { id: random() < 0.05 ? null : id, of: random() < 0.1 ? asRoot : asChild };
  });
  return shuffle(rows, random).map((row, at) => ({ ...row, at }));
}

const DEPTH_FIRST = `
  with recursive
    given as (select * from json_to_recordset($1) as given(id int, "of" int, at int)),
    tree as (
      select id, at, 0 as depth, null::int as parent from given
      where not exists (select from given up where up.id = given."of" and up.at <> given.at)
      union all
      select given.id, given.at, tree.depth + 1, tree.at from given
      join tree on given."of" = tree.id and given.at <> tree.at
    ) search depth first by at set place
  select at, depth, parent from tree order by place`;

describe("a tree, judged by PostgreSQL's WITH RECURSIVE", () => {
  let database;

  before(async () => {
    database = await PGlite.create();
  });
  after(() => database.close());

  it("has the same order, depths and parents", async () => {
    for (let seed = 1; seed <= 30; seed++) {
      const rows = randomForest(seed * 7919, seed * 10);
      const expected = await database.query(DEPTH_FIRST, [JSON.stringify(rows)]);
      const actual = flatten(rows).map(({ item, depth, parent }) => ({
        at: item.at,
        depth,
        parent: parent?.at ?? null,
      }));
      expect(actual, `seed ${seed}`).to.have.length(rows.length).and.deep.equal(expected.rows);
    }
  });
});

describe("flattenTree of toTree", () => {
  /** The row above a row, by a plain search. */
  const parentOf = (rows, row) =>
    rows.find((other) => other !== row && other.id !== null && other.id === row.of);

  function isOnCircle(rows, row) {
    let above = parentOf(rows, row);
    for (let steps = 0; above && above !== row && steps < rows.length; steps++) above = parentOf(rows, above);
    return above === row;
  }

  /** Checks that each row is there once, unchanged, and under the right parent. */
  function expectEveryRowOnce(rows) {
    const entries = flatten(rows).sort((a, b) => a.item.at - b.item.at);
    const expected = rows.toSorted((a, b) => a.at - b.at).map((row) => [row, parentOf(rows, row)?.at]);
    const actual = entries.map(({ item: { id, of, at }, parent }) => [{ id, of, at }, parent?.at]);
    expect(actual).to.deep.equal(expected);
  }

  it("has every row exactly once, in whatever order they came", () => {
    const seeds = fc.integer({ min: 1, max: 1e9 });
    const property = fc.property(seeds, seeds, fc.nat(40), (forestSeed, orderSeed, count) => {
      expectEveryRowOnce(shuffle(randomForest(forestSeed, count), seeded(orderSeed)));
    });
    fc.assert(property, SEED);
  });

  it("has every row for random links too, unless an error names an id on a real circle", () => {
    const counts = { trees: 0, circles: 0 };
    const property = fc.property(
      fc.array(fc.option(fc.nat(11)), { minLength: 6, maxLength: 12 }),
      (links) => {
        const rows = links.map((of, at) => ({ id: links.length - 1 - at, of, at }));
        const onCircle = rows.filter((row) => isOnCircle(rows, row));
        if (onCircle.length === 0) {
          counts.trees++;
          expectEveryRowOnce(rows);
        } else {
          counts.circles++;
          const places = onCircle.map(({ id, at }) => `${id} at index ${at}`).join("|");
          expect(() => flatten(rows)).to.throw(TypeError, new RegExp(`got the id (${places})\\.`));
        }
      },
    );
    fc.assert(property, { ...SEED, numRuns: 500 });
    expect(Math.min(counts.trees, counts.circles)).to.be.above(100);
  });

  it("takes a chain that is 100,000 deep, from either end", () => {
    const rows = Array.from({ length: 100_000 }, (_, id) => ({ id, of: id - 1 }));
    for (const entries of [flatten(rows), flatten(rows.toReversed())]) {
      expect(entries.length).to.equal(100_000);
      expect(entries.findIndex(({ item, depth }, at) => item.id !== at || depth !== at)).to.equal(-1);
    }
  });

  it("takes a level that is 1,000,000 wide", () => {
    const entries = flatten(Array.from({ length: 1_000_001 }, (_, id) => ({ id, of: 0 })));
    expect(entries.length).to.equal(1_000_001);
    expect(entries.findIndex(({ item, depth }, at) => item.id !== at || depth !== Math.sign(at))).to.equal(
      -1,
    );
  });
});
