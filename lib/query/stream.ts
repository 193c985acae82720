// Operators that handle one item at a time.
import type { Validator } from "../core/arguments/cast.js";
import type { Getter } from "../core/arguments/path.js";
import type { Test } from "../core/arguments/predicate.js";
import { mismatch } from "../core/basics/errors.js";
import { isIterable, isNullish } from "../core/basics/kinds.js";
import { closeBoth, type Cursor, deferred, DONE, type Open, pipe, toOpen } from "./cursor.js";

export function select(open: Open, get: Getter): Open {
  return pipe(open, (next) => {
    let index = 0;
    return () => {
      const item = next();
      return item === DONE ? DONE : get(item, index++);
    };
  });
}

/** `makeTest` is called once a pass, so a test can remember what it has seen. */
export function where(open: Open, makeTest: () => Test): Open {
  return pipe(open, (next) => {
    const test = makeTest();
    let index = 0;
    return () => {
      let item = next();
      while (item !== DONE && !test(item, index++)) item = next();
      return item;
    };
  });
}

export function selectMany(open: Open, get: Getter): Open {
  return () => {
    const outer = open();
    let inner: Cursor | undefined;
    let index = 0;
    const next = (): unknown => {
      for (;;) {
        const member = inner ? inner.next() : DONE;
        if (member !== DONE) return member;
        inner = undefined;
        const item = outer.next();
        if (item === DONE) return DONE;
        const members = get(item, index);
        if (isIterable(members)) inner = toOpen("selectMany", members)();
        else if (!isNullish(members))
          throw mismatch("selectMany", "an array or other iterable", members, { at: index });
        index++;
      }
    };
    return { next, close: () => closeBoth(inner, outer) };
  };
}

export function take(open: Open, count: number): Open {
  return () => {
    const { next, close } = deferred(open);
    let left = count;
    return {
      next() {
        if (left-- <= 0) return DONE;
        const item = next();
        if (left === 0) close();
        return item;
      },
      close,
    };
  };
}

export function takeWhile(open: Open, test: Test): Open {
  return () => {
    const { next, close } = open();
    let index = 0;
    return {
      next() {
        const item = next();
        if (item !== DONE && test(item, index++)) return item;
        close();
        return DONE;
      },
      close,
    };
  };
}

export function skipWhile(open: Open, test: Test): Open {
  return where(open, () => {
    let skipping = true;
    return (item, index) => !(skipping &&= test(item, index));
  });
}

export function ofType(open: Open, validate: Validator): Open {
  return pipe(open, (next) => {
    let index = 0;
    return () => {
      for (let item = next(); item !== DONE; item = next()) {
        const { issues, value } = validate("ofType", item, index++);
        if (!issues) return value;
      }
      return DONE;
    };
  });
}

export function defaultIfEmpty(open: Open, fallback: unknown): Open {
  return pipe(open, (next) => {
    let state: "fresh" | "running" | "ended" = "fresh";
    return () => {
      if (state === "ended") return DONE;
      const item = next();
      state = state === "fresh" && item === DONE ? "ended" : "running";
      return state === "ended" ? fallback : item;
    };
  });
}
