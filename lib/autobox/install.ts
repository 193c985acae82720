import { mismatch } from "../core/basics/errors.js";
import { isArray, isPlainObject } from "../core/basics/kinds.js";
import { arrayPrototypeOf, type Claim, claimsOn, hold, isLocked, isTheirs, release } from "./claims.js";

// The library is compiled against neither Node's types nor a browser's; both have this.
declare const console: { warn(message: string): void };

export interface InstallOptions {
  /** Also put the five `*Each` methods on `Object.prototype`. Default: `false`. */
  object?: boolean | undefined;
  /** If someone else owns one of our names: take it and warn (the default), keep theirs, or throw. */
  onConflict?: "warn" | "keep" | "throw" | undefined;
  /** An array of another realm, whose prototypes get the methods as well. Under jest: `structuredClone([])`. */
  realm?: readonly unknown[] | undefined;
}

function readOptions(method: string, options: unknown = {}): InstallOptions {
  if (!isPlainObject(options)) throw mismatch(method, "an object of options", options);
  const { object = false, onConflict = "warn", realm = [], ...rest } = options;
  for (const name of Object.keys(rest))
    throw mismatch(method, 'the option "object", "onConflict" or "realm"', name);
  if (typeof object !== "boolean") throw mismatch(method, '"object" to be true or false', object);
  if (!isArray(realm) || !arrayPrototypeOf(realm)) throw mismatch(method, '"realm" to be an array', realm);
  if (onConflict === "warn" || onConflict === "keep" || onConflict === "throw")
    return { object, onConflict, realm };
  throw mismatch(method, '"onConflict" to be "warn", "keep" or "throw"', onConflict);
}

function labelsOf(claims: Claim[]): string {
  return [...new Set(claims.map((claim) => claim.label))].join(", ");
}

function warnOnce(action: string, conflicts: Claim[]): void {
  const fresh = conflicts.filter(({ label, registry: { warned } }) => warned.size < warned.add(label).size);
  if (fresh.length > 0)
    console.warn(`transform: ${action} ${labelsOf(fresh)}. See the onConflict option of install.`);
}

/** `install`, under the name of the function that the user called. */
export function installFor(method: string, options: unknown): () => void {
  const { object, onConflict, realm } = readOptions(method, options);
  const prototypes = new Set([Array.prototype, arrayPrototypeOf(realm as object) as object]);
  const all = [...prototypes].flatMap((prototype) => claimsOn(prototype, object as boolean));
  const left = all.filter((claim) =>
    claim.yields ? isTheirs(claim) || isLocked(claim) : onConflict === "keep" && isTheirs(claim),
  );
  let claims = all.filter((claim) => !left.includes(claim));

  // Whatever can fail comes before the first change.
  const conflicts = claims.filter(isTheirs);
  if (onConflict === "throw" && conflicts.length > 0) {
    throw new TypeError(`${method}: other code already defines ${labelsOf(conflicts)}.`);
  }
  const locked = claims.filter(isLocked);
  if (locked.length > 0) throw new TypeError(`${method}: other code has locked ${labelsOf(locked)}.`);
  warnOnce("replacing", conflicts);
  if (onConflict !== "keep") warnOnce("leaving to other code", left);

  claims.forEach(hold);
  return () => {
    // Engines remove the newest property of an object most cheaply.
    claims.toReversed().forEach(release);
    claims = [];
  };
}

/**
 * Puts the methods on `Array.prototype`, and returns a function that undoes it. Installs are
 * counted: the methods stay until the last is undone. Their types come from `import "transform/types"`.
 *
 * @example
 * const undo = install({ onConflict: "throw" });
 * [1, 2, 1].uniq(); // => [1, 2]
 * undo();
 */
export function install(options?: InstallOptions): () => void {
  return installFor("install", options);
}
