import { MONTH_NAMES } from "../../core/calendar";
import { convolvePeriodic, indexOfMax } from "../../core/numerics";
import { conductionTimeSeries } from "../../core/physics/conduction/response-factors";
import { designSolAir } from "../../core/physics/conduction/sol-air";
import { knownDays } from "../../core/climate/design-site";
import { untraced } from "../../core/trace";
import { Q } from "../../core/units";
import { defineFunction, returns, units, type Output } from "../boundary";
import { designLocation } from "../climate/design-site-param";
import { groundReflectance } from "../common-params";
import { ATLANTA_IN_JULY, HANDBOOK } from "../published-inputs";
import { percent } from "../sun/design-day";
import { facingAtSite, surfaceTilt } from "../sun/sun";
import { layers } from "./layers-param";
import { absorptance, emittance, ho } from "./sol-air";

export const SOLAIR_MONTHS = defineFunction({
  name: "SOLAIR.MONTHS",
  summary:
    "For each month's design day, the peak of the sol-air temperature as a wall or roof passes it on, and its hour.",
  notes:
    "The sol-air temperatures are weighted by the construction's conduction time series. The month's peak heat gain is U × area × (this temperature − the room's).",
  params: {
    location: designLocation,
    tilt: surfaceTilt,
    facing: facingAtSite,
    layers: layers(),
    units,
    absorptance,
    ho,
    emittance,
    percent,
    groundReflectance,
  },
  result: returns.table(
    "January to December, with no header; empty for a month that has no design day",
    [{ label: "Peak", quantity: Q.temperature }, { label: "Hour" }],
    { header: false },
  ),
  source: `${HANDBOOK}, ch. 18`,
  examples: [
    {
      args: [[...ATLANTA_IN_JULY, ["Month", "July"]], 90, 60, "F01 F02"],
      at: [7, 1],
      result: 152.7,
      tolerance: 0.15,
      basis: "Films alone delay nothing: the Handbook's wall at 4 PM, 90.8 + 0.9 × 206.4 / 3",
    },
  ],
  run(given) {
    const surface = { ...given, azimuth: given.facing, filmCoefficient: given.ho };
    const rows = MONTH_NAMES.map((): Output[] => ["", ""]);
    untraced(() => {
      const series = conductionTimeSeries(given.layers);
      for (const day of knownDays(given.location, given.percent)) {
        const solAir = designSolAir({ ...day, groundReflectance: given.groundReflectance }, surface);
        const passedOn = convolvePeriodic(series, solAir);
        rows[day.month] = [Math.max(...passedOn), indexOfMax(passedOn) + 1];
      }
    });
    return rows;
  },
});
