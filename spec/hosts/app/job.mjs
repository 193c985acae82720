// The job that every host runs: methods, wrappers, a query and a checked list, on real data.
import "transform/register";
import { arrayOf, checkFields, query, withTransform } from "transform";

export function job(movies, flights) {
  const gross = withTransform(movies.filterBy("Director"))
    .groupByArray("Director")
    .mapEachValue((_, films) => films.sumBy("Worldwide Gross"));
  return {
    topDirector: Object.entries(gross).maxBy(1)[0],
    dramas: movies.groupByCount("Major Genre").Drama,
    longestDelay: flights.orderBy("delay", "desc").mapBy("delay")[0],
    fromSan: query(flights).count(checkFields("origin", { like: "SA_" })),
    checked: arrayOf(Number.isInteger, [1]).insert(0, 2).sum(),
  };
}
