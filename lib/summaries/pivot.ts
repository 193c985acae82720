import type { Aggregate } from "../core/aggregates/aggregate.js";
import type { Pair } from "../core/basics/kinds.js";
import { isMissing } from "../core/values/meaning.js";
import { openRecord, recordFrom, toRecordKeyMaker } from "../core/values/records.js";

/** An aggregate for each pivot value. It takes `[pivot value, value]`, and gives a record. */
export function pivotOf(method: string, start: () => Aggregate): Aggregate {
  const cells = openRecord<Aggregate>();
  const keyOf = toRecordKeyMaker(method);
  return {
    add(pair, at) {
      const [key, value] = pair as Pair;
      (cells[keyOf(isMissing(key) ? null : key, at)] ??= start()).add(value, at);
    },
    result: () =>
      recordFrom(
        method,
        Reflect.ownKeys(cells).map((key) => [key, cells[key].result()]),
      ),
  };
}
