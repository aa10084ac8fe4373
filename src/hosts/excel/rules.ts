import { address, cellArea } from "../../worksheets/address";
import type { Highlight, SheetPlan, Validation } from "../../worksheets/plan";
import { rangeAt } from "./areas";
import { clipTip } from "./clip";
import { step, type Step } from "./steps";

const MARGIN_POINTS = 36;
/** office.js documents no way to say "as many pages tall as it takes". */
const ANY_PAGES_TALL = 999;

function validationRule({ rule, source }: Validation): Excel.DataValidationRule {
  if ("choices" in rule) {
    return { list: { inCellDropDown: true, source: source ? `=${address(source, true)}` : rule.choices.join(",") } };
  }
  const { min = Number.MIN_SAFE_INTEGER, max = Number.MAX_SAFE_INTEGER, whole } = rule;
  const between = { operator: "Between", formula1: min, formula2: max } as const;
  return whole ? { wholeNumber: between } : { decimal: between };
}

function addValidation(sheet: Excel.Worksheet, validation: Validation): void {
  const { dataValidation } = rangeAt(sheet, validation.area);
  dataValidation.rule = validationRule(validation);
  dataValidation.errorAlert = {
    showAlert: !validation.isAdvice,
    style: "Stop",
    title: "Sunsheet",
    message: clipTip(validation.message),
  };
}

function addHighlight(sheet: Excel.Worksheet, { area, formula, style }: Highlight): void {
  const { custom } = rangeAt(sheet, area).conditionalFormats.add("Custom");
  custom.rule.formula = `=${formula}`;
  custom.format.font.color = style.color;
  custom.format.fill.color = style.fill;
}

function setUpPage(sheet: Excel.Worksheet, { area, landscape }: SheetPlan["print"]): void {
  const { pageLayout } = sheet;
  pageLayout.setPrintArea(rangeAt(sheet, area));
  pageLayout.orientation = landscape ? "Landscape" : "Portrait";
  pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: ANY_PAGES_TALL };
  pageLayout.leftMargin = MARGIN_POINTS;
  pageLayout.rightMargin = MARGIN_POINTS;
}

/** Validation, highlights, names and the print layout. */
export function ruleSteps({ validations, highlights, names, print }: SheetPlan): Step[] {
  return [
    ...validations.map((validation) => step(4, (sheet) => addValidation(sheet, validation), validation)),
    ...highlights.map((highlight) => step(8, (sheet) => addHighlight(sheet, highlight), highlight)),
    ...names.map(({ name, area }) => step(3, (sheet) => sheet.names.add(name, rangeAt(sheet, area)))),
    step(7, (sheet) => setUpPage(sheet, print)),
    ...print.pageBreaks.map((row) =>
      step(3, (sheet) => sheet.horizontalPageBreaks.add(rangeAt(sheet, cellArea(row, 0)))),
    ),
  ];
}
