import { InputError } from "../core/errors";
import { quoted } from "../core/names";
import { Q, type M2KPerWatt, type WattsPerM2K } from "../core/units";
import { alsoCalled, nonNegative, number, optional, orBlank, positive, text } from "./boundary";
import { surfaceField } from "./element-labels";

// The fields that several of a house's tables share.

export const ELEVATION_BOUNDS = { min: -500, max: 6000 } as const;

export const rowName = surfaceField("name", orBlank(text("Your own name for the row")));
export const uValue = surfaceField("U", orBlank(positive("U-value, air to air", Q.uValue)));
export const rValue = surfaceField("R", orBlank(positive("R-value with its air films, in place of U", Q.resistance)));

export const elevation = alsoCalled(
  optional(number("Elevation of the site, which thins the air", Q.elevation, ELEVATION_BOUNDS), 0),
  "altitude",
);

export const AIR_CHANGE_FIELDS = {
  volume: optional(nonNegative("Volume of the conditioned space", Q.volume), 0),
  airChanges: alsoCalled(optional(nonNegative("Outdoor air changes an hour", Q.airChanges), 0), "ACH", "infiltration"),
};

/** Air changes with no volume would drop out of the sum unseen. */
export function requireVolume({ volume, airChanges }: { volume: number; airChanges: number }): void {
  if (airChanges > 0 && volume === 0) throw new InputError("options gives Air changes but no Volume. Add one.");
}

/** How a message, or a working, names a row of a table. */
export function nameOf(name: string | undefined, table: string, index: number): string {
  return name ? quoted(name) : `${table} row ${index + 1}`;
}

export function uOf({ U, R }: { U?: WattsPerM2K; R?: M2KPerWatt }, name: string): WattsPerM2K {
  if (U && R) throw new InputError(`${name} has both a U and an R. Keep one.`);
  const u = U ?? (R && 1 / R);
  if (!u) throw new InputError(`${name} has an area but no U or R. Give one.`);
  return u;
}
