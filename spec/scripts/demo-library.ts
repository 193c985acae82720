// A tiny library with one method, `demo`, as input for the signatures script.

export const TABLE = "lib/methods/table.ts";
export const DEMO = "lib/array/demo.ts";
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
  "SummaryParam",
];

export const docComment = (...lines) =>
  ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"].join("\n");
export const withExample = (code) => docComment("Does it.", "@example", code);

/** Returns the files of a library. By default the script accepts it, and each option changes one part. */
export function libraryWith({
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

/** Options for a library in which `demo` is another name for `real`. */
export function aliasWith(realFacts) {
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
