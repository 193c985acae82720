import "transform/register";
import { flights, movies } from "./data.js";
import { print } from "./print.js";

// Many films have no director, genre, gross or rating, and a few titles are numbers.
const grossByDirector = Object.entries(movies.filterBy("Director").groupByArray("Director"))
  .mapEachValue((_, films) => films.sumBy("Worldwide Gross"))
  .orderBy(1, "desc")
  .slice(0, 5);

print(
  "Top directors by worldwide gross, in millions of dollars",
  grossByDirector.mapEachValue((_, gross) => Math.round(gross / 1e6)),
);

print(
  "Films per genre",
  Object.entries(movies.filterBy("Major Genre").groupByCount("Major Genre")).orderBy(1, "desc").slice(0, 5),
);

const bestRated = movies.orderBy("IMDB Rating", "desc", "Title", "nat").slice(0, 5);

print(
  "Best rated on IMDB",
  bestRated.map((film) => [film.Title, film["IMDB Rating"]?.toFixed(1)]),
);

const delayByAirport = Object.entries(flights.groupByArray("origin"))
  .filterEach((_, departures) => departures.length >= 100)
  .mapEachValue((_, departures) => departures.averageBy("delay"))
  .orderBy(1, "desc")
  .slice(0, 5);

print(
  "Worst average delay in minutes, airports with 100 flights or more",
  delayByAirport.mapEachValue((_, delay) => delay?.toFixed(1)),
);
