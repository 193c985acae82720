// A cursor of a real server, in a cluster of the test's own that listens only on a socket in its folder.
import { expect } from "chai";
import { execFileSync } from "node:child_process";
import { chownSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Client } from "pg";
import QueryStream from "pg-query-stream";
import { asyncQuery } from "../../lib/index.js";
import { expectFailure } from "../support/queries.js";
import { run } from "../support/run.js";

const DEBIAN = "/usr/lib/postgresql";
const SALES =
  "select n, n % 3 as shop, (n % 100 / 10.0)::numeric(5, 2) as amount from generate_series(1, 50000) n";
const thrown = new Error("mine");

describe("an async query over a PostgreSQL cursor", () => {
  let folder;
  let client;
  // The server refuses to run as root.
  const owner =
    process.getuid() === 0
      ? { uid: Number(run("id", ["-u", "postgres"])), gid: Number(run("id", ["-g", "postgres"])) }
      : {};
  const server = (program, ...args) => {
    const bin = process.env.POSTGRES_BIN ?? join(DEBIAN, readdirSync(DEBIAN).at(-1), "bin");
    execFileSync(join(bin, program), ["-D", join(folder, "data"), ...args], {
      ...owner,
      cwd: folder,
      stdio: "ignore",
    });
  };
  const sales = (options, sql = SALES) => asyncQuery(() => client.query(new QueryStream(sql)), options);

  before(async () => {
    folder = mkdtempSync(join(tmpdir(), "transform-pg-"));
    if (owner.uid) chownSync(folder, owner.uid, owner.gid);
    server("initdb", "--username", "test", "--auth", "trust", "--no-sync");
    server("pg_ctl", "--wait", "-o", `-c listen_addresses= -k ${folder}`, "start");
    client = new Client({ host: folder, user: "test", database: "postgres" });
    await client.connect();
  });

  after(async () => {
    await client?.end();
    server("pg_ctl", "--wait", "--mode", "immediate", "stop");
    rmSync(folder, { recursive: true });
  });

  afterEach("the connection still answers", async () => {
    expect(
      (await client.query("select count(*)::int as open from pg_cursors where name <> ''")).rows,
    ).to.deep.equal([{ open: 0 }]);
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
