import { stationClimate, type Climate } from "../../core/climate";
import { InputError } from "../../core/errors";
import { FIT_STATIONS, fitDesign } from "../../core/methods/passive-solar/fit";
import { choice, defineLongFunction, isBlank, optional, returns, units, type Param } from "../boundary";
import { location } from "../climate/location";
import { designEntries } from "../passive-solar/design-param";
import { NETWORK_SOURCE } from "./building-params";
import { system } from "./system-param";

const MOST_SITES = 24;

const locations: Param<Climate[]> = {
  description: "The sites to fit at: a row or column of stations, or one climate table",
  allowed: () => `up to ${MOST_SITES} stations in a row or column, or a range that holds a climate table`,
  read(grid, context) {
    if (grid.length > 1 && grid[0].length > 1) return [location.read(grid, context)];
    const names = grid.flat().filter((cell) => !isBlank(cell));
    if (names.length > MOST_SITES) {
      throw new InputError(`${context.name} names ${names.length} sites. The limit is ${MOST_SITES}.`);
    }
    return names.map((cell, index) =>
      location.read([[cell]], { ...context, name: `${context.name} value ${index + 1}` }),
    );
  },
};

export const SSF_FIT = defineLongFunction({
  name: "SSF.FIT",
  summary:
    "SLR coefficients for your own system, fitted to hourly simulations, as a range that any design argument takes.",
  notes:
    "Simulates the system at each site for five load collector ratios from 12 to 130 Btu/°F·day·ft², and fits its family's formula by least squares: A, B, C, D, R and G for direct gain, and otherwise C, D and H, with LCRs the aperture's own conductance. Fit error is the root-mean-square difference in annual SSF. The result also carries the construction, so SOLARGAIN, Uc and SSF.SIMULATE follow the same system.\n\n" +
    'A system that names a Design is anchored to it: the fit is to that design\'s correlation plus the simulated effect of the changes, as SSF gives it, so an upgrade is not credited with the gap between the two models. With `basis` "simulation", or with only a Family, the fit is to the simulation itself.\n\n' +
    "Whatever the range leaves out is as in the Design that it names, or else in its Family's usual design: DG-B1, TW-A3, WW-A3 or SS-A1. A roof pond starts as 9 in of water under double glazing with R-9 covers, and its own area stands for Ap.\n\n" +
    `The usual sites are ${FIT_STATIONS.join("; ")}. A fit at your own site alone is closer there, and should not be used elsewhere. It takes a second or two.`,
  params: {
    system: { ...system, spills: undefined },
    units,
    locations: optional(locations, undefined, "twelve US stations"),
    basis: optional(
      choice("What to fit to, for a system that names a Design", ["anchored", "simulation"], {
        plain: "simulation",
        reference: "anchored",
      }),
      "anchored",
    ),
  },
  result: returns.list("Labels and values: the coefficients, Uc, the fit error and the construction"),
  source: `${NETWORK_SOURCE}; the formula is PSHA's`,
  examples: [
    {
      args: [
        [
          ["Family", "direct gain"],
          ["Glazing U", 0.3],
          ["SHGC", 0.6],
        ],
        "IP",
        "Madison",
      ],
      at: [9, 2],
      result: 0.3,
      basis: "In direct gain with no night insulation, Uc is the glazing's own U",
    },
  ],
  *run(v) {
    const climates = v.locations ?? FIT_STATIONS.map((name) => stationClimate(name));
    const { construction, name, design } = v.system;
    const start = v.basis === "anchored" ? design : undefined;
    return designEntries(yield* fitDesign(construction, climates, name ? `${name}, fitted` : "Fitted design", start));
  },
});
