// The Array that List extends, typed with what List adds to it at run time.
import type { Items } from "../core/types/items.js";
import type { ArrayMethods } from "../methods/signatures.js";
import type { List } from "./classes.js";
import type { Wrapped } from "./wrap.js";

type Visitor<T, R> = (item: T, index: number, array: T[]) => R;

/** The built-in methods that give their result the class of the list they are called on. */
interface SpeciesMethods<T> {
  map<U>(fn: Visitor<T, U>, thisArg?: unknown): List<U>;
  flatMap<U>(fn: Visitor<T, U | readonly U[]>, thisArg?: unknown): List<U>;
  flat<A, D extends number = 1>(this: A, depth?: D): List<FlatArray<A, D>>;
  slice(start?: number, end?: number): List<T>;
  concat(...items: (T | ConcatArray<T>)[]): List<T>;
  splice(start: number, deleteCount?: number, ...items: T[]): List<T>;
}

/** The class `L` holding items of type `T`. */
type Holding<L extends unknown[], T> =
  List<unknown> extends L ? List<T> : unknown extends L[number] ? List<T> & L : L;

interface ListBaseClass {
  new <T>(...items: T[]): ArrayMethods<Wrapped> & SpeciesMethods<T> & T[];
  new <T>(length: number): ArrayMethods<Wrapped> & SpeciesMethods<T> & T[];
  from<L extends unknown[], T extends L[number]>(
    this: new () => L,
    items: Items<T> | ArrayLike<T>,
  ): Holding<L, T>;
  from<L extends unknown[], S, T extends L[number]>(
    this: new () => L,
    items: Items<S> | ArrayLike<S>,
    fn: (item: S, index: number) => T,
  ): Holding<L, T>;
  of<L extends unknown[], T extends L[number][]>(this: new () => L, ...items: T): Holding<L, T[number]>;
  readonly [Symbol.species]: new () => unknown[];
}

export const ListBase = Array as unknown as ListBaseClass;
