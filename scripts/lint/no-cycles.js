// An ESLint rule that refuses import cycles between files and between folders, type-only imports included.
// eslint-plugin-import sees only files, and dependency-cruiser misses a cycle that runs through nested folders.
const fs = require("node:fs");
const path = require("node:path");
const { preProcessFile } = require("typescript");

const ENDINGS = [".ts", ".tsx", "/index.ts", "/index.tsx"];

/** The two entries of one folder that an import runs between: for a/b/x.ts and a/c/d/y.ts, they are a/b and a/c. */
function siblings(from, to) {
  const fromParts = from.split(path.sep);
  const toParts = to.split(path.sep);
  const depth = fromParts.findIndex((part, index) => part !== toParts[index]) + 1;
  return { from: fromParts.slice(0, depth).join(path.sep), to: toParts.slice(0, depth).join(path.sep) };
}

function importsOf(file, text) {
  return preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
    if (!fileName.startsWith(".")) return [];
    const candidates = ENDINGS.map((ending) => path.resolve(path.dirname(file), fileName + ending));
    const target = candidates.find((candidate) => fs.existsSync(candidate));
    return target ? [{ ...siblings(file, target), pos }] : [];
  });
}

function readGraph(root) {
  const graph = new Map();
  const names = fs.readdirSync(root, { recursive: true }).filter((name) => /\.tsx?$/.test(name));
  for (const file of names.map((name) => path.join(root, name))) {
    for (const { from, to } of importsOf(file, fs.readFileSync(file, "utf8"))) {
      graph.set(from, (graph.get(from) ?? new Set()).add(to));
    }
  }
  return graph;
}

function shortestPath(graph, start, goal) {
  const paths = new Map([[start, [start]]]);
  for (const [entry, steps] of paths) {
    if (entry === goal) return steps;
    for (const next of graph.get(entry) ?? []) if (!paths.has(next)) paths.set(next, [...steps, next]);
  }
  return undefined;
}

const graphs = new Map();

module.exports = {
  meta: {
    type: "problem",
    schema: [{ type: "string", description: "The folder of sources" }],
    messages: { cycle: "This import closes a cycle: {{cycle}}. Move what they share to a file or folder below both." },
  },
  create: ({ filename, options: [root], report, sourceCode }) => ({
    Program() {
      if (!graphs.has(root)) graphs.set(root, readGraph(root));
      for (const { from, to, pos } of importsOf(filename, sourceCode.text)) {
        const back = shortestPath(graphs.get(root), to, from);
        if (!back) continue;
        const cycle = [from, ...back].map((entry) => path.basename(entry)).join(" → ");
        report({ messageId: "cycle", data: { cycle }, loc: sourceCode.getLocFromIndex(pos) });
      }
    },
  }),
};
