import { Q } from "../../core/units";
import { LAYER_BOUNDS } from "../../functions/conduction/layer-row";
import type { Formula, InputColumn, Section, StepColumn, Table } from "../description";

// Studs or joists through some of a construction's layers, by parallel paths.

/** The figure typed for a layer, or else the catalogue's. */
export const used = (id: keyof typeof LAYER_BOUNDS): Formula => `IF(N({${id}})>0,{${id}},{${id}Listed})`;

export const IS_FRAMED: Formula = "N({framing})>0";
export const AVERAGED_LAYERS: Formula = "{averagedL..averagedR:all}";

export const FRAMED_COLUMN: InputColumn = {
  kind: "input",
  id: "framed",
  label: "Framed",
  choices: ["yes"],
  optional: true,
  example: [],
};

const MARKED = 'COUNTIF({framed:all},"yes")>0';
const HAS_CONDUCTIVITY = "N({framingK})>0";

export const FRAMING_INPUTS: Section = {
  kind: "section",
  title: "Framing, if any",
  lines: [
    {
      kind: "input",
      id: "framing",
      label: "Framing share",
      symbol: "Ff",
      quantity: Q.fraction,
      decimals: 2,
      bounds: { min: 0, max: 1 },
      optional: true,
      example: null,
      hint: "Of the area that is studs or joists. They pass through the layers marked as framed.",
    },
    {
      kind: "input",
      id: "framingK",
      label: "Framing conductivity",
      symbol: "kf",
      quantity: Q.conductivity,
      bounds: LAYER_BOUNDS.conductivity,
      optional: true,
      example: null,
      hint: "Parallel paths suit timber. They understate the loss through steel.",
    },
    {
      kind: "input",
      id: "ownU",
      label: "Specified U-factor",
      quantity: Q.uValue,
      bounds: { above: 0, max: 20 },
      optional: true,
      example: null,
      hint: "A tested or published one, in place of the layers' own. They then give only the delay.",
    },
    {
      kind: "check",
      when: `AND(OR(${IS_FRAMED},${MARKED},${HAS_CONDUCTIVITY}),NOT(AND(${IS_FRAMED},${MARKED},${HAS_CONDUCTIVITY})))`,
      message:
        "framing needs all three of a share, a conductivity and a layer marked as framed. Give the rest, or clear them.",
      otherwise: "The framing is complete, or there is none.",
    },
  ],
};

const FRAMED_R = 'SUMIF({framed:all},"yes",{layerR:all})';
const FRAMED_DEPTH = 'SUMIF({framed:all},"yes",{averagedL:all})';

export const FRAMING_STEPS: Section["lines"] = [
  {
    kind: "step",
    id: "throughR",
    label: "Resistance through the framing",
    symbol: "Rf",
    quantity: Q.resistance,
    words: "R, with L / kf in place of each framed layer's Ri.",
    formula: `IF(AND(${IS_FRAMED},${HAS_CONDUCTIVITY}),{r}-${FRAMED_R}+${FRAMED_DEPTH}/{framingK},"")`,
    notApplicable: "N({framing})=0",
  },
  {
    kind: "step",
    id: "layersU",
    label: "U-factor of the layers",
    symbol: "Ul",
    quantity: Q.uValue,
    words: "1 / R; with framing, (1 − Ff) / R + Ff / Rf.",
    formula: 'IF({throughR}="",1/{r},(1-{framing})/{r}+{framing}/{throughR})',
    slips: [
      {
        cause: "The two paths' resistances were averaged, not their U-factors",
        formula: "1/((1-{framing})*{r}+{framing}*{throughR})",
      },
    ],
  },
  {
    kind: "check",
    when: 'IF(N({framing})>0,SUMPRODUCT(({framed:all}="yes")*({averagedL:all}=0))>0,FALSE)',
    message: "a framed layer has no thickness, which the framing needs. Type one.",
    otherwise: "Each framed layer has a thickness.",
  },
];

/** Each framed layer's resistance is scaled so that the layers, in series, give the framed U. */
export function averagedTable(count: number): Table {
  const scaled = `{layerR}*IF({framed}="yes",1+(1/{layersU}-{r})/${FRAMED_R},1)`;
  const column = (
    id: string,
    label: string,
    quantity: StepColumn["quantity"],
    words: string,
    formula: Formula,
  ): StepColumn => ({
    kind: "step",
    id,
    label,
    quantity,
    words,
    formula: `IF(${IS_FRAMED},${formula},0)`,
    notApplicable: `{${id}}=0`,
  });
  return {
    kind: "table",
    id: "averaged",
    title: "With framing: the averaged layers, from which the delay is worked out",
    rows: count,
    columns: [
      {
        kind: "step",
        id: "averagedName",
        label: "Averaged layer",
        words: "As above.",
        noLegend: true,
        formula: `IF(${IS_FRAMED},{layer},"")`,
      },
      column("averagedL", "Averaged thickness", Q.thickness, "L, as above.", used("thickness")),
      column(
        "averagedK",
        "Averaged conductivity",
        Q.conductivity,
        "L / Ri, with each framed layer's Ri scaled so that all sum to 1 / Ul.",
        `IF({layerMass}>0,{averagedL}/(${scaled}),0)`,
      ),
      column("averagedDensity", "Averaged density", Q.density, "ρ, as above.", used("density")),
      column("averagedHeat", "Averaged specific heat", Q.specificHeat, "cp, as above.", used("specificHeat")),
      column(
        "averagedR",
        "Averaged resistance",
        Q.resistance,
        "Ri of a layer with no mass, scaled likewise.",
        `IF({layerMass}>0,0,${scaled})`,
      ),
    ],
  };
}
