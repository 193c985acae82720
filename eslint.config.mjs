import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import { createTypeScriptImportResolver } from "eslint-import-resolver-typescript";
import { importX } from "eslint-plugin-import-x";
import jsdoc from "eslint-plugin-jsdoc";
import tseslint from "typescript-eslint";

/** Imports point up this list, never down. */
const LAYERS = [
  "core/basics",
  "core/values",
  "core/calendar",
  "core/types",
  "core/arguments",
  "core/rows",
  "core/sort",
  "core/aggregates",
  "fields",
  "parse",
  "summaries",
  "array",
  "query",
  "record",
  "methods",
  "collections",
  "autobox",
  "entries",
];

/** An assignment or `++` is a statement of its own, or a part of the head of a `for` loop. */
const OWN_STATEMENT = "ExpressionStatement > *, ForStatement > .update, ForStatement > .update > *";

/** Shapes of code that make a reader stop and work them out. */
const SQUEEZED_CODE = [
  {
    selector: `:matches(AssignmentExpression, UpdateExpression):not(${OWN_STATEMENT})`,
    message: "Give this assignment or increment a statement of its own.",
  },
  {
    selector: "ArrowFunctionExpression > ArrowFunctionExpression.body",
    message: "Name the function that is returned, or return it from a block, in place of `() => () =>`.",
  },
  {
    selector:
      ":matches(NewExpression, CallExpression[callee.type='Identifier'], " +
      "CallExpression[callee.object.type='ThisExpression']) > Literal.arguments[raw=/^(true|false)$/]",
    message: "A bare true or false says nothing at the call. Use an option with a name, or two functions.",
  },
];

export default defineConfig(
  { ignores: ["dist"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ["**/*.mjs"],
    languageOptions: {
      globals: { console: "readonly", process: "readonly", performance: "readonly", URL: "readonly" },
    },
  },
  {
    files: ["lib/**", "register.ts", "index.d.ts"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "no-eval": "error",
      "no-new-func": "error",
      // It objects to isFunction(value.valueOf), which calls nothing.
      "@typescript-eslint/unbound-method": "off",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      // Global augmentation is done with interfaces that only extend another.
      "@typescript-eslint/no-empty-object-type": ["error", { allowInterfaces: "with-single-extends" }],
    },
  },
  {
    files: ["lib/**"],
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts"],
      "import-x/resolver-next": [createTypeScriptImportResolver()],
    },
    rules: {
      "import-x/no-cycle": "error",
      "import-x/no-duplicates": "error",
      "import-x/no-restricted-paths": [
        "error",
        {
          basePath: `${import.meta.dirname}/lib`,
          zones: LAYERS.slice(0, -1).map((target, index) => ({ target, from: LAYERS.slice(index + 1) })),
        },
      ],
    },
  },
  {
    files: ["lib/**"],
    plugins: { jsdoc },
    rules: {
      curly: ["error", "multi-line"],
      "max-lines": ["error", 300],
      "no-implicit-coercion": "error",
      "no-nested-ternary": "error",
      "no-restricted-syntax": ["error", ...SQUEEZED_CODE],
      "no-self-compare": "error",
      "no-sequences": ["error", { allowInParentheses: false }],
      "jsdoc/require-jsdoc": [
        "error",
        {
          publicOnly: true,
          enableFixer: false,
          require: { FunctionDeclaration: true, ClassDeclaration: true },
          contexts: [
            "TSInterfaceDeclaration",
            "TSTypeAliasDeclaration",
            "ExportNamedDeclaration[declaration.type='VariableDeclaration']",
          ],
          exemptOverloadedImplementations: true,
        },
      ],
    },
  },
  // This file is generated.
  { files: ["lib/methods/signatures.ts"], rules: { "max-lines": "off" } },
  // An augmentation must repeat the type parameter of Array, used or not.
  { files: ["index.d.ts"], rules: { "@typescript-eslint/no-unused-vars": "off" } },
  // Holes are among the inputs under test.
  { files: ["spec/**"], rules: { "no-sparse-arrays": "off" } },
);
