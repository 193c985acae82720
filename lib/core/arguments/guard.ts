// Async queries share some code with arrays and synchronous queries, and that code does not await its callbacks.
// It takes a `Guard`, with which an async query refuses a callback that returns a promise. This is not a type guard.

/**
 * Wraps a getter or a callback whose result will not be awaited. The guard of an async query returns a
 * function that throws if that result is a promise, since a user of an async query may well expect it to be awaited.
 *
 * @param given - The user's argument that `fn` was made from. The guard looks in it for `async` functions.
 */
export type Guard = <F extends (...args: never[]) => unknown>(method: string, fn: F, given?: unknown) => F;

/** The guard of arrays and synchronous queries. It returns the function as it is. */
export const unguarded: Guard = (_, fn) => fn;
