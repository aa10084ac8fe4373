import { timeSeriesOf } from "../../physics/conduction/response-factors";
import { conductionTransferFunction, factorsFromCtf } from "../../physics/conduction/transfer-function";
import { REFERENCE_SHGC } from "../../physics/glazing/solar-heat-gain";
import type { DesignDay } from "../../physics/sun/design-day";
import { isTracing, untraced, within } from "../../trace";
import { Q, type Kelvin, type Watts } from "../../units";
import { atTableTemperatures, correctedCltd, glassCltd, meanOutdoorTemperature } from "./cltd";
import { solarCoolingLoad, surfaceCltd, TABLE_ROOM } from "./cltd";
import { weightsFromFactors } from "./fit-weights";
import { directGains, envelopeGains } from "./heat-gains";
import { loadConversion } from "./radiant";
import { isRoof, type HeatGain, type Room, type Surface } from "./room";
import { factorsFromWeights } from "./weights";
import { radiantFactors, type Zone } from "./zone";

export const METHODS = ["RTS", "TFM", "CLTD"] as const;
export type Method = (typeof METHODS)[number];

/** The load from one stream of heat, with the part that goes to return air still in it. */
type StreamLoad = Pick<HeatGain, "name" | "component" | "hourly" | "toReturnAir">;

const delayed = loadConversion(Q.power);

function converted(gains: readonly HeatGain[], zone: Zone): StreamLoad[] {
  return gains.map(({ name, component, hourly, kind, radiantFraction, toReturnAir }) => ({
    name,
    component,
    toReturnAir,
    hourly:
      radiantFraction === 0
        ? hourly
        : within(name, () =>
            delayed(
              hourly,
              untraced(() => radiantFactors(zone, kind)),
              radiantFraction,
            ),
          ),
  }));
}

function byTimeSeries(room: Room, day: DesignDay): StreamLoad[] {
  return converted([...envelopeGains(room, day), ...directGains(room, day)], room.zone);
}

const transferRooms = new WeakMap<Room, Room>();

/** On a day that repeats, a transfer function settles to a convolution, so each is replaced by its periodic response. */
function withTransferFunctions(room: Room): Room {
  const settled = (factors: readonly number[]): number[] => factorsFromWeights(weightsFromFactors(factors));
  const byCtf = (surface: Surface): Surface => {
    if (!surface.layers) return surface;
    const { b, d } = conductionTransferFunction(surface.layers);
    return { ...surface, timeSeries: timeSeriesOf(factorsFromCtf(b, d)) };
  };
  const { name, nonsolar, solar } = room.zone;
  return {
    ...room,
    zone: {
      name,
      nonsolar: within("nonsolar", () => settled(nonsolar)),
      solar: solar && within("solar", () => settled(solar)),
    },
    surfaces: room.surfaces.map((surface) => within(surface.name, () => byCtf(surface))),
  };
}

function byTransferFunctions(room: Room, day: DesignDay): StreamLoad[] {
  const equivalent = (isTracing() ? undefined : transferRooms.get(room)) ?? withTransferFunctions(room);
  transferRooms.set(room, equivalent);
  return byTimeSeries(equivalent, day);
}

/** CLTDs for the site's sun at the printed tables' temperatures, then corrected as a tabulated value would be. */
function byCltd(room: Room, day: DesignDay): StreamLoad[] {
  const { zone, temperature } = room;
  const tabulated = atTableTemperatures(day);
  const shift = correctedCltd(0, temperature, meanOutdoorTemperature(day), 0, 1);
  const conducted = (ua: number, cltds: readonly Kelvin[]): Watts[] => cltds.map((cltd) => ua * (cltd + shift));
  const outer = room.surfaces
    .filter((surface) => !surface.adjacent)
    .map((surface): StreamLoad => {
      const cltds = within(surface.name, () => surfaceCltd(surface, zone, tabulated, TABLE_ROOM));
      return {
        ...surface,
        component: isRoof(surface) ? "roofs" : "walls",
        hourly: conducted(surface.uValue * surface.area, cltds),
      };
    });
  const glass = room.windows.flatMap((window) =>
    within(window.name, (): StreamLoad[] => {
      const { name, area, radiantFraction } = window;
      const cltds = glassCltd(tabulated.temperatures, TABLE_ROOM, zone, radiantFraction);
      const sun = solarCoolingLoad(window, zone, day).map((scl) => (area * scl * window.glazing.shgc) / REFERENCE_SHGC);
      return [
        { name, component: "windowSolar", hourly: sun, toReturnAir: 0 },
        { name, component: "windowConduction", hourly: conducted(window.uValue * area, cltds), toReturnAir: 0 },
      ];
    }),
  );
  // A gain times its CLFs is the same sum as the gain through the time factors, and a partition has no CLTD.
  const rest = { ...room, surfaces: room.surfaces.filter((surface) => surface.adjacent), windows: [] };
  return [...outer, ...glass, ...byTimeSeries(rest, day)];
}

export function streamLoads(room: Room, day: DesignDay, method: Method): StreamLoad[] {
  return { RTS: byTimeSeries, TFM: byTransferFunctions, CLTD: byCltd }[method](room, day);
}
