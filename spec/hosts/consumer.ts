// Makes projects outside the checkout that have installed the packed library, as a user's project would.
import { execFile } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { flights, movies } from "../../examples/data.js";
import { ROOT, run } from "../support/run.js";

const scratch = mkdtempSync(join(tmpdir(), "transform-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

/** Returns a new empty folder, which is removed when the test process exits. */
export const newFolder = () => mkdtempSync(join(scratch, "project-"));

/** Returns the full path of a file in the `node_modules` of the host tests. */
export const hostFile = (path) => resolve(__dirname, "node_modules", path);

/** Writes files, given by name. Content that is not a string is written as JSON. */
export function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
  }
}

/** Makes a project with the programs in app/, and installs the library from a tarball or a git URL. */
export function projectWith(source) {
  const folder = newFolder();
  write(folder, { "package.json": { private: true }, "movies.json": movies, "flights-20k.json": flights });
  cpSync(resolve(__dirname, "app"), folder, { recursive: true });
  run("npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", source], folder);
  return folder;
}

let packed;

/** Builds and packs the library on the first call, and returns the path of the tarball. */
export function tarball() {
  packed ??= run("npm", ["pack", "--silent", "--pack-destination", scratch], ROOT).trim().split("\n").at(-1);
  return join(scratch, packed);
}

const DRIVERS = ["pg", "pg-query-stream", "postgres", "mongodb", "mongoose", "@types/pg", "@types/node"];
let driverProject;

/** Returns the one project that has the packed library, the database drivers and the programs in drivers/. */
export function projectWithDrivers() {
  if (driverProject) return driverProject;
  const folder = projectWith(tarball());
  cpSync(resolve(__dirname, "drivers"), folder, { recursive: true });
  mkdirSync(join(folder, "node_modules/@types"), { recursive: true });
  for (const name of DRIVERS) symlinkSync(hostFile(name), join(folder, "node_modules", name));
  driverProject = folder;
  return folder;
}

/**
 * Runs a Node program in a project, without blocking the test process.
 *
 * @returns Its output, and in `exit` its exit code, or "killed" if it had not exited within `timeout` milliseconds.
 */
export function runProgram(project, args, { env = {}, timeout = 60_000, node = process.execPath } = {}) {
  const options = { cwd: project, env: { ...process.env, ...env }, timeout };
  return new Promise<{ stdout: string; stderr: string; exit: unknown }>((done) => {
    execFile(node, args, options, (error, stdout, stderr) => {
      const exit = error?.killed ? "killed" : (error?.code ?? error?.signal ?? 0);
      done({ stdout, stderr, exit });
    });
  });
}

/** Computes with plain loops what app/job.mjs must print. */
export function expectedJob() {
  const gross = new Map();
  for (const { Director, "Worldwide Gross": dollars } of movies) {
    if (Director) gross.set(Director, (gross.get(Director) ?? 0) + dollars);
  }
  return {
    topDirector: [...gross].sort((a, b) => b[1] - a[1])[0][0],
    dramas: movies.filter((film) => film["Major Genre"] === "Drama").length,
    longestDelay: Math.max(...flights.map((flight) => flight.delay)),
    fromSan: flights.filter((flight) => /^SA.$/.test(flight.origin)).length,
    checked: 3,
  };
}
