import { findStamp, isSibling } from "../../audit/read-stamped";
import { InputError } from "../../core/errors";
import { address, onSheet } from "../../worksheets/address";
import { findWorksheet } from "../../worksheets/catalogue";
import { formulaOf } from "../../worksheets/engine/calculation";
import { buildModel, type Model, type Slot } from "../../worksheets/engine/model";
import { PLACEHOLDER, type Reference } from "../../worksheets/engine/references";
import { STAMP_PREFIX, WORKSHEET_FORMAT, type Stamp } from "../../worksheets/layout/stamp";
import type { FileCell } from "../xlsx/cells";
import { blockOf } from "../xlsx/read";
import { keyOf, type Place, type Position, type SheetGrid } from "./sheet-grid";

/** A sheet that Sunsheet made, as it now stands. */
export interface StampedSheet {
  readonly sheet: SheetGrid;
  readonly stamp: Stamp;
  readonly stampCell: FileCell;
  readonly model: Model;
  /** Where each of the description's cells stands. A sheet from an earlier release lacks the newer ones. */
  readonly places: ReadonlyMap<Slot, Position>;
  /** The inverse, by `keyOf`. */
  readonly slots: ReadonlyMap<number, Slot>;
}

export type StampedSheets = ReadonlyMap<SheetGrid, StampedSheet>;

export function stampCellOf(sheet: SheetGrid): FileCell | undefined {
  return sheet.cells.find(({ value }) => typeof value === "string" && value.startsWith(`${STAMP_PREFIX}{`));
}

function placesOf(sheet: SheetGrid, { row, column }: FileCell, stamp: Stamp, model: Model): Map<Slot, Position> {
  const places = new Map<Slot, Position>();
  for (const ids of sheet.cells.filter((cell) => cell.column === column && cell.row > row)) {
    for (const [sheetColumn, id] of String(ids.value ?? "")
      .split(",")
      .entries()) {
      const [name, tableRow = 1] = id.split(":");
      const slot = model.variables.get(`${stamp.sheet}.${name}`)?.slots[Number(tableRow) - 1];
      // A row that the user copied brings its ids along. The formulas still mean the first.
      if (slot && !places.has(slot)) places.set(slot, { row: ids.row, column: sheetColumn });
    }
  }
  return places;
}

function readStamped(sheet: SheetGrid, stampCell: FileCell): StampedSheet {
  const { stamp } = findStamp(blockOf({ ...sheet.file, cells: [stampCell] })) as { stamp: Stamp };
  const model = buildModel(findWorksheet(stamp.worksheet), stamp.units, stamp.counts);
  const places = placesOf(sheet, stampCell, stamp, model);
  const slots = new Map([...places].map(([slot, position]) => [keyOf(position), slot]));
  return { sheet, stamp, stampCell, model, places, slots };
}

/** A sheet whose stamp can no longer be trusted is left out, with a warning, and is then copied like the user's own. */
export function stampedSheets(sheets: readonly SheetGrid[], warn: (text: string) => void): StampedSheets {
  const found = new Map<SheetGrid, StampedSheet>();
  for (const sheet of sheets) {
    const stampCell = stampCellOf(sheet);
    if (!stampCell) continue;
    const format = Number(/"format":(\d+)/.exec(String(stampCell.value))?.[1]);
    if (format > WORKSHEET_FORMAT)
      throw new InputError(`${sheet.name} has worksheet format ${format}, from a later Sunsheet. Update Sunsheet.`);
    try {
      found.set(sheet, readStamped(sheet, stampCell));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warn(`${sheet.name} is copied, but cannot be audited as a worksheet. ${error.message.split(". ")[0]}.`);
    }
  }
  return found;
}

export function slotAt(stamped: StampedSheets, place: Place): Slot | undefined {
  return stamped.get(place.sheet)?.slots.get(keyOf(place));
}

/**
 * A step's formula for the portable form, with the addresses that its cells now have. Undefined where it has none, or
 * where one of those cells is not there. `isJoined` tells apart the sheets of two copies that have one stamp.
 */
export function portableFormula(
  stamped: StampedSheets,
  place: Place,
  isJoined: (a: SheetGrid, b: SheetGrid) => boolean,
): string | undefined {
  const home = stamped.get(place.sheet);
  const slot = slotAt(stamped, place);
  const bound = home && slot && formulaOf(home.model, slot, true);
  if (!bound || bound.isLookUp || !("portable" in slot.variable.item)) return undefined;

  const sheetWithId = (id: string): StampedSheet | undefined => {
    if (id === home.stamp.sheet) return home;
    const all = [...stamped.values()].filter(({ stamp }) => stamp.sheet === id && isSibling(stamp, home.stamp));
    const joined = all.filter(({ sheet }) => isJoined(sheet, home.sheet));
    return joined.length === 1 ? joined[0] : undefined;
  };
  const addressOf = ({ cells, isRelative }: Reference): string | undefined => {
    const ends = [cells[0][0], cells.flat().at(-1)];
    const owner = sheetWithId(cells[0][0].variable.sheet.id);
    const [first, last] = ends.map((end) => (end && "row" in end ? owner?.places.get(end) : undefined));
    if (!owner || !first || !last) return undefined;
    const size = { height: last.row - first.row + 1, width: last.column - first.column + 1 };
    const local = address({ ...first, ...size }, !isRelative);
    return owner === home ? local : onSheet(owner.sheet.name, local);
  };
  const addresses = bound.references.map(addressOf);
  if (addresses.includes(undefined)) return undefined;
  return bound.text.replace(PLACEHOLDER, (_, index: string) => addresses[Number(index)] ?? "");
}
