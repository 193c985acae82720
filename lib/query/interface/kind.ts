// The types in which synchronous and async queries differ. With these, a method that both kinds have is
// declared once, for a `QueryKind` named `M`.
import type { Source } from "../../core/types/joins.js";
import type { AsyncQuery, OrderedAsyncQuery, OrderedQuery, Query } from "./index.js";
import type { AsyncSource } from "./waiting.js";

/** Says whether a method belongs to a `Query` or to an `AsyncQuery`. */
export type QueryKind = "sync" | "async";

/** The type of `this` in a method, from which the method infers the type `T` of the items. */
export type Receiver<M, T> = M extends "sync" ? Iterable<T> : AsyncIterable<T>;

/**
 * A query of the kind `M`, with items of type `T`.
 *
 *     QueryOf<"async", Date> // => AsyncQuery<Date>
 */
export type QueryOf<M, T> = M extends "sync" ? Query<T> : AsyncQuery<T>;

/** A sorted query of the kind `M`, which also has `thenBy`. */
export type OrderedQueryOf<M, T> = M extends "sync" ? OrderedQuery<T> : OrderedAsyncQuery<T>;

/**
 * The return type of a method that runs the query to get an `R`.
 *
 *     Outcome<"sync", number> // => number
 *     Outcome<"async", number> // => Promise<number>
 */
export type Outcome<M, R> = M extends "sync" ? R : Promise<R>;

/** What a method such as `concat` or `join` accepts as its second source. */
export type SourceOf<M, T> = M extends "sync" ? Source<T> : AsyncSource<T>;
