// The timer behind the option `maxWait` of `chunk`.
import type { Deadline } from "../operators/per-item.js";
import { host } from "./host.js";
import type { AsyncPass } from "./pass.js";

/** The longest delay that `setTimeout` supports. With a longer one, the timer fires at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** Returns a deadline that becomes due, and wakes the pass, `milliseconds` after each `start`. */
export function createDeadline(pass: AsyncPass, milliseconds: number): Deadline {
  let timer: unknown;
  const deadline = {
    isDue: false,
    start(): void {
      timer = host.setTimeout(onTimeout, Math.min(milliseconds, LONGEST_DELAY));
    },
    stop(): void {
      host.clearTimeout(timer);
      deadline.isDue = false;
    },
  };
  function onTimeout(): void {
    deadline.isDue = true;
    pass.wake();
  }
  return deadline;
}
