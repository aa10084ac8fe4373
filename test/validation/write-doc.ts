import fs from "node:fs";
import path from "node:path";
import { format, resolveConfig } from "prettier";
import { compareAreas } from "./compare-areas";
import { validationDocument } from "./document";

const PAGE = path.resolve(__dirname, "../../docs/validation.md");

async function main(): Promise<void> {
  const areas = await compareAreas();
  fs.mkdirSync(path.dirname(PAGE), { recursive: true });
  fs.writeFileSync(PAGE, await format(validationDocument(areas), { ...(await resolveConfig(PAGE)), filepath: PAGE }));
  console.log(`Wrote ${path.relative(process.cwd(), PAGE)}`);
}

main().catch((error) => {
  console.error(error);
  process.exitCode = 1;
});
