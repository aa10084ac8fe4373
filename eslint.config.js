const path = require("node:path");
const js = require("@eslint/js");
const globals = require("globals");
const tseslint = require("typescript-eslint");
const noCycles = require("./scripts/lint/no-cycles");

/** Lowest first. A layer may import only itself and those before it. */
const LAYERS = [["core"], ["functions"], ["worksheets"], ["audit"], ["hosts"], ["taskpane", "cli"]];
const PURE_LAYERS = ["core", "functions", "worksheets", "audit"];

const layerRules = LAYERS.flatMap((peers, rank) =>
  peers.map((layer) => {
    const forbidden = [...LAYERS.slice(rank).flat(), "entries", "api"].filter((other) => other !== layer);
    const isPure = PURE_LAYERS.includes(layer);
    const patterns = [
      {
        regex: `^(\\.\\./)+(${forbidden.join("|")})(/|$)`,
        message: "Imports point one way: see docs/architecture.md.",
      },
      ...(isPure ? [{ regex: "^(node:|react)", message: "This layer has no file or page access." }] : []),
    ];
    return {
      files: [`src/${layer}/**`],
      rules: {
        "no-restricted-imports": ["error", { patterns }],
        ...(isPure && {
          "no-restricted-globals": ["error", "window", "document", "fetch", "process", "Office", "Excel"],
        }),
      },
    };
  }),
);

module.exports = tseslint.config(
  { ignores: ["dist", ".cache", "coverage", "test/promises/types/released.d.ts"] },
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } }, rules: { eqeqeq: "error" } },
  {
    files: ["src/**/*.{ts,tsx}", "scripts/**/*.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  ...layerRules,
  {
    files: ["src/**/*.{ts,tsx}"],
    plugins: { sunsheet: { rules: { "no-cycles": noCycles } } },
    rules: { "sunsheet/no-cycles": ["error", path.join(__dirname, "src")] },
  },
  { files: ["**/*.js"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  { files: ["test/**"], languageOptions: { globals: globals.jest } },
);
