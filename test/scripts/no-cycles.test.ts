import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { Linter } from "eslint";
import noCycles from "../../scripts/lint/no-cycles";

/** The rule's messages for a tree of files, each given with the paths that it imports. */
function cyclesIn(tree) {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), "sunsheet-cycles-"));
  const files = Object.entries(tree).map(([name, imports]) => ({
    file: path.join(root, name),
    text: imports.map((target) => `import "${target}";`).join("\n"),
  }));
  for (const { file, text } of files) {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
  }
  const config = {
    files: ["**/*.ts"],
    plugins: { local: { rules: { noCycles } } },
    rules: { "local/noCycles": [2, root] },
  };
  const messages = files.flatMap(({ file, text }) => new Linter({ cwd: root }).verify(text, config, file));
  fs.rmSync(root, { recursive: true });
  return messages.map(({ message }) => /cycle: (.*)\. Move/.exec(message)[1]);
}

test("imports that point one way pass", () => {
  expect(cyclesIn({ "a/x.ts": ["../b", "../c"], "b/index.ts": ["../c"], "c.ts": [] })).toEqual([]);
});

test("two files that import each other are refused", () => {
  expect(cyclesIn({ "x.ts": ["./y"], "y.ts": ["./x"] })).toEqual(["x.ts → y.ts → x.ts", "y.ts → x.ts → y.ts"]);
});

test("folders that import each other are refused, though no file is in a cycle and they meet at different depths", () => {
  const tree = { "a/one/x.ts": ["../../b/p"], "a/two/y.ts": [], "b/p.ts": [], "b/q.ts": ["../a/two/y"] };
  expect(cyclesIn(tree)).toEqual(["a → b → a", "b → a → b"]);
});
