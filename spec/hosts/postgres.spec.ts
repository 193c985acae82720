// Async queries over pg's QueryStream: their totals, and two of them on one client.
import { expect } from "chai";
import { Client } from "pg";
import QueryStream from "pg-query-stream";
import { asyncQuery } from "../../lib/index.js";
import { expectFailure } from "../support/queries.js";
import { within } from "./drivers/waiting.mjs";
import { usePostgres } from "./servers.js";

const SALES =
  "select n, n % 3 as shop, (n % 100 / 10.0)::numeric(5, 2) as amount from generate_series(1, 50000) n";
const thrown = new Error("mine");

describe("an async query over a PostgreSQL cursor", () => {
  const server = usePostgres();
  let client;
  const sales = (options, sql = SALES) => asyncQuery(() => client.query(new QueryStream(sql)), options);

  beforeEach(async () => {
    client = new Client({ connectionString: server.url });
    await client.connect();
  });

  afterEach("the connection still answers", async () => {
    const cursors = await within(client.query("select from pg_cursors where name <> ''"), "hangs");
    await client.end();
    expect(cursors).to.have.property("rowCount", 0);
  });

  it("gives the totals that the server gives", async () => {
    const { rows } = await client.query(
      `select shop, sum(amount)::float8 as total from (${SALES}) s group by 1 order by 1`,
    );
    expect(
      await sales()
        .summarizeBy("shop", { total: { sum: "amount" } })
        .orderBy("shop")
        .toArray(),
    ).to.deep.equal(rows);
  });

  it("lets go after take(1)", async () => {
    expect(await sales().take(1).mapBy("n").toArray()).to.deep.equal([1]);
  });

  it("lets go after a throw", async () => {
    await expectFailure(() => sales().forEach(async (row) => row.n < 150 || Promise.reject(thrown)), thrown);
  });

  it("lets go after an abort, also during a read", async () => {
    const controller = new AbortController();
    await expectFailure(
      () => sales({ signal: controller.signal }).forEach(() => controller.abort(thrown)),
      thrown,
    );
    await expectFailure(
      () => sales({ signal: AbortSignal.timeout(50) }, "select pg_sleep(0.3)").count(),
      "timeout",
    );
  });

  it("rejects with the server's error", async () => {
    await expectFailure(
      () => sales({}, "select 1 / (500 - n) from generate_series(1, 900) n").count(),
      "division by zero",
    );
  });
});
