import { times } from "../core/numerics";
import { showValue } from "../core/units";
import { zeroOutcome, type Cell, type CellFunction, type Example, type Param } from "../functions/boundary";

/** "SSF(design, lcr, location, [units], [baseTemp])" */
export function signature({ name, params }: CellFunction): string {
  const names = Object.entries(params).map(([key, param]) => (param.fallback ? `[${key}]` : key));
  return `${name}(${names.join(", ")})`;
}

/** One text where the two systems agree, or else both. */
function inBothSystems(ip: string, si: string): string {
  return ip === si ? ip : `${ip}, or ${si} in SI`;
}

/** The unit of a parameter, a result or a column, if it has one. */
export function unitText({ quantity }: Pick<Param<unknown>, "quantity">): string {
  return quantity ? inBothSystems(quantity.IP.label, quantity.SI.label) : "";
}

/** What an omitted argument is taken to be, where that can be said. */
export function defaultText({ fallback, quantity }: Param<unknown>): string | undefined {
  if (fallback?.shown) return fallback.shown;
  const value = fallback?.value;
  if (typeof value === "number")
    return inBothSystems(showValue(value, quantity, "IP"), showValue(value, quantity, "SI"));
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  return typeof value === "string" && value ? `"${value}"` : undefined;
}

const ZERO_WORDS = { value: "a value", default: "the default", refused: "refused", undecided: "refused" };

/** What an empty cell is taken to be, and what an exact 0 is. */
export function blankTexts(param: Param<unknown>): { empty: string; zero: string } {
  if (param.item && !param.fallback) return blankTexts(param.item);
  const [ip, si] = [ZERO_WORDS[zeroOutcome(param, "IP")], ZERO_WORDS[zeroOutcome(param, "SI")]];
  if (!param.zero && !param.fallback && ip !== "refused") return { empty: "", zero: "" };
  return {
    empty: param.empty ?? (param.fallback ? "the default" : "refused"),
    zero: param.zeroShown ?? inBothSystems(ip, si),
  };
}

/** A parameter as a tooltip describes it, with its unit and default. */
export function parameterTip(param: Param<unknown>): string {
  const [unit, fallback] = [unitText(param), defaultText(param)];
  const meaning = param.description.replace(/\.$/, "");
  return `${meaning}${unit ? ` (${unit})` : ""}.${fallback ? ` Default: ${fallback}.` : ""}`;
}

/** A function's help page, from the root of the site. */
export function helpPath(functionName: string): string {
  return `help/${functionName.toLowerCase().replaceAll(".", "-")}.html`;
}

function literal(cell: Cell): string {
  if (typeof cell === "number") return String(cell);
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  return `"${(cell ?? "").replaceAll('"', '""')}"`;
}

/** An example as it is typed, without "=". Its ranges become array constants, so that it needs no other cell. */
export function exampleFormula(functionName: string, { args }: Example): string {
  const typed = args.map((argument) => {
    if (argument === null) return "";
    if (typeof argument !== "object") return literal(argument);
    const width = Math.max(...argument.map((row) => row.length));
    return `{${argument.map((row) => times(width, (column) => literal(row[column] ?? null)).join(",")).join(";")}}`;
  });
  return `${functionName}(${typed.join(", ")})`;
}
