// The operators that handle one item at a time, and so hold almost nothing in memory.
//
// `select` and `where` run for nearly every item of nearly every query. Their cursors are classes, because an engine
// inlines a method more readily than a closure.
import type { Validator, Verdict } from "../../core/arguments/cast.js";
import type { Getter } from "../../core/arguments/path.js";
import type { Test } from "../../core/arguments/predicate.js";
import type { Expander, Expansion } from "../../core/rows/expansion.js";
import {
  ArrayCursor,
  closeBoth,
  type Cursor,
  DONE,
  type Open,
  openLazily,
  OperatorCursor,
  type Pass,
} from "../cursor.js";
import { cursorOver } from "../source.js";

class SelectCursor extends OperatorCursor {
  readonly #get: Getter;
  #index = 0;

  constructor(source: Cursor, pass: Pass, get: Getter) {
    super(source, pass);
    this.#get = get;
  }

  next(): unknown {
    const item = this.source.next();
    if (item === DONE) return DONE;
    const index = this.#index;
    this.#index = index + 1;
    return this.#get(item, index);
  }
}

/** Replaces each item with what `get` returns for it. */
export function select(open: Open, get: Getter): Open {
  return (pass) => new SelectCursor(open(pass), pass, get);
}

/** Returns a truthy value for an item that is to be kept. */
export type Filter = (item: unknown, index: number) => unknown;

class WhereCursor extends OperatorCursor {
  readonly #filter: Filter;
  #index = 0;

  constructor(source: Cursor, pass: Pass, filter: Filter) {
    super(source, pass);
    this.#filter = filter;
  }

  next(): unknown {
    const { source } = this;
    const filter = this.#filter;
    if (source instanceof ArrayCursor) return source.nextMatch(filter);
    for (;;) {
      const item = source.next();
      if (item === DONE) return DONE;
      const index = this.#index;
      this.#index = index + 1;
      if (filter(item, index)) return item;
    }
  }
}

/** Keeps the items that pass a filter. */
export function where(open: Open, filter: Filter): Open {
  return (pass) => new WhereCursor(open(pass), pass, filter);
}

/** Like `where`, for a filter that remembers what it has seen. `createFilter` is called once for each pass. */
export function whereWithState(open: Open, createFilter: () => Filter): Open {
  return (pass) => new WhereCursor(open(pass), pass, createFilter());
}

/** Returns a cursor over the members of one list, or `undefined` if the list is missing. */
export type OpenList = (list: unknown, index: number, pass: Pass) => Cursor | undefined;

/** Treats each item as a list, and gives the members of one list after another. */
export function flatten(open: Open, openList: OpenList): Open {
  return (pass) => {
    const lists = open(pass);
    let members: Cursor | undefined;
    let index = 0;

    function next(): unknown {
      for (;;) {
        const member = members ? members.next() : DONE;
        if (member !== DONE || pass.isWaiting) return member;
        members = undefined;
        const list = lists.next();
        if (list === DONE) return DONE;
        members = openList(list, index, pass);
        index++;
      }
    }
    return { next, close: () => closeBoth(members, lists) };
  };
}

/** Returns a cursor over the copies that one row turns into. It makes each copy when that copy is requested. */
function openCopies(method: string, { members, keepsEmpty, copyWith }: Expansion, pass: Pass): Cursor {
  const openMembers: Open = () => cursorOver(method, members);
  const source = (keepsEmpty ? defaultIfEmpty(openMembers, undefined) : openMembers)(pass);

  function next(): unknown {
    // The members never make a pass wait. So without this check, an aborted pass would go on reading an endless list.
    const member = pass.isWaiting ? DONE : source.next();
    return member === DONE ? DONE : copyWith(member);
  }
  return { next, close: () => source.close() };
}

/** Replaces each row with the copies that an expander makes of it. This is both `unpivot` and `unnest`. */
export function expand(open: Open, { method, expansionOf }: Expander): Open {
  return flatten(open, (row, index, pass) => openCopies(method, expansionOf(row, index), pass));
}

/**
 * Gives the first `count` items, and closes the source as soon as it has read the last of them.
 * If `count` is 0, it never opens the source.
 */
export function take(open: Open, count: number): Open {
  return (pass) => {
    const source = openLazily(open, pass);
    let remaining = count;

    function next(): unknown {
      if (remaining === 0) return DONE;
      const item = source.next();
      if (item === DONE) return DONE;
      remaining--;
      if (remaining === 0) source.close();
      return item;
    }
    return { next, close: () => source.close() };
  };
}

/** Gives the items before the first that fails a test, and then closes the source. */
export function takeWhile(open: Open, test: Test): Open {
  return (pass) => {
    const source = open(pass);
    let index = 0;

    function next(): unknown {
      const item = source.next();
      if (item === DONE) return DONE;
      const hasPassed = test(item, index);
      index++;
      if (hasPassed) return item;
      source.close();
      return DONE;
    }
    return { next, close: () => source.close() };
  };
}

/** Drops the first `count` items. */
export function skip(open: Open, count: number): Open {
  return where(open, (_, index) => index >= count);
}

/** Drops the items before the first that fails a test. The test is not called after that. */
export function skipWhile(open: Open, test: Test): Open {
  return whereWithState(open, () => {
    let isSkipping = true;
    return (item, index) => {
      if (isSkipping) isSkipping = test(item, index);
      return !isSkipping;
    };
  });
}

/** Drops the items that a schema or type guard refuses. It gives the rest, after any coercion by the schema. */
export function ofType(open: Open, validate: Validator): Open {
  const verdicts = select(open, (item, index) => validate("ofType", item, index));
  const accepted = where(verdicts, (verdict) => !(verdict as Verdict).issues);
  return select(accepted, (verdict) => (verdict as Verdict).value);
}

/** Gives the items of the source. If it has none, gives `fallback` as the only item. */
export function defaultIfEmpty(open: Open, fallback: unknown): Open {
  return (pass) => {
    const source = open(pass);
    let state: "unknown" | "hasItems" | "wasEmpty" = "unknown";

    function next(): unknown {
      if (state === "wasEmpty") return DONE;
      const item = source.next();
      if (state === "hasItems" || pass.isWaiting) return item;
      state = item === DONE ? "wasEmpty" : "hasItems";
      return item === DONE ? fallback : item;
    }
    return { next, close: () => source.close() };
  };
}

/** A timer that cuts a chunk short. It is started at a chunk's first item, and stopped when the chunk is given. */
export interface Deadline {
  /** Whether the time has run out since `start`. */
  readonly isDue: boolean;
  start(): void;
  stop(): void;
}

/**
 * Gives the items in arrays of `size`. The last array may be shorter.
 *
 * @param createDeadline - Given by an async query with `maxWait`. An array is then also given when its deadline is due.
 */
export function chunk(open: Open, size: number, createDeadline?: (pass: Pass) => Deadline): Open {
  return (pass) => {
    const source = open(pass);
    const deadline = createDeadline?.(pass);
    let items: unknown[] = [];
    let hasSourceEnded = false;

    function next(): unknown {
      while (items.length < size && !hasSourceEnded && !deadline?.isDue) {
        const item = source.next();
        if (pass.isWaiting) return DONE;
        if (item === DONE) {
          hasSourceEnded = true;
        } else {
          items.push(item);
          if (items.length === 1) deadline?.start();
        }
      }
      deadline?.stop();
      const finished = items;
      items = [];
      return finished.length > 0 ? finished : DONE;
    }
    function close(): void {
      deadline?.stop();
      source.close();
    }
    return { next, close };
  };
}
