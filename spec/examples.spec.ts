// The examples' figures, against plain loops.
import { expect } from "chai";
import { airports, flights, movies } from "../examples/data.js";
import { runTool } from "./support/run.js";

/** The `[label, figure]` rows under each heading that an example prints. */
function sectionsOf(example) {
  const sections = runTool("ts-node", [`examples/${example}.ts`])
    .trim()
    .split("\n\n");
  return sections.map((section) =>
    section
      .split("\n")
      .slice(1)
      .map((line) => line.trim().split(/ {2,}/)),
  );
}

function tally(rows, keyOf, valueOf) {
  const totals = new Map();
  for (const row of rows) {
    const key = keyOf(row);
    if (key === null) continue;
    const total = totals.get(key) ?? { key, count: 0, sum: 0, late: 0 };
    total.count++;
    total.sum += valueOf(row) ?? 0;
    if (valueOf(row) > 15) total.late++;
    totals.set(key, total);
  }
  return [...totals.values()];
}

const topFive = (rows, score) => rows.sort((a, b) => score(b) - score(a)).slice(0, 5);
const mean = ({ sum, count }) => sum / count;

describe("the examples", () => {
  it("report on movies and flights", () => {
    const directors = tally(
      movies,
      (film) => film.Director,
      (film) => film["Worldwide Gross"],
    );
    const genres = tally(
      movies,
      (film) => film["Major Genre"],
      () => 0,
    );
    const byTitle = movies.toSorted((a, b) => (String(a.Title) < String(b.Title) ? -1 : 1));
    const origins = tally(
      flights,
      (flight) => flight.origin,
      (flight) => flight.delay,
    ).filter(({ count }) => count >= 100);

    expect(sectionsOf("report")).to.deep.equal([
      topFive(directors, ({ sum }) => sum).map(({ key, sum }) => [key, (sum / 1e6).toFixed()]),
      topFive(genres, ({ count }) => count).map(({ key, count }) => [key, String(count)]),
      topFive(byTitle, (film) => film["IMDB Rating"] ?? 0).map((film) => [
        film.Title,
        film["IMDB Rating"].toFixed(1),
      ]),
      topFive(origins, mean).map((origin) => [origin.key, mean(origin).toFixed(1)]),
    ]);
  });

  it("report delays by state", () => {
    const stateOf = (flight) => airports.find((airport) => airport.iata === flight.origin)?.state ?? null;
    const states = tally(flights, stateOf, (flight) => flight.delay).filter(({ count }) => count >= 200);
    expect(sectionsOf("delays-by-state")).to.deep.equal([
      topFive(states, mean).map((state) => [
        `${state.key}: ${state.late} of ${state.count} over 15 minutes late`,
        mean(state).toFixed(1),
      ]),
    ]);
  });
});
