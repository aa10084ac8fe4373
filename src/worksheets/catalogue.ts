import { NotFoundError } from "../core/errors";
import { listed, nameKey, quoted } from "../core/names";
import { SIMULATION_WORKSHEETS } from "./annual-simulation";
import { ENVELOPE_WORKSHEETS } from "./conduction";
import { LOAD_WORKSHEETS } from "./cooling-load";
import { DAILY_MEAN } from "./daily-mean/daily-mean";
import type { Worksheet } from "./description";
import { EQUIPMENT_WORKSHEETS } from "./equipment";
import { HEATING } from "./heating-load/heating";
import { MOISTURE } from "./moisture/moisture";
import { PASSIVE_WORKSHEETS } from "./passive-solar";
import { RLF } from "./residential-load/rlf";
import { SHADING } from "./shading/shading";
import { MASS } from "./thermal-mass/mass";

export const WORKSHEETS: readonly Worksheet[] = [
  ...PASSIVE_WORKSHEETS,
  ...SIMULATION_WORKSHEETS,
  HEATING,
  RLF,
  DAILY_MEAN,
  SHADING,
  MASS,
  MOISTURE,
  ...ENVELOPE_WORKSHEETS,
  ...LOAD_WORKSHEETS,
  ...EQUIPMENT_WORKSHEETS,
];

export function findWorksheet(id: string): Worksheet {
  const found = WORKSHEETS.find((worksheet) => nameKey(worksheet.id) === nameKey(id));
  if (found) return found;
  throw new NotFoundError(`There is no worksheet ${quoted(id)}. Choose ${listed(WORKSHEETS.map((each) => each.id))}.`);
}
