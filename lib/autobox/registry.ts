// What is installed, shared by every copy of the library in this realm. Other versions read and write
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

interface Registry {
  /** By label, as in `"Array.prototype.group"`. */
  readonly slots: Map<string, Slot>;
  /** The labels that a warning has named. */
  readonly warned: Set<string>;
}

const REGISTRY = Symbol.for("transform.installs");

export function sharedRegistry(): Registry {
  const host = globalThis as { [REGISTRY]?: Registry };
  if (!host[REGISTRY]) {
    Object.defineProperty(host, REGISTRY, {
      value: { slots: new Map(), warned: new Set() },
      configurable: true,
    });
  }
  return host[REGISTRY] as Registry;
}
