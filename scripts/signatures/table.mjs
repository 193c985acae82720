// Reads the records of lib/methods/table.ts, and finds the declarations of each method's function.
// The table is read as text, because the library cannot be compiled until the signatures are written.
import ts from "typescript";
import { declarationsIn } from "./library.mjs";
import { SignatureError } from "./signature-error.mjs";

/** The file that holds the two tables. */
export const TABLE_PATH = "lib/methods/table.ts";

/** The fields of a record that the script reads, and how each may be spelled. */
const FIELDS = {
  builds: { spelling: /^"(nothing|container|nested)"$/, expected: '"nothing", "container" or "nested"' },
  takesArguments: { spelling: /^(true|false)$/, expected: "true or false" },
  summariesAt: { spelling: /^\d+$/, expected: "an index", isOptional: true },
  summaryAt: { spelling: /^\d+$/, expected: "an index", isOptional: true },
};

/** Throws if a file has a syntax error, because its syntax tree would then be a guess. */
function checkSyntax(file, name) {
  const [error] = file.parseDiagnostics;
  if (!error) return;
  const statement = file.statements.find(({ end }) => end >= error.start) ?? file;
  const reason = ts.flattenDiagnosticMessageText(error.messageText, " ");
  throw new SignatureError(statement, name, `a file without syntax errors (${reason})`);
}

/** Returns the source text of a field's value, or `undefined` if the record does not have the field. */
function fieldText(entry, field) {
  const property = entry.initializer.properties.find(({ name }) => name?.text === field);
  return property && (property.initializer ?? property).getText();
}

function readField(entry, field) {
  const { spelling, expected, isOptional } = FIELDS[field];
  const text = fieldText(entry, field);
  if (text === undefined && isOptional) return undefined;
  if (text !== undefined && spelling.test(text)) return JSON.parse(text);
  throw new SignatureError(entry, entry.name.text, `\`${field}\` to be ${expected}, written as a literal`);
}

function findDeclarations(library, entry) {
  const name = entry.name.text;
  if (fieldText(entry, "fn") !== name) {
    throw new SignatureError(entry, name, `\`fn: ${name}\`, a function with the same name as the method`);
  }
  const file = library.exporterOf(entry.getSourceFile(), name);
  if (!file) {
    throw new SignatureError(
      entry,
      name,
      `an import of \`${name}\` from a file that declares it with \`export function\` or \`export const\``,
    );
  }
  checkSyntax(file, name);
  return declarationsIn(file, name);
}

function readMethod(library, entry, table) {
  const isRecord =
    ts.isPropertyAssignment(entry) &&
    ts.isIdentifier(entry.name) &&
    ts.isObjectLiteralExpression(entry.initializer) &&
    !entry.initializer.properties.some(ts.isSpreadAssignment);
  if (!isRecord) {
    const name = entry.name?.getText() ?? table.constant;
    throw new SignatureError(entry, name, "an entry that is written out as `name: { fn: name, … }`");
  }
  return {
    name: entry.name.text,
    table,
    entry,
    builds: readField(entry, "builds"),
    takesArguments: readField(entry, "takesArguments"),
    summariesAt: readField(entry, "summariesAt"),
    summaryAt: readField(entry, "summaryAt"),
    declarations: findDeclarations(library, entry),
  };
}

/**
 * Returns the methods of one table, in order. The methods of a table that it includes by spreading are left out.
 *
 * Each method has the fields `name`, `builds`, `takesArguments`, `summariesAt` and `summaryAt` from its record. It
 * also has its `table`, the syntax node of its `entry` there, and the `declarations` of its function.
 *
 * @param table - One of the descriptions in generate.mjs.
 */
export function readTable(library, table) {
  const file = library.file(TABLE_PATH);
  checkSyntax(file, table.constant);
  const [statement] = declarationsIn(file, table.constant);
  const value = statement?.declarationList?.declarations[0].initializer;
  const literal = value && ts.isAsExpression(value) ? value.expression : value;
  if (!literal || !ts.isObjectLiteralExpression(literal)) {
    const expected = `\`export const ${table.constant}: MethodTable = { … }\``;
    throw new SignatureError(statement ?? file, table.constant, expected);
  }
  const isIncludedTable = (entry) =>
    ts.isSpreadAssignment(entry) && entry.expression.getText() === table.includes;
  return literal.properties
    .filter((entry) => !isIncludedTable(entry))
    .map((entry) => readMethod(library, entry, table));
}
