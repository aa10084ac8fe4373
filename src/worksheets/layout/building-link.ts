import type { Output } from "../../functions/boundary";
import { address, cellArea, onSheet } from "../address";
import type { BuildingLink, Sheet, WorksheetRequest } from "../description";
import type { Prepared } from "../engine/inputs";
import type { Slot, Variable } from "../engine/model";
import { LINK_FUNCTION, LINK_TEXTS, linkName, remarksText, type LinkText } from "../link-names";
import type { Area } from "../plan";
import type { Canvas } from "./canvas";
import { literal } from "./checks";

/**
 * How a live worksheet follows the Building sheet. Two hidden columns of its first sheet hold the names of its inputs
 * and one call that spills their values. Each input cell refers to its own row of that spill.
 */
export class LinkedInputs {
  private readonly rows = new Map<Slot | LinkText, number>();
  private readonly home: Sheet;
  private valueColumn = 0;

  constructor(
    readonly source: BuildingLink,
    private readonly request: WorksheetRequest,
    private readonly prepared: Prepared,
    private readonly tabs: Readonly<Record<string, string>>,
  ) {
    const { sheets, variables } = prepared.calculation.model;
    this.home = sheets[0];
    const inputs = [...variables.values()].filter((variable) => this.has(variable));
    for (const entry of [...LINK_TEXTS, ...inputs.flatMap(({ slots }) => slots)]) this.rows.set(entry, this.rows.size);
  }

  has(variable: Variable): boolean {
    const { item, key } = variable;
    return item.kind === "input" && !this.source.own.includes(key) && !this.prepared.links.has(variable);
  }

  mayBeEmpty(variable: Variable): boolean {
    const { item, table } = variable;
    return (
      this.has(variable) &&
      (table !== undefined || "neededIf" in item || ("optional" in item && item.optional === true))
    );
  }

  /** The address of a spilled cell, as `sheet` must write it. */
  cell(entry: Slot | LinkText, sheet: Sheet): string {
    const local = address(cellArea(this.rows.get(entry) ?? 0, this.valueColumn), true);
    return sheet === this.home ? local : onSheet(this.tabs[this.home.id], local);
  }

  /** While the building has a problem, no input has a value, so that no step shows a number. */
  inputFormula(slot: Slot): string {
    const { sheet } = slot.variable;
    const value = this.cell(slot, sheet);
    return `IF(${this.cell("problem", sheet)}="",IF(${value}="","",${value}),NA())`;
  }

  valueOf(entry: Slot | LinkText): Output {
    const { project = "", author = "", building } = this.request;
    if (typeof entry !== "string") return (this.prepared.calculation.value(entry) ?? "") as Output;
    if (entry === "assumed" || entry === "ignored") return remarksText(building?.[entry] ?? []);
    return { problem: "", project, author }[entry];
  }

  private call(names: Area, pickCell: string | undefined): string {
    const { worksheet, units, counts } = this.prepared.calculation.model;
    const tables = onSheet(this.source.sheet, this.source.address);
    const { climate } = this.source;
    const countRows = Object.entries(counts).map(([name, count]) => `"${name}",${count}`);
    const args = [
      // Desktop Excel would hand an empty cell over as 0, which is a value and not a blank that inherits.
      `IF(${tables}="","",${tables})`,
      literal(worksheet.id),
      address(names, true),
      literal(units),
      pickCell ?? '""',
      countRows.length > 0 ? `{${countRows.join(";")}}` : '""',
      ...(climate ? [onSheet(climate.sheet, climate.address), literal(climate.sheet)] : []),
    ];
    return `${LINK_FUNCTION}(${args.join(",")})`;
  }

  /** Draws the hidden columns on the first sheet. `pickCell` is the address of the cell that names the room. */
  draw(canvas: Canvas, pickCell: string | undefined): void {
    const names = { ...cellArea(0, canvas.addHiddenColumn()), height: this.rows.size };
    this.valueColumn = canvas.addHiddenColumn();
    const anchor = { formula: this.call(names, pickCell), spill: { height: names.height, width: 1 } };
    for (const [entry, row] of this.rows) {
      canvas.putHidden(row, names.column, typeof entry === "string" ? entry : linkName(entry));
      canvas.putHidden(row, this.valueColumn, this.valueOf(entry), row === 0 ? anchor : { isSpilled: true });
    }
  }
}
