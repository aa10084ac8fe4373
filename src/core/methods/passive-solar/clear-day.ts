import { MID_MONTH_DAY } from "../../calendar";
import type { Climate, MonthSky } from "../../climate";
import { InputError } from "../../errors";
import { interpolate, sinDeg, sum, times } from "../../numerics";
import { magnitude } from "../../numerics/complex";
import { diurnalHeatCapacity } from "../../physics/conduction/harmonic";
import { solidLayer } from "../../physics/conduction/layer";
import { tabulatedSky } from "../../physics/sun/abc-table";
import { clearSkyAt, extraterrestrialIrradiance, type ClearSky } from "../../physics/sun/clear-sky";
import { declination, hourAngle, sunPosition } from "../../physics/sun/position";
import { anchorsOf } from "../../solar-systems/anchors";
import { isSame } from "../../solar-systems/changed-construction";
import { asBuilt } from "../../solar-systems/changed-design";
import {
  AIR_HEAT_CAPACITY,
  inSeries,
  overTheDay,
  REFERENCE_VENTS,
  WALL_CONVECTION,
  type HeatPaths,
} from "../../solar-systems/conductance";
import type { SystemConstruction } from "../../solar-systems/design";
import { equation, within } from "../../trace";
import { DAY, Q, ZERO_CELSIUS } from "../../units";
import type { Celsius, Degrees, Fraction, JoulesPerM2, Kelvin, Watts, WattsPerK, WattsPerM2K } from "../../units";
import { swingByDiurnalCapacity } from "../../physics/conduction/swing";
import { buildingTlc, totalArea, type SolarBuilding, type SolarSystem } from "./building";
import { absorbedSun, ratiosUnder } from "./solar-gain";

const [JANUARY, JULY] = [0, 6];
const SAMPLES = 96;

export function midwinterMonth(latitude: Degrees): number {
  return latitude < 0 ? JULY : JANUARY;
}

/** The middle of a month without cloud: by the site's optical depths, or else the A, B, C model. */
function clearDaySky({ site: { latitude }, design }: Climate, month: number): MonthSky {
  const day = MID_MONTH_DAY[month];
  const depths = design.opticalDepths[month];
  const sky: ClearSky = depths
    ? {
        model: "optical depth",
        beamDepth: depths.beam,
        diffuseDepth: depths.diffuse,
        edition: depths.edition,
        extraterrestrial: extraterrestrialIrradiance(day),
      }
    : tabulatedSky(day, latitude);
  const moments = times(SAMPLES, (index) =>
    clearSkyAt(sky, sunPosition(latitude, declination(day), hourAngle((24 * (index + 0.5)) / SAMPLES))),
  ).filter(({ sun }) => sun.altitude > 0);
  const beam = moments.map(({ sun, beamNormal }) => ({ ...sun, energy: (beamNormal * DAY) / SAMPLES }));
  const diffuse = (sum(moments.map((moment) => moment.diffuseHorizontal)) * DAY) / SAMPLES;
  return { beam, diffuse, global: diffuse + sum(beam.map(({ energy, altitude }) => energy * sinDeg(altitude))) };
}

/** The sun absorbed on a clear day, for each unit of projected area. */
export function clearDayGain(
  { design, options = {} }: Omit<SolarSystem, "area">,
  climate: Climate,
  month = midwinterMonth(climate.site.latitude),
): JoulesPerM2 {
  const sky = clearDaySky(climate, month);
  const [ratios] = ratiosUnder([sky], design.construction, climate.site.latitude, options);
  return within(design.name, () => absorbedSun(1, sky.global / DAY, ratios));
}

/** Stack flow through the reference vents, at 10 K. */
const OPEN_VENTS: WattsPerM2K =
  AIR_HEAT_CAPACITY *
  REFERENCE_VENTS.discharge *
  REFERENCE_VENTS.area *
  Math.sqrt((9.81 * REFERENCE_VENTS.separation * 10) / (ZERO_CELSIUS + 25));
/** A sunspace is warmer than the room for about 8 hours of a clear day. A Trombe wall's face is so throughout. */
const SUNSPACE_VENTS: WattsPerM2K = OPEN_VENTS / 3;

function toRoomWithVents({ vented, sunspace }: SystemConstruction, { toRoom }: HeatPaths): WattsPerM2K {
  if (!vented) return toRoom;
  return toRoom + (sunspace ? SUNSPACE_VENTS : inSeries(WALL_CONVECTION, OPEN_VENTS));
}

/**
 * The absorbed sun divides between the room and outdoors as their conductances do. The share that flows inward scales
 * the room's loss through the system too, so Uc grows by what the vents add.
 */
function clearDayPaths({ construction, uc }: SolarSystem["design"]): { delivered: Fraction; conductance: WattsPerM2K } {
  const outward = overTheDay(construction, (paths) => paths.toOutdoors);
  const throughVents = overTheDay(
    construction,
    (paths) =>
      inSeries(paths.toOutdoors, toRoomWithVents(construction, paths)) - inSeries(paths.toOutdoors, paths.toRoom),
  );
  const inward = 1 / overTheDay(construction, (paths) => 1 / toRoomWithVents(construction, paths));
  return { delivered: 1 / (1 + outward / inward), conductance: uc + throughVents };
}

const heatBalanceRise = equation(
  {
    symbol: "Δt solar",
    formula: "Qs / L, where Qs is the sun that reaches the room and L the loss with vents open",
    quantity: Q.temperatureDifference,
    inputs: { Qs: Q.dailyHeat, L: Q.loadCoefficient },
    source: "Heat balance over a clear day that repeats",
  },
  (gain: Watts, loss: WattsPerK): Kelvin => gain / loss,
);

/** Δt solar: how far the sun lifts the 24-hour mean indoors after a run of clear midwinter days. */
export function solarIncrement({ nlc, systems }: SolarBuilding, climate: Climate): Kelvin {
  let [gain, loss] = [0, nlc];
  for (const system of systems) {
    const { delivered, conductance } = clearDayPaths(asBuilt(system));
    gain += (system.area * delivered * clearDayGain(system, climate)) / DAY;
    loss += system.area * conductance;
  }
  return heatBalanceRise(gain, loss);
}

const meanIndoors = equation(
  {
    symbol: "Tin",
    formula: "TA + Qint / TLC + Δt solar",
    quantity: Q.temperature,
    inputs: { TA: Q.temperature, Qint: Q.dailyHeat, TLC: Q.loadCoefficient, "Δt solar": Q.temperatureDifference },
    source: "Balcomb et al. 1980, average clear-day temperature",
  },
  (outdoors: Celsius, internalGain: Watts, tlc: WattsPerK, solar: Kelvin): Celsius =>
    outdoors + internalGain / tlc + solar,
);

/** With no heating and no venting. */
export function clearDayTemperature(building: SolarBuilding, climate: Climate, internalGain: Watts = 0): Celsius {
  const outdoors = climate.months.temperature[midwinterMonth(climate.site.latitude)];
  return meanIndoors(outdoors, internalGain, buildingTlc(building), solarIncrement(building, climate));
}

/** Balcomb et al. 1980, as quoted in Overbey's thesis, table 4.4, for 45 Btu/°F of storage to each ft² of glass. */
const DIRECT_GAIN_SWING = { massRatios: [1.5, 3, 9], factors: [1.11, 0.74, 0.37] };
const WALL_SWING = { water: 0.39, vented: 0.65, unvented: 0.13 };

/** The factors know nothing of a storage's thickness or material. */
function hasChangedStorage(design: SolarSystem["design"]): boolean {
  const storageOf = ({ construction: each }: { construction: SystemConstruction }): unknown[] => [
    each.thickness,
    each.conductivity,
    each.heatCapacity / each.massRatio,
  ];
  const unchanged = [design.changedFrom ?? design, ...anchorsOf(design)];
  return !unchanged.some((each) => isSame(storageOf(design), storageOf(each)));
}

function swingFactor(design: SolarSystem["design"]): number {
  const { name } = design;
  const { family, massRatio, vented } = design.construction;
  if (family !== "sunspace" && hasChangedStorage(design)) {
    const instead = family === "direct gain" ? 'the method "DHC"' : "SIM.HOURS";
    throw new InputError(
      `The swing factors cannot follow a change to the storage's thickness or material. Use ${instead}.`,
    );
  }
  if (family === "water wall") return WALL_SWING.water;
  if (family === "Trombe wall") return vented ? WALL_SWING.vented : WALL_SWING.unvented;
  if (family !== "direct gain") {
    throw new InputError(
      `${name} is a ${family}. Swing factors are published for direct gain, Trombe and water walls only.`,
    );
  }
  const { massRatios, factors } = DIRECT_GAIN_SWING;
  if (massRatio >= massRatios[0] && massRatio <= massRatios[2]) return interpolate(massRatios, factors, massRatio);
  throw new InputError(`Mass ratio is ${massRatio}. The swing factors cover 1.5 to 9: use the method "DHC".`);
}

const swingByFactor = equation(
  {
    symbol: "Δt swing",
    formula: "f · Δt solar",
    quantity: Q.temperatureDifference,
    inputs: { f: Q.ratio, "Δt solar": Q.temperatureDifference },
    source: "Balcomb et al. 1980, clear-day temperature swing",
  },
  (factor: number, solar: Kelvin): Kelvin => factor * solar,
);

/** By the published factors, which several systems share by area. */
export function swingByFactors(building: SolarBuilding, climate: Climate): Kelvin {
  const weighted = sum(building.systems.map(({ design, area }) => area * swingFactor(design)));
  return swingByFactor(weighted / totalArea(building.systems), solarIncrement(building, climate));
}

/** J/K, of a direct-gain system's mass: bare on the room side and insulated behind. */
function storageCapacity({ design: { name, construction }, area }: SolarSystem): number {
  const { family, thickness, conductivity, heatCapacity, massRatio } = construction;
  if (family !== "direct gain" || conductivity === undefined) {
    throw new InputError(`${name} is a ${family}. The swing by diurnal heat capacity is for direct gain only.`);
  }
  // Only the product of density and specific heat matters.
  const mass = solidLayer({
    thickness,
    conductivity,
    density: heatCapacity / (thickness * massRatio),
    specificHeat: 1,
  });
  return area * massRatio * magnitude(diurnalHeatCapacity([mass]));
}

/** `otherCapacity` is the diurnal heat capacity, in J/K, of linings and furniture beyond the design's own mass. */
export function swingByCapacity({ systems }: SolarBuilding, climate: Climate, otherCapacity = 0): Kelvin {
  const capacity = otherCapacity + sum(systems.map(storageCapacity));
  return swingByDiurnalCapacity(sum(systems.map((system) => system.area * clearDayGain(system, climate))), capacity);
}
