// Small helpers for TypeScript's syntax trees.
import ts from "typescript";

/** Parses TypeScript source. Syntax errors do not throw, but are listed in the result's `parseDiagnostics`. */
export function parse(path, text) {
  return ts.createSourceFile(path, text, { languageVersion: ts.ScriptTarget.Latest }, true);
}

/** Returns a node and all the nodes inside it, in source order. */
export function nodesIn(node) {
  const nodes = [node];
  ts.forEachChild(node, (child) => {
    nodes.push(...nodesIn(child));
  });
  return nodes;
}

/** Returns `"Items"` for the type `Items<T>`, and `undefined` for a node that is not a reference to a named type. */
export function typeNameOf(node) {
  return node && ts.isTypeReferenceNode(node) ? node.typeName.getText() : undefined;
}

/** Returns `"a"` for the name `a`, and also for `a.b.c`. */
export function firstNameIn(node) {
  return node.getText().split(".")[0];
}

/** Returns whether a type with this name is used anywhere in a node. */
export function mentionsType(node, name) {
  return nodesIn(node).some((inner) => typeNameOf(inner) === name);
}

/**
 * Returns the source text of a node, with some of the nodes in it replaced.
 *
 * @param replace - Returns the new text for a node, or `undefined` to keep the node and look inside it.
 */
export function rewrite(node, replace) {
  const replacement = replace(node);
  if (replacement !== undefined) return replacement;

  const source = node.getSourceFile().text;
  let text = "";
  let position = node.getStart();
  ts.forEachChild(node, (child) => {
    text += source.slice(position, child.getStart()) + rewrite(child, replace);
    position = child.end;
  });
  return text + source.slice(position, node.end);
}
