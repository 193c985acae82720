// The registry of installed methods, which every copy of the library in a process shares.
//
// The registry is a format between versions: an older or newer release reads and writes these same objects.
// So the symbol, the places where the registry is stored, the labels and the field names below must stay as they
// are. A field may be added, but none may be renamed, removed or given a new meaning.
// spec/autobox/registry.spec.ts pins the format.

/** The state of one installed name on one prototype. */
export interface Installation {
  /** The method that was installed. It comes from whichever copy of the library installed the name first. */
  method: unknown;
  /** The property that the method replaced, which the last undo restores. */
  previous: PropertyDescriptor | undefined;
  /** How many installs have not been undone yet: a reference count. */
  holders: number;
}

/** What is installed in one realm. */
export interface Registry {
  /** The installations. Released versions know the field by this name; read it with `installationsIn`. */
  readonly slots: Map<string, Installation>;
  /** The labels that a warning has already named. */
  readonly warned: Set<string>;
}

const REGISTRY = Symbol.for("transform.installs");

/** An object on which a registry is stored. */
type RegistryHost = { [REGISTRY]?: Registry };

/** Returns the installations of a registry, by label. A label is a full name such as `"Array.prototype.group"`. */
export function installationsIn(registry: Registry): Map<string, Installation> {
  return registry.slots;
}

/**
 * Returns the registry of a realm, and creates it if there is none.
 *
 * Code that runs inside the realm finds the registry on the global object. Code in another realm cannot reach
 * that object, so the registry is also stored on the realm's `Array`.
 *
 * @param arrayClass - The `Array` constructor of the realm.
 */
export function sharedRegistry(arrayClass: object = Array): Registry {
  const hosts = (arrayClass === Array ? [globalThis, Array] : [arrayClass]) as RegistryHost[];
  const existing = hosts.find((host) => host[REGISTRY])?.[REGISTRY];
  const registry = existing ?? { slots: new Map(), warned: new Set() };
  for (const host of hosts) {
    if (!host[REGISTRY]) Reflect.defineProperty(host, REGISTRY, { value: registry, configurable: true });
  }
  return registry;
}
