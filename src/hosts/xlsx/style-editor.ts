import type { CellStyle } from "../../worksheets/plan";
import { damaged, SPREADSHEET, spreadsheetTypes, type Package } from "./package";
import { appendCounted, child, children, element, insertAfter, localName, numberOf, type Element } from "./xml";

/** The order in which Excel wants a font's properties, and a style sheet's lists. */
const FONT_ORDER = "b i strike condense extend outline shadow u vertAlign sz color name family charset scheme".split(
  " ",
);
const BEFORE_DXFS = ["numFmts", "fonts", "fills", "borders", "cellStyleXfs", "cellXfs", "cellStyles"];

type Look = Omit<CellStyle, "border" | "numberFormat">;

const colour = (name: string, rgb: string): Element => element(name, { rgb: `FF${rgb.slice(1)}` });

function fontWith(base: Element | undefined, { bold, italic, size, color }: Look): Element {
  const changes: Record<string, Element | false | undefined> = {
    b: bold && element("b"),
    i: italic && element("i"),
    sz: size === undefined ? undefined : element("sz", { val: size }),
    color: color === undefined ? undefined : colour("color", color),
  };
  const properties = FONT_ORDER.flatMap((name) => (changes[name] ?? child(base, name)) || []);
  return element("font", {}, ...properties);
}

/** A file may have no styles at all. Excel reserves the first two fills. */
function plainStyleSheet(): Element {
  const fills = ["none", "gray125"].map((patternType) => element("fill", {}, element("patternFill", { patternType })));
  return element(
    "styleSheet",
    { xmlns: SPREADSHEET },
    element("fonts", {}, element("font", {}, element("sz", { val: 11 }), element("name", { val: "Calibri" }))),
    element("fills", {}, ...fills),
    element("borders", {}, element("border")),
    element("cellXfs", {}, element("xf")),
  );
}

/** Adds formats to a file, and leaves those that it has as they are. */
export class StyleEditor {
  private readonly root: Element;
  private readonly derived = new Map<string, number>();

  constructor(file: Package, workbook: string) {
    const [styles] = file.related(workbook, "styles");
    if (!styles) file.add("xl/styles.xml", plainStyleSheet(), spreadsheetTypes("styles"), workbook);
    this.root = file.edit(styles?.part ?? "xl/styles.xml");
  }

  private list(name: string): Element {
    const found = child(this.root, name);
    if (!found) throw damaged(`its styles have no ${name}`);
    return found;
  }

  /** A cell format like `base`, but for what `look` states. Its borders and number format stay. */
  derive(base: number, look: Look): number {
    const key = base + JSON.stringify(look);
    const known = this.derived.get(key);
    if (known !== undefined) return known;
    const format = children(this.list("cellXfs"))[base] ?? element("xf");
    const font = fontWith(children(this.list("fonts"))[numberOf(format, "fontId") ?? 0], look);
    const fill = look.fill && element("patternFill", { patternType: "solid" }, colour("fgColor", look.fill));
    const attributes = {
      ...format.attributes,
      fontId: appendCounted(this.list("fonts"), font),
      applyFont: 1,
      ...(fill && { fillId: appendCounted(this.list("fills"), element("fill", {}, fill)), applyFill: 1 }),
      ...(look.align && { applyAlignment: 1 }),
    };
    const alignment = element("alignment", { horizontal: look.align, vertical: "center", wrapText: look.wrap ? 1 : 0 });
    const kept = children(format).filter((each) => !look.align || localName(each) !== "alignment");
    const index = appendCounted(
      this.list("cellXfs"),
      element("xf", attributes, ...(look.align ? [alignment] : []), ...kept),
    );
    this.derived.set(key, index);
    return index;
  }

  /** The look of a conditional format. */
  conditional({ color, fill, bold, italic, hatched }: Look & { hatched?: boolean }): number {
    const list = child(this.root, "dxfs") ?? insertAfter(this.root, BEFORE_DXFS, element("dxfs"));
    const lines = hatched && color ? [colour("fgColor", color)] : [];
    const pattern =
      fill && element("patternFill", { patternType: hatched ? "lightUp" : "solid" }, ...lines, colour("bgColor", fill));
    const font = fontWith(undefined, { color, bold, italic });
    return appendCounted(list, element("dxf", {}, font, ...(pattern ? [element("fill", {}, pattern)] : [])));
  }
}
