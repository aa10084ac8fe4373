import { parseA1Ref } from "@borgar/fx";
import { SERIES_COLORS } from "../../worksheets/layout/theme";
import type { Area, PlannedChart } from "../../worksheets/plan";
import type { FileSheet } from "./book";
import { areaOfRange } from "./cells";
import type { Palette } from "./colours";
import type { Package } from "./package";
import { child, children, descendants, localName, numberOf, relationshipOf, textOf, type Element } from "./xml";

/** For a chart that states only its top-left cell. */
const USUAL_SIZE = { height: 15, width: 8 };
/** Of the usual size, in the 12,700ths of a point by which a corner stands off its cell. */
const HALF_A_CELL = { row: 95_000, col: 380_000 };

const stated = (parent: Element | undefined, ...path: string[]): string | undefined =>
  child(parent, ...path)?.attributes.val;

function titleOf(owner: Element | undefined): string {
  const title = child(owner, "title");
  return [...descendants(title, "t"), ...descendants(title, "v")].map(textOf).join("");
}

function typeOf(plot: Element): PlannedChart["type"] | undefined {
  const grouping = stated(plot, "grouping") ?? "standard";
  if (localName(plot) === "scatterChart") return "scatter";
  if (localName(plot) === "lineChart") return grouping === "standard" ? "line" : undefined;
  if (localName(plot) !== "barChart" || stated(plot, "barDir") !== "col" || grouping === "percentStacked")
    return undefined;
  return grouping === "stacked" ? "stackedColumn" : "column";
}

function plotted(source: Element | undefined, sheet: string): Area | undefined {
  const reference = parseA1Ref(textOf(descendants(source, "f")[0]));
  const isHere = reference?.context?.length === 1 && reference.context[0] === sheet;
  return isHere && "range" in reference && reference.range.top !== null ? areaOfRange(reference.range) : undefined;
}

function seriesOf(
  series: Element,
  index: number,
  sheet: string,
  palette: Palette,
): PlannedChart["series"][number] | undefined {
  const x = plotted(child(series, "cat") ?? child(series, "xVal"), sheet);
  const y = plotted(child(series, "val") ?? child(series, "yVal"), sheet);
  const marks = child(series, "marker") !== undefined && child(series, "spPr", "ln", "noFill") !== undefined;
  const [fill] = descendants(marks ? child(series, "marker") : child(series, "spPr"), "solidFill");
  const label = textOf(descendants(child(series, "tx"), "v")[0]) || `Series ${index + 1}`;
  const color = palette(children(fill)[0]) ?? SERIES_COLORS[index % SERIES_COLORS.length];
  return x && y && { label, x, y, color, ...(marks && { marks }) };
}

function anchoredArea(anchor: Element): Area {
  const at = (corner: string, name: "row" | "col"): number => {
    const [line, offset] = [name, `${name}Off`].map((each) => Number(textOf(child(anchor, corner, each))) || 0);
    return line + Number(offset > HALF_A_CELL[name]);
  };
  const row = at("from", "row");
  const column = at("from", "col");
  if (!child(anchor, "to")) return { row, column, ...USUAL_SIZE };
  return { row, column, height: Math.max(1, at("to", "row") - row), width: Math.max(1, at("to", "col") - column) };
}

function chartOf(root: Element, area: Area, sheet: string, palette: Palette): PlannedChart | undefined {
  const plotArea = child(root, "chart", "plotArea");
  const plots = children(plotArea).filter((each) => localName(each).endsWith("Chart"));
  const type = plots.length === 1 ? typeOf(plots[0]) : undefined;
  const all = children(plots[0], "ser").map((each, index) => seriesOf(each, index, sheet, palette));
  const series = all.filter((each) => each !== undefined);
  if (!type || series.length === 0 || series.length < all.length) return undefined;
  const [xAxis, yAxis] = children(plots[0], "axId").map(({ attributes }) =>
    children(plotArea).find((axis) => localName(axis).endsWith("Ax") && stated(axis, "axId") === attributes.val),
  );
  const limit = (name: string): number | undefined => numberOf(child(xAxis, "scaling", name), "val");
  const xLimits = (limit("min") ?? limit("max")) === undefined ? undefined : { min: limit("min"), max: limit("max") };
  return {
    type,
    title: titleOf(child(root, "chart")),
    xTitle: titleOf(xAxis),
    xLimits,
    yTitle: titleOf(yAxis),
    area,
    series,
  };
}

/** The charts of a sheet that are of Sunsheet's kinds and plot that sheet, and a count of its other charts and drawings. */
export function readCharts(
  file: Package,
  sheet: FileSheet,
  palette: Palette,
): { charts: PlannedChart[]; otherCharts: number; otherDrawings: number } {
  const found = { charts: [] as PlannedChart[], otherCharts: 0, otherDrawings: 0 };
  for (const drawing of file.related(sheet.part, "drawing").filter(({ part }) => file.has(part))) {
    const parts = file.related(drawing.part, "chart");
    for (const anchor of children(file.read(drawing.part))) {
      const [frame] = descendants(anchor, "chart");
      const { part } = parts.find(({ id }) => id === relationshipOf(frame)) ?? {};
      const chart = part && file.has(part) && chartOf(file.read(part), anchoredArea(anchor), sheet.name, palette);
      if (chart) found.charts.push(chart);
      else found[frame ? "otherCharts" : "otherDrawings"]++;
    }
  }
  return found;
}
