import { SIMULATION } from "../../../src/worksheets/annual-simulation/simulation";
import { calculate } from "../../../src/worksheets/engine";
import { planWorksheet } from "../../../src/worksheets/layout";
import { PSHA } from "../../../src/worksheets/passive-solar";
import { call, expectWithin } from "../../support/cells";

const warnings = (worksheet, values) =>
  planWorksheet(worksheet, { units: "IP", form: "live", values })
    .flatMap(({ cells }) => cells.map(({ value }) => value))
    .filter((value) => /^Warning/.test(value));

test.each([
  ["IP", { nlc: 9000, ap: 300, tset: 65, tmax: 75 }],
  ["SI", { nlc: 200, ap: 25, tset: 55 / 3, tmax: 215 / 9 }],
])("%s: under the reference conditions the sheet gives what the functions do", (units, building) => {
  const sheet = calculate(SIMULATION, {
    units,
    values: { ...building, site: "Madison", design: "SS-C1", qint: 0, azimuth: 0 },
  });
  const args = ["SS-C1", building.nlc / building.ap, "Madison", units];
  const ssf = call("SSF", ...args);
  expectWithin(sheet.read("SIMULATION.ssf"), [ssf, ssf, call("SSF.SIMULATE", ...args)], 1e-9);
  expectWithin(sheet.read("SIMULATION.room"), call("SIM.HOURS", ...args, null, null, 7, null, "Room"), 1e-6);
});

test("with internal gains, the sheet's base temperature is the simulation's", () => {
  const sheet = calculate(SIMULATION);
  const [[tb], hourly] = [sheet.read("SIMULATION.tb"), sheet.read("SIMULATION.hourlyDd")];
  const january = call("SIM.HOURS", "TW-A3", 30, "Albuquerque", "IP", 1, 1, 31, null, "Outdoors").flat();
  expectWithin(hourly[0], january.reduce((total, outdoors) => total + Math.max(0, tb - outdoors), 0) / 24, 1e-6);
});

test("a week with no heating falls below the thermostat's setting", () => {
  const sheet = calculate(SIMULATION, { values: { weekHeated: "no" } });
  expect(Math.max(...sheet.read("SIMULATION.heating"))).toBe(0);
  expect(Math.min(...sheet.read("SIMULATION.room"))).toBeLessThan(60);
});

test("warns of a design whose correlation is far from simulation, and of glass that faces the pole", () => {
  expect(warnings(SIMULATION, {})).toEqual([]);
  expect(warnings(SIMULATION, { design: "DG-B1" }).join()).toMatch(/differs from hourly simulation by over 0.06/);
  expect(warnings(SIMULATION, { azimuth: 180 }).join()).toMatch(/siting costs/);
});

test("the PSHA sheets and the provenance say so too, for any of the building's systems", () => {
  const ofDifference = (values) => warnings(PSHA, values).filter((text) => /differs from hourly simulation/.test(text));
  expect(ofDifference({ design: "TW-A3" })).toEqual([]);
  expect(ofDifference({ design: "TW-A3", design3: "TW-J1", ap3: 50 }).length).toBeGreaterThanOrEqual(2);
  expect(call("DESIGN.PROPERTY", "DG-B1", "Provenance")).toMatch(/over 0.06: the simulation saves more/);
  expect(call("DESIGN.PROPERTY", "TW-A3", "Provenance")).toMatch(/hourly simulation by 0.0\d\d RMS\.$/);
});
