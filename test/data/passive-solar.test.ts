// The coefficients and constructions of the 94 designs are held to their copies in test/core/solar-systems.
import { REFERENCE_OPERATION } from "../../src/core/methods/annual-simulation/systems/operation";
import { HABITABLE } from "../../src/core/methods/annual-simulation/systems/results";
import { BASEMENT_EDGE, SINGLE_GLAZING_U } from "../../src/core/methods/passive-solar/heat-loss";
import { STORED_SHARE } from "../../src/core/physics/conduction/swing";
import { REFERENCE_GLASS } from "../../src/core/physics/glazing/clear-panes";
import { SLAB_EDGE } from "../../src/core/physics/ground/heat-loss";
import {
  AIR_HEAT_CAPACITY,
  NIGHT_INSULATION_HOURS,
  REFERENCE_VENTS,
  WALL_CONVECTION,
} from "../../src/core/solar-systems/conductance";
import { findDesign } from "../../src/core/solar-systems/reference-designs";
import { REFERENCE_SUNSPACE } from "../../src/core/solar-systems/sunspace";
import { asIp, FOOT, INCH, ip, Q } from "../../src/core/units";
import { call } from "../support/cells";
import { describeShared, sharedCsv } from "../support/shared";
import { expectFigures, expectInRanges, figuresOf } from "./copies";

const built = (name) => findDesign(name).construction;

describeShared("PSHA's assumptions, as Overbey's thesis quotes them", () => {
  test("the room, the glass, the surfaces and the vents", () => {
    const rows = sharedCsv("passive", "reference-assumptions.csv");
    const printed = Object.fromEntries(rows.map((row) => [`${row.applies_to} ${row.property}`, row.value]));
    const shipped = {
      "all room_min": asIp(REFERENCE_OPERATION.setPoint, Q.temperature),
      "all room_max": asIp(REFERENCE_OPERATION.ventAbove, Q.temperature),
      "all ground_reflectance": REFERENCE_OPERATION.groundReflectance,
      "all internal_gain": REFERENCE_OPERATION.internalGain,
      "all glass_ir_emittance": REFERENCE_GLASS.emittance,
      "all glass_refraction_index": REFERENCE_GLASS.refractiveIndex,
      "all glass_extinction": REFERENCE_GLASS.extinction * INCH,
      "all pane_thickness": REFERENCE_GLASS.thickness / INCH,
      "all air_gap": REFERENCE_GLASS.gap / INCH,
      "all night_insulation_R": asIp(built("DG-B3").nightInsulation, Q.resistance),
      "DG absorptance": built("DG-B1").absorptance,
      "DG ir_emittance": built("DG-B1").emittance,
      "TW absorptance": built("TW-A3").absorptance,
      "TW ir_emittance": built("TW-A3").emittance,
      "TW selective_absorptance": built("TW-E2").absorptance,
      "TW selective_ir_emittance": built("TW-E2").emittance,
      "TW vent_area_total": 2 * 100 * REFERENCE_VENTS.area,
      "TW vent_separation": REFERENCE_VENTS.separation / FOOT,
      "WW absorptance": built("WW-A3").absorptance,
      "WW selective_absorptance": built("WW-C2").absorptance,
    };
    expectFigures(printed, shipped);
  });

  test("the sunspace", () => {
    const read = figuresOf("sources/000-overbey-lcr-thesis.txt", "Sunspace Reference Design Characteristics Sunspace");
    const { height, depth, width, ...others } = REFERENCE_SUNSPACE;
    expectFigures(
      [built("SS-A1").absorptance, built("SS-A5").absorptance, others.floorAbsorptance, others.otherAbsorptance],
      read(/Other surfaces \S+ (\S+)\* (\S+)\* (\S+)\* (\S+)\*/),
    );
    expectFigures(
      [others.lightweightShare, asIp(others.opaqueResistance, Q.resistance), others.airChanges],
      read(/Absorption Fraction (\S+) .*? R(\d+) Sunspace infiltration rate \S+ \S+ (\S+)\*/),
    );
    const notes = figuresOf("passive/README.md");
    expectFigures(
      [depth, height, width.attached, width["semi-enclosed"]].map((length) => length / FOOT),
      notes(/sunspaces are (\d+) ft deep.*?(\d+) ft north wall, (\d+) ft wide if attached, (\d+) ft/),
    );
    const [closes, opens] = notes(/from (\d\d):30 to (\d\d):30/).map((hour) => hour + 0.5);
    expectFigures(NIGHT_INSULATION_HOURS, { closes, opens });
  });

  test("the heat-loss elements", () => {
    const read = figuresOf("muncie/NOTES.md");
    const edge = ({ length, soil }) => [length / FOOT, asIp(soil, Q.resistance)];
    const air = (AIR_HEAT_CAPACITY * ip(1, Q.volume)) / ip(1, Q.heatCapacity);
    expectFigures(
      [asIp(SINGLE_GLAZING_U, Q.uValue), ...edge(SLAB_EDGE), ...edge(BASEMENT_EDGE), air],
      read(/windows (\S+)·A.panes; slab edge (\S+)·P.\(R\+(\d)\); basement (\S+)·P.\(R\+(\d)\); infiltration ([\d.]+)/),
    );
  });

  test("the heat-loss ceilings, at both ends of each band", () => {
    const read = figuresOf("muncie/NOTES.md", "Heat-loss ceilings");
    const edges = read(/<(\d+), \d+–(\d+), \d+–(\d+), \d+–(\d+)/);
    for (const kind of ["conventional", "passive"]) {
      const ceilings = read(new RegExp(`${kind} ${Array(5).fill("([\\d.]+)").join(", ")}`));
      const found = edges.flatMap((edge) => [edge - 1, edge + 1].map((dd) => call("NLC.LIMIT", dd, "IP", kind)));
      expectFigures(
        found,
        edges.flatMap((_, band) => ceilings.slice(band, band + 2)),
      );
    }
  });

  test("the swing factors, and the habitable band", () => {
    const read = figuresOf("muncie/NOTES.md");
    const factorOf = (design) => {
      const house = [design, 100, 3000, "Denver"];
      return call("CLEARDAY.SWING", ...house) / call("CLEARDAY.SOLAR", ...house);
    };
    const directGain = read(/mass-to-glass ratios (\S+), (\S+) and (\d+);/).map((ratio) => [
      ["Design", "DG-B1"],
      ["Mass ratio", ratio],
    ]);
    expectFigures(
      [...directGain, "WW-A3", "TW-A3", "TW-F3"].map(factorOf),
      read(/direct gain (\S+), (\S+) and (\S+) for .*? water wall (\S+); vented Trombe (\S+); unvented (0\.\d+)/),
    );
    expectFigures(
      [HABITABLE.low, HABITABLE.high].map((limit) => asIp(limit, Q.temperature)),
      read(/within (\d+)–(\d+) °F/),
    );
  });
});

test("figures with no copy are physically possible", () => {
  expectInRanges([
    // A half sine wave of sun over 6 to 12 hours, against a steady loss, stores this much of itself.
    ["the stored share", STORED_SHARE, 0.55, 0.76],
    ["a sharp-edged opening's discharge coefficient", REFERENCE_VENTS.discharge, 0.6, 0.7],
    // The Handbook's 1.46 for a wall in still air, less 0.9 to 0.95 for radiation.
    ["convection on a wall, Btu/h·ft²·°F", asIp(WALL_CONVECTION, Q.uValue), 0.51, 0.56],
  ]);
});
