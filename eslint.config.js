import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/bin/", "**/obj/", "artifacts/", "wwwroot/lib/"] },
  js.configs.recommended,
  { rules: { curly: "error", eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  { files: ["wwwroot/**"], languageOptions: { globals: globals.browser } },
  { ignores: ["wwwroot/**"], languageOptions: { globals: globals.node } },
];
