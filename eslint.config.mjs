import js from "@eslint/js";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import officeAddins from "eslint-plugin-office-addins";
import reactHooks from "eslint-plugin-react-hooks";
import tseslint from "typescript-eslint";

/** Data flows one way: each folder of src may import only from these. */
const MAY_IMPORT = {
  model: [],
  input: ["model"],
  tyagi: ["model"],
  search: ["model"],
  solve: ["model", "input", "tyagi", "search"],
  report: ["model", "input", "tyagi", "solve"],
  roads: ["model", "input", "report"],
  excel: ["model", "input", "report"],
  functions: ["model", "input", "tyagi", "solve"],
  taskpane: ["model", "input", "tyagi", "solve", "report", "roads", "excel"],
  cli: ["model", "input", "solve", "report", "roads"],
};

const PAGE = ["window", "document", "navigator"];
const OFFICE = ["Office", "OfficeExtension", "CustomFunctions"];
const NETWORK = ["fetch", "XMLHttpRequest", "WebSocket"];
const NODE = ["process", "Buffer", "require", "__dirname"];

/** The platform's globals that a folder may use. The engine's folders use none. */
const MAY_USE = {
  roads: NETWORK,
  excel: ["Excel", ...OFFICE],
  functions: OFFICE,
  taskpane: [...OFFICE, ...PAGE],
  cli: NODE,
};

const layers = Object.entries(MAY_IMPORT).map(([folder, allowed]) => {
  const barred = Object.keys(MAY_IMPORT).filter((other) => other !== folder && !allowed.includes(other));
  const patterns = [{ regex: `^(\\.\\./)+(${barred.join("|")})/` }, ...(folder === "cli" ? [] : [{ regex: "^node:" }])];
  const globals = ["Excel", ...OFFICE, ...PAGE, ...NETWORK, ...NODE].filter((name) => !MAY_USE[folder]?.includes(name));
  return {
    files: [`src/${folder}/**/*.{ts,tsx}`],
    rules: { "no-restricted-imports": ["error", { patterns }], "no-restricted-globals": ["error", ...globals] },
  };
});

export default tseslint.config(
  { ignores: ["dist", "site", "coverage", "src/search/kernel/compiled.js"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ["src/**/*.{ts,tsx}"],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      eqeqeq: "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-floating-promises": "error",
      "@typescript-eslint/no-misused-promises": "error",
    },
  },
  ...layers,
  {
    files: ["src/**/*.{ts,tsx}"],
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts", ".tsx"],
      "import-x/parsers": { "@typescript-eslint/parser": [".ts", ".tsx"] },
      "import-x/resolver-next": [createNodeResolver({ extensions: [".ts", ".tsx"] })],
    },
    rules: { "import-x/no-cycle": ["error", { ignoreExternal: true }] },
  },
  {
    files: ["src/excel/**/*.ts"],
    plugins: { "office-addins": officeAddins },
    rules: {
      "office-addins/call-sync-before-read": "error",
      "office-addins/no-empty-load": "error",
      "office-addins/no-navigational-load": "error",
    },
  },
  {
    files: ["src/taskpane/**/*.{ts,tsx}"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  {
    files: ["**/*.{js,cjs,mjs}", "test/**"],
    languageOptions: {
      globals: Object.fromEntries([...NODE, "module", "exports", "console", "URL"].map((name) => [name, "readonly"])),
    },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
);
