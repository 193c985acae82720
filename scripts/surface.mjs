// Prints the names that the built package offers at run time. api/surface.json pins them.
import { readFileSync } from "node:fs";
import * as transform from "transform";

/** Returns the sorted names of an object's own properties, without `constructor`. */
function ownNamesOf(object) {
  return Object.getOwnPropertyNames(object)
    .filter((name) => name !== "constructor")
    .sort();
}

/** Returns the sorted names on a prototype and on those that it inherits from, up to the built-in prototypes. */
function namesInChainOf(prototype) {
  if (prototype === Object.prototype || prototype === Array.prototype) return [];
  const inherited = namesInChainOf(Object.getPrototypeOf(prototype));
  return [...new Set([...ownNamesOf(prototype), ...inherited])].sort();
}

const builtInNames = new Set([...ownNamesOf(Array.prototype), ...ownNamesOf(Object.prototype)]);
transform.install({ object: true });
const namesInstalledOn = (prototype) => ownNamesOf(prototype).filter((name) => !builtInNames.has(name));

const surface = {
  entryPoints: Object.keys(JSON.parse(readFileSync("package.json", "utf8")).exports),
  exports: Object.keys(transform),
  "Array.prototype": namesInstalledOn(Array.prototype),
  "Object.prototype": namesInstalledOn(Object.prototype),
  "List.prototype": namesInChainOf(transform.List.prototype),
  "Hash.prototype": namesInChainOf(transform.Hash.prototype),
  query: namesInChainOf(Object.getPrototypeOf(transform.query([]))),
  asyncQuery: namesInChainOf(Object.getPrototypeOf(transform.asyncQuery([]))),
};

console.log(JSON.stringify(surface, null, 2));
