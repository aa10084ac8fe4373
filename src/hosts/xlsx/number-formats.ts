import type { Package } from "./package";
import { child, children, numberOf, type Element } from "./xml";

/** The formats that a file names by number alone. ECMA-376 part 1, 18.8.30. Excel shows 14 and 22 by the user's locale. */
const BUILT_IN: Readonly<Record<number, string>> = {
  1: "0",
  2: "0.00",
  3: "#,##0",
  4: "#,##0.00",
  5: '"$"#,##0_);\\("$"#,##0\\)',
  6: '"$"#,##0_);[Red]\\("$"#,##0\\)',
  7: '"$"#,##0.00_);\\("$"#,##0.00\\)',
  8: '"$"#,##0.00_);[Red]\\("$"#,##0.00\\)',
  9: "0%",
  10: "0.00%",
  11: "0.00E+00",
  12: "# ?/?",
  13: "# ??/??",
  14: "yyyy-mm-dd",
  15: "d-mmm-yy",
  16: "d-mmm",
  17: "mmm-yy",
  18: "h:mm AM/PM",
  19: "h:mm:ss AM/PM",
  20: "h:mm",
  21: "h:mm:ss",
  22: "yyyy-mm-dd h:mm",
  37: "#,##0 ;(#,##0)",
  38: "#,##0 ;[Red](#,##0)",
  39: "#,##0.00;(#,##0.00)",
  40: "#,##0.00;[Red](#,##0.00)",
  45: "mm:ss",
  46: "[h]:mm:ss",
  47: "mm:ss.0",
  48: "##0.0E+0",
  49: "@",
};

export function readStyleSheet(file: Package, workbook: string): Element | undefined {
  const [styles] = file.related(workbook, "styles");
  return styles && file.read(styles.part);
}

/** The number format of each of a file's cell formats. Undefined is General. */
export function numberFormats(styles: Element | undefined): (string | undefined)[] {
  const own = new Map(
    children(child(styles, "numFmts")).map((each) => [numberOf(each, "numFmtId"), each.attributes.formatCode]),
  );
  return children(child(styles, "cellXfs")).map((format) => {
    const id = numberOf(format, "numFmtId") ?? 0;
    const code = own.get(id) ?? BUILT_IN[id];
    return code?.toLowerCase() === "general" ? undefined : code;
  });
}

export function isDateFormat(code = ""): boolean {
  return /[ymdhs]/i.test(code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general/gi, ""));
}
