// Checks the worked examples in the comments of helper types, as lib/core/types/README.md describes them.
// Most helpers are not exported, so each example is compiled at the end of a copy of its own file, in memory.
import { expect } from "chai";
import { readdirSync, readFileSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import ts from "typescript";
import { ROOT } from "../../support/run.js";

const LIB = join(ROOT, "lib");
const OPTIONS = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Node16,
  lib: ["lib.es2023.d.ts"],
  types: [],
};

/** An indented type in a doc comment, with `// => result` on the same line or the next. */
const EXAMPLE = /^ \* {5}([A-Z]\w*<.*?)(?: |\n \* {5})\/\/ => (.+)$/gm;

/** An indented declaration in the comment at the top of a file, for the examples to use. */
const SAMPLE_TYPE = /^\/\/ {5}(type .+;)$/gm;

const IS_SAME =
  "type IsSame<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;";

/** The source with three aliases for each example: its actual type, its stated type, and whether they agree. */
function withExamples(source) {
  const examples = [...source.matchAll(EXAMPLE)].map(([, type, result]) => ({ type, result }));
  const samples = [...source.matchAll(SAMPLE_TYPE)].map(([, declaration]) => declaration);
  const aliases = examples.flatMap(({ type, result }, index) => [
    `type Actual${index} = ${type};`,
    `type Stated${index} = ${result};`,
    `type Agrees${index} = IsSame<Actual${index}, Stated${index}>;`,
  ]);
  return { examples, text: [source, IS_SAME, ...samples, ...aliases].join("\n") };
}

function compile(files) {
  const host = ts.createCompilerHost(OPTIONS);
  host.readFile = (name) => files.get(resolve(name))?.text ?? ts.sys.readFile(name);
  return ts.createProgram([...files.keys()], OPTIONS, host);
}

/** What the compiler refuses in a file, and the examples whose type is not the stated one. */
function faultsIn(program, name, examples) {
  const file = program.getSourceFile(name);
  const checker = program.getTypeChecker();
  const aliases = file.statements.filter(ts.isTypeAliasDeclaration);
  const show = (aliasName) => {
    const alias = aliases.find((node) => node.name.text === aliasName);
    const flags = ts.TypeFormatFlags.InTypeAlias | ts.TypeFormatFlags.NoTruncation;
    return checker.typeToString(checker.getTypeFromTypeNode(alias.type), undefined, flags);
  };
  const errors = program
    .getSemanticDiagnostics(file)
    .map((error) => ts.flattenDiagnosticMessageText(error.messageText, "\n"));
  const wrong = examples.flatMap(({ type, result }, index) =>
    show(`Agrees${index}`) === "true" ? [] : [`${type} is ${show(`Actual${index}`)}, not ${result}`],
  );
  return [...errors, ...wrong];
}

describe("the worked examples of helper types", () => {
  const files = new Map(
    readdirSync(LIB, { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(".ts"))
      .map((name) => [join(LIB, name), withExamples(readFileSync(join(LIB, name), "utf8"))] as const)
      .filter(([, { examples }]) => examples.length > 0),
  );
  let program;

  before(() => {
    program = compile(files);
  });

  for (const [name, { examples }] of files) {
    it(`give the stated types in ${relative(ROOT, name)}`, () => {
      const faults = faultsIn(program, name, examples);
      expect(faults, faults.join("\n")).to.deep.equal([]);
    });
  }

  it("are found on one line or two, and fail if the stated type is wrong", () => {
    const name = join(LIB, "sample.ts");
    const sample = withExamples(
      [
        "//     type Id = 1;",
        "/**",
        " *     Boxed<Id> // => [1]",
        " *     Boxed<Id>",
        " *     // => [number]",
        " */",
        "export type Boxed<T> = [T];",
      ].join("\n"),
    );
    const faults = faultsIn(compile(new Map([[name, sample]])), name, sample.examples);
    expect(faults).to.deep.equal(["Boxed<Id> is [1], not [number]"]);
  });
});
