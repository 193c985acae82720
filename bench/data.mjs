// The rows of the benchmarks, from the vega-datasets package.
import { parse } from "csv-parse/sync";
import { readFileSync } from "node:fs";

const read = (name) =>
  readFileSync(new URL(`../node_modules/vega-datasets/data/${name}`, import.meta.url), "utf8");

/** Through JSON, so that rows and their strings are laid out as parsed data is. */
const reparsed = (rows) => JSON.parse(JSON.stringify(rows));

export const movies = JSON.parse(read("movies.json"));
export const airports = reparsed(parse(read("airports.csv"), { columns: true }));

/** 20,000 flights, with a float and a distinct text added to each. */
export const flights = reparsed(
  JSON.parse(read("flights-20k.json")).map((flight, index) => ({
    ...flight,
    delayPerMile: flight.delay / flight.distance,
    id: `${flight.origin}-${flight.destination}-${index}`,
  })),
);

/** The large file has no text, so its flights borrow the origins of the small one. */
export const manyFlights = () =>
  reparsed(
    JSON.parse(read("flights-200k.json")).map((flight, index) => ({
      ...flight,
      delayPerMile: flight.delay / flight.distance,
      origin: flights[index % flights.length].origin,
    })),
  );

export const trips = reparsed(
  flights.map((row) => ({ id: row.id, route: { origin: row.origin, miles: row.distance } })),
);

/** Distinct texts with a long start in common, in no order. */
export const pages = () =>
  reparsed(
    Array.from({ length: 50_000 }, (_, index) => {
      const { origin, destination } = flights[index % flights.length];
      const n = (index * 7919) % 50_000;
      return {
        url: `https://www.example.org/flights/departures/${origin}/${destination}?page=${n}`,
        stamp: new Date(1.7e12 + n * 61_007).toISOString(),
      };
    }),
  );
