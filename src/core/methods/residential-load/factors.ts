import { InputError } from "../../errors";
import { clamp, interpolate, wrapDegrees } from "../../numerics";
import { equation } from "../../trace";
import { Q, type Degrees, type Fraction, type Kelvin, type M2KPerWatt, type Metres } from "../../units";
import type { SquareMetres, WattsPerM2, WattsPerM2K } from "../../units";
import { COEFFICIENTS, type Dwelling, type Edition, type OpaqueSurface } from "./editions";

export const RLF_SOURCE = "Barnaby and Spitler 2005; ASHRAE Handbook, ch. 17";

/** A wall's azimuth, from south and positive west, or a skylight. */
export type Exposure = Degrees | "horizontal";

export interface CoolingDay {
  readonly edition: Edition;
  /** 20° to 60°, north or south. */
  readonly latitude: Degrees;
  /** Outdoor less indoor. */
  readonly deltaT: Kelvin;
  readonly dailyRange: Kelvin;
}

export interface RlfWindow {
  readonly exposure: Exposure;
  readonly u: WattsPerM2K;
  readonly shgc: Fraction;
  /** Of blinds or drapes, as they are usually left. */
  readonly iac: Fraction;
  /** Of a screen or other outside attachment. */
  readonly transmission: Fraction;
  readonly overhang?: { readonly depth: Metres; readonly gap: Metres; readonly windowHeight: Metres };
  /** In the shade of trees or buildings at the peak. */
  readonly obstructed: Fraction;
}

function onlyInHandbook(what: string): InputError {
  return new InputError(`The "paper" edition has no factors for ${what}. Use the "handbook" edition.`);
}

export type OpaqueFactors = readonly [OFt: number, OFb: Kelvin, OFr: number];

export function opaqueFactors(edition: Edition, surface: OpaqueSurface, roofAbsorptance: Fraction): OpaqueFactors {
  const row = COEFFICIENTS[edition].opaque[surface];
  if (!row) throw onlyInHandbook(`a ${surface}`);
  const [OFt, perAbsorptance, base, OFr] = row;
  return [OFt, perAbsorptance * roofAbsorptance + base, OFr];
}

export const opaqueCoolingFactor = equation(
  {
    symbol: "CF",
    formula: "U × (OFt × Δt + OFb + OFr × DR)",
    quantity: Q.heatFlux,
    inputs: {
      U: Q.uValue,
      Δt: Q.temperatureDifference,
      DR: Q.temperatureDifference,
      OFt: Q.ratio,
      OFb: Q.temperatureDifference,
      OFr: Q.ratio,
    },
    source: RLF_SOURCE,
  },
  (u: WattsPerM2K, deltaT: Kelvin, dailyRange: Kelvin, OFt: number, OFb: Kelvin, OFr: number): WattsPerM2 =>
    u * (OFt * deltaT + OFb + OFr * dailyRange),
);

export const SLAB_FILM: M2KPerWatt = 0.12;

/** Below 0 unless the covering is thick: a slab takes heat from the room. */
export const slabCoolingFactor = equation(
  {
    symbol: "CFslab",
    formula: { IP: "c − 2.52 / (Rcvr + 0.68)", SI: "c − 1.4 / (Rcvr + 0.12)" },
    quantity: Q.heatFlux,
    inputs: { c: Q.heatFlux, Rcvr: Q.resistance },
    source: RLF_SOURCE,
  },
  (constant: WattsPerM2, covering: M2KPerWatt): WattsPerM2 => constant - 1.4 / (covering + SLAB_FILM),
);

/** Clockwise from the pole as the northern hemisphere sees it, 0 to 360: east is 90 on both sides of the equator. */
function bearing(azimuth: Degrees, latitude: Degrees): Degrees {
  return 180 + wrapDegrees(latitude < 0 ? 180 - azimuth : azimuth);
}

const offPole = (azimuth: Degrees, latitude: Degrees): Degrees => Math.abs(wrapDegrees(bearing(azimuth, latitude)));
const COMPASS_BEARINGS = [0, 45, 90, 135, 180, 225, 270, 315, 360];

export function peakIrradiance(
  edition: Edition,
  exposure: Exposure,
  latitude: Degrees,
): { direct: WattsPerM2; diffuse: WattsPerM2; total: WattsPerM2 } {
  const { horizontalSun, verticalSun } = COEFFICIENTS[edition];
  const [total, mostDiffuse] =
    exposure === "horizontal"
      ? horizontalSun(Math.abs(latitude))
      : verticalSun(Math.abs(latitude), offPole(exposure, latitude) / 180);
  const diffuse = Math.min(total, mostDiffuse);
  return { direct: total - diffuse, diffuse, total };
}

/** How far the shadow falls for each unit of an overhang's depth. Linear between the table's faces and latitudes. */
export function shadeLineFactor(edition: Edition, exposure: Exposure, latitude: Degrees): number {
  if (exposure === "horizontal") return 0;
  const { shadeLineLatitudes, shadeLines } = COEFFICIENTS[edition];
  const byFace = shadeLines.map((row) => interpolate(shadeLineLatitudes, row, Math.abs(latitude)));
  return interpolate(COMPASS_BEARINGS.slice(0, 5), byFace, offPole(exposure, latitude));
}

/** FFs: the share of a window's peak solar gain that is load when the house peaks. */
export function solarLoadFactor(edition: Edition, exposure: Exposure, latitude: Degrees, dwelling: Dwelling): number {
  const factors = COEFFICIENTS[edition].solarFactors[dwelling];
  if (!factors) throw onlyInHandbook("a multifamily building");
  if (exposure === "horizontal") return factors[8];
  return interpolate(COMPASS_BEARINGS, [...factors.slice(0, 8), factors[0]], bearing(exposure, latitude));
}

export const shadedShare = equation(
  {
    symbol: "Fshd",
    formula: "min(1, max(0, (SLF × Doh − Xoh) / h))",
    quantity: Q.fraction,
    inputs: { SLF: Q.ratio, Doh: Q.length, Xoh: Q.length, h: Q.length },
    source: RLF_SOURCE,
  },
  (slf: number, depth: Metres, gap: Metres, height: Metres): Fraction => clamp((slf * depth - gap) / height, 0, 1),
);

const peakExteriorIrradiance = equation(
  {
    symbol: "PXI",
    formula: "Tx × (Ed + (1 − Fshd) × ED)",
    quantity: Q.irradiance,
    inputs: { Tx: Q.fraction, Ed: Q.irradiance, Fshd: Q.fraction, ED: Q.irradiance },
    source: RLF_SOURCE,
  },
  (transmission: Fraction, diffuse: WattsPerM2, shaded: Fraction, direct: WattsPerM2): WattsPerM2 =>
    transmission * (diffuse + (1 - shaded) * direct),
);

const glassCoolingFactor = equation(
  {
    symbol: "CF",
    formula: "U × (Δt − r × DR) + PXI × SHGC × IAC × FFs",
    quantity: Q.heatFlux,
    inputs: {
      U: Q.uValue,
      Δt: Q.temperatureDifference,
      r: Q.ratio,
      DR: Q.temperatureDifference,
      PXI: Q.irradiance,
      SHGC: Q.fraction,
      IAC: Q.fraction,
      FFs: Q.ratio,
    },
    source: RLF_SOURCE,
  },
  (u: number, deltaT: Kelvin, r: number, range: Kelvin, pxi: number, shgc: number, iac: number, ffs: number) =>
    u * (deltaT - r * range) + pxi * shgc * iac * ffs,
);

export function windowCoolingFactor(window: RlfWindow, day: CoolingDay, dwelling: Dwelling): WattsPerM2 {
  const { edition, latitude } = day;
  const { exposure, overhang } = window;
  const { direct, diffuse } = peakIrradiance(edition, exposure, latitude);
  const slf = shadeLineFactor(edition, exposure, latitude);
  const underEaves = overhang ? shadedShare(slf, overhang.depth, overhang.gap, overhang.windowHeight) : 0;
  const pxi = peakExteriorIrradiance(window.transmission, diffuse, Math.max(underEaves, window.obstructed), direct);
  const ffs = solarLoadFactor(edition, exposure, latitude, dwelling);
  const rangeFactor = COEFFICIENTS[edition].glassRangeFactor;
  return glassCoolingFactor(window.u, day.deltaT, rangeFactor, day.dailyRange, pxi, window.shgc, window.iac, ffs);
}

/** W: a constant, a rate for each m² of floor, and one for each occupant. Both editions agree. */
export const INTERNAL_GAINS = { sensible: [136, 2.2, 22], latent: [20, 0.22, 12] } as const;

export function internalGain(kind: keyof typeof INTERNAL_GAINS, floorArea: SquareMetres, occupants: number): number {
  const [constant, perArea, perOccupant] = INTERNAL_GAINS[kind];
  return constant + perArea * floorArea + perOccupant * occupants;
}
