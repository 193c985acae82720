// From raw flights to the rows of a chart, in one chain.
import "transform/register";
import { period, periods } from "transform";
import { flights } from "./data.js";

const zone = { timeZone: "America/New_York" };

// The data has the airport's own clock time, as in "2001/01/31 18:05". In those months, that was five hours behind UTC.
const departures = flights.filterBy("origin", "MHT").map(({ date, delay }) => ({
  at: new Date(`${date.replaceAll("/", "-").replace(" ", "T")}-05:00`),
  delay,
}));

// The data is a sample, and in one week it has no flight from this small airport.
const weeks = departures
  .summarizeBy(
    { week: period("at", "week", zone) },
    { flights: "count", minutes: { sum: "delay", where: (flight) => flight.delay > 0 } },
  )
  .fillGaps({ week: periods("2001-01", "2001-03", "week", zone) }, { flights: 0, minutes: 0 })
  .annotate({ trend: { average: "minutes", window: 4 }, worst: { max: "minutes" } });

const LONGEST_BAR = 30;
const column = (value: string | number): string => String(value).padStart(9);

console.log("Minutes of delay from Manchester, New Hampshire, by week, with a moving average of four weeks");
console.log(`week      ${["flights", "minutes", "average"].map(column).join("")}`);
for (const { week, flights, minutes, trend = 0, worst = 1 } of weeks) {
  const bar = "█".repeat(Math.ceil((LONGEST_BAR * minutes) / worst));
  console.log(`${week}${[flights, minutes, trend.toFixed(1)].map(column).join("")}  ${bar}`.trimEnd());
}
