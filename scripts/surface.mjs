// Prints the names that the built package offers at run time. api/surface.json pins them.
import { readFileSync } from "node:fs";
import * as transform from "transform";

const namesOn = (object) =>
  Object.getOwnPropertyNames(object)
    .filter((name) => name !== "constructor")
    .sort();

/** The names on a class of ours, and on the classes of ours that it extends. */
const namesAlong = (prototype) =>
  [Object.prototype, Array.prototype].includes(prototype)
    ? []
    : [...new Set([...namesOn(prototype), ...namesAlong(Object.getPrototypeOf(prototype))])].sort();

const builtIn = new Set([...namesOn(Array.prototype), ...namesOn(Object.prototype)]);
transform.install({ object: true });
const addedTo = (prototype) => namesOn(prototype).filter((name) => !builtIn.has(name));

const surface = {
  entryPoints: Object.keys(JSON.parse(readFileSync("package.json", "utf8")).exports),
  exports: Object.keys(transform),
  "Array.prototype": addedTo(Array.prototype),
  "Object.prototype": addedTo(Object.prototype),
  "List.prototype": namesAlong(transform.List.prototype),
  "Hash.prototype": namesAlong(transform.Hash.prototype),
  query: namesAlong(Object.getPrototypeOf(transform.query([]))),
  asyncQuery: namesAlong(Object.getPrototypeOf(transform.asyncQuery([]))),
};

console.log(JSON.stringify(surface, null, 2));
