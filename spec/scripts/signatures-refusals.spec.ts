// Everything that the signatures script cannot handle ends in a clear message.
import { expect } from "chai";
import { generateSignatures } from "../../scripts/signatures/generate.mjs";
import { SignatureError } from "../../scripts/signatures/signature-error.mjs";
import { aliasWith, DEMO, libraryWith, TABLE, withExample } from "./demo-library.js";

const SUMMARIES = "<T, S extends SummariesParam<T, 1>>(items: Items<T>, key: string, summaries: S): T[]";
const SUMMARY = "<T, S extends SummaryParam<T, 1>>(items: Items<T>, summary: S): T[]";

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
  ["a missing summaryAt", { signature: SUMMARY }, "`summaryAt: 0`"],
  ["a needless summaryAt", { facts: 'builds: "container", takesArguments: true, summaryAt: 0' }, "no `summaryAt`"],
  ["a summariesAt for a single summary", { signature: SUMMARY, facts: 'builds: "container", takesArguments: true, summariesAt: 0' }, "no `summariesAt`"],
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
