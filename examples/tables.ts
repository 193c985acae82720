import "transform/register";
import { flights, movies } from "./data.js";

// Many films have no director, genre, gross or rating, and a few titles are numbers.
console.log("Top directors by worldwide gross");
console.table(
  movies
    .compactBy("Director")
    .summarizeBy("Director", {
      films: "count",
      dollars: { sum: "Worldwide Gross" },
      best: (films) => films.maxBy("IMDB Rating")?.Title,
    })
    .orderBy("dollars", "desc")
    .slice(0, 5),
);

console.log("The best rated of the largest genres");
console.table(
  movies
    .compactBy("Major Genre")
    .annotateBy("Major Genre", { films: "count", place: { rank: "IMDB Rating", order: "desc" } })
    .filterBy("place", 1)
    .orderBy("films", "desc", "Title", "nat")
    .slice(0, 5),
  ["Major Genre", "films", "Title", "IMDB Rating"],
);

console.log("Airports with the most late flights, and their delays in minutes");
console.table(
  flights
    .summarizeBy("origin", {
      flights: "count",
      late: { count: (flight) => flight.delay > 15 },
      median: { median: "delay" },
      worst: { max: "delay" },
    })
    .orderBy("late", "desc")
    .slice(0, 5),
);
