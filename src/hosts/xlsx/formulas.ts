import { isRange, tokenize, tokenTypes, translateFormulaToA1, translateFormulaToR1C1, type Token } from "@borgar/fx";
import { InputError } from "../../core/errors";
import { address, cellArea } from "../../worksheets/address";
import { parseFormula, type Expression } from "../../worksheets/engine/evaluate";
import { fromStored, toStored } from "../stored-names";

// A formula as a user types it, and as a file stores it.

const PREFIXES = /^(?:_xl(?:fn|ws|pm|udf)\.)+/i;

/** Functions newer than Excel 2007, which a file must mark. Model-recalled from [MS-XLSX] 2.2.2. */
const NEWER = new Set(
  `ACOT ACOTH ANCHORARRAY ARABIC ARRAYTOTEXT BASE BITAND BITLSHIFT BITOR BITRSHIFT BITXOR BYCOL BYROW CHOOSECOLS
  CHOOSEROWS COMBINA CONCAT COT COTH CSC CSCH DAYS DECIMAL DROP ENCODEURL EXPAND FILTERXML FORMULATEXT GAMMA GAUSS GROUPBY
  HSTACK IFNA IFS IMAGE IMCOSH IMCOT IMCSC IMCSCH IMSEC IMSECH IMSINH IMTAN ISFORMULA ISOMITTED ISOWEEKNUM LAMBDA LET
  MAKEARRAY MAP MAXIFS MINIFS MUNIT NUMBERVALUE PDURATION PERCENTOF PERMUTATIONA PHI PIVOTBY RANDARRAY REDUCE
  REGEXEXTRACT REGEXREPLACE REGEXTEST RRI SCAN SEC SECH SEQUENCE SHEET SHEETS SINGLE SORTBY SWITCH TAKE TEXTAFTER
  TEXTBEFORE TEXTJOIN TEXTSPLIT TOCOL TOROW TRIMRANGE UNICHAR UNICODE UNIQUE VALUETOTEXT VSTACK WEBSERVICE WRAPCOLS
  WRAPROWS XLOOKUP XMATCH XOR`.split(/\s+/),
);
/** Every name with a dot is newer, but for these. */
const OLD_WITH_A_DOT = /^(ERROR\.TYPE|(ECMA|ISO)\.CEILING|(NETWORKDAYS|WORKDAY)\.INTL)$/;

function prefixOf(name: string): string {
  if (name.startsWith("_")) return "";
  if (name === "FILTER" || name === "SORT") return "_xlfn._xlws.";
  return NEWER.has(name) || (name.includes(".") && !OLD_WITH_A_DOT.test(name)) ? "_xlfn." : "";
}

/** The names that LET and LAMBDA declare: each argument of theirs that is a bare name, but for LET's values and the last. */
function declaredNames(tokens: readonly Token[]): Set<string> {
  const names = new Set<string>();
  const calls: { name: string; argument: number }[] = [];
  const solid = tokens.filter(({ value }) => value.trim() !== "");
  solid.forEach(({ type, value }, at) => {
    const call = calls.at(-1);
    if (value === "(" || value === "{") calls.push({ name: solid[at - 1]?.value.toUpperCase() ?? "", argument: 0 });
    else if (value === ")" || value === "}") calls.pop();
    else if (value === "," && call) call.argument++;
    else if (type === tokenTypes.REF_NAMED && solid[at + 1]?.value === ",") {
      if (call?.name === "LAMBDA" || (call?.name === "LET" && call.argument % 2 === 0)) names.add(value.toUpperCase());
    }
  });
  return names;
}

/** Sunsheet's functions under their own names, and Excel's without their prefixes. A spill is still ANCHORARRAY(A1). */
export function typedFormula(stored: string): string {
  if (!/_xl/i.test(stored)) return stored;
  const plain = ({ type, value }: Token): string =>
    type === tokenTypes.FUNCTION || type === tokenTypes.REF_NAMED ? value.replace(PREFIXES, "") : value;
  return fromStored(tokenize(stored).map(plain).join(""));
}

/** The inverse, with the stored names of the Sunsheet functions that it calls. `own` holds the workbook's names, in capitals. */
export function storedFormula(typed: string, own: ReadonlySet<string>): { formula: string; functions: string[] } {
  const { formula, functions } = toStored(typed);
  const tokens = tokenize(formula);
  const declared = declaredNames(tokens);
  const stored = tokens.map(({ type, value }, at) => {
    const name = value.toUpperCase();
    const isName = type === tokenTypes.FUNCTION || type === tokenTypes.REF_NAMED;
    if (isName && declared.has(name)) return `_xlpm.${value}`;
    if (type === tokenTypes.FUNCTION) return own.has(name) ? value : prefixOf(name) + value;
    if (type === tokenTypes.REF_RANGE && tokens[at + 1]?.value === "#") return `_xlfn.ANCHORARRAY(${value})`;
    return value === "#" && tokens[at - 1]?.type === tokenTypes.REF_RANGE ? "" : value;
  });
  return { formula: stored.join(""), functions };
}

/** A cell's formula as it would read if it were copied to another cell. */
export function movable(formula: string, row: number, column: number): (row: number, column: number) => string {
  const relative = translateFormulaToR1C1(formula, address(cellArea(row, column)));
  return (toRow, toColumn) => translateFormulaToA1(relative, address(cellArea(toRow, toColumn)));
}

/** Puts what `fixed` gives in place of each reference to a whole spill, where it gives anything. */
export function withFixedSpills(formula: string, fixed: (anchor: string) => string | undefined): string {
  if (!/ANCHORARRAY\(|#/i.test(formula)) return formula;
  const tokens = tokenize(formula);
  const texts = tokens.map(({ value }) => value);
  tokens.forEach(({ type, value }, at) => {
    const isCall = /ANCHORARRAY$/i.test(texts[at - 2] ?? "") && texts[at - 1] === "(" && texts[at + 1] === ")";
    const range = type === tokenTypes.REF_RANGE && (isCall || texts[at + 1] === "#") ? fixed(value) : undefined;
    if (range === undefined) return;
    texts.fill("", isCall ? at - 2 : at, at + 2);
    texts[at] = range;
  });
  return texts.join("");
}

/** They take a range as a whole, in any formula. */
const OF_WHOLE_RANGES =
  /^(AND|AVERAGE\w*|COLUMNS|CONCAT|COUNT\w*|[HVX]?LOOKUP|INDEX|LARGE|MATCH|MAX\w*|MEDIAN|MIN\w*|OFFSET|OR|PRODUCT|ROWS|SMALL|STDEV.*|SUM\w*|TEXTJOIN)$/;

function worksOnRanges(node: Expression | null, isTakenWhole: boolean): boolean {
  if (node?.type === "ReferenceIdentifier") return !isTakenWhole && node.value.includes(":");
  if (!node || !("arguments" in node))
    return node?.type === "ArrayExpression" ? !isTakenWhole : node !== null && "body" in node;
  const name = node.type === "CallExpression" ? (node.callee.name ?? "").toUpperCase() : "";
  return name !== "SUMPRODUCT" && node.arguments.some((each) => worksOnRanges(each, OF_WHOLE_RANGES.test(name)));
}

/** Whether a formula may work on a range cell by cell, as SUM(A1:A9*B1:B9) does. Stored plainly, it would take one cell of each. */
export function needsArray(typed: string): boolean {
  try {
    return /[:{]/.test(typed) && worksOnRanges(parseFormula(typed), false);
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Whether a formula's own result is a range, as that of B2:B9*2 is. A cell that cannot spill shows one part of it. */
export function givesRange(typed: string): boolean {
  const isCall: boolean[] = [];
  return tokenize(typed).some((token, at, tokens) => {
    if (token.value === "(") isCall.push(tokens[at - 1]?.type === tokenTypes.FUNCTION);
    if (token.value === ")") isCall.pop();
    return isRange(token) && /:[^!]*$/.test(token.value) && !isCall.includes(true);
  });
}
