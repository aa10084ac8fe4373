import { InputError } from "../../core/errors";
import {
  clearDayGain,
  clearDayTemperature,
  solarIncrement,
  swingByCapacity,
  swingByFactors,
} from "../../core/methods/passive-solar/clear-day";
import { Q } from "../../core/units";
import { choice, defineFunction, month, nonNegative, optional, returns, units, type Example } from "../boundary";
import { location } from "../climate/location";
import { design, designs } from "./design-param";
import { gainOptions, gainOptionsBySystem as options } from "./gain-options";
import { areas, internalGain, nlc, solarBuilding } from "./params";

const BUILDING = { designs, areas, nlc, location, units };
const CLEAR_DAY =
  "The day is the middle of January, or of July south of the equator, and one of a run of clear days, with no heating and no venting. The sky is the site's own optical depths, or the A, B, C model where the climate has none.";
const SOURCE = "Balcomb et al. (1980), as quoted in Overbey's thesis (2007), chapter 4";

/** The first Muncie direct-gain cell, at a station of the same latitude. */
const MUNCIE_CELL: Example["args"] = ["DG-B1", 43.6, 855, "Indianapolis"];

export const CLEARDAY_GAIN = defineFunction({
  name: "CLEARDAY.GAIN",
  summary: "The sun that a passive system absorbs on a clear midwinter day, for each unit of projected area.",
  notes: CLEAR_DAY,
  params: {
    design,
    location,
    units,
    options: gainOptions,
    month: optional(month("Another month"), undefined, "midwinter"),
  },
  result: returns.scalar("The day's total", Q.irradiation),
  source: "PSHA's Solar Gain worksheet (Balcomb et al. 1984), under the ASHRAE Handbook's clear sky",
  examples: [
    {
      args: ["DG-B1", "Indianapolis"],
      result: 1122,
      tolerance: 112,
      basis: "The published graph's 35.5 °F for a Muncie test cell, times its LCR of 19.6 plus 24 × 0.50",
    },
  ],
  run: (v) => clearDayGain(v, v.location, v.month),
});

export const CLEARDAY_SOLAR = defineFunction({
  name: "CLEARDAY.SOLAR",
  summary: "Δt solar: how far the sun lifts the mean indoor temperature on a clear midwinter day.",
  notes: `A heat balance stands in for the published graphs: the sun that reaches the room, over the building's total loss. A wall or sunspace passes on only part of what it absorbs. ${CLEAR_DAY}`,
  params: { ...BUILDING, options },
  result: returns.scalar("Rise in the 24-hour mean", Q.temperatureDifference),
  source: SOURCE,
  examples: [
    {
      args: MUNCIE_CELL,
      result: 35.5,
      tolerance: 3.5,
      basis: "Read from the published graph for a Muncie test cell, in Overbey's thesis",
    },
  ],
  run: (v) => solarIncrement(solarBuilding(v), v.location),
});

export const CLEARDAY_TEMP = defineFunction({
  name: "CLEARDAY.TEMP",
  summary: "Mean indoor temperature on a clear midwinter day, with no heating.",
  notes: `The month's mean outdoor temperature, plus internal gain over TLC, plus CLEARDAY.SOLAR. Much above 75 °F (24 °C), the building will need venting on such days. ${CLEAR_DAY}`,
  params: { ...BUILDING, internalGain: optional(internalGain, 0), options },
  result: returns.scalar("24-hour mean indoor temperature", Q.temperature),
  source: SOURCE,
  examples: [
    {
      args: MUNCIE_CELL,
      result: 61,
      tolerance: 4,
      basis: "A January mean of 25.5 °F and the graph's 35.5 °F, for a Muncie test cell",
    },
  ],
  run: (v) => clearDayTemperature(solarBuilding(v), v.location, v.internalGain),
});

export const CLEARDAY_SWING = defineFunction({
  name: "CLEARDAY.SWING",
  summary: "Indoor temperature swing on a clear midwinter day, from lowest to highest.",
  notes: `"factors" multiplies CLEARDAY.SOLAR by the published factor: 1.11, 0.74 and 0.37 for direct gain at mass ratios of 1.5, 3 and 9, and straight between; 0.39 for a water wall; 0.65 for a vented Trombe wall and 0.13 for an unvented one. The factors assume 45 Btu/°F of storage for each ft² of glass, so they refuse a design whose storage has been changed, and there is none for a sunspace.\n\n"DHC", for direct gain, is 0.61 of the day's absorbed sun over the diurnal heat capacity of the design's mass and any other that you give.\n\nBoth are rough guides: the Muncie test cells swung further than the factors say. ${CLEAR_DAY}`,
  params: {
    ...BUILDING,
    method: optional(
      choice("The published factors, or diurnal heat capacity", ["factors", "DHC"], { "diurnal heat capacity": "DHC" }),
      "factors",
    ),
    otherCapacity: optional(
      nonNegative('For "DHC": diurnal heat capacity of linings and furniture', Q.heatCapacity),
      0,
    ),
    options,
  },
  result: returns.scalar("Swing", Q.temperatureDifference),
  source: `${SOURCE}. The share of 0.61 is Balcomb's, model-recalled`,
  examples: [
    { args: MUNCIE_CELL, result: 26.3, tolerance: 2.6, basis: "0.74 × the graph's 35.5 °F, for a Muncie test cell" },
  ],
  run(v) {
    if (v.method === "DHC") return swingByCapacity(solarBuilding(v), v.location, v.otherCapacity);
    if (v.otherCapacity > 0) throw new InputError('otherCapacity is given, but only the method "DHC" uses it.');
    return swingByFactors(solarBuilding(v), v.location);
  },
});
