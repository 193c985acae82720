import { checkFields, query } from "transform";
import { airports, flights } from "./data.js";
import { print } from "./print.js";

const isLate = checkFields("delay", { cmp: ">", is: 15 });

const worstStates = query(flights)
  .join(airports, "origin", "iata", ({ delay }, { state }) => ({ state, delay }))
  .groupBy("state")
  .select(({ key, values }) => ({
    state: key,
    flights: values.count(),
    late: values.count(isLate),
    delay: values.average("delay"),
  }))
  .where(checkFields("flights", { cmp: ">=", is: 200 }))
  .orderByDescending("delay")
  .take(5);

print(
  "Worst average delay in minutes, states with 200 flights or more",
  worstStates.select((row) => [
    `${row.state}: ${row.late} of ${row.flights} over 15 minutes late`,
    row.delay?.toFixed(1),
  ]),
);
