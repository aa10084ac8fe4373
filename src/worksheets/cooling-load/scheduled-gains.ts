import { Q } from "../../core/units";
import type { Formula, StepColumn, Table } from "../description";
import { cellOf, elementColumn, inputTable, type Element, type Property } from "./elements";
import { GAIN_TYPES } from "./internal-gains";
import { hourTable, inGroups } from "./parts";
import * as property from "./properties";
import { delayedLoad } from "./radiant-steps";

// Gains that are not simply on from one hour to another, or that are a second of their type.

const GAINS_ACROSS = 3;
const NAMING = { id: "scheduledGains", title: "Gains with a schedule of their own", heading: "Gain" };
const HEAT = { quantity: Q.power, bounds: { min: 0 }, optional: true } as const;

const PROPERTIES: readonly Property[] = [
  property.NAME,
  { id: "Type", label: "Type", choices: GAIN_TYPES.map(({ id }) => id), optional: true },
  { id: "Count", label: "Count", quantity: Q.count, bounds: { above: 0 }, optional: true, hint: "1 if empty." },
  { id: "Sensible", label: "Sensible each", ...HEAT },
  { id: "Latent", label: "Latent each", ...HEAT },
  {
    id: "Schedule",
    label: "Schedule",
    optional: true,
    hint: 'Such as "8 to 12, 13 at 50%, 14 to 17"; all day if empty.',
  },
];

/** `shares` are those that the method takes for each gain. */
export function scheduledInputs(gains: readonly Element[], shares: readonly Property[]): Table[] {
  return gains.length === 0 ? [] : [inputTable(NAMING, gains, [...PROPERTIES, ...shares])];
}

/** A gain's heat at this hour. */
export function scheduledHeat(gain: Element, kind: "Sensible" | "Latent"): Formula {
  const count = cellOf(gain, "Count");
  return `IF(N(${count})>0,${count},1)*N(${cellOf(gain, kind)})*{${gain.id}Share}`;
}

/** Each gain's `amount`, counted only while the gain is of the type. */
export function ofType(gains: readonly Element[], type: string, amount: (gain: Element) => Formula): Formula[] {
  return gains.map((gain) => `IF(${cellOf(gain, "Type")}="${type}",${amount(gain)},0)`);
}

function gainColumns(gain: Element, hasLoad: boolean): StepColumn[] {
  const schedule = cellOf(gain, "Schedule");
  const load = delayedLoad(`${gain.id}Gain`, "q", cellOf(gain, "Radiant"));
  return [
    elementColumn(gain, "Share", "Share on", "s", Q.fraction, {
      decimals: 2,
      words: "From its schedule",
      spill: `GAIN.SCHEDULE(IF(${schedule}="","always",${schedule}))`,
    }),
    elementColumn(gain, "Gain", "Gain", "q", Q.power, {
      words: "Count × sensible each × s",
      formula: scheduledHeat(gain, "Sensible"),
    }),
    ...(hasLoad ? [elementColumn(gain, "Load", "Load", "Q", Q.power, load)] : []),
  ];
}

/** Each gain by the hour, and with `hasLoad` its load by the column of nonsolar factors. */
export function scheduledTables(gains: readonly Element[], hasLoad = true): Table[] {
  return inGroups(gains, GAINS_ACROSS).map((group, index) =>
    hourTable(
      `scheduledHours${index + 1}`,
      `${NAMING.title}, by the hour`,
      group.flatMap((gain) => gainColumns(gain, hasLoad)),
    ),
  );
}
