// What async queries use beyond ECMAScript. Every host has it, but the types of none can be assumed.

interface BareSignal {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

/** The program's own `AbortSignal`, if it has the types of Node or of the DOM. */
export type Signal = typeof globalThis extends { AbortSignal: { prototype: infer S } } ? S : BareSignal;

export interface Controller {
  readonly signal: Signal;
  abort(reason?: unknown): void;
}

interface Host {
  AbortController: new () => Controller;
  setTimeout(callback: () => void, milliseconds: number): unknown;
  clearTimeout(timer: unknown): void;
}

export const host = globalThis as unknown as Host;

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return (
    typeof value === "object" && value !== null && typeof (value as { then?: unknown }).then === "function"
  );
}

export const ignore = (): void => undefined;
