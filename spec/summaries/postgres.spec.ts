// PostgreSQL is the judge. The rows under test are read back from it, so they are as a driver delivers them.
import { PGlite } from "@electric-sql/pglite";
import { expect } from "chai";
import { movies } from "../../examples/data.js";
import { annotateBy, asyncQuery, query, summarize, summarizeBy } from "../../lib/index.js";
import { seeded } from "../support/forms.js";

const isEven = (row) => row.id % 2 === 0;

/** Each is a summary, and its SQL. */
const ofAny = (c) => [
  [{ count: c }, `count(${c})`],
  [{ countDistinct: c }, `count(distinct ${c})`],
  [{ list: c }, `array_agg(${c} order by id)`],
  [{ first: c }, `array_agg(${c} order by id)`, (all) => all?.[0]],
  [{ last: c }, `array_agg(${c} order by id)`, (all) => all?.at(-1)],
];
const extremes = (c, order) => ["min", "max"].map((word) => [{ [word]: c, order }, `${word}(${c})`]);
const totals = (c) => [
  [{ sum: c }, `sum(${c})`, (sum) => sum ?? 0],
  [{ average: c }, `avg(${c})`],
];
const exactTotal = (c) => [{ sum: c, exact: true }, `sum(${c}::text::numeric)`, (sum) => sum ?? "0"];
const correlations = (numbers) =>
  numbers
    .slice(1)
    .map((c, index) => [{ correlation: c, with: numbers[index] }, `corr(${c}, ${numbers[index]})`]);
const spreads = (c) => [
  [{ stddev: c }, `stddev_samp(${c})`],
  [{ median: c }, `percentile_cont(0.5) within group (order by ${c})`],
  ...[0, 0.37, 1].map((at) => [{ quantile: c, at }, `percentile_cont(${at}) within group (order by ${c})`]),
];
const withFilters = (cases) =>
  cases.flatMap(([summary, sql, adapt]) => [
    [summary, sql, adapt],
    [{ ...summary, where: isEven }, `${sql} filter (where id % 2 = 0)`, adapt],
  ]);

const COUNTS = [
  [{ count: true }, "count(*)"],
  [{ count: (row) => row.id % 3 === 0 }, "count(nullif(id % 3 = 0, false))"],
];

function randomRows(seed, count) {
  const random = seeded(seed);
  const below = (limit) => Math.floor(random() * limit);
  const orNull = (value) => (random() < 0.2 ? null : value);
  return Array.from({ length: count }, () => ({
    shop: orNull(["north", "south", "__proto__"][below(3)]),
    size: orNull(below(4)),
    weight: orNull(1e9 + below(1000) / 8),
    price: orNull(`${below(2) ? "-" : ""}${below(90)}.${below(10)}0`),
    serial: orNull(`922337203685477580${below(8)}`),
    units: orNull(String(below(1e12))),
    at: orNull(new Date(1.7e12 + below(9) * 1e8 + below(2)).toISOString()),
  }));
}

const SALES = {
  columns:
    "shop text collate ucs_basic, size int, weight float8, price numeric(9, 2), serial bigint, units bigint, at timestamptz",
  keys: [[], ["shop"], ["size", "shop"], ["at"], ["price"]],
  numbers: ["size", "weight", "price", "units"],
  others: ["serial", "at", "shop"],
};

const TABLES = {
  "the movies": {
    columns: "genre text collate ucs_basic, director text collate ucs_basic, gross bigint, rating float8",
    rows: movies.map((film) => ({
      genre: film["Major Genre"],
      director: film.Director,
      gross: film["Worldwide Gross"],
      rating: film["IMDB Rating"],
    })),
    keys: [["genre"], ["director", "genre"]],
    numbers: ["gross", "rating"],
    others: ["director"],
  },
  ...Object.fromEntries(
    [0, 1, 9, 60, 700].map((count) => [
      `${count} random sales`,
      { ...SALES, rows: randomRows(count + 1, count) },
    ]),
  ),
};

/** Where SQL has NULL we have `undefined`. Computed numbers may differ in their last digits, but a sum of money may not. */
function expectAlike(ours, theirs, summary) {
  const label = JSON.stringify(summary);
  const isExact = summary.sum === "price";
  if (typeof ours === "number" && theirs !== null)
    expect(ours, label).to.be.closeTo(
      Number(theirs),
      isExact ? 0 : Math.abs(theirs) * (summary.stddev ? 1e-7 : 1e-14) + (summary.correlation ? 1e-7 : 1e-12),
    );
  else expect(ours ?? null, label).to.deep.equal(theirs ?? (summary.list ? [] : null));
}

describe("summaries, against PostgreSQL", () => {
  let db;
  // As the pg driver does, it gives BIGINT as text.
  before(async () => (db = await PGlite.create({ parsers: { 20: (text) => text } })));
  after(() => db.close());

  const select = async (sql) => (await db.query(sql)).rows;
  const named = (cases) => Object.fromEntries(cases.map(([summary], index) => [`c${index}`, summary]));
  const listed = (cases) => cases.map(([, sql], index) => `${sql} as c${index}`).join();
  const expectRows = (ours, theirs, cases) => {
    expect(ours).to.have.length(theirs.length);
    ours.forEach((row, at) =>
      cases.forEach(([summary, , adapt = (value) => value], index) =>
        expectAlike(row[`c${index}`], adapt(theirs[at][`c${index}`]), summary),
      ),
    );
  };

  for (const [title, { columns, rows: given, keys: keyLists, numbers, others }] of Object.entries(TABLES)) {
    describe(title, () => {
      let rows;
      before(async () => {
        await db.exec(`drop table if exists t; create table t (id int, ${columns})`);
        const json = JSON.stringify(given.map((row, id) => ({ id, ...row })));
        await db.query("insert into t select * from json_populate_recordset(null::t, $1::text::json)", [
          json,
        ]);
        rows = await select("select * from t order by id");
        expect(rows).to.have.length(given.length);
      });

      // A director such as "300" would be a number to us, and is text to SQL.
      const orderOf = (column) => (column === "director" ? "str" : undefined);
      const mergeable = [
        ...COUNTS,
        ...numbers.flatMap(totals),
        ...numbers.map(exactTotal),
        ...[...numbers, ...others].flatMap((c) => extremes(c, orderOf(c))),
      ];

      for (const keys of keyLists) {
        it(`GROUP BY (${keys})`, async () => {
          const cases = withFilters([
            ...mergeable,
            ...numbers.flatMap(spreads),
            ...correlations(numbers),
            ...[...numbers, ...others].flatMap(ofAny),
          ]);
          const theirs = await select(
            `select ${[...keys, listed(cases)]} from t group by (${keys}) order by min(id)`,
          );
          const ours =
            keys.length === 0 ? [summarize(rows, named(cases))] : summarizeBy(rows, keys, named(cases));
          expectRows(ours, theirs, cases);
          for (const key of keys)
            expect(ours.map((row) => row[key])).to.deep.equal(theirs.map((row) => row[key]));
          for (const source of rows.length > 0 ? [query(rows), asyncQuery(rows)] : [])
            expect(await source.summarizeBy(keys, named(cases)).toArray()).to.deep.equal(ours);
        });

        const partition = keys.length > 0 ? `partition by ${keys}` : "";

        it(`top, as row_number() in each group of (${keys})`, async () => {
          for (const c of [...numbers, ...others]) {
            for (const direction of ["asc", "desc"]) {
              const place = `row_number() over (${partition} order by ${c} ${direction} nulls last, id)`;
              const ids = `array_agg(id order by place) filter (where place <= 3 and ${c} is not null)`;
              const theirs = await select(
                `select ${ids} as ids from (select *, ${place} as place from t) ranked
                 group by (${keys}) having count(*) > 0 order by min(id)`,
              );
              const order = [direction, orderOf(c)].filter(Boolean);
              const ours = summarizeBy(rows, keys, { best: { top: c, take: 3, order } });
              expect(
                ours.map(({ best }) => best.map((row) => row.id)),
                c,
              ).to.deep.equal(theirs.map((row) => row.ids ?? []));
            }
          }
        });

        it(`mode() in each group of (${keys})`, async () => {
          for (const c of [...numbers, ...others]) {
            // Of a tie, PostgreSQL takes the lowest value, and we take the first seen. So our rows are sorted first.
            const sorted = await select(
              `select *, min(id) over (${partition}) as grp from t order by grp, ${c}`,
            );
            const theirs = await select(
              `select mode() within group (order by ${c}) as usual from t
               group by (${keys}) having count(*) > 0 order by min(id)`,
            );
            const ours = summarizeBy(sorted, keys, { usual: { mode: c } });
            expect(
              ours.map((row) => row.usual ?? null),
              c,
            ).to.deep.equal(theirs.map((row) => row.usual));
          }
        });

        it(`carry, as the value in the last row that has one, in each group of (${keys})`, async () => {
          for (const c of [...numbers, ...others]) {
            for (const [where, test] of [
              [undefined, "true"],
              [isEven, "id % 2 = 0"],
            ]) {
              const source = `max(id) filter (where ${c} is not null and ${test}) over (${partition} order by id)`;
              const theirs = await select(
                `select t.${c} as latest from (select id, ${source} as source from t) own
                 left join t on t.id = own.source order by own.id`,
              );
              const ours = annotateBy(rows, keys, { latest: { carry: c, where } });
              expect(
                ours.map((row) => row.latest ?? null),
                c,
              ).to.deep.equal(theirs.map((row) => row.latest));
            }
          }
        });

        it(`OVER (PARTITION BY ${keys})`, async () => {
          const over = (rest) => `over (${partition} ${rest})`;
          const frames = [
            [undefined, ""],
            ["running", "order by id rows unbounded preceding"],
            ...[1, 2, 7].map((size) => [size, `order by id rows ${size - 1} preceding`]),
          ];
          const cases = [
            ["rowNumber", `row_number() ${over("order by id")}`],
            ...frames.flatMap(([window, frame]) =>
              withFilters(mergeable).map(([summary, sql, adapt]) => [
                { ...summary, window },
                `${sql} ${over(frame)}`,
                adapt,
              ]),
            ),
            ...[...numbers, ...others].flatMap((c) => [
              ...[0, 1, 3].flatMap((offset) =>
                ["lag", "lead"].map((word) => [
                  { [word]: c, offset },
                  `${word}(${c}, ${offset}) ${over("order by id")}`,
                ]),
              ),
              // SQL ranks NULL too, and we do not.
              ...["asc", "desc"].flatMap((direction) =>
                Object.entries({ rank: "rank", denseRank: "dense_rank" }).map(([word, sql]) => [
                  { [word]: c, order: [direction, orderOf(c)].filter(Boolean) },
                  `case when ${c} is not null then ${sql}() ${over(`order by ${c} ${direction} nulls last`)} end`,
                ]),
              ),
            ]),
          ];
          expectRows(
            annotateBy(rows, keys, named(cases)),
            await select(`select ${listed(cases)} from t order by id`),
            cases,
          );
        });
      }

      it("a pivot, as GROUP BY one key more", async () => {
        const [key, pivot] = keyLists.find((keys) => keys.length === 2);
        const sql = `select ${key} as key, ${pivot} as pivot, count(*)::int as n from t where id % 2 = 0 group by 1, 2`;
        const ours = summarizeBy(rows, key, { n: { count: true, pivot, where: isEven } }).flatMap((row) =>
          Object.entries(row.n).map(([name, n]) => `${row[key]} ${name} ${n}`),
        );
        expect(ours.sort()).to.deep.equal(
          (await select(sql)).map((row) => `${row.key} ${row.pivot} ${row.n}`).sort(),
        );
      });
    });
  }
});
