import fs from "node:fs";
import { writeXlsx } from "../../src/hosts/xlsx/write";
import { scratchFolder, sunsheet } from "../support/cli";
import { ownSheet } from "../support/edited-plans";
import { cellsOf } from "../support/portable";

const path = scratchFolder();
const book = (formula) => writeXlsx([ownSheet("Own", { A1: { formula } })]);
let original;
beforeAll(async () => fs.writeFileSync(path("book.xlsx"), (original = Buffer.from(await book("LCR(9000,300)")))));

test("it writes the copy beside the workbook, and replaces it only when forced", async () => {
  expect(await sunsheet("portable", path("book.xlsx"))).toMatchObject({
    code: 0,
    out: expect.stringContaining("1 look-up is"),
  });
  expect((await cellsOf(fs.readFileSync(path("book-portable.xlsx")))).value("Own", "A1")).toBe(30);
  expect(await sunsheet("portable", path("book.xlsx"))).toMatchObject({
    code: 2,
    err: expect.stringContaining("--force"),
  });
  expect((await sunsheet("portable", path("book.xlsx"), "--force")).code).toBe(0);
});

test("the original is never replaced, by any path", async () => {
  fs.symlinkSync(path("book.xlsx"), path("link.xlsx"));
  for (const out of ["book.xlsx", "link.xlsx"]) {
    const { code, err } = await sunsheet("portable", path("book.xlsx"), "--out", path(out), "--force");
    expect([code, err]).toEqual([2, expect.stringContaining("never replaced")]);
  }
  expect(fs.readFileSync(path("book.xlsx"))).toEqual(original);
});

test("a look-up that fails is reported, with exit code 1", async () => {
  fs.writeFileSync(path("bad.xlsx"), await book("LCR(9000,-1)"));
  expect(await sunsheet("portable", path("bad.xlsx"))).toMatchObject({
    code: 1,
    err: expect.stringContaining("'Own'!A1"),
  });
});

test.each([
  ["empty", () => "", "empty"],
  ["text", () => "a,b\n1,2\n", "not an .xlsx workbook"],
  ["cut", () => original.subarray(0, 900), "damaged"],
  ["old", () => Buffer.from([0xd0, 0xcf, 0x11, 0xe0, 0]), "old .xls"],
  ["huge", () => Buffer.alloc(21e6), "limit is 20 MB"],
])("a file that is %s is refused, and nothing is written", async (name, content, cause) => {
  fs.writeFileSync(path(`${name}.xlsx`), content());
  expect(await sunsheet("portable", path(`${name}.xlsx`))).toMatchObject({
    code: 2,
    err: expect.stringContaining(cause),
  });
  expect(fs.existsSync(path(`${name}-portable.xlsx`))).toBe(false);
});
