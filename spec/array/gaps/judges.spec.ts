// Two other implementations judge fillGaps on seeded rows: tidy.js's `complete`, and a left join in PostgreSQL.
import { PGlite } from "@electric-sql/pglite";
import { complete, fullSeq, tidy } from "@tidyjs/tidy";
import { expect } from "chai";
import { fillGaps } from "../../../lib/index.js";
import { seeded } from "../../support/forms.js";

const SHOPS = ["north", "south", "east", "west"];

function toBelow(seed) {
  const random = seeded(seed * 7919);
  return (limit) => Math.floor(random() * limit);
}

describe("fillGaps agrees with complete of tidy.js", () => {
  for (const every of [1, 5]) {
    it(`on a range in steps of ${every}, the values seen and a list`, () => {
      for (let seed = 1; seed <= 40; seed++) {
        const below = toBelow(seed);
        const rows = Array.from({ length: 1 + below(30) }, () => ({
          year: 1998 + every * below(9),
          shop: SHOPS[below(4)],
          size: below(3),
          n: 1 + below(99),
        }));
        const sizes = [2, 0, 3, 1];
        const shops = [...new Set(rows.map((row) => row.shop))];
        const expected = tidy(
          rows,
          complete({ year: fullSeq("year", every), shop: shops, size: sizes }, { n: 0 }),
        );
        expect(fillGaps(rows, { year: { every }, shop: "seen", size: sizes }, { n: 0 })).to.deep.equal(
          expected,
        );
      }
    });
  }
});

describe("fillGaps agrees with generate_series and a left join in PostgreSQL", () => {
  let db;
  before(() => (db = new PGlite()));
  after(() => db.close());

  const select = async (sql, ...parameters) => (await db.query(sql, parameters)).rows;
  const TIME = 'YYYY-MM-DD"T"HH24:MI';

  // The axis, its interval in SQL, and the format of its labels.
  for (const [axis, interval, format] of [
    [{ every: "year" }, "1 year", "YYYY"],
    [{ every: "quarter" }, "3 months", 'YYYY-"Q"Q'],
    [{ every: "month" }, "1 month", "YYYY-MM"],
    [{ every: "week" }, "7 days", "YYYY-MM-DD"],
    [{ every: "day" }, "1 day", "YYYY-MM-DD"],
    [{ every: "hour" }, "1 hour", TIME],
    [{ every: "hour", step: 6 }, "6 hours", TIME],
    [{ every: "minute", step: 15 }, "15 minutes", TIME],
  ]) {
    it(`every ${interval}`, async () => {
      for (const [seed, origin] of ["0099-01-01", "1900-01-01", "1970-01-01", "2024-01-01"].entries()) {
        const below = toBelow(seed + 1);
        const draws = Array.from({ length: 40 }, (_, id) => ({
          id,
          steps: below(8) === 0 ? null : below(110) - 40,
          shop: below(8) === 0 ? null : SHOPS[below(4)],
        }));
        const sales = `with sales as (
          select id, shop, timestamp '${origin}' + steps * interval '${interval}' as at
          from json_to_recordset($1) as draws (id int, steps int, shop text))`;
        const json = JSON.stringify(draws);

        const rows = await select(
          `${sales} select to_char(at, '${format}') as label, shop, id from sales order by id`,
          json,
        );
        const expected = await select(
          `${sales},
           times as (
             select generate_series(min(at), max(at), interval '${interval}') as at from sales
             union select null from sales where at is null),
           shops as (select shop, min(id) as first_id from sales group by shop)
           select to_char(times.at, '${format}') as label, shops.shop, coalesce(id, -1) as id
           from times cross join shops
           left join sales on sales.at is not distinct from times.at and sales.shop is not distinct from shops.shop
           order by times.at nulls last, first_id, sales.id`,
          json,
        );
        const filled = fillGaps(rows, { label: axis, shop: "seen" }, { id: -1 });
        expect(filled).to.deep.equal(expected);

        // A list of some of the labels is a `where` on the series.
        const labels = new Set(expected.slice(50, 200).map((row) => row.label));
        expect(fillGaps(rows, { label: labels, shop: "seen" }, { id: -1 })).to.deep.equal(
          expected.filter((row) => labels.has(row.label)),
        );
      }
    });
  }
});
