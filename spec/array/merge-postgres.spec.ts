// PostgreSQL judges `mergeBy` and `changesBy`. The rows under test are read back from it, as a driver delivers them.
import { PGlite } from "@electric-sql/pglite";
import { expect } from "chai";
import { changesBy, mergeBy } from "../../lib/index.js";
import { seeded } from "../support/forms.js";

const KEY = ["shop", "day"];
const VALUES = ["price", "note", "extra"];
const COLUMNS = [...KEY, ...VALUES].join(", ");

// The column "place" records the order of the rows. A key with a null in it is never a conflict, and joins nothing.
const SCHEMA = `
  create table stock (place serial, shop int, day timestamptz, price numeric, note text, extra jsonb, unique (shop, day));
  create table incoming (place serial, shop int, day timestamptz, price numeric, note text, extra jsonb);`;

function randomRows(random, count) {
  const oneOf = (...values) => values[Math.floor(random() * values.length)];
  return Array.from({ length: count }, () => ({
    shop: oneOf(0, 1, 2, 3, 4, null),
    day: oneOf("2026-01-01", "2026-01-02", "2026-01-03", "2026-01-04", "2026-01-05", null),
    price: oneOf("1.50", "1.50", "1.50", null),
    note: oneOf("a", "a", "a", "", null),
    extra: oneOf({ x: [1], y: 2 }, { y: 2, x: [1] }, { x: [2], y: 2 }),
  }));
}

describe("two lists, as PostgreSQL sees them", () => {
  let db;
  const select = async (sql) => (await db.query(sql)).rows;
  const rowsOf = (table, columns = COLUMNS) => select(`select ${columns} from ${table} order by place`);

  async function fill(seed) {
    const random = seeded(seed);
    await db.exec("truncate stock, incoming");
    for (const table of ["stock", "incoming"]) {
      const given = `select ${COLUMNS} from json_populate_recordset(null::${table}, $1)`;
      await db.query(`insert into ${table} (${COLUMNS}) ${given} on conflict do nothing`, [
        randomRows(random, 40),
      ]);
    }
  }

  const dropDuplicates = () =>
    db.exec(
      "delete from incoming a using incoming b where (a.shop, a.day) = (b.shop, b.day) and a.place > b.place",
    );

  before(async () => {
    db = new PGlite();
    await db.exec(SCHEMA);
  });
  after(() => db.close());

  for (const seed of [1111, 2222, 3333, 4444]) {
    it(`mergeBy is INSERT … ON CONFLICT DO UPDATE, one row at a time (seed ${seed})`, async () => {
      await fill(seed);
      const merged = mergeBy(await rowsOf("stock"), await rowsOf("incoming"), KEY);
      for (const { place } of await rowsOf("incoming", "place")) {
        await db.exec(`
          insert into stock (${COLUMNS}) select ${COLUMNS} from incoming where place = ${place}
          on conflict (shop, day) do update set price = excluded.price, note = excluded.note, extra = excluded.extra`);
      }
      expect(merged).to.deep.equal(await rowsOf("stock"));
    });

    it(`left is UPDATE … FROM, and inner is what that returns (seed ${seed})`, async () => {
      await fill(seed);
      await dropDuplicates();
      const stock = await rowsOf("stock");
      // An undefined price overwrites nothing, as coalesce does in the statement below.
      const incoming = await rowsOf("incoming", "shop, day, price, note");
      const updates = incoming.map((row) => ({ ...row, price: row.price ?? undefined }));
      const updated = await select(`
        with updated as (
          update stock s set price = coalesce(i.price, s.price), note = i.note
          from incoming i where (s.shop, s.day) = (i.shop, i.day) returning s.*)
        select ${COLUMNS} from updated order by place`);
      expect(updated).to.have.length.within(1, stock.length - 1);
      expect(mergeBy(stock, updates, "inner", KEY)).to.deep.equal(updated);
      expect(mergeBy(stock, updates, "left", KEY)).to.deep.equal(await rowsOf("stock"));
    });

    it(`changesBy is a full outer join (seed ${seed})`, async () => {
      await fill(seed);
      await dropDuplicates();
      const tests = VALUES.map((name) => `case when s.${name} is distinct from i.${name} then '${name}' end`);
      const pairs = await select(`
        select s.place as before, i.place as after, array_remove(array[${tests}], null) as fields
        from stock s full outer join incoming i using (shop, day) order by i.place, s.place`);
      const matches = pairs.filter(({ before, after }) => before !== null && after !== null);

      const changes = changesBy(await rowsOf("stock", "*"), await rowsOf("incoming", "*"), KEY, {
        ignore: ["place"],
      });
      const places = (rows) => rows.map((row) => row.place);
      expect(changes.changed).not.to.have.length(0);
      expect({
        added: places(changes.added),
        removed: places(changes.removed),
        changed: changes.changed.map(({ before, after, fields }) => ({
          before: before.place,
          after: after.place,
          fields,
        })),
        unchanged: places(changes.unchanged),
      }).to.deep.equal({
        added: pairs.filter((pair) => pair.before === null).map((pair) => pair.after),
        removed: pairs.filter((pair) => pair.after === null).map((pair) => pair.before),
        changed: matches.filter((pair) => pair.fields.length > 0),
        unchanged: matches.filter((pair) => pair.fields.length === 0).map((pair) => pair.after),
      });
    });
  }
});
