// A correction replaces recorded values that were wrong. It has a file of its own here and a line in CHANGELOG.md.
import fs from "node:fs";
import path from "node:path";
import { readEntries } from "./entries";
import { firstDifference, firstLostRow } from "./same-value";

export const CHANGELOG = path.join(__dirname, "../../CHANGELOG.md");
export const CORRECTIONS = path.join(__dirname, "corrections");
/** Their tables grow with the worksheets and the equations. */
const MAY_GAIN_ROWS = ["AUDIT", "EXPLAIN"];

/** Ends a correction's line in the changelog, where readers do not see it. */
export const markOf = (name) => `<!-- ${name} -->`;

/** In the order in which they apply: two may correct one value. */
export function readCorrections() {
  return (fs.existsSync(CORRECTIONS) ? fs.readdirSync(CORRECTIONS).sort() : [])
    .map((file) => {
      const { order, ...values } = readEntries(path.join(CORRECTIONS, file));
      return { name: path.basename(file, ".json"), order, values };
    })
    .sort((a, b) => a.order - b.order);
}

function promised({ key, recorded }, corrections) {
  const last = corrections.findLast(({ values }) => key in values);
  return last ? last.values[key] : recorded;
}

/** Those of the recorded values that are not what the record, as corrected, says. */
export function changedValues(recordedValues, corrections) {
  return recordedValues.flatMap((recorded) => {
    const value = recorded.today();
    const compare = MAY_GAIN_ROWS.includes(recorded.subject) ? firstLostRow : firstDifference;
    const difference = compare(promised(recorded, corrections), value);
    return difference ? [{ key: recorded.key, subject: recorded.subject, value, difference }] : [];
  });
}

/** A sentence for each correction that is unlisted or stale, and for each line whose correction has gone. */
export function faultsOfCorrections(recordedValues, corrections, changelog) {
  const byKey = new Map(recordedValues.map((recorded) => [recorded.key, recorded]));
  const listed = [...changelog.matchAll(/<!-- (\S+) -->/g)].map(([, name]) => name);
  const unfiled = listed.filter((name) => !corrections.some((correction) => correction.name === name));
  const faults = unfiled.map((name) => `${name} is in CHANGELOG.md, but has no file`);
  for (const [index, { name, values }] of corrections.entries()) {
    if (listed.filter((each) => each === name).length !== 1) faults.push(`${name} needs one line in CHANGELOG.md`);
    if (Object.keys(values).length === 0) faults.push(`${name} corrects nothing`);
    for (const [key, value] of Object.entries(values)) {
      if (!byKey.has(key)) faults.push(`${name} corrects ${key}, which is not in the record`);
      else if (!firstDifference(promised(byKey.get(key), corrections.slice(0, index)), value))
        faults.push(`${name} does not change ${key}`);
    }
  }
  return faults;
}
