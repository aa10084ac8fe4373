import {
  atTableTemperatures,
  correctedCltd,
  glassCltd,
  solarCoolingLoad,
  surfaceCltd,
} from "../../core/methods/cooling-load/cltd";
import { TABLE_ROOM, tableTemperatures } from "../../core/methods/cooling-load/cltd";
import { RADIANT_FRACTIONS } from "../../core/methods/cooling-load/room";
import { equivalentDifference, timeAveragedLoad } from "../../core/methods/cooling-load/tetd";
import { Q } from "../../core/units";
import {
  anyTemperature,
  choice,
  defineFunction,
  emptyIsZero,
  fraction,
  hourly,
  hourlyTemperatures,
  month,
  number,
  optional,
  options,
  orBlank,
  returns,
  warmTemperature,
  zeroMeant,
} from "../boundary";
import { units, wholeNumber } from "../boundary";
import { layers } from "../conduction/layers-param";
import { surfaceField, windowField } from "../element-labels";
import { facing, tiltField } from "../orientation";
import { ATLANTA_IN_JULY } from "../published-inputs";
import { roomTemperature } from "./fields";
import { radiantShare } from "./radiant-share";
import { CASTELINO, HANDBOOK, MANUAL } from "./sources";
import { latitudeOrSite } from "./sun-source";
import { FINISH_FIELDS, surfaceOf } from "./surface-rows";
import { OPTICS_FIELDS, windowOf } from "./window-rows";
import { LETTERED, zone } from "./zone";

const sunAndFacing = { location: latitudeOrSite, month: month("The design day's month"), facing: facing() };
const difference = (description: string): ReturnType<typeof number> =>
  number(description, Q.temperatureDifference, { min: -100, max: 150 });

export const CLTD = defineFunction({
  name: "CLTD",
  summary: "Cooling load temperature differences of a wall or roof, computed for any latitude, month, facing and zone.",
  notes: `The load is U × area × CLTD. Like the printed tables, the result is for a room at 78 °F, and outdoor air that
peaks at 95 °F with a range of 21 °F: pass it through \`CLTD.CORRECT\`, with no LM or K. Or set Temperatures to "site" and give
the Room temperature, and it needs no correction.

"Wall 6" and "Roof 9" are the 2009 Handbook's, and are not the walls and roofs that the printed CLTD tables number so. For
those, write "1997 wall 6" or "1997 roof 9". The tables name no zone; zone A, or "medium, carpet, 50%", comes nearest.`,
  params: {
    ...sunAndFacing,
    layers: layers(
      '"1997 wall 6" as the CLTD tables number them, "Wall 6" as the 2009 Handbook does, or your own layers',
    ),
    zone: zone(),
    units,
    options: options("The surface's finish and slope, and which temperatures to use", {
      tilt: surfaceField("tilt", tiltField),
      ...FINISH_FIELDS,
      temperatures: optional(
        choice("The printed tables' outdoor temperatures, or the location's own", ["table", "site"]),
        "table",
      ),
      roomTemperature: orBlank(roomTemperature("Room air temperature: 78 °F (25.6 °C) if blank or 0"), TABLE_ROOM),
    }),
  },
  result: returns.column("Hours 1 to 24", Q.temperatureDifference),
  source: `${MANUAL}; ${HANDBOOK}`,
  examples: [
    {
      args: [
        ATLANTA_IN_JULY,
        "July",
        60,
        "Wall 1",
        "medium, carpet, 50%",
        "IP",
        [
          ["Temperatures", "site"],
          ["Room temperature", 75],
        ],
      ],
      at: [15, 1],
      result: 533 / (0.08 * 120),
      tolerance: 0.55,
      basis:
        "The load of the Handbook's spandrel wall at 3 PM, 533 Btu/h, over its U × area; within 1%, as its conduction time series is rounded",
    },
    {
      args: [40, "July", "W", "1997 wall 6", "A", "SI"],
      at: [20, 1],
      result: 27,
      tolerance: 0.5,
      basis: "The peak of west wall 6 in the 1997 table, which is in whole kelvins",
    },
  ],
  run(given) {
    const { temperatures, roomTemperature: roomTemp, ...finish } = given.options;
    const surface = surfaceOf({ ...finish, facing: given.facing, construction: given.layers, area: 1 }, "The surface");
    const day = given.location.day(given.month);
    return surfaceCltd(surface, given.zone, temperatures === "site" ? day : atTableTemperatures(day), roomTemp);
  },
});

export const CLTD_GLASS = defineFunction({
  name: "CLTD.GLASS",
  summary: "Cooling load temperature differences for conduction through glass, at the printed tables' temperatures.",
  notes: "The load is U × area × CLTD. Pass the result through `CLTD.CORRECT`, with no LM or K.",
  params: {
    zone: zone(),
    units,
    radiantFraction: optional(zeroMeant(fraction("Radiant share of the gain")), RADIANT_FRACTIONS.wall),
  },
  result: returns.column("Hours 1 to 24", Q.temperatureDifference),
  source: MANUAL,
  examples: [
    {
      args: ["medium, no carpet, 50%"],
      at: [15, 1],
      result: 14,
      tolerance: 1,
      basis: "The printed glass CLTD at 3 PM, which is in whole degrees and names no zone",
    },
  ],
  run: (given) => glassCltd(tableTemperatures(), TABLE_ROOM, given.zone, given.radiantFraction),
});

export const CLTD_CORRECT = defineFunction({
  name: "CLTD.CORRECT",
  summary: "A tabulated CLTD corrected to your own room and outdoor temperatures.",
  notes: `(CLTD + LM) × K + (78 °F − room) + (mean outdoor − 85 °F). LM and K belong to the 1979 tables, which were for 40°N in
July and a dark surface. Leave them out for the 1992 and 1997 tables, for glass, and for the results of \`CLTD\`.`,
  params: {
    cltd: difference("The tabulated CLTD"),
    roomTemp: warmTemperature("Room air temperature"),
    meanOutdoorTemp: anyTemperature("The outdoor peak less half the daily range"),
    units,
    lm: optional(difference("Latitude and month correction"), 0),
    k: optional(number("Colour factor: 1 for a dark surface, 0.5 for a light one", Q.ratio, { above: 0, max: 1.5 }), 1),
  },
  result: returns.scalar("The corrected CLTD", Q.temperatureDifference),
  source: CASTELINO,
  examples: [{ args: [19, 75, 84], result: 21, basis: "Castelino's roof at 10 AM: 19 + (78 − 75) + (84 − 85)" }],
  run: (given) => correctedCltd(given.cltd, given.roomTemp, given.meanOutdoorTemp, given.lm, given.k),
});

export const SCL = defineFunction({
  name: "SCL",
  summary: "Solar cooling loads through glass, computed for any latitude, month, facing and zone.",
  notes: `The load is area × shading coefficient × SCL. With no options it is for bare, unshaded reference glass. Give an
overhang, fins or blinds in options rather than taking the north SCL for shaded glass, which can be far out. Blinds
given here must then be left out of the shading coefficient. ${LETTERED}`,
  params: {
    ...sunAndFacing,
    zone: zone(),
    units,
    options: options("The window's slope, glazing, blinds and shade", {
      tilt: windowField("tilt", tiltField),
      ...OPTICS_FIELDS,
    }),
  },
  result: returns.column("Hours 1 to 24", Q.heatFlux),
  source: `${MANUAL}; ${HANDBOOK}`,
  examples: [
    {
      args: [80, "December", "S", "medium, carpet, 50%"],
      at: [12, 1],
      result: 0,
      basis: "The sun does not rise at 80°N in December",
    },
    {
      args: [40, "July", "E", "A"],
      at: [8, 1],
      result: 185,
      tolerance: 6,
      basis: "The 1997 table for zone A at 8 AM, as Wang's Handbook of Air Conditioning and Refrigeration prints it",
    },
  ],
  run(given) {
    const window = windowOf({ ...given.options, facing: given.facing, area: 1, count: 1, U: 0, SC: 1 }, "The window");
    return solarCoolingLoad(
      { ...window, radiantFraction: given.options.radiantFraction ?? RADIANT_FRACTIONS.wall },
      given.zone,
      given.location.day(given.month),
    );
  },
});

export const TETD = defineFunction({
  name: "TETD",
  summary: "Total equivalent temperature differentials of a wall or roof, from its decrement factor and time lag.",
  notes: `The heat gain is U × area × TETD; \`TETD.AVERAGE\` turns it into load. The whole daily swing is damped and delayed as
if it were one sine wave, so the peak of a heavy wall comes out sharper than by response factors.`,
  params: {
    solAir: hourlyTemperatures(number("Sol-air temperatures for hours 1 to 24, in any scale")),
    roomTemp: number("Room air temperature, in the same scale"),
    decrement: fraction("Decrement factor"),
    lag: number("Time lag", Q.hours, { min: 0, max: 240 }),
  },
  result: returns.column("Hours 1 to 24, in degrees of that scale"),
  source: `The TETD/TA method, as described in ${MANUAL.replace("ch. 2", "ch. 1")}`,
  examples: [
    {
      args: [[Array.from({ length: 24 }, (_, index) => (index === 11 ? 128 : 80))], 75, 0.5, 3],
      at: [15, 1],
      result: 30,
      basis: "The mean is 82, so three hours after noon: 82 − 75 + 0.5 × (128 − 82)",
    },
  ],
  run: (given) => equivalentDifference(given.solAir, given.roomTemp, given.decrement, given.lag),
});

export const TETD_AVERAGE = defineFunction({
  name: "TETD.AVERAGE",
  summary: "Hourly cooling loads from heat gains by time averaging, the second step of the TETD/TA method.",
  notes:
    "The radiant share is averaged over the current hour and those just before it. The span is a matter of judgement: longer for a heavier room.",
  params: {
    gains: hourly(emptyIsZero(number("Heat gains for hours 1 to 24, in any unit"))),
    hours: wholeNumber("How many hours to average over", 1, 24),
    radiantFraction: radiantShare,
  },
  result: returns.column("Loads for hours 1 to 24, in the unit of the gains"),
  source: `The TETD/TA method, as described in ${MANUAL.replace("ch. 2", "ch. 1")}`,
  examples: [
    {
      args: [[Array.from({ length: 24 }, (_, index) => (index === 0 ? 900 : 0))], 3, 0.5],
      result: [[600], [150], [150], [0]],
      basis: "450 at once, and 450 spread over three hours",
    },
  ],
  run: (given) => timeAveragedLoad(given.gains, given.hours, given.radiantFraction),
});
