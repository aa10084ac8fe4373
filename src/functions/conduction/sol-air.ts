import { DARK_WALL, designSolAir, solAirTemperature } from "../../core/physics/conduction/sol-air";
import { Q } from "../../core/units";
import {
  anyTemperature,
  defineFunction,
  emptyIsZero,
  fraction,
  number,
  optional,
  returns,
  units,
  zeroMeant,
} from "../boundary";
import { designLocation } from "../climate/design-site-param";
import { ATLANTA_EXAMPLE, ATLANTA_IN_JULY, HANDBOOK } from "../published-inputs";
import { designMonth, percent } from "../sun/design-day";
import { facingAtSite, surfaceTilt } from "../sun/sun";

const SOURCE = `${HANDBOOK}, ch. 18`;

export const FILM_BOUNDS = { min: 1, max: 200 } as const;

export const absorptance = optional(
  zeroMeant(fraction("Solar absorptance: 0.9 for a dark surface, 0.45 for a light one")),
  DARK_WALL.absorptance,
);
export const ho = optional(
  number("Outside film coefficient, for convection and radiation together", Q.uValue, FILM_BOUNDS),
  DARK_WALL.filmCoefficient,
);
export const emittance = optional(zeroMeant(fraction("Long-wave emittance")), DARK_WALL.emittance);

const SOLAIR = defineFunction({
  name: "SOLAIR",
  summary:
    "Sol-air temperature: the outdoor temperature that would give the same heat flow as air, sun and sky together.",
  notes:
    "te = to + (α Et − ε ΔR) / ho. The loss to the sky, ΔR, is 20 Btu/h·ft² (63 W/m²) on a flat roof, falls with the cosine of the tilt, and is 0 on a wall. With the defaults it cools a roof by 6.7 °F (3.7 K).",
  params: {
    outdoorTemp: anyTemperature("Outdoor dry bulb"),
    irradiance: emptyIsZero(number("Total solar irradiance on the surface", Q.irradiance, { min: 0, max: 2000 })),
    units,
    absorptance,
    tilt: optional(surfaceTilt, DARK_WALL.tilt),
    ho,
    emittance,
  },
  result: returns.scalar("Sol-air temperature", Q.temperature),
  source: SOURCE,
  examples: [
    { args: [92, 197.7], result: 151.3, tolerance: 0.05, basis: ATLANTA_EXAMPLE },
    { args: [90, 300, "IP", 0.45, 0], result: 128.333, tolerance: 0.001, basis: "90 + (0.45 × 300 − 20) / 3" },
  ],
  run: (given) => solAirTemperature({ ...given, filmCoefficient: given.ho }, given.outdoorTemp, given.irradiance),
});

const SOLAIR_DAY = defineFunction({
  name: "SOLAIR.DAY",
  summary: "A design day's 24 hourly sol-air temperatures for a site, month and surface.",
  notes: "The result is ready for `PRF.CONVOLVE`. `DESIGNDAY.SERIES` describes the location.",
  params: {
    location: designLocation,
    month: designMonth,
    tilt: surfaceTilt,
    facing: facingAtSite,
    units,
    absorptance,
    ho,
    emittance,
    percent,
  },
  result: returns.column("Sol-air temperature at hours 1 to 24", Q.temperature),
  source: SOURCE,
  examples: [
    {
      args: [ATLANTA_IN_JULY, "Jul", 90, 60],
      at: [15, 1],
      result: 151.3,
      tolerance: 0.1,
      basis: `${ATLANTA_EXAMPLE}, hour 15`,
    },
  ],
  run: ({ location, month, percent, facing, ho, tilt, absorptance, emittance }) =>
    designSolAir(location.day(month, percent), { tilt, azimuth: facing, absorptance, emittance, filmCoefficient: ho }),
});

export const SOL_AIR_FUNCTIONS = [SOLAIR, SOLAIR_DAY];
