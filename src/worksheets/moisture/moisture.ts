import { MONTH_NAMES, MONTHS } from "../../core/calendar";
import { times } from "../../core/numerics";
import { Q, type UnitSystem } from "../../core/units";
import {
  AIR_TEMPERATURE,
  check,
  chosen,
  column,
  entries,
  FRACTION,
  GROUP,
  input,
  note,
  POSITIVE,
  rowsComplete,
} from "../common/items";
import { rowsWith, step, summed, type Naming } from "../common/items";
import { climateValue } from "../common/site";
import type { Counts, Formula, Section, Sheet, Step, StepColumn, Table, Worksheet } from "../description";
import { figure } from "../figures";

/** Hyland and Wexler's curves over ice and water, as the Handbook's ch. 1 gives them, for the portable form. */
function saturationInFull(temp: Formula, units: UnitSystem): Formula {
  const celsius = units === "IP" ? `((${temp}-32)/1.8)` : temp;
  const t = `(${celsius}+273.15)`;
  const ice = `-5674.5359/${t}+6.3925247-0.009677843*${t}+6.2215701E-7*${t}^2+2.0747825E-9*${t}^3-9.484024E-13*${t}^4+4.1635019*LN(${t})`;
  const water = `-5800.2206/${t}+1.3914993-0.048640239*${t}+4.1764768E-5*${t}^2-1.4452093E-8*${t}^3+6.5459673*LN(${t})`;
  return `EXP(IF(${celsius}<=0.01,${ice},${water}))/${Q.vapourPressure[units].factor}`;
}

const saturation = (temp: Formula): Formula => `PSY.SATPRESSURE(${temp},{units})`;
/** kg/m². A rule of thumb from European practice, model-recalled. */
const MOST_WATER = 1;
const STEAM_TABLE = { reading: { relative: 0.02 } };

const FASTEST = "MAX({monthRate:all})";
const WORST_MONTH = `IF(${FASTEST}>0,MATCH(${FASTEST},{monthRate:all},0),MATCH(MIN({monthTemp:all}),{monthTemp:all},0))`;
const RATE_IN_MONTH = "INDEX({monthRate:all},{monthUsed})";

function conditions(units: UnitSystem): Section {
  const monthly = (item: string): Formula => `CLIMATE.VALUE({site},"${item}",{units},{monthUsed})`;
  const weather = { overridable: true, reading: { absolute: 1.5, olderWeather: true } };
  const atSaturation = (naming: Naming, temp: Formula, words: string): Step =>
    step(naming, saturation(temp), words, { ...STEAM_TABLE, portable: saturationInFull(temp, units) });
  return {
    kind: "section",
    title: "Conditions",
    lines: [
      input(["site", "Site"], "Madison", undefined, { aliases: ["location", "city"] }),
      {
        ...chosen(["month", "Month to show in full"], null, MONTH_NAMES, "Leave empty for the wettest"),
        optional: true,
      },
      step(
        ["monthUsed", "Month shown", "m", Q.count],
        `IF({month}<>"",MATCH(LEFT({month},3),{months:all},0),${WORST_MONTH})`,
        "Your own; or that of the largest gm below; or, if nothing condenses, the coldest",
      ),
      step(["outdoor", "Outdoor temperature", "To", Q.temperature], monthly("TA"), "The month's mean", weather),
      step(["dewPoint", "Outdoor dew point", "Td", Q.temperature], monthly("dew point"), "The month's mean", weather),
      input(["indoor", "Indoor temperature", "Ti", Q.temperature], 68, AIR_TEMPERATURE),
      input(["humidity", "Indoor relative humidity", "RH", Q.fraction], 0.35, FRACTION, { hint: "From 0 to 1" }),
      atSaturation(
        ["outdoorPressure", "Outdoor vapour pressure", "po", Q.vapourPressure],
        "MIN({dewPoint},{outdoor})",
        "Saturation at Td",
      ),
      atSaturation(
        ["indoorSaturation", "Indoor saturation pressure", "ps,in", Q.vapourPressure],
        "{indoor}",
        "Saturation at Ti",
      ),
      step(
        ["indoorPressure", "Indoor vapour pressure", "pi", Q.vapourPressure],
        "{humidity}*{indoorSaturation}",
        "RH × ps,in",
        {
          slips: [{ cause: "The indoor air was taken as saturated", formula: "{indoorSaturation}" }],
        },
      ),
    ],
  };
}

const worked = rowsWith("permeance");
const IS_EMPTY = "N({permeance})=0";

/** It carries on through an empty row, so that the row below can always read the one above. */
function runningSum(naming: Naming, of: string, totalSymbol: string): StepColumn {
  const letter = of.toUpperCase();
  const total = step([`${of}Total`, `Total ${letter}`, totalSymbol, naming[3]], `SUM({${of}:all})`, `Sum of ${letter}`);
  return column(naming, (row) => `SUM({${of}:1-${row}})`, `Sum of ${letter} so far`, {
    total,
    notApplicable: IS_EMPTY,
  });
}

function layerTable(units: UnitSystem, counts: Counts): Table {
  const decimals = units === "IP" ? 4 : 3;
  const inverse = units === "IP" ? "1" : "1000";
  return {
    kind: "table",
    id: "layers",
    title: "Layers, from outside to inside",
    rows: counts.layers,
    columns: [
      entries(
        ["layer", "Layer"],
        ["Outside film", "Wood siding", "Plywood", "Batts", "Gypsum board", "Latex paint", "Inside film"],
      ),
      entries(["r", "Resistance", "R", Q.resistance], [0.17, 0.62, 0.62, 19, 0.45, null, 0.68]),
      entries(["permeance", "Permeance", "M", Q.permeance], [1000, 35, 1.5, 26, 80, 5, 160], { bounds: POSITIVE }),
      worked(["z", "Vapour resistance", "Z", Q.vapourResistance], `${inverse}/{permeance}`, `${inverse} / M`, {
        decimals,
      }),
      runningSum(["rSoFar", "R to its inner face", "Rx", Q.resistance], "r", "Rt"),
      { ...runningSum(["zSoFar", "Z to its inner face", "Zx", Q.vapourResistance], "z", "Zt"), decimals },
    ],
    footer: [
      note("Include both surface films. MOISTURE.PERMEANCE has typical values."),
      rowsComplete("r", ["permeance"], "A layer has a resistance but no permeance."),
    ],
  };
}

/** What turns a pressure over a vapour resistance into gr/h·ft² or g/m²·day. */
const TO_FLUX: Readonly<Record<UnitSystem, { formula: Formula; words: string }>> = {
  IP: { formula: "", words: "" },
  SI: { formula: "86.4*", words: "86.4 × " },
};

/** The pressure is a string pulled taut beneath the limits, so from each face it takes the least slope to any face further in. */
function taut(units: UnitSystem, layers: number): StepColumn[] {
  const scale = TO_FLUX[units];
  const before = (row: number, id: string, first: Formula): Formula => (row === 1 ? first : `{${id}:-1}`);
  const flow = (row: number): Formula => {
    const [pressure, z] = [before(row, "pressure", "{outdoorPressure}"), before(row, "zSoFar", "0")];
    const slopes = times(
      layers - row + 1,
      (ahead) => `({limit:${row + ahead}}-${pressure})/({zSoFar:${row + ahead}}-${z})`,
    );
    return `IF(${IS_EMPTY},${before(row, "flow", "0")},${scale.formula}MIN(${slopes.join(",")}))`;
  };
  const empty = { notApplicable: IS_EMPTY };
  const condensed = (row: number): Formula =>
    row === layers ? "0" : `IF({zSoFar}>0,MAX(0,ROUND({flow:${row + 1}}-{flow},9)),0)`;
  return [
    column(
      ["limit", "Highest possible", "pmax", Q.vapourPressure],
      "IF({zSoFar}>={zTotal},{indoorPressure},{saturated})",
      "ps, or pi at the last face",
      empty,
    ),
    column(
      ["flow", "Outward flow", "g", Q.vapourFlux],
      flow,
      `The least ${scale.words}(pmax − p) / ΔZ, where ΔZ runs from the layer's outer face to any face further in`,
      empty,
    ),
    column(
      ["pressure", "Vapour pressure", "p", Q.vapourPressure],
      (row) => `${before(row, "pressure", "{outdoorPressure}")}+{flow}*N({z})${units === "SI" ? "/86.4" : ""}`,
      `p at the face before + g × Z${units === "SI" ? " / 86.4" : ""}`,
      empty,
    ),
    summed(
      column(
        ["condensed", "Condensing", "gc", Q.vapourFlux],
        condensed,
        "g of the next layer in − g of this one",
        empty,
      ),
      "allCondensed",
      "All condensation",
    ),
  ];
}

function faceTable(units: UnitSystem, counts: Counts): Table {
  const between = (outer: Formula, inner: Formula, share: Formula): Formula => `${outer}+(${inner}-${outer})*${share}`;
  const empty = { notApplicable: IS_EMPTY };
  return {
    kind: "table",
    id: "faces",
    title: "At the inner face of each layer, in the month shown",
    rows: counts.layers,
    columns: [
      column(["face", "Inner face of"], '{layer}&""', "The layer's name"),
      column(
        ["temp", "Temperature", "T", Q.temperature],
        between("{outdoor}", "{indoor}", "{rSoFar}/{rTotal}"),
        "To + (Ti − To) Rx / Rt",
        {
          ...empty,
          slips: [
            {
              cause: "The resistances were counted from the wrong side",
              formula: between("{indoor}", "{outdoor}", "{rSoFar}/{rTotal}"),
            },
          ],
        },
      ),
      column(
        ["saturated", "Saturation pressure", "ps", Q.vapourPressure],
        saturation("{temp}"),
        "At T; over ice below freezing",
        {
          ...empty,
          ...STEAM_TABLE,
          portable: saturationInFull("{temp}", units),
        },
      ),
      column(
        ["unchecked", "If nothing condensed", "p0", Q.vapourPressure],
        between("{outdoorPressure}", "{indoorPressure}", "{zSoFar}/{zTotal}"),
        "po + (pi − po) Zx / Zt. Water condenses if this passes ps anywhere.",
        {
          ...empty,
          slips: [
            {
              cause: "Thermal resistance used in place of vapour resistance",
              formula: between("{outdoorPressure}", "{indoorPressure}", "{rSoFar}/{rTotal}"),
            },
          ],
        },
      ),
      ...taut(units, counts.layers),
    ],
  };
}

function yearTable(units: UnitSystem): Table {
  const most = units === "IP" ? "1,430 gr/ft²" : "1,000 g/m²";
  const found = (place: number): Formula =>
    `INDEX(MOISTURE.YEAR({layer..permeance:table},{site},{indoor},{humidity},{units}),{#}+1,${place})`;
  return {
    kind: "table",
    id: "months",
    title: "Through the year",
    rows: { heading: "Month", labels: MONTHS },
    columns: [
      column(
        ["monthTemp", "Mean outdoor temperature", "Tm", Q.temperature],
        'CLIMATE.VALUE({site},"TA",{units},{#})',
        "The month's mean",
      ),
      column(
        ["monthRate", "Mean gain of water", "gm", Q.vapourFlux],
        found(3),
        "As Σgc, but a wet face stays saturated until it has dried; below 0 it is drying",
      ),
      column(
        ["held", "Water held", "W", Q.waterPerArea],
        found(4),
        "At the month's end, starting dry before the wet season",
      ),
      column(["plane", "Wettest plane"], found(2), "The face, or the layer, that holds most"),
    ],
    footer: [
      check(
        `MAX({held:all})>${figure(MOST_WATER, Q.waterPerArea, units)}`,
        `Over ${most} gathers, which is more than is usually accepted. Add a retarder on the warm side, or insulation outside.`,
        `Less than ${most} gathers. Half of that is too much on a face that cannot absorb it.`,
      ),
      check(
        "MIN({held:all})>0",
        "The construction never dries out, so water builds up from year to year.",
        "The construction is dry for part of each year.",
      ),
    ],
  };
}

function moistureSheet(units: UnitSystem, counts: Counts): Sheet {
  return {
    id: "MOISTURE",
    name: "Moisture",
    title: "Moisture in a Wall or Roof",
    purpose: "Where water vapour condenses inside a construction, how fast, and whether it dries again.",
    site: climateValue("name"),
    notices: [
      "Diffusion only. Air leaks and rain often bring in far more water, so a dry result here does not prove a wall safe.",
    ],
    exampleUnits: "IP",
    blocks: [
      conditions(units),
      layerTable(units, counts),
      faceTable(units, counts),
      {
        kind: "section",
        title: "Result for the month shown",
        lines: [
          step(
            ["rate", "Rate of condensation", "Gtotal", Q.vapourFlux],
            "{allCondensed}",
            "Σgc, for a construction that starts dry",
            { emphasis: true },
          ),
          step(
            ["wetFace", "Mostly on the inner face of"],
            'IF({rate}>0,INDEX({face:all},MATCH(MAX({condensed:all}),{condensed:all},0)),"None")',
            "The layer with the largest gc",
          ),
          check(
            `AND(${FASTEST}>0,${RATE_IN_MONTH}<0.95*${FASTEST})`,
            "Water condenses faster in another month. Empty the month to show that one.",
            "No month condenses water faster.",
          ),
          check(
            `${RATE_IN_MONTH}>1.1*{rate}+0.000001`,
            "Water also condenses inside a layer, which the year below counts and this rate does not. Split thick insulation into several rows.",
            "Little or nothing more condenses inside the layers.",
          ),
        ],
      },
      {
        kind: "chart",
        type: "line",
        title: "Vapour pressure, from outside to inside",
        x: "face",
        series: ["saturated", "pressure", "unchecked"],
        yTitle: "Pressure",
      },
      yearTable(units),
      {
        kind: "chart",
        type: "column",
        title: "Water held at the end of each month",
        x: "months",
        series: ["held"],
        yTitle: "Water held",
      },
    ],
    result: "rate",
    sources: [
      "Glaser's dew-point method. Permeances in the example: Borst Engineering calculator instructions.",
      "Saturation pressure: ASHRAE Handbook of Fundamentals, ch. 1.",
    ],
  };
}

export const MOISTURE: Worksheet = {
  id: "moisture",
  title: "Moisture",
  summary: "Temperature and vapour pressure through a wall or roof, with the plane and rate of condensation by month.",
  group: GROUP,
  counts: { layers: { label: "Layers, with the two films", min: 3, max: 16, usual: 7 } },
  sheets: (units, counts) => [moistureSheet(units, counts)],
};
