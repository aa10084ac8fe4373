import type { FWorksheet } from "@univerjs/preset-sheets-core";
import type { FUniver } from "@univerjs/presets";
import { address, onSheet } from "../../worksheets/address";
import type { Highlight, SheetPlan, Validation } from "../../worksheets/plan";
import { toRange } from "./sheet-data";
import { DataValidationErrorStyle } from "./univer";

function addValidation(univer: FUniver, sheet: FWorksheet, validation: Validation): void {
  const { area, rule, source, message, isAdvice } = validation;
  const builder = univer.newDataValidation();
  if (source) builder.requireValueInRange(sheet.getRange(toRange(source)));
  else if ("choices" in rule) builder.requireValueInList([...rule.choices]);
  else
    builder.requireNumberBetween(rule.min ?? -Number.MAX_SAFE_INTEGER, rule.max ?? Number.MAX_SAFE_INTEGER, rule.whole);
  builder.setAllowBlank(true).setOptions({
    showErrorMessage: !isAdvice,
    error: message,
    errorStyle: isAdvice ? DataValidationErrorStyle.INFO : DataValidationErrorStyle.STOP,
    renderMode: univer.Enum.DataValidationRenderMode.ARROW,
  });
  sheet.getRange(toRange(area)).setDataValidation(builder.build());
}

function addHighlight(sheet: FWorksheet, { area, formula, style }: Highlight): void {
  const rule = sheet.newConditionalFormattingRule().whenFormulaSatisfied(`=${formula}`);
  sheet.addConditionalFormattingRule(
    rule
      .setBackground(style.fill)
      .setFontColor(style.color)
      .setRanges([toRange(area)])
      .build(),
  );
}

/** Adds a plan's validations, highlights and names to its sheet. */
export function addRules(univer: FUniver, sheet: FWorksheet, plan: SheetPlan): void {
  for (const validation of plan.validations) addValidation(univer, sheet, validation);
  for (const highlight of plan.highlights) addHighlight(sheet, highlight);
  for (const { name, area } of plan.names) {
    // Univer allows a name once in a workbook, whatever its scope, and not beside a sheet of that name.
    const book = univer.getActiveWorkbook();
    if (book?.getDefinedName(name) || book?.getSheetByName(name)) continue;
    sheet.insertDefinedName(name, onSheet(plan.name, address(area, true)));
  }
}
