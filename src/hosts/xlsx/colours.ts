import type { Package } from "./package";
import { child, children, descendants, flagOf, localName, numberOf, type Element } from "./xml";

/** The palette of old workbooks, from index 8. Indexes 0 to 7 repeat its first eight. ECMA-376 part 1, 18.8.27. */
const INDEXED =
  `000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF 00FFFF 800000 008000 000080 808000 800080 008080 C0C0C0
  808080 9999FF 993366 FFFFCC CCFFFF 660066 FF8080 0066CC CCCCFF 000080 FF00FF FFFF00 00FFFF 800080 800000 008080 0000FF
  00CCFF CCFFFF CCFFCC FFFF99 99CCFF FF99CC CC99FF FFCC99 3366FF 33CCCC 99CC00 FFCC00 FF9900 FF6600 666699 969696 003366
  339966 003300 333300 993300 993366 333399 333333`.split(/\s+/);
/** In the order by which cells number them, which is not the theme's own. */
const THEME_ORDER = "lt1 dk1 lt2 dk2 accent1 accent2 accent3 accent4 accent5 accent6 hlink folHlink".split(" ");

/** Gives "#RRGGBB" for a colour's element, or undefined where it is automatic. */
export type Palette = (colour: Element | undefined) => string | undefined;

/** Excel tints by lightness. Mixing with white or black comes within a few steps of that. */
function tinted(hex: string, tint: number): string {
  const channels = (hex.match(/../g) ?? []).map((pair) => Number.parseInt(pair, 16));
  const mixed = channels.map((value) => Math.round(tint < 0 ? value * (1 + tint) : value + (255 - value) * tint));
  return `#${mixed.map((value) => value.toString(16).padStart(2, "0")).join("")}`.toUpperCase();
}

export function readPalette(file: Package, workbook: string, styles: Element | undefined): Palette {
  const [theme] = file.related(workbook, "theme").filter(({ part }) => file.has(part));
  const [scheme] = theme ? descendants(file.read(theme.part), "clrScheme") : [];
  const themed = (name: string | undefined): string | undefined => {
    const { lastClr, val } = children(name === undefined ? undefined : child(scheme, name))[0]?.attributes ?? {};
    return lastClr ?? val;
  };
  const own = children(child(styles, "colors", "indexedColors")).map(({ attributes }) => attributes.rgb);
  const indexed = (index = 64): string | undefined => own[index] ?? INDEXED[index < 8 ? index : index - 8];
  return (colour) => {
    if (!colour || flagOf(colour, "auto")) return undefined;
    const { rgb, val } = colour.attributes;
    const ofDrawing = localName(colour) === "schemeClr" ? themed(val) : val;
    const hex =
      rgb ?? ofDrawing ?? themed(THEME_ORDER[numberOf(colour, "theme") ?? -1]) ?? indexed(numberOf(colour, "indexed"));
    return hex && /^[\da-f]{6,8}$/i.test(hex) ? tinted(hex.slice(-6), numberOf(colour, "tint") ?? 0) : undefined;
  };
}
