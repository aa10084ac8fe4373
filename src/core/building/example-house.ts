import { ip, Q, type UnitSystem } from "../units";
import { quickAnswers, quickHouse } from "./quick-house";
import type { Building, LayerRow } from "./written";

/** In inches, h·ft²·°F/Btu, lb/ft³, Btu/lb·°F and perms. */
function wallLayer(
  material: string,
  inches: number,
  r: number,
  density: number,
  heat: number,
  perms: number,
): LayerRow {
  return {
    construction: "Wall",
    material,
    thickness: ip(inches, Q.thickness),
    resistance: ip(r, Q.resistance),
    density: ip(density, Q.density),
    specificHeat: ip(heat, Q.specificHeat),
    permeance: ip(perms, Q.permeance),
  };
}

/** The house of the PSHA worksheet's example: 50 by 30 ft, with R-22 walls. It is the same house in either units. */
export function exampleHouse(site = quickAnswers().site, units: UnitSystem = "IP"): Building {
  const answers = {
    ...quickAnswers("IP"),
    site,
    proportions: 5 / 3,
    equatorGlass: ip(190, Q.area),
    solarSystem: "DG-C3",
  };
  const house = quickHouse(answers);
  return {
    ...house,
    project: {
      ...house.project,
      title: "Example house",
      units,
      fuel: "gas, therm",
      efficiency: 0.92,
      fuelPrice: 1.4,
      electricityPrice: 0.15,
    },
    constructions: house.constructions.map((row) => (row.name === "Wall" ? { name: row.name } : row)),
    layers: [
      { construction: "Wall", material: "Outside film" },
      wallLayer("Wood siding", 0.5, 0.81, 37, 0.28, 35),
      wallLayer("Plywood", 0.625, 0.81, 34, 0.29, 1.2),
      // By its conductivity, so that a user who thickens it gets a better wall.
      {
        ...wallLayer("Mineral fibre", 5.7, 19, 1.2, 0.23, 24),
        resistance: undefined,
        conductivity: ip(0.3, Q.conductivity),
      },
      wallLayer("Painted gypsum board", 0.5, 0.45, 50, 0.26, 4.7),
      { construction: "Wall", material: "Inside film of a wall" },
    ],
    // PSHA's U-value for two panes, and the SHGC of clear ones.
    glazings: [{ name: "Windows", uValue: ip(0.55, Q.uValue), shgc: 0.76, panes: 2 }],
  };
}
