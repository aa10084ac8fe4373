import { HOURS } from "../../core/calendar";
import { sharedIrradiance } from "../../core/methods/cooling-load/exposure";
import { USUAL_ROOM_TEMPERATURE } from "../../core/methods/cooling-load/room";
import { roomLoads } from "../../core/methods/cooling-load/room-load";
import { windowGains } from "../../core/methods/cooling-load/window-gains";
import { cosDeg } from "../../core/numerics";
import {
  beamIac,
  CURVES,
  shgcAt,
  SHGF_PARTS,
  solarHeatGainFactor,
  USUAL_INWARD_FRACTION,
} from "../../core/physics/glazing/solar-heat-gain";
import { sunlitGlass } from "../../core/physics/shading/sunlit-glass";
import { untraced } from "../../core/trace";
import { Q } from "../../core/units";
import {
  choice,
  defineFunction,
  emptyIsZero,
  fraction,
  labelled,
  month,
  nonNegative,
  number,
  optional,
  returns,
  units,
  zeroMeant,
} from "../boundary";
import { designLocation } from "../climate/design-site-param";
import { facing, tiltField, tiltOf } from "../orientation";
import { sunAltitude } from "../sun/sun";
import { ATLANTA_JULY, ATLANTA_ZONE } from "./example-room";
import { glazingCurve, roomTemperature } from "./fields";
import { CASTELINO, HANDBOOK, MANUAL } from "./sources";
import { latitudeOrSite } from "./sun-source";
import { SHADING_FIELDS, shadingOf, WINDOW_FIELDS, windowOf } from "./window-rows";
import { zone } from "./zone";

const incidence = number("Angle between the sun and the normal to the glass", Q.angle, { min: 0, max: 180 });
const part = optional(
  choice('The "absorbed" part is all that the glass absorbs, before the inward fraction', SHGF_PARTS),
  "total",
);
const inwardFraction = optional(
  zeroMeant(fraction("Share of the absorbed sun that flows inward, hi / (hi + ho)")),
  USUAL_INWARD_FRACTION,
);

const shgc = fraction("Solar heat gain coefficient at normal incidence");
const glazing = optional(glazingCurve, CURVES.double, '"double"');

export const WINDOW_SHGC = defineFunction({
  name: "WINDOW.SHGC",
  summary: "A window's solar heat gain coefficient for beam sun at an angle of incidence.",
  notes: `The glazing gives only the shape of the fall with angle. "single" is clear single glass, "double" is bronze and
clear double glass, and "reference" is the glass that a shading coefficient refers to. For any other, give the seven
SHGCs of its maker's data or of the Handbook's fenestration chapter.`,
  params: { shgc, incidence, glazing },
  result: returns.scalar("SHGC; 0 when the sun is behind the glass", Q.fraction),
  source: `${HANDBOOK}, tables 13 and 29`,
  examples: [{ args: [0.49, 58.45], result: 0.3978, tolerance: 0.0005, basis: "The Handbook's west window at 3 PM" }],
  run: (given) => shgcAt(given.shgc, given.incidence, given.glazing),
});

export const WINDOW_SHGC_DIFFUSE = defineFunction({
  name: "WINDOW.SHGC.DIFFUSE",
  summary: "A window's solar heat gain coefficient for light from the sky and the ground.",
  params: { shgc, glazing },
  result: returns.scalar("The hemispherical SHGC", Q.fraction),
  source: `${HANDBOOK}, tables 13 and 29`,
  examples: [{ args: [0.859, "single"], result: 0.781, basis: "The diffuse value in Handbook table 13" }],
  run: (given) => given.shgc * given.glazing.diffuse,
});

export const WINDOW_IAC = defineFunction({
  name: "WINDOW.IAC",
  summary: "The indoor attenuation coefficient of blinds for beam sun at a profile angle.",
  notes: "It runs straight from its value at 0° to that at 60°, and stays there, as in the Handbook's example.",
  params: {
    profileAngle: number("The sun's profile angle on the window", Q.angle, { min: -180, max: 180 }),
    iac: fraction("IAC at a profile angle of 0°"),
    iac60: fraction("IAC at 60°"),
  },
  result: returns.scalar("The share of the beam's heat that the blinds let in", Q.fraction),
  source: HANDBOOK,
  examples: [{ args: [58.1, 0.74, 0.65], result: 0.653, tolerance: 0.0005, basis: "The Handbook's blinds at 3 PM" }],
  run: ({ profileAngle, iac, iac60 }) => beamIac({ level: iac, steep: iac60 }, profileAngle),
});

export const WINDOW_SHGF = defineFunction({
  name: "WINDOW.SHGF",
  summary: "Solar heat gain factor: the sun's heat through reference glass. Multiply by area and shading coefficient.",
  params: {
    beam: emptyIsZero(nonNegative("Beam irradiance on the glass", Q.irradiance)),
    diffuse: emptyIsZero(nonNegative("Sky and ground irradiance on the glass", Q.irradiance)),
    incidence,
    units,
    part,
    inwardFraction,
  },
  result: returns.scalar("SHGF, or its transmitted or absorbed part", Q.irradiance),
  source: `${MANUAL}, eq. 2.24 to 2.32`,
  examples: [{ args: [131.3, 64.1, 61.7], result: 157, tolerance: 0.05, basis: "The manual's example 2.6" }],
  run: (given) =>
    solarHeatGainFactor(given.beam, given.diffuse, cosDeg(given.incidence), given.part, given.inwardFraction),
});

export const WINDOW_SHGF_DAY = defineFunction({
  name: "WINDOW.SHGF.DAY",
  summary: "The solar heat gain factor at each hour of a clear design day, for any latitude, month and facing.",
  notes:
    "Its largest value is the maximum SHGF of the older CLTD/CLF tables, which used the original A, B and C constants.",
  params: {
    location: latitudeOrSite,
    month: month("The design day's month"),
    facing: facing(),
    units,
    part,
    inwardFraction,
    tilt: tiltField,
  },
  result: returns.column("Hours 1 to 24", Q.irradiance),
  source: `${MANUAL}, eq. 2.24 to 2.32`,
  examples: [
    {
      args: [36, "June", "S", "IP", "transmitted"],
      at: [10, 1],
      result: 56.142,
      tolerance: 0.17,
      basis: "Castelino's south window at 10 AM, within 0.3%",
    },
  ],
  run(given) {
    const on = sharedIrradiance(given.location.day(given.month), {
      azimuth: given.facing.azimuth,
      tilt: tiltOf(given.facing, given.tilt, "The window"),
    });
    return untraced(() =>
      on.beam.map((beam, hour) =>
        solarHeatGainFactor(
          beam,
          on.sky[hour] + on.ground[hour],
          on.cosIncidence[hour],
          given.part,
          given.inwardFraction,
        ),
      ),
    );
  },
});

export const WINDOW_SUNLIT = defineFunction({
  name: "WINDOW.SUNLIT",
  summary: "The share of an upright window that the beam reaches past its overhang, fins and reveal.",
  notes: "The overhang is taken to run well past the window's sides, and the fins well past its head and sill.",
  params: {
    altitude: sunAltitude,
    relativeAzimuth: number("The sun's azimuth less the wall's", Q.angle, { min: -360, max: 360 }),
    shading: labelled("The window's size and what shades it, as labels and values", SHADING_FIELDS),
    units,
  },
  result: returns.scalar("Sunlit share; 0 when the sun is down or behind the wall", Q.fraction),
  source: CASTELINO,
  examples: [
    {
      args: [
        45,
        0,
        [
          ["Height", 6],
          ["Overhang", 3],
          ["Overhang gap", 1],
        ],
      ],
      result: 4 / 6,
      basis: "At 45° the shadow falls 3 ft, of which 2 ft is on the glass",
    },
  ],
  run({ altitude, relativeAzimuth, shading }) {
    const sun = { altitude, azimuth: relativeAzimuth };
    return sunlitGlass(shadingOf(shading, "shading") ?? { ...shading, leftFin: 0, rightFin: 0 }, sun, 0);
  },
});

const BARE_WINDOW = [
  ["Facing", 60],
  ["Area", 80],
  ["U", 0.56],
  ["SHGC", 0.49],
];
const WITH_BLINDS = [...BARE_WINDOW, ["IAC", 0.74], ["IAC60", 0.65], ["IACd", 0.79], ["Radiant fraction", 0.54]];

export const WINDOW_LOAD = defineFunction({
  name: "WINDOW.LOAD",
  summary: "One window's hourly heat gains and cooling load, with its blinds, overhang, fins and reveal.",
  notes: `A bare window's beam is wholly radiant and takes the zone's solar factors. With blinds, all the gain takes the
nonsolar factors. Shade removes the beam only, which errs on the safe side under a deep overhang.`,
  params: {
    location: designLocation,
    month: month("The design day's month"),
    zone: zone(),
    window: labelled("The window, as labels and values", WINDOW_FIELDS),
    units,
    roomTemp: optional(roomTemperature("Room air temperature"), USUAL_ROOM_TEMPERATURE),
  },
  result: returns.table("A header, then hours 1 to 24", [
    { label: "Hour" },
    { label: "Sunlit", quantity: Q.fraction },
    ...["Beam gain", "Diffuse gain", "Conduction gain", "Load"].map((label) => ({ label, quantity: Q.power })),
  ]),
  source: HANDBOOK,
  examples: [
    {
      args: [ATLANTA_JULY, 7, ATLANTA_ZONE, BARE_WINDOW],
      at: [16, 6],
      result: 5547,
      tolerance: 27,
      basis: "Handbook table 30, at 3 PM",
    },
    {
      args: [ATLANTA_JULY, 7, ATLANTA_ZONE, WITH_BLINDS],
      at: [16, 6],
      result: 4500,
      tolerance: 22,
      basis: "Handbook table 31, at 3 PM",
    },
  ],
  run(given) {
    const [window, day] = [windowOf(given.window, "window"), given.location.day(given.month)];
    const room = {
      zone: given.zone,
      temperature: given.roomTemp,
      relativeHumidity: 0.5,
      surfaces: [],
      windows: [window],
      gains: [],
    };
    const { sunlit, beam, diffuse, conduction } = untraced(() => windowGains(window, day, given.roomTemp));
    const { sensible } = roomLoads(room, day);
    return HOURS.map((hour, at) => [hour, sunlit[at], beam[at], diffuse[at], conduction[at], sensible[at]]);
  },
});
