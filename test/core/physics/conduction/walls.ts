import fc from "fast-check";
import { masslessLayer, solidLayer } from "../../../../src/core/physics/conduction/layer";

export const solid = (thickness, conductivity, density, specificHeat) =>
  solidLayer({ thickness, conductivity, density, specificHeat });

export const withFilms = (...layers) => [masslessLayer(0.04), ...layers, masslessLayer(0.13)];

/** Evenly spread over the logarithm. */
const between = (low, high) => fc.integer({ min: 0, max: 1e6 }).map((step) => low * (high / low) ** (step / 1e6));

const layer = fc.oneof(
  between(0.0003, 0.02).map((thickness) => solid(thickness, 50, 7800, 500)),
  between(0.005, 0.3).map((thickness) => solid(thickness, 0.035, 25, 1200)),
  between(0.05, 5).map((resistance) => masslessLayer(resistance)),
  fc
    .tuple(between(0.005, 0.25), between(0.1, 3), between(300, 2600), between(700, 1700))
    .map((figures) => solid(...figures)),
);

export const BARE_METAL = withFilms(solid(0.0005, 50, 7800, 500));
export const METRE_OF_EARTH = withFilms(solid(1, 1.2, 1900, 1500));

export const walls = fc.oneof(
  fc.array(layer, { minLength: 1, maxLength: 6 }).map((layers) => withFilms(...layers)),
  fc
    .tuple(between(0.2, 1), between(0.5, 2), layer)
    .map(([depth, k, lining]) => withFilms(solid(depth, k, 1900, 1200), lining)),
  // Twin leaves that hardly feel each other have their poles in close pairs.
  fc
    .tuple(layer, between(1, 50))
    .map(([leaf, gap]) => [masslessLayer(0.1), leaf, masslessLayer(gap), leaf, masslessLayer(0.1)]),
);
