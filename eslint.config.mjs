import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

/** Imports point up this list, never down. */
const LAYERS = ["core", "array", "record", "query", "methods", "collections", "autobox", "entries"];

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
  LAYERS.slice(0, -1).map((layer, index) => ({
    files: [`lib/${layer}/**`],
    rules: {
      "no-restricted-imports": [
        "error",
        { patterns: LAYERS.slice(index + 1).map((below) => `**/../${below}/**`) },
      ],
    },
  })),
  // An augmentation must repeat the type parameter of Array, used or not.
  { files: ["index.d.ts"], rules: { "@typescript-eslint/no-unused-vars": "off" } },
  // Holes are among the inputs under test.
  { files: ["spec/**"], rules: { "no-sparse-arrays": "off" } },
);
