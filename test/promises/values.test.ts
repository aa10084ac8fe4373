import fs from "node:fs";
import { CHANGELOG, changedValues, faultsOfCorrections, markOf, readCorrections } from "./corrections";
import { recordedValues } from "./values";

const values = recordedValues();
const corrections = readCorrections();

describe("the recorded values hold, or are corrected with npm run correct", () => {
  test.each([...new Set(values.map(({ subject }) => subject))])("%s", (subject) => {
    const changes = changedValues(
      values.filter((value) => value.subject === subject),
      corrections,
    );
    expect(changes.map(({ key, difference }) => `${key}: ${difference}`)).toEqual([]);
  });
});

test("every correction is listed in CHANGELOG.md, and changes each value that it names", () => {
  expect(faultsOfCorrections(values, corrections, fs.readFileSync(CHANGELOG, "utf8"))).toEqual([]);
});

describe("the guard itself", () => {
  const giving = (today, subject = "F") => [{ key: "F 1", subject, recorded: [[1], [2]], today: () => today }];
  const fix = { name: "fix", values: { "F 1": [[1], [3]] } };

  test.each([
    ["a change in the sixth digit", [[1], [2.00001]], []],
    ["another shape", [[1], [2], [3]], []],
    ["a number turned to text", [[1], ["2"]], []],
    ["an error", { error: "#VALUE!" }, []],
    ["a value other than its correction's", [[1], [4]], [fix]],
    ["a correction that has been undone", [[1], [2]], [fix]],
  ])("finds %s", (_, today, listed) => {
    expect(changedValues(giving(today), listed)).toHaveLength(1);
  });

  test("takes the last of two corrections", () => {
    expect(changedValues(giving([[1], [4]]), [fix, { name: "later", values: { "F 1": [[1], [4]] } }])).toEqual([]);
  });

  test("lets a working gain rows, but not lose them", () => {
    expect(changedValues(giving([[1], [5], [2]], "EXPLAIN"), [])).toEqual([]);
    expect(changedValues(giving([[1], [5]], "EXPLAIN"), [])).toHaveLength(1);
  });

  test.each([
    ["needs one line", [fix], ""],
    ["has no file", [], markOf("fix")],
    ["does not change", [{ name: "fix", values: { "F 1": [[1], [2]] } }], markOf("fix")],
    ["is not in the record", [{ name: "fix", values: { "G 1": 0 } }], markOf("fix")],
  ])("says that a correction %s", (fault, listed, changelog) => {
    expect(faultsOfCorrections(giving(), listed, changelog)).toEqual([expect.stringContaining(fault)]);
  });
});
