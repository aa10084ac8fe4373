// The radiant time factors are held to their copies in test/functions/cooling-load/time-factors.test.ts.
import { TABLE_MEAN, TABLE_ROOM, tableTemperatures } from "../../src/core/methods/cooling-load/cltd";
import { SPACE_COEFFICIENTS } from "../../src/core/methods/cooling-load/extraction";
import { CONVECTION } from "../../src/core/methods/cooling-load/heat-balance/room-network";
import { ACTIVITIES } from "../../src/core/physics/people";
import { RADIANT_FRACTIONS, windowRadiantFraction } from "../../src/core/methods/cooling-load/room";
import { UNCONDITIONED_BELOW_OUTDOORS } from "../../src/core/methods/cooling-load/surface-gains";
import { DARK_WALL, SKY_DEFICIT } from "../../src/core/physics/conduction/sol-air";
import { ABSORPTANCE, TRANSMITTANCE } from "../../src/core/physics/glazing/solar-heat-gain";
import { USUAL_GROUND_REFLECTANCE } from "../../src/core/physics/sun/clear-sky";
import { asIp, Q } from "../../src/core/units";
import { call, expectWithin, valuesOf } from "../support/cells";
import { describeShared, sharedCsv } from "../support/shared";
import { expectFigures, expectInRanges, figuresOf } from "./copies";

const handbook = (name) => sharedCsv("rts", "csv", `${name}.csv`);
const castelino = (name) => sharedCsv("tfm", "csv", "published", `${name}.csv`);

describeShared("the tables of cooling loads", () => {
  test("heat from people", () => {
    expectFigures(
      ACTIVITIES.flatMap((activity) => valuesOf("GAIN.PEOPLE", 1, activity).slice(0, 2)),
      handbook("occupants").flatMap((row) => [row.sensible_Btu_h, row.latent_Btu_h]),
    );
  });

  test("radiant shares", () => {
    const printed = (gain) => handbook("splits_2009").find((row) => row.gain.startsWith(gain)).radiative_fraction;
    expectFigures(RADIANT_FRACTIONS, {
      wall: printed("Through walls"),
      roof: printed("Through roof"),
      people: printed("Occupants"),
      equipment: printed("Equipment without fan"),
      // The Handbook's example takes the low end for a recessed fluorescent luminaire.
      lights: handbook("lighting_fractions")[0].radiative_fraction_min,
    });
    expectFigures(
      [0.51, 0.49].map(windowRadiantFraction),
      ["Through windows SHGC>", "Through windows SHGC<"].map(printed),
    );
    expectInRanges([["a motor", RADIANT_FRACTIONS.motor, printed("Equipment without fan"), printed("Occupants")]]);
  });

  test("clear single glass by angle", () => {
    const rows = handbook("glazing_single_clear");
    const [{ SHGC: normal }] = rows;
    const found = rows.map(({ incidence_deg: angle }) =>
      angle === "diffuse"
        ? call("WINDOW.SHGC.DIFFUSE", normal, "single")
        : call("WINDOW.SHGC", normal, angle, "single"),
    );
    expectFigures(
      found,
      rows.map(({ SHGC }) => SHGC),
    );
  });

  test("double glass gives the hourly SHGCs of the Handbook's table 29", () => {
    const rows = handbook("ex_t29_window_gain").filter((row) => row.incidence_deg < 90);
    const found = rows.map((row) => call("WINDOW.SHGC", 0.49, row.incidence_deg, "double"));
    // Its angles are printed to 0.1°, and its SHGCs to 0.001.
    expectWithin(
      found,
      rows.map(({ shgc }) => shgc),
      0.0015,
    );
    expectFigures([call("WINDOW.SHGC.DIFFUSE", 0.49, "double")], [rows[0].shgc_diffuse]);
  });

  test("reference glass", () => {
    expectFigures(
      [...ABSORPTANCE, ...TRANSMITTANCE],
      ["a_j", "t_j"].flatMap((key) => castelino("tfm_dsa_glass").map((row) => row[key])),
    );
  });

  test("space air transfer functions", () => {
    for (const { construction, p0, p1, ...g } of castelino("tfm_satf_normalised_ip")) {
      const shipped = SPACE_COEFFICIENTS[construction];
      expectFigures([...shipped.g, shipped.p1], [...Object.values(g), p1 / p0]);
    }
  });

  test("a dark wall, its sky and its ground", () => {
    const printed = (name) => handbook("sol_air_parameters").find((row) => row.parameter === name).value;
    const film = asIp(DARK_WALL.filmCoefficient, Q.uValue);
    expectFigures(
      [
        film,
        DARK_WALL.absorptance / film,
        DARK_WALL.emittance * asIp(SKY_DEFICIT, Q.irradiance),
        USUAL_GROUND_REFLECTANCE,
      ],
      ["ho", "alpha/ho dark", "deltaR horizontal", "ground reflectance"].map(printed),
    );
  });

  test("the heat balance's convection coefficients are those in Iu's table 5.2", () => {
    const read = figuresOf("sources/003-iu-rts-thesis.txt", "Convection coefficients ASHRAE Fisher");
    const [ceiling, wall, floor] = read(/Ceiling (\S+) \S+ Wall (\S+) \S+ Floor (\S+)/);
    expectFigures(CONVECTION, { ceiling, wall, floor });
  });

  test("the air of an unconditioned space", () => {
    const printed = figuresOf("sources/002-ashrae-2009-ch18.txt")(/temperatures minus (\d)°F/);
    expectFigures([asIp(UNCONDITIONED_BELOW_OUTDOORS, Q.temperatureDifference)], printed);
  });

  test("the day of the printed CLTD tables", () => {
    const inF = (temperature) => asIp(temperature, Q.temperature);
    const day = tableTemperatures().map(inF);
    // The manual's conditions: 78 °F indoors, and outdoors a peak of 95, a range of 21 and a mean of 85.
    expectFigures([inF(TABLE_ROOM), Math.max(...day), Math.min(...day), inF(TABLE_MEAN)], [78, 95, 95 - 21, 85]);
  });
});
