import type { Border, Style } from "@cj-tech-master/excelts";
import type { IBorderStyleData, IColorStyle, IStyleData, Nullable } from "@univerjs/presets";
import type { Palette } from "../../xlsx/colours";
import { numberFormats } from "../../xlsx/number-formats";
import { child, children, flagOf, numberOf, type Element } from "../../xlsx/xml";

// A cell's look, from a file to Univer and back. Each list is in the order of Univer's own numbers.

const LINES = `none thin hair dotted dashed dashDot dashDotDot double medium mediumDashed mediumDashDot mediumDashDotDot
  slantDashDot thick`.split(/\s+/);
const HORIZONTAL = [undefined, "left", "center", "right", "justify", "justify", "distributed"] as const;
const VERTICAL = [undefined, "top", "center", "bottom"] as const;
const WRAP = 3;
const SIDES = { t: "top", b: "bottom", l: "left", r: "right" } as const;
/** A file gives a turn downward as 90 more than its size, and upright letters as this. */
const STACKED = 255;

function withoutGaps<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;
}

const numberIn = (names: readonly (string | undefined)[], name: string | undefined): number | undefined =>
  name !== undefined && names.indexOf(name) > 0 ? names.indexOf(name) : undefined;

const coloured = (rgb: string | undefined): IColorStyle | undefined => (rgb === undefined ? undefined : { rgb });

export function fontData(font: Element | undefined, palette: Palette): IStyleData {
  const isOn = (name: string): boolean => child(font, name) !== undefined && flagOf(child(font, name), "val", true);
  const underline = child(font, "u");
  return withoutGaps({
    ff: child(font, "name")?.attributes.val,
    fs: numberOf(child(font, "sz"), "val"),
    bl: isOn("b") ? 1 : undefined,
    it: isOn("i") ? 1 : undefined,
    st: isOn("strike") ? { s: 1 } : undefined,
    ul: underline && underline.attributes.val !== "none" ? { s: 1 } : undefined,
    cl: coloured(palette(child(font, "color"))),
  });
}

function borderData(border: Element | undefined, palette: Palette): IStyleData["bd"] {
  const sides = Object.entries(SIDES).flatMap(([key, side]) => {
    const line = child(border, side);
    const s = numberIn(LINES, line?.attributes.style);
    return s === undefined ? [] : [[key, { s, cl: { rgb: palette(child(line, "color")) ?? "#000000" } }]];
  });
  return sides.length > 0 ? Object.fromEntries(sides) : undefined;
}

function alignmentData(alignment: Element | undefined): IStyleData {
  const turn = numberOf(alignment, "textRotation") ?? 0;
  return withoutGaps({
    ht: numberIn(HORIZONTAL, alignment?.attributes.horizontal?.replace("Continuous", "")),
    vt: numberIn(VERTICAL, alignment?.attributes.vertical),
    tb: flagOf(alignment, "wrapText") ? WRAP : undefined,
    tr: turn === 0 ? undefined : turn === STACKED ? { a: 0, v: 1 } : { a: turn > 90 ? turn - 90 : -turn },
  });
}

/** Each of a file's cell formats, as Univer holds one. */
export function readStyles(styles: Element | undefined, palette: Palette): IStyleData[] {
  const [fonts, fills, borders] = ["fonts", "fills", "borders"].map((name) => children(child(styles, name)));
  const patterns = numberFormats(styles);
  return children(child(styles, "cellXfs")).map((format, index) => {
    const fill = child(fills[numberOf(format, "fillId") ?? 0], "patternFill");
    const pattern = patterns[index];
    return withoutGaps({
      ...fontData(fonts[numberOf(format, "fontId") ?? 0], palette),
      ...alignmentData(child(format, "alignment")),
      bg: coloured(fill?.attributes.patternType === "solid" ? palette(child(fill, "fgColor")) : undefined),
      bd: borderData(borders[numberOf(format, "borderId") ?? 0], palette),
      n: pattern === undefined ? undefined : { pattern },
    });
  });
}

/** "#RRGGBB", from any of the ways in which Univer's pickers and pasted pages give a colour. */
export function hexOf(colour: Nullable<string>): string | undefined {
  const [, short] = /^#([\da-f]{3})$/i.exec(colour || "") ?? [];
  const channels = /^rgba?\((\d+),\s*(\d+),\s*(\d+)/.exec(colour || "")?.slice(1);
  const hex =
    short?.replace(/./g, "$&$&") ?? channels?.map((each) => Number(each).toString(16).padStart(2, "0")).join("");
  const whole = hex ?? /^#([\da-f]{6})/i.exec(colour || "")?.[1];
  return whole && `#${whole.toUpperCase()}`;
}

export function argb(colour: Nullable<string>): { argb: string } | undefined {
  const hex = hexOf(colour);
  return hex === undefined ? undefined : { argb: `FF${hex.slice(1)}` };
}

const rgbOf = (colour: Nullable<IColorStyle>): Nullable<string> => (colour || undefined)?.rgb;

function fileLine(line: Nullable<IBorderStyleData>): Partial<Border> | undefined {
  return line && line.s > 0 ? { style: LINES[line.s] as Border["style"], color: argb(rgbOf(line.cl)) } : undefined;
}

/** `usual` is the font of a cell that names none. */
export function fileStyle(style: IStyleData, usual: { name: string; size: number }): Partial<Style> {
  const { ff, fs, bl, it, st, ul, cl, bg, bd, ht, vt, tb, tr, n } = style;
  const fill = argb(rgbOf(bg));
  const vertical = VERTICAL[vt || 0];
  const sides = Object.entries(SIDES).map(([key, side]) => [side, fileLine((bd || {})[key as keyof typeof SIDES])]);
  return withoutGaps({
    font: withoutGaps({
      name: ff || usual.name,
      size: fs ?? usual.size,
      bold: bl === 1,
      italic: it === 1,
      strike: st?.s === 1,
      underline: ul?.s === 1,
      color: argb(rgbOf(cl)),
    }),
    alignment: withoutGaps({
      horizontal: HORIZONTAL[ht || 0],
      vertical: vertical === "center" ? ("middle" as const) : vertical,
      wrapText: tb === WRAP,
      textRotation: tr ? (tr.v ? ("vertical" as const) : -tr.a) : undefined,
    }),
    fill: fill && { type: "pattern", pattern: "solid", fgColor: fill },
    border: withoutGaps(Object.fromEntries(sides)),
    numFmt: n ? n.pattern : undefined,
  });
}
