import type { FWorksheet } from "@univerjs/preset-sheets-core";
import type { FUniver } from "@univerjs/presets";
import { Chart, type ChartConfiguration, type ChartDataset } from "chart.js/auto";
import { createElement, type ReactElement } from "react";
import { cachePerOwner, oncePerOwner } from "../../core/cache";
import { sum, times } from "../../core/numerics";
import type { Area, PlannedChart } from "../../worksheets/plan";
import { extrasOf } from "./extras";
import { CHART_COMPONENT, newId } from "./snapshot";

type Read = (area: Area) => unknown[];

const MOST_CHARTS_ON_A_SHEET = 100;

/** A chart from a file may plot past the end of its sheet, which a range refuses. */
function valuesIn(sheet: FWorksheet, { row, column, height, width }: Area): unknown[] {
  const rows = Math.max(0, Math.min(height, sheet.getMaxRows() - row));
  const columns = Math.max(0, Math.min(width, sheet.getMaxColumns() - column));
  return rows * columns === 0 ? [] : sheet.getRange(row, column, rows, columns).getValues().flat();
}

function dataset(chart: PlannedChart, series: PlannedChart["series"][number], read: Read): ChartDataset {
  const numbers = (area: Area): number[] => read(area).map((value) => (typeof value === "number" ? value : NaN));
  const [xs, ys] = [numbers(series.x), numbers(series.y)];
  return {
    label: series.label,
    data: chart.type === "scatter" ? ys.map((y, index) => ({ x: xs[index], y })) : ys,
    backgroundColor: series.color,
    borderColor: series.color,
    borderWidth: chart.type === "line" || chart.type === "scatter" ? 2 : 0,
    pointRadius: series.marks ? 4 : 0,
    showLine: !series.marks,
  } as ChartDataset;
}

function chartData(chart: PlannedChart, read: Read): ChartConfiguration["data"] {
  return {
    labels: chart.type === "scatter" ? undefined : read(chart.series[0].x),
    datasets: chart.series.map((series) => dataset(chart, series, read)),
  };
}

function configuration(chart: PlannedChart, read: Read): ChartConfiguration {
  const stacked = chart.type === "stackedColumn";
  const axis = (text: string): object => ({ stacked, title: { display: text !== "", text } });
  return {
    type: chart.type === "line" || chart.type === "scatter" ? chart.type : "bar",
    data: chartData(chart, read),
    options: {
      animation: false,
      maintainAspectRatio: false,
      scales: {
        x: { ...axis(chart.xTitle), ...chart.xLimits, grid: { display: chart.type === "scatter" } },
        y: axis(chart.yTitle),
      },
      plugins: {
        title: { display: true, text: chart.title },
        legend: { display: chart.series.length > 1, position: "bottom" },
      },
    },
  };
}

/** Draws the chart that a floating element names, from the cells of its sheet. */
function registerComponent(univer: FUniver): void {
  const redraws = new Set<() => void>();
  univer.addEvent(univer.Event.SheetValueChanged, () => redraws.forEach((redraw) => redraw()));
  univer.getFormula().calculationResultApplied(() => redraws.forEach((redraw) => redraw()));

  const elementFor = (sheet: FWorksheet, id: string): ReactElement => {
    // It is read afresh, since its areas move with their cells.
    const current = (): PlannedChart | undefined => extrasOf(sheet).charts?.[id];
    const read: Read = (area) => valuesIn(sheet, area);
    let drawn: Chart | undefined;
    const redraw = (): void => {
      const chart = current();
      if (!drawn || !chart) return;
      drawn.data = chartData(chart, read);
      drawn.update();
    };
    // Univer mounts the canvas each time its sheet is shown, and unmounts it when another is.
    const attach = (canvas: HTMLCanvasElement | null): void => {
      const chart = canvas && current();
      drawn?.destroy();
      drawn = canvas && chart ? new Chart(canvas, configuration(chart, read)) : undefined;
      if (drawn) redraws.add(redraw);
      else redraws.delete(redraw);
    };
    const canvas = createElement("canvas", { ref: attach, role: "img", "aria-label": current()?.title });
    const style = { position: "relative", width: "100%", height: "100%", background: "white" };
    return createElement("div", { style }, canvas);
  };

  // Univer has a React of its own, so hooks cannot keep an element from one rendering to the next.
  const elementsOn = cachePerOwner<object, ReactElement>(MOST_CHARTS_ON_A_SHEET);
  univer.registerComponent(CHART_COMPONENT, ({ data }: { data: { chart: string } }) => {
    const sheet = univer.getActiveWorkbook()?.getActiveSheet();
    return sheet ? elementsOn(sheet.getSheet())(data.chart, () => elementFor(sheet, data.chart)) : null;
  });
}

function addChart(sheet: FWorksheet, chart: PlannedChart): void {
  const id = newId();
  const extras = extrasOf(sheet);
  sheet.setCustomMetadata({ ...extras, charts: { ...extras.charts, [id]: chart } });
  const { row, column, height, width } = chart.area;
  const { rowHeader, columnHeader } = sheet.getSheet().getConfig();
  const x = (end: number): number => sum(times(end, (at) => sheet.getColumnWidth(at))) + rowHeader.width;
  const y = (end: number): number => sum(times(end, (at) => sheet.getRowHeight(at))) + columnHeader.height;
  sheet.addFloatDomToPosition({
    componentKey: CHART_COMPONENT,
    data: { chart: id },
    initPosition: { startX: x(column), endX: x(column + width), startY: y(row), endY: y(row + height) },
  });
}

/** Univer's open-source edition has no charts, so they float over the grid. Returns the function that adds one. */
export const chartDrawer = oncePerOwner((univer: FUniver) => {
  registerComponent(univer);
  return addChart;
});
