import { findStation, stationClimate } from "../../climate/stations";
import type { Climate } from "../../climate/types";
import { NotFoundError } from "../../errors";
import { quoted } from "../../names";
import { TYPICAL_SOIL_CONDUCTIVITY } from "../../physics/ground/heat-loss";
import { Q } from "../../units";
import { rowKey } from "../fields";
import type { Project } from "../resolved";
import type { Row } from "./row";

/** The climate that the project names, where that is a bundled station. */
export function stationOf(row: Row<"project">): Climate | undefined {
  const { site, climateSheet } = row.written;
  if (climateSheet !== undefined) return undefined;
  if (site !== undefined) return row.attempt("site", () => stationClimate(site));
  row.error("site", `Site is blank. Name a station, such as ${quoted("Madison, WI")}, or a Climate sheet.`);
  return undefined;
}

function stationCalled(name: string): string | undefined {
  try {
    return findStation(name).name;
  } catch (error) {
    if (error instanceof NotFoundError) return undefined;
    throw error;
  }
}

/** Someone who types a station over the name of the place expects the weather to follow. */
export function warnOfUnusedSite(row: Row<"project">, climate: Climate | undefined): void {
  const { site, climateSheet } = row.written;
  if (site === undefined || climateSheet === undefined || site === climate?.site.name || !stationCalled(site)) return;
  row.warn(
    "site",
    `The weather is that of the sheet ${quoted(climateSheet)}, and not of the station ${quoted(site)}. Clear Site or Climate sheet.`,
  );
}

/** No usual value depends on the project's units, so that a change of units changes no result. */
export function resolveProject(row: Row<"project">, climate: Climate | undefined): Project {
  const { written } = row;
  const storeys = new Set(row.review.building.rooms.flatMap(({ storey }) => (storey ? [rowKey(storey)] : [])));
  const fuel = row.usual("fuel", "electricity, kWh");
  const isElectric = fuel === "electricity, kWh";
  const price = written.electricityPrice;
  if (written.fuel === undefined && (written.fuelPrice !== undefined || (written.efficiency ?? 1) < 1)) {
    row.warn(
      "fuel",
      "Fuel is blank, so the efficiency and the fuel price are taken as those of electricity. Name the fuel.",
    );
  }
  return {
    ...written,
    origin: row.origin,
    title: written.title ?? "",
    author: written.author ?? "",
    site: climate?.site.name ?? written.site ?? "",
    units: written.units ?? "IP",
    use: row.usual("use", "dwelling"),
    dwelling: row.usual("dwelling", "detached"),
    storeys:
      storeys.size > 0
        ? row.derived("storeys", storeys.size, Q.count, "those that the rooms name")
        : row.usual("storeys", 1),
    heatingSetPoint: row.usual("heatingSetPoint", 20, Q.temperature),
    coolingSetPoint: row.usual("coolingSetPoint", 24, Q.temperature),
    airChanges: row.usual("airChanges", 0.5, Q.airChanges),
    winterHumidity: row.usual("winterHumidity", 0.35),
    summerHumidity: row.usual("summerHumidity", 0.5),
    heatingPercentile: row.usual("heatingPercentile", 99),
    coolingPercentile: row.usual("coolingPercentile", 1),
    monthlyPercentile: row.usual("monthlyPercentile", 5),
    soilConductivity: row.usual("soilConductivity", TYPICAL_SOIL_CONDUCTIVITY, Q.linearConductance),
    heatRecovery: row.derived("heatRecovery", 0, Q.fraction, "none"),
    ducts: row.usual("ducts", "conditioned"),
    fuel,
    efficiency: row.usual("efficiency", isElectric ? 1 : 0.8, Q.ratio, "usual for the fuel"),
    fuelPrice:
      isElectric && price !== undefined
        ? row.derived("fuelPrice", price, Q.ratio, "the electricity price", ...row.own("electricityPrice"))
        : written.fuelPrice,
  };
}
