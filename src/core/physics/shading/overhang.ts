import { clamp, tanDeg } from "../../numerics";
import type { Degrees, Fraction, Metres } from "../../units";

/** An overhang that runs well past both sides of a vertical window. */
export interface Overhang {
  readonly depth: Metres;
  /** From the top of the glass up to the overhang's shading edge. */
  readonly gap: Metres;
  readonly windowHeight: Metres;
}

/** The share of the window's height that the beam reaches at a profile angle. */
export function sunlitShare({ depth, gap, windowHeight }: Overhang, profile: Degrees): Fraction {
  if (profile < 0 || profile >= 90) return 0;
  return clamp((windowHeight + gap - depth * tanDeg(profile)) / windowHeight, 0, 1);
}

/** The window's view of the sky, 0.5 with no overhang. Hottel's crossed strings. */
export function skyViewUnder({ depth, gap, windowHeight }: Overhang): Fraction {
  return (Math.hypot(depth, gap + windowHeight) - Math.hypot(depth, gap)) / (2 * windowHeight);
}
