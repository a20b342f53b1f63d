import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

export default defineConfig(
  { ignores: ["**/dist", ".cache"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    // Much of this code exists to find control characters.
    rules: {
      "no-control-regex": "off",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
    },
  },
  {
    files: ["packages/*/src/**/*.ts"],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/await-thenable": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-floating-promises": "error",
      "@typescript-eslint/no-misused-promises": "error",
      "no-restricted-imports": [
        "error",
        { patterns: [{ group: ["**/src/*"], message: "Import another package by its name." }] },
      ],
    },
  },
  {
    files: ["**/*.cjs", "**/bin/*.js", "scripts/user-project/*.js"],
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  { files: ["**/test/**", "**/*.test.*"], languageOptions: { globals: globals.jest } },
);
