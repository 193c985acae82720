// Listens to the user's `AbortSignal` on behalf of the passes that depend on it.
//
// All passes on one signal share one listener. With a listener each, Node 20 would warn of a leak from the eleventh on.
import type { Signal } from "./host.js";

type AbortHandler = (reason: unknown) => void;

/** The one listener on a signal, and the handlers that it calls. */
interface Subscription {
  readonly listener: () => void;
  readonly handlers: Set<AbortHandler>;
}

const subscriptions = new WeakMap<Signal, Subscription>();

/** Returns why a signal was aborted. Signals from older polyfills have no `reason`, so they get an `AbortError`. */
export function abortReasonOf(signal: Signal): unknown {
  if (signal.reason !== undefined) return signal.reason;
  return Object.assign(new Error("This operation was aborted"), { name: "AbortError" });
}

function subscribe(signal: Signal): Subscription {
  const handlers = new Set<AbortHandler>();
  function listener(): void {
    const reason = abortReasonOf(signal);
    for (const handler of handlers) handler(reason);
  }
  const subscription = { listener, handlers };
  subscriptions.set(signal, subscription);
  signal.addEventListener("abort", listener);
  return subscription;
}

/**
 * Calls `handler` with the reason when a signal fires.
 *
 * @returns A function that removes the handler. It is safe to call more than once.
 */
export function onAbort(signal: Signal, handler: AbortHandler): () => void {
  const { listener, handlers } = subscriptions.get(signal) ?? subscribe(signal);
  handlers.add(handler);
  return () => {
    const wasListening = handlers.delete(handler);
    if (!wasListening || handlers.size > 0) return;
    subscriptions.delete(signal);
    signal.removeEventListener("abort", listener);
  };
}
