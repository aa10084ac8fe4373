import { COEFFICIENTS, OPAQUE_SURFACES } from "../../core/methods/residential-load/editions";
import { Q, type UnitSystem } from "../../core/units";
import { COMPASS_POINTS, type Cell, type Grid } from "../../functions/boundary";
import { ATLANTA_SURFACES, ATLANTA_WINDOWS } from "../../functions/residential-load/rlf-example";
import {
  check,
  entries,
  extra,
  NOT_NEGATIVE,
  note,
  POSITIVE,
  rowsComplete,
  rowsCounted,
  rowsWith,
  step,
  summed,
} from "../common/items";
import type { Counts, Formula, Section, Table } from "../description";
import { figure } from "../figures";

const FACES = COMPASS_POINTS.filter((_, index) => index % 2 === 0);
export const EXPOSURES = [...FACES, "horizontal"];

function exampleColumn([header, ...rows]: Grid, label: string): Cell[] {
  return rows.map((row) => row[header.indexOf(label)]);
}

/** A constant that differs between the editions. */
function byEdition(value: (from: (typeof COEFFICIENTS)["paper"]) => number): Formula {
  return `IF({edition}="paper",${value(COEFFICIENTS.paper)},${value(COEFFICIENTS.handbook)})`;
}

export function opaqueTable(counts: Counts): Table {
  const example = (label: string): Cell[] => exampleColumn(ATLANTA_SURFACES, label);
  const worked = rowsWith("area");
  const factor = (place: number): Formula => `INDEX(RLF.OF({type},{units},{edition},{roofAbsorptance}),1,${place})`;
  const fromTable = { reading: { relative: 0.01 }, decimals: 2 };
  return {
    kind: "table",
    id: "opaque",
    title: "Ceilings, walls, doors and raised floors",
    rows: counts.surfaces,
    columns: [
      entries(["surface", "Surface"], example("Name")),
      entries(["type", "Type"], example("Type"), { choices: OPAQUE_SURFACES }),
      entries(["area", "Net area", "A", Q.area], example("Area")),
      entries(["u", "U-value", "U", Q.uValue], example("U"), { bounds: POSITIVE }),
      worked(["oft", "Δt factor", "OFt", Q.ratio], factor(1), "From the edition's table", fromTable),
      worked(
        ["ofb", "Sun factor", "OFb", Q.temperatureDifference],
        factor(2),
        "The same; for a roof it follows αroof",
        fromTable,
      ),
      worked(["ofr", "Range factor", "OFr", Q.ratio], factor(3), "From the edition's table", fromTable),
      worked(
        ["cf", "Cooling factor", "CF", Q.heatFlux],
        "{u}*({oft}*{coolingDeltaT}+{ofb}+{ofr}*{dailyRange})",
        "U × (OFt Δtc + OFb + OFr DR)",
        {
          decimals: 2,
          slips: [
            { cause: "The sign of OFr was lost", formula: "{u}*({oft}*{coolingDeltaT}+{ofb}-{ofr}*{dailyRange})" },
            { cause: "Plain U × Δt, with no sun or daily range", formula: "{u}*{coolingDeltaT}" },
          ],
        },
      ),
      summed(
        worked(["opaqueCool", "Opaque cooling", "qc", Q.power], "{area}*{cf}", "A × CF"),
        "opaqueCooling",
        "All opaque cooling",
      ),
      summed(
        worked(["opaqueHeat", "Opaque heating", "qh", Q.power], "{area}*{u}*{heatingDeltaT}", "A × U × Δth", {
          slips: [{ cause: "The cooling Δt used for heating", formula: "{area}*{u}*{coolingDeltaT}" }],
        }),
        "opaqueHeating",
        "All opaque heating",
      ),
    ],
    footer: [
      rowsComplete("area", ["type", "u"], "A surface has an area but no type or U-value."),
      rowsCounted("area", ["type", "u"], "A surface has no area, so it is left out."),
    ],
  };
}

export function groundSection(units: UnitSystem): Section {
  const constant = byEdition(({ slabConstant }) => figure(slabConstant, Q.heatFlux, units));
  const [drop, film] = [figure(1.4, Q.temperatureDifference, units), figure(0.12, Q.resistance, units)];
  const [handbook, paper] = Object.values(COEFFICIENTS).map(({ slabConstant }) =>
    figure(slabConstant, Q.heatFlux, units).toFixed(2),
  );
  return {
    kind: "section",
    title: "Slab and basement",
    lines: [
      extra(["slabArea", "Slab area", "As", Q.area], 195.3, NOT_NEGATIVE),
      extra(["slabCovering", "R-value of its covering", "Rcvr", Q.resistance], 0.21, NOT_NEGATIVE),
      extra(["slabPerimeter", "Exposed slab edge", "P", Q.length], 67.2, NOT_NEGATIVE),
      extra(["slabF", "Loss per length of edge", "Fp", Q.linearConductance], 0.85, POSITIVE, "From HEATING.SLABF"),
      extra(["belowGrade", "Basement heat loss", "qbg", Q.power], null, undefined, "From the Heating Load worksheet"),
      extra(["bridgeUa", "Thermal bridges", "ΣψL", Q.conductance], null, NOT_NEGATIVE, "They count for heating only"),
      step(
        ["slabCf", "Slab cooling factor", "CFs", Q.heatFlux],
        `${constant}-${drop}/({slabCovering}+${film})`,
        `${handbook} − ${drop} / (Rcvr + ${film.toFixed(2)}); the paper has ${paper} for ${handbook}`,
        { decimals: 2 },
      ),
      step(["groundCooling", "Slab cooling load", "qsc", Q.power], "{slabArea}*{slabCf}", "As × CFs"),
      step(
        ["groundHeating", "Slab and basement heating load", "qsh", Q.power],
        "({slabF}*{slabPerimeter}+{bridgeUa})*{heatingDeltaT}+{belowGrade}",
        "(Fp × P + ΣψL) × Δth + qbg",
        {
          slips: [
            {
              cause: "The slab's area used in place of its perimeter",
              formula: "{slabF}*{slabArea}*{heatingDeltaT}+{belowGrade}",
            },
          ],
        },
      ),
      check(
        'OR(IF({slabF}="",N({slabPerimeter})>0,{slabPerimeter}=""),AND({slabArea}="",{slabCovering}<>""))',
        "A slab's edge needs both its length and its Fp, and a covering needs the slab's area.",
        "The slab is complete.",
      ),
    ],
  };
}

export function windowTable(counts: Counts): Table {
  const example = (label: string): Cell[] => exampleColumn(ATLANTA_WINDOWS, label);
  const { handbook, paper } = COEFFICIENTS;
  const screens = example("Insect screen").map((screen) => (screen === "yes" ? handbook.insectScreen : 1));
  return {
    kind: "table",
    id: "windows",
    title: "Windows and skylights",
    rows: counts.windows,
    columns: [
      entries(["window", "Window"], example("Name")),
      entries(["exposure", "Exposure"], example("Exposure"), { choices: EXPOSURES }),
      entries(["glassArea", "Window area", "Aw", Q.area], example("Area")),
      entries(["glassU", "Window U-value", "Uw", Q.uValue], example("U"), { bounds: POSITIVE }),
      entries(["shgc", "Solar gain coefficient", "SHGC", Q.fraction], example("SHGC")),
      entries(["iac", "Passed by blinds", "IAC", Q.fraction], example("IAC")),
      entries(["tx", "Passed by screen", "Tx", Q.fraction], screens),
      entries(["height", "Window height", "h", Q.length], example("Height"), { bounds: POSITIVE }),
      entries(["overhang", "Overhang depth", "Doh", Q.length], example("Overhang")),
      entries(["gap", "Gap below overhang", "Xoh", Q.length], []),
      entries(["obstructed", "Shaded by trees", "Fo", Q.fraction], []),
      rowsWith("glassArea")(
        ["face", "Nearest face"],
        `IF(ISNUMBER({exposure}),CHOOSE(1+MOD(ROUND({exposure}/45,0),8),${FACES.map((face) => `"${face}"`).join(",")}),{exposure}&"")`,
        "The compass point nearest to an exposure in degrees from south, positive west",
      ),
    ],
    footer: [
      note(
        `An empty IAC or Tx counts as 1. For blinds partly closed, IAC is 1 − share closed × (1 − IAC closed). An insect screen's Tx is ${handbook.insectScreen}, or ${paper.insectScreen} in the paper.`,
      ),
      rowsComplete(
        "glassArea",
        ["exposure", "glassU", "shgc"],
        "A window has an area but no exposure, U-value or SHGC.",
      ),
      rowsCounted(
        "glassArea",
        ["exposure", "glassU", "shgc", "iac", "tx", "height", "overhang", "gap", "obstructed"],
        "A window has no area, so it is left out.",
      ),
    ],
  };
}

export function windowLoadTable(counts: Counts): Table {
  const worked = rowsWith("glassArea");
  const sun = (place: number): Formula =>
    `INDEX(RLF.IRRADIANCE({exposure},{fittedLatitude},{units},{edition}),1,${place})`;
  const [tx, iac] = ["tx", "iac"].map((id) => `IF({${id}}="",1,{${id}})`);
  const conduction = `{glassU}*({coolingDeltaT}-${byEdition((from) => from.glassRangeFactor)}*{dailyRange})`;
  // By hand these are read at the nearest tabulated latitude.
  const nearestRow = (relative: number): { reading: { relative: number } } => ({ reading: { relative } });
  return {
    kind: "table",
    id: "windowLoads",
    title: "Window loads",
    rows: counts.windows,
    columns: [
      worked(["windowName", "Glazing"], '{face}&": "&{window}', "Its face and name"),
      worked(
        ["direct", "Direct sun", "ED", Q.irradiance],
        sun(1),
        "The edition's peak, by exposure and latitude",
        nearestRow(0.1),
      ),
      worked(["diffuse", "Diffuse sun", "Ed", Q.irradiance], sun(2), "The same", nearestRow(0.07)),
      worked(
        ["slf", "Shade line factor", "SLF", Q.ratio],
        "RLF.SLF({exposure},{fittedLatitude},{edition})",
        "From the edition's table",
        {
          ...nearestRow(0.15),
          decimals: 2,
        },
      ),
      worked(
        ["ffs", "Solar load factor", "FFs", Q.ratio],
        "RLF.FFS({exposure},{fittedLatitude},{edition},{dwelling})",
        "From the edition's table",
        {
          decimals: 2,
          slips: [
            {
              cause: "The other edition's factor",
              formula: 'RLF.FFS({exposure},{fittedLatitude},IF({edition}="paper","handbook","paper"))',
            },
          ],
        },
      ),
      worked(
        ["shaded", "Shaded share", "Fshd", Q.fraction],
        "MAX(N({obstructed}),IF(N({overhang})>0,MIN(1,({slf}*{overhang}-{gap})/{height}),0))",
        "(SLF × Doh − Xoh) / h, from 0 to 1, or Fo if that is more",
        { decimals: 2 },
      ),
      worked(
        ["pxi", "Peak sun on the glass", "PXI", Q.irradiance],
        `${tx}*({diffuse}+(1-{shaded})*{direct})`,
        "Tx × (Ed + (1 − Fshd) ED)",
        {
          slips: [
            { cause: "Fshd used in place of 1 − Fshd", formula: `${tx}*({diffuse}+{shaded}*{direct})` },
            {
              cause: "The overhang was taken to shade the diffuse sun too",
              formula: `${tx}*(1-{shaded})*({diffuse}+{direct})`,
            },
            { cause: "The screen was left out", formula: "{diffuse}+(1-{shaded})*{direct}" },
          ],
        },
      ),
      worked(
        ["glassCf", "Window cooling factor", "CFw", Q.heatFlux],
        `${conduction}+{pxi}*{shgc}*${iac}*{ffs}`,
        "Uw (Δtc − 0.46 DR) + PXI × SHGC × IAC × FFs; the paper has 0.49 for 0.46",
        {
          slips: [
            { cause: "FFs was left out", formula: `${conduction}+{pxi}*{shgc}*${iac}` },
            { cause: "The blinds were left out", formula: `${conduction}+{pxi}*{shgc}*{ffs}` },
          ],
        },
      ),
      summed(
        worked(["glassCool", "Window cooling", "qwc", Q.power], "{glassArea}*{glassCf}", "Aw × CFw"),
        "glassCooling",
        "All window cooling",
      ),
      summed(
        worked(
          ["glassHeat", "Window heating", "qwh", Q.power],
          "{glassArea}*{glassU}*{heatingDeltaT}",
          "Aw × Uw × Δth",
        ),
        "glassHeating",
        "All window heating",
      ),
    ],
    footer: [
      rowsComplete("overhang", ["height"], "A window has an overhang but no height."),
      check(
        'SUMPRODUCT(ISNUMBER({gap:all})*({gap:all}>0)*(({overhang:all}="")+({overhang:all}=0)))>0',
        "A window has a gap but no overhang.",
        "",
      ),
    ],
  };
}
