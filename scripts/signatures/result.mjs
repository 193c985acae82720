// Turns the return type of a function into the return type of its method.
//
// The interfaces of methods have a type parameter `F`, the form. On a native array the form gives plain results, and
// on a List it gives wrapped ones. So each container that a method builds is written in terms of `F`: `T[]` becomes
// `ArrayOf<F, T>`, and a record or Map gains `F["extras"]`. This must match lib/collections/wrap-result.ts.
import ts from "typescript";
import { SignatureError } from "./signature-error.mjs";
import { typeNameOf } from "./syntax.mjs";

/**
 * The named types that a method may return if it builds something.
 *
 * - `builds`: the values of the record's `builds` with which the type may be used.
 * - `formAt`: the index of the type's own parameter for the form, if it has one. Such a type wraps its arrays
 *   itself. In any other type, the last type argument is the type of the values, which `"nested"` wraps.
 * - `needsExtras`: whether `& F["extras"]` must be added, because the type is a record or a Map without them.
 */
const RESULT_TYPES = new Map([
  ["Record", { builds: ["container", "nested"], needsExtras: true }],
  ["Map", { builds: ["container", "nested"], needsExtras: true }],
  ["Groups", { builds: ["container", "nested"], needsExtras: true }],
  ["HashOf", { builds: ["container"], needsExtras: true }],
  ["IterableIterator", { builds: ["nested"], needsExtras: false }],
  ["GroupArrays", { builds: ["nested"], formAt: 2, needsExtras: true }],
  ["Changes", { builds: ["nested"], formAt: 2, needsExtras: true }],
  ["Mapped", { builds: ["container"], formAt: 2, needsExtras: false }],
  ["WithValues", { builds: ["container"], formAt: 2, needsExtras: false }],
  ["Filtered", { builds: ["container"], formAt: 1, needsExtras: false }],
  ["TreeNodes", { builds: ["container"], formAt: 2, needsExtras: false }],
  ["Listed", { builds: ["container"], formAt: 1, needsExtras: false }],
]);

/** Returns whether a type is `[A, B]`, with no member that is named, optional or spread. */
function isPair(type) {
  const isPlainMember = (member) =>
    !ts.isNamedTupleMember(member) && !ts.isOptionalTypeNode(member) && !ts.isRestTypeNode(member);
  return ts.isTupleTypeNode(type) && type.elements.length === 2 && type.elements.every(isPlainMember);
}

/**
 * Writes `X[]` or `[A, B]` in terms of the form. Returns `undefined` for any other type.
 *
 * @param memberText - Returns the text for the type of a member.
 */
function arrayInForm(type, memberText) {
  if (ts.isArrayTypeNode(type)) return `ArrayOf<F, ${memberText(type.elementType)}>`;
  if (isPair(type)) return `PairOf<F, ${type.elements.map(memberText).join(", ")}>`;
  return undefined;
}

/** Returns the text for the type of the values in the result. They are wrapped only if the method builds them. */
function valueText(type, method) {
  if (method.builds !== "nested") return type.getText();
  const text = arrayInForm(type, (member) => member.getText());
  if (text) return text;
  const expected = `\`${type.getText()}\` to be written as \`X[]\` or \`[A, B]\`, because \`builds\` is "nested"`;
  throw new SignatureError(type, method.name, expected);
}

/** Writes one of the `RESULT_TYPES` in terms of the form. */
function namedTypeInForm(type, method) {
  const name = typeNameOf(type);
  const { builds, formAt, needsExtras } = RESULT_TYPES.get(name);
  const typeArguments = type.typeArguments ?? [];
  if (!builds.includes(method.builds)) {
    throw new SignatureError(type, method.name, `\`builds: "${builds[0]}"\` for the return type \`${name}\``);
  }
  if (typeArguments.length === 0 || (formAt !== undefined && typeArguments.length !== formAt)) {
    throw new SignatureError(
      type,
      method.name,
      `\`${name}\` with all its type arguments, and without a form`,
    );
  }

  const texts = typeArguments.map((argument) => argument.getText());
  const inForm =
    formAt === undefined ? texts.with(-1, valueText(typeArguments.at(-1), method)) : [...texts, "F"];
  const text = `${name}<${inForm.join(", ")}>`;
  return needsExtras ? `${text} & F["extras"]` : text;
}

/** Returns the text of a method's return type, given the return type of one overload of its function. */
export function resultOf(type, method) {
  if (method.builds === "nothing") return type.getText();
  if (RESULT_TYPES.has(typeNameOf(type))) return namedTypeInForm(type, method);
  const text = arrayInForm(type, (member) => valueText(member, method));
  if (text) return text;
  throw new SignatureError(
    type,
    method.name,
    `a return type written as \`X[]\` or \`[A, B]\`, or one of the RESULT_TYPES in scripts/signatures/result.mjs, ` +
      `in place of \`${type.getText()}\``,
  );
}
