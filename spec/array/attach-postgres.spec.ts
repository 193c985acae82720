// PostgreSQL's left joins judge `attachOne` and `attachMany`. The rows under test are read back from the database.
import { PGlite } from "@electric-sql/pglite";
import { expect } from "chai";
import * as t from "../../lib/index.js";
import { seeded } from "../support/forms.js";
import { itemsOf } from "../support/queries.js";

function randomRows(seed, count) {
  const random = seeded(seed);
  const below = (limit) => Math.floor(random() * limit);
  const orNull = (value) => (random() < 0.2 ? null : value);
  return Array.from({ length: count }, (_, id) => ({
    id,
    shop: orNull(["north", "south", "__proto__", "", " "][below(5)]),
    size: orNull(below(90)),
    at: orNull(new Date(1.7e12 + below(8))),
  }));
}

/** A column as SQL must compare it. SQL takes blank text for a key, unless it is turned into NULL. */
const sqlOf = (table, column) =>
  column === "shop" ? `nullif(trim(${table}.shop), '')` : `${table}.${column}`;

const FORMS = {
  arrays: (method, rows, args) => t[method](rows, ...args),
  queries: (method, rows, args) => itemsOf(t.query(rows)[method](...args)),
  "async queries": (method, rows, args) => itemsOf(t.asyncQuery(rows)[method](...args)),
};

describe("attaching agrees with PostgreSQL", () => {
  const tables = { a: randomRows(11, 250), b: randomRows(12, 300) };
  let database;
  const select = async (sql, parameters = []) => (await database.query(sql, parameters)).rows;

  before(async function () {
    this.timeout(120_000);
    database = await PGlite.create();
    for (const [name, rows] of Object.entries(tables)) {
      await select(`create table ${name} (id integer, shop text, size integer, at timestamptz)`);
      const insert = `insert into ${name} select * from json_populate_recordset(null::${name}, $1)`;
      await select(insert, [JSON.stringify(rows)]);
      tables[name] = await select(`select * from ${name} order by id`);
    }
  });
  after(() => database.close());

  for (const [other, key, otherKey = key] of [
    ["b", "shop"],
    ["b", "at"],
    ["b", "id", "size"],
    ["b", ["shop", "size"]],
    ["b", ["at", "shop", "size"]],
    ["a", ["size", "at"], ["id", "at"]],
  ]) {
    it(`on a.${key} = ${other}.${otherKey}`, async () => {
      const columns = (table, names) => [names].flat().map((name) => sqlOf(table, name));
      const condition = `(${columns("a", key)}) = (${columns("o", otherKey)})`;
      const firsts = await select(`select a.*, f.id as found from a left join lateral
        (select id from ${other} o where ${condition} order by id limit 1) f on true order by a.id`);
      const lists = await select(`select a.*, array_remove(array_agg(o.id order by o.id), null) as found
        from a left join ${other} o on ${condition} group by a.id, a.shop, a.size, a.at order by a.id`);
      expect(new Set(firsts.map(({ found }) => found === null)).size, "hits and misses").to.equal(2);

      const args = ["found", tables[other], key, otherKey];
      for (const [form, call] of Object.entries(FORMS)) {
        const one = await call("attachOne", tables.a, args);
        const many = await call("attachMany", tables.a, args);
        expect(
          one.map((row) => ({ ...row, found: row.found?.id ?? null })),
          form,
        ).to.deep.equal(firsts);
        expect(
          many.map((row) => ({ ...row, found: row.found.map(({ id }) => id) })),
          form,
        ).to.deep.equal(lists);
      }
    });
  }
});
