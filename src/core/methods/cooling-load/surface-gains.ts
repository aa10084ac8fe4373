import { convolvePeriodic } from "../../numerics";
import { designSolAir } from "../../physics/conduction/sol-air";
import type { DesignDay } from "../../physics/sun/design-day";
import { equation } from "../../trace";
import { ip, Q, type Celsius, type SquareMetres, type Watts, type WattsPerM2K } from "../../units";
import { sharedIrradiance } from "./exposure";
import { isRoof, type HeatGain, type Surface } from "./room";

const source = "ASHRAE 2009, ch. 18, conduction time series";

/** The Handbook's allowance for an unconditioned space with no heat sources and little sun. */
export const UNCONDITIONED_BELOW_OUTDOORS = ip(5, Q.temperatureDifference);

type Series = readonly number[];

/** Hour by hour, as if the construction stored no heat. */
export function steadyConduction(uValue: WattsPerM2K, area: SquareMetres, outside: Series, room: Celsius): Watts[] {
  return outside.map((temperature) => uValue * area * (temperature - room));
}

const heatInput = equation(
  {
    symbol: "qi",
    formula: "U · A · (te − ti)",
    quantity: Q.power,
    inputs: { U: Q.uValue, A: Q.area, te: Q.temperature, ti: Q.temperature },
    source,
  },
  steadyConduction,
);

const conductedGain = equation(
  { symbol: "q", formula: "Σ c(j) · qi(h − j)", quantity: Q.power, inputs: { c: Q.fraction, qi: Q.power }, source },
  (timeSeries: Series, input: Series): Watts[] => convolvePeriodic(timeSeries, input),
);

/** What drives heat through a surface at hours 1 to 24: the sol-air temperature, or the air beyond a partition. */
export function outsideTemperatures(surface: Surface, day: DesignDay): Celsius[] {
  const { adjacent } = surface;
  if (!adjacent) return designSolAir(day, surface, sharedIrradiance(day, surface).total);
  return day.temperatures.map((outdoor) => adjacent.temperature ?? outdoor - UNCONDITIONED_BELOW_OUTDOORS);
}

export function surfaceStream(surface: Surface, day: DesignDay, roomTemp: Celsius): HeatGain {
  const { name, radiantFraction, toReturnAir } = surface;
  const input = heatInput(surface.uValue, surface.area, outsideTemperatures(surface, day), roomTemp);
  const component = surface.adjacent ? "partitions" : isRoof(surface) ? "roofs" : "walls";
  const hourly = conductedGain(surface.timeSeries, input);
  return { name, component, hourly, radiantFraction, kind: "nonsolar", toReturnAir };
}
