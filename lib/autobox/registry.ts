// What is installed, shared by every copy of the library. Other versions read and write
// these same objects, so a field may be added here, but none renamed, removed or given a new meaning.

/** One name on one prototype. */
export interface Slot {
  /** The method that was put there. */
  method: unknown;
  /** What stood there before, to be put back. */
  previous: PropertyDescriptor | undefined;
  /** How many installs have not been undone. */
  holders: number;
}

export interface Registry {
  /** By label, as in `"Array.prototype.group"`. */
  readonly slots: Map<string, Slot>;
  /** The labels that a warning has named. */
  readonly warned: Set<string>;
}

const REGISTRY = Symbol.for("transform.installs");

type Host = { [REGISTRY]?: Registry };

/**
 * The registry of the realm that has this `Array`. Its own code finds it on the global object. Code from
 * outside cannot reach that object, so it also stands on `Array`.
 */
export function sharedRegistry(arrayClass: object = Array): Registry {
  const hosts = (arrayClass === Array ? [globalThis, Array] : [arrayClass]) as Host[];
  const registry = hosts.find((host) => host[REGISTRY])?.[REGISTRY] ?? {
    slots: new Map(),
    warned: new Set(),
  };
  for (const host of hosts) {
    if (!host[REGISTRY]) Reflect.defineProperty(host, REGISTRY, { value: registry, configurable: true });
  }
  return registry;
}
