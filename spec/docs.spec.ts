// Every example in the README, the docs and the doc comments is compiled and run.
// `value; // => result` and `call; // throws ErrorClass` are checked. The blocks of a page are one program.
// A long result starts on the next line, with an opening bracket alone, and goes on in comments until that is closed.
import { expect } from "chai";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import ts from "typescript";
import * as transform from "../lib/index.js";
import { brokenLinksIn, filesIn, filesOfPage, pagesIn, programOfPage, read } from "./support/manual.js";
import { ROOT, runNode } from "./support/run.js";

const PAGES = pagesIn();
const TYPES = [...read("lib/index.ts").matchAll(/^export type \{([^}]*)/gm)].flatMap(([, list]) =>
  list.replace(/\w+ as /g, "").match(/\w+/g),
);
const CLAIM = /^\s*\/\/ (=>|throws) ([[{](?:\n *\/\/ .*)+|.*)/;

function programOfComments() {
  const examples = filesIn("lib", ".ts").flatMap((path) => [
    ...read(path).matchAll(/@example\n([^]*?)\*(?:\/| @)/g),
  ]);
  const blocks = examples.map((example) => `{\n${example[1].replace(/^ *\* ?/gm, "")}\n}`);
  return `import "transform/register"; import { ${[...Object.keys(transform), ...TYPES.map((name) => `type ${name}`)].join()} } from "transform";\n${blocks.join("\n")}`;
}

const PROGRAMS = [
  ...PAGES.map((path) => [path, programOfPage(path)]),
  ["the doc comments", programOfComments()],
]
  .filter(([, text]) => text !== "")
  .map(([name, text], index) => ({ name, text, path: resolve(ROOT, `spec/example-${index}.mts`) }));

/** The program as JavaScript that checks each claim, and prints how many it checked. */
function withChecks(text) {
  const statements = [];
  const visit = (node) => {
    if (ts.isExpressionStatement(node) && CLAIM.test(text.slice(node.end))) statements.unshift(node);
    else ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile("example.ts", text, ts.ScriptTarget.Latest, true));

  let checked = text;
  for (const { expression, pos, end } of statements) {
    const [, kind, comment] = CLAIM.exec(text.slice(end));
    const claim = comment.replace(/^ *\/\//gm, "");
    const [code, label] = [expression.getText(), JSON.stringify(expression.getText())];
    const check =
      kind === "=>"
        ? `$expect((${code}), ${label}).to.deep.equal(${claim})`
        : `$expect(await (async () => void (${code}))().catch((error) => error.name), ${label}).to.equal("${claim}")`;
    checked = `${checked.slice(0, pos)}\n${check}; $count++;${checked.slice(end)}`;
  }
  const program = `const $expect = require("chai").expect; let $count = 0;\n${checked}\nconsole.log($count);`;
  return ts.transpile(program, { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 });
}

/** With a byte-order mark and CRLF. */
const asSpreadsheetSaves = (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`;

describe("the manual", () => {
  let compiled;
  let folder;

  after(() => rmSync(folder, { recursive: true }));
  before(() => {
    folder = mkdtempSync(join(tmpdir(), "transform-"));
    for (const [name, text] of PAGES.flatMap((page) => Object.entries(filesOfPage(page))))
      writeFileSync(join(folder, name), name.endsWith(".csv") ? asSpreadsheetSaves(text) : text);

    const options = {
      strict: true,
      skipLibCheck: true,
      target: ts.ScriptTarget.ES2023,
      module: ts.ModuleKind.Node20,
      types: ["node"],
    };
    const host = ts.createCompilerHost(options);
    host.readFile = (path) =>
      PROGRAMS.find((program) => program.path === path)?.text ?? ts.sys.readFile(path);
    compiled = ts.createProgram(
      PROGRAMS.map(({ path }) => path),
      options,
      host,
    );
  });

  for (const { name, text, path } of PROGRAMS) {
    it(`compiles the examples in ${name}`, () => {
      const errors = ts.getPreEmitDiagnostics(compiled, compiled.getSourceFile(path));
      const show = (error) =>
        `${text.slice(error.start).split("\n")[0]}: ${ts.flattenDiagnosticMessageText(error.messageText, " ")}`;
      expect(errors.map(show)).to.deep.equal([]);
    });

    it(`gets the results shown in ${name}`, () => {
      const claims = text.match(/\/\/ (=>|throws) /g).length;
      const script = `process.chdir(${JSON.stringify(folder)}); (async (exports) => {${withChecks(text)}})({})`;
      expect(runNode(script)).to.equal(`${claims}\n`);
    });
  }

  it("names every export and method", () => {
    const { entryPoints, ...names } = JSON.parse(read("api/surface.json"));
    const manual = PAGES.map((page) => read(page)).join();
    const paths = entryPoints
      .filter((path) => path !== "./package.json")
      .map((path) => path.replace(".", "transform"));
    const expected = [...paths, ...Object.values(names).flat()];
    expect(expected.filter((name) => !new RegExp(`\`${name}\\b`).test(manual))).to.deep.equal([]);
  });

  it("names every exported type", () => {
    expect(TYPES).to.include("Accessor");
    expect(TYPES.filter((name) => !new RegExp(`\`${name}\\b`).test(read("docs/types.md")))).to.deep.equal([]);
  });

  it("names only source files and folders that exist", () => {
    const paths = PAGES.flatMap(
      (page) => read(page).match(/(?<=`)(?:lib|spec|scripts)\/[\w./-]*(?=`)/g) ?? [],
    );
    expect(paths).to.include("lib/methods/table.ts");
    expect(paths.filter((path) => !existsSync(resolve(ROOT, path)))).to.deep.equal([]);
  });

  it("links only to files and headings that exist", () => {
    expect(brokenLinksIn(ROOT)).to.deep.equal([]);
  });
});
