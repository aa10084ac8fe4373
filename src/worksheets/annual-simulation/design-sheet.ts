import type { PassiveDesign } from "../../core/solar-systems/design";
import type { UnitSystem } from "../../core/units";
import { returns } from "../../functions/boundary";
import { designEntries } from "../../functions/passive-solar/design-param";
import { address, freeSheetNames, onSheet } from "../address";
import { Canvas } from "../layout/canvas";
import { STYLES } from "../layout/theme";
import type { SheetPlan } from "../plan";

const COLUMN_WIDTHS = [34, 52];
const SHOWN_DIGITS = 6;

/** A design as the labels and values that any `design` argument takes, under a name that is not among `takenNames`. */
export function planDesignSheet(design: PassiveDesign, units: UnitSystem, takenNames: readonly string[]): SheetPlan {
  const [name] = freeSheetNames(["Fitted design"], takenNames);
  const canvas = new Canvas(COLUMN_WIDTHS);
  canvas.paragraph(design.name, STYLES.title);
  const usageRow = canvas.addRow();
  canvas.block("Coefficients and construction");
  const top = canvas.height;
  for (const [label, value] of returns.list("").write(designEntries(design), units)) {
    const row = canvas.addRow();
    const shown = typeof value === "number" ? Number(value.toPrecision(SHOWN_DIGITS)) : value;
    canvas.put(row, 0, { value: label, style: STYLES.rowLabel });
    canvas.put(row, 1, { value: shown, style: { ...STYLES.step, align: "left", wrap: true } });
  }
  const range = onSheet(name, address({ row: top, column: 0, height: canvas.height - top, width: 2 }, true));
  const usage = `Use ${range} as the design of SSF, LCR.FOR, SOLARGAIN or SSF.SIMULATE. The coefficients belong to this construction: if you change it, fit again.`;
  canvas.put(usageRow, 0, { value: usage, span: 2, style: STYLES.text });
  return canvas.finish(name);
}
