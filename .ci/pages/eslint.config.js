import js from "@eslint/js";
import globals from "globals";

const AS_TEXT = "A user's text must stay text: build elements with el() or d3's text().";
const LINKED = "Html.java links modules by plain named imports and exported declarations alone.";

export default [
  js.configs.recommended,
  {
    languageOptions: { ecmaVersion: 2022, globals: { ...globals.browser, d3: "readonly" } },
    rules: {
      curly: "error",
      eqeqeq: "error",
      "max-lines": ["error", 300],
      "max-lines-per-function": ["error", 70],
      "no-eval": "error",
      "no-shadow": "error",
      "no-var": "error",
      "prefer-const": "error",
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML", "html"].map((property) => ({
          property,
          message: AS_TEXT,
        })),
      ],
      "no-restricted-syntax": [
        "error",
        ...[
          "ExportDefaultDeclaration",
          "ExportAllDeclaration",
          "ExportSpecifier",
          "ImportDefaultSpecifier",
          "ImportNamespaceSpecifier",
          "ImportExpression",
        ].map((selector) => ({ selector, message: LINKED })),
      ],
    },
  },
  { files: [".ci/dialogs/*.js"], languageOptions: { globals: globals.node } },
];
