// Tells the shapes of rows apart, in a way that no row can observe.
//
// Listing the keys of an ordinary object runs none of the user's code. On a Proxy it runs the `ownKeys` trap,
// which may throw, or make Vue track fields that were never read. The language cannot tell a Proxy from its
// target, but Node can. So keys are listed only where the host says that the row is not a Proxy.
//
// In other hosts all rows count as one shape. Each key then has one read site, which stays fast for up to four shapes.

/** How many of a row's keys are used to tell its shape from other shapes. */
const KEYS_PER_SHAPE = 9;

/** The shape of all the rows whose keys are not listed. */
const UNKNOWN_SHAPE = "?";

/** The functions of Node's `util.types` that are used here. */
interface HostTypes {
  readonly isProxy: (value: unknown) => boolean;
  readonly isModuleNamespaceObject: (value: unknown) => boolean;
  readonly isStringObject: (value: unknown) => boolean;
}

interface Host {
  readonly process?: { getBuiltinModule?(name: string): { readonly types?: HostTypes } | undefined };
}

/**
 * Returns Node's `util.types`, or `undefined` in a host without it, such as a browser or Node before 20.16.
 * It is not imported, so that the library bundles for any host.
 */
function findHostTypes(): HostTypes | undefined {
  return (globalThis as Host).process?.getBuiltinModule?.("node:util")?.types;
}

/** The result of `findHostTypes`, cached at first use so that loading this file has no side effect. */
let host: { readonly types: HostTypes | undefined } | undefined;

/** Whether the keys of a row can be listed quickly, and without any effect. */
function canListKeys(row: unknown): row is object {
  host ??= { types: findHostTypes() };
  const { types } = host;
  if (typeof row !== "object" || types === undefined || types.isProxy(row)) return false;
  // Listing the exports of a module throws if one of them is not initialised yet.
  if (types.isModuleNamespaceObject(row)) return false;
  // These have a key for each element, so listing them would take time in proportion to their length.
  return !Array.isArray(row) && !ArrayBuffer.isView(row) && !types.isStringObject(row);
}

/**
 * Returns a string that is the same for rows of the same shape, and usually differs for other rows.
 *
 * @param row - Any value but `null` and `undefined`.
 */
export function shapeOf(row: unknown): string {
  return canListKeys(row) ? Object.keys(row).slice(0, KEYS_PER_SHAPE).join() : UNKNOWN_SHAPE;
}
