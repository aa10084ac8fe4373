import { Q } from "../../core/units";
import type { Formula, StepColumn, Table } from "../description";
import { convolution, convolutionSlips } from "../engine/convolution";
import { conductionColumns, windowConduction, windowSunColumns } from "./envelope-steps";
import { GAIN_TYPES, hourlyGain } from "./internal-gains";
import { cellOf, column, elementColumn, hourTable, sumCheck, type Element, type StepDetails } from "./parts";

/** The load from the column `gain`. `beside` is a further term of the same load. */
function delayedLoad(gain: string, symbol: string, radiant: Formula, beside = ""): StepDetails {
  const load = (share: Formula, delayed: Formula): Formula => `(1-${share})*{${gain}}+${share}*${delayed}${beside}`;
  const delayed = convolution("nonsolar", gain);
  return {
    words: `(1 − Fr) × ${symbol} + Fr × Σ r(j) × ${symbol}(hour − j)`,
    formula: load(radiant, delayed),
    slips: [
      { cause: "The radiant and convective shares were swapped", formula: load(`(1-${radiant})`, delayed) },
      { cause: "The heat gain was taken as the load, with no delay", formula: `{${gain}}${beside}` },
      ...convolutionSlips("nonsolar", gain, (slipped) => load(radiant, slipped)),
    ],
  };
}

export function surfaceTable(surface: Element): Table {
  const factors = {
    words: "The construction's conduction time series",
    spill: `CTS(${cellOf(surface, "Construction")},{units})`,
  };
  return hourTable(
    `${surface.id}Hours`,
    `${surface.title}: from sun to load`,
    [
      ...conductionColumns(surface, "{site}", factors),
      elementColumn(
        surface,
        "Load",
        "Load",
        "Q",
        Q.power,
        delayedLoad(`${surface.id}Gain`, "q", cellOf(surface, "Radiant")),
      ),
    ],
    [sumCheck(`${surface.id}Factors`, "time factors")],
  );
}

export function windowTable(window: Element): Table {
  const { id } = window;
  const [area, shgc, facing, iac] = ["Area", "Shgc", "Facing", "Iac"].map((property) => cellOf(window, property));
  const level = `IF(N(${iac})>0,${iac},1)`;
  const [steep, diffuse] = ["Iac60", "IacDiffuse"].map(
    (property) => `IF(N(${cellOf(window, property)})>0,${cellOf(window, property)},${level})`,
  );
  const hasBlinds = `MIN(${level},${steep},${diffuse})<1`;
  const beamGain = (share: Formula): Formula =>
    `${area}*{${id}Sunlit}*{${id}Beam}*${shgc}*${share}*(${level}+(${steep}-${level})*MIN(1,{${id}Profile}/60))`;
  const diffuseGain = `${area}*{${id}Diffuse}*${shgc}*{diffuseShare}*${diffuse}`;
  const load = delayedLoad(
    `${id}Gain`,
    "q",
    cellOf(window, "Radiant"),
    `+IF(${hasBlinds},0,${convolution("solar", `${id}BeamGain`)})`,
  );
  return hourTable(`${id}Hours`, `${window.title}: from sun to load`, [
    ...windowSunColumns(window, "{site}"),
    elementColumn(window, "Angular", "SHGC share", "Fθ", Q.fraction, {
      words: "The glazing's SHGC at the sun's angle of incidence, over that at 0°",
      spill: `WINDOW.SHGC(1,CLEARSKY.DAY({site},{month},90,${facing},{units},"incidence"),{glazing})`,
      reading: { absolute: 0.02 },
    }),
    elementColumn(window, "BeamGain", "Beam gain", "qb", Q.power, {
      words: "A × Fs × Et,b × SHGC × Fθ × IAC, where IAC runs from IAC0 to IAC60 as Ω goes from 0° to 60°",
      formula: beamGain(`{${id}Angular}`),
      slips: [{ cause: "The SHGC at normal incidence was used at every angle", formula: beamGain("1") }],
    }),
    elementColumn(window, "DiffuseGain", "Diffuse gain", "qd", Q.power, {
      words: "A × Et,d × SHGC × Fd × IACd",
      formula: diffuseGain,
      slips: [
        { cause: "The overhang's shade was taken off the diffuse gain too", formula: `${diffuseGain}*{${id}Sunlit}` },
      ],
    }),
    windowConduction(window),
    elementColumn(window, "Gain", "Nonsolar gain", "q", Q.power, {
      words: "qd + qc, and qb where blinds catch the beam",
      formula: `{${id}DiffuseGain}+{${id}Conduction}+IF(${hasBlinds},{${id}BeamGain},0)`,
    }),
    elementColumn(window, "Load", "Load", "Q", Q.power, {
      ...load,
      words: `${load.words}; with no blinds, + Σ rs(j) × qb(hour − j)`,
    }),
  ]);
}

export function internalColumns(): StepColumn[] {
  return GAIN_TYPES.flatMap((type) => [
    hourlyGain(type),
    column(
      `${type.id}Delayed`,
      `${type.label} load`,
      `Q${type.letter}′`,
      Q.power,
      delayedLoad(`${type.id}Gain`, `q${type.letter}`, `{gainRadiant:${type.row}}`),
    ),
  ]);
}

export function factorColumns(hasWindows: boolean): StepColumn[] {
  const factors = (kind: string): Omit<StepDetails, "words"> => ({
    spill: `RTF({zone},"${kind}")`,
    overridable: true,
    decimals: 2,
    reading: { absolute: 0.006 },
  });
  return [
    column("nonsolar", "Nonsolar factor", "r", Q.fraction, {
      aliases: ["nonsolar RTS", "RTF"],
      words: "The zone's radiant time factors",
      ...factors("nonsolar"),
    }),
    ...(hasWindows
      ? [
          column("solar", "Solar factor", "rs", Q.fraction, {
            aliases: ["solar RTS"],
            words: "The same for beam sun on the floor",
            ...factors("solar"),
          }),
        ]
      : []),
  ];
}
