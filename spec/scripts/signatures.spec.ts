// The script is given a tiny library with one method, `demo`. api.spec.ts runs it on the real library.
import { expect } from "chai";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { format } from "prettier";
import { generateSignatures, TARGET } from "../../scripts/signatures/generate.mjs";
import { SignatureError } from "../../scripts/signatures/signature-error.mjs";
import { ROOT } from "../support/run.js";

const TABLE = "lib/methods/table.ts";
const DEMO = "lib/array/demo.ts";
const TYPES = [
  "ArrayOf",
  "ForUnion",
  "Form",
  "PairOf",
  "Plain",
  "Items",
  "Groups",
  "GroupArrays",
  "Listed",
  "NameOrCall",
  "SummariesParam",
];

const docComment = (...lines) => ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"].join("\n");
const withExample = (code) => docComment("Does it.", "@example", code);

/** Returns the files of a library. By default the script accepts it, and each option changes one part. */
function libraryWith({
  comment = withExample("demo([1], 2);"),
  signature = "<T>(items: Items<T>, n: number): T[]",
  code = `export function demo${signature} {}`,
  builds = "container",
  facts = `builds: "${builds}", takesArguments: true`,
  entry = `demo: { fn: demo, ${facts}, yields: true }`,
  isRecordMethod = false,
  tables = `export const RECORD_TABLE = { ${isRecordMethod ? entry : ""} } as const;
    export const ARRAY_TABLE = { ...RECORD_TABLE, ${isRecordMethod ? "" : entry} };`,
  imports = "",
  files = {},
} = {}) {
  return new Map(
    Object.entries({
      "lib/types.ts": TYPES.map((name) => `export type ${name} = unknown;`).join("\n"),
      [DEMO]: `import type { ${TYPES} } from "../types.js"; ${imports}\n${comment}\n${code}`,
      [TABLE]: `import { demo } from "../array/demo.js";\n${tables}`,
      ...files,
    }),
  );
}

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

/** Options for a library in which `demo` is another name for `real`. */
function aliasWith(realFacts) {
  return {
    code: `export const demo = (() => {}) as typeof real;
      ${withExample("real([1], 2);")}
      export function real<T>(items: Items<T>, n: number): T[] {}`,
    tables: `import { real } from "../array/demo.js";
      export const RECORD_TABLE = {};
      export const ARRAY_TABLE = {
        demo: { fn: demo, builds: "container", takesArguments: true },
        real: { fn: real, ${realFacts}, takesArguments: true },
      };`,
  };
}

const SUMMARIES = "<T, S extends SummariesParam<T, 1>>(items: Items<T>, key: string, summaries: S): T[]";

/** Each case is what the script refuses, the options that produce it, and a part of what it says it expected. */
// prettier-ignore
const FAULTS_IN_THE_TABLE = [
  ["an entry that a function builds", { entry: "demo: describe(demo)" }, "an entry that is written out"],
  ["a record that spreads another", { facts: "...shared" }, "an entry that is written out"],
  ["a function with another name", { entry: 'demo: { fn: other, builds: "nothing", takesArguments: true }' }, "`fn: demo`"],
  ["a missing builds", { facts: "takesArguments: true" }, "`builds` to be"],
  ["an unknown builds", { builds: "all" }, "`builds` to be"],
  ["a fact that is not a literal", { facts: 'builds: "container", takesArguments: YES' }, "`takesArguments` to be true or false"],
  ["a wrong takesArguments", { signature: "<T>(items: Items<T>): T[]" }, "`takesArguments: false`"],
  ["a missing summariesAt", { signature: SUMMARIES }, "`summariesAt: 1`"],
  ["a needless summariesAt", { facts: 'builds: "container", takesArguments: true, summariesAt: 0' }, "no `summariesAt`"],
  ["a function that is exported apart from its declaration", { code: "function demo() {}\nexport { demo };" }, "`export function`"],
  ["an alias that builds more than its original", aliasWith('builds: "nothing"'), '`builds: "nothing"`, as `real` has'],
];

// prettier-ignore
const FAULTS_IN_THE_FUNCTION = [
  ["a syntax error", { code: "export function demo<T>(items: Items<T>, n: ): T[] {}" }, "a file without syntax errors"],
  ["an arrow function", { code: "export const demo = () => [];" }, "a function declaration, or another name"],
  ["an alias of no method", { code: "export const demo = (() => []) as typeof real;" }, "`real` to be a function declaration"],
  ["no doc comment", { comment: "// Does it." }, "a doc comment"],
  ["no example", { comment: "/** Does it. */" }, "`@example` on a line of its own"],
  ["an example that calls something else", { comment: withExample("other([1]);") }, "a call of `demo`"],
  ["an example that is not code", { comment: withExample("demo([1], 2) gives [1]") }, "valid TypeScript"],
  ["an example with no data", { comment: withExample("demo();") }, "an array as the first argument of `demo()`"],
  ["an example with spread data", { comment: withExample("demo(...args);") }, "an array as the first argument"],
  ["an example on a Set", { comment: withExample("demo(new Set(), 2);") }, "an array as the first argument"],
  ["only overloads that return never", { signature: "(items: never, n: never): never" }, "an overload that does not return `never`"],
  ["no return type", { signature: "<T>(items: Items<T>, n: number)" }, "a return type."],
  ["a parameter without a type", { signature: "<T>(items: Items<T>, n): T[]" }, "a type for `n`"],
  ["a default value", { signature: "<T>(items: Items<T>, n: number = 1): T[]" }, "no default value for `n`"],
  ["no parameter", { signature: "(): 1[]" }, "the data as a required first parameter"],
  ["data in a rest parameter", { signature: "<T>(...lists: Items<T>[]): T[]" }, "the data as a required first parameter"],
  ["optional data", { signature: "<T>(items?: Items<T>, n?: 1): T[]" }, "the data as a required first parameter"],
  ["a type taken from the data", { signature: "<T>(items: Items<T>, n: typeof items): T[]" }, "no type that refers to `items`"],
  ["a guard on the data", { builds: "nothing", signature: "<T>(items: Items<T>, n: 1): items is T[]" }, "no type that refers to `items`"],
  ["data that is not Items", { signature: "<T>(items: T[], n: 1): T[]" }, "the type `Items<…>`, not `T[]`"],
  ["an item type with another name", { signature: "<Row>(items: Items<Row>, n: 1): Row[]" }, "`T` or `T extends object`"],
  ["an item type that is not first", { signature: "<K, T>(items: Items<T>, n: K): T[]" }, "`T` or `T extends object`"],
  ["another constraint on the items", { signature: "<T extends string>(items: Items<T>, n: 1): T[]" }, "`T` or `T extends object`"],
  ["items of two generic types", { signature: "<T, U>(items: Items<T | U>, n: 1): T[]" }, "`T` or `T extends object`"],
  ["a type parameter named F", { signature: "<T, F>(items: Items<T>, n: F): T[]" }, "another name for the type `F`"],
  ["a type parameter named L", { signature: "<T, L>(items: Items<T>, n: L): T[]" }, "another name for the type `L`"],
  ["an inner T", { signature: "<T>(items: Items<T>, fn: <T>(x: T) => T): T[]" }, "no inner type parameter named `T`"],
  ["a parameter named none", { signature: "<T>(items: Items<T>, none: 1): T[]" }, "another name for the parameter `none`"],
  ["an inline import", { signature: '<T>(items: Items<T>, n: import("./n.js").N): T[]' }, "an import at the top of the file"],
  ["summaries with a form", { signature: SUMMARIES.replace("T, 1>", "T, 1, Plain>") }, "`SummariesParam` with two type arguments"],
  ["a union as the result", { signature: "<T>(items: Items<T>, n: 1): T[] | undefined" }, "in place of `T[] | undefined`"],
  ["Array<T> as the result", { signature: "<T>(items: Items<T>, n: 1): Array<T>" }, "in place of `Array<T>`"],
  ["a tuple of three", { signature: "<T>(items: Items<T>, n: 1): [T, T, T]" }, "`X[]` or `[A, B]`"],
  ["a pair with names", { signature: "<T>(items: Items<T>, n: 1): [a: T, b: T]" }, "`X[]` or `[A, B]`"],
  ["a nested result without inner arrays", { builds: "nested" }, '`T` to be written as `X[]` or `[A, B]`, because `builds` is "nested"'],
  ["an iterator that is not nested", { signature: "<T>(items: Items<T>, n: 1): IterableIterator<T>" }, '`builds: "nested"`'],
  ["a result that has its form already", { signature: "<T>(items: Items<T>, n: 1): Listed<T, Plain>" }, "without a form"],
  ["a type that is not exported", { imports: "type N = 1;", signature: "<T>(items: Items<T>, n: N): T[]" }, "`N` to be declared with `export`"],
  ["a type imported under another name", { imports: 'import type { Form as N } from "../types.js";', signature: "<T>(items: Items<T>, n: N): T[]" }, "imported under that name"],
  ["two files that export a type of the script's", { files: { "lib/more.ts": "export type ArrayOf = 1;" } }, "exactly one file in lib/ to export the type `ArrayOf`"],
];

function refusalOf(options) {
  try {
    generateSignatures(libraryWith(options));
  } catch (error) {
    expect(error, error.stack).to.be.instanceOf(SignatureError);
    return error.message;
  }
  return expect.fail("The script accepted the library.");
}

describe("the signatures script names the file, the function and what it expected", () => {
  for (const [file, faults] of [
    [TABLE, FAULTS_IN_THE_TABLE],
    [DEMO, FAULTS_IN_THE_FUNCTION],
  ]) {
    for (const [fault, options, expected] of faults) {
      it(`for ${fault}`, () => {
        expect(refusalOf(options))
          .to.match(new RegExp(`^${file}:\\d+: demo: expected `))
          .and.to.contain(expected);
      });
    }
  }

  it("for a table that is not an object literal", () => {
    expect(refusalOf({ tables: "export const RECORD_TABLE = build();" })).to.equal(
      `${TABLE}:2: RECORD_TABLE: expected \`export const RECORD_TABLE: MethodTable = { … }\`.`,
    );
  });

  it("for a table that spreads an unknown one", () => {
    expect(refusalOf({ entry: "...MORE" })).to.contain(`${TABLE}:3: ARRAY_TABLE: expected an entry`);
  });

  it("for two methods that use different types with one name", () => {
    const signature = "<T>(items: Items<T>, n: N): T[]";
    const facts = 'builds: "container", takesArguments: true';
    const message = refusalOf({
      signature,
      imports: "export type N = 1;",
      tables: `import { next } from "../array/next.js";
        export const RECORD_TABLE = {};
        export const ARRAY_TABLE = { demo: { fn: demo, ${facts} }, next: { fn: next, ${facts} } };`,
      files: {
        "lib/array/next.ts": `export type N = 2;\n${withExample("next([], 2);")}\nexport function next${signature} {}`,
      },
    });
    expect(message).to.equal(
      `lib/array/next.ts:7: next: expected one type named \`N\`, but ${DEMO} and lib/array/next.ts each export one.`,
    );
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
