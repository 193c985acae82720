// A PostgreSQL connection runs one cursor at a time. A query with two sources on one connection must finish
// with the first cursor before it waits for the second, or it hangs for good.
import { expect } from "chai";
import { Client } from "pg";
import QueryStream from "pg-query-stream";
import postgres from "postgres";
import { asyncQuery, query } from "../../lib/index.js";
import { within } from "./drivers/waiting.mjs";
import { usePostgres } from "./servers.js";

/** More rows than a QueryStream buffers, which is 100. */
const MANY = 500;
const FEW = 5;

const statement = (count) => `select n from generate_series(1, ${count}) n`;
const rowsInMemory = (count) => Array.from({ length: count }, (_, index) => ({ n: index + 1 }));

const OPERATORS = {
  join: (rows, other) => rows.join(other, "n", "n", (row, match) => [row.n, match.n]),
  groupJoin: (rows, other) => rows.groupJoin(other, "n", "n", (row, matches) => [row.n, matches.count()]),
  except: (rows, other) => rows.except(other),
  intersect: (rows, other) => rows.intersect(other),
  concat: (rows, other) => rows.concat(other),
  union: (rows, other) => rows.union(other),
  "two joins": (rows, other) => rows.join(other, "n", "n", (row) => row).join(other, "n", "n", (row) => row),
};

/** Each opens one connection. `rows(count)` starts a cursor on it. */
const DRIVERS = {
  async pg(url) {
    const client = new Client({ connectionString: url });
    await client.connect();
    return {
      rows: (count) => client.query(new QueryStream(statement(count))),
      ask: async (text) => (await client.query(text)).rows,
      close: () => client.end(),
    };
  },
  async "postgres.js"(url) {
    const sql = postgres(url, { max: 1 });
    return {
      rows: (count) => asyncQuery(sql.unsafe(statement(count)).cursor(50)).selectMany((batch) => batch),
      ask: async (text) => [...(await sql.unsafe(text))],
      close: () => sql.end({ timeout: 0 }),
    };
  },
};

describe("two sources on one PostgreSQL connection", () => {
  const server = usePostgres();

  /** Expects `read(rows)` to resolve to `expected`, and the connection to be free afterwards. */
  async function expectOnOneConnection(connect, read, expected) {
    const { rows, ask, close } = await connect(server.url);
    try {
      expect(await within(read(rows), "hangs")).to.deep.equal(expected);
      expect(await within(ask("select from pg_cursors where name <> ''"), "hangs")).to.deep.equal([]);
    } finally {
      await close();
    }
  }

  for (const [driver, connect] of Object.entries(DRIVERS)) {
    for (const [name, combine] of Object.entries(OPERATORS)) {
      for (const [ownCount, otherCount] of [
        [MANY, FEW],
        [FEW, MANY],
      ]) {
        it(`run ${name} on ${ownCount} and ${otherCount} rows through ${driver}`, async () => {
          await expectOnOneConnection(
            connect,
            (rows) =>
              combine(
                asyncQuery(() => rows(ownCount)),
                () => rows(otherCount),
              ).toArray(),
            combine(query(rowsInMemory(ownCount)), rowsInMemory(otherCount)).toArray(),
          );
        });
      }

      it(`free the connection after an early exit from ${name} through ${driver}`, async () => {
        await expectOnOneConnection(
          connect,
          (rows) =>
            combine(
              asyncQuery(() => rows(MANY)),
              () => rows(FEW),
            ).first(),
          combine(query(rowsInMemory(MANY)), rowsInMemory(FEW)).first(),
        );
      });
    }
  }

  for (const [kind, otherOf] of Object.entries({
    "a function": (open) => open,
    "a QueryStream that is queued behind it": (open) => open(),
  })) {
    it(`join a short QueryStream that was already submitted to ${kind}`, async () => {
      await expectOnOneConnection(
        DRIVERS.pg,
        (rows) =>
          OPERATORS.join(
            asyncQuery(rows(FEW)),
            otherOf(() => rows(MANY)),
          ).count(),
        FEW,
      );
    });
  }
});
