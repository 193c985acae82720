// Ways to see what a call does, so that two calls can be compared.

/** What a call returns, or the class and the message of what it throws. */
export function outcomeOf(run) {
  try {
    return { result: run() };
  } catch (error) {
    return { thrown: `${error.name}: ${error.message}` };
  }
}

/** Puts each row behind a Proxy. `log` gets a line for everything that is done to a row, in order. */
export function recorded(rows) {
  const log = [];
  const proxies = rows.map((row, index) => {
    const traps = Object.getOwnPropertyNames(Reflect).map((trap) => [
      trap,
      (target, ...args) => {
        log.push(`${trap} ${index} ${String(args[0])}`);
        return Reflect[trap](target, ...args);
      },
    ]);
    return new Proxy(row, Object.fromEntries(traps));
  });
  return { rows: proxies, log };
}
