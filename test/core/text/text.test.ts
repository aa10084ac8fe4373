import { numberIn } from "../../../src/core/text/number";
import fc from "fast-check";
import { decodeText } from "../../../src/core/text/decode";
import { detectDialect } from "../../../src/core/text/dialect";
import { readRows, RowScanner } from "../../../src/core/text/rows";

const TEXT = "Zürich,°C\n1,2\n";

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\uFEFF${TEXT}`)],
  ["UTF-16 with a mark", Buffer.from(`\uFEFF${TEXT}`, "utf16le")],
  ["big-endian UTF-16", Buffer.from(`\uFEFF${TEXT}`, "utf16le").swap16()],
  ["UTF-16 with no mark", Buffer.from(TEXT, "utf16le")],
  ["Latin-1", Buffer.from(TEXT, "latin1")],
  ["Windows line ends", Buffer.from(TEXT.replaceAll("\n", "\r\n"))],
  ["old Mac line ends", Buffer.from(TEXT.replaceAll("\n", "\r"))],
])("decodes %s", (_, bytes) => expect(decodeText(bytes)).toBe(TEXT));

test("refuses bytes that are not text", () => {
  expect(() => decodeText(Uint8Array.from([137, 80, 78, 71, 13, 10, 26, 10, 0, 1, 2, 3]))).toThrow("not text");
});

test.each([
  ["a,b\n1.5,2\n", ",", "."],
  ["a;b\n1,5;2\n", ";", ","],
  ["a\tb\n1,5\t2\n", "\t", ","],
  ['a,b\n"1,5",2\n', ",", ","],
  ["A title; with a semicolon\na,b\n1.5,2\n3,4\n", ",", "."],
  ["sep=;\na;b\n1,234;2\n", ";", undefined],
])("finds the dialect of %j", (text, delimiter, decimal) =>
  expect(detectDialect(text)).toEqual({ delimiter, decimal }),
);

test.each([
  ["1.234,5", ",", 1234.5],
  ["1,234.5", ".", 1234.5],
  ["1.234", ",", 1234],
  ["1.234", ".", 1.234],
  [" −2,5 ", ",", -2.5],
  ["(2.5)", ".", -2.5],
  ["2,5-", ",", -2.5],
  ["１２", ".", 12],
  ["1e3", ".", 1000],
  ["", ".", NaN],
  ["0x10", ".", NaN],
  ["1.2.3", ".", NaN],
])("reads %j with the mark %s", (cell, decimal, value) => expect(numberIn(cell, decimal)).toBe(value));

test("splits quoted cells", () => {
  expect(readRows(Buffer.from('sep=;\n"a;b";"c ""d"""\n1;2')).rows).toEqual([
    ["a;b", 'c "d"'],
    ["1", "2"],
  ]);
});

test("the scanner reads every number as Number does, in any order of fields", () => {
  const number = fc
    .tuple(fc.integer({ min: -1e9, max: 1e9 }), fc.nat(6))
    .map(([digits, places]) => (digits / 10 ** places).toFixed(places));
  fc.assert(
    fc.property(fc.array(fc.array(number, { minLength: 1 }), { minLength: 1 }), (rows) => {
      const scanner = new RowScanner(rows.map((row) => row.join(";").replaceAll(".", ",")).join("\n"), {
        delimiter: ";",
        decimal: ",",
      });
      for (const row of rows) {
        scanner.next();
        expect(scanner.number(row.length)).toBeNaN();
        expect(row.map((_, field) => scanner.number(field))).toEqual(row.map(Number));
      }
      expect(scanner.next()).toBe(false);
    }),
  );
});
