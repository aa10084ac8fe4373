import type { DecimalMark } from "./number";

/** How a program in some locale wrote a table as text. */
export interface Dialect {
  readonly delimiter: string;
  /** Undefined where no number in the file settles it. */
  readonly decimal?: DecimalMark;
}

/** A comma comes last, since it may be the decimal mark between any of the others. */
const DELIMITERS = ["\t", ";", "|", ","];
const SAMPLE_LENGTH = 4000;
const SAMPLE_COUNT = 4;
const QUOTED = /"[^"]*"/g;

/** Whole lines from a few places, so that a long header cannot outvote the data. */
function sampleLines(text: string): string[] {
  if (text.length <= SAMPLE_LENGTH * SAMPLE_COUNT) return text.split("\n");
  return Array.from({ length: SAMPLE_COUNT }, (_, part) => {
    const start = Math.floor(((part + 0.5) * text.length) / SAMPLE_COUNT);
    return text
      .slice(start, start + SAMPLE_LENGTH)
      .split("\n")
      .slice(1, -1);
  }).flat();
}

function findDelimiter(lines: readonly string[]): string {
  const bare = lines.map((line) => line.replace(QUOTED, "q"));
  const splits = (line: string, mark: string): boolean => line.split(mark).filter((cell) => cell.trim()).length > 1;
  const split = bare.filter((line) => DELIMITERS.some((mark) => splits(line, mark)));
  return DELIMITERS.find((mark) => split.filter((line) => splits(line, mark)).length > split.length / 2) ?? ",";
}

/** "1,234" and "1.234" say nothing, since either mark may group thousands. */
function decimalOf(cell: string): string | undefined {
  const digits = cell.trim().replace(/^[-+−]/, "");
  if (digits.length > 30 || /^[1-9]\d{0,2}([.,])\d{3}(\1\d{3})*$/.test(digits)) return undefined;
  return /^(?:\d*|\d{1,3}(?:[., ']\d{3})+)([.,])\d+$/.exec(digits)?.[1];
}

/** The delimiter that most lines use, or that Excel's "sep=" line names, and the decimal mark that most numbers use. */
export function detectDialect(text: string): Dialect {
  const lines = sampleLines(text);
  const delimiter = /^"?sep=(.)"?\n/i.exec(text)?.[1] ?? findDelimiter(lines);
  const votes = lines
    .flatMap((line) => [
      ...line.replace(QUOTED, "").split(delimiter),
      ...(line.match(QUOTED) ?? []).map((cell) => cell.slice(1, -1)),
    ])
    .flatMap((cell) => decimalOf(cell) ?? []);
  if (votes.length === 0) return { delimiter };
  return { delimiter, decimal: votes.filter((mark) => mark === ",").length > votes.length / 2 ? "," : "." };
}
