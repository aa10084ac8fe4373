import { UNIT_SYSTEM_NAMES } from "../../core/names";
import { address, cellArea } from "../address";
import { variableNamed } from "../engine/model";
import { isError } from "../engine/values";
import type { CellStyle } from "../plan";
import { ALL_CHECKS_PASS, FORM_NAMES, GONE_STALE, LOOK_UP_NAMES, STILL_FRESH } from "../wording";
import { literal, staleTests } from "./checks";
import { areaOf, LINE, type SheetDrawing } from "./drawing";
import { asideContent } from "./formulas";
import { STYLES, WARNING, WARNING_STYLE } from "./theme";
import { numberStyle } from "./value-cells";

const NO_RESULT = `${WARNING} no result. The first cell that shows an error gives the cause.`;

const TO_LOOK_AT = " to look at, marked in red below.";

/** The status line sums up a sheet's warnings, and is not one of them. */
export const isStatusLine = (text: string): boolean => text === NO_RESULT || text.endsWith(TO_LOOK_AT);

/** Who and what on the left, when and how on the right. */
function drawParticulars(drawing: SheetDrawing): void {
  const { canvas, request, sheet, later } = drawing;
  const entry: CellStyle = { ...STYLES.input, align: "left", wrap: true };
  const caption: CellStyle = { ...STYLES.aside, align: "right" };
  const rightColumn = 6;
  const pair = (left: string, right: string, value: string | undefined, style: CellStyle): number => {
    const row = canvas.addRow();
    canvas.put(row, 0, { value: `${left} `, style: caption });
    canvas.put(row, rightColumn - 1, { value: `${right} `, style: caption });
    canvas.put(row, rightColumn, { value, style, span: 3 });
    return row;
  };
  const left = { style: entry, span: rightColumn - 2 };
  const drawEntry = (row: number, field: "project" | "author"): void => {
    const { linked } = drawing;
    if (!linked) canvas.put(row, 1, { ...left, value: request[field] });
    else {
      const content = { ...left, value: linked.valueOf(field), style: STYLES.rowLabel };
      later.push(() => canvas.put(row, 1, { ...content, formula: `${linked.cell(field, sheet)}&""` }));
    }
  };
  drawEntry(pair("Project", "Date", request.date, entry), "project");
  drawEntry(pair("Author", "Units", UNIT_SYSTEM_NAMES[request.units], STYLES.rowLabel), "author");
  const siteRow = pair("Site", "Form", FORM_NAMES[request.form], STYLES.rowLabel);
  const site = request.form === "blank" ? undefined : sheet.site;
  later.push(() =>
    canvas.put(siteRow, 1, site ? { ...left, ...asideContent(drawing, `${site}&""`), style: STYLES.rowLabel } : left),
  );
}

function drawKey({ canvas, request }: SheetDrawing): void {
  const row = canvas.addRow();
  const lookUp =
    request.form === "live"
      ? [[LOOK_UP_NAMES.live, STYLES.lookUp] as const]
      : [[LOOK_UP_NAMES.frozen, STYLES.frozen] as const];
  const swatches = [
    ["Input", STYLES.input] as const,
    ["Worked out", STYLES.step] as const,
    ...(request.form === "blank" ? [] : lookUp),
  ];
  canvas.put(row, 0, { value: "Cell colours ", style: { ...STYLES.aside, align: "right" } });
  [...swatches, ["Answer", STYLES.answer] as const].forEach(([value, style], index) =>
    canvas.put(row, 1 + index, { value, style: { ...style, size: 9, align: "center" } }),
  );
}

function drawStaleCheck(drawing: SheetDrawing): void {
  // A result may rest on look-ups of the linked sheets, so every sheet warns of them all.
  const tests = staleTests(drawing.calculation, [...drawing.calculation.model.variables.values()]);
  if (tests.length === 0) return;
  const row = drawing.canvas.addRow();
  const column = drawing.canvas.addHiddenColumn();
  // Each test has a hidden cell, and falls through to the next. One formula for all would pass Excel's limits.
  drawing.later.push(() => {
    tests.forEach(({ label, changed }, index) => {
      const { formula } = asideContent(drawing, changed);
      const next = index + 1 < tests.length ? address(cellArea(row + index + 1, column), true) : '""';
      drawing.canvas.putHidden(row + index, column, "", { formula: `IF(${formula},${literal(label)},${next})` });
    });
    const name = address(cellArea(row, column), true);
    const formula = `IF(${name}="",${literal(STILL_FRESH)},"${WARNING} "&${name}&${literal(` ${GONE_STALE}`)})`;
    drawing.canvas.put(row, 0, { value: STILL_FRESH, formula, span: drawing.canvas.width, style: STYLES.aside });
  });
}

/** The sheet's answer, and a count of its warnings, where a reader sees them first. Returns the work that completes it. */
function drawStatus(drawing: SheetDrawing): () => void {
  const { canvas, calculation, sheet, request, messages } = drawing;
  const result = variableNamed(calculation.model, sheet, sheet.result);
  const row = canvas.addRow();
  const { label, symbol, quantity } = result.item;
  canvas.put(row, LINE.label, { value: label, style: { ...STYLES.text, bold: true } });
  canvas.put(row, LINE.symbol, { value: symbol, style: STYLES.symbol });
  canvas.put(row, LINE.unit, { value: ` ${quantity?.[request.units].label ?? ""}`, style: STYLES.unit });
  canvas.fit(row, LINE.words, canvas.width - LINE.words, NO_RESULT, STYLES.aside);
  return () => {
    const content = asideContent(drawing, `{${sheet.result}}`);
    canvas.put(row, LINE.value, { ...content, style: { ...STYLES.answer, ...numberStyle(drawing, result) } });
    const below = address({ row: row + 1, column: 0, height: canvas.height - row - 1, width: LINE.words + 1 }, true);
    const count = `COUNTIF(${below},"${WARNING}*")`;
    const warnings = messages.filter((text) => typeof text === "string" && text.startsWith(WARNING)).length;
    const [before, after, fine] = [`${WARNING} `, TO_LOOK_AT, ALL_CHECKS_PASS];
    const failed = `ISERROR(${address(areaOf(drawing, [result.slots]), true)})`;
    canvas.put(row, LINE.words, {
      formula: `IF(${failed},${literal(NO_RESULT)},IF(${count}>0,"${before}"&${count}&"${after}","${fine}"))`,
      value: isError(content.value) ? NO_RESULT : warnings > 0 ? `${before}${warnings}${after}` : fine,
      span: canvas.width - LINE.words,
      style: STYLES.aside,
    });
    for (const column of [LINE.label, LINE.words]) {
      const area = { ...cellArea(row, column), height: canvas.height - row };
      const formula = `LEFT(${address(cellArea(row, column))},${WARNING.length})="${WARNING}"`;
      canvas.highlights.push({ area, formula, style: WARNING_STYLE });
    }
  };
}

/** Draws the top of a sheet. Returns the work that must wait until all of the sheet's checks have their text. */
export function drawTitleBlock(drawing: SheetDrawing): () => void {
  const { canvas, sheet, request } = drawing;
  canvas.paragraph(sheet.title, STYLES.title);
  canvas.paragraph(sheet.purpose, STYLES.aside);
  drawParticulars(drawing);
  canvas.block();
  drawKey(drawing);
  for (const notice of sheet.notices ?? []) {
    canvas.addRow(4);
    canvas.paragraph(notice, STYLES.notice);
  }
  if (request.form === "blank") return () => undefined;
  canvas.block();
  const completeStatus = drawStatus(drawing);
  if (request.form === "portable") drawStaleCheck(drawing);
  return completeStatus;
}
