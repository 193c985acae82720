// The two kinds of query in the type system. Each method is declared once, for a `Kind`.
import type { Source } from "../../core/types/joins.js";
import type { AsyncQuery, OrderedAsyncQuery, OrderedQuery, Query } from "./index.js";
import type { AsyncSource } from "./waiting.js";

export type Kind = "sync" | "async";

/** What a method is called on. */
export type Self<M, T> = M extends "sync" ? Iterable<T> : AsyncIterable<T>;

/** The query that a method gives. */
export type Next<M, T> = M extends "sync" ? Query<T> : AsyncQuery<T>;
export type NextOrdered<M, T> = M extends "sync" ? OrderedQuery<T> : OrderedAsyncQuery<T>;

/** What a method that runs the query gives. */
export type Answer<M, R> = M extends "sync" ? R : Promise<R>;

/** A second source. */
export type Other<M, T> = M extends "sync" ? Source<T> : AsyncSource<T>;
