import { Q, type UnitSystem } from "../../core/units";
import type { Formula, InputColumn, Section, StepColumn, Table } from "../description";
import { figure } from "../figures";
import { column, SHARE, SHARE_OR_NONE, sumOf } from "./parts";

/** In the order of the table's rows. */
export const GAIN_TYPES = [
  { id: "people", label: "People", letter: "p", row: 1 },
  { id: "lights", label: "Lights", letter: "l", row: 2 },
  { id: "equipment", label: "Equipment", letter: "e", row: 3 },
] as const;
type GainType = (typeof GAIN_TYPES)[number];

/** In I-P. Each list runs people, lights, equipment. */
export interface ExampleGains {
  readonly people: number;
  readonly lightWatts: number;
  readonly equipmentWatts: number;
  readonly firstHour: readonly number[];
  readonly lastHour: readonly number[];
  readonly radiant?: readonly number[];
  readonly returnAir?: readonly number[];
}

export function gainInputs(example: ExampleGains): Section {
  const amount = { kind: "input", bounds: { min: 0 } } as const;
  return {
    kind: "section",
    title: "People, lights and equipment",
    lines: [
      {
        ...amount,
        id: "people",
        label: "Number of people",
        symbol: "N",
        aliases: ["occupants"],
        quantity: Q.count,
        example: example.people,
      },
      {
        ...amount,
        id: "personSensible",
        label: "Sensible heat per person",
        symbol: "qps",
        quantity: Q.power,
        example: 250,
        hint: "GAIN.PEOPLE gives these two for other activities.",
      },
      {
        ...amount,
        id: "personLatent",
        label: "Latent heat per person",
        symbol: "qpl",
        quantity: Q.power,
        example: 200,
      },
      {
        ...amount,
        id: "lightWatts",
        label: "Lighting power",
        symbol: "Wl",
        quantity: Q.electricPower,
        example: example.lightWatts,
        hint: "In use, with ballasts or drivers.",
      },
      {
        ...amount,
        id: "equipmentWatts",
        label: "Equipment power",
        symbol: "We",
        quantity: Q.electricPower,
        example: example.equipmentWatts,
        hint: "As drawn, not the nameplate.",
      },
      {
        ...amount,
        id: "equipmentLatent",
        label: "Equipment latent heat",
        symbol: "qel",
        quantity: Q.power,
        example: 0,
      },
    ],
  };
}

/** ROOM.MONTHS.SHEET reads this table by its headers. */
export function gainTable(example: ExampleGains, units: UnitSystem): Table {
  const perWatt = figure(1, Q.power, units, 5);
  const heat = (watts: Formula): Formula => (perWatt === 1 ? watts : `${perWatt}*${watts}`);
  const byRow =
    (...formulas: Formula[]) =>
    (row: number): Formula =>
      formulas[row - 1];
  const hour = { kind: "input", quantity: Q.count, bounds: { min: 1, max: 24, whole: true } } as const;
  const shares: InputColumn[] = [];
  if (example.radiant)
    shares.push({
      kind: "input",
      id: "gainRadiant",
      label: "Radiant share",
      symbol: "Fr",
      ...SHARE,
      example: example.radiant,
    });
  if (example.returnAir)
    shares.push({
      kind: "input",
      id: "gainReturnAir",
      label: "To return air",
      symbol: "Fra",
      ...SHARE_OR_NONE,
      optional: true,
      example: example.returnAir,
    });
  return {
    kind: "table",
    id: "gainTypes",
    title: "When the gains are on",
    rows: { heading: "Type", labels: GAIN_TYPES.map(({ label }) => label) },
    columns: [
      column("gainSensible", "Sensible", "qs,on", Q.power, {
        aliases: ["sensible gain"],
        words: `N × qps; ${perWatt === 1 ? "Wl; We" : `${perWatt} × Wl; ${perWatt} × We`}`,
        formula: byRow("{people}*{personSensible}", heat("{lightWatts}"), heat("{equipmentWatts}")),
        slips: [
          {
            cause: "The people's latent heat was counted as sensible",
            formula: byRow(
              "{people}*({personSensible}+{personLatent})",
              heat("{lightWatts}"),
              heat("{equipmentWatts}"),
            ),
          },
        ],
      }),
      column("gainLatent", "Latent", "ql,on", Q.power, {
        aliases: ["latent gain"],
        words: "N × qpl; none; qel",
        formula: byRow("{people}*{personLatent}", "0", "{equipmentLatent}"),
      }),
      { ...hour, id: "gainFirst", label: "First hour", example: example.firstHour },
      { ...hour, id: "gainLast", label: "Last hour", example: example.lastHour },
      ...shares,
    ],
    footer: [{ kind: "note", text: "Both hours are included, and the span may run through midnight." }],
  };
}

/** The hour since a gain came on, from 1, and how many hours it lasts. */
export const hourAfterStart = ({ row }: GainType): Formula => `MOD({#}-{gainFirst:${row}},24)+1`;
export const hoursOn = ({ row }: GainType): Formula => `MOD({gainLast:${row}}-{gainFirst:${row}},24)+1`;

export function whileOn(type: GainType, amount: "gainSensible" | "gainLatent"): Formula {
  return `IF(${hourAfterStart(type)}<=${hoursOn(type)},{${amount}:${type.row}},0)`;
}

export function hourlyGain(type: GainType): StepColumn {
  return column(`${type.id}Gain`, `${type.label} gain`, `q${type.letter}`, Q.power, {
    words: "qs,on from the first hour to the last",
    formula: whileOn(type, "gainSensible"),
  });
}

/** `more` is the latent heat of any further gains. */
export function latentLoad(more: readonly Formula[]): StepColumn {
  const own = [GAIN_TYPES[0], GAIN_TYPES[2]].map((type) => whileOn(type, "gainLatent"));
  return column("latent", "Room latent", "Qlat", Q.power, {
    aliases: ["latent load"],
    words: "ql,on of people and equipment while they are on, + qil",
    formula: sumOf([...own, ...more, "{leakLatent}"]),
  });
}
