import { NO_DESIGN_CONDITIONS } from "../climate/summarise";
import type { DesignConditions, Site } from "../climate/types";
import type { Task } from "../task";
import { numberIn } from "../text/number";
import { RowScanner } from "../text/rows";
import type { ChannelColumn } from "./channels";
import { coordinate, knownParts, placeName, type FileContents } from "./contents";
import { annualConditions, handbookEdition } from "./handbook";
import { HourGrid } from "./hour-grid";

/** EnergyPlus, Auxiliary Programs: "EnergyPlus Weather File (EPW) Data Dictionary". */
const COLUMNS: readonly ChannelColumn[] = [
  { channel: "temperature", field: 6 },
  { channel: "dewPoint", field: 7 },
  { channel: "humidity", field: 8, factor: 0.01 },
  { channel: "skyInfrared", field: 12 },
  { channel: "global", field: 13 },
  { channel: "directNormal", field: 14 },
  { channel: "diffuse", field: 15 },
  { channel: "windSpeed", field: 21 },
];
const MOST_HEADER_LINES = 60;

export function isEpw(head: string): boolean {
  return (
    /^\W*(LOCATION|DATA PERIODS)"? *[,;\t|]/im.test(head) &&
    /^\W*(DESIGN CONDITIONS|DATA PERIODS|COMMENTS 1)/im.test(head)
  );
}

/** A comma in the station's name moves the later fields, so the position is the last run of four numbers. */
function readLocation(
  cells: readonly string[],
  decimal: "." | "," | undefined,
): { site: Partial<Site>; dataSet?: string } {
  const isPosition = (at: number): boolean =>
    [0, 1, 2].every((step) => !Number.isNaN(coordinate(cells[at + step]))) && Math.abs(coordinate(cells[at])) <= 90;
  const at = [6, 7, 8].find(isPosition) ?? 6;
  const [latitude, longitude, timeZone] = [0, 1, 2].map((step) => coordinate(cells[at + step]));
  const name = placeName(...cells.slice(1, at - 2));
  const elevation = numberIn(cells[at + 3] ?? "", decimal);
  return { site: knownParts({ name, latitude, longitude, timeZone, elevation }), dataSet: placeName(cells[at - 2]) };
}

function readDesignConditions(scanner: RowScanner): DesignConditions {
  const cells = scanner.cells();
  const after = (word: string): number[] => {
    const at = cells.findIndex((cell) => cell.toLowerCase() === word);
    return at < 0 ? [] : cells.slice(at + 1).map((cell) => numberIn(cell, scanner.dialect.decimal));
  };
  const annual = annualConditions(after("heating"), after("cooling"), handbookEdition(scanner.rowText));
  return { ...NO_DESIGN_CONDITIONS, ...annual };
}

function isDataRow(scanner: RowScanner): boolean {
  return [0, 1, 2, 3].every((field) => Number.isInteger(scanner.number(field)));
}

/** The header's lines are known by their first words, so any may be missing, padded or out of order. */
export function* readEpw(text: string): Task<FileContents> {
  const scanner = new RowScanner(text);
  let header: Omit<FileContents, "format"> = { site: {} };
  while (scanner.line < MOST_HEADER_LINES && scanner.next()) {
    if (isDataRow(scanner)) {
      scanner.repeatRow();
      break;
    }
    const keyword = scanner.cell(0).toUpperCase();
    if (keyword === "LOCATION") header = { ...header, ...readLocation(scanner.cells(), scanner.dialect.decimal) };
    if (keyword === "DESIGN CONDITIONS") header = { ...header, design: readDesignConditions(scanner) };
  }
  const grid = new HourGrid(COLUMNS);
  yield* grid.read(scanner, (stamp) => {
    stamp.year = scanner.number(0);
    stamp.month = scanner.number(1);
    stamp.day = scanner.number(2);
    // Hour N covers N - 1 to N. Writers disagree about the minutes, which are not needed to find the hour.
    stamp.hour = scanner.number(3) - 0.5;
  });
  return { ...header, format: "EPW", rows: { grid } };
}
