// The rules of spelling for a function's type parameters and parameters. overloads.mjs relies on all of them.
import ts from "typescript";
import { SignatureError } from "./signature-error.mjs";
import { firstNameIn, mentionsType, nodesIn, typeNameOf } from "./syntax.mjs";

/**
 * The type parameters that the script adds. `F` is the form, which result.mjs explains.
 * `L` is the type of the whole array.
 */
const RESERVED_TYPE_NAMES = ["F", "L"];

/**
 * The types of an object of summaries and of a single summary. Each is mapped to the field of a method's record that
 * says which argument has that type.
 */
export const SUMMARY_TYPES = new Map([
  ["SummariesParam", "summariesAt"],
  ["SummaryParam", "summaryAt"],
]);

function checkAnnotations(overload, name) {
  if (!overload.type) throw new SignatureError(overload, name, "a return type");
  for (const parameter of overload.parameters) {
    const parameterName = parameter.name.getText();
    if (parameter.initializer) {
      const expected = `no default value for \`${parameterName}\`; declare an overload in which it is optional`;
      throw new SignatureError(parameter, name, expected);
    }
    if (!parameter.type) throw new SignatureError(parameter, name, `a type for \`${parameterName}\``);
  }
}

/** The data parameter becomes `this`, so it must be a single value, and nothing may refer to it by name. */
function checkDataParameter(overload, name) {
  const [data] = overload.parameters;
  if (!data || data.dotDotDotToken || data.questionToken || data.name.getText() === "this") {
    throw new SignatureError(data ?? overload, name, "the data as a required first parameter");
  }
  const dataName = data.name.getText();
  const isTypeOfData = (node) => ts.isTypeQueryNode(node) && firstNameIn(node.exprName) === dataName;
  const isGuardOnData = (node) => node === overload.type && node.parameterName?.getText() === dataName;
  const reference = signatureNodes(overload).find((node) => isTypeOfData(node) || isGuardOnData(node));
  if (reference) {
    throw new SignatureError(
      reference,
      name,
      `no type that refers to \`${dataName}\`, which becomes \`this\``,
    );
  }
}

/** The data of an array method is `Items<…>`. A generic item type is the first type parameter, `T`. */
function checkItemType({ parameters: [data], typeParameters = [] }, name) {
  if (typeNameOf(data.type) !== "Items" || data.type.typeArguments?.length !== 1) {
    throw new SignatureError(
      data,
      name,
      `the data to have the type \`Items<…>\`, not \`${data.type.getText()}\``,
    );
  }
  const [first, ...others] = typeParameters;
  const isInData = (parameter) => mentionsType(data.type, parameter.name.text);
  const isItemTypeFixed = typeParameters.every(
    (parameter) => !isInData(parameter) && parameter.name.text !== "T",
  );
  if (isItemTypeFixed) return;
  if (!["T", "T extends object"].includes(first.getText()) || !isInData(first) || others.some(isInData)) {
    const expected = "the type of an item to be the first type parameter, written `T` or `T extends object`";
    throw new SignatureError(first, name, expected);
  }
}

/** Checks the names inside a signature, which must mean the same after it has been rewritten and moved. */
function checkNames(overload, name) {
  for (const node of signatureNodes(overload)) {
    const declared = ts.isTypeParameterDeclaration(node) ? node.name.text : undefined;
    const typeName = declared ?? typeNameOf(node);
    if (RESERVED_TYPE_NAMES.includes(typeName)) {
      throw new SignatureError(
        node,
        name,
        `another name for the type \`${typeName}\`, which the script uses itself`,
      );
    }
    if (declared === "T" && node.parent !== overload) {
      throw new SignatureError(node, name, "no inner type parameter named `T`, which is the type of an item");
    }
    if (ts.isParameter(node) && node.parent === overload && node.name.getText() === "none") {
      throw new SignatureError(
        node,
        name,
        "another name for the parameter `none`, which the script uses itself",
      );
    }
    if (ts.isImportTypeNode(node)) {
      throw new SignatureError(node, name, "an import at the top of the file, in place of `import(…)`");
    }
    if (SUMMARY_TYPES.has(typeName) && node.typeArguments?.length !== 2) {
      throw new SignatureError(node, name, `\`${typeName}\` with two type arguments, and without a form`);
    }
  }
}

/** Returns the index, among a method's arguments, of the one whose type extends the type named `typeName`. */
function argumentIndexOf({ typeParameters = [], parameters }, typeName) {
  const generic = typeParameters.find((parameter) => mentionsType(parameter, typeName));
  const index = parameters
    .slice(1)
    .findIndex((parameter) => mentionsType(parameter, generic?.name.text ?? typeName));
  return index < 0 ? undefined : index;
}

/** Returns every syntax node in the type parameters, the parameters and the return type of an overload. */
export function signatureNodes({ typeParameters = [], parameters, type }) {
  return [...typeParameters, ...parameters, type].flatMap(nodesIn);
}

/** Throws a `SignatureError` unless an overload is spelled in a way that the script can rewrite. */
export function checkOverload(overload, { name, table }) {
  checkAnnotations(overload, name);
  checkDataParameter(overload, name);
  if (table.isForArrays) checkItemType(overload, name);
  checkNames(overload, name);
}

/** Throws a `SignatureError` if the record in the table contradicts the overloads of its function. */
export function checkRecord(method, overloads) {
  const { entry, name } = method;
  const takesArguments = overloads.some(({ parameters }) => parameters.length > 1);
  if (method.takesArguments !== takesArguments) {
    throw new SignatureError(entry, name, `\`takesArguments: ${takesArguments}\`, to match the function`);
  }
  for (const [typeName, field] of SUMMARY_TYPES) {
    for (const overload of overloads) {
      const index = argumentIndexOf(overload, typeName);
      if (index === method[field]) continue;
      const expected = index === undefined ? `no \`${field}\`` : `\`${field}: ${index}\``;
      throw new SignatureError(entry, name, `${expected}, to match the function`);
    }
  }
}
