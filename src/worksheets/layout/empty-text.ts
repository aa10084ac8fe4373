import type { Expression } from "../engine/evaluate";

// A formula cannot return a blank, so an input that follows the building holds "" where a typed one would be empty.
// Excel does arithmetic with a blank, as 0, but not with "". This finds the references that the difference affects.

/** They pass over text in a range, or test for it, so they treat "" as they treat a blank. */
const PASSING_OVER_TEXT = new Set(
  "AND AVERAGE COUNT COUNTA COUNTIF ISERROR ISNUMBER ISTEXT LEFT MATCH MAX MIN N OR SUM SUMIF SUMPRODUCT SUMSQ".split(
    " ",
  ),
);

/** Which arguments a function may return as they stand. */
const RETURNED: Readonly<Record<string, (position: number) => boolean>> = {
  CHOOSE: (position) => position > 0,
  IF: (position) => position > 0,
  IFERROR: () => true,
  INDEX: (position) => position === 0,
};

const isText = (expression: Expression): boolean =>
  expression.type === "Literal" && typeof expression.value === "string";

const isNumberTest = (expression: Expression): boolean =>
  expression.type === "CallExpression" && expression.callee.name === "ISNUMBER";

/** The references whose value a formula uses as a number. `isLookUp` tells Sunsheet's functions, which take "" as omitted. */
export function usedAsNumbers(formula: Expression, isLookUp: (name: string) => boolean): Set<string> {
  const found = new Set<string>();

  function visit(expression: Expression | null, asNumber: boolean): void {
    if (expression?.type === "ReferenceIdentifier" && asNumber) found.add(expression.value);
    if (!expression || !("arguments" in expression)) return;
    if (expression.type === "CallExpression") {
      const name = expression.callee.name ?? "";
      const takesNumbers = !PASSING_OVER_TEXT.has(name) && !isLookUp(name);
      expression.arguments.forEach((each, position) =>
        visit(each, RETURNED[name]?.(position) ? asNumber : takesNumbers),
      );
      return;
    }
    const [left, right] = expression.arguments;
    // ISNUMBER(x)*(x<0) has already set text aside.
    if (expression.operator === "*" && isNumberTest(left) && "operator" in right && /[<>]/.test(right.operator)) return;
    const takesText = expression.operator === "&" || expression.arguments.some(isText);
    for (const operand of expression.arguments) visit(operand, !takesText);
  }

  visit(formula, true);
  return found;
}

/** Rewrites the two tests that take "" for an entry. `mayBeEmpty` is asked about each placeholder, such as "_0". */
export function countingEmptyAsBlank(text: string, mayBeEmpty: (placeholder: string) => boolean): string {
  return text.replace(/\b(COUNTA|ISTEXT)\((_\d+)\)/g, (call, name: string, cells: string) => {
    if (!mayBeEmpty(cells)) return call;
    return name === "COUNTA" ? `SUMPRODUCT((${cells}<>"")*1)` : `(${call}*(${cells}<>"")>0)`;
  });
}
