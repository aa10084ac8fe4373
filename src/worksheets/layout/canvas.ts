import { sum } from "../../core/numerics";
import type { Area, CellStyle, Highlight, PlannedCell, PlannedChart, SheetPlan, Validation } from "../plan";
import { FONT, STYLES } from "./theme";

export type CellContent = Omit<PlannedCell, "row" | "column">;

const LINE_SPACING = 1.3;
const ROW_PADDING = 3;
const GAP_HEIGHT = 8;
/** Letters of a 10-point text to one unit of column width, with room to spare for a wider stand-in font. */
const LETTERS_PER_WIDTH = 1.12;
/** In print: a digit of 11-point Calibri. On screen it is rounded down to 5.25. */
const POINTS_PER_WIDTH = 5.5;
/** The printable points on whichever of A4 and Letter holds fewer rows. */
const PAGE = { portrait: { width: 540, height: 680 }, landscape: { width: 770, height: 485 } };
/** Slightly smaller print is better than a table cut in two by a landscape page. */
const WIDEST_PORTRAIT = 180;
/** A block longer than a page starts only where its header and a few rows fit. In points. */
const LEAST_START_OF_LONG_BLOCK = 150;

function wrappedLines(text: string, letters: number): number {
  let lines = 0;
  for (const paragraph of text.split("\n")) {
    let used = Infinity;
    for (const word of paragraph.split(" ")) {
      if (used + 1 + word.length <= letters) used += 1 + word.length;
      else [lines, used] = [lines + Math.max(1, Math.ceil(word.length / (letters + 2))), word.length];
    }
  }
  return lines;
}

/** Draws a sheet from the top down, in the look that all of Sunsheet's sheets share. */
export class Canvas {
  readonly validations: Validation[] = [];
  readonly highlights: Highlight[] = [];
  readonly charts: PlannedChart[] = [];
  readonly names: { name: string; area: Area }[] = [];
  private readonly cells: PlannedCell[] = [];
  private readonly rowHeights: number[] = [];
  private readonly blockStarts: number[] = [];
  private hiddenCount = 0;

  constructor(private readonly columnWidths: readonly number[]) {}

  get width(): number {
    return this.columnWidths.length;
  }

  get height(): number {
    return this.rowHeights.length;
  }

  /** Adds a row at the bottom, and returns its index. */
  addRow(height = FONT.size * LINE_SPACING + ROW_PADDING): number {
    return this.rowHeights.push(height) - 1;
  }

  /** Makes the row tall enough for `text`, since no host fits a row to merged cells. */
  fit(row: number, column: number, span: number, text: string, style: CellStyle): void {
    const size = style.size ?? FONT.size;
    const letters = (sum(this.columnWidths.slice(column, column + span)) * LETTERS_PER_WIDTH * FONT.size) / size;
    const lines = style.wrap ? wrappedLines(text, letters) : 1;
    this.rowHeights[row] = Math.max(this.rowHeights[row], Math.ceil(lines * size * LINE_SPACING + ROW_PADDING));
  }

  put(row: number, column: number, content: CellContent): void {
    this.cells.push({ row, column, ...content, span: content.span === 1 ? undefined : content.span });
    if (typeof content.value === "string") this.fit(row, column, content.span ?? 1, content.value, content.style);
  }

  /** A row of text across the whole sheet. */
  paragraph(text: string, style: CellStyle = STYLES.text): number {
    const row = this.addRow();
    this.put(row, 0, { value: text, style, span: this.width });
    return row;
  }

  /** Starts a block, which printing keeps on one page where it can. */
  block(heading?: string): void {
    // The gap goes with the block, or a chart's frame would print on the page before it.
    this.blockStarts.push(this.addRow(GAP_HEIGHT));
    if (heading) this.paragraph(heading, STYLES.heading);
  }

  /** Adds a hidden column to the right of the print area, and returns its index. */
  addHiddenColumn(): number {
    return this.width + this.hiddenCount++;
  }

  putHidden(row: number, column: number, value: CellContent["value"], content: Partial<CellContent> = {}): void {
    this.cells.push({ row, column, value, style: {}, ...content });
  }

  private pageBreaks(pageHeight: number): number[] {
    const heightOf = (from: number, to?: number): number => sum(this.rowHeights.slice(from, to));
    const starts = [...this.blockStarts];
    // The last block, of sources or notes, takes the one before it along, and so never has a page to itself.
    if (starts.length > 1 && heightOf(starts[starts.length - 2]) <= pageHeight) starts.pop();
    const breaks: number[] = [];
    let used = heightOf(0, starts[0] ?? 0);
    starts.forEach((start, index) => {
      const height = heightOf(start, starts[index + 1]);
      const needed = height <= pageHeight ? height : LEAST_START_OF_LONG_BLOCK;
      if (used + needed > pageHeight) {
        breaks.push(start);
        used = 0;
      }
      used = (used + height) % pageHeight;
    });
    return breaks;
  }

  finish(name: string): SheetPlan {
    const totalWidth = sum(this.columnWidths);
    const landscape = totalWidth > WIDEST_PORTRAIT;
    const page = PAGE[landscape ? "landscape" : "portrait"];
    const scale = Math.min(1, page.width / (totalWidth * POINTS_PER_WIDTH));
    const area = { row: 0, column: 0, height: this.height, width: this.width };
    const print = { area, landscape, pageBreaks: this.pageBreaks(page.height / scale) };
    const lastRow = this.cells.reduce((last, { row }) => Math.max(last, row), 0);
    while (this.height <= lastRow) this.addRow();
    const hiddenColumns = Array.from({ length: this.hiddenCount }, (_, index) => this.width + index);
    const { cells, rowHeights, validations, highlights, charts, names } = this;
    const columnWidths = [...this.columnWidths, ...hiddenColumns.map(() => 10)];
    return {
      name,
      font: FONT,
      columnWidths,
      hiddenColumns,
      rowHeights,
      cells,
      validations,
      highlights,
      charts,
      names,
      print,
    };
  }
}
