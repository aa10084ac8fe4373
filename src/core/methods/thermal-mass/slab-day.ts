import { equation, untraced, within } from "../../trace";
import { DAY, HOUR, Q, STEFAN_BOLTZMANN, ZERO_CELSIUS } from "../../units";
import type { Celsius, Fraction, Hours, Joules, Kelvin, M2KPerWatt, Metres, SquareMetres } from "../../units";
import type { Watts, WattsPerM2, WattsPerM2K } from "../../units";

const SOURCE = "Heat balance of a slab at one temperature";

/** The sunlit part of a floor or wall, thin enough to stand at one temperature. */
export interface SunlitSlab {
  readonly area: SquareMetres;
  readonly thickness: Metres;
  readonly density: number;
  readonly specificHeat: number;
  readonly absorptance: Fraction;
  readonly emittance: Fraction;
  readonly convection: WattsPerM2K;
  /** From the back of the slab to ground at room temperature. Without it, nothing is lost that way. */
  readonly backResistance?: M2KPerWatt;
  /** The room holds this all day, and the slab starts at it. */
  readonly roomTemp: Celsius;
}

/** The four energies add up to the day's solar gain. */
export interface SlabDay {
  readonly releasedInSun: Joules;
  readonly releasedAfter: Joules;
  readonly lostBehind: Joules;
  readonly leftOver: Joules;
  readonly stored: Joules;
  readonly peakTemp: Celsius;
  /** The slab's temperature, and all the heat that reaches the room, so long after the sun first strikes. */
  at(hour: Hours): { readonly temp: Celsius; readonly toRoom: Watts };
}

const surfaceCoefficient = equation(
  {
    symbol: "h",
    formula: "hc + εσ (Ts² + Tr²)(Ts + Tr), in absolute temperatures",
    quantity: Q.uValue,
    inputs: { hc: Q.uValue, ε: Q.fraction, Ts: Q.temperature, Tr: Q.temperature },
    source: SOURCE,
  },
  (convection: WattsPerM2K, emittance: Fraction, surfaceTemp: Celsius, roomTemp: Celsius): WattsPerM2K => {
    const [surface, room] = [surfaceTemp + ZERO_CELSIUS, roomTemp + ZERO_CELSIUS];
    return convection + emittance * STEFAN_BOLTZMANN * (surface ** 2 + room ** 2) * (surface + room);
  },
);

const riseInSun = equation(
  {
    symbol: "ΔT",
    formula: "q / U × (1 − exp(−t U / c))",
    quantity: Q.temperatureDifference,
    inputs: { q: Q.heatFlux, U: Q.uValue, c: Q.heatCapacityPerArea, t: Q.hours },
    source: SOURCE,
  },
  (absorbed: WattsPerM2, loss: WattsPerM2K, capacity: number, hours: Hours): Kelvin =>
    (-absorbed / loss) * Math.expm1((-hours * HOUR * loss) / capacity),
);

/** One day of a slab that takes `solarGain` at an even rate for `sunHours`, and then cools. */
export function slabDay(slab: SunlitSlab, solarGain: Joules, sunHours: Hours): SlabDay {
  const { area, roomTemp, absorptance } = slab;
  const capacity = slab.thickness * slab.density * slab.specificHeat;
  const sunRate = solarGain / (sunHours * HOUR);
  const absorbed = (absorptance * sunRate) / area;
  const behind = slab.backResistance ? 1 / slab.backResistance : 0;
  const filmAt = (rise: Kelvin): WattsPerM2K =>
    surfaceCoefficient(slab.convection, slab.emittance, roomTemp + rise, roomTemp);

  // Radiation is made linear at a first estimate of the peak, which leaves a closed form that a sheet can show.
  const film = filmAt(within("first estimate", () => riseInSun(absorbed, filmAt(0) + behind, capacity, sunHours)));
  const loss = film + behind;
  const peakRise = riseInSun(absorbed, loss, capacity, sunHours);
  const riseAfter = (hour: Hours): Kelvin => peakRise * Math.exp((-(hour - sunHours) * HOUR * loss) / capacity);
  const stored = capacity * area * peakRise;
  const leftOver = capacity * area * riseAfter(DAY / HOUR);

  return {
    releasedInSun: (1 - absorptance) * solarGain + ((absorptance * solarGain - stored) * film) / loss,
    releasedAfter: ((stored - leftOver) * film) / loss,
    lostBehind: ((absorptance * solarGain - leftOver) * behind) / loss,
    leftOver,
    stored,
    peakTemp: roomTemp + peakRise,
    at(hour) {
      const isSunlit = hour <= sunHours;
      const rise = isSunlit ? untraced(() => riseInSun(absorbed, loss, capacity, hour)) : riseAfter(hour);
      return { temp: roomTemp + rise, toRoom: film * area * rise + (isSunlit ? (1 - absorptance) * sunRate : 0) };
    },
  };
}
