import { HOURS } from "../../core/calendar";
import { InputError } from "../../core/errors";
import {
  correctedRtsLoads,
  generatedZone,
  heatBalanceLoads,
  shortWaveLoss,
} from "../../core/methods/cooling-load/heat-balance/design-load";
import {
  INSIDE_KINDS,
  USUAL_ABSORPTANCE,
  type WholeRoom,
} from "../../core/methods/cooling-load/heat-balance/room-network";
import { withoutFilms, type Layer } from "../../core/physics/conduction/layer";
import { Q } from "../../core/units";
import { choice, defineFunction, fraction, month, nonNegative, number, optional, options, orBlank } from "../boundary";
import { refined, returns, tableOf, text, units, type Grid, type ValuesOf } from "../boundary";
import { designLocation, designPercent } from "../climate/design-site-param";
import { bareLayers } from "../conduction/layers-param";
import { surfaceField, surfaceFields } from "../element-labels";
import { ATLANTA_GAINS, ATLANTA_JULY, ATLANTA_SURFACES, ATLANTA_WINDOWS } from "./example-room";
import { nameField } from "./fields";
import { ROOM_AIR_FIELDS, ROOM_TABLES, roomContents, tablesOfOneRoom, type RoomTables } from "./room-params";

const MOST_SURFACES = 100;
const IU = "Iu's thesis on the radiant time series method (Oklahoma State University, 2002)";

/** Films are the heat balance's own business. A lone resistance is the construction itself. */
const faceToFace = (layers: readonly Layer[]): readonly Layer[] =>
  withoutFilms(layers).length > 0 ? withoutFilms(layers) : layers;

const inside = tableOf(
  "The floor, ceiling, partitions and furniture, under a header row",
  surfaceFields({
    name: nameField,
    kind: surfaceField("type", choice("What it is", INSIDE_KINDS, { wall: "partition", furnishings: "furniture" })),
    area: nonNegative("Area of one face", Q.area),
    construction: refined(bareLayers("Layer codes in one cell, from the far side to the room"), faceToFace),
    absorptance: orBlank(number("Solar absorptance: usually 0.6", Q.fraction, { above: 0, max: 1 }), USUAL_ABSORPTANCE),
  }),
);

const { roomTemperature, infiltration, airChanges, volume, infiltrationSchedule, glazing } = ROOM_AIR_FIELDS;
const room = optional(text("Which room to take from tables that hold several"));
const LOAD_FIELDS = {
  room,
  percent: optional(designPercent),
  roomTemperature,
  infiltration,
  airChanges,
  volume,
  infiltrationSchedule,
  glazing,
};

type Given = Pick<RoomTables, "surfaces" | "windows"> &
  Partial<RoomTables> &
  ValuesOf<{ inside: typeof inside }> & { options: Partial<ValuesOf<typeof LOAD_FIELDS>> };

function wholeRoom(given: Given): WholeRoom {
  const tables = tablesOfOneRoom({ gains: [], ...given }, given.options.room);
  const count = given.inside.length + tables.surfaces.length + tables.windows.length;
  if (count > MOST_SURFACES) {
    throw new InputError(
      `The room has ${count} surfaces and windows. The limit for a heat balance is ${MOST_SURFACES}.`,
    );
  }
  const usualAir = options("", ROOM_AIR_FIELDS).fallback?.value as ValuesOf<typeof ROOM_AIR_FIELDS>;
  return {
    ...roomContents(tables, { ...usualAir, ...given.options }),
    inside: given.inside.map(({ construction, ...row }) => ({ ...row, layers: construction })),
  };
}

/**
 * What the Handbook's conference room has besides its outside surfaces. The floor is as it describes; the partitions
 * and furniture are those of its medium zone.
 */
export const ATLANTA_INSIDE: Grid = [
  ["Kind", "Area", "Construction"],
  ["floor", 274, "F16 F05 M14@5in F17"],
  ["partition", 300, "G01@0.75in F04 G01@0.75in"],
  ["furniture", 137, "G05"],
];

const INSIDE_NOTE =
  '`inside` has the headers Kind ("floor", "ceiling", "partition" or "furniture"), Area, Construction and, if you like, Name and Absorptance. Each has a like room beyond it, so it stores heat and passes none. With `surfaces` and `windows`, which are ROOM.LOAD\'s, it should close the room.';

export const HEATBALANCE_LOAD = defineFunction({
  name: "HEATBALANCE.LOAD",
  summary: "A room's sensible cooling load by the heat balance method, beside that by radiant time series.",
  notes: `Balances conduction, convection and radiation at every surface through a design day that repeats, with the air held at the room's temperature. ${INSIDE_NOTE}\n\nRTS is the radiant time series method with factors generated for this room. It assumes that no radiant gain leaves again, so it overshoots in rooms with much glass. Sun lost is Iu's estimate of the light that goes back out through the windows, and RTS corrected takes that off. Latent, return-air and ventilation loads are the same by either method: see ROOM.LOAD.`,
  params: {
    location: designLocation,
    month: month("The design day's month"),
    inside,
    ...ROOM_TABLES,
    units,
    options: options("Room air and infiltration", LOAD_FIELDS),
  },
  result: returns.table("A header, then hours 1 to 24", [
    { label: "Hour" },
    ...["Heat balance", "RTS", "Sun lost", "RTS corrected"].map((label) => ({ label, quantity: Q.power })),
    { label: "Mean radiant temperature", quantity: Q.temperature },
  ]),
  source: `ASHRAE Handbook of Fundamentals 2009, ch. 18; ${IU}`,
  examples: [
    {
      args: [
        ATLANTA_JULY,
        "July",
        ATLANTA_INSIDE,
        null,
        null,
        [
          ["Type", "Power"],
          ["equipment", 1000],
        ],
        "SI",
      ],
      at: [2, 2],
      result: 1000,
      tolerance: 0.01,
      basis: "In a room with no outside surface, a steady gain all becomes load",
    },
    {
      args: [ATLANTA_JULY, "July", ATLANTA_INSIDE, ATLANTA_SURFACES, ATLANTA_WINDOWS, ATLANTA_GAINS],
      at: [16, 2],
      result: 10_022,
      tolerance: 1000,
      basis: "The Handbook's conference room at 3 PM in July by RTS, table 33; the methods agree to about 10%",
    },
  ],
  run(given) {
    const [whole, day] = [wholeRoom(given), given.location.day(given.month, given.options.percent)];
    const balance = heatBalanceLoads(whole, day);
    const { load, sunLost, corrected } = correctedRtsLoads(whole, day);
    return HOURS.map((hour, i) => [hour, balance.load[i], load[i], sunLost[i], corrected[i], balance.meanRadiant[i]]);
  },
});

export const HEATBALANCE_RTF = defineFunction({
  name: "HEATBALANCE.RTF",
  summary: "Radiant time factors for your own room, as a range that any zone argument takes.",
  notes: `A heat balance on the room with every surface adiabatic, under one radiant pulse a day: on all surfaces for the nonsolar factors, and on the floor and furniture for the solar ones. Each column sums to 1. ${INSIDE_NOTE}`,
  params: {
    inside,
    surfaces: ROOM_TABLES.surfaces,
    windows: ROOM_TABLES.windows,
    units,
    options: options("Which room", { room }),
  },
  result: returns.table(
    "24 rows from lag 0, with no header",
    ["Nonsolar", "Solar"].map((label) => ({ label, quantity: Q.fraction })),
    { header: false },
  ),
  source: `${IU}, section 4.2`,
  examples: [
    {
      args: [ATLANTA_INSIDE, ATLANTA_SURFACES, ATLANTA_WINDOWS],
      result: [[0.49, 0.54]],
      tolerance: 0.1,
      basis: "The Handbook's tables 19 and 20 for the zone nearest to its conference room: medium, carpet, 50% glass",
    },
  ],
  run(given) {
    const { nonsolar, solar } = generatedZone(wholeRoom(given));
    return nonsolar.map((factor, lag) => [factor, solar[lag]]);
  },
});

export const HEATBALANCE_SUNLOSS = defineFunction({
  name: "HEATBALANCE.SUNLOSS",
  summary: "Iu's correction: the short-wave gain that is reflected back out through a room's windows.",
  notes:
    "(floorReflectance × beam + diffuse) × glassShare × transmittance. Take it off the radiant gain before the radiant time factors. Add to `diffuse` any visible light from lamps. HEATBALANCE.LOAD does all this for a whole room.",
  params: {
    beam: nonNegative("Beam sun that enters and falls on the floor, in any unit"),
    diffuse: nonNegative("Diffuse sun that enters, in the same unit"),
    floorReflectance: fraction("Solar reflectance of the floor"),
    glassShare: fraction("The windows' share of the room's whole inside area"),
    transmittance: fraction("Diffuse transmittance of the windows"),
  },
  result: returns.scalar("The gain that is lost, in the unit of beam"),
  source: `${IU}, equations 5.2 to 5.4`,
  examples: [{ args: [2000, 500, 0.4, 0.2, 0.7], result: 182, basis: "(0.4 × 2000 + 500) × 0.2 × 0.7" }],
  run: (v) => shortWaveLoss(v.beam, v.diffuse, v.floorReflectance, v.glassShare * v.transmittance),
});
