// Waiting with a limit, so that a hang becomes a result that a test can show.
import { setTimeout as sleep } from "node:timers/promises";

/** How long anything may take before it counts as hung. Only a failing test waits this long. */
export const PATIENCE_MS = 8000;

/** Returns what the promise resolves to, or `fallback` if it is still pending after `limitMs`. */
export async function within(promise, fallback, limitMs = PATIENCE_MS) {
  const timer = new globalThis.AbortController();
  try {
    return await Promise.race([promise, sleep(limitMs, fallback, { signal: timer.signal })]);
  } finally {
    timer.abort();
  }
}

/** Polls `condition` until it holds or `limitMs` has passed, and returns whether it held. */
export async function eventually(condition, limitMs = PATIENCE_MS) {
  const deadline = Date.now() + limitMs;
  while (!(await condition())) {
    if (Date.now() > deadline) return false;
    await sleep(10);
  }
  return true;
}
