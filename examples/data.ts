// Real data from the vega-datasets package (https://github.com/vega/vega-datasets, BSD-3-Clause).
// Its flights come from the U.S. Bureau of Transportation Statistics, and its airports from the FAA.
import { parse } from "csv-parse/sync";
import { readFileSync } from "node:fs";
import { join } from "node:path";

export interface Movie {
  Title: string | number | null;
  Director: string | null;
  "Major Genre": string | null;
  "Worldwide Gross": number | null;
  "IMDB Rating": number | null;
}

export interface Flight {
  date: string;
  delay: number;
  distance: number;
  origin: string;
  destination: string;
}

export interface Airport {
  iata: string;
  name: string;
  state: string;
}

export function pathOf(name: string): string {
  return join(__dirname, "../node_modules/vega-datasets/data", name);
}

function read(name: string): string {
  return readFileSync(pathOf(name), "utf8");
}

export const movies = JSON.parse(read("movies.json")) as Movie[];
export const flights = JSON.parse(read("flights-20k.json")) as Flight[];
export const airports = parse<Airport>(read("airports.csv"), { columns: true });
