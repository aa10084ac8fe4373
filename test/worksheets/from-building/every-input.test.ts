import { resolveBuilding } from "../../../src/core/building";
import { lazy } from "../../../src/core/cache";
import { WORKSHEETS } from "../../../src/worksheets/catalogue";
import { calculate } from "../../../src/worksheets/engine";
import { requestFor } from "../../../src/worksheets/from-building";
import { fillerOf } from "../../../src/worksheets/from-building/fillers";
import { singleChanges } from "../../support/buildings";
import { unlessRefused, workbooks } from "./support";

const trials = lazy(() =>
  workbooks().map(({ source }) => {
    const climate = source.climate && source.building.climate;
    const changes = singleChanges(source.building.written, climate);
    return {
      source,
      changes: changes.map(({ field, changed }) => ({ field, building: resolveBuilding(changed, climate) })),
    };
  }),
);

const nameOf = ({ table, row, key }) => `${table}, ${row}: ${key}`;

/** Working a whole worksheet out for each change is slow. EVERY_STEP=1 does it for all, and not for one in sixty. */
const SAMPLED = process.env.EVERY_STEP ? 1 : 60;

function hasChangedStep(before, after) {
  if (JSON.stringify(before.model.counts) !== JSON.stringify(after.model.counts)) return true;
  const steps = [...before.model.variables.values()].filter(({ item }) => item.kind === "step");
  return steps.some(({ key }) => JSON.stringify(before.read(key)) !== JSON.stringify(after.read(key)));
}

/** A backup that never runs burns no fuel, at any price or efficiency. The heat pump's sheet says so. */
const isOfIdleBackup = ({ key }, calculation) =>
  calculation.model.worksheet.id === "heat-pump" &&
  ["fuel", "fuelPrice", "efficiency"].includes(key) &&
  calculation.read(`${calculation.model.sheets[0].id}.backupHeat`)[0] === 0;

describe.each(WORKSHEETS.map((worksheet) => [worksheet.id, worksheet]))("%s", (_, worksheet) => {
  test("each input of a random building changes what it works out, or is listed as ignored", () => {
    const dropped = [];
    let tried = 0;
    for (const { source, changes } of trials()) {
      const request = unlessRefused(() => requestFor(worksheet, source, { form: "live" }));
      if (!request) continue;
      const pick = request.building.pick?.name;
      const { ignored } = fillerOf(worksheet).fill(source.building, { pick, units: request.units });
      const listed = new Set(ignored.flatMap(({ fields }) => fields.map(nameOf)));
      const before = calculate(worksheet, request);
      for (const { field, building } of changes.filter((change) => !listed.has(nameOf(change.field)))) {
        const changed = unlessRefused(() => requestFor(worksheet, { ...source, building }, { form: "live", pick }));
        if (!changed) continue;
        const reachesAnInput = JSON.stringify(changed.values) !== JSON.stringify(request.values);
        const isSampled = ++tried % SAMPLED === 0 && !isOfIdleBackup(field, before);
        if (!reachesAnInput || (isSampled && !hasChangedStep(before, calculate(worksheet, changed))))
          dropped.push(nameOf(field));
      }
    }
    expect(dropped).toEqual([]);
    expect(tried).toBeGreaterThan(0);
  });

  test("holds only what the building gave it, and so no value of the example's", () => {
    for (const { source } of trials()) {
      const request = unlessRefused(() => requestFor(worksheet, source, { form: "portable" }));
      if (!request) continue;
      const calculation = calculate(worksheet, request);
      const unnamed = [...calculation.model.variables.values()].filter(
        ({ key, item }) => item.kind === "input" && !(key in request.values),
      );
      expect(
        unnamed.filter(({ key }) => calculation.read(key).some((value) => value !== null)).map(({ key }) => key),
      ).toEqual([]);
    }
  });
});
