import { dayOfYear, DAYS_IN_MONTH, MONTH_NAMES, MONTHS } from "../../core/calendar";
import { InputError } from "../../core/errors";
import { horizonAltitude, type Horizon } from "../../core/physics/shading/horizon";
import { louvreSunlitShare, profileInView, sunOn, sunPatch, sunSpell } from "../../core/physics/shading/window-sun";
import type { Outlook, ShadedWindow, SunPatch } from "../../core/physics/shading/window-sun";
import { equatorAzimuth } from "../../core/physics/sun/position";
import { Q } from "../../core/units";
import { azimuth, defineFunction, labelled, latitude, month, nonNegative, number } from "../boundary";
import { optional, orBlank, positive, refined, returns, wholeNumber, type ValuesOf } from "../boundary";
import { windowField, windowFields } from "../element-labels";
import { horizon } from "./horizon-param";
import { profile, ROGUE_RIVER, SECTION_SOURCE, solarHour, wallAzimuth } from "./overhang";

const slatTilt = number("Slope of the slats, down toward the outside", Q.angle, { min: 0, max: 90 });

const WINDOW_FIELDS = windowFields({
  height: positive("Height of the glass. All lengths take any one unit"),
  depth: windowField("overhang", optional(nonNegative("Depth of the overhang, from the glass"), 0)),
  gap: windowField("overhangGap", optional(nonNegative("From the top of the glass up to the overhang"), 0)),
  sill: optional(nonNegative("From the floor to the bottom of the glass"), 0),
  azimuth: windowField("facing", wallAzimuth),
  louvreDepth: orBlank(positive("Width of each slat of a louvre")),
  louvreSpacing: orBlank(positive("From one slat up to the next")),
  louvreTilt: optional(slatTilt, 0),
});

const window = refined(
  labelled("The window and its shades, as labels and values", WINDOW_FIELDS),
  ({ height, louvreDepth, louvreSpacing, louvreTilt, ...rest }, { name }): ShadedWindow & { azimuth?: number } => {
    if (!louvreDepth !== !louvreSpacing) throw new InputError(`${name} needs both Louvre depth and Louvre spacing.`);
    const louvres =
      louvreDepth && louvreSpacing ? { depth: louvreDepth, spacing: louvreSpacing, tilt: louvreTilt } : undefined;
    return { ...rest, windowHeight: height, louvres };
  },
);

const skyline = optional(horizon, undefined, "open");
const day = optional(wholeNumber("Day of the month", 1, 31), 15);
const AT_A_TIME = { window, latitude: latitude(), month: month("Month"), solarHour, horizon: skyline, day };
const TABLE_TIP = "Give a column of months and a row of hours for a table of the whole year.";

const EXAMPLE_WINDOW = [
  ["Height", 6],
  ["Depth", 4],
  ["Gap", 1.5],
  ["Sill", 2],
];

function dayIn(month: number, day: number): number {
  if (day <= DAYS_IN_MONTH[month]) return dayOfYear(month, day);
  throw new InputError(`day is ${day}. It must be from 1 to ${DAYS_IN_MONTH[month]} in ${MONTH_NAMES[month]}.`);
}

function outlookOf(latitude: number, azimuth: number | undefined, horizon: Horizon | undefined): Outlook {
  return { latitude, azimuth: azimuth ?? equatorAzimuth(latitude), horizon };
}

function patchAt({ window, latitude, month, solarHour, horizon, day }: ValuesOf<typeof AT_A_TIME>): SunPatch {
  const sun = sunOn(latitude, dayIn(month, day), solarHour);
  return sunPatch(window, profileInView(outlookOf(latitude, window.azimuth, horizon), sun));
}

export const SHADING_SUNLIT = defineFunction({
  name: "SHADING.SUNLIT",
  summary: "Share of a window in direct sun at a month and hour, past its overhang, its louvres and the skyline.",
  notes: `${TABLE_TIP} Shaded glass still takes diffuse light.`,
  params: AT_A_TIME,
  result: returns.scalar("Sunlit share", Q.fraction),
  source: SECTION_SOURCE,
  examples: [{ args: [EXAMPLE_WINDOW, 42.6, "Jan", 12], result: 0.92, tolerance: 0.005, basis: ROGUE_RIVER }],
  run: (values) => patchAt(values).share,
});

export const SHADING_REACH = defineFunction({
  name: "SHADING.REACH",
  summary: "How far the sun reaches across the floor from a window, at a month and hour.",
  notes: `${TABLE_TIP} The reach is measured square to the wall, on an endless floor, and is 0 when the glass is in shade.`,
  params: AT_A_TIME,
  result: returns.scalar("Distance from the glass to the far edge of the sun patch, in the window's unit"),
  source: SECTION_SOURCE,
  examples: [{ args: [EXAMPLE_WINDOW, 42.6, "Jan", 12], result: 15.37, tolerance: 0.005, basis: ROGUE_RIVER }],
  run: (values) => patchAt(values).reach,
});

export const SHADING_HOURS = defineFunction({
  name: "SHADING.HOURS",
  summary: "When direct sun first and last reaches a window in each month, and for how long.",
  notes: "Times are solar, in hours and to the minute. They are empty in a month with no sun on the glass.",
  params: {
    window,
    latitude: latitude(),
    horizon: skyline,
    day: optional(wholeNumber("Day of each month", 1, 28), 15),
  },
  result: returns.table("A header, then a row for each month", [
    { label: "Month" },
    { label: "First sun", quantity: Q.hours },
    { label: "Last sun", quantity: Q.hours },
    { label: "Time in sun", quantity: Q.hours },
  ]),
  source: SECTION_SOURCE,
  examples: [{ args: [EXAMPLE_WINDOW, 42.6], at: [2, 4], result: 9.2, tolerance: 0.05, basis: ROGUE_RIVER }],
  run: ({ window, latitude, horizon, day }) =>
    MONTHS.map((name, month) => {
      const spell = sunSpell(window, outlookOf(latitude, window.azimuth, horizon), dayIn(month, day));
      return spell ? [name, spell.first, spell.last, spell.hours] : [name, "", "", 0];
    }),
});

export const SHADING_PROFILE = defineFunction({
  name: "SHADING.PROFILE",
  summary: "The sun's profile angle on a wall at a month and hour, or 0 when the wall cannot see the sun.",
  notes: `The sun is out of sight when it is down, behind the wall or behind the skyline. ${TABLE_TIP}`,
  params: { latitude: latitude(), month: month("Month"), solarHour, azimuth: wallAzimuth, horizon: skyline, day },
  result: returns.scalar("Profile angle", Q.angle),
  source: SECTION_SOURCE,
  examples: [{ args: [42.6, "Jan", 12], result: 26.13, tolerance: 0.005, basis: ROGUE_RIVER }],
  run: ({ latitude, month, solarHour, azimuth, horizon, day }) =>
    profileInView(outlookOf(latitude, azimuth, horizon), sunOn(latitude, dayIn(month, day), solarHour)) ?? 0,
});

export const SHADING_LOUVRE = defineFunction({
  name: "SHADING.LOUVRE",
  summary: "Share of the direct sun that passes between the horizontal slats of a louvre.",
  notes: "The slats are taken as thin, and as reflecting nothing.",
  params: {
    depth: positive("Width of each slat, in any unit of length"),
    spacing: positive("From one slat up to the next"),
    tilt: slatTilt,
    profile,
  },
  result: returns.scalar("Sunlit share", Q.fraction),
  source: "BBS Slama, Climawin guide to the radiant time series method",
  examples: [
    {
      args: [50, 200, 45, 73.13],
      result: 0.24,
      tolerance: 0.005,
      basis: "The guide's example: the sun at 72°, and 21° off the wall's normal",
    },
  ],
  run: ({ depth, spacing, tilt, profile }) => louvreSunlitShare(depth, spacing, tilt, profile),
});

export const SHADING_HORIZON = defineFunction({
  name: "SHADING.HORIZON",
  summary: "Altitude of the skyline in a direction.",
  notes: "The same skyline serves the other `SHADING` functions and `SOLARGAIN`'s Horizon option.",
  params: { horizon, azimuth: azimuth("Direction") },
  result: returns.scalar("Altitude of the skyline", Q.angle),
  source: "Linear between the skyline's points",
  examples: [{ args: ["SE 10; S 20; SW 5", "SSE"], result: 15, basis: "Halfway from 10° to 20°" }],
  run: ({ horizon, azimuth }) => horizonAltitude(horizon, azimuth),
});
