// The fields that the jobs read.
// Each function is written out, because closures from one source line would share the engine's type feedback.
export const delay = { key: "delay", get: (row) => row.delay, value: 0, test: (row) => row.delay === 0 };
export const distance = {
  key: "distance",
  get: (row) => row.distance,
  value: 337,
  test: (row) => row.distance === 337,
};
export const perMile = {
  key: "delayPerMile",
  get: (row) => row.delayPerMile,
  value: 0,
  test: (row) => row.delayPerMile === 0,
};
export const origin = {
  key: "origin",
  get: (row) => row.origin,
  value: "ORD",
  test: (row) => row.origin === "ORD",
};
export const id = { key: "id", get: (row) => row.id, value: "", test: (row) => row.id === "" };
export const genre = {
  key: "Major Genre",
  get: (row) => row["Major Genre"],
  value: "Drama",
  test: (row) => row["Major Genre"] === "Drama",
};
export const rating = {
  key: "IMDB Rating",
  get: (row) => row["IMDB Rating"],
  value: 7,
  test: (row) => row["IMDB Rating"] === 7,
};
export const iata = { key: "iata", get: (row) => row.iata, value: "SFO", test: (row) => row.iata === "SFO" };
export const state = {
  key: "state",
  get: (row) => row.state,
  value: "CA",
  test: (row) => row.state === "CA",
};

export const destination = { key: "destination", get: (row) => row.destination };
export const date = { key: "date", get: (row) => row.date };
export const url = { key: "url", get: (row) => row.url };
export const stamp = { key: "stamp", get: (row) => row.stamp };
export const routeOrigin = {
  key: "route.origin",
  get: (row) => row.route.origin,
  value: "ORD",
  test: (row) => row.route.origin === "ORD",
};

// No row has these values, so a search reads them all.
export const noDistance = { ...distance, value: -1, test: (row) => row.distance === -1 };
export const routeMiles = {
  key: "route.miles",
  get: (row) => row.route.miles,
  value: -1,
  test: (row) => row.route.miles === -1,
};
