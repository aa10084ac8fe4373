import { gap, holds, type Comparison, type ValidationSection } from "./comparison";

export interface ComparedSection extends Pick<ValidationSection, "title" | "method"> {
  readonly comparisons: readonly Comparison[];
}

const INTRODUCTION = `# Validation

Published figures, and other programs' results, beside Sunsheet's. \`npm run docs:validation\` writes this page from
the comparisons in test/validation, which also run as tests, the slow ones in CI only. It needs the reference material
in ../shared, which cannot be redistributed.

The difference is computed less published, or the distance outside a published range. A row with no limit is reported
and is not held to one.`;

function figure(value: number, digits: number): string {
  if (value === 0) return "0";
  const size = Math.abs(value);
  // Whole numbers keep all their digits.
  const text =
    size < 1e-4
      ? value.toExponential(1)
      : size >= 10 ** digits
        ? value.toFixed(0)
        : String(Number(value.toPrecision(digits)));
  return text.replaceAll("-", "−");
}

function row(comparison: Comparison): string {
  const { label, published, computed, unit = "", tolerance } = comparison;
  const limit = tolerance === undefined ? "" : figure(tolerance, 2);
  const cells = [
    label,
    unit,
    [published]
      .flat()
      .map((value) => figure(value, 5))
      .join(" to "),
    figure(computed, 5),
    figure(gap(comparison), 2),
    holds(comparison) ? limit : `**${limit}: not met**`,
  ];
  return `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
}

function table(comparisons: readonly Comparison[]): string {
  const header = ["| Figure | Unit | Published | Computed | Difference | Limit |", "|---|---|--:|--:|--:|--:|"];
  return [...header, ...comparisons.map(row)].join("\n");
}

/** The page, with the sections grouped under their areas' names. */
export function validationDocument(areas: ReadonlyMap<string, readonly ComparedSection[]>): string {
  const parts = [...areas].flatMap(([area, sections]) => [
    `## ${area}`,
    ...sections.flatMap(({ title, method, comparisons }) => [`### ${title}`, method, table(comparisons)]),
  ]);
  return `${[INTRODUCTION, ...parts].join("\n\n")}\n`;
}
