import { audit } from "../../../src/audit/audit";
import { stampedSubmissions } from "../../../src/audit/submissions";
import { resolveBuilding } from "../../../src/core/building";
import { planBuildingSheet, workbookBuilding } from "../../../src/worksheets/building-sheet";
import { findWorksheet } from "../../../src/worksheets/catalogue";
import { calculate } from "../../../src/worksheets/engine";
import { requestFor } from "../../../src/worksheets/from-building";
import { planWorksheet } from "../../../src/worksheets/layout";
import { STYLES } from "../../../src/worksheets/layout/theme";
import { seededBuildings } from "../../support/buildings";
import { renamed, typed } from "../../support/edited-plans";
import { copyOf, fillOf, partsOf, withTyped } from "../../support/portable";

const HEATING = findWorksheet("heating");
const { building } = seededBuildings(8).find(
  (each) => each.building.project.site && !each.building.project.climateSheet,
);
const { plan: tables, link } = planBuildingSheet({ building });
const linked = planWorksheet(
  HEATING,
  requestFor(HEATING, { building: resolveBuilding(building), tables: link }, { form: "live" }),
);
const [{ name: sheet }] = linked;

/** The plans with another site typed in the Building sheet, and no result brought up to date. */
function withSite(site) {
  const cell = tables.cells.find(({ value }) => value === building.project.site);
  return renamed(
    [{ ...tables, cells: tables.cells.map((each) => (each === cell ? { ...each, value: site } : each)) }, ...linked],
    "Building",
    "Our house",
  );
}

describe("a worksheet that follows an edited Building sheet", () => {
  let copy;
  beforeAll(async () => (copy = await copyOf(typed(withSite("Fairbanks"), sheet, "airChanges", 0.2))));

  test("gives what a worksheet that is filled from the edited building gives, and audits as right", () => {
    const moved = resolveBuilding({ ...building, project: { ...building.project, site: "Fairbanks" } });
    const request = requestFor(HEATING, { building: moved }, { form: "portable" });
    const [load] = calculate(HEATING, { ...request, values: { ...request.values, "HEATING.airChanges": 0.2 } }).read(
      "HEATING.load",
    );
    expect(copy.value(sheet, "load") / load).toBeCloseTo(1, 9);
    expect(copy.warnings).toEqual([]);
    expect(audit(stampedSubmissions(copy.blocks)[0]).firstWrong).toBeUndefined();
    expect(JSON.stringify(partsOf(copy.file))).not.toContain("_xldudf_");
  });

  test("has typed, validated inputs, of which the empty ones are truly empty", async () => {
    const [submission] = stampedSubmissions(copy.blocks);
    const inputs = submission.readings.filter(({ slot }) => slot.variable.item.kind === "input");
    const formulaAt = ({ place }) =>
      copy.blocks.find((block) => block.sheet === place.sheet).formulas[place.row][place.column];
    expect(inputs.filter((each) => formulaAt(each) || each.cell === "")).toEqual([]);
    for (const id of ["volume", "airChanges"]) expect(await fillOf(copy.file, sheet, id)).toBe(STYLES.input.fill);
    const { row } = copy.find(sheet, "volume");
    expect(partsOf(copy.file)["xl/worksheets/sheet2.xml"]).toContain(`sqref="C${row + 1}"`);
  });

  test("says on both sheets that the building no longer drives it, and the building can still be read", () => {
    expect(copy.texts(sheet, /follow the sheet|do not follow it/)).toEqual([
      expect.stringMatching(/^The inputs were copied/),
    ]);
    expect(copy.texts("Our house", /follow|drives/)).toEqual([expect.stringContaining("no longer drives")]);
    expect(workbookBuilding(copy.blocks).building.project.site).toBe("Fairbanks");
  });

  test("an edit of the Building sheet changes no answer, and is warned of there", async () => {
    const { values } = copy.blocks[0];
    const row = values.findIndex((cells) => cells.includes("Fairbanks"));
    const where = `${"ABCDEFGH"[values[row].indexOf("Fairbanks")]}${row + 1}`;
    const after = await copyOf(await withTyped(copy.file, [["Our house", where, "Anchorage"]]));
    expect(after.value(sheet, "load")).toBe(copy.value(sheet, "load"));
    expect([
      after.texts("Our house", /^Warning: this sheet has changed/).length,
      after.texts(sheet, /has changed/),
    ]).toEqual([1, []]);
  });
});

test("a building with a fault gives a copy that says so, and shows no answer", async () => {
  const copy = await copyOf(withSite("Atlantis"));
  expect([copy.hasErrors, copy.value(sheet, "load")]).toEqual([true, "#N/A"]);
  expect(copy.warnings[0]).toMatch(/the building cannot fill it.*Atlantis/);
});
