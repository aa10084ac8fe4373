import type { Area, PlannedChart } from "../../worksheets/plan";
import type { SheetExtras } from "./snapshot";

/** Rows or columns that were inserted before `at`, or with a negative `count` removed from there on. */
export interface LineChange {
  readonly axis: "row" | "column";
  readonly at: number;
  readonly count: number;
}

/** Columns in a whole row. A longer side than this is the whole of the sheet, and stays so. */
const WHOLE = 16_384;

const movedLine = (line: number, { at, count }: LineChange): number => (line < at ? line : Math.max(at, line + count));

function movedArea(area: Area, change: LineChange): Area {
  const size = change.axis === "row" ? "height" : "width";
  if (area[size] >= WHOLE) return area;
  const first = movedLine(area[change.axis], change);
  const end = area[change.axis] + area[size];
  // A line that is inserted just after an area does not join it.
  const movedEnd = end <= change.at ? end : movedLine(end, change);
  return { ...area, [change.axis]: first, [size]: Math.max(1, movedEnd - first) };
}

export function movedExtras({ charts = {}, print }: SheetExtras, change: LineChange): SheetExtras {
  const moved = (area: Area): Area => movedArea(area, change);
  const movedChart = (chart: PlannedChart): PlannedChart => ({
    ...chart,
    series: chart.series.map((series) => ({ ...series, x: moved(series.x), y: moved(series.y) })),
  });
  return {
    charts: Object.fromEntries(Object.entries(charts).map(([id, chart]) => [id, movedChart(chart)])),
    print: print && {
      ...print,
      areas: print.areas.map(moved),
      titles: print.titles.map(moved),
      pageBreaks:
        change.axis === "row" ? [...new Set(print.pageBreaks.map((row) => movedLine(row, change)))] : print.pageBreaks,
    },
  };
}
