// Reports on a CSV file of 42,000 postal codes. It holds one row at a time, and a small state for each group.
import { parse } from "csv-parse";
import { createReadStream } from "node:fs";
import { pipeline } from "node:stream";
import { asyncQuery } from "transform";
import { pathOf } from "./data.js";

type Place = Record<"zip_code" | "latitude" | "city" | "state", string>;

async function report(): Promise<void> {
  // An error in the file or the parser rejects the query, so the callback of `pipeline` has nothing to do.
  const places = asyncQuery<Place>(() =>
    pipeline(createReadStream(pathOf("zipcodes.csv")), parse({ columns: true }), () => {}),
  );
  const states = places.summarizeBy("state", { codes: "count", northmost: { max: "latitude" } });

  console.log("States with the most postal codes");
  console.table(await states.orderBy("codes", "desc").take(5).toArray());
}

void report();
