import { complex, magnitude, phase, plus, product, quotient, scaled, type Complex } from "../../numerics/complex";
import { equation } from "../../trace";
import { DAY, HOUR, Q, type Hours, type Seconds, type WattsPerM2K } from "../../units";
import { uValue, type Layer } from "./layer";

/** Complex amplitudes at one plane of a wall. */
interface Wave {
  readonly temperature: Complex;
  readonly flux: Complex;
}

/** What lies behind the last layer that a wave reaches: air at a steady temperature, or a plane that no heat crosses. */
export type Backing = "steady" | "adiabatic";

const BEHIND: Readonly<Record<Backing, Wave>> = {
  steady: { temperature: { re: 0, im: 0 }, flux: { re: 1, im: 0 } },
  adiabatic: { temperature: { re: 1, im: 0 }, flux: { re: 0, im: 0 } },
};

/** The layer's thickness in penetration depths. */
function depthOf(layer: Layer, period: Seconds): number {
  return Math.sqrt((Math.PI * layer.resistance * layer.capacity) / period);
}

/**
 * One layer's transmission matrix, [[cosh g, R sinh g / g], [g sinh g / R, cosh g]] with g = (1 + i)·depth, applied to
 * the wave behind it. The result is divided by exp(g), which would overflow in a thick layer.
 */
function inFrontOf({ temperature, flux }: Wave, layer: Layer, period: Seconds): Wave {
  const depth = depthOf(layer, period);
  if (depth === 0) return { temperature: plus(temperature, scaled(flux, layer.resistance)), flux };
  const decay = Math.exp(-2 * depth);
  const sinh = complex(decay * Math.sin(depth) ** 2 - Math.expm1(-2 * depth) / 2, (decay * Math.sin(2 * depth)) / 2);
  const cosh = complex(1 - sinh.re, -sinh.im);
  const admittance = complex(depth / layer.resistance, depth / layer.resistance);
  return {
    temperature: plus(product(cosh, temperature), product(quotient(sinh, admittance), flux)),
    flux: plus(product(product(sinh, admittance), temperature), product(cosh, flux)),
  };
}

/**
 * Heat flux into the face of the last layer, per kelvin of a sine wave there, in W/m²·K. Reverse the layers for the
 * outside face; leave off the film for the bare surface.
 */
export function admittance(layers: readonly Layer[], backing: Backing = "steady", period: Seconds = DAY): Complex {
  const { temperature, flux } = layers.reduce((wave, layer) => inFrontOf(wave, layer, period), BEHIND[backing]);
  return quotient(flux, temperature);
}

/**
 * Balcomb's diurnal heat capacity of the last layer's face, in J/m²·K: the heat stored and given back each day, per
 * kelvin of swing. It is complex, so that the surfaces of a room add with their phases; `magnitude` gives the figure.
 */
export function diurnalHeatCapacity(layers: readonly Layer[], backing: Backing = "adiabatic"): Complex {
  return scaled(admittance(layers, backing), DAY / (2 * Math.PI));
}

export interface DailyResponse {
  /** The swing of the heat flux into the room, per kelvin of swing outside. */
  readonly transmittance: WattsPerM2K;
  readonly decrement: number;
  /** It passes 24 in a very thick wall. */
  readonly lag: Hours;
}

const HARMONIC_SOURCE = "Transmission matrix for a 24-hour sine wave, as in Iu (2002) and ISO 13786";

const decrementFactor = equation(
  {
    symbol: "f",
    formula: "|1 / M12| / U",
    quantity: Q.ratio,
    inputs: { "|1 / M12|": Q.uValue, U: Q.uValue },
    source: HARMONIC_SOURCE,
  },
  (transmittance: WattsPerM2K, u: WattsPerM2K): number => transmittance / u,
);

const timeLag = equation(
  {
    symbol: "φ",
    formula: "24 h × arg M12 / 2π",
    quantity: Q.hours,
    inputs: { "arg M12": Q.ratio },
    source: HARMONIC_SOURCE,
  },
  (radians: number): Hours => ((DAY / HOUR) * radians) / (2 * Math.PI),
);

/** How a 24-hour sine wave outside reaches a room at a steady temperature. */
export function dailyResponse(layers: readonly Layer[]): DailyResponse {
  let wave = BEHIND.steady;
  let [depths, turned] = [0, 0];
  // The phase is gathered layer by layer, so that whole turns are not lost.
  for (const layer of layers.toReversed()) {
    const next = inFrontOf(wave, layer, DAY);
    depths += depthOf(layer, DAY);
    turned += phase(quotient(next.flux, wave.flux));
    wave = next;
  }
  const transmittance = Math.exp(-depths) / magnitude(wave.temperature);
  return {
    transmittance,
    decrement: decrementFactor(transmittance, uValue(layers)),
    lag: timeLag(depths + turned + phase(quotient(wave.temperature, wave.flux))),
  };
}
