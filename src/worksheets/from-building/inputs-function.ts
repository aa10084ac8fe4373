import { errorOf } from "../../core/building";
import type { Climate } from "../../core/climate";
import { InputError } from "../../core/errors";
import { listed, nearestNames, quoted } from "../../core/names";
import {
  defineFunction,
  describeCell,
  isBlank,
  optional,
  refusal,
  returns,
  text,
  units,
} from "../../functions/boundary";
import type { Cell, Family, Grid, Output, Param } from "../../functions/boundary";
import { buildingRange } from "../../functions/building/param";
import { checkCells, readBuildingCells } from "../../functions/building/read";
import { location } from "../../functions/climate/location";
import { findWorksheet } from "../catalogue";
import type { Counts, Worksheet } from "../description";
import { buildModel } from "../engine/model";
import { LINK_FUNCTION, LINK_TEXTS, linkName, remarksText, type LinkText } from "../link-names";
import { fillFromBuilding, type FillOptions } from "./fill";

const names: Param<readonly Cell[]> = {
  description:
    'The inputs that are wanted, as `sunsheet worksheet NAME --inputs` lists them, with ":2" for a second row',
  allowed: () => 'a row or a column of names, such as "LCR.wallArea"',
  read: (grid) => grid.flat(),
};

const COUNTS_ALLOWED = 'two columns of names and whole numbers, such as {"walls",3}';

const counts: Param<Counts> = {
  description: "The lengths of the worksheet's tables, where they are fixed",
  allowed: () => COUNTS_ALLOWED,
  read(grid, { name }) {
    const bad = grid.find(([label, count]) => typeof label !== "string" || typeof count !== "number");
    if (bad) throw refusal(name, describeCell(bad[0]), COUNTS_ALLOWED);
    return Object.fromEntries(grid) as Counts;
  },
};

interface Site {
  readonly climate?: Climate;
  readonly sheet?: string;
}

/** A worksheet's look-ups refer to the climate table itself, so they cannot follow a move to or from one. */
function requireSameSite(named: string | undefined, { climate, sheet }: Site): void {
  const isSame = climate ? sheet === undefined || sheet.toLowerCase() === named?.toLowerCase() : named === undefined;
  if (isSame) return;
  const where = (name?: string): string => (name === undefined ? "a station" : `the sheet ${quoted(name)}`);
  throw new InputError(
    `The building takes its climate from ${where(named)}, but this worksheet was made for ${where(sheet)}. Insert the worksheet again.`,
  );
}

/** Every name that can be asked for, with its value. Throws InputError where the building cannot fill the worksheet. */
function answers(cells: Grid, worksheet: Worksheet, site: Site, options: FillOptions): Map<string, Output> {
  const written = readBuildingCells(cells);
  if (Object.keys(written.layout).length > 0) requireSameSite(written.building.project.climateSheet, site);
  const { resolved, problems } = checkCells(written, site.climate);
  // The Building sheet lists them all.
  if (!resolved) throw errorOf(problems.slice(0, 1));
  const filled = fillFromBuilding(worksheet, resolved, options);
  const texts: Record<LinkText, string> = {
    problem: "",
    project: resolved.project.title,
    author: resolved.project.author,
    assumed: remarksText(filled.assumed),
    ignored: remarksText(filled.ignored),
  };
  const inputs = [...buildModel(worksheet, options.units, filled.counts).variables.values()]
    .filter(({ item }) => item.kind === "input")
    .flatMap(({ key, slots }) => slots.map((slot) => [linkName(slot), filled.values[key]?.[slot.row] ?? ""] as const));
  return new Map([...Object.entries(texts), ...inputs]);
}

function answerTo(name: Cell, known: ReadonlyMap<string, Output>): Output {
  // A row that the user inserts among the names is empty.
  if (isBlank(name)) return "";
  const value = known.get(String(name).trim());
  if (value !== undefined) return value;
  const nearest = listed(nearestNames(String(name), [...known.keys()]));
  throw new InputError(`The worksheet has no input ${describeCell(name)}. Did you mean ${nearest}?`);
}

const BUILDING_INPUTS = defineFunction({
  name: LINK_FUNCTION,
  summary:
    "Gives a worksheet's inputs as a building fills them. It is how a live worksheet follows the Building sheet.",
  notes: `Besides the inputs, these names can be asked for: ${listed(LINK_TEXTS.map(quoted), "and")}. An input that the building
leaves empty gives "". Where the building has an error, or does not fit the worksheet, the result is an error. If "problem" is
among the names, its row holds the message instead, and all other rows are "".`,
  params: {
    building: buildingRange,
    worksheet: text('The worksheet, such as "psha" or "rts"'),
    names,
    units,
    pick: optional(
      text("The room, construction or window, for a worksheet that is about one"),
      undefined,
      "the likeliest",
    ),
    counts: optional(counts, undefined, "as the building needs"),
    location: optional(location, undefined, "the building's station"),
    climateSheet: optional(text("The name of the sheet that holds that location, which the building must still name")),
  },
  result: returns.column("A value for each name"),
  source: "The adapter of the worksheet's method",
  examples: [
    {
      args: [
        [
          ["Project", "", ""],
          ["Site", "Madison", ""],
          ["Rooms", "", ""],
          ["Name", "Floor area (m²)", "Height (m)"],
          ["Studio", 30, 2.5],
        ],
        "heating",
        "HEATING.volume",
        "SI",
      ],
      result: [[75]],
      basis: "30 m² × 2.5 m",
    },
  ],
  run(values) {
    const worksheet = findWorksheet(values.worksheet);
    const site = { climate: values.location, sheet: values.climateSheet };
    try {
      const known = answers(values.building, worksheet, site, {
        units: values.units,
        pick: values.pick,
        counts: values.counts,
      });
      return values.names.map((name) => answerTo(name, known));
    } catch (error) {
      if (!(error instanceof InputError) || !values.names.includes("problem")) throw error;
      return values.names.map((name) => (name === "problem" ? error.messageIn(values.units) : ""));
    }
  },
});

export const LINK_FAMILY: Family = {
  id: "linked-worksheets",
  title: "Linked worksheets",
  functions: [BUILDING_INPUTS],
};
