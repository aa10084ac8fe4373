// Writes how far each reference design's correlation lies from its simulation, given a folder of zipped original TMY files.
import fs from "node:fs";
import path from "node:path";
import { referenceDesigns } from "../../src/core/solar-systems/reference-designs";
import { climatesIn, compareDesign } from "./compare-design";

const OUTPUT = path.resolve(__dirname, "../../src/core/solar-systems/design-differences.json");

const climates = climatesIn(process.argv[2] ?? path.resolve(__dirname, "../../../shared/weather/us-tmy1"));
const rows = referenceDesigns().map((design) => {
  const { rms, mean } = compareDesign(design, climates);
  const row = `  "${design.name}": { "rms": ${Number(rms.toFixed(3))}, "mean": ${Number(mean.toFixed(3))} }`;
  console.log(row);
  return row;
});
fs.writeFileSync(OUTPUT, `{\n${rows.join(",\n")}\n}\n`);
