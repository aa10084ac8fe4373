import { Q } from "../../core/units";
import type { Check, Formula, StepColumn, Table } from "../description";
import { convolution } from "../engine/convolution";
import { cellOf, elementColumn, type Element } from "./elements";
import { clearSkyDay, conductionColumns, timeSeriesOf } from "./envelope-steps";
import { GAIN_TYPES, hourlyGain } from "./internal-gains";
import { column, hourTable, sumCheck } from "./parts";
import { delayedLoad } from "./radiant-steps";
import { windowConduction, windowSunColumns, windowTilt } from "./window-steps";

/** A series that the Handbook rounds to whole percentages is within a third of this. */
const SERIES_SLACK = 0.04;

function typedSeriesCheck(surface: Element): Check {
  return {
    kind: "check",
    when: `ABS(MAX({${surface.id}Factors:all})-MAX(${timeSeriesOf(surface).spill}))>${SERIES_SLACK}`,
    message:
      "the time factors were typed over, and contradict the construction. Restore them, or name their construction.",
    otherwise: "They suit the construction.",
  };
}

export function surfaceTable(surface: Element): Table {
  return hourTable(
    `${surface.id}Hours`,
    `${surface.title}: from sun to load`,
    [
      ...conductionColumns(surface, "{site}", timeSeriesOf(surface)),
      elementColumn(
        surface,
        "Load",
        "Load",
        "Q",
        Q.power,
        delayedLoad(`${surface.id}Gain`, "q", cellOf(surface, "Radiant")),
      ),
    ],
    [sumCheck(`${surface.id}Factors`, "time factors"), typedSeriesCheck(surface)],
  );
}

export function windowTable(window: Element, hasDetails: boolean): Table {
  const { id } = window;
  const own = cellOf(window, "Glazing");
  const glazing = hasDetails ? `IF(${own}="",{glazing},${own})` : "{glazing}";
  const diffuseShare = hasDetails ? cellOf(window, "DiffuseShare") : "{diffuseShare}";
  const [area, shgc, facing, iac] = ["Area", "Shgc", "Facing", "Iac"].map((property) => cellOf(window, property));
  const level = `IF(N(${iac})>0,${iac},1)`;
  const [steep, diffuse] = ["Iac60", "IacDiffuse"].map(
    (property) => `IF(N(${cellOf(window, property)})>0,${cellOf(window, property)},${level})`,
  );
  const hasBlinds = `MIN(${level},${steep},${diffuse})<1`;
  const beamGain = (share: Formula): Formula =>
    `${area}*{${id}Sunlit}*{${id}Beam}*${shgc}*${share}*(${level}+(${steep}-${level})*MIN(1,{${id}Profile}/60))`;
  const diffuseGain = `${area}*{${id}Diffuse}*${shgc}*${diffuseShare}*${diffuse}`;
  const load = delayedLoad(
    `${id}Gain`,
    "q",
    cellOf(window, "Radiant"),
    `+IF(${hasBlinds},0,${convolution("solar", `${id}BeamGain`)})`,
  );
  return hourTable(`${id}Hours`, `${window.title}: from sun to load`, [
    ...windowSunColumns(window, "{site}", hasDetails),
    elementColumn(window, "Angular", "SHGC share", "Fθ", Q.fraction, {
      words: "The glazing's SHGC at the sun's angle of incidence, over that at 0°",
      spill: `WINDOW.SHGC(1,${clearSkyDay("{site}", windowTilt(window, hasDetails), facing, "incidence")},${glazing})`,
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
