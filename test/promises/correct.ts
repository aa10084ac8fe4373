// Lists the recorded values that have changed, or files a correction of some of them: npm run correct -- --help
import fs from "node:fs";
import path from "node:path";
import { program } from "commander";
import { CHANGELOG, changedValues, CORRECTIONS, markOf, readCorrections } from "./corrections";
import { writeEntries } from "./entries";
import { recordedValues } from "./values";

const HEADING = "### Corrected results\n\n";

function show(changes) {
  for (const { key, difference } of changes) console.log(`${key}: ${difference}`);
}

/** Replaces the correction's line, or puts it first under the newest heading. */
function list(name, reason) {
  const lines = fs.readFileSync(CHANGELOG, "utf8").split("\n");
  const others = lines.filter((line) => !line.includes(markOf(name))).join("\n");
  const listed = others.replace(HEADING, () => `${HEADING}- ${reason} ${markOf(name)}\n`);
  // A list ends with a blank line.
  fs.writeFileSync(CHANGELOG, listed.replace(/-->\n#/g, "-->\n\n#").replace(/\n{3,}/g, "\n\n"));
}

function correct(name, subjects, { reason }) {
  if (!/^[a-z0-9-]+$/.test(name)) program.error("A correction's name is lower-case words joined by hyphens.");
  if (!reason && !fs.readFileSync(CHANGELOG, "utf8").includes(markOf(name)))
    program.error("Say what was wrong and what is right, for users, with --reason.");

  const others = readCorrections().filter((correction) => correction.name !== name);
  const named = recordedValues().filter(({ subject }) => subjects.includes(subject));
  const changes = changedValues(named, others);
  const unchanged = subjects.filter((subject) => !changes.some((change) => change.subject === subject));
  if (subjects.length === 0) program.error("Name the functions and worksheets whose values it corrects.");
  if (unchanged.length > 0) program.error(`No recorded value of ${unchanged.join(", ")} has changed.`);

  const order = (others.at(-1)?.order ?? 0) + 1;
  const values = Object.fromEntries(changes.map(({ key, value }) => [key, value]));
  writeEntries(path.join(CORRECTIONS, `${name}.json`), { order, ...values });
  if (reason) list(name, reason);
  show(changes);
}

program
  .name("npm run correct --")
  .argument("[name]", "the correction's name, such as cltd-month; leave out to see what has changed")
  .argument("[subjects...]", "the functions (SSF.FIT) and worksheets (cltd) whose changed values it pins")
  .option("--reason <text>", "its line in CHANGELOG.md")
  .action((name, subjects, options) =>
    name ? correct(name, subjects, options) : show(changedValues(recordedValues(), readCorrections())),
  )
  .parse();
