// The hook through which an async query checks callbacks in code that it shares with arrays and synchronous
// queries.

/**
 * Wraps a getter or a callback whose result will not be awaited. The guard of an async query returns a
 * function that throws if that result is a promise, since a user of an async query may well expect it to be
 * awaited.
 *
 * @param given - The user's argument that `fn` was made from. The guard looks in it for `async` functions.
 */
export type Guard = <F extends (...args: never[]) => unknown>(method: string, fn: F, given?: unknown) => F;

/** The guard of arrays and synchronous queries. It returns the function as it is. */
export const unguarded: Guard = (_, fn) => fn;
