import { InputError } from "../../core/errors";
import { windowRadiantFraction, type Window } from "../../core/methods/cooling-load/room";
import {
  CURVES,
  REFERENCE_SHGC,
  type AngularCurve,
  type Blinds,
  type Glazing,
} from "../../core/physics/glazing/solar-heat-gain";
import type { Shading } from "../../core/physics/shading/sunlit-glass";
import { Q } from "../../core/units";
import { fraction, nonNegative, number, optional, orBlank, zeroMeant, type Param, type ValuesOf } from "../boundary";
import { windowFields } from "../element-labels";
import { facing, isNamedLevel, tiltField, tiltOf } from "../orientation";
import { horizon } from "../shading/horizon-param";
import { glazingCurve, nameField, radiantField, roomField } from "./fields";
import { uField } from "./surface-rows";

const length = (description: string): Param<number> => optional(nonNegative(description, Q.length), 0);

export const SHADING_FIELDS = windowFields({
  height: length("Height of one window's glass"),
  width: length("Width of one window's glass"),
  overhang: length("How far an overhang stands out from the wall"),
  overhangGap: length("From the top of the glass up to the overhang's edge"),
  fins: length("How far fins on both sides stand out from the wall"),
  leftFin: length("The same for the left side alone, as seen from outdoors"),
  rightFin: length("The same for the right side alone"),
  finGap: length("From the side of the glass to a fin"),
  reveal: length("How far the glass is set back from the wall's face"),
});

/** `where` names the row or range. */
export function shadingOf(given: ValuesOf<typeof SHADING_FIELDS>, where: string): Shading | undefined {
  const { height, width, overhang, overhangGap, fins, finGap, reveal } = given;
  if (fins && (given.leftFin || given.rightFin)) {
    throw new InputError(`${where} gives both Fins and a Left fin or Right fin. Keep one or the other.`);
  }
  const [leftFin, rightFin] = [fins || given.leftFin, fins || given.rightFin];
  if (!height && (overhang || reveal))
    throw new InputError(`${where} has an overhang or a reveal, so it needs a Height.`);
  if (!width && (leftFin || rightFin || reveal))
    throw new InputError(`${where} has a fin or a reveal, so it needs a Width.`);
  if (!(overhang || reveal || leftFin || rightFin)) return undefined;
  return { height, width, overhang, overhangGap, leftFin, rightFin, finGap, reveal };
}

/** All that changes the sun's way through a window, but for its SHGC. */
export const OPTICS_FIELDS = windowFields({
  glazing: optional(glazingCurve),
  IAC: orBlank(fraction("Indoor attenuation coefficient of blinds, for a level beam; blank or 1 for none")),
  IAC60: orBlank(fraction("The same at a profile angle of 60° or more, if it differs")),
  IACd: orBlank(fraction("The same for diffuse light, if it differs")),
  radiantFraction: radiantField("0.46, or 0.33 where SHGC is over 0.5; blinds have their own"),
  ...SHADING_FIELDS,
  // Read from one cell, as a table's would be, even where the row runs on.
  horizon: optional({ ...horizon, spills: () => false }),
});

export const WINDOW_FIELDS = windowFields({
  room: roomField,
  name: nameField,
  facing: facing(),
  tilt: tiltField,
  area: optional(zeroMeant(nonNegative("Area of one opening, frame included. Without it, width times height", Q.area))),
  count: orBlank(nonNegative("How many such windows; blank or 0 counts as 1"), 1),
  U: uField("U-factor of the whole window"),
  SHGC: orBlank(fraction("Solar heat gain coefficient at normal incidence")),
  SC: orBlank(number("Shading coefficient, in place of SHGC", Q.ratio, { min: 0, max: 1.1 })),
  ...OPTICS_FIELDS,
});

export type WindowRow = ValuesOf<typeof WINDOW_FIELDS>;
type Unnamed = Omit<WindowRow, "room" | "name" | "SHGC"> & Partial<WindowRow>;

function glazingOf({ SHGC, SC, glazing }: Unnamed, where: string, usual: AngularCurve): Glazing {
  if (SHGC !== undefined && SC === undefined) return { shgc: SHGC, curve: glazing ?? usual };
  if (SC !== undefined && SHGC === undefined) return { shgc: SC * REFERENCE_SHGC, curve: glazing ?? CURVES.reference };
  throw new InputError(
    `${where} has ${SC === undefined ? "neither an SHGC nor" : "both an SHGC and"} an SC. Give one of them, above 0.`,
  );
}

function blindsOf({ IAC, IAC60, IACd }: Unnamed, where: string): Blinds | undefined {
  if (IAC === undefined && (IAC60 ?? IACd) !== undefined)
    throw new InputError(`${where} has an IAC60 or IACd but no IAC. Add it.`);
  const [level, steep = level, diffuse = level] = [IAC ?? 1, IAC60, IACd];
  return Math.min(level, steep, diffuse) < 1 ? { level, steep, diffuse } : undefined;
}

/** `where` names the row in messages, and `label` names it in results if it has no name of its own. */
export function windowOf(row: Unnamed, where: string, label = where, usualCurve: AngularCurve = CURVES.double): Window {
  const area = row.area || row.width * row.height;
  if (row.area === undefined && area === 0) throw new InputError(`${where} needs an Area, or a Width and a Height.`);
  const tilt = tiltOf(row.facing, row.tilt, where, isNamedLevel(row.name));
  const shading = shadingOf(row, where);
  if (shading && tilt !== 90)
    throw new InputError(`${where} has a Tilt of ${tilt}°. Overhangs, fins and reveals are for upright windows only.`);
  const glazing = glazingOf(row, where, usualCurve);
  return {
    name: row.name ?? label,
    area: area * row.count,
    tilt,
    azimuth: row.facing.azimuth,
    uValue: row.U,
    glazing,
    blinds: blindsOf(row, where),
    shading,
    horizon: row.horizon,
    radiantFraction: row.radiantFraction ?? windowRadiantFraction(glazing.shgc),
  };
}
