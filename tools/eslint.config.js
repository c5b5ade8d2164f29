"use strict";

const js = require("@eslint/js");

const nodeGlobals = { console: "readonly", process: "readonly" };

module.exports = [
  js.configs.recommended,
  {
    languageOptions: { globals: nodeGlobals },
    rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" },
  },
  { files: ["**/*.js"], languageOptions: { sourceType: "commonjs" } },
];
