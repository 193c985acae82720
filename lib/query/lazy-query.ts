// The class behind `Query`. Each method checks its arguments at once, and leaves the work to an operator.
// The types and the doc comments are in ./interface.
import { HIGHEST, LOWEST } from "../core/aggregates/extreme.js";
import { MapFiling, RecordFiling } from "../core/aggregates/filing.js";
import { itself, toGetter } from "../core/arguments/accessor.js";
import { toCaster, toValidator } from "../core/arguments/cast.js";
import { checkFunction, checkInteger } from "../core/arguments/checks.js";
import { type Given, toSearch, toTest } from "../core/arguments/predicate.js";
import { mismatch } from "../core/basics/errors.js";
import { type Criterion, toCriterion, topItems } from "../core/sort/sort.js";
import { concat, zip } from "./combine.js";
import { arrayCursor, buffered, collect, iterate, type Open, toOpen, until } from "./cursor.js";
import {
  elementAt,
  first,
  last,
  orDefault,
  orThrow,
  searchOrDefault,
  searchOrThrow,
  single,
} from "./find.js";
import type { OrderedQuery } from "./interface/index.js";
import { groupJoin, join, toJoin } from "./join.js";
import { aggregate, count, extremeOf, extremeValue, forEach, totalOf } from "./reduce.js";
import { byMembership, distinct, distinctBy, sequenceEqual, toEquals } from "./sets.js";
import { defaultIfEmpty, ofType, select, selectMany, skipWhile, take, takeWhile, where } from "./stream.js";

/** What an ordered query remembers, so that `thenBy` can add a key and `take` can sort less. */
interface Sort {
  readonly source: Open;
  readonly criteria: readonly Criterion[];
}

function sorted({ source, criteria }: Sort, limit = Infinity): Open {
  return buffered(() => {
    const items = collect(source);
    return topItems(items, criteria, limit);
  });
}

export function checkCount(method: string, value: unknown): number {
  return value === Infinity ? value : checkInteger(method, value, 0);
}

export class LazyQuery implements Record<keyof OrderedQuery<unknown>, unknown> {
  static {
    // The tag also keeps Vue from putting a Proxy, which has no private fields, in front of a query.
    Object.defineProperty(this.prototype, Symbol.toStringTag, { value: "Query", configurable: true });
  }

  readonly #open: Open;
  readonly #sort: Sort | undefined;

  constructor(open: Open, sort?: Sort) {
    this.#open = open;
    this.#sort = sort;
  }

  #sortedBy(method: string, sort: Sort | undefined, direction: number, args: unknown[]): LazyQuery {
    if (!sort) throw new TypeError(`${method}: expected to follow orderBy or orderByDescending.`);
    const [accessor = itself, comparison] = args;
    if (args.length > 2)
      throw mismatch(method, "one key", args[2], { hint: "For a further key, use thenBy." });
    const { get, ordering } = toCriterion(method, accessor, comparison);
    const criterion = { method, get, ordering: { ...ordering, direction: ordering.direction * direction } };
    const extended = { source: sort.source, criteria: [...sort.criteria, criterion] };
    return new LazyQuery(sorted(extended), extended);
  }

  /** A pass of which no more than `limit` items will be read. */
  #head(limit: number): Open {
    return this.#sort ? sorted(this.#sort, limit) : this.#open;
  }

  #dictionary(method: string, accessor: unknown, extra: unknown): unknown {
    const get = toGetter(method, accessor, extra);
    const filing = new RecordFiling(method, "last");
    until(this.#open, (item, index) => filing.add(get(item, index), item, index));
    return filing.result();
  }

  [Symbol.iterator](): IterableIterator<unknown> {
    return iterate(this.#open);
  }

  select(accessor: unknown, extra?: unknown): LazyQuery {
    return new LazyQuery(select(this.#open, toGetter("select", accessor, extra)));
  }
  selectMany(accessor: unknown, extra?: unknown): LazyQuery {
    return new LazyQuery(selectMany(this.#open, toGetter("selectMany", accessor, extra)));
  }
  where(...predicate: Given): LazyQuery {
    const test = toTest("where", predicate);
    return new LazyQuery(where(this.#open, () => test));
  }
  take(size: unknown): LazyQuery {
    const limit = checkCount("take", size);
    return new LazyQuery(take(this.#head(limit), limit));
  }
  takeWhile(...predicate: Given): LazyQuery {
    return new LazyQuery(takeWhile(this.#open, toTest("takeWhile", predicate)));
  }
  skip(size: unknown): LazyQuery {
    const start = checkCount("skip", size);
    return new LazyQuery(skipWhile(this.#open, (_, index) => (index as number) < start));
  }
  skipWhile(...predicate: Given): LazyQuery {
    return new LazyQuery(skipWhile(this.#open, toTest("skipWhile", predicate)));
  }
  cast(type: unknown): LazyQuery {
    const cast = toCaster("cast", type);
    return new LazyQuery(select(this.#open, (item, index) => cast("cast", item, index)));
  }
  ofType(type: unknown): LazyQuery {
    return new LazyQuery(ofType(this.#open, toValidator("ofType", type)));
  }
  defaultIfEmpty(item?: unknown): LazyQuery {
    return new LazyQuery(defaultIfEmpty(this.#open, item));
  }

  orderBy(...args: unknown[]): LazyQuery {
    return this.#sortedBy("orderBy", { source: this.#open, criteria: [] }, 1, args);
  }
  orderByDescending(...args: unknown[]): LazyQuery {
    return this.#sortedBy("orderByDescending", { source: this.#open, criteria: [] }, -1, args);
  }
  thenBy(...args: unknown[]): LazyQuery {
    return this.#sortedBy("thenBy", this.#sort, 1, args);
  }
  thenByDescending(...args: unknown[]): LazyQuery {
    return this.#sortedBy("thenByDescending", this.#sort, -1, args);
  }
  reverse(): LazyQuery {
    return new LazyQuery(buffered(() => collect(this.#open).reverse()));
  }
  groupBy(accessor: unknown, extra?: unknown): LazyQuery {
    const get = toGetter("groupBy", accessor, extra);
    const toGroup = ([key, items]: [unknown, unknown[]]): unknown => ({
      key,
      values: new LazyQuery(() => arrayCursor(items)),
    });
    return new LazyQuery(
      buffered(() => {
        const filing = new MapFiling();
        until(this.#open, (item, index) => filing.add(get(item, index), item));
        return Array.from(filing.groups, toGroup);
      }),
    );
  }

  concat(...others: unknown[]): LazyQuery {
    return new LazyQuery(
      others.reduce<Open>((open, other) => concat(open, toOpen("concat", other)), this.#open),
    );
  }
  zip(other: unknown, fn: unknown = (left: unknown, right: unknown) => [left, right]): LazyQuery {
    return new LazyQuery(zip(this.#open, toOpen("zip", other), checkFunction("zip", fn)));
  }
  join(...args: unknown[]): LazyQuery {
    return new LazyQuery(join(this.#open, toJoin("join", ["inner", "left", "right", "outer"], args)));
  }
  groupJoin(...args: unknown[]): LazyQuery {
    const spec = toJoin("groupJoin", ["inner", "left"], args);
    return new LazyQuery(groupJoin(this.#open, spec, (open) => new LazyQuery(open)));
  }
  distinct(equals?: unknown): LazyQuery {
    return new LazyQuery(distinct(this.#open, toEquals("distinct", equals)));
  }
  distinctBy(accessor: unknown, extra?: unknown): LazyQuery {
    return new LazyQuery(distinctBy(this.#open, toGetter("distinctBy", accessor, extra)));
  }
  union(other: unknown, equals?: unknown): LazyQuery {
    return new LazyQuery(distinct(concat(this.#open, toOpen("union", other)), toEquals("union", equals)));
  }
  intersect(other: unknown, equals?: unknown): LazyQuery {
    return new LazyQuery(
      byMembership(this.#open, toOpen("intersect", other), toEquals("intersect", equals), true),
    );
  }
  except(other: unknown, equals?: unknown): LazyQuery {
    return new LazyQuery(
      byMembership(this.#open, toOpen("except", other), toEquals("except", equals), false),
    );
  }

  first(...predicate: Given): unknown {
    return searchOrThrow("first", first, predicate.length === 0 ? this.#head(1) : this.#open, predicate);
  }
  firstOrDefault(...args: unknown[]): unknown {
    return searchOrDefault("firstOrDefault", first, this.#open, args);
  }
  last(...predicate: Given): unknown {
    return searchOrThrow("last", last, this.#open, predicate);
  }
  lastOrDefault(...args: unknown[]): unknown {
    return searchOrDefault("lastOrDefault", last, this.#open, args);
  }
  single(...predicate: Given): unknown {
    return searchOrThrow("single", single, this.#open, predicate);
  }
  singleOrDefault(...args: unknown[]): unknown {
    return searchOrDefault("singleOrDefault", single, this.#open, args);
  }
  elementAt(index: unknown): unknown {
    const position = checkInteger("elementAt", index);
    return orThrow("elementAt", elementAt(this.#open, position), `an item at index ${position}`);
  }
  elementAtOrDefault(index: unknown, fallback?: unknown): unknown {
    return orDefault(elementAt(this.#open, checkInteger("elementAtOrDefault", index)), fallback);
  }

  any(...predicate: Given): boolean {
    return until(this.#open, toSearch("any", predicate));
  }
  all(...predicate: Given): boolean {
    const test = toTest("all", predicate);
    return !until(this.#open, (item, index) => !test(item, index));
  }
  contains(wanted: unknown, fn?: unknown): boolean {
    const equals = toEquals("contains", fn);
    return until(this.#open, (item) => Boolean(equals(item, wanted)));
  }
  sequenceEqual(other: unknown, equals?: unknown): boolean {
    return sequenceEqual(this.#open, toOpen("sequenceEqual", other), toEquals("sequenceEqual", equals));
  }
  count(...predicate: Given): number {
    return count(this.#open, toSearch("count", predicate));
  }
  sum(accessor?: unknown, extra?: unknown): unknown {
    return totalOf("sum", this.#open, accessor, extra);
  }
  average(accessor?: unknown, extra?: unknown): unknown {
    return totalOf("average", this.#open, accessor, extra);
  }
  min(accessor?: unknown, extra?: unknown): unknown {
    return extremeValue("min", LOWEST, this.#open, accessor, extra);
  }
  max(accessor?: unknown, extra?: unknown): unknown {
    return extremeValue("max", HIGHEST, this.#open, accessor, extra);
  }
  minBy(accessor: unknown, comparison?: unknown): unknown {
    return extremeOf("minBy", LOWEST, this.#open, accessor, comparison).item;
  }
  maxBy(accessor: unknown, comparison?: unknown): unknown {
    return extremeOf("maxBy", HIGHEST, this.#open, accessor, comparison).item;
  }
  aggregate(fn: unknown, ...initial: unknown[]): unknown {
    return aggregate(this.#open, fn, initial);
  }

  toArray(): unknown[] {
    return collect(this.#open);
  }
  toList(): unknown[] {
    return collect(this.#open);
  }
  toDictionary(accessor: unknown, extra?: unknown): unknown {
    return this.#dictionary("toDictionary", accessor, extra);
  }
  toLookup(accessor: unknown, extra?: unknown): unknown {
    return this.#dictionary("toLookup", accessor, extra);
  }
  toIterator(): IterableIterator<unknown> {
    return iterate(this.#open);
  }
  forEach(fn: unknown): void {
    forEach(this.#open, fn);
  }
}
