// The examples' figures, against plain loops.
import { expect } from "chai";
import { readFileSync } from "node:fs";
import { airports, flights, movies, pathOf } from "../examples/data.js";
import { runTool } from "./support/run.js";

/** The cells of each table that an example prints, without the heads and the row numbers. */
function tablesOf(example) {
  const tables = runTool("ts-node", [`examples/${example}.ts`]).match(/├[^└]*/g);
  const cellsOf = (line) =>
    line
      .split("│")
      .slice(2, -1)
      .map((cell) => cell.trim().replace(/^(["'])(.*)\1$/, "$2"));
  return tables.map((table) => table.trim().split("\n").slice(1).map(cellsOf));
}

function groupsOf(rows, keyOf) {
  const groups = new Map();
  for (const row of rows)
    if (keyOf(row) !== null)
      groups
        .set(keyOf(row), groups.get(keyOf(row)) ?? [])
        .get(keyOf(row))
        .push(row);
  return [...groups];
}

const topFive = (rows, column) =>
  rows
    .sort((a, b) => b[column] - a[column])
    .slice(0, 5)
    .map((row) => row.map(String));
const late = (rows) => rows.filter((flight) => flight.delay > 15).length;
const rating = (film) => film["IMDB Rating"];
const bestOf = (films) => films.filter((film) => rating(film) === Math.max(...films.map(rating)));

describe("the examples", () => {
  it("report on movies and flights", () => {
    const directors = groupsOf(movies, (film) => film.Director).map(([name, films]) => [
      name,
      films.length,
      films.reduce((sum, film) => sum + film["Worldwide Gross"], 0),
      bestOf(films)[0]?.Title,
    ]);
    const genres = groupsOf(movies, (film) => film["Major Genre"]).flatMap(([genre, films]) =>
      bestOf(films)
        .sort((a, b) => (a.Title < b.Title ? -1 : 1))
        .map((film) => [genre, films.length, film.Title, rating(film)]),
    );
    const origins = groupsOf(flights, (flight) => flight.origin).map(([origin, rows]) => {
      const delays = rows.map((flight) => flight.delay).sort((a, b) => a - b);
      return [
        origin,
        rows.length,
        late(rows),
        (delays[(rows.length - 1) >> 1] + delays[rows.length >> 1]) / 2,
        delays.at(-1),
      ];
    });
    expect(tablesOf("report")).to.deep.equal([
      topFive(directors, 2),
      topFive(genres, 1),
      topFive(origins, 2),
    ]);
  });

  it("join flights to airports", () => {
    const states = new Map(airports.map(({ iata, state }) => [iata, state]));
    const rows = groupsOf(flights, (flight) => states.get(flight.origin)).map(([state, all]) => [
      state,
      all.length,
      late(all),
    ]);
    expect(tablesOf("delays-by-state")).to.deep.equal([topFive(rows, 2)]);
  });

  it("stream a CSV file", () => {
    const lines = readFileSync(pathOf("zipcodes.csv"), "utf8").trim().split("\n").slice(1);
    const rows = groupsOf(
      lines.map((line) => line.split(",")),
      (cells) => cells[4],
    ).map(([state, all]) => [state, all.length, all.reduce((a, b) => (+b[1] > +a[1] ? b : a))[1]]);
    expect(tablesOf("stream")).to.deep.equal([topFive(rows, 1)]);
  });
});
