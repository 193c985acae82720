// Whole reports on real data, each compared with the same report in SQL on a PostgreSQL server.
// The earthquakes are one week of the U.S. Geological Survey's feed. The flights are from the U.S. Bureau of
// Transportation Statistics. Both come from the vega-datasets package.
import { expect } from "chai";
import { readFileSync } from "node:fs";
import { Client } from "pg";
import QueryStream from "pg-query-stream";
import { flights, pathOf } from "../../examples/data.js";
import { asyncQuery, period, periods, withTransform } from "../../lib/index.js";
import { usePostgres } from "./servers.js";

const QUAKES = JSON.parse(readFileSync(pathOf("earthquakes.json"), "utf8")).features.map(
  ({ properties }) => ({
    at: new Date(properties.time),
    kind: properties.net,
    amount: properties.mag,
    other: properties.felt,
  }),
);

/** The clock times are read as UTC, which is as good as any zone for this test. */
const FLIGHTS = flights.map(({ date, origin, delay, distance }) => ({
  at: new Date(`${date} UTC`),
  kind: origin,
  amount: (delay / 60).toFixed(2),
  other: distance,
}));

/** The flights span January to March 2001, when the clocks changed in Berlin, Lord Howe Island and São Paulo. */
const ZONES = ["UTC", "Europe/Berlin", "Australia/Lord_Howe", "America/Sao_Paulo", "Asia/Kathmandu"];

/** For each unit, the step of `generate_series` and the format of a label. */
const UNITS = {
  quarter: { step: "3 months", format: 'YYYY-"Q"Q' },
  month: { step: "1 month", format: "YYYY-MM" },
  week: { step: "1 week", format: "YYYY-MM-DD" },
  day: { step: "1 day", format: "YYYY-MM-DD" },
};

describe("a report on real data is the one that PostgreSQL gives", () => {
  let client;
  // Hooks run in the order in which they are declared, and the client must end before the server stops.
  after(() => client?.end());
  const server = usePostgres();
  /** The rows of each table as pg delivers them: with Dates, and with `numeric` columns as strings. */
  const tables = {};

  const select = async (statement, values?) => (await client.query(statement, values)).rows;
  const plain = (list) => list.map((row) => ({ ...row })).all();

  before(async () => {
    client = new Client({ connectionString: server.url });
    await client.connect();
    for (const [name, rows] of Object.entries({ quakes: QUAKES, flights: FLIGHTS })) {
      await select(`create table ${name} (id serial, at timestamptz, kind text, amount numeric, other int)`);
      await select(
        `insert into ${name} (at, kind, amount, other)
         select at, kind, amount, other from json_populate_recordset(null::${name}, $1)`,
        [JSON.stringify(rows)],
      );
      tables[name] = withTransform(await select(`select * from ${name} order by id`));
    }
  });

  for (const timeZone of ZONES) {
    for (const [unit, { step, format }] of Object.entries(UNITS)) {
      it(`for totals by ${unit} in ${timeZone}, with the gaps filled`, async () => {
        const [from, to] = [new Date("2000-12-20T00:00Z"), new Date("2001-04-10T00:00Z")];
        const expected = await select(
          `select to_char(start, $3) as label, count(id)::int as n, coalesce(sum(amount), 0)::text as total
           from generate_series(
             date_trunc($1, $5::timestamptz at time zone $2), $6::timestamptz at time zone $2, $4::interval
           ) as start
           left join flights on kind = 'MHT' and date_trunc($1, at at time zone $2) = start
           group by start order by start`,
          [unit, timeZone, format, step, from, to],
        );
        const report = tables.flights
          .filterBy("kind", "MHT")
          .summarizeBy(
            { label: period("at", unit, { timeZone }) },
            { n: "count", total: { sum: "amount", exact: true } },
          )
          .fillGaps({ label: periods(from, to, unit, { timeZone }) }, { n: 0, total: "0" });
        expect(plain(report)).to.deep.equal(expected);
      });
    }

    it(`for the hour of every flight in ${timeZone}`, async () => {
      const expected = await select(
        `select to_char(date_trunc('hour', at at time zone $1), 'YYYY-MM-DD"T"HH24:MI') as hour from flights order by id`,
        [timeZone],
      );
      expect(tables.flights.mapBy(period("at", "hour", { timeZone })).all()).to.deep.equal(
        expected.map(({ hour }) => hour),
      );
    });

    it(`for a pivot table of a streamed cursor in ${timeZone}`, async () => {
      const columns = ["ci", "hv", "se"];
      const cells = columns.map(
        (name) => `coalesce(sum(amount) filter (where kind = '${name}'), 0)::text as ${name}`,
      );
      const expected = await select(
        `select to_char(at at time zone $1, 'YYYY-MM-DD') as day, ${cells} from quakes group by 1 order by 1`,
        [timeZone],
      );
      const report = await asyncQuery(() => client.query(new QueryStream("select * from quakes")))
        .pivotBy(
          { day: period("at", "day", { timeZone }) },
          "kind",
          { sum: "amount", exact: true },
          { columns },
        )
        .orderBy("day")
        .toArray();
      expect(report).to.deep.equal(expected);
    });
  }

  for (const table of ["quakes", "flights"]) {
    it(`for the mode, the correlation and the top three of each kind of ${table}`, async () => {
      const expected = await select(
        `select kind, mode() within group (order by other) as mode, corr(amount, other) as correlation,
           (array_agg(id order by amount desc, id))[1:3] as top
         from ${table} group by kind order by kind collate "C"`,
      );
      const rows = tables[table];
      // Of a tie, PostgreSQL's mode is the lowest value, and ours is the first seen.
      const modes = rows.orderBy("other").summarizeBy("kind", { mode: { mode: "other" } });
      const report = rows
        .summarizeBy("kind", {
          correlation: { correlation: "amount", with: "other" },
          top: { top: "amount", take: 3 },
        })
        .mergeBy(modes, "kind")
        .orderBy("kind");

      expect(report).to.have.length(expected.length);
      expect(expected.filter(({ correlation }) => correlation !== null).length).to.be.above(3);
      report.forEach(({ kind, mode = null, correlation, top }, index) => {
        const theirs = expected[index];
        expect([kind, mode, top.map(({ id }) => id)]).to.deep.equal([theirs.kind, theirs.mode, theirs.top]);
        if (theirs.correlation === null) expect(correlation, kind).to.equal(undefined);
        else expect(correlation, kind).to.be.closeTo(theirs.correlation, 1e-12);
      });
    });
  }
});
