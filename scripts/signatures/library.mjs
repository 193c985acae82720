// The parsed source of the library, and the look-up of names in it.
import { posix } from "node:path";
import ts from "typescript";
import { parse } from "./syntax.mjs";

/** Returns whether a top-level statement has the `export` keyword. */
export function isExported(statement) {
  return statement.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword) ?? false;
}

/** Returns the top-level statements of a file that declare a name. An overloaded function has several. */
export function declarationsIn(file, name) {
  return file.statements.filter((statement) => {
    const declaration = ts.isVariableStatement(statement)
      ? statement.declarationList.declarations[0]
      : statement;
    return declaration.name?.text === name;
  });
}

/** Returns the nodes that bind a name in an import, or in an `export … from`. */
function bindingsOf(statement) {
  if (ts.isExportDeclaration(statement) && statement.moduleSpecifier) {
    return statement.exportClause?.elements ?? [];
  }
  if (!ts.isImportDeclaration(statement) || !statement.importClause) return [];
  const { name: defaultName, namedBindings } = statement.importClause;
  const bindings = namedBindings ? (namedBindings.elements ?? [namedBindings]) : [];
  return defaultName ? [statement.importClause, ...bindings] : bindings;
}

/** Returns the import or re-export through which a file gets a name, or `undefined`. */
export function importOf(file, name) {
  for (const statement of file.statements) {
    const binding = bindingsOf(statement).find((node) => node.name.text === name);
    if (!binding) continue;
    const isSpecifier = ts.isImportSpecifier(binding) || ts.isExportSpecifier(binding);
    return {
      path: posix.join(posix.dirname(file.fileName), statement.moduleSpecifier.text).replace(/\.js$/, ".ts"),
      keepsName: isSpecifier && binding.propertyName === undefined,
    };
  }
  return undefined;
}

/** The files of lib/, parsed. */
export class Library {
  #files = new Map();

  /** @param sources - A `Map` from the path of each file, such as `lib/array/map.ts`, to its text. */
  constructor(sources) {
    for (const [path, text] of sources) this.#files.set(path, parse(path, text.replaceAll("\r\n", "\n")));
  }

  /** Returns the file with this path, or `undefined`. */
  file(path) {
    return this.#files.get(path);
  }

  /**
   * Returns the file that declares and exports what `file` calls `name`, following imports and re-exports.
   * Returns `undefined` if there is no such file in the library, or if the name is changed on the way.
   */
  exporterOf(file, name) {
    const visited = new Set();
    let current = file;
    while (current && !visited.has(current)) {
      if (declarationsIn(current, name).some(isExported)) return current;
      visited.add(current);
      const imported = importOf(current, name);
      current = imported?.keepsName ? this.file(imported.path) : undefined;
    }
    return undefined;
  }

  /** Returns every file that declares and exports this name. */
  filesExporting(name) {
    return [...this.#files.values()].filter((file) => declarationsIn(file, name).some(isExported));
  }
}
