// Puts one method on one built-in prototype, and takes it off again. install.ts decides which methods to put there.
import { type Callback, isArray } from "../core/basics/kinds.js";
import { defineMethod } from "../core/basics/properties.js";
import { ARRAY_TABLE, type MethodTable, RECORD_TABLE } from "../methods/table.js";
import { toMethod } from "../methods/to-methods.js";
import { installationsIn, type Registry, sharedRegistry } from "./registry.js";

/** A request to put one method under one name on one prototype. */
export interface Claim {
  /** The registry of the realm that the prototype belongs to. */
  readonly registry: Registry;
  readonly prototype: object;
  readonly name: string;
  /** The full name, such as `"Array.prototype.group"`. Messages show it, and the registry uses it as a key. */
  readonly label: string;
  readonly method: Callback;
  /** Whether the method gives way to other code that has defined the name, whatever `onConflict` says. */
  readonly yields: boolean;
}

/** The part of a claim that is the same in every realm. */
type NativeMethod = Pick<Claim, "name" | "method" | "yields">;

const nativeMethodCache = new Map<MethodTable, NativeMethod[]>();

/** Returns the methods of a table. They are created on first use, and every later install gets the same ones. */
function nativeMethodsOf(table: MethodTable): NativeMethod[] {
  let methods = nativeMethodCache.get(table);
  if (!methods) {
    methods = Object.entries(table).map(([name, record]) => ({
      name,
      method: toMethod(name, record),
      yields: record.yields,
    }));
    nativeMethodCache.set(table, methods);
  }
  return methods;
}

/** Returns the `Array.prototype` of the realm that created an array. The array may be an instance of a subclass. */
export function arrayPrototypeOf(array: object): object | undefined {
  // `Array.prototype` is itself an array, and the prototype of a subclass is not.
  let prototype = Object.getPrototypeOf(array) as object | null;
  while (prototype && !isArray(prototype)) prototype = Object.getPrototypeOf(prototype) as object | null;
  return prototype ?? undefined;
}

/**
 * Lists the claims that an install makes in one realm.
 *
 * @param arrayPrototype - The `Array.prototype` of that realm.
 * @param options - With `object`, the list includes the claims on the realm's `Object.prototype`.
 */
export function claimsInRealm(arrayPrototype: object, options: { readonly object: boolean }): Claim[] {
  const registry = sharedRegistry(arrayPrototype.constructor);
  const claimsOn = (className: string, prototype: object, table: MethodTable): Claim[] =>
    nativeMethodsOf(table).map(({ name, method, yields }) => ({
      registry,
      prototype,
      name,
      label: `${className}.prototype.${name}`,
      method,
      yields,
    }));

  const arrayClaims = claimsOn("Array", arrayPrototype, ARRAY_TABLE);
  if (!options.object) return arrayClaims;
  const objectPrototype = Object.getPrototypeOf(arrayPrototype) as object;
  return arrayClaims.concat(claimsOn("Object", objectPrototype, RECORD_TABLE));
}

/** Returns the own property that the prototype has under the claimed name right now. */
function currentProperty({ prototype, name }: Claim): PropertyDescriptor | undefined {
  return Object.getOwnPropertyDescriptor(prototype, name);
}

/** Returns whether a copy of this library installed the method, and nothing has replaced it since. */
function isOurs(claim: Claim): boolean {
  const installation = installationsIn(claim.registry).get(claim.label);
  return installation !== undefined && installation.method === currentProperty(claim)?.value;
}

/** Returns whether other code has defined the name. For a name that yields, an inherited property counts too. */
export function isTakenByOtherCode(claim: Claim): boolean {
  const isDefined = claim.yields ? claim.name in claim.prototype : currentProperty(claim) !== undefined;
  return isDefined && !isOurs(claim);
}

/** Returns whether the method cannot be installed: the property is not configurable, or cannot be added. */
export function isLocked(claim: Claim): boolean {
  if (isOurs(claim)) return false;
  const property = currentProperty(claim);
  return property ? !property.configurable : !Object.isExtensible(claim.prototype);
}

/** Counts one more install of the method, and puts the method on the prototype unless it is there already. */
export function hold(claim: Claim): void {
  const installations = installationsIn(claim.registry);
  const installation = installations.get(claim.label) ?? {
    method: claim.method,
    previous: undefined,
    holders: 0,
  };
  if (!isOurs(claim)) {
    installation.previous = currentProperty(claim);
    defineMethod(claim.prototype, claim.name, installation.method);
  }
  installation.holders++;
  installations.set(claim.label, installation);
}

/**
 * Undoes one `hold`. Undoing the last one restores what the prototype had before. If other code has replaced
 * the method in the meantime, its replacement stays.
 */
export function release(claim: Claim): void {
  const installations = installationsIn(claim.registry);
  const installation = installations.get(claim.label);
  if (!installation) return;
  installation.holders--;
  if (installation.holders > 0) return;

  if (isOurs(claim)) {
    if (installation.previous) Reflect.defineProperty(claim.prototype, claim.name, installation.previous);
    else Reflect.deleteProperty(claim.prototype, claim.name);
  }
  installations.delete(claim.label);
}
