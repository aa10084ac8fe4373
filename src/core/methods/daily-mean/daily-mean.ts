import { sum } from "../../numerics";
import { airChangeFlow, altitudeFactor } from "../../physics/air/air-gains";
import { solAirTemperature, type OuterSurface } from "../../physics/conduction/sol-air";
import { equation, within } from "../../trace";
import { Q, type Celsius, type CubicMetres, type Fraction, type Metres, type SquareMetres } from "../../units";
import type { Watts, WattsPerK, WattsPerM2, WattsPerM2K } from "../../units";

const SOURCE = "Thermal Performance of Buildings, section 4.4";

/** J/m³·K: the method's own dry air, 1.2 kg/m³ at 1,005 J/kg·K. */
export const DRY_AIR_HEAT_CAPACITY = 1.2 * 1005;
/** J/kg, near room temperature. */
export const HEAT_OF_EVAPORATION = 2.45e6;

export interface MeanSurface extends Omit<OuterSurface, "filmCoefficient"> {
  readonly name: string;
  readonly area: SquareMetres;
  readonly u: WattsPerM2K;
  /** The mean over all 24 hours. */
  readonly irradiance: WattsPerM2;
  /** 0 for an opaque surface. */
  readonly transmittance: Fraction;
}

export interface MeanRoom {
  readonly surfaces: readonly MeanSurface[];
  readonly outsideFilm: WattsPerM2K;
  /** The share of the sun through the glass that stays in the room. */
  readonly roomAbsorptance: Fraction;
  readonly volume: CubicMetres;
  readonly airChanges: number;
  readonly elevation: Metres;
  readonly internalGains: Watts;
  /** kg/s of water that takes its heat from the room. */
  readonly evaporation: number;
}

/** Gains to the room are positive. */
export type MeanBalance = Readonly<
  Record<"conduction" | "solar" | "ventilation" | "internal" | "evaporation" | "total", Watts>
> & {
  /** The room's mean with no heating or cooling. */
  readonly freeTemp: Celsius;
};

const gainThrough = equation(
  {
    symbol: "Q",
    formula: "K × (tx − ti)",
    quantity: Q.power,
    inputs: { K: Q.conductance, tx: Q.temperature, ti: Q.temperature },
    source: SOURCE,
  },
  (conductance: WattsPerK, outside: Celsius, indoor: Celsius): Watts => conductance * (outside - indoor),
);

const solarGain = equation(
  {
    symbol: "Qs",
    formula: "αs × Σ A S τ",
    quantity: Q.power,
    inputs: { αs: Q.fraction, "A S τ": Q.power },
    source: SOURCE,
  },
  (absorptance: Fraction, transmitted: readonly Watts[]): Watts => absorptance * sum(transmitted),
);

/** A room's heat balance on 24-hour means. Storage cancels over a day, so this is a mean load and never a peak. */
export function dailyMeanBalance(room: MeanRoom, indoor: Celsius, outdoor: Celsius): MeanBalance {
  const { surfaces, outsideFilm } = room;
  const conducted = surfaces.map((surface) =>
    within(surface.name, () => {
      const solAir = solAirTemperature({ ...surface, filmCoefficient: outsideFilm }, outdoor, surface.irradiance);
      return gainThrough(surface.u * surface.area, solAir, indoor);
    }),
  );
  const transmitted = surfaces.map(({ area, irradiance, transmittance }) => area * irradiance * transmittance);
  const byAir = DRY_AIR_HEAT_CAPACITY * altitudeFactor(room.elevation) * airChangeFlow(room.airChanges, room.volume);
  const gains = {
    conduction: sum(conducted),
    solar: solarGain(room.roomAbsorptance, transmitted),
    ventilation: within("ventilation", () => gainThrough(byAir, outdoor, indoor)),
    internal: room.internalGains,
    evaporation: -room.evaporation * HEAT_OF_EVAPORATION,
  };
  const total = sum(Object.values(gains));
  return { ...gains, total, freeTemp: indoor + total / (byAir + sum(surfaces.map(({ u, area }) => u * area))) };
}
