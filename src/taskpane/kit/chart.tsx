import { Chart as ChartJs, type ChartDataset } from "chart.js/auto";
import { useEffect, useRef, type ReactElement } from "react";
import { SERIES_COLORS } from "../../worksheets/layout/theme";
import { usePane } from "../pane-context";

export interface ChartSeries {
  readonly label: string;
  /** In the user's units. */
  readonly values: readonly number[];
  /** Columns by default. */
  readonly line?: boolean;
  /** Against the right-hand axis. */
  readonly right?: boolean;
}

interface ChartProps {
  /** Read out in place of the picture. */
  readonly description: string;
  readonly labels: readonly (string | number)[];
  readonly series: readonly ChartSeries[];
  readonly yTitle: string;
  readonly rightTitle?: string;
  readonly xTitle?: string;
  readonly stacked?: boolean;
}

const HEIGHT = 190;
const TEXT_SIZE = 10;

/** The worksheets' colours, less the navy that a dark pane would swallow. */
function useSeriesColors(): readonly string[] {
  return (usePane().theme ?? "light") === "light" ? SERIES_COLORS : SERIES_COLORS.toSpliced(1, 1);
}

export function Chart({ description, labels, series, yTitle, rightTitle, xTitle, stacked }: ChartProps): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const colors = useSeriesColors();
  const { theme } = usePane();
  const content = JSON.stringify([labels, series, yTitle, rightTitle, xTitle, stacked, theme]);

  useEffect(() => {
    // Where a browser has run out of canvases, the description stands in for the picture.
    if (!canvas.current?.getContext("2d")) return undefined;
    const { color } = getComputedStyle(canvas.current);
    const font = { size: TEXT_SIZE };
    const axis = (text?: string): object => ({
      stacked,
      ticks: { color, font, maxRotation: 0, autoSkipPadding: 2 },
      title: { display: Boolean(text), text, color, font, padding: 0 },
    });
    const datasets = series.map(({ label, values, line, right }, index) => ({
      type: line ? "line" : "bar",
      label,
      data: [...values],
      yAxisID: right ? "right" : "y",
      order: line ? 0 : 1,
      backgroundColor: colors[index % colors.length],
      borderColor: colors[index % colors.length],
      borderWidth: line ? 2 : 0,
      pointRadius: 0,
    }));
    const chart = new ChartJs(canvas.current, {
      type: "bar",
      data: { labels: [...labels], datasets: datasets as ChartDataset[] },
      options: {
        animation: false,
        maintainAspectRatio: false,
        locale: "en-US",
        interaction: { mode: "index", intersect: false },
        scales: {
          x: { ...axis(xTitle), grid: { display: false } },
          y: {
            ...axis(yTitle),
            beginAtZero: series.some(({ line, right }) => !line && !right),
            grid: { color: "#8884" },
          },
          right: { ...axis(rightTitle), display: Boolean(rightTitle), position: "right", grid: { display: false } },
        },
        plugins: {
          legend: { display: series.length > 1, position: "bottom", labels: { color, font, boxWidth: 10, padding: 6 } },
        },
      },
    });
    return () => chart.destroy();
    // `content` stands for the props, whose arrays are new at every render.
  }, [content]);

  return (
    <div style={{ position: "relative", height: HEIGHT }}>
      <canvas ref={canvas} role="img" aria-label={description} />
    </div>
  );
}
