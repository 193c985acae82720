// Prints the names that the built package offers at run time. api/surface.json pins them.
import { readFileSync } from "node:fs";
import * as transform from "transform";

const namesOn = (object) =>
  Object.getOwnPropertyNames(object)
    .filter((name) => name !== "constructor")
    .sort();

const builtIn = new Set([...namesOn(Array.prototype), ...namesOn(Object.prototype)]);
transform.install({ object: true });
const addedTo = (prototype) => namesOn(prototype).filter((name) => !builtIn.has(name));

const surface = {
  entryPoints: Object.keys(JSON.parse(readFileSync("package.json", "utf8")).exports),
  exports: Object.keys(transform),
  "Array.prototype": addedTo(Array.prototype),
  "Object.prototype": addedTo(Object.prototype),
  "List.prototype": namesOn(transform.List.prototype),
  "Hash.prototype": namesOn(transform.Hash.prototype),
  query: namesOn(Object.getPrototypeOf(transform.query([]))),
};

console.log(JSON.stringify(surface, null, 2));
