// Operators that handle one item at a time.
import type { Validator, Verdict } from "../../core/arguments/cast.js";
import type { Getter } from "../../core/arguments/path.js";
import type { Test } from "../../core/arguments/predicate.js";
import { ArrayCursor, closeBoth, type Cursor, deferred, DONE, type Open, type Pass, Step } from "../cursor.js";

class Select extends Step {
  readonly #get: Getter;
  #index = 0;

  constructor(source: Cursor, pass: Pass, get: Getter) {
    super(source, pass);
    this.#get = get;
  }

  next(): unknown {
    const item = this.source.next();
    return item === DONE ? DONE : this.#get(item, this.#index++);
  }
}

export function select(open: Open, get: Getter): Open {
  return (pass) => new Select(open(pass), pass, get);
}

/** Tells whether to keep an item. */
export type Keeps = (item: unknown, index: number) => unknown;

class Where extends Step {
  readonly #keeps: Keeps;
  #index = 0;

  constructor(source: Cursor, pass: Pass, keeps: Keeps) {
    super(source, pass);
    this.#keeps = keeps;
  }

  next(): unknown {
    const { source } = this;
    const keeps = this.#keeps;
    if (source instanceof ArrayCursor) return source.seek(keeps);
    for (;;) {
      const item = source.next();
      if (item === DONE || keeps(item, this.#index++)) return item;
    }
  }
}

/** `makeTest` is called once a pass, so a test can remember what it has seen. */
export function where(open: Open, makeTest: () => Keeps): Open {
  return (pass) => new Where(open(pass), pass, makeTest());
}

/** Opens the members of one item, or gives `undefined` if it has none. */
export type OpenMembers = (members: unknown, index: number, pass: Pass) => Cursor | undefined;

export function flatten(open: Open, openMembers: OpenMembers): Open {
  return (pass) => {
    const outer = open(pass);
    let inner: Cursor | undefined;
    let index = 0;
    const next = (): unknown => {
      for (;;) {
        const member = inner ? inner.next() : DONE;
        if (member !== DONE || pass.isWaiting) return member;
        inner = undefined;
        const members = outer.next();
        if (members === DONE) return DONE;
        inner = openMembers(members, index++, pass);
      }
    };
    return { next, close: () => closeBoth(inner, outer) };
  };
}

export function take(open: Open, count: number): Open {
  return (pass) => {
    const source = deferred(open, pass);
    let left = count;
    const next = (): unknown => {
      const item = left > 0 ? source.next() : DONE;
      if (item !== DONE && --left === 0) source.close();
      return item;
    };
    return { next, close: source.close };
  };
}

export function takeWhile(open: Open, test: Test): Open {
  return (pass) => {
    const source = open(pass);
    let index = 0;
    const next = (): unknown => {
      const item = source.next();
      if (item === DONE || test(item, index++)) return item;
      source.close();
      return DONE;
    };
    return { next, close: () => source.close() };
  };
}

export function skip(open: Open, count: number): Open {
  return where(open, () => (_, index) => index >= count);
}

export function skipWhile(open: Open, test: Test): Open {
  return where(open, () => {
    let isSkipping = true;
    return (item, index) => !(isSkipping &&= test(item, index));
  });
}

export function ofType(open: Open, validate: Validator): Open {
  const verdicts = select(open, (item, index) => validate("ofType", item, index));
  const accepted = where(verdicts, () => (verdict) => !(verdict as Verdict).issues);
  return select(accepted, (verdict) => (verdict as Verdict).value);
}

export function defaultIfEmpty(open: Open, fallback: unknown): Open {
  return (pass) => {
    const source = open(pass);
    let state: "fresh" | "running" | "ended" = "fresh";
    const next = (): unknown => {
      const item = state === "ended" ? DONE : source.next();
      if (state !== "fresh" || pass.isWaiting) return item;
      state = item === DONE ? "ended" : "running";
      return item === DONE ? fallback : item;
    };
    return { next, close: () => source.close() };
  };
}

/** What can cut a chunk short. It runs from a chunk's first item. */
export interface Deadline {
  readonly isDue: boolean;
  start(): void;
  stop(): void;
}

export function chunks(open: Open, size: number, makeDeadline?: (pass: Pass) => Deadline): Open {
  return (pass) => {
    const source = open(pass);
    const deadline = makeDeadline?.(pass);
    let items: unknown[] = [];
    let hasEnded = false;
    const next = (): unknown => {
      while (items.length < size && !hasEnded && !deadline?.isDue) {
        const item = source.next();
        if (pass.isWaiting) return DONE;
        if (item === DONE) hasEnded = true;
        else if (items.push(item) === 1) deadline?.start();
      }
      deadline?.stop();
      const full = items;
      items = [];
      return full.length > 0 ? full : DONE;
    };
    const close = (): void => {
      deadline?.stop();
      source.close();
    };
    return { next, close };
  };
}
