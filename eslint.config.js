import { builtinModules } from "node:module";
import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

/** Data flows one way: a folder of src/ imports only from those before it. */
const FOLDERS = ["model", "proof", "search", "paper", "solve", "formats", "report", "cli", "app"];

/** All else must run unchanged in a browser. */
const NODE_ONLY = ["src/cli/**", "src/solve/threads/node-*.ts"];

/** Matches static imports, dynamic imports and re-exports alike. */
function importsOf(pattern, message) {
  const nodes = "ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration, TSImportType";
  return { selector: `:matches(${nodes})[source.value=/${pattern.replaceAll("/", "\\x2f")}/]`, message };
}

function backwardImports(folder) {
  const later = [...FOLDERS.slice(FOLDERS.indexOf(folder) + 1), "index\\.js"];
  // The two front ends stand side by side: neither imports the other.
  if (folder === "app") later.push("cli");
  return importsOf(
    `^(\\.\\./)+(${later.join("|")})(/|$)`,
    `A folder imports only from those before it: ${FOLDERS.join(", ")}.`,
  );
}

const nodeImports = importsOf(
  `^(node:.*|${builtinModules.join("|")})$`,
  `Node's modules belong in ${NODE_ONLY.join(" and ")}.`,
);

export default defineConfig(
  globalIgnores(["dist/", "**/*.generated.*"]),
  js.configs.recommended,
  { rules: { eqeqeq: "error" } },
  { files: ["**/*.{js,mjs}"], languageOptions: { globals: globals.node } },
  { files: ["test/**/*.ts"], extends: [tseslint.configs.recommended] },
  {
    files: ["src/**/*.{ts,tsx}"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    // A function may be async only so that its errors arrive as rejections.
    rules: { "@typescript-eslint/require-await": "off" },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    ignores: NODE_ONLY,
    rules: {
      "no-console": "error",
      "no-restricted-globals": ["error", "Buffer"],
      "no-restricted-properties": [
        "error",
        { object: "process", property: "stdout" },
        { object: "process", property: "stderr" },
      ],
      "no-restricted-syntax": ["error", nodeImports],
    },
  },
  // AssemblyScript narrows the types of local variables only.
  { files: ["src/kernel/**"], rules: { "@typescript-eslint/no-unnecessary-type-assertion": "off" } },
  FOLDERS.flatMap((folder) => [
    { files: [`src/${folder}/**/*.{ts,tsx}`], rules: { "no-restricted-syntax": ["error", backwardImports(folder)] } },
    {
      files: [`src/${folder}/**/*.{ts,tsx}`],
      ignores: NODE_ONLY,
      rules: { "no-restricted-syntax": ["error", backwardImports(folder), nodeImports] },
    },
  ]),
);
