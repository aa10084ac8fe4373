import { InputError } from "../../core/errors";
import { MOST_DUCT_INSULATION } from "../../core/methods/residential-load/ducts";
import {
  COEFFICIENTS,
  DWELLINGS,
  EDITIONS,
  OPAQUE_SURFACES,
  type Edition,
} from "../../core/methods/residential-load/editions";
import type { Exposure, RlfWindow } from "../../core/methods/residential-load/factors";
import { fittedLatitude } from "../../core/methods/residential-load/range";
import { Q } from "../../core/units";
import {
  choice,
  describeCell,
  flag,
  fraction,
  givesSite,
  latitude,
  nonNegative,
  number,
  optional,
  zeroRefused,
} from "../boundary";
import { orBlank, positive, refined, refusal, type Param, type ValuesOf } from "../boundary";
import { windowField, windowFields } from "../element-labels";
import { facing } from "../orientation";

export const RLF_SOURCE =
  "Barnaby and Spitler 2005, Development of the Residential Load Factor Method; ASHRAE Handbook of Fundamentals, ch. 17";

/** A medium asphalt shingle. */
export const USUAL_ROOF_ABSORPTANCE = 0.85;
export const DAILY_RANGE_BOUNDS = { min: 0, max: 35 } as const;
export const DUCT_INSULATION_BOUNDS = { min: 0, max: MOST_DUCT_INSULATION } as const;

export const edition = optional(
  choice("Whose coefficients: the Handbook's, or those of the 2005 paper", EDITIONS, { 2005: "paper" }),
  "handbook",
);
export const dwelling = optional(
  choice("Kind of dwelling", DWELLINGS, { "single family": "detached", apartment: "multifamily" }),
  "detached",
);
export const surfaceType = choice("Kind of surface; a door counts as a wall", OPAQUE_SURFACES, {
  door: "wall",
  "shaded door": "shaded wall",
  attic: "attic ceiling",
  "knee wall": "attic ceiling",
  "cathedral ceiling": "roof",
  crawlspace: "floor over crawlspace",
});
export const roofAbsorptance = optional(zeroRefused(fraction("Solar absorptance of the roof")), USUAL_ROOF_ABSORPTANCE);
export const coolingDifference = number("Outdoor less indoor design temperature", Q.temperatureDifference, {
  min: -20,
  max: 40,
});
export const dailyRange = number("Daily range of the outdoor temperature", Q.temperatureDifference, DAILY_RANGE_BOUNDS);
export const ductInsulation = number("R-value of the duct wrap, up to R-8", Q.resistance, DUCT_INSULATION_BOUNDS);

const FITTED = "from 20 to 60, or from -60 to -20 in the south: the range of the method";

export const rlfLatitude = givesSite<number>(
  {
    ...refined(latitude(), (value, { name }) => {
      if (fittedLatitude(value) !== value) throw refusal(name, describeCell(value), FITTED);
      return value;
    }),
    allowed: () => FITTED,
  },
  (degrees) => degrees,
);

export const exposure: Param<Exposure> = refined(facing(), ({ kind, azimuth }) =>
  kind === "level" ? "horizontal" : azimuth,
);

export const WINDOW_FIELDS = windowFields({
  exposure: windowField("facing", exposure),
  U: positive("Rated U-value of the whole window", Q.uValue),
  SHGC: fraction("Rated solar heat gain coefficient of the whole window"),
  IAC: orBlank(fraction("Attenuation by blinds or drapes, as they are usually left"), 1),
  insectScreen: optional(flag("Whether an insect screen covers it"), false),
  transmission: orBlank(fraction("Transmission of a shade screen outside it"), 1),
  height: orBlank(positive("Height of the window, where it has an overhang", Q.length)),
  overhang: optional(nonNegative("Depth of the overhang", Q.length), 0),
  gap: windowField("overhangGap", optional(nonNegative("From the top of the window up to the overhang", Q.length), 0)),
  shaded: optional(fraction("Share in the shade of trees or buildings at the peak"), 0),
});

export function windowOf(row: ValuesOf<typeof WINDOW_FIELDS>, name: string, from: Edition): RlfWindow {
  const { height, overhang, gap } = row;
  if (overhang > 0 && !height) throw new InputError(`${name} has an overhang but no height. Give one.`);
  return {
    exposure: row.exposure,
    u: row.U,
    shgc: row.SHGC,
    iac: row.IAC,
    transmission: row.transmission * (row.insectScreen ? COEFFICIENTS[from].insectScreen : 1),
    overhang: overhang > 0 && height ? { depth: overhang, gap, windowHeight: height } : undefined,
    obstructed: row.shaded,
  };
}
