// `install`: puts the methods on the built-in prototypes, and settles conflicts with other code that uses their names.
import { mismatch } from "../core/basics/errors.js";
import { isArray, isPlainObject } from "../core/basics/kinds.js";
import {
  arrayPrototypeOf,
  type Claim,
  claimsInRealm,
  hold,
  isLocked,
  isTakenByOtherCode,
  release,
} from "./claims.js";

// The library is compiled without Node's types and without a browser's. Both hosts have `console.warn`.
declare const console: { warn(message: string): void };

/** The options of `install` and of `withTransform(fn)`. */
export interface InstallOptions {
  /** Also put the five `*Each` methods on `Object.prototype`. Default: `false`. */
  object?: boolean | undefined;
  /**
   * What to do if other code has defined one of the names: replace it and warn (the default), keep it, or throw.
   *
   * The methods that were added after the first release, such as `joinBy`, never replace other code and never cause a
   * throw. The other code keeps the name, with a warning unless this option is `"keep"`.
   */
  onConflict?: "warn" | "keep" | "throw" | undefined;
  /** An array from another realm, whose prototypes get the methods as well. Under jest: `structuredClone([])`. */
  realm?: readonly unknown[] | undefined;
}

type ConflictPolicy = NonNullable<InstallOptions["onConflict"]>;

/** The options after they have been checked, with the defaults filled in. */
interface Settings {
  readonly object: boolean;
  readonly onConflict: ConflictPolicy;
  /** The `Array.prototype` of this realm, and that of the option `realm` if it is a different one. */
  readonly arrayPrototypes: readonly object[];
}

/** Checks the caller's options, and throws a `TypeError` for an unknown option or a wrong value. */
function readOptions(method: string, options: unknown = {}): Settings {
  if (!isPlainObject(options)) throw mismatch(method, "an object of options", options);
  const { object = false, onConflict = "warn", realm = [], ...others } = options;

  const unknownNames = Object.keys(others);
  if (unknownNames.length > 0) {
    throw mismatch(method, 'the option "object", "onConflict" or "realm"', unknownNames[0]);
  }
  if (typeof object !== "boolean") throw mismatch(method, '"object" to be true or false', object);
  const realmPrototype = isArray(realm) ? arrayPrototypeOf(realm) : undefined;
  if (!realmPrototype) throw mismatch(method, '"realm" to be an array', realm);
  if (onConflict !== "warn" && onConflict !== "keep" && onConflict !== "throw") {
    throw mismatch(method, '"onConflict" to be "warn", "keep" or "throw"', onConflict);
  }
  return { object, onConflict, arrayPrototypes: [...new Set([Array.prototype, realmPrototype])] };
}

/** Returns whether the install skips this name, and leaves it as other code has made it. */
function isLeftToOtherCode(claim: Claim, onConflict: ConflictPolicy): boolean {
  if (claim.yields) return isTakenByOtherCode(claim) || isLocked(claim);
  return onConflict === "keep" && isTakenByOtherCode(claim);
}

/** Joins the labels of claims for a message. A label that occurs in two realms is shown once. */
function listLabels(claims: Claim[]): string {
  return [...new Set(claims.map((claim) => claim.label))].join(", ");
}

/** Prints one warning about the conflicts that no earlier warning has named. */
function warnOnce(action: string, conflicts: Claim[]): void {
  const unreported = conflicts.filter(({ label, registry }) => !registry.warned.has(label));
  if (unreported.length === 0) return;
  for (const { label, registry } of unreported) registry.warned.add(label);
  console.warn(`transform: ${action} ${listLabels(unreported)}. See the onConflict option of install.`);
}

/** Installs the methods, and returns the undo. Calling the undo a second time does nothing. */
function holdAll(claims: Claim[]): () => void {
  for (const claim of claims) hold(claim);
  let held = claims;
  return () => {
    // The order is reversed because engines delete the newest property of an object most cheaply.
    for (const claim of held.toReversed()) release(claim);
    held = [];
  };
}

/**
 * Does the work of `install`.
 *
 * @param method - The name of the function that the user called, for error messages.
 * @returns A function that undoes the install.
 */
export function installFor(method: string, options: unknown): () => void {
  const { object, onConflict, arrayPrototypes } = readOptions(method, options);
  const allClaims = arrayPrototypes.flatMap((prototype) => claimsInRealm(prototype, { object }));
  const skipped = allClaims.filter((claim) => isLeftToOtherCode(claim, onConflict));
  const claims = allClaims.filter((claim) => !skipped.includes(claim));

  // Everything that can throw comes before the first change, so a failed install changes no prototype.
  const conflicts = claims.filter(isTakenByOtherCode);
  if (onConflict === "throw" && conflicts.length > 0) {
    throw new TypeError(`${method}: other code already defines ${listLabels(conflicts)}.`);
  }
  const locked = claims.filter(isLocked);
  if (locked.length > 0) throw new TypeError(`${method}: other code has locked ${listLabels(locked)}.`);
  warnOnce("replacing", conflicts);
  if (onConflict !== "keep") warnOnce("leaving to other code", skipped);

  return holdAll(claims);
}

/**
 * Puts the methods on `Array.prototype`. Installs are counted, and the methods stay until the last install is
 * undone. Their types come from `import "transform/types"`.
 *
 * @returns A function that undoes this install.
 * @throws `TypeError` if a prototype is frozen, or if `onConflict` is `"throw"` and other code has defined one of the
 * names. Nothing is installed then. A newer method such as `joinBy` is skipped instead of causing a throw.
 * @example
 * const undo = install({ onConflict: "throw" });
 * [1, 2, 1].uniq(); // => [1, 2]
 * undo();
 */
export function install(options?: InstallOptions): () => void {
  return installFor("install", options);
}
