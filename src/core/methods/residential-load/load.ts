import { sum } from "../../numerics";
import { latentAirGain, sensibleAirGain } from "../../physics/air/air-gains";
import { within } from "../../trace";
import type { CubicMetresPerSecond, Fraction, Kelvin, Watts } from "../../units";
import { heatingDifference } from "../heating-load/heating-load";
import { infiltration, leakageWithFans, type Season } from "./airflow";
import { ductFactor } from "./ducts";
import { COEFFICIENTS, type Edition } from "./editions";
import { internalGain, opaqueCoolingFactor, opaqueFactors, slabCoolingFactor, windowCoolingFactor } from "./factors";
import type { CoolingDay } from "./factors";
import type { RlfHouse, RlfSite } from "./house";
import { fittedLatitude } from "./range";

export type SensibleLoad = Readonly<Record<"opaque" | "windows" | "air" | "internal" | "ducts" | "total", Watts>>;

export interface RlfLoads {
  readonly heating: SensibleLoad;
  readonly cooling: SensibleLoad;
  readonly latent: Watts;
}

/** The outdoor air that the house must condition, once an exchanger has done `recovery` of the balanced flow's work. */
function netAirflow(house: RlfHouse, season: Season, deltaT: Kelvin): (recovery: Fraction) => CubicMetresPerSecond {
  const { supply, exhaust } = house.ventilation;
  const leakage = infiltration(house.leakageArea, house.stackHeight, deltaT, house.flueArea, season);
  const unrecovered = leakageWithFans(leakage, Math.abs(supply - exhaust));
  return (recovery) => unrecovered + (1 - recovery) * Math.min(supply, exhaust);
}

function withDucts(parts: Omit<SensibleLoad, "ducts" | "total">, factor: Fraction): SensibleLoad {
  const building = sum(Object.values(parts));
  return { ...parts, ducts: factor * building, total: (1 + factor) * building };
}

function heating(house: RlfHouse, site: RlfSite, edition: Edition): SensibleLoad {
  const deltaT = heatingDifference(house.heatingIndoor, site.heatingOutdoor);
  const through = (parts: readonly { area: number; u: number }[]): Watts =>
    deltaT * sum(parts.map(({ area, u }) => area * u));
  const airflow = netAirflow(house, "heating", deltaT)(house.ventilation.sensibleRecovery);
  const parts = {
    opaque: through(house.surfaces) + house.slab.edgeLoss * deltaT + house.belowGradeLoss,
    windows: through(house.windows),
    air: sensibleAirGain(airflow, deltaT, site.elevation),
    internal: 0,
  };
  return withDucts(parts, ductFactor(edition, house.ducts, house.heater));
}

function opaqueCooling(house: RlfHouse, { edition, deltaT, dailyRange }: CoolingDay): Watts {
  const loads = house.surfaces.map(({ name, type, area, u }) => {
    const factors = opaqueFactors(edition, type, house.roofAbsorptance);
    return area * within(name, () => opaqueCoolingFactor(u, deltaT, dailyRange, ...factors));
  });
  const { area, covering } = house.slab;
  return sum(loads) + (area > 0 ? area * slabCoolingFactor(COEFFICIENTS[edition].slabConstant, covering) : 0);
}

function cooling(house: RlfHouse, site: RlfSite, edition: Edition): Omit<RlfLoads, "heating"> {
  const { elevation, dailyRange, humidityDifference } = site;
  const { sensibleRecovery, totalRecovery } = house.ventilation;
  const deltaT = site.coolingOutdoor - house.coolingIndoor;
  const day = { edition, deltaT, dailyRange, latitude: fittedLatitude(site.latitude) };
  const airflow = netAirflow(house, "cooling", deltaT);
  const glass = house.windows.map(
    (each) => each.area * within(each.name, () => windowCoolingFactor(each, day, house.dwelling)),
  );
  const parts = {
    opaque: opaqueCooling(house, day),
    windows: sum(glass),
    air: sensibleAirGain(airflow(sensibleRecovery), deltaT, elevation),
    internal: internalGain("sensible", house.floorArea, house.occupants),
  };
  // An energy recovery ventilator is rated on total heat, so the latent load is the total less the sensible.
  const sensibleInTotal = totalRecovery ? sensibleAirGain(airflow(totalRecovery), deltaT, elevation) : parts.air;
  const latentAir = latentAirGain(airflow(totalRecovery ?? 0), humidityDifference, elevation);
  return {
    cooling: withDucts(parts, ductFactor(edition, house.ducts, "cooling")),
    latent: latentAir + sensibleInTotal - parts.air + internalGain("latent", house.floorArea, house.occupants),
  };
}

/** A house's design loads by the residential load factor method. See `outsideRange` for when not to trust them. */
export function residentialLoads(house: RlfHouse, site: RlfSite, edition: Edition): RlfLoads {
  return {
    heating: within("heating", () => heating(house, site, edition)),
    ...within("cooling", () => cooling(house, site, edition)),
  };
}
