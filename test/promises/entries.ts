import fs from "node:fs";
import path from "node:path";

export function readEntries(file) {
  return fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, "utf8")) : {};
}

/** One entry to a line, so that a change is easy to review. */
export function writeEntries(file, entries) {
  const lines = Object.entries(entries).map(([key, value]) => `${JSON.stringify(key)}: ${JSON.stringify(value)}`);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, `{\n${lines.join(",\n")}\n}\n`);
}
