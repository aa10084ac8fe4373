import { times } from "../../core/numerics";
import { Q } from "../../core/units";
import type { Formula, InputColumn, StepColumn, Table } from "../description";
import { STORE_WEIGHTS } from "./examples";
import { column, SHARE } from "./parts";
import { SOLAR_KIND } from "./radiant-steps";

export const OWN_WEIGHTS = "Own weights";

/** The four kinds of gain that have their own room transfer function, in the order of the tables' rows. */
export const KINDS = [
  { id: "solar", label: "Solar", letter: "sol", row: 1, radiant: 1 },
  { id: "conduction", label: "Conduction", letter: "c", row: 2, radiant: 0.63 },
  { id: "people", label: "People, equipment", letter: "p", row: 3, radiant: 0.7 },
  { id: "lights", label: "Lights", letter: "l", row: 4, radiant: 0.59 },
] as const;
type Kind = (typeof KINDS)[number];

const TERMS = ["v0", "v1", "v2", "w1", "w2"] as const;
const ROWS = { heading: "Gain", labels: KINDS.map(({ label }) => label) };
const WEIGHT = { quantity: Q.ratio, decimals: 5 } as const;

export const WEIGHT_INPUTS: Table = {
  kind: "table",
  id: "weightInputs",
  title: "Weighting factors",
  rows: ROWS,
  columns: [
    ...TERMS.map((term, index): InputColumn => ({
      kind: "input",
      id: `own${term.toUpperCase()}`,
      label: `Own ${term}`,
      ...WEIGHT,
      belongsTo: "zone",
      example: KINDS.map(({ id }) => STORE_WEIGHTS[id][index]),
    })),
    {
      kind: "input",
      id: "weightRadiant",
      label: "Radiant share",
      symbol: "Fr",
      ...SHARE,
      optional: true,
      example: [],
    },
  ],
  footer: [
    {
      kind: "note",
      text: `The own weights are used while the zone is "${OWN_WEIGHTS}". For a Handbook zone, weights are fitted to its radiant time factors and these radiant shares, which are ${KINDS.map(({ radiant }) => radiant).join(", ")} where empty.`,
    },
    {
      kind: "check",
      when: `IF({zone}="${OWN_WEIGHTS}",COUNT({weightRadiant:all}),COUNT({ownV0..ownW2:all}))>0`,
      message: `some of these cells are not used: own weights count only for the zone "${OWN_WEIGHTS}", and radiant shares only for a Handbook zone. Clear the others.`,
      otherwise: "Each figure here is in use.",
    },
  ],
};

const gainAt = ({ id }: Kind, hour: number): Formula => `{${id}Heat:${((hour + 23) % 24) + 1}}`;

/** The settled load at one hour, from the periodic factors. It starts the recursion without a circular reference. */
const settledAt =
  (hour: number) =>
  (row: number): Formula => {
    const kind = KINDS[row - 1];
    return times(24, (lag) => `{${kind.id}Factors:${lag + 1}}*${gainAt(kind, hour - lag)}`).join("+");
  };

/** An interior zone has no solar factors, and without windows needs none. */
export function weightsInUse(hasWindows: boolean): Table {
  return {
    kind: "table",
    id: "weights",
    title: "Room transfer functions in use",
    rows: ROWS,
    columns: [
      ...TERMS.map((term, index) =>
        column(term, `Weight ${term}`, term, Q.ratio, {
          ...WEIGHT,
          words: `Of the ${index < 3 ? "gain" : "load"} ${["now", "an hour ago", "two hours ago"][Number(term[1])]}: your own, or fitted to the zone`,
          formula: (row) => {
            const kind = row === 1 && hasWindows ? SOLAR_KIND : '"nonsolar"';
            const radiant = `IF(N({weightRadiant})>0,{weightRadiant},${KINDS[row - 1].radiant})`;
            return `IF({zone}="${OWN_WEIGHTS}",{own${term.toUpperCase()}},INDEX(RTF.TOWEIGHTS({zone},${kind},${radiant}),1,${index + 1}))`;
          },
          slips:
            index < 3 ? undefined : [{ cause: "The sign of w was changed", formula: `-{own${term.toUpperCase()}}` }],
        }),
      ),
      column("steadyShare", "Steady share", "F", Q.ratio, {
        words: "(v0 + v1 + v2) / (1 + w1 + w2): 1 where no heat is lost",
        formula: "({v0}+{v1}+{v2})/(1+{w1}+{w2})",
      }),
      column("start23", "Load at hour 23", "Q23", Q.power, {
        words: "Σ r(j) × q(23 − j): the settled load of the evening before",
        formula: settledAt(23),
      }),
      column("start24", "Load at hour 24", "Q24", Q.power, { words: "Σ r(j) × q(24 − j)", formula: settledAt(24) }),
    ],
    footer: [
      {
        kind: "check",
        when: "SUMPRODUCT(1-(ABS({w2:all})<1)*(ABS({w1:all})<1+{w2:all}))>0",
        message:
          "w is unstable, so the load would never settle. Check its sign: here w1 is negative, while DOE-2 prints it positive.",
        otherwise: "Each w is stable.",
      },
      {
        kind: "check",
        when: "IFERROR(OR(MIN({steadyShare:all})<0.5,MAX({steadyShare:all})>1.02),TRUE)",
        message: "a set of weights loses over half of a steady gain, or makes heat. Check v, and the sign of w.",
        otherwise: "Each set of weights turns a steady gain into as much load, or somewhat less.",
      },
    ],
  };
}

export function periodicColumn({ id, label, letter, row }: Kind): StepColumn {
  return column(`${id}Factors`, `${label} factor`, `r${letter}`, Q.fraction, {
    words: "The settled response of the weights to a pulse each day, from lag 0",
    spill: `RTF.FROMWEIGHTS({v0..v2:${row}},{w1..w2:${row}})`,
  });
}

export function recursionColumn({ id, label, letter, row }: Kind): StepColumn {
  const recursion =
    (sign: "-" | "+") =>
    (hour: number): Formula => {
      const earlier = (by: number): Formula => (hour > by ? `{${id}Load:-${by}}` : `{start${24 + hour - by}:${row}}`);
      const gains = `{v0:${row}}*{${id}Heat}+{v1:${row}}*{${id}Heat:-1}+{v2:${row}}*{${id}Heat:-2}`;
      return `${gains}${sign}{w1:${row}}*${earlier(1)}${sign}{w2:${row}}*${earlier(2)}`;
    };
  return column(`${id}Load`, label, `Q${letter}`, Q.power, {
    aliases: [`${label} load`],
    words: `v0 q${letter}(h) + v1 q${letter}(h−1) + v2 q${letter}(h−2) − w1 Q${letter}(h−1) − w2 Q${letter}(h−2), starting from Q23 and Q24`,
    formula: recursion("-"),
    slips: [
      { cause: "The sign of w was changed: its terms were added instead of taken off", formula: recursion("+") },
      { cause: "The heat gain was taken as the load, with no delay", formula: `{${id}Heat}` },
    ],
  });
}
