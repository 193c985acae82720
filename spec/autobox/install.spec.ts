import { expect } from "chai";
import { createContext, runInContext } from "node:vm";
import { sharedRegistry } from "../../lib/autobox/registry.js";
import { CastError, install, LAST, NotFoundError, query } from "../../lib/index.js";
import { runNode } from "../support/run.js";
import { secondCopy } from "../support/second-copy.js";

const snapshot = () => [Array, Object].map((type) => Object.getOwnPropertyDescriptors(type.prototype));

describe("install", () => {
  const theirs = { value: () => "theirs", writable: true, enumerable: true, configurable: true };
  const { warn } = console;
  let before;
  let warnings;

  beforeEach(() => {
    before = snapshot();
    warnings = [];
    console.warn = (message) => warnings.push(message);
    sharedRegistry().warned.clear();
  });

  afterEach(() => {
    console.warn = warn;
    delete Array.prototype.group;
    delete Array.prototype.sum;
    delete Array.prototype.compactBy;
    expect(snapshot()).to.deep.equal(before);
  });

  it("adds methods like the built-in ones, to arrays only unless asked", () => {
    const undo = install();
    const { value, ...flags } = Object.getOwnPropertyDescriptor(Array.prototype, "groupBy");
    expect(flags).to.deep.equal({ writable: true, enumerable: false, configurable: true });
    expect(value.name).to.equal("groupBy");
    expect(() => value.call(null, "a")).to.throw(TypeError, "groupBy: expected an array or record, got null");
    expect(() => new value()).to.throw(TypeError, "not a constructor");
    expect({}.mapEach).to.equal(undefined);
    undo();
  });

  it("counts installs, and each undo once", () => {
    const first = install({ object: true });
    const second = install();
    first();
    first();
    expect([[1].sum(), {}.mapEach]).to.deep.equal([1, undefined]);
    second();
    expect([].sum).to.equal(undefined);
  });

  it("takes a name, warns once, and gives it back", () => {
    Object.defineProperties(Array.prototype, { group: theirs, sum: theirs });
    const undo = install();
    expect([1].sum()).to.equal(1);
    undo();
    install()();
    expect(Object.getOwnPropertyDescriptor(Array.prototype, "sum")).to.deep.equal(theirs);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain("Array.prototype.sum").and.to.contain("Array.prototype.group");
  });

  it("can keep theirs", () => {
    Object.defineProperty(Array.prototype, "sum", theirs);
    const undo = install({ onConflict: "keep" });
    expect([[1].sum(), [1].max()]).to.deep.equal(["theirs", 1]);
    undo();
    expect([[1].sum(), warnings]).to.deep.equal(["theirs", []]);
  });

  it("can throw, and then installs nothing", () => {
    Object.defineProperty(Array.prototype, "sum", theirs);
    expect(() => install({ object: true, onConflict: "throw" })).to.throw(TypeError, "Array.prototype.sum");
    expect([[].max, {}.mapEach]).to.deep.equal([undefined, undefined]);
  });

  it("leaves a method that someone put over ours", () => {
    const undo = install();
    Array.prototype.sum = theirs.value;
    undo();
    expect([1].sum()).to.equal("theirs");
  });

  it("sees such a method as a conflict at the next install", () => {
    const first = install();
    Array.prototype.sum = theirs.value;
    const second = install();
    expect([[1].sum(), warnings.length]).to.deep.equal([1, 1]);
    first();
    second();
    expect([1].sum()).to.equal("theirs");
  });

  it("shares the count with another copy of the library", () => {
    const first = secondCopy.install();
    const method = [].sum;
    const second = install({ onConflict: "throw" });
    first();
    expect([].sum).to.equal(method);
    second();
    expect([[].sum, warnings]).to.deep.equal([undefined, []]);
  });

  for (const onConflict of ["warn", "keep", "throw"]) {
    it(`leaves a later name to its owner under "${onConflict}"`, () => {
      Object.defineProperty(Array.prototype, "compactBy", theirs);
      const undo = install({ onConflict });
      expect([[1].compactBy(), [1].sum()]).to.deep.equal(["theirs", 1]);
      undo();
      expect([[1].compactBy(), warnings.length]).to.deep.equal(["theirs", onConflict === "keep" ? 0 : 1]);
    });
  }

  it("extends another realm too, where copies of the library share the count", () => {
    const context = createContext();
    const realm = runInContext("new (class extends Array {})()", context);
    const first = install({ realm, object: true });
    const second = secondCopy.install({ realm, onConflict: "throw" });
    expect([runInContext("[1, 2].sum() + ({ a: 1 }).filterEach().a", context), [1].sum()]).to.deep.equal([
      4, 1,
    ]);
    first();
    expect(runInContext("[[2].sum(), {}.filterEach]", context)).to.deep.equal([2, undefined]);
    second();
    expect([realm.sum, warnings]).to.deep.equal([undefined, []]);
  });

  it("installs in neither realm if one is locked", () => {
    const realm = runInContext("Object.freeze(Array.prototype); []", createContext());
    expect(() => install({ realm })).to.throw(TypeError, "locked");
    expect([].sum).to.equal(undefined);
  });

  it("refuses bad options", () => {
    for (const options of [
      null,
      "keep",
      { onConflict: "skip" },
      { object: 1 },
      { objects: true },
      { realm: {} },
    ]) {
      expect(() => install(options)).to.throw(TypeError, /^install: expected/);
    }
  });

  it("installs nothing if a prototype is locked", () => {
    const output = runNode(`
      const { install, groupCount } = require("transform");
      Object.freeze(Object.prototype);
      try { install({ object: true }); } catch (error) { console.log(error.message.slice(0, 30)); }
      console.log([].sum, groupCount(["toString"]));`);
    expect(output).to.equal("install: other code has locked\nundefined { toString: 1 }\n");
  });

  it("is not called by importing the library, nor by importing the types", () => {
    const output = runNode(`
      const keys = () => [globalThis, Array.prototype, Object.prototype].map((owner) => Reflect.ownKeys(owner).length).join();
      const before = keys();
      require("transform"); require("transform/types"); require("transform/types/object");
      console.log(keys() === before);`);
    expect(output).to.equal("true\n");
  });

  it("never lets go of what register holds", () => {
    const output = runNode(`
      require("transform/register");
      require("transform").install({ object: true })();
      console.log([1].sum(), {}.mapEach);`);
    expect(output).to.equal("1 undefined\n");
  });
});

describe("another copy of the library", () => {
  it("has the same LAST and errors", () => {
    expect(secondCopy.query).not.to.equal(query);
    expect(secondCopy.LAST).to.equal(LAST);
    expect(() => secondCopy.query([]).first()).to.throw(NotFoundError);
    expect(new secondCopy.CastError()).to.be.instanceOf(CastError).and.not.instanceOf(NotFoundError);
  });

  it("does not make an error an instance of its subclasses", () => {
    class Mine extends CastError {}
    expect([new CastError(), new Mine(), null].map((error) => error instanceof Mine)).to.deep.equal([
      false,
      true,
      false,
    ]);
  });
});
