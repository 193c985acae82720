// Holding a name on a prototype, and giving it back.
import { type Callback, isArray } from "../core/basics/kinds.js";
import { defineMethod } from "../core/basics/properties.js";
import { ARRAY_TABLE, type MethodTable, RECORD_TABLE } from "../methods/table.js";
import { toMethod } from "../methods/to-methods.js";
import { type Registry, sharedRegistry } from "./registry.js";

/** A method, and the place where it belongs. */
export interface Claim {
  readonly registry: Registry;
  readonly prototype: object;
  readonly name: string;
  readonly label: string;
  readonly method: unknown;
  /** Whether another owner of the name keeps it, whatever `onConflict` says. */
  readonly yields: boolean;
}

let arrayMethods: Map<string, Callback> | undefined;
let recordMethods: Map<string, Callback> | undefined;

function toMethods(table: MethodTable): Map<string, Callback> {
  return new Map(Object.entries(table).map(([name, record]) => [name, toMethod(name, record)]));
}

/** The `Array.prototype` of the realm that made this array, which may be of a subclass. */
export function arrayPrototypeOf(array: object): object | undefined {
  let prototype = Object.getPrototypeOf(array) as object | null;
  while (prototype && !isArray(prototype)) prototype = Object.getPrototypeOf(prototype) as object | null;
  return prototype ?? undefined;
}

/** The claims on the realm that has this `Array.prototype`. */
export function claimsOn(arrayPrototype: object, withObject: boolean): Claim[] {
  const registry = sharedRegistry(arrayPrototype.constructor);
  const on = (owner: string, prototype: object, methods: Map<string, Callback>): Claim[] =>
    Array.from(methods, ([name, method]) => ({
      registry,
      prototype,
      name,
      method,
      label: `${owner}.prototype.${name}`,
      yields: ARRAY_TABLE[name].yields,
    }));
  const claims = on("Array", arrayPrototype, (arrayMethods ??= toMethods(ARRAY_TABLE)));
  if (!withObject) return claims;
  const objectPrototype = Object.getPrototypeOf(arrayPrototype) as object;
  return claims.concat(on("Object", objectPrototype, (recordMethods ??= toMethods(RECORD_TABLE))));
}

function standing({ prototype, name }: Claim): PropertyDescriptor | undefined {
  return Object.getOwnPropertyDescriptor(prototype, name);
}

/** Whether a copy of this library put the method there, and no one has replaced it since. */
function isOurs(claim: Claim): boolean {
  const slot = claim.registry.slots.get(claim.label);
  return slot !== undefined && slot.method === standing(claim)?.value;
}

export function isTheirs(claim: Claim): boolean {
  // A name that yields does so to one that arrays inherit, too.
  return (claim.yields ? claim.name in claim.prototype : standing(claim) !== undefined) && !isOurs(claim);
}

export function isLocked(claim: Claim): boolean {
  return !isOurs(claim) && !(standing(claim)?.configurable ?? Object.isExtensible(claim.prototype));
}

export function hold(claim: Claim): void {
  const { slots } = claim.registry;
  const slot = slots.get(claim.label) ?? { method: claim.method, previous: undefined, holders: 0 };
  if (!isOurs(claim)) {
    slot.previous = standing(claim);
    defineMethod(claim.prototype, claim.name, slot.method);
  }
  slot.holders++;
  slots.set(claim.label, slot);
}

export function release(claim: Claim): void {
  const { slots } = claim.registry;
  const slot = slots.get(claim.label);
  if (!slot || --slot.holders > 0) return;
  if (isOurs(claim)) {
    if (slot.previous) Reflect.defineProperty(claim.prototype, claim.name, slot.previous);
    else Reflect.deleteProperty(claim.prototype, claim.name);
  }
  slots.delete(claim.label);
}
