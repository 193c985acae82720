// Writes lib/methods/signatures.ts: the signature and doc comment of each method, from those of its function.
// A mapped type cannot do this, since it would lose the overloads, their type parameters and the comments.
// With --check it writes nothing, and fails if the file is out of date.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import { format, resolveConfig } from "prettier";
import ts from "typescript";

const TARGET = "lib/methods/signatures.ts";
/** Result types that take the form as their last argument. */
const TAKE_FORM = ["Mapped", "WithValues", "Filtered", "Listed", "GroupArrays"];

const parse = (name, text = readFileSync(name, "utf8")) =>
  ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true);
const isExported = (node) => node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword);

const sources = readdirSync("lib", { recursive: true })
  .map((name) => `lib/${name.replaceAll("\\", "/")}`)
  .filter((name) => name.endsWith(".ts") && name !== TARGET)
  .sort()
  .map((name) => parse(name));

/** How much each method in the table builds, by name. */
function readTable() {
  const table = new Map();
  const visit = (node) => {
    if (ts.isPropertyAssignment(node) && ts.isObjectLiteralExpression(node.initializer)) {
      const builds = node.initializer.properties.find(({ name }) => name.text === "builds");
      table.set(node.name.text, builds.initializer.text);
    }
    ts.forEachChild(node, visit);
  };
  visit(parse("lib/methods/table.ts"));
  return table;
}

/** The text of a node, with what `replace` gives for any node within it. */
function rewrite(node, replace) {
  let text = "";
  let end = node.getStart();
  ts.forEachChild(node, (child) => {
    text +=
      node.getSourceFile().text.slice(end, child.getStart()) + (replace(child) ?? rewrite(child, replace));
    end = child.end;
  });
  return text + node.getSourceFile().text.slice(end, node.end);
}

/** The result in the form `F`: with its own arrays, and its extras on a record or Map. */
function resultOf(type, builds) {
  if (builds === "nothing") return type.getText();
  const inner = (node) => (builds === "nested" ? (wrapped(node) ?? rewrite(node, wrapped)) : node.getText());
  const wrapped = (node) => {
    if (ts.isTupleTypeNode(node)) return `PairOf<F, ${node.elements.map(inner).join()}>`;
    return ts.isArrayTypeNode(node) ? `ArrayOf<F, ${inner(node.elementType)}>` : undefined;
  };
  const name = type.typeName?.text;
  if (!name) return wrapped(type);
  const text = TAKE_FORM.includes(name) ? type.getText().replace(/>$/, ", F>") : inner(type);
  const isRecord = name === "GroupArrays" || !(TAKE_FORM.includes(name) || name === "IterableIterator");
  return isRecord ? `${text} & F["extras"]` : text;
}

/** Rewrites each call `name(data, …)` in an example as `data.name(…)`. */
function exampleAsMethod(example, name, isRecordMethod) {
  const asMethod = (call) => {
    if (!ts.isCallExpression(call) || call.expression.getText() !== name) return undefined;
    const [data, ...rest] = call.arguments.map((argument) => argument.getText());
    return `${isRecordMethod ? `withTransform(${data})` : data}.${name}(${rest.join(", ")})`;
  };
  const file = parse("example.ts", example.replace(/^ \*/gm, ""));
  const code = file.text.slice(0, file.getStart()) + rewrite(file, asMethod);
  return code.replace(/\n(?!$)/g, "\n *");
}

/** The function's comment for the method: without the `@param` of the data, and with method calls in its examples. */
function commentOf(node, name, isRecordMethod) {
  const dataName = node.parameters?.[0].name.getText() ?? "items";
  const sections = node.jsDoc
    .at(-1)
    .getText()
    .split(/^(?= \* @| \*\/)/m);
  return sections
    .filter((section) => /^ \* @param (\w+)/.exec(section)?.[1] !== dataName)
    .map((section) =>
      section.replace(
        /^( \* @example)(\n[^]*)/,
        (_, tag, example) => tag + exampleAsMethod(example, name, isRecordMethod),
      ),
    )
    .join("");
}

function signatureOf({ typeParameters = [], parameters: [data, ...rest], type }, name, builds) {
  const generics = typeParameters.map((parameter) =>
    parameter.getText().replace("SummariesParam<T, O>", "SummariesParam<T, O, F>"),
  );
  const self = `this: ${data.type.getText().replace(/^Items<(.*)>$/, "readonly $1[]")}`;
  const parameters = [self, ...rest.map((parameter) => parameter.getText())];
  return { name, generics, parameters, result: resultOf(type, builds) };
}

const textOf = ({ name, generics, parameters, result }) =>
  `${name}${generics.length ? `<${generics}>` : ""}(${parameters}): ${result};`;

/**
 * From `Cat[] | Dog[]` the compiler infers one item type or the other. So each signature comes again, for
 * the array as a whole. An error is short if one overload takes that many arguments, or four or more do,
 * and then it is about the last. `isAlone` therefore has this one ask for more arguments unless it is needed.
 */
function forUnions({ name, generics, parameters: [, ...rest], result }, isAlone) {
  const ofWhole = (text) => text.replace(/\bT\b/g, "L[number]");
  const spread = /^(\.\.\.\w+): ([^]*)/.exec(rest.at(-1));
  let parameters = rest;
  if (isAlone && spread) parameters = [...rest.slice(0, -1), `${spread[1]}: ForUnion<L, ${spread[2]}>`];
  else if (isAlone) parameters = [...rest, "...none: ForUnion<L, []>"];
  return {
    name,
    generics: [
      `L extends readonly ${generics[0].includes("object") ? "object" : "unknown"}[]`,
      ...generics.slice(1).map(ofWhole),
    ],
    parameters: ["this: L", ...parameters.map(ofWhole)],
    result: ofWhole(result),
  };
}

function overloadsOf(nodes, name, builds) {
  const signatures = nodes.map((node) => signatureOf(node, name, builds));
  const arity = ({ parameters }) => (/^\.\.\.|^\w+\?/.test(parameters.at(-1)) ? -1 : parameters.length);
  const isAlone = (own) =>
    signatures.every(
      (other) =>
        other === own ||
        other.parameters.length === 1 ||
        own.parameters.length === 1 ||
        (arity(other) !== arity(own) && arity(other) > 0 && arity(own) > 0),
    );
  const again = signatures.filter(
    ({ generics }) => /^T\b/.test(generics[0]) && !/NameOrCall>?$/.test(generics.at(-1)),
  );
  return [...signatures, ...again.map((signature) => forUnions(signature, isAlone(signature)))].map(textOf);
}

function memberOf(name, builds, folder) {
  const statements = sources
    .filter(({ fileName }) => fileName.startsWith(folder))
    .flatMap((file) => file.statements);
  const declared = statements.filter(
    (node) => (node.declarationList?.declarations[0] ?? node).name?.text === name && isExported(node),
  );
  if (declared.length === 0) return [];
  const comment = commentOf(declared[0], name, folder === "lib/record/");
  // Another name for a function is written `… as typeof original`.
  const original = declared[0].declarationList?.declarations[0].initializer.type.exprName.text;
  if (original) return [`${comment}\n${name}: ArrayMethods<F>["${original}"];`];
  const overloads = declared.length > 1 ? declared.slice(0, -1) : declared;
  const own = overloads.filter((node) => node.type.getText() !== "never");
  return [[comment, ...overloadsOf(own, name, builds)].join("\n")];
}

function importsFor(code) {
  const used = new Set(code.replace(/\/\*[^]*?\*\//g, "").match(/\b[A-Z]\w+/g));
  return sources.flatMap(({ fileName, statements }) => {
    const isType = (node) => ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node);
    const names = statements.filter((node) => isType(node) && isExported(node) && used.has(node.name.text));
    const path = posix.relative(posix.dirname(TARGET), fileName).replace(/\.ts$/, ".js");
    return names.length === 0
      ? []
      : [`import type { ${names.map((node) => node.name.text).sort()} } from "${path}";`];
  });
}

const table = [...readTable()];
const membersIn = (folder) => table.flatMap(([name, builds]) => memberOf(name, builds, folder)).join("\n\n");
const code = `
/** The methods of records, Maps and arrays of pairs. Each gives back the kind of container it was called on. */
export interface RecordMethods<F extends Form = Plain> {\n${membersIn("lib/record/")}\n}

/**
 * The methods of native arrays and of \`List\`.
 *
 * Each takes its item type from \`this\`, not from a parameter of the interface. The members are then
 * the same on every array type, so adding them cannot change which arrays are assignable to which.
 */
export interface ArrayMethods<F extends Form = Plain> extends RecordMethods<F> {\n${membersIn("lib/array/")}\n}`;

const header =
  "// Written by `npm run api` from the functions in lib/array and lib/record. Edit those, not this file.";
const text = await format([header, ...importsFor(code), code].join("\n"), {
  ...(await resolveConfig(TARGET)),
  filepath: TARGET,
});

if (!process.argv.includes("--check")) writeFileSync(TARGET, text);
else if (readFileSync(TARGET, "utf8") === text) console.log("in step");
else throw new Error(`${TARGET} is out of date: run "npm run api".`);
