// Arquero's `pivot`, and PostgreSQL's aggregates with FILTER, judge the results of `pivotBy`.
import { PGlite } from "@electric-sql/pglite";
import * as aq from "arquero";
import { expect } from "chai";
import { orderBy, pivotBy } from "../../lib/index.js";
import { seeded } from "../support/forms.js";

const STATUSES = ["paid", "open", "void", "late"];

/** There are few enough rows that many cells are empty, and some have only missing values. */
function randomRows(seed) {
  const random = seeded(seed);
  const below = (limit) => Math.floor(random() * limit);
  const orNull = (value) => (random() < 0.2 ? null : value);
  return Array.from({ length: 200 }, (_, id) => ({
    id,
    shop: orNull(["north", "south", "west"][below(3)]),
    week: below(5),
    status: orNull(STATUSES[below(4)]),
    total: orNull(below(40) / 8 - 1),
  }));
}

/** The table in the order of its keys, with fractions rounded, and with `null` for "no result". */
function comparable(table) {
  const toCell = (value) => (typeof value === "number" ? Math.round(value * 1e9) / 1e9 + 0 : (value ?? null));
  return orderBy(table, "shop", "asc", "week").map((row) =>
    Object.fromEntries(Object.entries(row).map(([name, value]) => [name, toCell(value)])),
  );
}

describe("pivotBy agrees with Arquero's pivot", () => {
  const { op } = aq;
  // For an empty cell, Arquero gives no count of rows and no sum, where `pivotBy` gives 0 unless it has a `fill`.
  for (const [summary, operation, options] of [
    ["count", op.count(), { fill: undefined }],
    [{ count: "total" }, op.valid("total")],
    [{ average: "total" }, op.mean("total")],
    [{ min: "total" }, op.min("total")],
    [{ max: "total" }, op.max("total")],
    [{ median: "total" }, op.median("total")],
    [{ stddev: "total" }, op.stdev("total")],
    [{ sum: "id" }, op.sum("id"), { fill: undefined }],
    [{ list: "id" }, op.array_agg("id")],
  ]) {
    it(JSON.stringify(summary), () => {
      for (const seed of [11, 222, 3333]) {
        const rows = randomRows(seed);
        // Arquero makes no column for missing values, so it is given their name.
        const named = aq.from(rows.map((row) => ({ ...row, status: row.status ?? "null" })));
        const expected = named.groupby("shop", "week").pivot("status", { cell: operation }).objects();
        const actual = pivotBy(rows, ["shop", "week"], "status", summary, options);
        expect(comparable(actual)).to.deep.equal(comparable(expected));
      }
    });
  }
});

describe("pivotBy agrees with PostgreSQL's aggregates with FILTER", () => {
  const rows = randomRows(2718);
  const columns = ["paid", "open", "lost", null];
  let database;

  before(async () => {
    database = new PGlite();
    await database.exec("create table orders (id int, shop text, week int, status text, total float8)");
    await database.query("insert into orders select * from json_populate_recordset(null::orders, $1)", [
      JSON.stringify(rows),
    ]);
  });
  after(() => database.close());

  /** `toCell` returns the SQL of a cell, given the FILTER clause that picks its rows. */
  async function tableFor(toCell, condition) {
    const cells = columns.map((status) => {
      const isInColumn = status === null ? "status is null" : `status = '${status}'`;
      return `${toCell(`filter (where ${isInColumn} and ${condition})`)} as "${status}"`;
    });
    const result = await database.query(`select shop, week, ${cells.join()} from orders group by shop, week`);
    return comparable(result.rows);
  }

  // Each case is a summary, its SQL, and the SQL for what the summary gives where PostgreSQL gives NULL.
  for (const [summary, aggregate, forNothing = "null"] of [
    [{ count: true }, "count(*)"],
    [{ count: "total" }, "count(total)"],
    [{ countDistinct: "total" }, "count(distinct total)"],
    [{ sum: "total" }, "sum(total)", "0"],
    [{ average: "total" }, "avg(total)"],
    [{ min: "total" }, "min(total)"],
    [{ max: "total" }, "max(total)"],
    [{ stddev: "total" }, "stddev_samp(total)"],
    [{ correlation: "total", with: "id" }, "corr(total, id)"],
    [{ quantile: "total", at: 0.3 }, "percentile_cont(0.3) within group (order by total)"],
    [{ list: "id" }, "array_agg(id order by id)", "'{}'"],
  ]) {
    const toCell = (filter) => `coalesce(${aggregate} ${filter}, ${forNothing})`;

    it(`${aggregate}, with and without where`, async () => {
      for (const [where, condition] of [
        [undefined, "true"],
        [(row) => row.id % 2 === 0, "id % 2 = 0"],
      ]) {
        const actual = pivotBy(rows, ["shop", "week"], "status", { ...summary, where }, { columns });
        expect(comparable(actual)).to.deep.equal(await tableFor(toCell, condition));
      }
    });

    it(`${aggregate}, with a fill`, async () => {
      const toFilled = (filter) =>
        `case when count(*) ${filter} = 0 then '"-"' else to_json(${toCell(filter)}) end`;
      const filtered = { ...summary, where: (row) => row.id < 150 };
      const actual = pivotBy(rows, ["shop", "week"], "status", filtered, { columns, fill: "-" });
      expect(comparable(actual)).to.deep.equal(await tableFor(toFilled, "id < 150"));
    });
  }
});
