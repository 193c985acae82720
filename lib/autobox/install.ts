import { mismatch } from "../core/basics/errors.js";
import { isPlainObject } from "../core/basics/kinds.js";
import { ARRAY_TABLE, RECORD_TABLE, type Table } from "../methods/table.js";
import { defineMethod, toMethods } from "../methods/to-methods.js";
import { sharedRegistry } from "./registry.js";

// The library is compiled against neither Node's types nor a browser's; both have this.
declare const console: { warn(message: string): void };

export interface InstallOptions {
  /** Also put the five `*Each` methods on `Object.prototype`. Default: `false`. */
  object?: boolean | undefined;
  /** If someone else owns one of our names: take it and warn (the default), keep theirs, or throw. */
  onConflict?: "warn" | "keep" | "throw" | undefined;
}

/** A method, and the place where it belongs. */
interface Claim {
  readonly prototype: object;
  readonly name: string;
  readonly label: string;
  readonly method: unknown;
}

let arrayClaims: Claim[] | undefined;
let objectClaims: Claim[] | undefined;

function claimsOn(owner: { name: string; prototype: object }, table: Table): Claim[] {
  const { prototype } = owner;
  return Array.from(toMethods(table), ([name, method]) => ({
    prototype,
    name,
    method,
    label: `${owner.name}.prototype.${name}`,
  }));
}

function readOptions(method: string, options: unknown = {}): InstallOptions {
  if (!isPlainObject(options)) throw mismatch(method, "an object of options", options);
  const { object = false, onConflict = "warn", ...rest } = options;
  for (const name of Object.keys(rest)) throw mismatch(method, 'the option "object" or "onConflict"', name);
  if (typeof object !== "boolean") throw mismatch(method, '"object" to be true or false', object);
  if (onConflict === "warn" || onConflict === "keep" || onConflict === "throw") return { object, onConflict };
  throw mismatch(method, '"onConflict" to be "warn", "keep" or "throw"', onConflict);
}

function standing({ prototype, name }: Claim): PropertyDescriptor | undefined {
  return Object.getOwnPropertyDescriptor(prototype, name);
}

/** Whether a copy of this library put the method there, and no one has replaced it since. */
function isOurs(claim: Claim): boolean {
  const slot = sharedRegistry().slots.get(claim.label);
  return slot !== undefined && slot.method === standing(claim)?.value;
}

function isTheirs(claim: Claim): boolean {
  return standing(claim) !== undefined && !isOurs(claim);
}

function isLocked(claim: Claim): boolean {
  return !isOurs(claim) && !(standing(claim)?.configurable ?? Object.isExtensible(claim.prototype));
}

function hold(claim: Claim): void {
  const { slots } = sharedRegistry();
  const slot = slots.get(claim.label) ?? { method: claim.method, previous: undefined, holders: 0 };
  if (!isOurs(claim)) {
    slot.previous = standing(claim);
    defineMethod(claim.prototype, claim.name, slot.method);
  }
  slot.holders++;
  slots.set(claim.label, slot);
}

function release(claim: Claim): void {
  const { slots } = sharedRegistry();
  const slot = slots.get(claim.label);
  if (!slot || --slot.holders > 0) return;
  if (isOurs(claim)) {
    if (slot.previous) Reflect.defineProperty(claim.prototype, claim.name, slot.previous);
    else Reflect.deleteProperty(claim.prototype, claim.name);
  }
  slots.delete(claim.label);
}

function labelsOf(claims: Claim[]): string {
  return claims.map((claim) => claim.label).join(", ");
}

function warnOnce(conflicts: Claim[]): void {
  const { warned } = sharedRegistry();
  const fresh = conflicts.filter(({ label }) => warned.size < warned.add(label).size);
  if (fresh.length > 0) {
    console.warn(`transform: replacing ${labelsOf(fresh)}. See the onConflict option of install.`);
  }
}

/** `install`, under the name of the function that the user called. */
export function installFor(method: string, options: unknown): () => void {
  const { object, onConflict } = readOptions(method, options);
  let claims = (arrayClaims ??= claimsOn(Array, ARRAY_TABLE));
  if (object) claims = claims.concat((objectClaims ??= claimsOn(Object, RECORD_TABLE)));
  if (onConflict === "keep") claims = claims.filter((claim) => !isTheirs(claim));

  // Whatever can fail comes before the first change.
  const conflicts = claims.filter(isTheirs);
  if (onConflict === "throw" && conflicts.length > 0) {
    throw new TypeError(`${method}: other code already defines ${labelsOf(conflicts)}.`);
  }
  const locked = claims.filter(isLocked);
  if (locked.length > 0) throw new TypeError(`${method}: other code has locked ${labelsOf(locked)}.`);
  warnOnce(conflicts);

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
