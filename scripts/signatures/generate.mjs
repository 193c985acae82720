// Puts together the text of lib/methods/signatures.ts: an interface for each table, with a member for each method.
import ts from "typescript";
import { checkRecord } from "./checks.mjs";
import { commentOf } from "./comment.mjs";
import { Imports } from "./imports.mjs";
import { Library } from "./library.mjs";
import { overloadTextsOf, publicOverloadsOf } from "./overloads.mjs";
import { SignatureError } from "./signature-error.mjs";
import { readTable, TABLE_PATH } from "./table.mjs";

/** The file that is generated. */
export const TARGET = "lib/methods/signatures.ts";

const HEADER =
  "// Written by `npm run api` from the functions in lib/array and lib/record. Edit those, not this file.";

const RECORD_METHODS = {
  constant: "RECORD_TABLE",
  isForArrays: false,
  interfaceName: "RecordMethods",
  heading: `
/** The methods of records, Maps and arrays of pairs. Each gives back the kind of container it was called on. */
export interface RecordMethods<F extends Form = Plain>`,
};

const ARRAY_METHODS = {
  constant: "ARRAY_TABLE",
  includes: RECORD_METHODS.constant,
  isForArrays: true,
  interfaceName: "ArrayMethods",
  heading: `
/**
 * The methods of native arrays and of \`List\`.
 *
 * Each takes its item type from \`this\`, not from a parameter of the interface. The members are then
 * the same on every array type, so adding them cannot change which arrays are assignable to which.
 */
export interface ArrayMethods<F extends Form = Plain> extends RecordMethods<F>`,
};

function isDeclaredAsFunction(method) {
  return method.declarations.every(ts.isFunctionDeclaration);
}

/** Returns the method for which `alias` is another name. An alias is written `export const a = … as typeof b`. */
function originalOf(alias, methods) {
  const [statement] = alias.declarations;
  const value = statement.declarationList?.declarations[0].initializer;
  if (!value || !ts.isAsExpression(value) || !ts.isTypeQueryNode(value.type)) {
    const expected = "a function declaration, or another name for a method, written `… as typeof original`";
    throw new SignatureError(statement, alias.name, expected);
  }
  const name = value.type.exprName.getText();
  const original = methods.find((method) => method.name === name);
  if (!original || !isDeclaredAsFunction(original)) {
    throw new SignatureError(
      value.type,
      alias.name,
      `\`${name}\` to be a function declaration in the same table`,
    );
  }
  if (original.builds !== alias.builds) {
    throw new SignatureError(alias.entry, alias.name, `\`builds: "${original.builds}"\`, as \`${name}\` has`);
  }
  return original;
}

/** Returns the doc comment and the signatures of one method. `methods` are all the methods of its table. */
function memberOf(method, methods, imports) {
  const original = isDeclaredAsFunction(method) ? method : originalOf(method, methods);
  const overloads = publicOverloadsOf(original);
  checkRecord(method, overloads);
  const dataNames = overloads.map(({ parameters }) => parameters[0].name.getText());
  const comment = commentOf(method, dataNames);
  if (original !== method) {
    return `${comment}\n${method.name}: ${method.table.interfaceName}<F>["${original.name}"];`;
  }

  const signatures = overloadTextsOf(method, overloads).join("\n");
  imports.addNamesIn(signatures, method);
  return `${comment}\n${signatures}`;
}

function interfaceOf(table, library, imports) {
  const methods = readTable(library, table);
  // The heading of the interface uses these two types.
  for (const name of ["Form", "Plain"]) imports.addOwnType(name, library.file(TABLE_PATH), table.constant);
  const members = methods.map((method) => memberOf(method, methods, imports));
  return `${table.heading} {\n${members.join("\n\n")}\n}`;
}

/**
 * Returns the text of the generated file, not yet formatted.
 *
 * @param sources - A `Map` from the path of each hand-written file in lib/ to its text.
 * @throws `SignatureError` for the first thing in the sources that the script cannot handle.
 */
export function generateSignatures(sources) {
  const library = new Library(sources);
  const imports = new Imports(library);
  const interfaces = [RECORD_METHODS, ARRAY_METHODS].map((table) => interfaceOf(table, library, imports));
  return [HEADER, ...imports.statementsFor(TARGET), ...interfaces].join("\n");
}
