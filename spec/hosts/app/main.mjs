// Runs the job on a server-side runtime, and prints its result as JSON.
import { readFileSync } from "node:fs";
import { job } from "./job.mjs";

const read = (name) => JSON.parse(readFileSync(new URL(name, import.meta.url), "utf8"));

console.log(JSON.stringify(job(read("movies.json"), read("flights-20k.json"))));
