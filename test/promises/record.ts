// Adds what is new to the record of what was released. It never removes or changes an entry: npm run promise
import fs from "node:fs";
import path from "node:path";
import { cellFunctions } from "../../src/hosts/cell-functions";
import { readEntries, writeEntries } from "./entries";
import { SAMPLES } from "./samples";
import { publicSurface, shapeOf } from "./surface";
import { addNewValues } from "./values";

function update(file, change) {
  const full = path.join(__dirname, file);
  writeEntries(full, change(readEntries(full)));
}

update("released-surface.json", (released) => {
  const ranges = new Set();
  for (const [key, lines] of Object.entries(publicSurface())) {
    // Many functions share one kind of labelled range. It is recorded under the first.
    const isRepeat = key.startsWith("range ") && ranges.has(lines.join());
    ranges.add(lines.join());
    if (!isRepeat) released[key] = [...new Set([...(released[key] ?? []), ...lines])];
  }
  return released;
});

update("released-calls.json", (released) => {
  for (const { name, examples } of cellFunctions.functions)
    released[name] ??= { shape: shapeOf(name, examples[0].args), args: examples[0].args };
  return released;
});

addNewValues();

async function storeNewSamples() {
  fs.mkdirSync(path.join(__dirname, "stored"), { recursive: true });
  for (const [name, make] of Object.entries(SAMPLES)) {
    const file = path.join(__dirname, "stored", name);
    if (!fs.existsSync(file)) fs.writeFileSync(file, await make());
  }
}

void storeNewSamples();
