import type { ICellData } from "@univerjs/presets";
import type { Cell } from "../../functions/boundary";
import { staysText } from "../typed-text";
import { CellValueType } from "./univer";

/** A constant as Univer holds it. Text stays text. */
export function constantData(value: Cell): ICellData {
  if (value === null || value === "") return {};
  if (typeof value === "boolean") return { v: Number(value), t: CellValueType.BOOLEAN };
  if (typeof value === "number") return { v: value, t: CellValueType.NUMBER };
  return { v: value, t: staysText(value) ? CellValueType.STRING : CellValueType.FORCE_STRING };
}
