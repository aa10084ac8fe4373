import {
  CLEAR_GLAZINGS,
  COUPLINGS,
  GAIN_TYPES,
  scheduleInWords,
  SURFACE_TYPES,
  SURROUNDINGS,
} from "../../../core/building";
import { lazy } from "../../../core/cache";
import { nameKey } from "../../../core/names";
import { referenceDesigns } from "../../../core/solar-systems/reference-designs";
import { Q } from "../../../core/units";
import { choice, refined } from "../../boundary";
import { activity, GAIN_FIELDS } from "../../cooling-load/gain-rows";
import { schedule } from "../../cooling-load/schedule-param";
import { SURFACE_LABELS, WINDOW_LABELS } from "../../element-labels";
import { custom, figure, oneOf, words, type Declarations } from "./column";
import { facingColumn, roomName, skylineColumn } from "./shared";

// What a room is made of, and what is in it.

const SHARE = { min: 0, max: 1 } as const;
const AREA = { min: 0, max: 1e6 } as const;
const TILT = { min: 0, max: 180 } as const;
const PROJECTION = { min: 0, max: 30 } as const;

const SIDES: Readonly<Record<string, (typeof SURROUNDINGS)[number]>> = {
  outside: "outdoors",
  outdoor: "outdoors",
  exterior: "outdoors",
  buffer: "unheated space",
  unheated: "unheated space",
  soil: "ground",
};

const beyond = words(`What lies on its far side: ${SURROUNDINGS.join(", ")} or another room`, {
  ifBlank: "outdoors",
  suggestions: SURROUNDINGS,
  aliases: SURFACE_LABELS.beyond,
});

const surfaceType = choice(
  'A slab is a "floor" with the ground beyond it. "mass" stores heat inside a room',
  SURFACE_TYPES,
  {
    partition: "wall",
    ceiling: "roof",
    slab: "floor",
    bridge: "thermal bridge",
    "inside mass": "mass",
  },
);

const GROUND = "Ground and bridges";

export const SURFACE_COLUMNS: Declarations<"surfaces"> = {
  name: words("By which windows choose it", { aliases: SURFACE_LABELS.name }),
  room: roomName("the only one"),
  type: oneOf(surfaceType, { aliases: SURFACE_LABELS.type }),
  beyond: {
    ...beyond,
    param: refined(beyond.param, (side) => (Object.hasOwn(SIDES, nameKey(side)) ? SIDES[nameKey(side)] : side)),
  },
  construction: words(
    'A row of the Constructions table, or a catalogue name such as "Wall 11". The ground needs none',
    {
      names: "constructions",
      aliases: SURFACE_LABELS.construction,
    },
  ),
  area: figure("With its windows and doors, which Sunsheet takes off it", Q.area, AREA, { label: "Gross area" }),
  facing: facingColumn("flat roofs only"),
  tilt: figure("0 is a flat roof, and 90 upright", Q.angle, TILT, {
    ifBlank: "by type",
    group: "Sun",
    aliases: SURFACE_LABELS.tilt,
  }),
  absorptance: figure("Of the sun, outside: 0.9 is dark, and 0.45 light", Q.fraction, SHARE, {
    ifBlank: "0.9",
    group: "Sun",
    aliases: SURFACE_LABELS.absorptance,
  }),
  length: figure(
    "A slab's exposed edge, a basement's perimeter, or a thermal bridge",
    Q.length,
    { min: 0, max: 1e5 },
    {
      ifBlank: "no edge",
      group: GROUND,
      aliases: ["perimeter", "edge"],
    },
  ),
  insulation: figure(
    "At a slab's edge, on a basement's wall or under its floor",
    Q.resistance,
    { min: 0, max: 50 },
    { ifBlank: "none", group: GROUND },
  ),
  edgeLoss: figure(
    "A slab edge's F, or a thermal bridge's ψ",
    Q.linearConductance,
    { min: 0, max: 20 },
    {
      ifBlank: "from insulation",
      group: GROUND,
      aliases: ["F", "Fp", "psi", "ψ"],
    },
  ),
  depth: figure(
    "Of a basement's floor, below grade",
    Q.length,
    { min: 0, max: 50 },
    { ifBlank: "on grade", group: GROUND },
  ),
  coupling: oneOf(choice('Of mass: "direct" in a sunlit room, or "indirect" out of its sight', COUPLINGS), {
    ifBlank: "direct",
    group: "Mass",
  }),
};

const SIZE = "Size and place";
const SHADE = "Shading";

export const windowColumns = lazy((): Declarations<"windows"> => ({
  // "Surface" is the wall that it is in.
  name: words("Your own name for it", { aliases: WINDOW_LABELS.name.filter((label) => label !== "surface") }),
  surface: words("The wall or roof that it is in, which gives it a room, a facing and a tilt", {
    names: "surfaces",
    ifBlank: "by its facing",
    aliases: ["wall", "in", "host"],
  }),
  glazing: words("A row of the Glazings table, or clear glass", {
    names: "glazings",
    suggestions: CLEAR_GLAZINGS,
    ifBlank: "solar system's",
  }),
  solarSystem: words('The reference design behind it, such as "DG-B1"', {
    ifBlank: "none",
    suggestions: referenceDesigns().map(({ name }) => name),
    aliases: ["design", "reference design", "system"],
  }),
  area: figure("Of one window, frame included, in its own plane", Q.area, AREA, { ifBlank: "width × height" }),
  width: figure(
    "Of one window",
    Q.length,
    { above: 0, max: 1000 },
    { ifBlank: "from area", group: SIZE, aliases: WINDOW_LABELS.width },
  ),
  height: figure(
    "Of one window",
    Q.length,
    { above: 0, max: 100 },
    { ifBlank: "from area", group: SIZE, aliases: WINDOW_LABELS.height },
  ),
  count: figure(
    "How many such windows",
    Q.count,
    { min: 0, max: 1e4, whole: true },
    { ifBlank: "1", group: SIZE, aliases: WINDOW_LABELS.count },
  ),
  sill: figure("Above the floor", Q.length, PROJECTION, {
    ifBlank: "not known",
    group: SIZE,
    aliases: WINDOW_LABELS.sill,
  }),
  overhang: figure("How far an overhang stands out from the glass", Q.length, PROJECTION, {
    ifBlank: "none",
    group: SHADE,
    aliases: WINDOW_LABELS.overhang,
  }),
  overhangGap: figure("From the top of the glass up to the overhang's edge", Q.length, PROJECTION, {
    ifBlank: "none",
    group: SHADE,
    aliases: WINDOW_LABELS.overhangGap,
  }),
  fins: figure("How far fins on both sides stand out", Q.length, PROJECTION, {
    ifBlank: "none",
    group: SHADE,
    aliases: WINDOW_LABELS.fins,
  }),
  finGap: figure("From the side of the glass to a fin", Q.length, PROJECTION, { ifBlank: "none", group: SHADE }),
  blinds: figure(
    "The share of the sun's heat that blinds let in (IAC)",
    Q.fraction,
    { above: 0, max: 1 },
    { ifBlank: "none", group: SHADE, aliases: ["IAC", ...WINDOW_LABELS.IAC] },
  ),
  skyline: skylineColumn("project's", SHADE),
  room: roomName("surface's", SIZE),
  facing: facingColumn("surface's", SIZE),
  tilt: figure("0 is a flat skylight, and 90 upright", Q.angle, TILT, {
    ifBlank: "surface's",
    group: SIZE,
    aliases: WINDOW_LABELS.tilt,
  }),
}));

const HEAT = { min: 0, max: 1e8 } as const;
const gainType = choice("The kind of gain", GAIN_TYPES, {
  occupants: "people",
  lighting: "lights",
  appliances: "equipment",
  appliance: "equipment",
});

export const GAIN_COLUMNS: Declarations<"gains"> = {
  name: words("Your own name for it", { aliases: ["description", "item"] }),
  room: roomName("the only one"),
  type: oneOf(gainType, { aliases: GAIN_FIELDS.type.aliases }),
  schedule: custom(schedule("When it is on"), scheduleInWords, { ifBlank: "by use", aliases: ["hours"] }),
  activity: oneOf(activity, { ifBlank: "by use", group: "Heat" }),
  count: figure(
    "How many. People need one",
    Q.count,
    { min: 0, max: 1e6 },
    { ifBlank: "1", aliases: GAIN_FIELDS.count.aliases },
  ),
  power: figure("The electricity that each draws", Q.electricPower, HEAT, {
    ifBlank: "none",
    aliases: GAIN_FIELDS.power.aliases,
  }),
  powerDensity: figure(
    "The same for each unit of the room's floor",
    Q.powerDensity,
    { min: 0, max: 1e4 },
    { ifBlank: "none", group: "Heat" },
  ),
  sensible: figure("Heat from each, on top of any Power or Activity", Q.power, HEAT, {
    ifBlank: "none",
    aliases: GAIN_FIELDS.sensible.aliases,
  }),
  latent: figure("Moisture from each, on top of any Activity", Q.power, HEAT, {
    ifBlank: "none",
    group: "Heat",
    aliases: GAIN_FIELDS.latent.aliases,
  }),
  radiantFraction: figure("The radiant share of its sensible heat", Q.fraction, SHARE, {
    ifBlank: "by type",
    group: "Heat",
    aliases: SURFACE_LABELS.radiantFraction,
  }),
  returnAir: figure("The share of its load that goes straight to the return air", Q.fraction, SHARE, {
    ifBlank: "none",
    group: "Heat",
    aliases: SURFACE_LABELS.returnAir,
  }),
};
