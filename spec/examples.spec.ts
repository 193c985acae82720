// The examples' figures, against plain loops.
import { expect } from "chai";
import { readFileSync } from "node:fs";
import { airports, flights, movies, pathOf } from "../examples/data.js";
import { runTool } from "./support/run.js";

const outputOf = (example) => runTool("ts-node", [`examples/${example}.ts`]);

/** The cells of each table that an example printed, without the heads and the row numbers. */
function tablesIn(output) {
  const tables = output.match(/├[^└]*/g);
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
  let report;
  before(() => (report = outputOf("report")));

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
    expect(tablesIn(report)).to.deep.equal([topFive(directors, 2), topFive(genres, 1), topFive(origins, 2)]);
  });

  it("chart the delays of each week", () => {
    const WEEK = 7 * 24 * 60 * 60 * 1000;
    const firstMonday = Date.UTC(2001, 0, 1);
    const weeks = Array.from({ length: 13 }, () => ({ flights: 0, minutes: 0 }));
    for (const { origin, date, delay } of flights) {
      if (origin !== "MHT") continue;
      const week = weeks[Math.floor((Date.parse(`${date} UTC`) - firstMonday) / WEEK)];
      week.flights++;
      week.minutes += Math.max(delay, 0);
    }
    const worst = Math.max(...weeks.map(({ minutes }) => minutes));
    const expected = weeks.map(({ flights, minutes }, index) => {
      const lastFour = weeks.slice(Math.max(index - 3, 0), index + 1);
      const average = lastFour.reduce((sum, week) => sum + week.minutes, 0) / lastFour.length;
      const monday = new Date(firstMonday + index * WEEK).toISOString().slice(0, 10);
      return `${monday} ${flights} ${minutes} ${average.toFixed(1)} ${"█".repeat(Math.ceil((30 * minutes) / worst))}`.trim();
    });

    expect(weeks.filter(({ flights }) => flights === 0)).to.have.length(1);
    expect(report.match(/^2001-.*/gm).map((line) => line.replace(/ +/g, " "))).to.deep.equal(expected);
  });

  it("join flights to airports", () => {
    const states = new Map(airports.map(({ iata, state }) => [iata, state]));
    const rows = groupsOf(flights, (flight) => states.get(flight.origin)).map(([state, all]) => [
      state,
      all.length,
      late(all),
    ]);
    expect(tablesIn(outputOf("delays-by-state"))).to.deep.equal([topFive(rows, 2)]);
  });

  it("stream a CSV file", () => {
    const lines = readFileSync(pathOf("zipcodes.csv"), "utf8").trim().split("\n").slice(1);
    const rows = groupsOf(
      lines.map((line) => line.split(",")),
      (cells) => cells[4],
    ).map(([state, all]) => [state, all.length, all.reduce((a, b) => (+b[1] > +a[1] ? b : a))[1]]);
    expect(tablesIn(outputOf("stream"))).to.deep.equal([topFive(rows, 1)]);
  });
});
