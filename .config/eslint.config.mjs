import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["target/", "site/", ".venv/", ".config/node_modules/"] },
  js.configs.recommended,
  {
    files: ["**/*.js"],
    languageOptions: { sourceType: "script", globals: globals.browser },
    rules: {
      eqeqeq: "error",
      "no-var": "error",
      "prefer-const": "error",
      "no-shadow": "error",
      "max-lines": ["error", 350],
      "max-len": ["error", 120],
      curly: ["error", "multi-line"],
    },
  },
];
