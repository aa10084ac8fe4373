import type { ISheetDataValidationRule } from "@univerjs/presets";
import { address } from "../../../worksheets/address";
import { areasIn } from "../../xlsx/cells";
import { fitsInlineList } from "../../xlsx/validation";
import { child, descendants, element, flagOf, textOf, type Element } from "../../xlsx/xml";
import { newId, toArea } from "../snapshot";
import type { Conversion, Reading } from "./conversion";

/** In the order of Univer's numbers. */
const ERROR_STYLES = ["information", "stop", "warning"];
/** A file and Univer have the same words for these. */
const TYPES = ["custom", "date", "decimal", "list", "textLength", "time", "whole"];
const WITH_AN_ARROW = 1;

function formulaData(stored: Element | undefined, type: string, { typed }: Reading): string | undefined {
  const text = textOf(stored).trim();
  if (text === "") return undefined;
  if (type === "list" && text.startsWith('"')) {
    const choices = text.slice(1, -1).replaceAll('""', '"').split(",");
    return JSON.stringify(choices.map((choice) => choice.trim()));
  }
  return Number.isFinite(Number(text)) ? text : `=${typed(text)}`;
}

/** Excel keeps a rule that refers to another sheet apart from the others, with its cells in an element. */
export function readValidations(sheet: Element, reading: Reading): ISheetDataValidationRule[] {
  return descendants(sheet, "dataValidation").flatMap((rule) => {
    const {
      type = "none",
      operator = "between",
      errorStyle = "stop",
      sqref,
      error,
      errorTitle,
      prompt,
      promptTitle,
    } = rule.attributes;
    if (!TYPES.includes(type) || type === "time") {
      if (type !== "none" || prompt) reading.lose("Validation of times, and hints with no rule");
      return [];
    }
    const isEnforced = flagOf(rule, "showErrorMessage");
    const isCompared = type !== "list" && type !== "custom";
    return {
      uid: newId(),
      ranges: areasIn(sqref ?? textOf(child(rule, "sqref"))).flatMap(reading.onSheet),
      type,
      operator: isCompared ? (operator as ISheetDataValidationRule["operator"]) : undefined,
      formula1: formulaData(child(rule, "formula1"), type, reading),
      formula2:
        isCompared && /between/i.test(operator) ? formulaData(child(rule, "formula2"), type, reading) : undefined,
      allowBlank: flagOf(rule, "allowBlank"),
      showErrorMessage: isEnforced,
      errorStyle: isEnforced ? Math.max(0, ERROR_STYLES.indexOf(errorStyle)) : 0,
      showInputMessage: flagOf(rule, "showInputMessage"),
      renderMode: WITH_AN_ARROW,
      error,
      errorTitle,
      prompt,
      promptTitle,
    };
  });
}

function choicesIn(text: string): string[] {
  try {
    const parsed: unknown = JSON.parse(text);
    if (Array.isArray(parsed)) return parsed.map(String);
  } catch {
    // Univer also takes a list that is parted by commas.
  }
  return text.split(",");
}

/** Undefined where a file cannot hold it. */
function storedBound(text: string, type: string, { stored }: Conversion): string | undefined {
  if (text.startsWith("=")) return stored(text.slice(1));
  if (type === "list") return fitsInlineList(choicesIn(text)) ? `"${choicesIn(text).join(",")}"` : undefined;
  const [, ...date] = /^(\d{4})\D(\d+)\D(\d+)$/.exec(text) ?? [];
  if (date.length > 0) return `DATE(${date.join(",")})`;
  return Number.isFinite(Number(text)) ? text : undefined;
}

export function validationElement(rule: ISheetDataValidationRule, conversion: Conversion): Element | undefined {
  const { type, operator, errorStyle = 2, error, errorTitle, prompt, promptTitle } = rule;
  const bounds = [rule.formula1, rule.formula2].flatMap((text) => (text ? [storedBound(text, type, conversion)] : []));
  if (!TYPES.includes(type) || bounds.includes(undefined)) {
    conversion.lose("Check boxes, lists of several choices, and lists that are long or have commas in them");
    return undefined;
  }
  const attributes = {
    type,
    errorStyle: ERROR_STYLES[errorStyle],
    operator,
    allowBlank: Number(rule.allowBlank ?? true),
    showInputMessage: Number(rule.showInputMessage ?? false),
    // Univer stops an entry by its style alone.
    showErrorMessage: Number(rule.showErrorMessage === true || ERROR_STYLES[errorStyle] === "stop"),
    errorTitle,
    error,
    promptTitle,
    prompt,
    sqref: rule.ranges.map((range) => address(toArea(range))).join(" "),
  };
  return element(
    "dataValidation",
    attributes,
    ...bounds.map((text = "", index) => element(`formula${index + 1}`, {}, text)),
  );
}
