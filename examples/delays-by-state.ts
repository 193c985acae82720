import { query } from "transform";
import { airports, flights } from "./data.js";

console.log("States with the most flights over 15 minutes late");
console.table(
  query(flights)
    .join(airports, "origin", "iata", ({ delay }, { state }) => ({ state, delay }))
    .summarizeBy("state", { flights: "count", late: { count: (row) => row.delay > 15 } })
    .orderBy("late", "desc")
    .take(5)
    .toArray(),
);
