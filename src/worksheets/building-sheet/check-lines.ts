import { times } from "../../core/numerics";
import { checkLines, FINDINGS } from "../../functions/building/check";
import { readBuilding } from "../../functions/building/read";
import { address, cellArea } from "../address";
import type { LinkedRange } from "../description";
import type { Canvas } from "../layout/canvas";
import { STYLES, WARNING_STYLE } from "../layout/theme";
import type { CellStyle } from "../plan";
import { ASSUMED_FILL } from "./tables";

// One call of BUILDING.CHECK spills in hidden columns below the tables. The visible lines only refer to it, so without
// the add-in they give one plain sentence and no error.

/** The verdict, and the first problems. */
export const TOP_LINES = 4;
const LEAST_LINES = 45;
const SPARE_LINES = 10;
const NO_ADD_IN = "The check needs the Sunsheet add-in, and no cell of the tables may show an error.";
const LINE: CellStyle = { ...STYLES.aside, wrap: false };

/** `topRow` is the first of the rows that were left for it above the tables. */
export function drawCheck(canvas: Canvas, topRow: number, range: LinkedRange): void {
  const lines = checkLines(readBuilding(range.cells));
  canvas.block("The check, and what the blanks are taken as");
  const rows = times(Math.max(LEAST_LINES, lines.length + SPARE_LINES), () => canvas.addRow(12));
  const hidden = [canvas.addHiddenColumn(), canvas.addHiddenColumn()];
  const cellOf = (line: number, part: number): string => address(cellArea(rows[0] + line, hidden[part]), true);
  lines.forEach((line, index) =>
    line.forEach((value, part) => {
      const formula = `BUILDING.CHECK(IF(${range.address}="","",${range.address}))`;
      const content = index + part === 0 ? { formula, spill: { height: lines.length, width: 2 } } : { isSpilled: true };
      canvas.put(rows[index], hidden[part], { ...content, value, style: LINE });
    }),
  );

  const drawLine = (row: number, line: number, style: CellStyle, only?: readonly string[]): void => {
    const kind = cellOf(line, 0);
    const isShown = !only || only.includes(lines[line]?.[0]);
    const test = only ? `OR(${only.map((each) => `${kind}="${each}"`).join(",")})` : `${kind}<>""`;
    [0, 1].forEach((part) => {
      const otherwise = line === 0 && part === 1 ? NO_ADD_IN : "";
      canvas.put(row, part, {
        formula: `IFERROR(IF(${test},${cellOf(line, part)},""),"${otherwise}")`,
        value: (isShown && lines[line]?.[part]) || "",
        span: part === 0 ? 1 : canvas.width - 1,
        style,
      });
    });
  };
  drawLine(topRow, 0, { ...STYLES.text, bold: true, wrap: false });
  for (let line = 1; line < TOP_LINES; line++) drawLine(topRow + line, line, LINE, [FINDINGS.error, FINDINGS.warning]);
  rows.slice(0, -1).forEach((row, line) => drawLine(row, line, LINE));
  const more = "There is more. BUILDING.CHECK, in a cell of your own, lists it all.";
  canvas.put(rows[rows.length - 1], 1, {
    formula: `IFERROR(IF(${cellOf(rows.length - 1, 0)}<>"","${more}",""),"")`,
    value: "",
    style: LINE,
  });

  const notice = { color: STYLES.notice.color, fill: STYLES.notice.fill };
  const styles = {
    [FINDINGS.good]: { color: STYLES.answer.color, fill: STYLES.answer.fill },
    [FINDINGS.error]: WARNING_STYLE,
    [FINDINGS.warning]: notice,
    [FINDINGS.assumed]: { ...notice, fill: ASSUMED_FILL },
  };
  for (const [row, height] of [
    [topRow, TOP_LINES],
    [rows[0], rows.length],
  ]) {
    for (const [kind, style] of Object.entries(styles)) {
      const width = kind === FINDINGS.assumed ? 1 : canvas.width;
      canvas.highlights.push({ area: { row, column: 0, height, width }, formula: `$A${row + 1}="${kind}"`, style });
    }
  }
}
