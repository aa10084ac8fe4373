import { address } from "../../worksheets/address";
import type { Validation } from "../../worksheets/plan";

/** Stands in for an open side of a number's range, which validation cannot leave out. */
const HUGE = 1e300;

/** A rule as a file stores it. Numbers lie between its two formulas. */
export function storedRule({ rule, source }: Pick<Validation, "rule" | "source">): {
  type: "list" | "whole" | "decimal";
  formulae: (string | number)[];
} {
  if ("choices" in rule)
    return { type: "list", formulae: [source ? address(source, true) : `"${rule.choices.join(",")}"`] };
  return { type: rule.whole ? "whole" : "decimal", formulae: [rule.min ?? -HUGE, rule.max ?? HUGE] };
}

const LONGEST_LIST = 255;

export function fitsInlineList(choices: readonly string[]): boolean {
  return choices.join(",").length <= LONGEST_LIST && !choices.some((choice) => /[,"]/.test(choice));
}
