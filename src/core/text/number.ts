// The one reader of numbers that were written as text: in a cell, a field, a flag or a file.

export type DecimalMark = "." | ",";

export interface NumberText {
  readonly value: number;
  /** What followed the digits, such as "%" or "ft". */
  readonly suffix: string;
  /** Set for "1,234" where the decimal mark is not known: what it would be if the comma were one. */
  readonly otherValue?: number;
}

const LONGEST_NUMBER = 100;
const NUMBER_THEN_REST = /^([+-]?)\s?(\d[\d.,' ]*|[.,]\d+)(e[+-]?\d+)?\s*(.*)$/i;
/** One mark before three digits, which may group thousands or be a decimal mark. */
const EITHER_WAY = /^[1-9]\d{0,2}([.,])\d{3}$/;

function plainCharacters(text: string): string {
  return text
    .replace(/[！-～]/g, (wide) => wide.normalize("NFKC"))
    .replace(/\s+/g, " ")
    .replace(/[−–]/g, "-")
    .replace(/’/g, "'")
    .trim()
    .replace(/^'/, "");
}

/** Digits with a point as the only mark, or undefined where the marks make no sense. */
function plainDigits(digits: string, decimal: DecimalMark): string | undefined {
  const mark = EITHER_WAY.exec(digits)?.[1];
  if (mark) return digits.replace(mark, mark === decimal ? "." : "");
  if (/^\d*[.,]?\d*$/.test(digits)) return digits.replace(",", ".");
  const grouped = /^([1-9]\d{0,2}([,.' ])\d{3}(?:\2\d{3})*)(?:([.,])(\d*))?$/.exec(digits);
  if (!grouped || grouped[2] === grouped[3]) return undefined;
  return `${grouped[1].replace(/\D/g, "")}.${grouped[4] ?? ""}`;
}

/** The number that `text` starts with, with a decimal point or comma and any grouping. `decimal` settles "1,234". */
export function leadingNumber(text: string, decimal?: DecimalMark): NumberText | undefined {
  const match = text.length > LONGEST_NUMBER ? null : NUMBER_THEN_REST.exec(plainCharacters(text));
  if (!match) return undefined;
  const [, sign, spacedDigits, exponent = "", suffix] = match;
  const digits = spacedDigits.trim();
  const valueWith = (mark: DecimalMark): number => Number(`${sign}${plainDigits(digits, mark) ?? "?"}${exponent}`);
  const value = valueWith(decimal ?? ".");
  if (!Number.isFinite(value)) return undefined;
  const isAmbiguous = !decimal && EITHER_WAY.exec(digits)?.[1] === ",";
  return isAmbiguous ? { value, suffix, otherValue: valueWith(",") } : { value, suffix };
}

/** A file's cell as a number, or NaN. Accounting formats write -5 as (5) or 5-. */
export function numberIn(cell: string, decimal: DecimalMark = "."): number {
  const found = leadingNumber(cell.trim().replace(/^\((.+)\)$|^(.+)-$/, "-$1$2"), decimal);
  return found?.suffix === "" ? found.value : NaN;
}

/** As `numberIn`, but NaN for "1,234" where the decimal mark is not known. */
export function certainNumber(cell: string, decimal?: DecimalMark): number {
  return leadingNumber(cell, decimal)?.otherValue === undefined ? numberIn(cell, decimal) : NaN;
}
