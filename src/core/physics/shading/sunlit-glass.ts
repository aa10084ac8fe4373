import { wrapDegrees } from "../../numerics";
import type { Degrees, Fraction, Metres } from "../../units";
import { profileAngle, type SunPosition } from "../sun/position";
import { sunlitShare } from "./overhang";

/**
 * What stands out from the wall round one upright window. Depths are from the wall's face, and left and right are as
 * seen from outdoors. An overhang runs well past the window's sides, and a fin well past its head and sill.
 */
export interface Shading {
  /** Needed only with a reveal or an overhang. */
  readonly height: Metres;
  /** Needed only with a reveal or a fin. */
  readonly width: Metres;
  /** How far the glass is set back. */
  readonly reveal: Metres;
  readonly overhang: Metres;
  /** From the top of the glass up to the overhang's shading edge. */
  readonly overhangGap: Metres;
  readonly leftFin: Metres;
  readonly rightFin: Metres;
  /** From the side of the glass to a fin. */
  readonly finGap: Metres;
}

/** Along one side of the glass. The longer of two shadows counts: the reveal's own or the projection's. */
function shareAlong(side: Metres, reveal: Metres, projection: Metres, gap: Metres, angle: Degrees): Fraction {
  const past = (depth: Metres, clear: Metres): Fraction =>
    depth > 0 ? sunlitShare({ depth, gap: clear, windowHeight: side }, angle) : 1;
  return Math.min(past(reveal, 0), past(reveal + projection, gap));
}

/** The share of the glass that the beam reaches. Castelino (1992), with the shadows kept within the window. */
export function sunlitGlass(shading: Shading, sun: SunPosition, wallAzimuth: Degrees): Fraction {
  const across = wrapDegrees(sun.azimuth - wallAzimuth);
  if (sun.altitude <= 0 || Math.abs(across) >= 90) return 0;
  const { height, width, reveal, overhang, overhangGap, finGap } = shading;
  const fin = across > 0 ? shading.leftFin : shading.rightFin;
  return (
    shareAlong(height, reveal, overhang, overhangGap, profileAngle(sun, wallAzimuth)) *
    shareAlong(width, reveal, fin, finGap, Math.abs(across))
  );
}
