import { ROOM_USES, USES } from "../../src/core/building/uses";
import { asIp, Q } from "../../src/core/units";
import { DRY_AIR_HEAT_CAPACITY, HEAT_OF_EVAPORATION } from "../../src/core/methods/daily-mean/daily-mean";
import { FUELS } from "../../src/core/physics/fuels";
import { SLAB_EDGES } from "../../src/core/physics/ground/heat-loss";
import { VAPOUR_MATERIALS } from "../../src/core/physics/moisture/permeance";
import { call } from "../support/cells";
import { describeShared, sharedCsv } from "../support/shared";
import { expectFigures, expectInRanges, figuresOf } from "./copies";

const BORST = "sources/010-borst-calculators.txt";

/** Sunsheet's names, and how each line of Borst's list begins. */
const PERMEANCE_LINES = {
  "outside film": "wind\\)",
  "inside film": "Inside surface",
  "building felt": "15 PSF\\)",
  "house wrap": "TyvekTM",
  Tyvek: "TyvekTM",
  Typar: "TyparTM",
  "foil facing": "Foil facing",
  polyethylene: "vapor barriers",
  "latex paint": "Latex paint",
  "oil paint": "Oil paint",
  "concrete block": "concrete block",
  "wood lap siding": "Wood lap siding",
  "vinyl lap siding": "Vinyl lap siding",
  brick: "Common brick",
  concrete: "Concrete",
  stucco: "Stucco",
  cellulose: "cellulose fiber",
  "mineral fibre": "batt \\(unfaced\\)",
  "expanded polystyrene": "EPS\\) panels",
  "extruded polystyrene": "XPS\\) panels",
  "open-cell sprayed urethane": "urethane",
  "sprayed urethane": "urethane",
  polyisocyanurate: "panels \\(unfaced\\)",
  "gypsum board": "unpainted\\)",
  hardwood: "Hardwoods",
  softwood: "Softwoods",
  OSB: "OSB\\)",
  plywood: "Plywood",
};

describeShared("the tables of a house", () => {
  test("heating values are Borst's, in every unit of sale", () => {
    const read = figuresOf(BORST);
    const per = (unit, before = "") => read(new RegExp(`${before} at ([\\d,]+) BTU/${unit}`))[0];
    const [gas, oil, propane] = [per("Cubic Foot"), per("Gallon"), per("Gallon", "Propane in units of Gallons")];
    const expected = {
      "electricity, kWh": per("KWH"),
      "gas, therm": 1e5,
      "gas, ccf": 100 * gas,
      "gas, ft³": gas,
      "gas, m³": 35.3147 * gas,
      "gas, kWh": per("KWH"),
      "oil, gal": oil,
      "oil, L": oil / 3.78541,
      "propane, gal": propane,
      "propane, L": propane / 3.78541,
      "wood, cord": per("Cord"),
      "coal, ton": per("Ton"),
      "coal, tonne": per("Ton") / 0.907185,
    };
    expect(FUELS).toEqual(Object.keys(expected));
    // Borst rounds a kWh to 3,412 Btu.
    expectFigures(Object.fromEntries(FUELS.map((fuel) => [fuel, call("FUEL.HEAT", fuel)])), expected, 5e-5);
  });

  test("permeances are Borst's, at the dry end of a range", () => {
    const read = figuresOf(BORST, "The following is a list of permeance values");
    expect(VAPOUR_MATERIALS.filter((name) => !(name in PERMEANCE_LINES))).toEqual(["closed-cell sprayed urethane"]);
    for (const [name, line] of Object.entries(PERMEANCE_LINES)) {
      const [perms] = read(new RegExp(`${line} ([\\d.]+)(?:-[\\d.]+)? perm`));
      expectFigures({ [name]: call("MOISTURE.PERMEANCE", name, "IP", 1) }, { [name]: perms });
    }
  });

  test("outdoor air for each use is that of ASHRAE 62.1", () => {
    const spaces = {
      office: "Office space",
      "meeting room": "Conference/meeting",
      classroom: "Classrooms (age 9 plus)",
      shop: "Sales (except as below)",
      restaurant: "Restaurant dining rooms",
    };
    expect(ROOM_USES).toEqual(["dwelling", ...Object.keys(spaces)]);
    const rows = sharedCsv("systems", "ventilation", "rates-62.1-2022.csv");
    for (const [use, name] of Object.entries(spaces)) {
      const row = rows.find(({ space }) => space === name);
      const { perPerson, perArea } = USES[use];
      expectFigures(
        [asIp(perPerson, Q.airflow), asIp(perArea, Q.airflowPerArea)],
        [row.cfm_per_person, row.cfm_per_ft2],
      );
    }
  });

  test("slab edge factors are the Handbook's", () => {
    const found = SLAB_EDGES.flatMap((edge) =>
      [false, true].map((isInsulated) => call("HEATING.SLABF", edge, isInsulated)),
    );
    const printed = sharedCsv("rts", "csv", "slab_Fp.csv");
    expect(printed.map(({ construction }, row) => construction.includes(SLAB_EDGES[row]))).not.toContain(false);
    expectFigures(
      found,
      printed.flatMap((row) => Object.values(row).slice(1)),
    );
  });
});

test("figures with no copy are physically possible", () => {
  expectInRanges([
    // It is a class II retarder from about 1.5 in, and not at 1 in.
    ["closed-cell foam, perm·in", call("MOISTURE.PERMEANCE", "closed-cell sprayed urethane", "IP", 1), 1, 1.5],
    // Steam tables, model-recalled, from 30 down to 15 °C.
    ["heat of evaporation, J/kg", HEAT_OF_EVAPORATION, 2.43e6, 2.466e6],
    ["air at 15 to 25 °C, J/m³·K", DRY_AIR_HEAT_CAPACITY, 1190, 1232],
  ]);
});
