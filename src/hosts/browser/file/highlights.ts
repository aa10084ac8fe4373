import type { IRange, IStyleData } from "@univerjs/presets";
import { address, cellArea } from "../../../worksheets/address";
import { literal } from "../../../worksheets/layout/checks";
import { areasIn } from "../../xlsx/cells";
import type { Palette } from "../../xlsx/colours";
import type { StyleEditor } from "../../xlsx/style-editor";
import { child, children, descendants, element, flagOf, numberOf, textOf, type Element } from "../../xlsx/xml";
import { newId, toArea } from "../snapshot";
import type { Conversion, Reading } from "./conversion";
import { argb, fontData, hexOf } from "./styles";

// Conditional formats, from a file to Univer and back. A comparison crosses as a formula, which both have.

interface Bound {
  readonly type: string;
  readonly value?: number | string;
}

/** The fields of Univer's several kinds of rule. It has no hatching, but keeps the mark for it. */
interface Rule {
  readonly type: string;
  readonly subType?: string;
  readonly operator?: string;
  readonly value?: string | number | readonly number[];
  readonly style?: IStyleData & { readonly hatched?: boolean };
  readonly isBottom?: boolean;
  readonly isPercent?: boolean;
  readonly isShowValue?: boolean;
  readonly config?: unknown;
}

type Stops = readonly { index: number; color: string; value: Bound }[];
type Bar = { min: Bound; max: Bound; isGradient: boolean; positiveColor: string; nativeColor: string };

export interface HighlightData {
  readonly cfId: string;
  readonly ranges: IRange[];
  readonly stopIfTrue: boolean;
  readonly rule: Rule;
}

const SIGNS: Readonly<Record<string, string>> = {
  equal: "=",
  notEqual: "<>",
  greaterThan: ">",
  greaterThanOrEqual: ">=",
  lessThan: "<",
  lessThanOrEqual: "<=",
};
const REPEATS = ["duplicateValues", "uniqueValues"];
const NOT_KEPT = "Conditional formats by icons or by dates";

function topLeftOf(ranges: readonly IRange[]): string {
  const least = (key: "startRow" | "startColumn"): number => Math.min(...ranges.map((range) => range[key]));
  return address(cellArea(least("startRow"), least("startColumn")));
}

function comparison(cell: string, operator = "", [first, second]: readonly (string | number)[]): string | undefined {
  if (operator in SIGNS) return `${cell}${SIGNS[operator]}(${first})`;
  const between = `AND(${cell}>=MIN(${first},${second}),${cell}<=MAX(${first},${second}))`;
  return { between, notBetween: `NOT(${between})` }[operator];
}

function textTest(cell: string, operator = "", text: string): string | undefined {
  const sought = literal(text);
  const tests: Record<string, string> = {
    beginsWith: `LEFT(${cell},${text.length})=${sought}`,
    endsWith: `RIGHT(${cell},${text.length})=${sought}`,
    containsText: `ISNUMBER(SEARCH(${sought},${cell}))`,
    notContainsText: `ISERROR(SEARCH(${sought},${cell}))`,
    containsBlanks: `${cell}=""`,
    notContainsBlanks: `${cell}<>""`,
    containsErrors: `ISERROR(${cell})`,
    notContainsErrors: `NOT(ISERROR(${cell}))`,
  };
  return tests[operator] ?? comparison(`${cell}&""`, operator, [sought]);
}

function boundOf({ attributes: { type, val } }: Element): Bound {
  return Number.isFinite(Number(val ?? 0)) && type !== "formula"
    ? { type, value: Number(val ?? 0) }
    : { type: "formula", value: `=${val}` };
}

function ruleOf(
  stored: Element,
  cell: string,
  look: Element | undefined,
  palette: Palette,
  { typed }: Reading,
): Rule | undefined {
  const { type, operator } = stored.attributes;
  const bounds = descendants(stored, "cfvo").map(boundOf);
  const colours = descendants(stored, "color").map((each) => palette(each) ?? "#000000");
  if (type === "colorScale")
    return { type, config: bounds.map((value, index) => ({ index, color: colours[index], value })) };
  if (type === "dataBar") {
    const config: Bar = {
      min: bounds[0],
      max: bounds[1],
      isGradient: true,
      positiveColor: colours[0],
      nativeColor: "#FF0000",
    };
    return { type, isShowValue: flagOf(child(stored, "dataBar"), "showValue", true), config };
  }
  const fill = child(look, "fill", "patternFill");
  const background = palette(child(fill, "bgColor"));
  const style = {
    ...fontData(child(look, "font"), palette),
    ...(background && { bg: { rgb: background } }),
    ...(fill?.attributes.patternType === "lightUp" && { hatched: true }),
  };
  const marked = { type: "highlightCell", style };
  if (REPEATS.includes(type)) return { ...marked, subType: type };
  if (type === "top10") {
    const rank = {
      isBottom: flagOf(stored, "bottom"),
      isPercent: flagOf(stored, "percent"),
      value: numberOf(stored, "rank"),
    };
    return { ...marked, subType: "rank", ...rank };
  }
  if (type === "aboveAverage") {
    const side = flagOf(stored, "aboveAverage", true) ? "greaterThan" : "lessThan";
    return { ...marked, subType: "average", operator: flagOf(stored, "equalAverage") ? `${side}OrEqual` : side };
  }
  const formulas = children(stored, "formula").map((each) => typed(textOf(each)));
  const formula = type === "cellIs" ? comparison(cell, operator, formulas) : formulas[0];
  return formula === undefined ? undefined : { ...marked, subType: "formula", value: `=${formula}` };
}

/** The first has the highest priority. `looks` are the file's formats for such rules. */
export function readHighlights(
  sheet: Element,
  looks: readonly Element[],
  palette: Palette,
  reading: Reading,
): HighlightData[] {
  const all = children(sheet, "conditionalFormatting").flatMap((group) =>
    children(group, "cfRule").map((stored) => ({
      stored,
      ranges: areasIn(group.attributes.sqref).flatMap(reading.onSheet),
    })),
  );
  // Excel repeats a data bar among its extensions, to say more about it.
  if (descendants(child(sheet, "extLst"), "cfRule").some(({ attributes }) => attributes.type !== "dataBar"))
    reading.lose("Conditional formats that refer to another sheet, or that have icons of their own");
  return all
    .filter(({ ranges }) => ranges.length > 0)
    .sort((a, b) => (numberOf(a.stored, "priority") ?? 0) - (numberOf(b.stored, "priority") ?? 0))
    .flatMap(({ stored, ranges }) => {
      const rule = ruleOf(stored, topLeftOf(ranges), looks[numberOf(stored, "dxfId") ?? -1], palette, reading);
      if (!rule) reading.lose(NOT_KEPT);
      return rule ? [{ cfId: newId(), ranges, stopIfTrue: flagOf(stored, "stopIfTrue"), rule }] : [];
    });
}

function gradedElement(type: string, bounds: readonly Bound[], colours: readonly string[], attributes = {}): Element {
  const stored = ({ type: kind, value }: Bound): Element =>
    element("cfvo", {
      type: kind,
      val: kind === "min" || kind === "max" ? undefined : String(value).replace(/^=/, ""),
    });
  const shades = colours.map((colour) => element("color", { rgb: argb(colour)?.argb }));
  return element("cfRule", { type }, element(type, attributes, ...bounds.map(stored), ...shades));
}

function ruleElement(rule: Rule, cell: string, { stored }: Conversion): Element | undefined {
  const { type, subType = "", operator = "", value = "" } = rule;
  if (type === "colorScale") {
    const stops = rule.config as Stops;
    return gradedElement(
      type,
      stops.map((stop) => stop.value),
      stops.map(({ color }) => color),
    );
  }
  if (type === "dataBar") {
    const { min, max, positiveColor } = rule.config as Bar;
    return gradedElement(type, [min, max], [positiveColor], { showValue: Number(rule.isShowValue ?? true) });
  }
  if (REPEATS.includes(subType)) return element("cfRule", { type: subType });
  if (subType === "rank")
    return element("cfRule", {
      type: "top10",
      rank: Number(value),
      bottom: Number(!!rule.isBottom),
      percent: Number(!!rule.isPercent),
    });
  if (subType === "average" && /Than/.test(operator)) {
    const sides = {
      aboveAverage: Number(operator.startsWith("greater")),
      equalAverage: Number(operator.endsWith("Equal")),
    };
    return element("cfRule", { type: "aboveAverage", ...sides });
  }
  const compared = comparison(cell, operator, [value].flat());
  const formulas: Record<string, string | undefined> = {
    formula: String(value).replace(/^=/, ""),
    number: compared && `AND(ISNUMBER(${cell}),${compared})`,
    text: textTest(cell, operator, String(value)),
  };
  const formula = formulas[subType];
  return formula === undefined
    ? undefined
    : element("cfRule", { type: "expression" }, element("formula", {}, stored(formula)));
}

export function highlightElements(
  highlights: readonly HighlightData[],
  styles: StyleEditor,
  conversion: Conversion,
): Element[] {
  return highlights.flatMap(({ ranges, rule, stopIfTrue }, index) => {
    const stored = ruleElement(rule, topLeftOf(ranges), conversion);
    if (!stored) conversion.lose(NOT_KEPT);
    if (!stored || ranges.length === 0) return [];
    Object.assign(stored.attributes, { priority: String(index + 1), stopIfTrue: stopIfTrue ? "1" : "0" });
    if (rule.style) {
      const { cl, bg, bl, it, hatched } = rule.style;
      const look = { color: hexOf(cl && cl.rgb), fill: hexOf(bg && bg.rgb), bold: bl === 1, italic: it === 1, hatched };
      stored.attributes.dxfId = String(styles.conditional(look));
    }
    return [
      element("conditionalFormatting", { sqref: ranges.map((range) => address(toArea(range))).join(" ") }, stored),
    ];
  });
}
