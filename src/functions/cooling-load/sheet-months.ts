import { MONTH_NAMES } from "../../core/calendar";
import { InputError } from "../../core/errors";
import { METHODS, type Method } from "../../core/methods/cooling-load/methods";
import type { RoomContents } from "../../core/methods/cooling-load/room";
import { roomLoads } from "../../core/methods/cooling-load/room-load";
import { weightedLoads, type RoomWeights } from "../../core/methods/cooling-load/weighted-load";
import type { Zone } from "../../core/methods/cooling-load/zone";
import { indexOfMax } from "../../core/numerics";
import { USUAL_INWARD_FRACTION } from "../../core/physics/glazing/solar-heat-gain";
import type { DesignDay } from "../../core/physics/sun/design-day";
import { knownDays } from "../../core/climate/design-site";
import { untraced } from "../../core/trace";
import { Q, type Fraction, type Watts } from "../../core/units";
import { alsoCalled, choice, defineFunction, fraction, optional, options, orBlank, returns, units } from "../boundary";
import type { Grid, Output, Param } from "../boundary";
import { designLocation } from "../climate/design-site-param";
import { ATLANTA_JULY, ATLANTA_ZONE } from "./example-room";
import { ROOM_AIR_FIELDS, roomContents } from "./room-params";
import { FURTHER_TABLES, SHEET_TABLES, sheetGains, sheetSurfaces, sheetWindows } from "./sheet-tables";
import { HANDBOOK, MANUAL } from "./sources";
import { zone } from "./zone";

const isWeights = (grid: Grid): grid is readonly (readonly number[])[] =>
  grid.length === 4 && grid.every((row) => row.length === 5 && row.every((cell) => typeof cell === "number"));

const WEIGHTS = "four rows of v0, v1, v2, w1 and w2: for the sun, conduction, people and lights";
const factors = zone();

const zoneOrWeights: Param<Zone | RoomWeights> = {
  ...factors,
  description: `${factors.description}; for TFM, ${WEIGHTS}`,
  read(grid, context) {
    if (!isWeights(grid)) return factors.read(grid, context);
    const [solar, conduction, people, lights] = grid.map((row) => ({ v: row.slice(0, 3), w: row.slice(3) }));
    return { solar, conduction, people, lights };
  },
};

function loadsBy(
  method: Method,
  room: RoomContents,
  storage: Zone | RoomWeights,
  inward: Fraction,
): (day: DesignDay) => readonly Watts[] {
  if ("nonsolar" in storage) {
    const whole = { ...room, zone: storage };
    return (day) => roomLoads(whole, day, method).sensible;
  }
  if (method !== "TFM") throw new InputError(`zone holds weighting factors, so method must be "TFM".`);
  return (day) => weightedLoads(room, day, storage, inward);
}

export const ROOM_MONTHS_SHEET = defineFunction({
  name: "ROOM.MONTHS.SHEET",
  summary: "A room's highest sensible load in each month, from the tables of an RTS, TFM or CLTD worksheet.",
  notes: `The worksheets choose their month by it. For tables of your own, use \`ROOM.MONTHS\`. Here a row with no area is
passed over, Facing and Tilt are plain angles of which an empty one is 0, and a window is upright unless it has a Tilt.
With weighting factors, the sun through glass is split into its transmitted and absorbed parts, as on the TFM worksheet.`,
  params: {
    location: designLocation,
    zone: zoneOrWeights,
    ...SHEET_TABLES,
    units,
    options: options("The room's air, and its glass", {
      ...ROOM_AIR_FIELDS,
      inwardFraction: alsoCalled(
        orBlank(
          fraction("With weighting factors, the share of the sun absorbed in glass that flows inward"),
          USUAL_INWARD_FRACTION,
        ),
        "Ni",
      ),
    }),
    method: optional(choice("The worksheet's method", METHODS), "RTS"),
    ...FURTHER_TABLES,
  },
  result: returns.table(
    "January to December, with no header; empty for a month that has no design day",
    [{ label: "Peak", quantity: Q.power }, { label: "Hour" }],
    { header: false },
  ),
  source: `${HANDBOOK}; ${MANUAL}`,
  examples: [
    {
      args: [
        ATLANTA_JULY,
        ATLANTA_ZONE,
        "",
        "",
        [
          ["Type", "Sensible", "First hour", "Last hour"],
          ["lights", 1500, 7, 18],
        ],
      ],
      at: [7, 1],
      result: 1442.4,
      tolerance: 0.01,
      basis: "1500 × (0.52 + 0.48 × 0.92) in the twelfth hour, by the factors of the Handbook's table 19",
    },
  ],
  run(given) {
    const { roomTemperature, glazing, inwardFraction } = given.options;
    const room = {
      ...roomContents({ surfaces: [], windows: [], gains: [] }, given.options),
      surfaces: sheetSurfaces(given),
      windows: sheetWindows(given, glazing),
      gains: sheetGains(given, roomTemperature),
    };
    const loadsOn = loadsBy(given.method, room, given.zone, inwardFraction);
    const rows = MONTH_NAMES.map((): Output[] => ["", ""]);
    untraced(() => {
      for (const day of knownDays(given.location)) {
        const loads = loadsOn(day);
        rows[day.month] = [Math.max(...loads), indexOfMax(loads) + 1];
      }
    });
    return rows;
  },
});
