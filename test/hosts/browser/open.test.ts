import { Workbook } from "@cj-tech-master/excelts";
import { strToU8, unzipSync, zipSync } from "fflate";
import { fromXlsx } from "../../../src/hosts/browser/file/from-xlsx";
import { resourceOf } from "../../../src/hosts/browser/snapshot";
import { partsOf } from "../../support/portable";

const SHEET = "xl/worksheets/sheet1.xml";
const opened = (bytes) => fromXlsx(bytes, (name) => name === "SUM");
const cellsOf = ({ snapshot }) => snapshot.sheets[snapshot.sheetOrder[0]].cellData;

/** An ordinary workbook, written with none of Sunsheet's code. */
async function ordinary(fill) {
  const workbook = new Workbook();
  fill(workbook.addWorksheet("Own"), workbook);
  return new Uint8Array(await workbook.xlsx.writeBuffer());
}

let plain;
beforeAll(async () => (plain = await ordinary((sheet) => sheet.addRow([1234, "text"]))));
const changed = (part, change) => {
  const text = change(partsOf(plain)[part]);
  return zipSync({ ...unzipSync(plain), [part]: typeof text === "string" ? strToU8(text) : text });
};

test("an ordinary file keeps every cell, and Open says what else it held", async () => {
  const result = await opened(
    await ordinary((sheet, workbook) => {
      workbook.properties.date1904 = true;
      sheet.addTable({
        name: "Walls",
        ref: "A1",
        columns: [{ name: "Name" }, { name: "Area" }],
        rows: [
          ["N", 10],
          ["S", 20],
        ],
      });
      sheet.getRow(5).values = [
        { formula: "SUM(Walls[Area])" },
        new Date(Date.UTC(2024, 2, 1)),
        { text: "link", hyperlink: "https://example.com" },
        { richText: [{ text: "a" }, { text: "b", font: { bold: true } }] },
        { formula: "CUBESET(1)" },
      ];
      sheet.getCell("D3").value = { formula: "(B2:B3+1)*2" };
      sheet.getCell("A1").note = "A remark";
    }),
  );
  // 1 March 2024 is day 45,352 of the count from 1900.
  expect(Object.values(cellsOf(result)[4]).map(({ f, v }) => f ?? v)).toEqual([
    "=SUM($B$2:$B$3)",
    45_352,
    "link",
    "ab",
    "=CUBESET(1)",
  ]);
  for (const kind of [/^Notes/, /tables/, /^Hyperlinks/, /^Mixed formats/, /CUBESET/, /one cell out of a range/])
    expect(result.lost).toContainEqual(expect.stringMatching(kind));
});

test("a list that Excel takes from another sheet, and a rule over a whole column, are read", async () => {
  const rules = `<dataValidations><dataValidation type="whole" sqref="A1:A1048576"><formula1>1</formula1><formula2>2</formula2></dataValidation></dataValidations>
    <extLst><ext><x14:dataValidations><x14:dataValidation type="list"><x14:formula1><xm:f>Other!$A$1:$A$3</xm:f></x14:formula1>
    <xm:sqref>B2</xm:sqref></x14:dataValidation></x14:dataValidations></ext></extLst>$&`;
  const { snapshot } = await opened(
    changed(SHEET, (xml) => xml.replace("</worksheet>", rules.replace(/\$(?!&)/g, "$$$$"))),
  );
  const [[id, sheet]] = Object.entries(snapshot.sheets);
  expect(resourceOf(snapshot, "validations")[id]).toMatchObject([
    { type: "whole", ranges: [{ endRow: sheet.rowCount - 1 }] },
    { formula1: "=Other!$A$1:$A$3", ranges: [{ startRow: 1, startColumn: 1 }] },
  ]);
});

test.each([
  ["a byte-order mark", (xml) => `\ufeff${xml}`],
  ["UTF-16", (xml) => new Uint8Array(Buffer.from(`\ufeff${xml.replace("UTF-8", "UTF-16")}`, "utf16le"))],
  ["indented elements", (xml) => xml.replaceAll("><", ">\r\n  <")],
  ["no addresses", (xml) => xml.replace(/ r="\w+"/g, "")],
  [
    "inline text",
    (xml) =>
      xml.replace(/t="s"><v>0<\/v>/, 't="inlineStr"><is><r><t>te</t></r><r><t>xt</t></r><rPh><t>x</t></rPh></is>'),
  ],
])("a sheet with %s reads the same", async (_, change) => {
  expect(cellsOf(await opened(changed(SHEET, change)))).toEqual(cellsOf(await opened(plain)));
});

test.each([
  ["cut-off XML", () => changed(SHEET, (xml) => xml.slice(0, -200)), /damaged/],
  ["a text that is not there", () => changed(SHEET, (xml) => xml.replace("<v>0</v>", "<v>7</v>")), /damaged.*'Own'!B1/],
  [
    "a cell beyond the last row",
    () => changed(SHEET, (xml) => xml.replace('row r="1"', 'row r="2000000"')),
    /outside the sheet/,
  ],
  [
    "too many cells",
    () => changed(SHEET, (xml) => xml.replace("</row>", `${"<c></c>".repeat(1e6)}$&`)),
    /limit is 1000000/,
  ],
  ["no workbook", () => zipSync({ "content.xml": strToU8("<a/>") }), /not an .xlsx workbook/],
])("a file with %s is refused with the cause", async (_, file, cause) => {
  await expect(opened(file())).rejects.toThrow(cause);
});

test("one changed digit is caught by the checksum", async () => {
  const stored = Buffer.from(zipSync(unzipSync(plain), { level: 0 }));
  stored.write("9", stored.indexOf("<v>1234") + 3);
  await expect(opened(new Uint8Array(stored))).rejects.toThrow("fails its checksum");
});
