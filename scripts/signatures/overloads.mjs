// Turns the overloads of a function into the overloads of its method.
import ts from "typescript";
import { checkOverload, SUMMARY_TYPES } from "./checks.mjs";
import { resultOf } from "./result.mjs";
import { SignatureError } from "./signature-error.mjs";
import { parse, rewrite, typeNameOf } from "./syntax.mjs";

/**
 * Returns the checked overloads that a method takes over from its function. An implementation is left out if it has
 * overloads. So is an overload that returns `never`, which exists only to shape the function's compiler errors.
 */
export function publicOverloadsOf(method) {
  const { declarations, name } = method;
  const declared = declarations.length > 1 ? declarations.filter(({ body }) => !body) : declarations;
  const overloads = declared.filter(({ type }) => type?.kind !== ts.SyntaxKind.NeverKeyword);
  if (overloads.length === 0) {
    throw new SignatureError(declarations[0], name, "an overload that does not return `never`");
  }
  for (const overload of overloads) checkOverload(overload, method);
  return overloads;
}

/**
 * Returns the text of a node, with the form `F` added to the type arguments of each of the `SUMMARY_TYPES`.
 * That is how the types know that, on a List, a summary function is given a List. result.mjs explains the form.
 */
function withFormInSummaries(node) {
  return rewrite(node, (inner) =>
    SUMMARY_TYPES.has(typeNameOf(inner))
      ? `${typeNameOf(inner)}<${inner.typeArguments.map((type) => type.getText())}, F>`
      : undefined,
  );
}

/** Returns the signature of a method, as the texts of its parts. The data parameter becomes `this`. */
function toSignature({ typeParameters = [], parameters: [data, ...rest], type }, method) {
  return {
    typeParameters: typeParameters.map(withFormInSummaries),
    // Prettier removes the parentheses where they are not needed.
    thisType: method.table.isForArrays
      ? `readonly (${data.type.typeArguments[0].getText()})[]`
      : data.type.getText(),
    parameters: rest.map(withFormInSummaries),
    result: resultOf(type, method),
  };
}

function print(name, { typeParameters, thisType, parameters, result }) {
  const generics = typeParameters.length > 0 ? `<${typeParameters.join(", ")}>` : "";
  return `${name}${generics}(${[`this: ${thisType}`, ...parameters].join(", ")}): ${result};`;
}

/**
 * Returns whether an overload needs a second version for unions of arrays. From `Cat[] | Dog[]` the compiler infers
 * `T` as one item type or the other, and then rejects the call. The second version infers the whole array as `L`.
 *
 * An overload whose last type parameter extends `NameOrCall` gets none. It is a special case of a later overload,
 * whose second version takes the call.
 */
function needsUnionOverload({ typeParameters = [] }) {
  return (
    typeParameters[0]?.name.text === "T" && typeNameOf(typeParameters.at(-1).constraint) !== "NameOrCall"
  );
}

/** Returns whether two overloads of a method compete for calls with the same number of arguments. */
function compete(first, second) {
  const takesOnlyData = ({ parameters }) => parameters.length === 1;
  const hasOpenEnd = ({ parameters }) => parameters.at(-1).dotDotDotToken || parameters.at(-1).questionToken;
  if (takesOnlyData(first) || takesOnlyData(second)) return false;
  return (
    Boolean(hasOpenEnd(first) || hasOpenEnd(second)) || first.parameters.length === second.parameters.length
  );
}

/**
 * Returns the parameters for an overload that only a union of arrays can call. Unless `L` is a union, `ForUnion` asks
 * for more arguments than a call gives, so the compiler skips the overload.
 *
 * This keeps the compiler's error for a wrong call short. The error is short if only one overload takes that many
 * arguments. It is also short if four or more do, because the compiler then reports only the last. So an overload that
 * has no competitor must not gain one.
 */
function onlyForUnions(parameters, overload) {
  const last = overload.parameters.at(-1);
  if (!last.dotDotDotToken) return [...parameters, "...none: ForUnion<L, []>"];
  return parameters.with(-1, `...${last.name.getText()}: ForUnion<L, ${withFormInSummaries(last.type)}>`);
}

/** Replaces the type `T` by `L[number]` in the text of a method's signature. */
function withItemTypeOfWholeArray(signatureText) {
  const [member] = parse("signature.ts", `interface Methods { ${signatureText} }`).statements[0].members;
  return rewrite(member, (node) => (typeNameOf(node) === "T" ? "L[number]" : undefined));
}

/** Returns the text of the second version of an overload, for unions of arrays. */
function unionOverloadOf(overload, overloads, method) {
  const { typeParameters, parameters, result } = toSignature(overload, method);
  const itemConstraint = overload.typeParameters[0].constraint?.getText() ?? "unknown";
  const hasCompetitor = overloads.some((other) => other !== overload && compete(overload, other));
  const text = print(method.name, {
    typeParameters: typeParameters.with(0, `L extends readonly ${itemConstraint}[]`),
    thisType: "L",
    parameters: hasCompetitor ? parameters : onlyForUnions(parameters, overload),
    result,
  });
  return withItemTypeOfWholeArray(text);
}

/** Returns the text of each overload of a method: those of its function, and then their versions for unions. */
export function overloadTextsOf(method, overloads) {
  const forUnions = method.table.isForArrays ? overloads.filter(needsUnionOverload) : [];
  return [
    ...overloads.map((overload) => print(method.name, toSignature(overload, method))),
    ...forUnions.map((overload) => unionOverloadOf(overload, overloads, method)),
  ];
}
