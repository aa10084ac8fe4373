import { capitalised } from "../../core/building";
import { address, cellArea } from "../address";
import type { BuildingOrigin } from "../description";
import { remarksText } from "../link-names";
import { CHANGE_THEM_THERE, COPIED_FROM_BUILDING, PICK_HINT } from "../wording";
import { literal } from "./checks";
import { LINE, type SheetDrawing } from "./drawing";
import { STYLES, WARNING } from "./theme";

// What a worksheet that was filled from a building says about that.

const REMARKS_TITLE = "From the building";
const NOT_CALCULATED = "the building could not be read. Load the Sunsheet add-in, and keep the Building sheet.";
/** Room for a problem's message, or for further remarks, since no host fits a row to a merged cell. */
const SPARE_LINES = "\n\n";

const isFirstSheet = ({ calculation, sheet }: SheetDrawing): boolean => sheet === calculation.model.sheets[0];

/** Returns the address of the cell that names the room or construction. */
function drawPick({ canvas, linked }: SheetDrawing, { kind, name }: NonNullable<BuildingOrigin["pick"]>): string {
  const row = canvas.addRow();
  const style = linked ? { ...STYLES.input, align: "left" as const, wrap: true } : STYLES.rowLabel;
  canvas.put(row, LINE.label, { value: capitalised(kind), style: STYLES.text });
  canvas.put(row, LINE.value, { value: name, span: 2, style });
  const hint = `${PICK_HINT} ${kind} of the building to see that one.`;
  if (linked) canvas.put(row, LINE.words, { value: hint, span: canvas.width - LINE.words, style: STYLES.aside });
  return address(cellArea(row, LINE.value), true);
}

/** Under the title block: what the sheet was filled for, and whether it follows. */
export function drawOrigin(drawing: SheetDrawing): void {
  const { canvas, request, linked, sheet, tabs, calculation } = drawing;
  if (!request.building) return;
  const { pick } = request.building;
  const isFirst = isFirstSheet(drawing);
  const pickCell = pick && isFirst ? drawPick(drawing, pick) : undefined;
  const where = isFirst ? "below" : `on the sheet ${tabs[calculation.model.sheets[0].id]}`;
  const remarks = `What was assumed and ignored is listed ${where}, under "${REMARKS_TITLE}".`;
  if (!linked) {
    canvas.paragraph(`${COPIED_FROM_BUILDING} ${remarks}`, STYLES.aside);
    return;
  }
  if (isFirst) linked.draw(canvas, pickCell);
  const problem = linked.cell("problem", sheet);
  const follows = `The blue inputs follow the sheet ${linked.source.sheet}${CHANGE_THEM_THERE} ${remarks}`;
  const warning = `IF(${problem}="",${literal(follows)},"${WARNING} "&${problem})`;
  const formula = `IF(ISERROR(${problem}),${literal(`${WARNING} ${NOT_CALCULATED}`)},${warning})`;
  const row = canvas.addRow();
  canvas.fit(row, 0, canvas.width, SPARE_LINES.slice(1), STYLES.aside);
  canvas.put(row, 0, { value: follows, formula, span: canvas.width, style: STYLES.aside });
}

export function drawRemarks(drawing: SheetDrawing): void {
  const { canvas, request, linked, sheet } = drawing;
  if (!request.building || !isFirstSheet(drawing)) return;
  canvas.block(REMARKS_TITLE);
  const labels = { assumed: "Assumed, where the building does not say", ignored: "Ignored by this method" };
  for (const kind of ["assumed", "ignored"] as const) {
    const value = remarksText(request.building[kind]);
    canvas.paragraph(labels[kind], { ...STYLES.text, bold: true });
    const row = canvas.addRow();
    if (linked) canvas.fit(row, 0, canvas.width, value + SPARE_LINES, STYLES.aside);
    canvas.put(row, 0, { value, formula: linked?.cell(kind, sheet), span: canvas.width, style: STYLES.aside });
  }
}
