// The registry is a format between versions of the library. These tests play the part of another version, and use
// nothing but that format. If one fails, mend the library: a released copy cannot be changed to match.
import { expect } from "chai";
import { createContext, runInContext } from "node:vm";
import { install } from "../../lib/index.js";
import { runNode } from "../support/run.js";

const KEY = Symbol.for("transform.installs");
const LABEL = "Array.prototype.sum";

describe("the registry that versions share", () => {
  const ofOtherVersion = () => "other version";
  const ofProgram = { value: () => "program", writable: true, enumerable: true, configurable: true };
  const { warn } = console;
  let warnings;
  /** An array of a new realm, with its class and its prototype. Each test starts with no registry there. */
  let realm, arrayClass, prototype;

  /** Leaves the realm as another version does after it has installed `sum` once. */
  function installAsOtherVersion(previous?) {
    const entry = { method: ofOtherVersion, previous, holders: 1 };
    const registry = { slots: new Map([[LABEL, entry]]), warned: new Set() };
    Object.defineProperty(arrayClass, KEY, { value: registry, configurable: true });
    Object.defineProperty(prototype, "sum", { value: ofOtherVersion, writable: true, configurable: true });
    return { registry, entry };
  }

  beforeEach(() => {
    realm = runInContext("[]", createContext());
    arrayClass = realm.constructor;
    prototype = arrayClass.prototype;
    warnings = [];
    console.warn = (message) => warnings.push(message);
  });

  afterEach(() => {
    console.warn = warn;
  });

  it("is written with the fields slots, warned, method, previous and holders", () => {
    Object.defineProperty(prototype, "sum", ofProgram);
    const undo = install({ realm, object: true });
    const [sum, mapEach] = [prototype.sum, Object.getPrototypeOf(prototype).mapEach];
    const { slots, warned } = arrayClass[KEY];
    const entries = [LABEL, "Object.prototype.mapEach"].map((label) => ({ ...slots.get(label) }));
    undo();

    expect(entries[0]).to.deep.include({ method: sum, previous: ofProgram, holders: 1 });
    expect(entries[1]).to.deep.include({ method: mapEach, previous: undefined, holders: 1 });
    expect(warned).to.deep.equal(new Set([LABEL]));
    expect(slots).to.deep.equal(new Map());
  });

  it("counts an install on top of another version's, whose method stays", () => {
    const { registry, entry } = installAsOtherVersion();
    const undo = install({ realm, onConflict: "throw" });
    const during = [entry.holders, prototype.sum];
    undo();

    expect(during).to.deep.equal([2, ofOtherVersion]);
    expect([entry.holders, prototype.sum, warnings]).to.deep.equal([1, ofOtherVersion, []]);
    expect(arrayClass[KEY]).to.equal(registry);
  });

  it("restores what another version replaced, when ours is the last undo", () => {
    const { registry, entry } = installAsOtherVersion(ofProgram);
    const undo = install({ realm });
    entry.holders--;
    undo();

    expect(Object.getOwnPropertyDescriptor(prototype, "sum")).to.deep.equal(ofProgram);
    expect(registry.slots.size).to.equal(0);
  });

  it("leaves our method in place while another version holds it", () => {
    const undo = install({ realm });
    arrayClass[KEY].slots.get(LABEL).holders++;
    undo();

    expect([prototype.sum.call([1, 2]), prototype.max]).to.deep.equal([3, undefined]);
  });

  it("does not repeat a warning that another version has given", () => {
    installAsOtherVersion().registry.warned.add("Array.prototype.max");
    Object.defineProperties(prototype, { max: ofProgram, min: ofProgram });
    install({ realm })();

    expect(warnings).to.deep.equal([
      "transform: replacing Array.prototype.min. See the onConflict option of install.",
    ]);
  });

  it("keeps the fields that a later version has added", () => {
    const { registry, entry } = installAsOtherVersion();
    Object.assign(registry, { later: 1 });
    Object.assign(entry, { later: 2 });
    install({ realm })();

    expect([arrayClass[KEY].later, arrayClass[KEY].slots.get(LABEL).later]).to.deep.equal([1, 2]);
  });

  for (const host of ["globalThis", "Array"]) {
    it(`is found on ${host} in the library's own realm, and then stands on both globalThis and Array`, () => {
      const output = runNode(`
        const key = Symbol.for("transform.installs");
        const registry = { slots: new Map(), warned: new Set() };
        Object.defineProperty(${host}, key, { value: registry, configurable: true });
        require("transform").install();
        console.log(globalThis[key] === registry, Array[key] === registry, registry.slots.has("${LABEL}"));`);
      expect(output).to.equal("true true true\n");
    });
  }
});
