import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

// One thing a statement, and no control flow hidden in an expression.
const plainCode = {
  curly: "error",
  "no-multi-assign": "error",
  "no-nested-ternary": "error",
  "no-return-assign": ["error", "always"],
  "no-sequences": ["error", { allowInParentheses: false }],
  "no-unused-expressions": "error",
  "no-void": "error",
  "no-restricted-syntax": [
    "error",
    {
      selector:
        ":matches(VariableDeclarator[id.type='ArrayPattern'], AssignmentExpression[left.type='ArrayPattern']) > ArrayExpression",
      message: "Give each value a statement of its own.",
    },
    {
      selector: ":not(ExpressionStatement, ForStatement) > :matches(AssignmentExpression, UpdateExpression)",
      message: "Change a value in a statement of its own.",
    },
  ],
};

export default [
  { ignores: ["artifacts/", "src/Client/schemas.ts", "src/Client/types/", "examples/*/dist/", "src/Wasm/runtime/"] },
  js.configs.recommended,
  ...typescript.configs.recommended.map((config) => ({ ...config, files: ["**/*.ts", "**/*.tsx"] })),
  { rules: plainCode },
  // A base class names the parameters that only its subclasses use.
  { files: ["**/*.js"], rules: { "no-unused-vars": ["error", { argsIgnorePattern: "^_" }] } },
  { files: ["src/**", "**/*.browser.js"], languageOptions: { globals: globals.browser } },
  { ignores: ["src/**", "!src/Wasm/build.js"], languageOptions: { globals: globals.node } },
];
