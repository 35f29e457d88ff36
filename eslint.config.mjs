import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/target/"] },
  js.configs.recommended,
  // The script is served without its line ends, so it needs every semicolon.
  { rules: { semi: "error", eqeqeq: "error", "prefer-const": "error", "no-implicit-globals": "error" } },
  { files: ["core/src/main/**/*.js"], languageOptions: { sourceType: "script", globals: globals.browser } },
  { files: ["**/*.mjs"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
