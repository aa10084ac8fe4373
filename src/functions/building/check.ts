import { fieldWords, TABLE_NAMES, TABLE_TITLES, takenInWords, type Origin } from "../../core/building";
import { InputError } from "../../core/errors";
import type { UnitSystem } from "../../core/units";
import { defineFunction, returns } from "../boundary";
import { buildingRange } from "./param";
import { readBuilding, type BuildingReading } from "./read";

export const FINDINGS = {
  good: "OK",
  error: "Error",
  warning: "Warning",
  assumed: "Assumed",
  inherited: "Inherited",
} as const;

type Line = readonly [kind: string, text: string];

const MOST_NAMED = 6;

const counted = (count: number, noun: string): string => `${count || "no"} ${noun}${count === 1 ? "" : "s"}`;

function verdict({ problems }: BuildingReading): Line {
  const errors = problems.filter(({ severity }) => severity === "error").length;
  const tally = `The building has ${counted(errors, "error")} and ${counted(problems.length - errors, "warning")}.`;
  if (errors > 0) return [FINDINGS.error, `${tally} Nothing is worked out until the errors are mended.`];
  return [problems.length > 0 ? FINDINGS.warning : FINDINGS.good, tally];
}

function someOf(items: readonly string[], separator: string): string {
  const rest = items.length > MOST_NAMED ? ` and ${items.length - MOST_NAMED} more` : "";
  return items.slice(0, MOST_NAMED).join(separator) + rest;
}

/** One line for the blanks of a column that are filled in the same way. */
function blankLines(rows: readonly Origin[], units: UnitSystem, isAssumed: boolean): Line[] {
  const groups = new Map<string, Map<string, string[]>>();
  const inOrder = rows.toSorted((a, b) => TABLE_NAMES.indexOf(a.table) - TABLE_NAMES.indexOf(b.table));
  for (const { table, row, taken } of inOrder) {
    for (const [key, each] of Object.entries(taken)) {
      if (each.isAssumed !== isAssumed) continue;
      const heading = `${TABLE_TITLES[table]}, ${fieldWords(key)} (${each.from})`;
      const byValue = groups.get(heading) ?? new Map<string, string[]>();
      const value = takenInWords(each, units);
      const names = byValue.get(value) ?? [];
      if (table !== "project") names.push(row);
      groups.set(heading, byValue.set(value, names));
    }
  }
  return [...groups].map(([heading, byValue]) => {
    const values = [...byValue].map(([value, names]) =>
      names.length > 0 ? `${value} for ${someOf(names, ", ")}` : value,
    );
    return [isAssumed ? FINDINGS.assumed : FINDINGS.inherited, `${heading}: ${someOf(values, "; ")}.`];
  });
}

/** The verdict, each problem, and then what the blanks are taken as. */
export function checkLines(reading: BuildingReading): Line[] {
  const { problems, rows, building } = reading;
  const units = building.project.units ?? "IP";
  return [
    verdict(reading),
    ...problems.map(({ severity, message }): Line => [FINDINGS[severity], message]),
    ...blankLines(rows, units, true),
    ...blankLines(rows, units, false),
  ];
}

export const BUILDING_CHECK = defineFunction({
  name: "BUILDING.CHECK",
  summary: "Checks a building's tables as a whole, and lists its errors, its warnings and what each blank is taken as.",
  notes: `The first row is the verdict: \`OK\`, \`Warning\` or \`Error\`. Each problem then names its table and row. \`Assumed\` marks a
value of Sunsheet's choosing, and \`Inherited\` one that follows from what you wrote. Figures are in the building's own Units.
The Building sheet calls this function itself.`,
  params: { building: buildingRange },
  result: returns.table("A row for each finding, with no header", [{ label: "Kind" }, { label: "Finding" }], {
    header: false,
  }),
  source: "Sunsheet's model of a building",
  examples: [
    {
      args: [
        [
          ["Project", "", ""],
          ["Site", "Madison", ""],
          ["Rooms", "", ""],
          ["Name", "Floor area (m²)", "Height (m)"],
          ["Studio", 30, ""],
        ],
      ],
      result: [[FINDINGS.error, 'Rooms, "Studio": Height is blank. Give a Height or a Volume.']],
      at: [2, 1],
      basis: "The room has neither a height nor a volume",
    },
  ],
  run({ building }) {
    const reading = readBuilding(building);
    if (Object.keys(reading.layout).length === 0) throw new InputError(reading.problems[0].message);
    return checkLines(reading);
  },
});
