import { simulateBuilding } from "../../../../src/core/methods/annual-simulation/building";
import { mean, sum } from "../../../../src/core/numerics";
import { masslessLayer, solidLayer } from "../../../../src/core/physics/conduction/layer";
import { runToEnd } from "../../../../src/core/task";
import { readWeather } from "../../../../src/core/weather";
import { sharedBytes, sharedJson } from "../../../support/shared";

let denver;
const denverClimate = () => (denver ??= readWeather(sharedBytes("oracles", "ashrae140", "725650TYCST.epw")).climate);

const [SOUTH, WEST, NORTH, EAST] = [0, 90, 180, -90];

/** The zones of a Standard 140 case, such as "600", "910" or "900FF". */
function caseZones(name) {
  const { zone, windows, constructions } = sharedJson("oracles", "ashrae140", "cases.json");
  const layers = (key) =>
    constructions[key].map(({ R, thickness_m, k, density, cp }) =>
      R ? masslessLayer(R) : solidLayer({ thickness: thickness_m, conductivity: k, density, specificHeat: cp }),
    );
  // Bouguer's law, from the pane's transmittance and the 4.3% that each face of glass reflects.
  const reflected = 0.0434;
  const opticalThickness = -Math.log((windows.pane_transmittance * (1 + reflected)) / (1 - reflected));
  const glazing = { panes: windows.panes, opticalThickness, gap: windows.air_gap_m, emittance: windows.pane_emittance };
  const overhang = name.endsWith("10") ? { depth: 1, gap: 0.5, windowHeight: windows.height_m } : undefined;
  const [width, height] = [zone.east_west_m, zone.height_m];

  function box(weight, depth, glassFacing, wallsFacing) {
    const glassArea = (windows.count * windows.width_m * windows.height_m) / glassFacing.length;
    const wall = (azimuth) => ({
      tilt: 90,
      azimuth,
      area: height * (azimuth % 180 === 0 ? width : depth) - (glassFacing.includes(azimuth) ? glassArea : 0),
      layers: layers(`${weight}_wall`),
    });
    return {
      volume: width * depth * height,
      airChanges: zone.infiltration_ach,
      absorptance: zone.solar_absorptance,
      emittance: zone.emittance,
      internalGain: zone.internal_gain_W,
      radiantFraction: zone.gain_radiant_fraction,
      band: name.endsWith("FF") ? undefined : { heatBelow: zone.heat_below_C, coolAbove: zone.cool_above_C },
      windows: glassFacing.map((azimuth) => ({ tilt: 90, azimuth, area: glassArea, glazing, overhang })),
      surfaces: [
        ...wallsFacing.map(wall),
        { tilt: 0, azimuth: 0, area: width * depth, layers: layers("roof") },
        { tilt: 180, azimuth: 0, area: width * depth, layers: layers(`${weight}_floor`) },
      ],
    };
  }

  if (name !== "960") {
    const glassFacing = name.endsWith("20") ? [EAST, WEST] : [SOUTH];
    return [box(name[0] === "6" ? "light" : "heavy", zone.north_south_m, glassFacing, [SOUTH, WEST, NORTH, EAST])];
  }
  const back = box("light", zone.north_south_m, [], [WEST, NORTH, EAST]);
  back.surfaces.push({ tilt: 90, azimuth: SOUTH, area: width * height, layers: layers("common_wall"), adjoins: 1 });
  return [back, { ...box("heavy", 2, [SOUTH], [SOUTH, WEST, EAST]), internalGain: 0, band: undefined }];
}

/** Under the names that the standard's results use. Temperatures are those of the last zone. */
export function runCase(name) {
  const run = runToEnd(simulateBuilding(caseZones(name), denverClimate()));
  const air = run.temperatures.at(-1);
  const [heating, cooling] = [run.heating[0] ?? [0], run.cooling[0] ?? [0]];
  return {
    annual_heating_MWh: sum(heating) / 1e6,
    annual_cooling_MWh: sum(cooling) / 1e6,
    peak_heating_kW: Math.max(...heating) / 1e3,
    peak_cooling_kW: Math.max(...cooling) / 1e3,
    minimum_temperature_C: Math.min(...air),
    maximum_temperature_C: Math.max(...air),
    average_temperature_C: mean(air),
    balance: run.balance,
  };
}
