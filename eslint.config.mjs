import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import { createTypeScriptImportResolver } from "eslint-import-resolver-typescript";
import { importX } from "eslint-plugin-import-x";
import tseslint from "typescript-eslint";

/** Imports point up this list, never down. */
const LAYERS = [
  "core/basics",
  "core/values",
  "core/types",
  "core/arguments",
  "core/rows",
  "core/sort",
  "core/aggregates",
  "fields",
  "summaries",
  "array",
  "query",
  "record",
  "methods",
  "collections",
  "autobox",
  "entries",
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
      "import-x/no-restricted-paths": [
        "error",
        {
          basePath: `${import.meta.dirname}/lib`,
          zones: LAYERS.slice(0, -1).map((target, index) => ({ target, from: LAYERS.slice(index + 1) })),
        },
      ],
    },
  },
  // An augmentation must repeat the type parameter of Array, used or not.
  { files: ["index.d.ts"], rules: { "@typescript-eslint/no-unused-vars": "off" } },
  // Holes are among the inputs under test.
  { files: ["spec/**"], rules: { "no-sparse-arrays": "off" } },
);
