// Joins in the type system.
import type { Items } from "./items.js";

export type Hint = "inner" | "left" | "right" | "outer";

/** A side of a join is `undefined` in the rows that the hint keeps from the other side alone. */
export type Side<Row, H, Keeping> = H extends Keeping | "outer" ? Row | undefined : Row;

/** An iterable, or a function that gives one for each pass. */
export type Source<T> = Items<T> | (() => Items<T>);
