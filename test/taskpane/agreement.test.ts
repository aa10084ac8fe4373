import { sum } from "../../src/core/numerics";
import { simulationInput } from "../../src/core/methods/passive-solar/from-building";
import { runToEnd } from "../../src/core/task";
import { toCore } from "../../src/core/units";
import { houseChecks, houseResults } from "../../src/taskpane/building/house-results";
import { simulateHouse } from "../../src/taskpane/simulation/house-runs";
import { BuildingStore } from "../../src/taskpane/store/building-store";
import { ask } from "../../src/taskpane/worksheets/requests";
import { findWorksheet } from "../../src/worksheets/catalogue";
import { calculate } from "../../src/worksheets/engine";
import { seededBuildings } from "../support/buildings";
import { inWorkbook } from "../worksheets/from-building/support";
import { memoryWorkbook } from "./support/memory-workbook";

// The pane works in the core, and the worksheets in their own formulas. BUILDINGS=40 runs this on more.

const COUNT = Number(process.env.BUILDINGS ?? 4);
const hasOneToThreeSystems = ({ building }) =>
  [1, 2, 3].includes(building.windows.filter((each) => each.solarSystem).length);
const cases = seededBuildings(4 * COUNT, 7)
  .filter(hasOneToThreeSystems)
  .slice(0, COUNT)
  .map((made, index) => ({ made, index, site: made.building.project.site, units: index % 2 ? "SI" : "IP" }));

/** The values of a worksheet that the pane would insert, by key and in the core's units. */
async function inserted(pane, id) {
  const worksheet = findWorksheet(id);
  const calculation = calculate(worksheet, (await ask(pane, worksheet, { from: "building" }, "live")).request);
  return (key) => {
    const { quantity } = calculation.model.variables.get(key).item;
    return calculation.read(key).map((value) => (quantity ? toCore(value, quantity[pane.units]) : value));
  };
}

test.each(cases)(
  "building $index, at $site in $units: the pane's figures are the worksheets', to 0.1%",
  async ({ made, units }) => {
    const workbook = memoryWorkbook();
    await workbook.insert(() => inWorkbook(made).plans);
    const pane = { store: new BuildingStore(workbook), units };
    const { resolved: building, climateRange } = (await pane.store.read()).open;
    const { input, heating } = houseResults(building);
    const { savings } = runToEnd(houseChecks({ building, climate: climateRange }, input));
    const year = runToEnd(simulateHouse(simulationInput(building).input, { system: 0 }));
    const [psha, simulation, fuel] = await Promise.all(
      ["psha", "simulation", "heating"].map((id) => inserted(pane, id)),
    );

    const pairs = {
      nlc: [input.nlc, psha("LCR.nlc")[0]],
      lcr: [heating.performance.lcr, psha("LCR.lcr")[0]],
      "base in kelvins above 0 °C": [heating.base, psha("LCR.tb")[0]],
      "degree-days": [heating.degreeDays, psha("LCR.dd")[0]],
      ssf: [heating.ssf, psha("LCR.ssf")[0]],
      heat: [heating.auxiliary, psha("LCR.qaux")[0]],
      "heat by month": [sum(heating.performance.months.map(({ qaux }) => qaux)), sum(psha("SLR.qaux"))],
      "heat for the fuel": [heating.auxiliary, fuel("FUEL.qaux")[0]],
      "checked ssf": [savings.simulated, psha("LCR.simulatedSsf")[0]],
      "heat by SLR": [year.bySlr.auxiliary, simulation("SIMULATION.qaux")[1]],
      "simulated heat": [year.simulated.auxiliary, simulation("SIMULATION.qaux")[2]],
      "hours too hot": [year.tooHot, sum(simulation("SIMULATION.hotHours"))],
    };
    const apart = Object.entries(pairs).filter(
      ([, [shown, onSheet]]) => !(Math.abs(shown - onSheet) <= 0.001 * Math.abs(onSheet)),
    );
    expect(apart).toEqual([]);
    expect(savings.words).toBe(psha("LCR.verdict")[0]);
  },
);
