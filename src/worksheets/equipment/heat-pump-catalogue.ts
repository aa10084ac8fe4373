import { FAILED_MISS, FALLEN_CAPACITY, IMPOSSIBLE_COP, MIXED_OUTPUTS } from "../../core/equipment/failed-fit";
import { times } from "../../core/numerics";
import { Q, type UnitSystem } from "../../core/units";
import { check, step } from "../common/items";
import type { Formula, Section, Table } from "../description";

/** The York BHH036 of Tang's appendix, in °F, Btu/h and W. */
export const YORK = {
  temps: [-10, 0, 10, 20, 30, 40, 50, 60],
  capacities: [12346, 14654, 17394, 20645, 24503, 29084, 34520, 40973],
  powers: [2180, 2320, 2460, 2599, 2739, 2878, 3018, 3157],
};
export const TYPICAL_CYCLING = 0.17;
/** The name of a unit that is not the user's. */
export const STAND_IN = "Stand-in";

/** Btu/h to a watt of electricity, as a factor in a formula. */
const perWatt = (units: UnitSystem): string => (units === "IP" ? "*3.41214" : "");

const FAILED = '{fit}="failed"';

/** An answer, which a failed fit withholds. */
export const ifSound = (answer: Formula): Formula => `IF(${FAILED},"no fit",${answer})`;

/** A fitted parabola at the temperature `t`. */
export function parabola(coefficients: string, t: Formula): Formula {
  return `({${coefficients}:1}+{${coefficients}:2}*${t}+{${coefficients}:3}*${t}^2)`;
}

function hasFailed(rows: number): Formula {
  const repeats = times(
    rows,
    (row) => `COUNTIF({catalogueTemp:all},{catalogueTemp:${row + 1}})*ISNUMBER({catalogueTemp:${row + 1}})`,
  );
  const miss = "MAX({worstCapacityMiss},{worstEirMiss})";
  // A curve halfway between two such outputs misses each by this much.
  const mixed = ((MIXED_OUTPUTS - 1) / (MIXED_OUTPUTS + 1)).toFixed(2);
  const missesRows = `${miss}>IF(MAX(${repeats.join(",")})>1,${mixed},${FAILED_MISS.worstShare})`;
  // A parabola meets any three rows, and may swing wide between them.
  const atTurn = parabola("a", "MAX({coldest},MIN({mildest},IF({a:3}=0,0,-{a:2}/(2*{a:3}))))");
  const swings = `${atTurn}*${MIXED_OUTPUTS}<MIN({catalogueCapacity:all}),${atTurn}>${MIXED_OUTPUTS}*MAX({catalogueCapacity:all})`;
  return `IFERROR(OR(${missesRows},${swings}),TRUE)`;
}

export function fitSection(rows: number): Section {
  return {
    kind: "section",
    title: "The fit",
    lines: [
      step(
        ["fit", "The fit is"],
        `IF(${hasFailed(rows)},"failed","sound")`,
        "By the largest errors above, and the curve between the rows",
      ),
      check(
        FAILED,
        "the fit has failed, so the sheet gives no answer. The table probably mixes a unit's least and greatest speeds, or has a mistyped row. Give three rows or more at one speed, usually the greatest.",
        "",
      ),
      check(
        `IFERROR(AND(NOT(${FAILED}),${parabola("a", "{mildest}")}<${FALLEN_CAPACITY}*${parabola("a", "{coldest}")}),FALSE)`,
        "capacity falls as the air warms, so the rows are at different speeds, as part-load ratings are. Give the greatest speed in every row.",
        "",
      ),
    ],
  };
}

export function catalogueTable(units: UnitSystem, rows: number): Table {
  const ifFilled = (formula: Formula): Formula => `IF(N({catalogueCapacity})>0,${formula},"")`;
  return {
    kind: "table",
    id: "catalogue",
    title: "The maker's heating table, at one speed, and at your indoor temperature and airflow",
    rows,
    totalLabel: "Largest",
    columns: [
      {
        kind: "input",
        id: "catalogueTemp",
        label: "Outdoor temperature",
        symbol: "to",
        quantity: Q.temperature,
        bounds: { min: -50, max: 40 },
        optional: true,
        example: YORK.temps.slice(0, rows),
      },
      {
        kind: "input",
        id: "catalogueCapacity",
        label: "Rated capacity",
        symbol: "qcat",
        quantity: Q.power,
        bounds: { above: 0 },
        optional: true,
        example: YORK.capacities.slice(0, rows),
      },
      {
        kind: "input",
        id: "cataloguePower",
        label: "Rated power",
        symbol: "Pcat",
        quantity: Q.electricPower,
        bounds: { above: 0 },
        optional: true,
        example: YORK.powers.slice(0, rows),
      },
      {
        kind: "step",
        id: "catalogueEir",
        label: "Energy input ratio",
        symbol: "EIR",
        quantity: Q.ratio,
        words: units === "IP" ? "3.412 Pcat / qcat, which is 1 / COP" : "Pcat / qcat, which is 1 / COP",
        formula: ifFilled(`{cataloguePower}${perWatt(units)}/{catalogueCapacity}`),
      },
      {
        kind: "step",
        id: "capacityMiss",
        label: "Error of the capacity curve",
        quantity: Q.fraction,
        words: "|fitted / qcat − 1|",
        formula: ifFilled(`ABS(${parabola("a", "{catalogueTemp}")}/{catalogueCapacity}-1)`),
        total: {
          kind: "step",
          id: "worstCapacityMiss",
          label: "Largest capacity error",
          words: "The largest in its column",
          formula: "MAX({capacityMiss:all})",
        },
      },
      {
        kind: "step",
        id: "eirMiss",
        label: "Error of the EIR curve",
        quantity: Q.fraction,
        words: "|fitted / EIR − 1|",
        formula: ifFilled(`ABS(${parabola("b", "{catalogueTemp}")}/{catalogueEir}-1)`),
        total: {
          kind: "step",
          id: "worstEirMiss",
          label: "Largest EIR error",
          words: "The largest in its column",
          formula: "MAX({eirMiss:all})",
        },
      },
    ],
    footer: [
      {
        kind: "check",
        when: "OR(COUNT({catalogueTemp:all})<>COUNT({catalogueCapacity:all}),COUNT({cataloguePower:all})<>COUNT({catalogueCapacity:all}))",
        message: "a row of the table is only partly filled.",
        otherwise: "Each row is complete. Leave spare rows empty, at the end.",
      },
      {
        kind: "check",
        when: `AND(COUNT({catalogueEir:all})>0,MIN({catalogueEir:all})<1/${IMPOSSIBLE_COP})`,
        message: `a row has a COP of over ${IMPOSSIBLE_COP}. Give its power in W, not kW.`,
        otherwise: "The power is in W.",
      },
      {
        kind: "check",
        when: "MAX({worstCapacityMiss},{worstEirMiss})>0.05",
        message:
          "a curve misses the table by more than 5%. Check the rows: a parabola cannot follow a defrost step or a change of speed.",
        otherwise: "Both curves follow the table within 5%.",
      },
    ],
  };
}

export const CURVES_TABLE: Table = {
  kind: "table",
  id: "terms",
  title: "Fitted curves",
  rows: { heading: "Term", labels: ["1: the constant", "2: of t", "3: of t²"] },
  columns: [
    {
      kind: "step",
      id: "a",
      label: "Capacity coefficient",
      symbol: "a",
      quantity: Q.ratio,
      decimals: 2,
      words: "Least squares: capacity = a1 + a2 t + a3 t², in this sheet's units",
      spill: 'CURVE.FIT("quadratic",{catalogueTemp:all},{catalogueCapacity:all})',
    },
    {
      kind: "step",
      id: "b",
      label: "EIR coefficient",
      symbol: "b",
      quantity: Q.ratio,
      decimals: 7,
      words: "Least squares: EIR = b1 + b2 t + b3 t²",
      spill: 'CURVE.FIT("quadratic",{catalogueTemp:all},{catalogueEir:all})',
    },
  ],
};
