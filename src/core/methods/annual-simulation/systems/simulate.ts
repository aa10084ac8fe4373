import { boundedCache } from "../../../cache";
import type { Climate } from "../../../climate/types";
import { InputError } from "../../../errors";
import { sum } from "../../../numerics";
import { total } from "../../../physics/network/hourly";
import { Network, type Hourly } from "../../../physics/network/network";
import { runYear, type EnergyBalance } from "../../../physics/network/run";
import { sitingOf, type Siting } from "../../../solar-systems/aperture";
import { mainTilt, type SystemConstruction } from "../../../solar-systems/design";
import type { Task } from "../../../task";
import { untraced } from "../../../trace";
import { Q, type Fraction, type WattsPerM2K } from "../../../units";
import { climateId, weatherYear } from "../weather-year";
import { openShares, type Setting } from "./aperture";
import { addDirectGain } from "./direct-gain";
import { REFERENCE_OPERATION, type Operation } from "./operation";
import type { SystemModel } from "./parts";
import { Portion } from "./portion";
import { addStorageWall } from "./storage-wall";
import { addSunspace } from "./sunspace";

export interface SitedSystem {
  readonly construction: SystemConstruction;
  /** Of the building's projected area. */
  readonly share: Fraction;
  readonly siting: Siting;
}

/** A building that is known only by its solar system and its load collector ratio, as in PSHA. */
export interface SolarBuilding {
  readonly construction: SystemConstruction;
  readonly lcr: WattsPerM2K;
  readonly climate: Climate;
  /** Its siting is that of the first system. */
  readonly operation?: Operation;
  /** Further systems that heat the same room. The first has the share that they leave. */
  readonly others?: readonly SitedSystem[];
}

export function systemsOf({
  construction,
  operation = REFERENCE_OPERATION,
  others = [],
}: SolarBuilding): SitedSystem[] {
  return [{ construction, share: 1 - sum(others.map(({ share }) => share)), siting: operation }, ...others];
}

/** Each hour's mean. Heat is for one unit of projected area. The sun, storage and sunlit air are the first system's. */
export interface SimulatedYear {
  readonly outdoors: Hourly;
  /** On the main glazing, W/m². */
  readonly sun: Hourly;
  readonly room: Hourly;
  /** The sunlit face of the storage. */
  readonly storage: Hourly;
  /** The air that the sun reaches first: the room's, the cavity's or the sunspace's. */
  readonly sunlitAir: Hourly;
  readonly auxiliary: Hourly;
  /** By venting or cooling. */
  readonly removed: Hourly;
  readonly balance: EnergyBalance;
}

function addSystem(setting: Setting): SystemModel {
  const { family, sunspace } = setting.construction;
  if (setting.operation.overhang && mainTilt(setting.construction) !== 90) {
    throw new InputError("An overhang is given, but this system has no vertical glass for it to shade. Remove it.");
  }
  if (sunspace) return addSunspace(setting, sunspace);
  return family === "direct gain" ? addDirectGain(setting) : addStorageWall(setting);
}

function checkOperation({ setPoint, ventAbove }: Operation): void {
  if (ventAbove < setPoint) {
    throw new InputError(
      (show) =>
        `Vent above is ${show(ventAbove, Q.temperature)}. It must be at least Tset, ${show(setPoint, Q.temperature)}.`,
    );
  }
}

function build(building: SolarBuilding): Pick<Setting, "network" | "weather" | "room"> & SystemModel {
  const { lcr, climate, operation = REFERENCE_OPERATION } = building;
  checkOperation(operation);
  const weather = weatherYear(climate);
  const network = new Network(weather.temperature.length);
  const outdoors = network.boundary(weather.temperature);
  const room = network.node(operation.roomCapacity);
  network.link(room, outdoors, { fixed: lcr });
  network.heat(room, network.constant(1), operation.internalGain);
  network.control({
    node: room,
    heatBelow: operation.isHeated ? operation.setPoint : -Infinity,
    coolAbove: operation.ventAbove,
    venting: operation.isCooled ? undefined : { outdoors, conductance: weather.airHeat * operation.ventFlow },
  });
  const [first] = systemsOf(building).map(({ construction, share, siting }) =>
    addSystem({
      network: new Portion(network, share),
      weather,
      construction,
      operation: { ...operation, ...sitingOf(siting) },
      outdoors,
      room,
      open: openShares(weather, construction, operation),
    }),
  );
  return { network, weather, room, ...first };
}

/** A year of the building, computed afresh. */
export function* simulateAfresh(building: SolarBuilding): Task<SimulatedYear> {
  const model = untraced(() => build(building));
  const run = yield* runYear(model.network, { watch: [model.room, model.storage, model.sunlitAir] });
  const [room, storage, sunlitAir] = run.temperatures;
  const [auxiliary, removed] = [run.heating, run.cooling].map(total);
  const { weather, incident } = model;
  return {
    outdoors: weather.temperature,
    sun: incident,
    room,
    storage,
    sunlitAir,
    auxiliary,
    removed,
    balance: run.balance,
  };
}

const runs = boundedCache<{ year?: SimulatedYear }>(16);

/** A year of the building. Recent years are kept, so that a worksheet's look-ups share one. */
export function* simulateYear(building: SolarBuilding): Task<SimulatedYear> {
  const { construction, lcr, climate, operation = REFERENCE_OPERATION, others = [] } = building;
  const kept = runs(JSON.stringify([climateId(climate), construction, lcr, operation, others]), () => ({}));
  if (kept.year) return kept.year;
  const task = simulateAfresh(building);
  // A host runs cells side by side, so another may finish this year first.
  for (let step = task.next(); !kept.year; step = task.next()) {
    if (step.done) kept.year = step.value;
    else yield step.value;
  }
  return kept.year;
}
