// What an editor would show, from TypeScript's language service on the built declarations.
import { resolve } from "node:path";
import ts from "typescript";
import { ROOT } from "./run.js";

const FILE = resolve(ROOT, "spec/types/editor.ts");
const OPTIONS = { strict: true, target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.Node16, types: [] };
const documents = ts.createDocumentRegistry();
let version = 0;

/** The language service on one unsaved file, with the cursor at its `|`. */
export function editor(text) {
  const stamp = String(version++);
  const service = ts.createLanguageService(
    {
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getCompilationSettings: () => OPTIONS,
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      getScriptFileNames: () => [FILE],
      getScriptVersion: (name) => (name === FILE ? stamp : "0"),
      getScriptSnapshot: (name) =>
        ts.ScriptSnapshot.fromString(name === FILE ? text.replace("|", "") : ts.sys.readFile(name)),
    },
    documents,
  );
  const cursor = text.indexOf("|");
  return {
    errors: () =>
      service
        .getSemanticDiagnostics(FILE)
        .map((error) => ts.flattenDiagnosticMessageText(error.messageText, "\n")),
    completions: () =>
      service.getCompletionsAtPosition(FILE, cursor, {})?.entries.map((entry) => entry.name) ?? [],
    hover: () => service.getQuickInfoAtPosition(FILE, cursor),
  };
}

export const withBooks = (code) =>
  editor(
    `import "transform/types"; import * as t from "transform"; import { books } from "./rows.js"; ${code}`,
  );
