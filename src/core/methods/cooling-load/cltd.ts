import { oncePerOwner } from "../../cache";
import { REFERENCE_SHGC } from "../../physics/glazing/solar-heat-gain";
import { designDay, designTemperatures, type DesignDay } from "../../physics/sun/design-day";
import { equation, untraced } from "../../trace";
import { ip, Q, type Celsius, type Degrees, type Fraction, type Kelvin, type WattsPerM2 } from "../../units";
import { loadConversion } from "./radiant";
import type { HeatGain, Surface, Window } from "./room";
import { surfaceStream } from "./surface-gains";
import { windowGains, windowStreams } from "./window-gains";
import { radiantFactors, type Zone } from "./zone";

const source = "ASHRAE Cooling and Heating Load Calculation Manual (1992), CLTD/SCL/CLF method";

/** What the printed CLTD tables assume. */
export const TABLE_ROOM: Celsius = ip(78, Q.temperature);
const TABLE_PEAK: Celsius = ip(95, Q.temperature);
const TABLE_RANGE: Kelvin = ip(21, Q.temperatureDifference);
export const TABLE_MEAN: Celsius = ip(85, Q.temperature);

export const tableTemperatures = (): Celsius[] => designTemperatures(TABLE_PEAK, TABLE_RANGE, 2005);

/** The printed tables' day at another latitude or month: solar time, and the A, B, C clear sky. */
export function tableDay(latitude: Degrees, month: number): DesignDay {
  return designDay({ latitude, month, temperatures: tableTemperatures() });
}

/** A site's own sun with the printed tables' air. */
export const atTableTemperatures = oncePerOwner((day: DesignDay): DesignDay => ({
  ...day,
  temperatures: untraced(tableTemperatures),
}));

/** The peak less half the range, as the correction defines it. */
export function meanOutdoorTemperature({ temperatures }: DesignDay): Celsius {
  return (Math.max(...temperatures) + Math.min(...temperatures)) / 2;
}

export const correctedCltd = equation(
  {
    symbol: "CLTDc",
    formula: { IP: "(CLTD + LM) · K + (78 − ti) + (tm − 85)", SI: "(CLTD + LM) · K + (25.56 − ti) + (tm − 29.44)" },
    quantity: Q.temperatureDifference,
    inputs: {
      CLTD: Q.temperatureDifference,
      ti: Q.temperature,
      tm: Q.temperature,
      LM: Q.temperatureDifference,
      K: Q.ratio,
    },
    source: "CLTD/CLF method, as given by Castelino (1992)",
  },
  (cltd: Kelvin, roomTemp: Celsius, meanOutdoor: Celsius, lm: Kelvin, k: number): Kelvin =>
    (cltd + lm) * k + (TABLE_ROOM - roomTemp) + (meanOutdoor - TABLE_MEAN),
);

const delayed = loadConversion(Q.ratio);

function streamLoad(
  { hourly, kind, radiantFraction }: Pick<HeatGain, "hourly" | "kind" | "radiantFraction">,
  zone: Zone,
): number[] {
  return untraced(() => delayed(hourly, radiantFactors(zone, kind), radiantFraction));
}

const recordCltd = equation(
  {
    symbol: "CLTD",
    formula: "the cooling load, by time series, over U · A",
    quantity: Q.temperatureDifference,
    inputs: {},
    source,
  },
  (gain: Parameters<typeof streamLoad>[0], zone: Zone): Kelvin[] => streamLoad(gain, zone),
);

/** Hours 1 to 24, for the day's own temperatures. */
export function surfaceCltd(surface: Surface, zone: Zone, day: DesignDay, roomTemp: Celsius): Kelvin[] {
  return recordCltd(surfaceStream({ ...surface, uValue: 1, area: 1 }, day, roomTemp), zone);
}

/** For conduction through glass, which has no lag of its own. */
export function glassCltd(
  outdoor: readonly Celsius[],
  roomTemp: Celsius,
  zone: Zone,
  radiantFraction: Fraction,
): Kelvin[] {
  return recordCltd(
    { hourly: outdoor.map((temperature) => temperature - roomTemp), kind: "nonsolar", radiantFraction },
    zone,
  );
}

const recordScl = equation(
  {
    symbol: "SCL",
    formula: "the cooling load from beam and diffuse sun, over A · SC",
    quantity: Q.heatFlux,
    inputs: {},
    source,
  },
  (beam: readonly number[], diffuse: readonly number[]): WattsPerM2[] => beam.map((load, hour) => load + diffuse[hour]),
);

/** Hours 1 to 24, per unit of area and of shading coefficient, with the window's own angular curve, blinds and shade. */
export function solarCoolingLoad(window: Window, zone: Zone, day: DesignDay): WattsPerM2[] {
  const unit = { ...window, area: 1, glazing: { ...window.glazing, shgc: REFERENCE_SHGC } };
  const [beam, diffuse] = windowStreams(unit, windowGains(unit, day, TABLE_ROOM));
  return recordScl(streamLoad(beam, zone), streamLoad(diffuse, zone));
}
