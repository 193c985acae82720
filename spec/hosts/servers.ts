// Starts the database servers that the host tests use. Each listens on loopback only, keeps its data in a
// temporary folder, and is stopped and removed when its suite ends, whether or not the tests passed.
import { MongoClient } from "mongodb";
import { spawn, spawnSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Client } from "pg";
import { run } from "../support/run.js";

const LOOPBACK = "127.0.0.1";
const DEBIAN_POSTGRES = "/usr/lib/postgresql";
const START_TIMEOUT_MS = 60_000;

async function freePort() {
  const listener = createServer().listen(0, LOOPBACK);
  await once(listener, "listening");
  const { port } = listener.address() as AddressInfo;
  await once(listener.close(), "close");
  return port;
}

/** A server's process and its temporary folder. */
class Server {
  readonly folder = mkdtempSync(join(tmpdir(), "transform-server-"));
  #process;
  #stopSignal;
  #closed;
  #log = "";

  /** Starts the program. `stopSignal` is the signal that makes it quit at once. */
  start(program, args, { stopSignal, user = {} }) {
    this.#stopSignal = stopSignal;
    this.#process = spawn(program, args, { ...user, cwd: this.folder });
    this.#closed = new Promise((resolve) => this.#process.on("close", resolve));
    this.#process.on("error", (error) => (this.#log += error.message));
    for (const output of [this.#process.stdout, this.#process.stderr]) {
      output.on("data", (text) => (this.#log = (this.#log + text).slice(-4000)));
    }
    // If the test process crashes, no `after` hook runs.
    process.on("exit", this.#kill);
  }

  /** Retries `attempt` until it succeeds. Throws with the end of the server's log if it never does. */
  async waitUntil(attempt) {
    const deadline = Date.now() + START_TIMEOUT_MS;
    for (;;) {
      try {
        return await attempt();
      } catch (cause) {
        const hasQuit = this.#process.exitCode !== null || this.#process.signalCode !== null;
        if (hasQuit || Date.now() > deadline) {
          throw new Error(`${this.#process.spawnfile} did not start:\n${this.#log}`, { cause });
        }
        await sleep(100);
      }
    }
  }

  async stop() {
    process.off("exit", this.#kill);
    this.#process?.kill(this.#stopSignal);
    await this.#closed;
    this.#removeFolder();
  }

  readonly #kill = () => {
    this.#process.kill(this.#stopSignal);
    this.#removeFolder();
  };

  #removeFolder() {
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** Returns the folder of PostgreSQL's programs: `POSTGRES_BIN`, or else Debian's newest version. */
function findPostgres() {
  const versions = existsSync(DEBIAN_POSTGRES) ? readdirSync(DEBIAN_POSTGRES) : [];
  const newestFirst = versions.sort((a, b) => Number(b) - Number(a));
  const folders = process.env.POSTGRES_BIN
    ? [process.env.POSTGRES_BIN]
    : newestFirst.map((version) => join(DEBIAN_POSTGRES, version, "bin"));
  const found = folders.find((folder) => existsSync(join(folder, "initdb")));
  if (found) return found;
  throw new Error(
    "The host tests need a PostgreSQL server. Install it with `apt-get install postgresql`, " +
      "or set POSTGRES_BIN to the folder that holds initdb and postgres.",
  );
}

/** Returns the path of `mongod`: in `MONGODB_BIN`, or else on the PATH. */
function findMongod() {
  const folders = process.env.MONGODB_BIN ? [process.env.MONGODB_BIN] : process.env.PATH.split(delimiter);
  const found = folders.map((folder) => join(folder, "mongod")).find((path) => existsSync(path));
  if (found) return found;
  throw new Error(
    "The host tests need a MongoDB server. Install it with " +
      "`micromamba create -y -p DIR -c conda-forge mongodb`, and set MONGODB_BIN to DIR/bin.",
  );
}

/** PostgreSQL refuses to run as root, so root runs it as the user `postgres`. */
function postgresUser(): { uid?: number; gid?: number } {
  if (process.getuid() !== 0) return {};
  return { uid: Number(run("id", ["-u", "postgres"])), gid: Number(run("id", ["-g", "postgres"])) };
}

async function startPostgres(server) {
  const bin = findPostgres();
  const user = postgresUser();
  if (user.uid) chownSync(server.folder, user.uid, user.gid);

  // Any user of the machine can reach a loopback port, and a superuser of PostgreSQL can run commands.
  const password = randomUUID();
  writeFileSync(join(server.folder, "password"), password);
  const initdb = spawnSync(
    join(bin, "initdb"),
    ["-D", "data", "--username", "test", "--auth", "password", "--pwfile", "password", "--no-sync"],
    { ...user, cwd: server.folder, encoding: "utf8" },
  );
  if (initdb.status !== 0) throw new Error(`initdb failed:\n${initdb.stderr}`, { cause: initdb.error });

  const port = await freePort();
  server.start(
    join(bin, "postgres"),
    ["-D", "data", "-h", LOOPBACK, "-p", `${port}`, "-c", "unix_socket_directories=", "-c", "fsync=off"],
    { stopSignal: "SIGQUIT", user },
  );
  const url = `postgres://test:${password}@${LOOPBACK}:${port}/postgres`;
  await server.waitUntil(async () => {
    const client = new Client({ connectionString: url });
    await client.connect();
    await client.end();
  });
  return url;
}

/** Starts a replica set of one member, because a standalone server has no change streams. */
async function startMongo(server) {
  const mongod = findMongod();
  const port = await freePort();
  server.start(
    mongod,
    [
      ...["--dbpath", ".", "--bind_ip", LOOPBACK, "--port", `${port}`, "--nounixsocket"],
      ...["--replSet", "test", "--wiredTigerCacheSizeGB", "0.25"],
      // This allows fail points, with which a test makes the server hold back a reply.
      ...["--setParameter", "enableTestCommands=1"],
    ],
    { stopSignal: "SIGKILL" },
  );

  const host = `${LOOPBACK}:${port}`;
  const command = async (document) => {
    const client = new MongoClient(`mongodb://${host}/?directConnection=true&serverSelectionTimeoutMS=1000`);
    try {
      return await client.db("admin").command(document);
    } finally {
      await client.close();
    }
  };
  await server.waitUntil(() => command({ ping: 1 }));
  await command({ replSetInitiate: { _id: "test", members: [{ _id: 0, host }] } });
  await server.waitUntil(async () => {
    const { isWritablePrimary } = await command({ hello: 1 });
    if (!isWritablePrimary) throw new Error("The member is not the primary yet.");
  });
  return `mongodb://${host}/test?replicaSet=test`;
}

function useServer(start) {
  const address = { url: "" };
  let server;
  before(async () => {
    server = new Server();
    address.url = await start(server);
  });
  after(() => server?.stop());
  return address;
}

/** Runs PostgreSQL for the enclosing `describe`. The result's `url` is set before the first test. */
export const usePostgres = () => useServer(startPostgres);

/** Runs MongoDB for the enclosing `describe`. The result's `url` is set before the first test. */
export const useMongo = () => useServer(startMongo);
