import { TABLE_NAMES, type ProjectRow, type TableName } from "../../../core/building";
import { listed, nameKey, quoted, UNIT_SYSTEM_NAMES } from "../../../core/names";
import type { UnitSystem } from "../../../core/units";
import { splitLabel } from "../../boundary";
import { tableColumns, type Column } from "../columns";
import type { BuildingLayout, FoundField, PlacedProblem } from "./layout";

// A number is in the unit that its header names. The Units cell chooses only how results are shown, so that a change
// of it cannot turn 1,500 ft² into 1,500 m².

interface Measured {
  readonly table: TableName;
  readonly column: Column;
  readonly field: FoundField;
}

/** The columns whose unit differs between the two systems. */
function measured(layout: BuildingLayout): Measured[] {
  return TABLE_NAMES.flatMap((table) =>
    tableColumns(table).flatMap((column) => {
      const field = layout[table]?.fields[column.key];
      const { quantity } = column.param;
      return field && quantity && quantity.IP !== quantity.SI ? [{ table, column, field }] : [];
    }),
  );
}

/** The system that most headers are in, which holds for any that name no unit. */
export function unitsOfHeaders(layout: BuildingLayout): UnitSystem | undefined {
  const count = (units: UnitSystem): number =>
    measured(layout).filter(({ column, field }) => field.unit === column.param.quantity?.[units]).length;
  if (count("IP") === count("SI")) return undefined;
  return count("IP") > count("SI") ? "IP" : "SI";
}

export function unitWarnings(layout: BuildingLayout, stated: UnitSystem | undefined): PlacedProblem[] {
  const ofHeaders = unitsOfHeaders(layout);
  const warning = (text: string): PlacedProblem[] => [
    { severity: "warning", table: "project", index: 0, key: "units", message: `Project: ${text}` },
  ];
  if (ofHeaders && stated && stated !== ofHeaders) {
    return warning(
      `Units is ${UNIT_SYSTEM_NAMES[stated]}, so results are in those. The numbers here are still ${UNIT_SYSTEM_NAMES[ofHeaders]}, as their headers say.`,
    );
  }
  const bare = measured(layout).filter(({ field }) => !field.unit);
  if (ofHeaders || bare.length === 0) return [];
  const labels = listed([...new Set(bare.map(({ column }) => column.label))].slice(0, 3), "and");
  return warning(
    `Headers such as ${labels} name no unit, so their numbers are read as ${UNIT_SYSTEM_NAMES[stated ?? "IP"]}. Add units to them, as in "Floor area (m²)".`,
  );
}

/** A price is for one unit of sale, so a label such as "Electricity price ($/MWh)" must not name another. */
export function priceErrors(layout: BuildingLayout, project: ProjectRow): PlacedProblem[] {
  const soldBy = { fuelPrice: project.fuel?.split(", ")[1] ?? "kWh", electricityPrice: "kWh" };
  return (["fuelPrice", "electricityPrice"] as const).flatMap((key) => {
    const { name, unitText = "" } = splitLabel(layout.project?.fields[key]?.label ?? "");
    const per = /(?:\/|\bper\b)(.+)$/i.exec(unitText)?.[1].trim();
    if (project[key] === undefined || per === undefined || nameKey(per).startsWith(nameKey(soldBy[key]))) return [];
    const message = `Project: ${name} is for one ${soldBy[key]}, but its label says ${quoted(per)}. Give the price of one ${soldBy[key]}, and correct the label.`;
    return [{ severity: "error", table: "project", index: 0, key, message }];
  });
}
