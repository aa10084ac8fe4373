import type { FWorksheet } from "@univerjs/preset-sheets-core";
import type { FUniver } from "@univerjs/presets";
import { address, onSheet } from "../../worksheets/address";
import type { Highlight, SheetPlan, Validation } from "../../worksheets/plan";
import { newId, toRange } from "./snapshot";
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
  const built = sheet
    .newConditionalFormattingRule()
    .whenFormulaSatisfied(`=${formula}`)
    .setBackground(style.fill)
    .setFontColor(style.color)
    .setRanges([toRange(area)])
    .build();
  // Univer draws no hatching, but a saved file has it.
  if (style.hatched && "style" in built.rule) Object.assign(built.rule.style, { hatched: true });
  sheet.addConditionalFormattingRule(built);
}

/** Adds a plan's validations, highlights and names to its sheet. */
export function addRules(univer: FUniver, sheet: FWorksheet, plan: SheetPlan): void {
  for (const validation of plan.validations) addValidation(univer, sheet, validation);
  for (const highlight of plan.highlights) addHighlight(sheet, highlight);
  const unitId = sheet.getWorkbook().getUnitId();
  for (const { name, area } of plan.names) {
    // Univer's builder allows a name once in a workbook, whatever its scope, though its formulas tell the scopes apart.
    const formulaOrRefString = onSheet(plan.name, address(area, true));
    univer
      .getWorkbook(unitId)
      ?.insertDefinedNameBuilder({ id: newId(), unitId, name, formulaOrRefString, localSheetId: sheet.getSheetId() });
  }
}
