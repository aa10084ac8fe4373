import { MONTHS } from "../../calendar";
import { indexOfMax, times } from "../../numerics";
import type { DesignDay } from "../../physics/sun/design-day";
import { equation, untraced, within } from "../../trace";
import { Q, type Watts } from "../../units";
import { latentGains, outdoorAirGains } from "./heat-gains";
import { streamLoads, type Method } from "./methods";
import { COMPONENTS, type Component, type Room } from "./room";

/** A room's loads, in the order that results show them. */
export const LOAD_PARTS = [
  ...COMPONENTS,
  "sensible",
  "latent",
  "returnAir",
  "ventilationSensible",
  "ventilationLatent",
  "total",
] as const;
export type LoadPart = (typeof LOAD_PARTS)[number];

/** Hours 1 to 24 of each part. The components add up to `sensible`; `total` is all that reaches the coil. */
export type HourlyLoads = Readonly<Record<LoadPart, readonly Watts[]>>;

const nothing = (): Watts[] => times(24, () => 0);

function addTo(total: Watts[], hourly: readonly Watts[], share = 1): Watts[] {
  for (let hour = 0; hour < 24; hour++) total[hour] += share * hourly[hour];
  return total;
}

function summed(symbol: string, formula: string): (parts: readonly (readonly Watts[])[]) => Watts[] {
  return equation(
    { symbol, formula, quantity: Q.power, inputs: {}, source: "ASHRAE 2009, ch. 18" },
    (parts: readonly (readonly Watts[])[]) => parts.reduce<Watts[]>((total, part) => addTo(total, part), nothing()),
  );
}

const roomSensible = summed("Qs", "Σ loads, less their shares to return air");
const coilTotal = summed("Qt", "sensible + return air + ventilation sensible + max(0, latent + ventilation latent)");

export function roomLoads(room: Room, day: DesignDay, method: Method = "RTS"): HourlyLoads {
  const components = Object.fromEntries(COMPONENTS.map((each) => [each, nothing()])) as Record<Component, Watts[]>;
  const returnAir = nothing();
  for (const { component, hourly, toReturnAir } of streamLoads(room, day, method)) {
    addTo(components[component], hourly, 1 - toReturnAir);
    addTo(returnAir, hourly, toReturnAir);
  }
  const outdoorAir = room.ventilation && outdoorAirGains(room.ventilation, room, day);
  const atCoil = {
    sensible: roomSensible(Object.values(components)),
    latent: latentGains(room, day),
    returnAir,
    ventilationSensible: outdoorAir?.sensible ?? nothing(),
    ventilationLatent: outdoorAir?.latent ?? nothing(),
  };
  // Dry outdoor air may cancel the latent load, but it earns no credit against the sensible.
  const moisture = atCoil.latent.map((latent, hour) => Math.max(0, latent + atCoil.ventilationLatent[hour]));
  return {
    ...components,
    ...atCoil,
    total: coilTotal([atCoil.sensible, returnAir, atCoil.ventilationSensible, moisture]),
  };
}

/** Each surface's, window's and gain's own sensible load on the room. Those that share a name are added together. */
export function itemLoads(room: Room, day: DesignDay, method: Method = "RTS"): Map<string, Watts[]> {
  const items = new Map<string, Watts[]>();
  for (const { name, hourly, toReturnAir } of streamLoads(room, day, method)) {
    items.set(name, addTo(items.get(name) ?? nothing(), hourly, 1 - toReturnAir));
  }
  return items;
}

/** Air is sized on the sensible load, and a coil on the total. */
type PeakBasis = "sensible" | "total";

export interface Peak {
  readonly day: DesignDay;
  /** From 1 to 24. */
  readonly hour: number;
  readonly load: Watts;
}

/** `hourly` holds one series for each of `days`. The earliest of equal peaks is taken. */
function highest(days: readonly DesignDay[], hourly: readonly (readonly Watts[])[]): Peak {
  const month = indexOfMax(hourly.map((loads) => Math.max(...loads)));
  const hour = indexOfMax(hourly[month]);
  return { day: days[month], hour: hour + 1, load: hourly[month][hour] };
}

/** The highest load on any of `days`, with all the loads of that day. */
export function roomPeak(
  room: Room,
  days: readonly DesignDay[],
  method: Method = "RTS",
  basis: PeakBasis = "sensible",
): Peak & { loads: HourlyLoads } {
  const peak = highest(
    days,
    untraced(() => days.map((day) => roomLoads(room, day, method)[basis])),
  );
  return { ...peak, loads: within(MONTHS[peak.day.month], () => roomLoads(room, peak.day, method)) };
}

interface BlockRoom extends Room {
  /** How many such rooms there are. */
  readonly count: number;
}

interface BlockLoad {
  readonly peak: Peak;
  /** For each entry, with all its like rooms together: its own peak, and its loads at the block's. */
  readonly rooms: readonly { readonly peak: Peak; readonly atBlockPeak: Readonly<Record<LoadPart, Watts>> }[];
}

const recordBlock = equation(
  {
    symbol: "Qblock",
    formula: "the largest hourly sum over the rooms",
    quantity: Q.power,
    inputs: { "hourly sum": Q.power },
    source: "ASHRAE 2009, ch. 18, system effects",
  },
  (hourly: readonly Watts[]): Watts => Math.max(...hourly),
);

/** The peak of the rooms' hourly sum, which is no more than the sum of their peaks. */
export function blockLoad(
  rooms: readonly BlockRoom[],
  days: readonly DesignDay[],
  method: Method = "RTS",
  basis: PeakBasis = "sensible",
): BlockLoad {
  const sums = days.map(nothing);
  const peaks = rooms.map((room) => {
    const hourly = untraced(() => days.map((day) => addTo(nothing(), roomLoads(room, day, method)[basis], room.count)));
    hourly.forEach((loads, month) => addTo(sums[month], loads));
    return highest(days, hourly);
  });
  const { day, hour } = highest(days, sums);
  return {
    peak: { day, hour, load: recordBlock(sums[days.indexOf(day)]) },
    rooms: rooms.map((room, index) => {
      const loads = untraced(() => roomLoads(room, day, method));
      const parts = LOAD_PARTS.map((part) => [part, room.count * loads[part][hour - 1]]);
      return { peak: peaks[index], atBlockPeak: Object.fromEntries(parts) as Record<LoadPart, Watts> };
    }),
  };
}
