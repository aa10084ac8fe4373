import { Q } from "../../core/units";
import type { Chart, Formula, Section, Step, StepColumn } from "../description";
import type { Elements } from "./elements";
import { latentLoad } from "./internal-gains";
import { column, line, sumOf } from "./parts";
import { scheduledHeat } from "./scheduled-gains";

/** The components side by side, then their sum and the latent load. */
export function roomColumns(components: readonly StepColumn[], { scheduled }: Elements): StepColumn[] {
  const sensible = column("sensible", "Room sensible", "Qs", Q.power, {
    aliases: ["sensible load"],
    words: "The sum of the columns before it",
    formula: sumOf(components.map(({ id }) => `{${id}}`)),
  });
  return [...components, sensible, latentLoad(scheduled.map((gain) => scheduledHeat(gain, "Latent")))];
}

export const atPeak = (columnId: string): Formula => `INDEX({${columnId}:all},{peakHour})`;

/** `more` follows the room's own loads. */
export function peakSummary(
  components: readonly StepColumn[],
  more: readonly Section["lines"][number][] = [],
): Section {
  const parts = components.map(({ id, label, symbol }): Step =>
    line(`${id}AtPeak`, `${label} at the peak`, `${symbol},pk`, Q.power, {
      words: `${symbol} at that hour`,
      formula: atPeak(id),
    }),
  );
  return {
    kind: "section",
    title: "Peak summary",
    lines: [
      line("peakSensible", "Peak sensible load", "Qs,pk", Q.power, {
        aliases: ["peak load", "cooling load", "peak"],
        emphasis: true,
        words: "The largest hourly Qs",
        formula: "MAX({sensible:all})",
      }),
      line("peakHour", "Hour of the peak", "h", Q.count, {
        aliases: ["peak hour"],
        words: "15 is 3 PM, with no daylight saving",
        formula: "MATCH(MAX({sensible:all}),{sensible:all},0)",
      }),
      ...parts,
      line("peakLatent", "Latent load at the peak", "Qlat,pk", Q.power, {
        words: "Qlat at that hour",
        formula: atPeak("latent"),
      }),
      line("peakTotal", "Room total at the peak", "Qt,pk", Q.power, {
        aliases: ["total load"],
        words: "Qs,pk + Qlat,pk, with no credit for dry outdoor air",
        formula: "{peakSensible}+MAX(0,{peakLatent})",
      }),
      ...more,
    ],
  };
}

export function loadChart(components: readonly StepColumn[]): Chart {
  return {
    kind: "chart",
    type: "stackedColumn",
    title: "Sensible cooling load by component",
    x: "hours",
    series: components.map(({ id }) => id),
    yTitle: "Load",
  };
}

export const INFILTRATION_LOAD = column("infiltrationLoad", "Infiltration", "Qi", Q.power, {
  aliases: ["infiltration load"],
  words: "qis, which is load at once",
  formula: "{leakSensible}",
});
