import { MONTH_NAMES } from "../../core/calendar";
import type { Check, Formula, StepColumn, Table } from "../description";

// A design day's month is the one that peaks highest at the site, unless the user names another. A sheet has the table
// of `monthTable`, with a column `monthPeak`, and a step `monthNumber`.

/** By this much another month may peak higher without a warning. */
const MONTH_SLACK = 0.02;
/** A printed table's factors, typed over the computed ones, move a load by less than this. */
const TYPED_SLACK = 0.05;

const PEAKS = "{monthPeak:all}";
const THIS_MONTHS_PEAK = `INDEX(${PEAKS},{monthNumber})`;

export const PEAK_MONTH: Formula = `MATCH(MAX(${PEAKS}),${PEAKS},0)`;

export function monthTable(columns: readonly StepColumn[]): Table {
  const rows = { heading: "Month", labels: MONTH_NAMES };
  return { kind: "table", id: "months", title: "The peak of each month", rows, columns };
}

/**
 * `peak` is the sheet's own result. Nothing is compared while the table of months is empty, and a
 * higher month is not warned of while `isExcused`.
 */
export function monthChecks(peak: Formula, isExcused?: Formula): Check[] {
  const ifCompared = (test: Formula): Formula =>
    `IF(COUNT(${PEAKS})=0,FALSE,IF(ISNUMBER(${THIS_MONTHS_PEAK}),${test},FALSE))`;
  const isLower = ifCompared(
    `OR(COUNT(${PEAKS})<12,MAX(${PEAKS})-${THIS_MONTHS_PEAK}>${MONTH_SLACK}*ABS(MAX(${PEAKS})))`,
  );
  return [
    {
      kind: "check",
      when: isExcused ? `IF(${isExcused},FALSE,${isLower})` : isLower,
      message:
        "another month's peak is over 2% higher, or the site lacks a month's design day. Size for the year's peak: see the last table.",
      otherwise: `No month in the last table peaks over 2% higher${isExcused ? ", or this is the published example in its own month" : ""}.`,
    },
    {
      kind: "check",
      when: ifCompared(`ABS(${peak}-${THIS_MONTHS_PEAK})>${TYPED_SLACK}*ABS(${THIS_MONTHS_PEAK})+0.001`),
      message:
        "this peak is over 5% from the same month's in the last table, so a figure was typed over or frozen. Check that it belongs to this site and construction.",
      otherwise: "No figure that was typed over moves the peak by over 5%.",
    },
  ];
}
