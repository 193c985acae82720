// A project outside the checkout that has installed the packed library.
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { flights, movies } from "../../examples/data.js";
import { ROOT, run } from "../support/run.js";

const scratch = mkdtempSync(join(tmpdir(), "transform-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

export const newFolder = () => mkdtempSync(join(scratch, "project-"));

/** A program among the hosts' own dependencies. */
export const hostFile = (path) => resolve(__dirname, "node_modules", path);

export function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
  }
}

export function projectWith(source) {
  const folder = newFolder();
  write(folder, { "package.json": { private: true }, "movies.json": movies, "flights-20k.json": flights });
  cpSync(resolve(__dirname, "app"), folder, { recursive: true });
  run("npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", source], folder);
  return folder;
}

let packed;

export function tarball() {
  packed ??= run("npm", ["pack", "--silent", "--pack-destination", scratch], ROOT).trim().split("\n").at(-1);
  return join(scratch, packed);
}

/** What app/job.mjs must give, by plain loops. */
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
