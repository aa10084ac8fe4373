import {
  CYCLING_PRESETS,
  latentDegradation,
  partLoadFraction,
  TYPICAL_WET_COIL,
  type Cycling,
} from "../../core/equipment";
import { TANG } from "../../core/equipment/sources";
import { nameKey } from "../../core/names";
import { Q } from "../../core/units";
import {
  alsoCalled,
  cellNumber,
  cellParam,
  defineFunction,
  fraction,
  isSingleCell,
  labelled,
  nonNegative,
  number,
  optional,
  options,
  positive,
  returns,
  units,
  warmTemperature,
  zeroMeant,
  type Param,
} from "../boundary";

const { typical } = CYCLING_PRESETS;
const THERMOSTAT_FIELDS = {
  cyclesPerHour: optional(
    alsoCalled(number("Starts in an hour at half load", Q.ratio, { min: 0.1, max: 30 }), "Nmax"),
    typical.cyclesPerHour,
  ),
  timeConstant: optional(
    alsoCalled(number("Of the capacity at each start", Q.seconds, { min: 1, max: 1800 }), "tau"),
    typical.timeConstant,
  ),
};

const described = labelled("", {
  ...THERMOSTAT_FIELDS,
  standbyFraction: optional(
    alsoCalled(zeroMeant(fraction("Power while off, over power while on")), "pr"),
    typical.standbyFraction,
  ),
});
const named = cellParam<Cycling>(
  'How the unit cycles: "poor", "typical" or "good", a degradation coefficient Cd, or a labelled range',
  () => '"poor", "typical" or "good", a degradation coefficient from 0 to 0.9, or a labelled range',
  (cell, context) => {
    const preset = Object.entries(CYCLING_PRESETS).find(([name]) => name === nameKey(String(cell)));
    const coefficient = preset ? undefined : cellNumber(cell, Q.fraction, context);
    return coefficient !== undefined && coefficient >= 0 && coefficient <= 0.9 ? coefficient : preset?.[1];
  },
);

export const cycling: Param<Cycling> = optional<Cycling>(
  {
    ...named,
    fields: described.fields,
    zero: "meant",
    spills: isSingleCell,
    read: (grid, context) => (isSingleCell(grid) ? named : described).read(grid, context),
  },
  typical,
  '"typical"',
);

export const HEATPUMP_PLF = defineFunction({
  name: "HEATPUMP.PLF",
  summary: "Part-load fraction: the share of its steady COP that a single-speed unit keeps while it cycles.",
  notes: `The runtime fraction is the part-load ratio over this, and the mean power is the full power times that runtime. A coefficient Cd gives 1 − Cd (1 − PLR), and 0 means no loss.

| Name | Cycles per hour | Time constant (s) | Standby fraction |
|---|---|---|---|
${Object.entries(CYCLING_PRESETS)
  .map(([name, preset]) => `| ${[name, ...Object.values(preset)].join(" | ")} |`)
  .join("\n")}`,
  params: { partLoadRatio: fraction("The load over the capacity"), cycling },
  result: returns.scalar("Part-load fraction", Q.fraction),
  source: `Henderson et al. 1999, in ${TANG}`,
  examples: [
    {
      args: [0.5],
      result: 0.9158,
      tolerance: 1e-4,
      basis: "Tang's equations 2.34 and 2.35, by successive substitution",
    },
    { args: [0.4, 0.25], result: 0.85, basis: "1 − 0.25 × 0.6" },
  ],
  run: (v) => partLoadFraction(v.partLoadRatio, v.cycling),
});

export const HEATPUMP_LATENT = defineFunction({
  name: "HEATPUMP.LATENT",
  summary: "Share of its steady dehumidification that a cooling coil keeps while the compressor cycles.",
  notes:
    "Water on the coil evaporates again while the fan runs without the compressor. The fan is continuous unless you give its delay. " +
    "The sensible heat ratio while cycling is 1 − (1 − steady ratio) × this result.",
  params: {
    runtimeFraction: fraction("The share of the time that the compressor runs"),
    units,
    coil: options("The coil, its fan and its entering air", {
      fanDelay: optional(zeroMeant(nonNegative("How long the fan runs on after the compressor stops", Q.seconds))),
      wetTime: optional(
        alsoCalled(
          positive("Rated: the water that the coil holds, as a time at its latent capacity", Q.seconds),
          "twet",
        ),
        TYPICAL_WET_COIL.wetTime,
      ),
      evaporationRatio: optional(
        zeroMeant(alsoCalled(nonNegative("Rated: the first rate of evaporation over the latent capacity"), "gamma")),
        TYPICAL_WET_COIL.evaporationRatio,
      ),
      ...THERMOSTAT_FIELDS,
      latentCapacityRatio: optional(positive("The steady latent capacity, over that at the rating point"), 1),
      dryBulb: optional(warmTemperature("Entering dry bulb"), TYPICAL_WET_COIL.dryBulb),
      wetBulb: optional(warmTemperature("Entering wet bulb"), TYPICAL_WET_COIL.wetBulb),
    }),
  },
  result: returns.scalar("The latent share of the cooling while cycling, over the steady share", Q.fraction),
  source: `Henderson and Rengarajan 1996, in ${TANG}`,
  examples: [
    {
      args: [0.5],
      result: 0.4044,
      tolerance: 1e-4,
      basis: "Tang's equations 4.43 to 4.49, by successive substitution",
    },
    { args: [0.5, "IP", [["Fan delay", 30]]], result: 1, basis: "Tang's figure 4.14: no loss with a 30 s delay" },
  ],
  run: (v) => latentDegradation(v.runtimeFraction, v.coil),
});
