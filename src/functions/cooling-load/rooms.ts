import { HOURS, MONTH_NAMES } from "../../core/calendar";
import type { DesignSite } from "../../core/climate/design-site";
import { InputError } from "../../core/errors";
import { METHODS } from "../../core/methods/cooling-load/methods";
import type { Room } from "../../core/methods/cooling-load/room";
import {
  blockLoad,
  itemLoads,
  LOAD_PARTS,
  roomLoads,
  roomPeak,
  type LoadPart,
  type Peak,
} from "../../core/methods/cooling-load/room-load";
import type { Zone } from "../../core/methods/cooling-load/zone";
import { quoted } from "../../core/names";
import { sum } from "../../core/numerics";
import type { DesignDay } from "../../core/physics/sun/design-day";
import { untraced } from "../../core/trace";
import { Q } from "../../core/units";
import {
  alsoCalled,
  choice,
  defineFunction,
  month,
  nonNegative,
  optional,
  options,
  orBlank,
  returns,
} from "../boundary";
import { tableOf, text, units, type Output, type ValuesOf } from "../boundary";
import { designLocation, designPercent } from "../climate/design-site-param";
import { ATLANTA_GAINS, ATLANTA_JULY, ATLANTA_SURFACES, ATLANTA_WINDOWS, ATLANTA_ZONE } from "./example-room";
import { ROOM_AIR_FIELDS, ROOM_TABLES, roomContents, roomKey, tablesByRoom, tablesOfOneRoom } from "./room-params";
import type { RoomTables } from "./room-params";
import { HANDBOOK } from "./sources";
import { zone } from "./zone";

const PART_LABELS: Readonly<Record<LoadPart, string>> = {
  walls: "Walls",
  roofs: "Roofs",
  partitions: "Partitions",
  windowSolar: "Window solar",
  windowConduction: "Window conduction",
  people: "People",
  lights: "Lights",
  equipment: "Equipment",
  infiltration: "Infiltration",
  sensible: "Sensible",
  latent: "Latent",
  returnAir: "Return air",
  ventilationSensible: "Ventilation sensible",
  ventilationLatent: "Ventilation latent",
  total: "Total",
};

const power = (label: string): { label: string; quantity: typeof Q.power } => ({ label, quantity: Q.power });

const METHOD_FIELDS = {
  method: optional(
    choice("Radiant time series, transfer functions, or CLTD/SCL/CLF", METHODS, {
      "transfer function": "TFM",
      "transfer functions": "TFM",
    }),
    "RTS",
  ),
  percent: optional(designPercent),
};
const ROOM_FIELDS = {
  ...METHOD_FIELDS,
  room: optional(text("Which room to take from tables that hold several")),
  ...ROOM_AIR_FIELDS,
};
const basis = alsoCalled(
  optional(
    choice("Whether the peak is that of the sensible load, for airflow, or of the total, for a coil", [
      "sensible",
      "total",
    ]),
    "sensible",
  ),
  "peak of",
);

const roomOptions = options("Method, room air and outdoor air", ROOM_FIELDS);
const peakOptions = options("Method, room air, outdoor air and which peak to find", { ...ROOM_FIELDS, basis });

function roomOf(given: RoomTables & { zone: Zone; options: ValuesOf<typeof ROOM_FIELDS> }): Room {
  return { ...roomContents(tablesOfOneRoom(given, given.options.room), given.options), zone: given.zone };
}

function daysOf(site: DesignSite, percent: ValuesOf<typeof METHOD_FIELDS>["percent"]): DesignDay[] {
  return untraced(() => site.months.map((each) => site.day(each, percent)));
}

const ROOM = [ATLANTA_ZONE, ATLANTA_SURFACES, ATLANTA_WINDOWS, ATLANTA_GAINS];
const TABLE_33 = { result: 10_022, tolerance: 50, basis: "The Handbook's conference room at 3 PM in July, table 33" };

const oneDay = {
  location: designLocation,
  month: month("The design day's month"),
  zone: zone(),
  ...ROOM_TABLES,
  units,
  options: roomOptions,
};
const allYear = { location: designLocation, zone: zone(), ...ROOM_TABLES, units, options: peakOptions };

export const ROOM_LOAD = defineFunction({
  name: "ROOM.LOAD",
  summary: "A room's cooling load at each hour of a design day, by component.",
  notes: `The nine components add up to Sensible, the load that the room's supply air must remove. Total adds the latent
load, the heat that goes to the return air, and ventilation: it is what the coil sees, before fan and duct heat.
Latent loads are negative where outdoor air is drier than the room's; Total takes no credit if their sum is. Air is corrected for the site's elevation.`,
  params: oneDay,
  result: returns.table("A header, then hours 1 to 24", [
    { label: "Hour" },
    ...LOAD_PARTS.map((part) => power(PART_LABELS[part])),
  ]),
  source: HANDBOOK,
  examples: [{ args: [ATLANTA_JULY, "July", ...ROOM], at: [16, 11], ...TABLE_33 }],
  run(given) {
    const { method, percent } = given.options;
    const loads = roomLoads(roomOf(given), given.location.day(given.month, percent), method);
    return HOURS.map((hour) => [hour, ...LOAD_PARTS.map((part) => loads[part][hour - 1])]);
  },
});

export const ROOM_ITEMS = defineFunction({
  name: "ROOM.ITEMS",
  summary: "The hourly sensible load from each surface, window and gain of a room.",
  notes:
    "Rows that share a Name share a column. What goes to the return air is left out, so the columns add up to the room's sensible load.",
  params: oneDay,
  result: returns.grid("A header, then hours 1 to 24, with a column for each name"),
  source: HANDBOOK,
  examples: [
    {
      args: [ATLANTA_JULY, "July", ...ROOM],
      at: [16, 8],
      result: 2631,
      tolerance: 13,
      basis: "The west windows at 3 PM in the Handbook's table 33",
    },
  ],
  run(given) {
    const { method, percent } = given.options;
    const items = [...itemLoads(roomOf(given), given.location.day(given.month, percent), method)];
    return [
      ["Hour", ...items.map(([name]) => power(name))],
      ...HOURS.map((hour) => [hour, ...items.map(([, loads]) => ({ value: loads[hour - 1], quantity: Q.power }))]),
    ];
  },
});

export const ROOM_PEAK = defineFunction({
  name: "ROOM.PEAK",
  summary:
    "A room's highest cooling load over the design days of all twelve months: when it comes, and what makes it up.",
  notes:
    "A room that faces the equator often peaks in autumn, when the sun is low. The parts are those of `ROOM.LOAD`.",
  params: allYear,
  result: returns.list("Peak, month, hour and outdoor temperature, then each part of the load at that hour"),
  source: HANDBOOK,
  examples: [{ args: [ATLANTA_JULY, ...ROOM], at: [1, 2], ...TABLE_33 }],
  run(given) {
    const { method, percent, basis: which } = given.options;
    const { load, day, hour, loads } = roomPeak(roomOf(given), daysOf(given.location, percent), method, which);
    return [
      { ...power("Peak"), value: load },
      { label: "Month", value: MONTH_NAMES[day.month] },
      { label: "Hour", value: hour },
      { label: "Outdoor temperature", value: day.temperatures[hour - 1], quantity: Q.temperature },
      ...LOAD_PARTS.map((part) => ({ ...power(PART_LABELS[part]), value: loads[part][hour - 1] })),
    ];
  },
});

export const ROOM_MONTHS = defineFunction({
  name: "ROOM.MONTHS",
  summary: "A room's highest cooling load in each month, and its hour.",
  params: allYear,
  result: returns.table(
    "January to December, with no header; empty for a month that has no design day",
    [power("Peak"), { label: "Hour" }],
    { header: false },
  ),
  source: HANDBOOK,
  examples: [{ args: [ATLANTA_JULY, ...ROOM], at: [7, 1], ...TABLE_33 }],
  run(given) {
    const { method, percent, basis: which } = given.options;
    const room = roomOf(given);
    const rows = MONTH_NAMES.map((): Output[] => ["", ""]);
    for (const day of daysOf(given.location, percent)) {
      const { load, hour } = roomPeak(room, [day], method, which);
      rows[day.month] = [load, hour];
    }
    return rows;
  },
});

const BLOCK_PARTS = ["sensible", "latent", "returnAir", "ventilationSensible", "ventilationLatent", "total"] as const;

const rooms = tableOf("One row for each room, under a header row", {
  room: alsoCalled(text("The name that the other tables give in their Room column"), "name"),
  zone: zone('A Handbook zone in words, such as "medium, carpet, 50%"'),
  count: alsoCalled(orBlank(nonNegative("How many such rooms; blank or 0 counts as 1"), 1), "number", "multiplier"),
  ...ROOM_AIR_FIELDS,
});

function refuseTwins(names: readonly string[]): void {
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(roomKey(name)))
      throw new InputError(`rooms names ${quoted(name)} twice. Give each room its own name, or use Count.`);
    seen.add(roomKey(name));
  }
}

const when = ({ load, day, hour }: Peak): Output[] => [load, MONTH_NAMES[day.month], hour];

export const ROOM_BLOCK = defineFunction({
  name: "ROOM.BLOCK",
  summary: "The block load of several rooms: the peak of their hourly sum, beside each room's own peak.",
  notes: `Each row of surfaces, windows and gains names its room in a Room column. Rooms peak at different times, so the
block load is less than the sum of their peaks: size each room's air on its own peak, and the plant on the block.
The columns from Sensible on are the loads at the block's hour. Set Basis to "total" to size a coil.`,
  params: {
    location: designLocation,
    rooms,
    ...ROOM_TABLES,
    units,
    options: options("Method, and which peak to find", { ...METHOD_FIELDS, basis }),
  },
  result: returns.table("A header, the block, the sum of the rooms' peaks, then each room", [
    { label: "Room" },
    power("Peak"),
    { label: "Month" },
    { label: "Hour" },
    ...BLOCK_PARTS.map((part) => power(PART_LABELS[part])),
  ]),
  source: `${HANDBOOK}, system effects`,
  examples: [
    {
      args: [
        ATLANTA_JULY,
        [
          ["Room", "Zone", "Count"],
          ["Conference", ATLANTA_ZONE, 2],
        ],
        ...ROOM.slice(1),
      ],
      at: [2, 2],
      result: 2 * TABLE_33.result,
      tolerance: 100,
      basis: "Two of the Handbook's conference rooms, table 33",
    },
  ],
  run(given) {
    const names = given.rooms.map(({ room }) => room);
    refuseTwins(names);
    const tables = [...tablesByRoom(given, names).values()];
    const members = given.rooms.map((row, index) => ({
      ...roomContents(tables[index], row, `rooms row ${index + 1}`),
      zone: row.zone,
      count: row.count,
    }));
    const { method, percent, basis: which } = given.options;
    const block = blockLoad(members, daysOf(given.location, percent), method, which);
    return [
      [
        "Block",
        ...when(block.peak),
        ...BLOCK_PARTS.map((part) => sum(block.rooms.map(({ atBlockPeak }) => atBlockPeak[part]))),
      ],
      ["Sum of peaks", sum(block.rooms.map(({ peak }) => peak.load)), "", "", ...BLOCK_PARTS.map(() => "")],
      ...block.rooms.map(({ peak, atBlockPeak }, index) => [
        names[index],
        ...when(peak),
        ...BLOCK_PARTS.map((part) => atBlockPeak[part]),
      ]),
    ];
  },
});
