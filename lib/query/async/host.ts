// The globals that async queries use beyond ECMAScript, and a few helpers for promises. Every runtime has these
// globals, but a program may be compiled with the types of neither Node nor the DOM, so their types are declared here.

/** The part of `AbortSignal` that the library uses. */
interface BareSignal {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

/** The program's own `AbortSignal`, if it has the types of Node or of the DOM. */
export type Signal = typeof globalThis extends { AbortSignal: { prototype: infer S } } ? S : BareSignal;

/** The part of `AbortController` that the library uses. */
export interface Controller {
  readonly signal: Signal;
  abort(reason?: unknown): void;
}

interface Host {
  AbortController: new () => Controller;
  setTimeout(callback: () => void, milliseconds: number): unknown;
  clearTimeout(timer: unknown): void;
}

/** The global object. Its members are read at each use, so that fake timers and polyfills work. */
export const host = globalThis as unknown as Host;

/** Returns `Symbol.asyncDispose`, or `undefined` on an engine that does not have it. */
export function asyncDisposeSymbol(): symbol | undefined {
  return (Symbol as { asyncDispose?: symbol }).asyncDispose;
}

/** Whether a value is a promise, or another object with a `then` method. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return (
    typeof value === "object" && value !== null && typeof (value as { then?: unknown }).then === "function"
  );
}

/** Returns a function that tells whether a promise is still pending. For `undefined`, it always returns `false`. */
export function watchPending(promise: Promise<unknown> | undefined): () => boolean {
  let isPending = promise !== undefined;
  function onSettled(): void {
    isPending = false;
  }
  promise?.then(onSettled, onSettled);
  return () => isPending;
}

/** Does nothing. As the handler of a rejection, it keeps the rejection from being reported as unhandled. */
export const ignore = (): void => undefined;
