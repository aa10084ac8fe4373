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
import { nameKey } from "../../core/names";
import { Q } from "../../core/units";
import { alsoCalled, azimuth, choice, flag, fraction, latitude, nonNegative, number, optional } from "../boundary";
import { orBlank, positive, refined, refusal, type Param, type ValuesOf } from "../boundary";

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
export const roofAbsorptance = optional(fraction("Solar absorptance of the roof"), USUAL_ROOF_ABSORPTANCE);
export const coolingDifference = number("Outdoor less indoor design temperature", Q.temperatureDifference, {
  min: -20,
  max: 40,
});
export const dailyRange = number("Daily range of the outdoor temperature", Q.temperatureDifference, DAILY_RANGE_BOUNDS);
export const ductInsulation = number("R-value of the duct wrap, up to R-8", Q.resistance, DUCT_INSULATION_BOUNDS);

const FITTED = "from 20 to 60, or from -60 to -20 in the south: the range of the method";

export const rlfLatitude: Param<number> = {
  ...refined(latitude(), (value, { name }) => {
    if (fittedLatitude(value) !== value) throw refusal(name, String(value), FITTED);
    return value;
  }),
  allowed: () => FITTED,
};

const facing = azimuth("Direction that the glass faces");
const SKYLIGHTS = ["horizontal", "h", "skylight"];

export const exposure: Param<Exposure> = {
  ...facing,
  aliases: ["facing", "azimuth", "orientation"],
  allowed: (units) => `"horizontal", or ${facing.allowed(units)}`,
  read: (grid, context) =>
    SKYLIGHTS.includes(nameKey(String(grid[0][0]))) ? "horizontal" : facing.read(grid, context),
};

export const WINDOW_FIELDS = {
  exposure,
  U: alsoCalled(positive("Rated U-value of the whole window", Q.uValue), "U-value", "U-factor"),
  SHGC: fraction("Rated solar heat gain coefficient of the whole window"),
  IAC: orBlank(fraction("Attenuation by blinds or drapes, as they are usually left"), 1),
  insectScreen: alsoCalled(optional(flag("Whether an insect screen covers it"), false), "screen"),
  transmission: alsoCalled(orBlank(fraction("Transmission of a shade screen outside it"), 1), "Tx"),
  height: orBlank(positive("Height of the window, where it has an overhang", Q.length)),
  overhang: alsoCalled(optional(nonNegative("Depth of the overhang", Q.length), 0), "depth", "overhang depth"),
  gap: optional(nonNegative("From the top of the window up to the overhang", Q.length), 0),
  shaded: optional(fraction("Share in the shade of trees or buildings at the peak"), 0),
};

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
