// Every kind of array can use the methods, and none is the worse for them.
import "transform/types";
import { array, type ImmutableList, type List, type Query, uniqBy } from "transform";
import { type Book, exactly } from "./rows.js";

declare const frozen: readonly Book[];
exactly<string[]>()(frozen.mapBy("title"));
exactly<(1 | 2)[]>()(([1, 2] as const).order());

exactly<number>()([].filterBy("anything").sumBy("at.all"));

class Product {
  private readonly cost = 1;
  get margin(): number {
    return this.cost;
  }
  label(prefix = ""): string {
    return prefix;
  }
}
exactly<number[]>()([new Product()].mapBy("margin"));
exactly<string[]>()([new Product()].mapBy("label"));
// @ts-expect-error a private field
[new Product()].mapBy("cost");

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the point of these lines
declare const untyped: any[];
exactly<number>()(
  untyped
    .filterBy("a.b", (value) => value > 1)
    .filterBy("c", 1)
    .orderBy("d", "desc")
    .sumBy(["e", 1]),
);
exactly<Record<string, number>>()(untyped.groupByCount("a"));

export function constrained<T extends { id: number; owner: { name: string } }>(rows: T[]): T[] {
  const ids: number[] = rows.mapBy("id");
  const names: string[] = rows.filterBy("id", 1).mapBy("owner.name");
  const total: number = rows.sumBy("id");
  // @ts-expect-error a misspelt key
  rows.mapBy("di");
  return rows
    .filterBy("id", ids)
    .rejectBy("owner.name", names)
    .filterBy("id", (id) => id > total)
    .orderBy("id", "desc")
    .orderBy({ "owner.name": "asc", id: "desc" })
    .uniqBy("owner.name");
}

export function unconstrained<T, K extends keyof T>(
  rows: readonly T[],
  key: K,
  value: T[K],
  one: T,
  label: (row: T) => string,
): T[] {
  exactly<string[]>()(rows.mapBy(label));
  exactly<Record<string, number>>()(rows.groupByCount(label));
  return uniqBy(rows.orderBy(key, "desc").filterBy(key, value).where(one).reject([one]).uniq(), key);
}

export function keyed<K extends "title" | "price">(rows: Book[], key: K): Book[] {
  return rows.orderBy(key);
}

// Assignability stays as it was.
interface Animal {
  name: string;
}
interface Dog extends Animal {
  bark(): void;
}
interface Kennel<T> extends ReadonlyArray<T> {
  readonly address: string;
}
declare const dogs: Dog[];
declare const kennel: Kennel<Dog>;
declare const dogQuery: Query<Dog>;
export const widened: [Animal[], readonly unknown[], Kennel<Animal>, readonly Animal[], string[], object] = [
  dogs,
  dogs,
  kennel,
  kennel,
  /a/.exec("a")!,
  dogs,
];
export const ours: [Animal[], List<Animal>, ImmutableList<Animal>, Query<Animal>] = [
  array(dogs),
  array(dogs),
  array(dogs),
  dogQuery,
];

export class Stack<T> extends Array<T> {
  top(): T | undefined {
    return this.uniq()[0];
  }
}

declare const oneOrOther: string[] | number[];
exactly<string[]>()(oneOrOther.map((item) => String(item)));
