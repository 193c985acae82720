// Operators that read two sources side by side, or one after the other.
import { closeBoth, type Cursor, deferred, DONE, type Open } from "./cursor.js";

/** The parts of each concatenation, so that `q = q.concat(more)` in a loop builds no deep chain of calls. */
const concatenations = new WeakMap<Open, readonly [first: Open, second: Open]>();

export function concat(first: Open, second: Open): Open {
  const open: Open = () => {
    const waiting = [open];
    let current: Cursor | undefined;
    const next = (): unknown => {
      for (;;) {
        const item = current ? current.next() : DONE;
        if (item !== DONE) return item;
        current = undefined;
        const part = waiting.pop();
        if (!part) return DONE;
        const halves = concatenations.get(part);
        if (halves) waiting.push(halves[1], halves[0]);
        else current = part();
      }
    };
    return { next, close: () => current?.close() };
  };
  concatenations.set(open, [first, second]);
  return open;
}

export function zip(openLeft: Open, openRight: Open, fn: (left: unknown, right: unknown) => unknown): Open {
  return () => {
    const left = openLeft();
    const right = deferred(openRight);
    const close = (): void => closeBoth(right, left);
    const next = (): unknown => {
      const item = left.next();
      const other = item === DONE ? DONE : right.next();
      if (other !== DONE) return fn(item, other);
      close();
      return DONE;
    };
    return { next, close };
  };
}
