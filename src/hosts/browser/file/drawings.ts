import type { Area, PlannedChart } from "../../../worksheets/plan";
import { CHART_COMPONENT, type SheetExtras } from "../snapshot";

interface Corner {
  readonly row: number;
  readonly column: number;
  /** In pixels. */
  readonly rowOffset: number;
  readonly columnOffset: number;
}

interface Placement {
  readonly from: Corner;
  readonly to: Corner;
}

interface Drawing {
  readonly componentKey?: string;
  readonly data?: { readonly chart?: string };
  readonly axisAlignSheetTransform?: Placement;
  readonly sheetTransform?: Placement;
}

/** What floats over one sheet, as Univer keeps it. */
export interface SheetDrawings {
  readonly data: Readonly<Record<string, Drawing>>;
  readonly order: readonly string[];
}

const FLOATING_ELEMENT = 8;
const TIED_TO_BOTH_CORNERS = "1";
/** A corner this far into a cell is nearer to the next, in a cell of the usual size. */
const HALF_A_CELL = { rowOffset: 10, columnOffset: 40 };

/** Univer works out where each one stands from its cells. */
export function chartDrawings(
  unitId: string,
  subUnitId: string,
  charts: NonNullable<SheetExtras["charts"]>,
): SheetDrawings {
  const corner = (row: number, column: number): Corner => ({ row, column, rowOffset: 0, columnOffset: 0 });
  const drawings = Object.entries(charts).map(([id, { area }]) => [
    id,
    {
      unitId,
      subUnitId,
      drawingId: id,
      drawingType: FLOATING_ELEMENT,
      componentKey: CHART_COMPONENT,
      data: { chart: id },
      allowTransform: true,
      anchorType: TIED_TO_BOTH_CORNERS,
      transform: { left: 0, top: 0, width: 1, height: 1 },
      sheetTransform: {
        from: corner(area.row, area.column),
        to: corner(area.row + area.height, area.column + area.width),
      },
    },
  ]);
  return { data: Object.fromEntries(drawings), order: Object.keys(charts) };
}

function nearestCells({ from, to }: Placement): Area {
  const [first, end] = [from, to].map(({ row, column, rowOffset, columnOffset }) => ({
    row: row + Number(rowOffset > HALF_A_CELL.rowOffset),
    column: column + Number(columnOffset > HALF_A_CELL.columnOffset),
  }));
  return { ...first, height: Math.max(1, end.row - first.row), width: Math.max(1, end.column - first.column) };
}

/** Each drawing as the chart that it shows, where it now stands. Undefined for one that is no chart. */
export function drawnCharts(
  drawings: SheetDrawings | undefined,
  { charts = {} }: SheetExtras,
): (PlannedChart | undefined)[] {
  return Object.values(drawings?.data ?? {}).map(({ data, axisAlignSheetTransform, sheetTransform }) => {
    const chart = charts[data?.chart ?? ""] as PlannedChart | undefined;
    const placement = axisAlignSheetTransform ?? sheetTransform;
    return chart && { ...chart, area: placement ? nearestCells(placement) : chart.area };
  });
}
