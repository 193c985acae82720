// Operators that read two sources side by side, or one after the other.
import type { Callback } from "../../core/basics/kinds.js";
import { closeBoth, type Cursor, deferred, DONE, Feed, type Open, type Sink } from "../cursor.js";

/** The parts of each concatenation, so that `q = q.concat(more)` in a loop builds no deep chain of calls. */
const concatenations = new WeakMap<Open, readonly [first: Open, second: Open]>();

export function concat(first: Open, second: Open): Open {
  const open: Open = (pass) => {
    const unread = [open];
    let current: Cursor | undefined;
    const next = (): unknown => {
      for (;;) {
        const item = current ? current.next() : DONE;
        if (item !== DONE || pass.isWaiting) return item;
        current = undefined;
        const part = unread.pop();
        if (!part) return DONE;
        const halves = concatenations.get(part);
        if (halves) unread.push(halves[1], halves[0]);
        else current = part(pass);
      }
    };
    return { next, close: () => current?.close() };
  };
  concatenations.set(open, [first, second]);
  return open;
}

/** With `toLongest`, it goes on until both have ended, and `fn` is given `DONE` for the shorter one. */
export function zip(openLeft: Open, openRight: Open, fn: Callback, toLongest = false): Open {
  return (pass) => {
    const left = openLeft(pass);
    const right = deferred(openRight, pass);
    const close = (): void => closeBoth(right, left);
    let item: unknown;
    let hasItem = false;
    const next = (): unknown => {
      if (!hasItem) item = left.next();
      if (pass.isWaiting) return DONE;
      const other = item === DONE && !toLongest ? DONE : right.next();
      if ((hasItem = pass.isWaiting)) return DONE;
      if (other !== DONE || (toLongest && item !== DONE)) return fn(item, other);
      close();
      return DONE;
    };
    return { next, close };
  };
}

/**
 * An operator that needs all of `other`. That is read into a sink once this side has given its first item;
 * if it has none, only where `isAlwaysRead`. `build` makes the operator, which can then rely on the sink.
 */
export function afterReading<S extends Sink>(
  open: Open,
  other: Open,
  makeSink: () => S,
  build: (open: Open, sink: S) => Open,
  isAlwaysRead = false,
): Open {
  return (pass) => {
    const source = open(pass);
    const sink = makeSink();
    const feed = new Feed(other, pass, sink);
    let first: unknown;
    let state: "fresh" | "reading" | "ready" = "fresh";
    const next = (): unknown => {
      if (state === "ready") return source.next();
      if (state === "fresh") first = source.next();
      if (pass.isWaiting) return DONE;
      state = "reading";
      if ((first !== DONE || isAlwaysRead) && !feed.fill()) return DONE;
      state = "ready";
      return first;
    };
    return build(() => ({ next, close: () => closeBoth(feed, source) }), sink)(pass);
  };
}
