// The jobs that are timed, and the mixed work that comes first.
import _ from "lodash";
import { Readable } from "node:stream";
import { ofNumbers, ofText } from "./contenders/one-pass.mjs";
import { inputsOf, others } from "./contenders/others.mjs";
import {
  join,
  orderBy,
  orderByNumber,
  orderByTwo,
  topTen,
  whereSelect,
} from "./contenders/sorts-and-queries.mjs";
import { streams } from "./contenders/streams.mjs";
import { summaries } from "./contenders/summaries.mjs";
import { valueJobs } from "./contenders/values.mjs";
import { airports, flights, manyFlights, movies, pages, trips } from "./data.mjs";
import {
  date,
  delay,
  destination,
  distance,
  genre,
  iata,
  id,
  noDistance,
  origin,
  perMile,
  rating,
  routeMiles,
  routeOrigin,
  stamp,
  state,
  url,
} from "./fields.mjs";

/**
 * An application calls a library with many keys, row shapes and callbacks. Until it has, the engine
 * compiles each library for the one case it has seen, which no application gets.
 */
export async function exercise() {
  const tables = [
    [flights, [delay, distance, perMile], [origin, id]],
    [movies, [rating], [genre]],
    [airports, [], [iata, state]],
    [trips, [routeMiles], [routeOrigin]],
    ..._.times(6, (n) => [
      flights.slice(0, 600).map((row) => ({ [`extra${n}`]: n, ...row })),
      [delay],
      [origin],
    ]),
  ];
  const runsOf = (...kinds) => kinds.flatMap(Object.values);
  const byKind = (methods) => runsOf(...Object.values(methods));
  for (const size of [5, 30, 600, 30, 600, 600]) {
    for (const [table, numbers, texts] of tables) {
      const rows = table.slice(0, size);
      const fields = [...numbers, ...texts];
      for (const field of fields) {
        for (const run of runsOf(...byKind(ofText))) run(rows, field);
        // Not every peer takes a path.
        if (table === trips) continue;
        for (const run of runsOf(orderByNumber, topTen)) run(rows, field);
        for (const run of runsOf(orderByTwo)) run(rows, field, fields[0]);
        for (const run of runsOf(whereSelect)) run(rows, field.test, fields[0]);
        for (const run of runsOf(whereSelect)) run(rows, field.get, field);
        for (const run of runsOf(join)) run(rows, rows.slice(0, 9), field, field, fields.at(-1).get);
      }
      for (const field of numbers) {
        for (const run of runsOf(...byKind(ofNumbers))) run(rows, field);
        if (table === trips) continue;
        const inputs = inputsOf(rows, texts[0], rows.map(field.get), rows.map(texts[0].get));
        for (const run of runsOf(...Object.values(others))) run(inputs);
        const complete = rows.filter((row) => field.get(row) !== null);
        for (const run of runsOf(summaries)) for (const keys of [texts, [field]]) run(complete, keys, field);
        for (const run of runsOf(streams)) await run(() => generate(rows), field.test, field.get);
      }
    }
  }
}

async function* generate(rows) {
  for (const row of rows) yield row;
}

function streamOf(rows) {
  let index = 0;
  return new Readable({
    objectMode: true,
    read() {
      while (this.push(rows[index++] ?? null));
    },
  });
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

const onePass = (kind, withPaths) => [
  ...Object.entries(ofText).flatMap(([method, contenders]) => [
    job(`${method}, flights`, contenders[kind], flights, origin),
    job(`${method}, movies`, contenders[kind], films, genre),
    ...(withPaths ? [job(`${method}, a path`, contenders[kind], trips, routeOrigin)] : []),
  ]),
  ...Object.entries(ofNumbers).flatMap(([method, contenders]) => [
    job(`${method}, flights`, contenders[kind], flights, noDistance),
    ...(withPaths ? [job(`${method}, a path`, contenders[kind], trips, routeMiles)] : []),
  ]),
  job("sumBy, fractions", ofNumbers.sumBy[kind], flights, perMile),
];

const isDelayed = (row) => row.delay > 0;

/**
 * `mean` is the target for the geometric mean of a group's ratios, and `floor` for the lowest.
 * `overHand` is the most that a job may take, as a multiple of the time by hand.
 */
export const GROUPS = [
  { name: "One pass, by key or path", target: { mean: 1.5, floor: 1 }, jobs: () => onePass("key", true) },
  { name: "One pass, by function", target: { mean: 1, floor: 0.8 }, jobs: () => onePass("function", false) },
  {
    name: "Large sorts",
    target: { mean: 5, floor: 3 },
    jobs: () => [...largeSorts("20,000", flights), ...largeSorts("200,000", manyFlights())],
  },
  {
    name: "Sorting distinct text",
    target: { mean: 1.5, floor: 1 },
    jobs: () => [
      job("20,000 ids", orderBy, flights, id),
      job("50,000 URLs", orderBy, pages(), url),
      job("50,000 ISO dates", orderBy, pages(), stamp),
    ],
  },
  {
    name: "Small and sorted inputs",
    target: { mean: 1, floor: 0.8 },
    jobs: () => [
      ...[10, 100].flatMap((size) => [
        smallJob(size, "integers", orderByNumber, delay),
        smallJob(size, "text", orderBy, origin),
      ]),
      job("20,000 sorted integers", orderByNumber, _.sortBy(flights, "distance"), distance),
      job("20,000 sorted texts", orderBy, _.sortBy(flights, "id"), id),
    ],
  },
  {
    name: "Queries",
    target: { mean: 2.5, floor: 1 },
    jobs: () => [
      job("where and select", whereSelect, flights, isDelayed, distance),
      job("join flights to airports", join, flights, airports, origin, iata, (row, airport) => [
        row.delay,
        airport.state,
      ]),
      job("orderBy, then take(10)", topTen, flights, delay),
    ],
  },
  {
    name: "Summaries",
    target: { mean: 1.25, floor: 0.8 },
    jobs: () =>
      Object.entries({
        "one key": [origin],
        "two keys": [origin, destination],
        "many small groups": [date],
      }).map(([name, keys]) => ({
        ...job(name, summaries, flights, keys, delay),
        answer: (rows) => _.sortBy(rows, _.map(keys, "key")),
      })),
  },
  {
    name: "Streams",
    target: { mean: 2, floor: 2, overHand: 1.3 },
    jobs(rows = manyFlights()) {
      return Object.entries({ "async generator": generate, "Node stream": streamOf }).map(([name, open]) => ({
        ...job(`200,000 rows, ${name}`, streams, () => open(rows), isDelayed, distance.get),
        isAsync: true,
      }));
    },
  },
  {
    name: "Every other method",
    target: { mean: 1, floor: 0.8 },
    jobs(inputs = inputsOf(flights, id, flights.map(delay.get), flights.map(origin.get))) {
      return Object.entries(others).map(([name, contenders]) => job(name, contenders, inputs));
    },
  },
  {
    name: "Values from drivers",
    jobs: () => Object.entries(valueJobs(flights)).map(([name, runs]) => ({ name, runs })),
  },
];
