import type { Building } from "../../core/building";
import type { UnitSystem } from "../../core/units";
import type { Canvas } from "../layout/canvas";
import { isInlineList, validationFor } from "../layout/checks";
import type { Area } from "../plan";
import type { Entry } from "./tables";

/** Drop-downs and limits. Long lists are kept in hidden cells from `listRow` down, where deleting a table's row cannot cut them. */
export function addValidations(
  canvas: Canvas,
  entries: readonly Entry[],
  building: Building,
  units: UnitSystem,
  listRow: number,
): void {
  const hiddenList = (choices: readonly string[]): Area | undefined => {
    if (isInlineList(choices)) return undefined;
    const column = canvas.addHiddenColumn();
    choices.forEach((choice, index) => canvas.putHidden(listRow + index, column, choice));
    return { row: listRow, column, height: choices.length, width: 1 };
  };
  for (const { column, area } of entries) {
    const { names, suggestions, bounds, param } = column;
    if (names) {
      const source = entries.find((entry) => entry.table === names && entry.column.key === "name")?.area;
      const choices = building[names].flatMap((row) => ("name" in row && row.name ? [row.name] : []));
      canvas.validations.push({ area, rule: { choices }, source, message: param.description, isAdvice: true });
    } else if (suggestions) {
      canvas.validations.push({
        area,
        rule: { choices: suggestions },
        source: hiddenList(suggestions),
        message: param.description,
        isAdvice: true,
      });
    } else {
      const validation = validationFor({ choices: param.choices, quantity: bounds && param.quantity, bounds }, units);
      if (validation)
        canvas.validations.push({ area, ...validation, source: param.choices && hiddenList(param.choices) });
    }
  }
}
