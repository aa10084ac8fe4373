import type { CellResult } from "./functions/boundary";
import { cellFunctions } from "./hosts/cell-functions";

export * as air from "./api/air";
export * as building from "./api/building";
export * as climate from "./api/climate";
export * as envelope from "./api/envelope";
export * as equipment from "./api/equipment";
export * as house from "./api/house";
export * as loads from "./api/loads";
export * as numerics from "./api/numerics";
export * as passive from "./api/passive";
export * as simulation from "./api/simulation";
export * as sun from "./api/sun";
export * as units from "./api/units";
export * as weather from "./api/weather";
export { InputError, NotFoundError, OutOfRangeError } from "./core/errors";
export { runToEnd, type Task } from "./core/task";
export { CellError, type Cell, type CellResult, type Grid, type Output } from "./functions/boundary";
export { importWeather, type ImportOptions } from "./functions/climate/import-weather";

/**
 * Calls a cell function by name, as a cell would: `call("SSF", "DG-B1", 30, "Madison")`. A range is an array of rows,
 * an omitted argument is null, and bad input throws a CellError with the cell's `code` and `message`.
 */
export function call(name: string, ...args: unknown[]): CellResult {
  return cellFunctions.call(name, ...args);
}
