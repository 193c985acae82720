// The sources of `pg` and postgres.js, as fixtures. run-endings.mjs says what a fixture is.
import pg from "pg";
import QueryStream from "pg-query-stream";
import postgres from "postgres";
import { BATCH_SIZE, ROW_COUNT } from "./rows.mjs";
import { eventually } from "./waiting.mjs";

/**
 * Makes the server's side of a fixture, which works through a connection of its own.
 * The statement stalls on an advisory lock that this connection holds, and fails by dividing by zero.
 */
async function watchServer(url, { name, failAt = 0, stallAt = 0 }) {
  const observer = new pg.Client({ connectionString: url });
  await observer.connect();
  const lock = `hashtext('${name}')`;
  await observer.query(`select pg_advisory_lock(${lock})`);

  const countBackends = async (condition) => {
    const text = `select from pg_stat_activity where application_name = $1 and ${condition}`;
    return (await observer.query(text, [name])).rowCount;
  };
  return {
    statement: `
      select n, 1 / (n - ${failAt}) as quotient,
        case when n = ${stallAt} then pg_advisory_xact_lock_shared(${lock}) end as stall
      from generate_series(1, ${ROW_COUNT}) n`,
    untilStalled: () => eventually(() => countBackends("wait_event = 'advisory'")),
    resume: () => observer.query("select pg_advisory_unlock_all()"),
    // A backend with an open portal is in a transaction, and is not idle.
    countServerCursors: () => countBackends("(state <> 'idle' or xact_start is not null)"),
    async dispose() {
      await observer.query(
        "select pg_terminate_backend(pid) from pg_stat_activity where application_name = $1",
        [name],
      );
      await observer.end();
    },
  };
}

async function queryStream(url, options) {
  const server = await watchServer(url, options);
  const pool = new pg.Pool({ connectionString: url, application_name: options.name, max: 1 });
  const client = await pool.connect();
  // `dispose` terminates a connection that is still there, which pg reports as an error.
  for (const emitter of [pool, client]) emitter.on("error", () => {});
  return {
    ...server,
    open: () => client.query(new QueryStream(server.statement, [], { batchSize: BATCH_SIZE })),
    numberOf: (row) => row.n,
    async useConnection() {
      client.release();
      await pool.query("select 1");
    },
    disconnect: () => pool.end(),
  };
}

async function postgresCursor(url, options) {
  const server = await watchServer(url, options);
  const sql = postgres(url, { max: 1, connection: { application_name: options.name } });
  await sql`select 1`;
  return {
    ...server,
    // This cursor gives arrays of rows. With one row in each, it has as many items as the other sources.
    open: () => sql.unsafe(server.statement).cursor(1),
    numberOf: ([row]) => row.n,
    useConnection: () => sql`select 1`.execute(),
    disconnect: () => sql.end(),
  };
}

export const FIXTURES = {
  "a pg QueryStream": queryStream,
  "a postgres.js cursor": postgresCursor,
};
