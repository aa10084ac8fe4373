import { InputError } from "../errors";
import { wrapDegrees } from "../numerics";
import { diffuseReflectance, diffuseTransmittance } from "../physics/glazing/clear-panes";
import type { Horizon } from "../physics/shading/horizon";
import type { Overhang } from "../physics/shading/overhang";
import { equatorAzimuth, type Orientation } from "../physics/sun/position";
import type { Degrees, Fraction, WattsPerM2K } from "../units";
import { glassRatio, mainTilt, withTilt, type Glazing, type SystemConstruction } from "./design";
import { retainedShares, sunspaceGeometry } from "./sunspace";

/** Which way a system faces, and what stands in front of it. This changes the sun that it gets, and nothing else. */
export interface Siting {
  /** Towards the equator unless given. */
  readonly azimuth?: Degrees;
  readonly groundReflectance?: Fraction;
  readonly overhang?: Overhang;
  readonly horizon?: Horizon;
}

/** How a system departs from its design. All but the siting make it a changed design. */
export interface SolarGainOptions extends Siting {
  readonly tilt?: Degrees;
  readonly panes?: number;
  readonly uValue?: WattsPerM2K;
  readonly shgc?: Fraction;
  readonly absorptance?: Fraction;
}

export const REFERENCE_GROUND_REFLECTANCE: Fraction = 0.3;

export function sitingOf(options: Siting = {}): Siting & { readonly groundReflectance: Fraction } {
  const { azimuth, groundReflectance = REFERENCE_GROUND_REFLECTANCE, overhang, horizon } = options;
  return { azimuth, groundReflectance, overhang, horizon };
}

export function withOptions(construction: SystemConstruction, options: SolarGainOptions = {}): SystemConstruction {
  const own = construction.glazing;
  const { panes = own.panes, uValue = own.uValue, shgc = own.shgc, absorptance = construction.absorptance } = options;
  return withTilt({ ...construction, glazing: { panes, uValue, shgc }, absorptance }, options.tilt);
}

/** One flat stretch of a system's glass, and what stands in front of it. */
export interface GlazedPlane extends Orientation {
  /** For each unit of projected area. */
  readonly area: number;
  readonly glazing: Glazing;
  /** ABS/TRN: the share of the sun that passes this plane which is then absorbed. */
  readonly absorbedShare: Fraction;
  readonly groundReflectance: Fraction;
  readonly overhang?: Overhang;
  readonly horizon?: Horizon;
}

function absorbedShare({ family, glazing, absorptance, massRatio }: SystemConstruction): Fraction {
  const reflected = 1 - absorptance;
  // A room is a cavity, which loses only what finds the glass again. A wall has what the glass sends back to it.
  return family === "direct gain"
    ? absorptance / (absorptance + (reflected * diffuseTransmittance(glazing)) / massRatio)
    : absorptance / (1 - reflected * diffuseReflectance(glazing));
}

type Pane = Pick<GlazedPlane, "tilt" | "area" | "absorbedShare"> & { readonly turn: Degrees };

function glassOf(construction: SystemConstruction): Pane[] {
  const { sunspace } = construction;
  if (sunspace) {
    const retained = retainedShares(construction, sunspace);
    return sunspaceGeometry(sunspace).surfaces.flatMap((surface, index) =>
      surface.kind === "glass" ? [{ ...surface, absorbedShare: retained[index] }] : [],
    );
  }
  const tilt = mainTilt(construction);
  return [{ tilt, turn: 0, area: glassRatio(construction), absorbedShare: absorbedShare(construction) }];
}

export function glazedPlanes(
  construction: SystemConstruction,
  latitude: Degrees,
  options: SolarGainOptions,
): GlazedPlane[] {
  const { azimuth = equatorAzimuth(latitude), groundReflectance, overhang, horizon } = sitingOf(options);
  const built = withOptions(construction, options);
  const glass = glassOf(built);
  const sloped = glass.find(({ tilt }) => tilt !== 90);
  if (overhang && sloped) {
    throw new InputError(`An overhang needs vertical glazing, but this system has glass at a tilt of ${sloped.tilt}°.`);
  }
  return glass.map(({ turn, ...pane }) => ({
    ...pane,
    azimuth: wrapDegrees(azimuth + turn),
    glazing: built.glazing,
    groundReflectance,
    overhang: turn === 0 ? overhang : undefined,
    horizon,
  }));
}
