import { cosDeg } from "../../numerics";
import { equation, type Equation } from "../../trace";
import { ip, Q } from "../../units";
import type { Celsius, Degrees, Fraction, WattsPerM2, WattsPerM2K } from "../../units";
import { irradianceOn, type DesignDay } from "../sun/design-day";
import type { Orientation } from "../sun/position";

export interface OuterSurface {
  readonly tilt: Degrees;
  readonly absorptance: Fraction;
  readonly emittance: Fraction;
  /** Convection and long-wave radiation together. */
  readonly filmCoefficient: WattsPerM2K;
}

/** The Handbook's dark wall: α/ho is 0.30 h·ft²·°F/Btu. */
export const DARK_WALL: OuterSurface = { tilt: 90, absorptance: 0.9, emittance: 1, filmCoefficient: ip(3, Q.uValue) };

/** How far the sky's long-wave radiation on a flat roof falls short of a black body's at air temperature. */
export const SKY_DEFICIT: WattsPerM2 = ip(20, Q.irradiance);

const SOURCE = "ASHRAE Handbook of Fundamentals 2009, ch. 18";

const skyDeficit = equation(
  {
    symbol: "ΔR",
    formula: { IP: "20 × max(0, cos Σ)", SI: "63.09 × max(0, cos Σ)" },
    quantity: Q.irradiance,
    inputs: { Σ: Q.angle },
    source: `${SOURCE}; between roof and wall, Castelino (1992)`,
  },
  (tilt: Degrees): WattsPerM2 => (tilt < 90 ? SKY_DEFICIT * cosDeg(tilt) : 0),
);

const SOL_AIR: Equation = {
  symbol: "te",
  formula: "to + (α × Et − ε × ΔR) / ho",
  quantity: Q.temperature,
  inputs: { to: Q.temperature, Et: Q.irradiance, α: Q.fraction, ε: Q.fraction, ΔR: Q.irradiance, ho: Q.uValue },
  source: SOURCE,
};

type Terms = [absorptance: Fraction, emittance: Fraction, deficit: WattsPerM2, ho: WattsPerM2K];

function solAir(air: Celsius, irradiance: WattsPerM2, ...[absorptance, emittance, deficit, ho]: Terms): Celsius {
  return air + (absorptance * irradiance - emittance * deficit) / ho;
}

const atOneHour = equation(SOL_AIR, solAir);
const throughTheDay = equation(SOL_AIR, (air: readonly Celsius[], irradiance: readonly WattsPerM2[], ...terms: Terms) =>
  air.map((temperature, hour) => solAir(temperature, irradiance[hour], terms[0], terms[1], terms[2], terms[3])),
);

function termsOf({ absorptance, emittance, tilt, filmCoefficient }: OuterSurface): Terms {
  return [absorptance, emittance, skyDeficit(tilt), filmCoefficient];
}

/** Outdoor temperature that would give the same heat flow as air, sun and sky together. */
export function solAirTemperature(surface: OuterSurface, airTemp: Celsius, irradiance: WattsPerM2): Celsius {
  return atOneHour(airTemp, irradiance, ...termsOf(surface));
}

/** Hours 1 to 24. Give `irradiance` where it is already known, or the surface is shaded. */
export function designSolAir(
  day: DesignDay,
  surface: OuterSurface & Orientation,
  irradiance: readonly WattsPerM2[] = irradianceOn(day, surface).total,
): Celsius[] {
  return throughTheDay(day.temperatures, irradiance, ...termsOf(surface));
}
