// Ways to see what a call does, so that two calls can be compared.

/** Returns the result of `run`, or the error that it throws as a string. */
export function outcomeOf(run) {
  try {
    return run();
  } catch (error) {
    return String(error);
  }
}

/** Puts an object behind a Proxy that calls `onTrap(trap, key)` for everything that is done to it. */
export function watched(target, onTrap) {
  const traps = Object.getOwnPropertyNames(Reflect).map((trap) => [
    trap,
    (...args) => {
      onTrap(trap, args[1]);
      return Reflect[trap](...args);
    },
  ]);
  return new Proxy(target, Object.fromEntries(traps));
}

/** Puts each row behind a Proxy. `log` gets a line for everything that is done to a row, in order. */
export function recorded(rows) {
  const log = [];
  const proxies = rows.map((row, index) =>
    watched(row, (trap, key) => log.push(`row ${index}: ${trap} ${String(key ?? "")}`)),
  );
  return { rows: proxies, log };
}
