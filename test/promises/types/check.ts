// Reports the library's exported types with API Extractor, and fails on a removal or an incompatible change:
// npm run promise:types. With --record, a compatible report then takes the place of the released one.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { incompatibilities } from "./compatible";

const ROOT = path.join(__dirname, "../../..");
const WORK = path.join(ROOT, ".cache/promised-types");
const RELEASED = path.join(__dirname, "released.d.ts");
const CURRENT = path.join(WORK, "current.d.ts");

function emitDeclarations() {
  fs.rmSync(WORK, { recursive: true, force: true });
  const flags = ["--project", "tsconfig.types.json", "--outDir", WORK, "--removeComments", "--noCheck"];
  execFileSync(process.execPath, [require.resolve("typescript/bin/tsc"), ...flags], { cwd: ROOT, stdio: "inherit" });
}

/** One file, in order of name, that does not show which folder a thing comes from. */
function writeReport() {
  const packageJsonFullPath = path.join(ROOT, "package.json");
  const entry = path.relative("dist/types", JSON.parse(fs.readFileSync(packageJsonFullPath, "utf8")).types);
  const quiet = { default: { logLevel: "none" } };
  const configObject = {
    projectFolder: ROOT,
    mainEntryPointFilePath: path.join(WORK, entry),
    compiler: { overrideTsconfig: { compilerOptions: { target: "ES2022", moduleResolution: "Bundler", types: [] } } },
    newlineKind: "lf",
    dtsRollup: { enabled: true, untrimmedFilePath: CURRENT },
    messages: { extractorMessageReporting: quiet, tsdocMessageReporting: quiet },
  };
  const { succeeded } = Extractor.invoke(ExtractorConfig.prepare({ configObject, packageJsonFullPath }));
  if (!succeeded) throw new Error("API Extractor failed.");
}

emitDeclarations();
writeReport();
const faults = incompatibilities(RELEASED, CURRENT);
if (faults.length > 0) {
  console.error(`These changes would break a program written against the release:\n${faults.join("\n")}`);
  process.exitCode = 1;
} else if (process.argv.includes("--record")) fs.copyFileSync(CURRENT, RELEASED);
