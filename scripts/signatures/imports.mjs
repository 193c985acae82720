// Works out the imports of the generated file.
import { posix } from "node:path";
import ts from "typescript";
import { declarationsIn, importOf } from "./library.mjs";
import { SignatureError } from "./signature-error.mjs";
import { firstNameIn, nodesIn, parse } from "./syntax.mjs";

/** The library's types that the script writes itself, so that the file of a function need not import them. */
const ADDED_TYPES = ["ArrayOf", "ForUnion", "Form", "PairOf", "Plain"];

/** Returns the name that a node refers to, if it is `Name<…>`, `typeof name` or the key `[name]`. */
function referencedName(node) {
  if (ts.isTypeReferenceNode(node)) return firstNameIn(node.typeName);
  if (ts.isTypeQueryNode(node)) return firstNameIn(node.exprName);
  if (ts.isComputedPropertyName(node)) return firstNameIn(node.expression);
  return undefined;
}

/** Returns the names that the members of an interface use, apart from their own type parameters. */
function namesUsedIn(membersText) {
  const nodes = nodesIn(parse("members.ts", `interface Methods { ${membersText} }`));
  const typeParameters = nodes.filter(ts.isTypeParameterDeclaration).map(({ name }) => name.text);
  return new Set(nodes.map(referencedName).filter((name) => name && !typeParameters.includes(name)));
}

/** Collects the names that the generated file must import. */
export class Imports {
  #library;
  /** The path of the file that exports each name. */
  #paths = new Map();

  constructor(library) {
    this.#library = library;
  }

  /**
   * Adds one of the types that the script writes itself.
   *
   * @param node - The syntax node that an error points to.
   * @param owner - The function or table that an error names.
   */
  addOwnType(name, node, owner) {
    const files = this.#library.filesExporting(name);
    if (files.length !== 1) {
      const expected = `exactly one file in lib/ to export the type \`${name}\`, which the script uses`;
      throw new SignatureError(node, owner, expected);
    }
    this.#add(name, files[0], node, owner);
  }

  /** Adds the names in the text of a method's signatures. Each name means what it means in the function's file. */
  addNamesIn(signaturesText, method) {
    const [declaration] = method.declarations;
    const file = declaration.getSourceFile();
    for (const name of namesUsedIn(signaturesText)) {
      if (ADDED_TYPES.includes(name)) this.addOwnType(name, declaration, method.name);
      const isGlobal = !importOf(file, name) && declarationsIn(file, name).length === 0;
      if (isGlobal) continue;

      const exporter = this.#library.exporterOf(file, name);
      if (!exporter) {
        const expected = `\`${name}\` to be declared with \`export\` in lib/, and imported under that name`;
        throw new SignatureError(declaration, method.name, expected);
      }
      this.#add(name, exporter, declaration, method.name);
    }
  }

  #add(name, { fileName }, node, owner) {
    const earlier = this.#paths.get(name) ?? fileName;
    if (earlier !== fileName) {
      const expected = `one type named \`${name}\`, but ${earlier} and ${fileName} each export one`;
      throw new SignatureError(node, owner, expected);
    }
    this.#paths.set(name, fileName);
  }

  /** Returns the import statements for the file at `targetPath`, sorted by path and then by name. */
  statementsFor(targetPath) {
    const names = [...this.#paths.keys()].sort();
    return [...new Set(this.#paths.values())].sort().map((path) => {
      const specifier = posix.relative(posix.dirname(targetPath), path).replace(/\.ts$/, ".js");
      const imported = names.filter((name) => this.#paths.get(name) === path);
      const prefix = specifier.startsWith(".") ? "" : "./";
      return `import type { ${imported.join(", ")} } from "${prefix}${specifier}";`;
    });
  }
}
