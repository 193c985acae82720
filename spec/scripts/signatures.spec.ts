// What the signatures script writes for a tiny library. api.spec.ts runs it on the real library.
import { expect } from "chai";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { format } from "prettier";
import { generateSignatures, TARGET } from "../../scripts/signatures/generate.mjs";
import { ROOT } from "../support/run.js";
import { aliasWith, DEMO, docComment, libraryWith, withExample } from "./demo-library.js";

/** Returns the lines that the script writes, with each signature on one line. */
async function linesFor(options) {
  const text = await format(generateSignatures(libraryWith(options)), {
    parser: "typescript",
    printWidth: 400,
  });
  return text.split("\n").map((line) => line.trim());
}

const signaturesFor = async (options) => (await linesFor(options)).filter((line) => line.startsWith("demo"));

async function commentFor(options) {
  const lines = await linesFor(options);
  const end = lines.findIndex((line) => line.startsWith("demo")) - 1;
  return lines.slice(lines.lastIndexOf("/**", end) + 1, end).map((line) => line.slice("* ".length));
}

describe("the signatures script", () => {
  it("turns the data into this, and adds an overload for a union of arrays", async () => {
    expect(await signaturesFor({})).to.deep.equal([
      "demo<T>(this: readonly T[], n: number): ArrayOf<F, T>;",
      "demo<L extends readonly unknown[]>(this: L, n: number, ...none: ForUnion<L, []>): ArrayOf<F, L[number]>;",
    ]);
  });

  it("keeps the constraint of the items, and changes no T that is not their type", async () => {
    const signature = '<T extends object>(items: Items<T | null>, ...rest: { T: "T"; item: T }[]): T';
    expect(await signaturesFor({ signature, builds: "nothing" })).to.deep.equal([
      'demo<T extends object>(this: readonly (T | null)[], ...rest: { T: "T"; item: T }[]): T;',
      'demo<L extends readonly object[]>(this: L, ...rest: ForUnion<L, { T: "T"; item: L[number] }[]>): L[number];',
    ]);
  });

  it("gives the form to the type of a single summary", async () => {
    const signature = "<S extends SummaryParam<1, 2>>(items: Items<1>, summary: S): 3";
    const facts = 'builds: "nothing", takesArguments: true, summaryAt: 0';
    expect(await signaturesFor({ signature, facts })).to.deep.equal([
      "demo<S extends SummaryParam<1, 2, F>>(this: readonly 1[], summary: S): 3;",
    ]);
  });

  it("leaves out the implementation, and the overloads that return never", async () => {
    const code = `export function demo<T, A extends NameOrCall>(items: Items<T>, key: A): 1;
      export function demo(items: never, key: never): never;
      export function demo<T>(items: Items<T>, key: number): 2;
      export function demo(items: unknown, key = 0) {}`;
    expect(await signaturesFor({ code, builds: "nothing" })).to.deep.equal([
      "demo<T, A extends NameOrCall>(this: readonly T[], key: A): 1;",
      "demo<T>(this: readonly T[], key: number): 2;",
      "demo<L extends readonly unknown[]>(this: L, key: number): 2;",
    ]);
  });

  for (const [builds, type, expected] of [
    ["nothing", "T[] | undefined", "T[] | undefined"],
    ["container", "T[][]", "ArrayOf<F, T[]>"],
    ["container", "Groups<T, T[]>", 'Groups<T, T[]> & F["extras"]'],
    ["container", "Listed<T>", "Listed<T, F>"],
    ["nested", "T[][][]", "ArrayOf<F, ArrayOf<F, T[]>>"],
    ["nested", "[T[], 1[]]", "PairOf<F, ArrayOf<F, T>, ArrayOf<F, 1>>"],
    ["nested", "Map<T[], T[]>", 'Map<T[], ArrayOf<F, T>> & F["extras"]'],
    ["nested", "IterableIterator<T[]>", "IterableIterator<ArrayOf<F, T>>"],
    ["nested", "GroupArrays<T, 1>", 'GroupArrays<T, 1, F> & F["extras"]'],
  ]) {
    it(`wraps as much of ${type} as "${builds}" says`, async () => {
      const [first] = await signaturesFor({ builds, signature: `<T>(items: Items<T>, n: 1): ${type}` });
      expect(first).to.equal(`demo<T>(this: readonly T[], n: 1): ${expected};`);
    });
  }

  it("imports a type from the file that declares it, although another file exports the same name", async () => {
    const lines = await linesFor({
      signature: "<T>(items: Items<T>, size: Size): T[]",
      imports: 'import type { Size } from "../all.js";',
      files: {
        "lib/all.ts": 'export type { Size } from "./size.js";',
        "lib/other.ts": "export type Size = string;",
        "lib/size.ts": "export type Size = number;",
      },
    });
    expect(lines.filter((line) => line.startsWith("import"))).to.deep.equal([
      'import type { Size } from "../size.js";',
      'import type { ArrayOf, ForUnion, Form, Plain } from "../types.js";',
    ]);
  });

  it("drops the @param of the data, and keeps every other tag", async () => {
    const kept = ["@param itemsPerPage - The size.", "@returns Pages.", "@throws `RangeError` for 0."];
    const comment = docComment(
      "Does it.",
      "",
      "@param items - The data,",
      "  on two lines.",
      ...kept,
      "@example",
      "demo([1], 2);",
      "@see {@link other}",
    );
    expect(await commentFor({ comment })).to.deep.equal([
      "Does it.",
      "",
      ...kept,
      "@example",
      "[1].demo(2);",
      "@see {@link other}",
    ]);
  });

  it("turns every call in an example into a call of the method", async () => {
    const comment = docComment(
      "@example",
      "// A note.",
      "demo(demo(a, 1), 2); // => [1]",
      "",
      "demo<1>(a ?? b, 3);",
    );
    expect(await commentFor({ comment })).to.deep.equal([
      "@example",
      "// A note.",
      "a.demo(1).demo(2); // => [1]",
      "",
      "(a ?? b).demo<1>(3);",
    ]);
  });

  it("calls a record method on a wrapper in its example", async () => {
    const options = {
      isRecordMethod: true,
      comment: withExample("demo({ a: 1 }, 2);"),
      signature: "<C>(record: C, n: 2): Listed<C>",
    };
    expect(await commentFor(options)).to.include("withTransform({ a: 1 }).demo(2);");
    expect(await signaturesFor(options)).to.deep.equal(["demo<C>(this: C, n: 2): Listed<C, F>;"]);
  });
});

describe("the signatures script as a command", () => {
  let folder;

  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), "transform-"));
  });
  afterEach(() => rmSync(folder, { recursive: true }));

  function runOn(options, ...flags) {
    for (const [path, text] of libraryWith(options)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    const args = [join(ROOT, "scripts/signatures.mjs"), ...flags];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
    return [status, stdout + stderr];
  }

  it("writes the file, and with --check only says whether it is up to date", () => {
    expect(runOn(aliasWith('builds: "container"'))).to.deep.equal([0, ""]);
    expect(runOn({}, "--check")).to.deep.equal([1, `${TARGET} is out of date: run "npm run api".\n`]);
    expect(readFileSync(join(folder, TARGET), "utf8")).to.contain('demo: ArrayMethods<F>["real"];');
  });

  it("prints a fault without a stack trace, and writes nothing", () => {
    expect(runOn({ signature: "<T>(items: Items<T>, n: 1)" })).to.deep.equal([
      1,
      `${DEMO}:7: demo: expected a return type.\n`,
    ]);
    expect(() => readFileSync(join(folder, TARGET))).to.throw("ENOENT");
  });
});
