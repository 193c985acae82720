// The jobs that are timed, and the mixed work that comes first.
import _ from "lodash";
import { everyday, join, orderBy, orderByNumber, orderByTwo, topTen, whereSelect } from "./contenders.mjs";
import { airports, flights, manyFlights, movies } from "./data.mjs";

// Each function is written out, because closures from one source line would share the engine's type feedback.
const delay = { key: "delay", get: (row) => row.delay, value: 0, test: (row) => row.delay === 0 };
const distance = {
  key: "distance",
  get: (row) => row.distance,
  value: 337,
  test: (row) => row.distance === 337,
};
const perMile = {
  key: "delayPerMile",
  get: (row) => row.delayPerMile,
  value: 0,
  test: (row) => row.delayPerMile === 0,
};
const origin = { key: "origin", get: (row) => row.origin, value: "ORD", test: (row) => row.origin === "ORD" };
const id = { key: "id", get: (row) => row.id, value: "", test: (row) => row.id === "" };
const genre = {
  key: "Major Genre",
  get: (row) => row["Major Genre"],
  value: "Drama",
  test: (row) => row["Major Genre"] === "Drama",
};
const rating = {
  key: "IMDB Rating",
  get: (row) => row["IMDB Rating"],
  value: 7,
  test: (row) => row["IMDB Rating"] === 7,
};
const iata = { key: "iata", get: (row) => row.iata, value: "SFO", test: (row) => row.iata === "SFO" };
const state = { key: "state", get: (row) => row.state, value: "CA", test: (row) => row.state === "CA" };

/**
 * An application calls a library with many keys, row shapes and callbacks. Until it has, the engine
 * compiles each library for the one case it has seen, which no application gets.
 */
export function exercise() {
  const tables = [
    [flights, delay, distance, perMile, origin, id],
    [movies, genre, rating],
    [airports, iata, state],
    ..._.times(6, (n) => [flights.slice(0, 600).map((row) => ({ [`extra${n}`]: n, ...row })), delay, origin]),
  ];
  const kinds = [orderByNumber, topTen, ...Object.values(everyday).flatMap(Object.values)];
  for (const size of [5, 30, 600, 30, 600, 600]) {
    for (const [table, ...fields] of tables) {
      const rows = table.slice(0, size);
      for (const field of fields) {
        for (const run of kinds.flatMap(Object.values)) run(rows, field);
        for (const run of Object.values(orderByTwo)) run(rows, field, fields[0]);
        for (const run of Object.values(whereSelect)) run(rows, field.test, fields[0]);
        for (const run of Object.values(whereSelect)) run(rows, field.get, field);
        for (const run of Object.values(join)) run(rows, rows.slice(0, 9), field, field, fields.at(-1).get);
      }
    }
  }
}

const job = (name, contenders, ...args) => ({
  name,
  runs: _.mapValues(contenders, (run) => () => run(...args)),
});

/** Many different small inputs, so that the processor cannot learn the branches of one. */
function smallJob(size, name, contenders, field) {
  const inputs = _.chunk(flights, size);
  return {
    name: `${size} rows, ${name}`,
    calls: inputs.length,
    runs: _.mapValues(contenders, (run) => () => inputs.map((rows) => run(rows, field))),
  };
}

const largeSorts = (size, rows) => [
  job(`${size} rows, integers`, orderByNumber, rows, delay),
  job(`${size} rows, floats`, orderByNumber, rows, perMile),
  job(`${size} rows, repeated text`, orderBy, rows, origin),
  job(`${size} rows, two keys`, orderByTwo, rows, origin, delay),
];

// Peers disagree on what to do with a null key, so those rows are left out.
const films = movies.filter(genre.get);

/** `mean` is the target for the geometric mean of a group's ratios, and `floor` for the lowest. */
export const GROUPS = [
  {
    name: "orderBy, large and unsorted",
    target: { mean: 4 },
    jobs: () => [...largeSorts("20,000", flights), ...largeSorts("200,000", manyFlights())],
  },
  {
    name: "orderBy, small, sorted or distinct",
    target: { mean: 1, floor: 0.8 },
    jobs: () => [
      ...[10, 100].flatMap((size) => [
        smallJob(size, "integers", orderByNumber, delay),
        smallJob(size, "text", orderBy, origin),
      ]),
      job("20,000 sorted integers", orderByNumber, _.sortBy(flights, "distance"), distance),
      job("20,000 sorted texts", orderBy, _.sortBy(flights, "id"), id),
      job("20,000 distinct texts", orderBy, flights, id),
    ],
  },
  {
    name: "Everyday methods",
    target: { mean: 1, floor: 0.8 },
    jobs: () =>
      Object.entries(everyday).flatMap(([method, byKind]) =>
        Object.entries(byKind).flatMap(([kind, contenders]) => [
          job(`${method}, ${kind}, flights`, contenders, flights, origin),
          job(`${method}, ${kind}, movies`, contenders, films, genre),
        ]),
      ),
  },
  {
    name: "Queries",
    target: { mean: 2, floor: 0.8 },
    jobs: () => [
      job("where and select", whereSelect, flights, (row) => row.delay > 0, distance),
      job("join flights to airports", join, flights, airports, origin, iata, (row, airport) => [
        row.delay,
        airport.state,
      ]),
      job("orderBy, then take(10)", topTen, flights, delay),
    ],
  },
];
