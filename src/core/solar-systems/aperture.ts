import { InputError } from "../errors";
import { sinDeg, wrapDegrees } from "../numerics";
import { diffuseReflectance, diffuseTransmittance } from "../physics/glazing/clear-panes";
import type { Horizon } from "../physics/shading/horizon";
import type { Overhang } from "../physics/shading/overhang";
import { equatorAzimuth, type Orientation } from "../physics/sun/position";
import type { Degrees, Fraction } from "../units";
import { mainTilt, type Glazing, type SystemConstruction } from "./design";
import { retainedShares, sunspaceGeometry } from "./sunspace";

/** How a system departs from its design. These change S, and leave the correlation as it is. */
export interface SolarGainOptions {
  readonly tilt?: Degrees;
  /** Towards the equator unless given. */
  readonly azimuth?: Degrees;
  readonly panes?: number;
  readonly absorptance?: Fraction;
  readonly groundReflectance?: Fraction;
  readonly overhang?: Overhang;
  readonly horizon?: Horizon;
}

export const REFERENCE_GROUND_REFLECTANCE: Fraction = 0.3;
/** Glazing flatter than this has next to no projected area. */
const LEAST_TILT: Degrees = 10;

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

function glassOf(construction: SystemConstruction, tilt: Degrees): Pane[] {
  const { family, sunspace } = construction;
  if (sunspace) {
    if (tilt !== mainTilt(construction)) {
      throw new InputError(
        `Tilt is ${tilt}°, but a sunspace's shape fixes its tilt. Choose a design of another shape.`,
      );
    }
    const retained = retainedShares(construction, sunspace);
    return sunspaceGeometry(sunspace).surfaces.flatMap((surface, index) =>
      surface.kind === "glass" ? [{ ...surface, absorbedShare: retained[index] }] : [],
    );
  }
  if (family !== "roof pond" && tilt < LEAST_TILT) {
    throw new InputError(
      `Tilt is ${tilt}°. It must be ${LEAST_TILT}° or more, as flatter glass has no projected area.`,
    );
  }
  return [
    { tilt, turn: 0, area: family === "roof pond" ? 1 : 1 / sinDeg(tilt), absorbedShare: absorbedShare(construction) },
  ];
}

export function glazedPlanes(
  construction: SystemConstruction,
  latitude: Degrees,
  options: SolarGainOptions,
): GlazedPlane[] {
  const { azimuth = equatorAzimuth(latitude), groundReflectance = REFERENCE_GROUND_REFLECTANCE } = options;
  const { panes = construction.glazing.panes, absorptance = construction.absorptance, overhang, horizon } = options;
  const glazing = { ...construction.glazing, panes };
  const glass = glassOf({ ...construction, glazing, absorptance }, options.tilt ?? mainTilt(construction));
  const sloped = glass.find(({ tilt }) => tilt !== 90);
  if (overhang && sloped) {
    throw new InputError(`An overhang needs vertical glazing, but this system has glass at a tilt of ${sloped.tilt}°.`);
  }
  return glass.map(({ turn, ...pane }) => ({
    ...pane,
    azimuth: wrapDegrees(azimuth + turn),
    glazing,
    groundReflectance,
    overhang: turn === 0 ? overhang : undefined,
    horizon,
  }));
}
