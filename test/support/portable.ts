import { strFromU8, unzipSync } from "fflate";
import { portableCopy } from "../../src/hosts/portable";
import { readBook } from "../../src/hosts/xlsx/book";
import { Package } from "../../src/hosts/xlsx/package";
import { readXlsx } from "../../src/hosts/xlsx/read";
import { SheetEditor } from "../../src/hosts/xlsx/sheet-editor";
import { writeXlsx } from "../../src/hosts/xlsx/write";
import { parseAddress } from "../../src/worksheets/address";

export const partsOf = (file) =>
  Object.fromEntries(Object.entries(unzipSync(file)).map(([name, bytes]) => [name, strFromU8(bytes)]));

/** A file's cells, by sheet and by an address or an id of the hidden column. */
export async function cellsOf(file) {
  const blocks = await readXlsx(file);
  const find = (sheet, where) => {
    const block = blocks.find((each) => each.sheet === sheet);
    if (/^[A-Z]+\d+$/.test(where)) return { block, ...parseAddress(where) };
    const idColumn = block.values[0].findIndex((cell) => String(cell).startsWith("sunsheet:"));
    const ids = block.values.map((cells) => String(cells[idColumn]).split(","));
    const row = ids.findIndex((each, index) => index > 0 && each.includes(where));
    return { block, row, column: ids[row].indexOf(where) };
  };
  const reader = (key) => (sheet, where) => {
    const { block, row, column } = find(sheet, where);
    return block[key][row]?.[column] ?? null;
  };
  const texts = (sheet, pattern) =>
    blocks
      .find((each) => each.sheet === sheet)
      .values.flat()
      .filter((cell) => typeof cell === "string" && pattern.test(cell));
  return { blocks, find, value: reader("values"), formula: reader("formulas"), texts };
}

export async function copyOf(plansOrFile) {
  const copy = await portableCopy(Array.isArray(plansOrFile) ? await writeXlsx(plansOrFile) : plansOrFile);
  return { ...copy, ...(await cellsOf(copy.file)) };
}

/** The file with values typed in it by a program that does not recalculate: [[sheet, where, value], …]. */
export async function withTyped(bytes, entries) {
  const { find } = await cellsOf(bytes);
  const file = await Package.open(bytes);
  const { sheets } = readBook(file);
  for (const [sheet, where, value] of entries) {
    const { row, column } = find(sheet, where);
    const { part } = sheets.find(({ name }) => name === sheet);
    new SheetEditor(file.edit(part)).write([{ row, column, value, style: 0 }]);
  }
  return file.bytes();
}

/** The colour that a cell is filled with, as "#RRGGBB". */
export async function fillOf(bytes, sheet, where) {
  const { row, column } = (await cellsOf(bytes)).find(sheet, where);
  const { cells } = readBook(await Package.open(bytes)).sheets.find(({ name }) => name === sheet);
  const { style } = cells.find((cell) => cell.row === row && cell.column === column);
  const styles = partsOf(bytes)["xl/styles.xml"];
  const format = styles.split("<cellXfs")[1].match(/<xf [^>]*>/g)[style];
  const fill = styles.match(/<fill>.*?<\/fill>/g)[/fillId="(\d+)"/.exec(format)[1]];
  return /fgColor rgb="FF(\w+)"/.exec(fill)?.[1].replace(/^/, "#");
}

/** One use of each of the functions that a copy works out beyond the worksheets' own, on the cells of FUNCTION_DATA. */
export const FUNCTION_USES =
  `ACOSH(2)|ASINH(2)|ATANH(0.5)|CEILING(7.2,2)|CHAR(65)|CONCATENATE(A1,B1,E9)|CONVERT(20,"C","F")
  |CONVERT(3,"m","ft")|CONVERT(2,"kWh","J")|CONVERT(50,"ft2","m2")|CONVERT(5,"gal","l")|CONVERT(300,"K","F")|DATE(2024,14,3)-DATE(2024,1,1)|DAY(45000)|EVEN(-2.1)|EXACT(A1,"WALL")|FACT(5)|FALSE()|FIND("l",A1)
  |FLOOR(7.9,0.5)|FV(0.05,10,-100)|IFERROR(1/E9,"none")|SUMPRODUCT(IFERROR(B1:B4/C1:C4,0))|IFNA(NA(),3)|IFS(B1>100,1,B1>5,2)
  |ISBLANK(E9)|ISBLANK(A1)|ISERR(NA())|ISEVEN(4)|ISLOGICAL(B1>1)|ISNA(MATCH("x",A1:A4,0))|ISODD(4)|LEN(A2)|SUMPRODUCT(LEN(A1:A4))
  |LOG(8,2)|LOG(1000)|LOG10(50)|LOWER("Ab")|MID(A3,2,3)|MONTH(45000)|MROUND(7.5,5)|NPER(0.05,-200,1000)|ODD(2)|PMT(0.06,20,5000)
  |POWER(B1,1.5)|POWER(E9,2)|PROPER("north wall")|PV(0.04,15,-300)|QUOTIENT(-7,2)|REPT("ab",2)|RIGHT(A3,2)|ROUNDDOWN(-2.678,1)
  |SEARCH("O?",A2)|SUBSTITUTE(A1,"l","L",2)|SWITCH(A2,"Wall",1,"Roof",2,0)|TANH(0.3)|TEXT(B2,"0.0")|TEXT(0.256,"0%")|TRIM(" a  b ")
  |TRUE()|TRUNC(-2.7)|UPPER(A1)|VALUE("12.5")|YEAR(45000)|COLUMNS(A1:C4)|CONCAT(A1:A2,1)|CORREL(B1:B4,C1:C4)|COUNTBLANK(A1:A6)
  |INTERCEPT(B1:B4,C1:C4)|MEDIAN(B1:B6)|SUMPRODUCT(MMULT(B1:C2,B3:C4))|PRODUCT(B1:B6,2)|ROWS(A1:C4)|RSQ(B1:B4,C1:C4)
  |SLOPE(B1:B4,C1:C4)|STDEV(B1:B4)|STDEV.P(B1:B4)|STDEV.S(B1:B4)|INDEX(TRANSPOSE(B1:C4),2,3)|LARGE(B1:B4,2)|PERCENTILE(B1:B4,0.3)
  |SMALL(B1:B4,1)|HLOOKUP(10,B1:C4,3,FALSE)|VLOOKUP("roof",A1:C4,2,FALSE)|VLOOKUP(25,B1:C4,2)|VLOOKUP("x",A:C,2,0)
  |FORECAST(5,B1:B4,C1:C4)|LOOKUP(31,B1:B4,A1:A4)|NPV(0.1,B1:B4)|TEXTJOIN(", ",TRUE,A1:A6)|AVERAGEIF(C1:C4,">0",B1:B4)
  |COUNTIF(A:A,"W*")|COUNTIFS(A1:A4,"W*",B1:B4,">10")|SUMIF(A1:A4,"<>Roof",B1:B4)|SUMPRODUCT(COUNTIF(A1:A4,A1:A2))
  |AVERAGEIFS(B1:B4,C1:C4,"<5")|MAXIFS(B1:B4,A1:A4,"W*")|MINIFS(B1:B4,C1:C4,">2")|SUMIFS(B:B,A:A,"W*",C:C,">=0")|-2^2|50%*B1`
    .split("|")
    .map((formula) => formula.trim());

export const FUNCTION_DATA = Object.fromEntries(
  [
    ["Wall", 10, 2],
    ["Roof", 20.25, 0],
    ["Window", 30, 7],
    ["Door", 45, 4],
  ].flatMap((cells, row) => cells.map((value, column) => [`${"ABC"[column]}${row + 1}`, value])),
);
