import { writeXlsx } from "../../../src/hosts/xlsx/write";
import { ownSheet } from "../../support/edited-plans";
import { copyOf, FUNCTION_DATA, withTyped } from "../../support/portable";

/** Each result is the one that LibreOffice gives on the cells of FUNCTION_DATA. */
const WORKED_OUT = [
  ["IF(0.1+0.2=0.3,1,2)", 1],
  ["IF(1.1*3>3.3,1,2)", 2],
  ["IF(4.35*100>=435,1,2)", 1],
  ["INT(0.3/0.1)", 3],
  ["ROUNDDOWN(4.35*100,0)", 435],
  ["TRUNC(4.35*100)", 435],
  ['MATCH("Win*",A1:A4,0)', 3],
  ['MATCH("Door",A1:A4,)', 4],
  ["MATCH(9E+99,B:B)", 4],
  ["SUMPRODUCT(MATCH(A2:A3,A1:A4,0))", 5],
  ['SUMPRODUCT(B1:B4,ISNUMBER(MATCH(A1:A4,{"Roof","Door"},0))*1)', 65.25],
  ['VLOOKUP("Door",A1:C4,2,)', 45],
  ["SUM(B1>5,B2>5,1)", 3],
  ["MAX(B1>5,0)", 1],
  ["AVERAGE(B1,)", 5],
];
const NAMED = [
  ["SUMPRODUCT(CHOOSE({1,2},B1,B2))", "gives CHOOSE several positions"],
  ["SUMPRODUCT(INDEX(B1:B4,{1,2}))", "gives INDEX several positions"],
  ['SUMIF(A1:A4,"W*",B1)', "gives SUMIF ranges of two sizes"],
  ["SUM(SEQUENCE(5000,5000))", "makes a SEQUENCE of more than"],
];

const inColumn = (column, cases) =>
  Object.fromEntries(cases.map(([formula], row) => [`${column}${row + 1}`, { formula }]));

test("a user's formulas are worked out as a spreadsheet would, or else named", async () => {
  const copy = await copyOf([
    ownSheet("Own", { ...FUNCTION_DATA, ...inColumn("G", WORKED_OUT), ...inColumn("H", NAMED) }),
  ]);
  expect(WORKED_OUT.map(([formula], row) => [formula, copy.value("Own", `G${row + 1}`)])).toEqual(WORKED_OUT);
  expect(copy.warnings).toEqual(NAMED.map(([, reason]) => expect.stringContaining(reason)));
});

test("MAX takes more numbers than a call has room for arguments", async () => {
  const copy = await copyOf([ownSheet("Own", { A1: { formula: "MAX(SEQUENCE(150000))" } })]);
  expect(copy.value("Own", "A1")).toBe(150_000);
});

describe("formulas over whole columns", () => {
  const totals = inColumn("A", new Array(100).fill(["SUM(B:Z)"]));

  test("are refused where they would take many minutes", async () => {
    await expect(copyOf([ownSheet("Own", { ...totals, Z100000: 1 })])).rejects.toThrow("The limit is 200 million");
  });

  test("stop at the last cell that holds anything", async () => {
    const file = await withTyped(await writeXlsx([ownSheet("Own", { ...totals, Z1: 7 })]), [["Own", "Z1048576", null]]);
    expect((await copyOf(file)).value("Own", "A100")).toBe(7);
  });
});
