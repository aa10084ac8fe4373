import type { ICellData } from "@univerjs/presets";
import type { Cell } from "../../functions/boundary";
import { staysText } from "../typed-text";

/** The numbers of Univer's CellValueType, for code that must load without Univer. */
export const CELL_TYPES = { text: 1, number: 2, flag: 3, forcedText: 4 } as const;

/** A constant as Univer holds it. Text stays text. */
export function constantData(value: Cell): ICellData {
  if (value === null || value === "") return {};
  if (typeof value === "boolean") return { v: Number(value), t: CELL_TYPES.flag };
  if (typeof value === "number") return { v: value, t: CELL_TYPES.number };
  return { v: value, t: staysText(value) ? CELL_TYPES.text : CELL_TYPES.forcedText };
}
