// Turns the doc comment of a function into the doc comment of its method.
import ts from "typescript";
import { SignatureError } from "./signature-error.mjs";
import { nodesIn, parse, rewrite } from "./syntax.mjs";

/** Matches the empty string before each line that starts a tag or closes the comment. */
const SECTION_START = /^(?= \* @| \*\/)/m;
const PARAM_TAG = /^ \* @param\s+(?:\{.*?\}\s+)?(\w+)/;
const EXAMPLE_TAG = " * @example\n";

function isCallOf(node, name) {
  return ts.isCallExpression(node) && node.expression.getText() === name;
}

/** Returns whether the syntax alone shows that an expression is not an array, as with `new Set()`. */
function isPlainlyNoArray(node) {
  if (ts.isNewExpression(node)) return node.expression.getText() !== "Array";
  return ts.isObjectLiteralExpression(node) || ts.isLiteralExpression(node);
}

/** Rewrites `name(data, …)` as `data.name(…)`, or for a record method as `withTransform(data).name(…)`. */
function toMethodCall(call, method) {
  const { name, table } = method;
  const [data, ...rest] = call.arguments;
  if (!data || ts.isSpreadElement(data) || (table.isForArrays && isPlainlyNoArray(data))) {
    const expected = `${table.isForArrays ? "an array" : "the data"} as the first argument`;
    throw new SignatureError(
      method.declarations[0],
      name,
      `${expected} of \`${call.getText()}\` in the example`,
    );
  }

  let receiver = withMethodCalls(data, method);
  if (!table.isForArrays) receiver = `withTransform(${receiver})`;
  else if (!ts.isLeftHandSideExpression(data)) receiver = `(${receiver})`;
  const typeArguments = call.typeArguments ? `<${call.typeArguments.map((type) => type.getText())}>` : "";
  const args = rest.map((argument) => withMethodCalls(argument, method));
  return `${receiver}.${name}${typeArguments}(${args.join(", ")})`;
}

/** Returns the text of a node, with every call of the function rewritten as a call of the method. */
function withMethodCalls(node, method) {
  return rewrite(node, (inner) => (isCallOf(inner, method.name) ? toMethodCall(inner, method) : undefined));
}

/** Parses the code of an `@example` section. */
function parseExample(section, method) {
  const code = section.slice(EXAMPLE_TAG.length).replace(/^ \*/gm, "");
  const example = parse("example.ts", code);
  if (example.parseDiagnostics.length > 0) {
    throw new SignatureError(method.declarations[0], method.name, "valid TypeScript under `@example`");
  }
  return example;
}

function toMethodExample(section, method) {
  const example = parseExample(section, method);
  const leadingComments = example.text.slice(0, example.getStart());
  const lines = (leadingComments + withMethodCalls(example, method)).split(/^/m);
  return EXAMPLE_TAG + lines.map((line) => ` *${line}`).join("");
}

/**
 * Returns the doc comment of a method. It is the comment on the function's first declaration, without the
 * `@param` of the data, and with calls of the method in its examples. All other text and tags are kept.
 *
 * @param dataNames - The names that the function's overloads give to their first parameter.
 */
export function commentOf(method, dataNames) {
  const [declaration] = method.declarations;
  const comment = declaration.jsDoc?.at(-1).getText();
  if (!comment) throw new SignatureError(declaration, method.name, "a doc comment on the first declaration");

  const sections = comment.split(SECTION_START);
  const isExample = (section) => section.startsWith(EXAMPLE_TAG);
  const callsFunction = (section) =>
    nodesIn(parseExample(section, method)).some((node) => isCallOf(node, method.name));
  if (!sections.filter(isExample).some(callsFunction)) {
    const expected = `\`@example\` on a line of its own, and below it a call of \`${method.name}\``;
    throw new SignatureError(declaration, method.name, expected);
  }

  return sections
    .filter((section) => !dataNames.includes(PARAM_TAG.exec(section)?.[1]))
    .map((section) => (isExample(section) ? toMethodExample(section, method) : section))
    .join("");
}
