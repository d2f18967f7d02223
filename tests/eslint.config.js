import js from "@eslint/js";
import globals from "globals";

// ESLint looks at nothing above the folder that it runs in. So `npm run lint` runs it in the project's root, and these
// patterns start there.
export default [
  { ignores: ["dist/", "**/target/"] },
  js.configs.recommended,
  { files: ["web/src/**/*.js", "web/startup.js"], languageOptions: { globals: globals.browser } },
  { files: ["web/offline.js"], languageOptions: { globals: globals.serviceworker } },
  { files: ["web/worker_loader.js"], languageOptions: { globals: { ...globals.worker, wasm_bindgen: "readonly" } } },
  // Tests and benchmarks run in Node, and send some of their functions to the page.
  {
    files: ["tests/**/*.js", "crates/automata-bench/**/*.mjs"],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
];
