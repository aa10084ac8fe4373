import { CURVES } from "../../core/physics/glazing/solar-heat-gain";
import { Q } from "../../core/units";
import type { Property } from "./elements";
import { SHARE, SHARE_OR_NONE } from "./parts";

// Labels and symbols here are ones that the room functions read, since look-ups take these cells under them.

export const NAME: Property = { id: "Name", label: "Name", optional: true };
export const FACING: Property = {
  id: "Facing",
  label: "Facing",
  symbol: "ψ",
  quantity: Q.angle,
  decimals: 0,
  bounds: { min: -180, max: 180 },
  hint: "0 is south or flat, 90 west, −90 east and 180 north, in either hemisphere.",
};
export const TILT: Property = {
  id: "Tilt",
  label: "Tilt",
  symbol: "Σ",
  quantity: Q.angle,
  decimals: 0,
  bounds: { min: 0, max: 180 },
  hint: "90 for a wall, 0 for a flat roof.",
};
export const AREA: Property = { id: "Area", label: "Area", symbol: "A", quantity: Q.area, bounds: { min: 0 } };
export const NET_AREA: Property = { ...AREA, hint: "Without the windows." };
export const CONSTRUCTION: Property = {
  id: "Construction",
  label: "Construction",
  hint: 'Wall 1 to 35 or Roof 1 to 19 of the 2009 Handbook, a type such as "1997 wall 6", or layer codes with both films.',
};
export const WINDOW_U: Property = {
  id: "U",
  label: "U-factor",
  symbol: "U",
  quantity: Q.uValue,
  bounds: { above: 0, max: 20 },
};
export const SURFACE_U: Property = {
  ...WINDOW_U,
  optional: true,
  hint: "Empty for the construction's own. With no construction there is no lag, as for a door.",
};
export const ABSORPTANCE: Property = {
  id: "Absorptance",
  label: "Absorptance",
  symbol: "α",
  ...SHARE,
  hint: "0.9 if dark, 0.45 if light.",
};
export const EMITTANCE: Property = {
  id: "Emittance",
  label: "Emittance",
  symbol: "ε",
  ...SHARE,
  hint: "It cools only a surface that slopes to the sky.",
};
export const FILM: Property = {
  id: "Film",
  label: "Film coefficient",
  symbol: "ho",
  quantity: Q.uValue,
  decimals: 1,
  bounds: { min: 1, max: 200 },
};
export const RADIANT: Property = { id: "Radiant", label: "Radiant share", symbol: "Fr", ...SHARE };
export const RETURN_AIR: Property = {
  id: "ReturnAir",
  label: "To return air",
  symbol: "Fra",
  ...SHARE_OR_NONE,
  optional: true,
};

export const SHGC: Property = { id: "Shgc", label: "SHGC", ...SHARE, hint: "At normal incidence." };
export const SHADING_COEFFICIENT: Property = {
  id: "Sc",
  label: "Shading coefficient",
  symbol: "SC",
  quantity: Q.ratio,
  decimals: 2,
  bounds: { above: 0, max: 1.1 },
};
export const IAC: Property = {
  id: "Iac",
  label: "IAC at 0°",
  symbol: "IAC0",
  ...SHARE,
  optional: true,
  hint: "The share of the sun that blinds let in, by profile angle; empty for no blinds.",
};
export const IAC_60: Property = { id: "Iac60", label: "IAC at 60°", symbol: "IAC60", ...SHARE, optional: true };
export const IAC_DIFFUSE: Property = {
  id: "IacDiffuse",
  label: "IAC diffuse",
  symbol: "IACd",
  ...SHARE,
  optional: true,
};

const LENGTH = { quantity: Q.length, bounds: { min: 0 }, optional: true } as const;

export const OVERHANG: readonly Property[] = [
  { id: "Height", label: "Height", symbol: "H", ...LENGTH, hint: "Of the glass; needed only with an overhang." },
  { id: "Overhang", label: "Overhang", symbol: "P", ...LENGTH, hint: "Its depth from the glass." },
  { id: "Gap", label: "Gap", symbol: "G", ...LENGTH, hint: "From the top of the glass up to the overhang." },
];

/** What `OVERHANG` leaves out of a window's surroundings. */
export const SLOPE_AND_SHADE: readonly Property[] = [
  { ...TILT, hint: "90 for upright glass, 0 for a flat skylight." },
  { id: "Width", label: "Width", symbol: "Width", ...LENGTH, hint: "Of the glass; needed only with fins." },
  { id: "Fins", label: "Fins", symbol: "Fins", ...LENGTH, hint: "Their depth from the glass, on both sides." },
  { id: "FinGap", label: "Fin gap", symbol: "Fin gap", ...LENGTH, hint: "From the side of the glass to a fin." },
  {
    id: "Horizon",
    label: "Horizon",
    symbol: "Horizon",
    optional: true,
    hint: 'The skyline, such as "SE 10; S 15; SW 5".',
  },
];

export const GLAZING: Property = {
  id: "Glazing",
  label: "Glazing",
  symbol: "Glazing",
  choices: Object.keys(CURVES),
  optional: true,
  hint: "How its SHGC falls with the sun's angle, if not as the other windows' does.",
};
