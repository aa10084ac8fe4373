import { DARK_WALL, SKY_DEFICIT } from "../../core/physics/conduction/sol-air";
import { USUAL_GROUND_REFLECTANCE } from "../../core/physics/sun/clear-sky";
import { TEMPERATURE_PROFILES } from "../../core/physics/sun/design-day";
import { Q, type UnitSystem } from "../../core/units";
import { FILM_BOUNDS } from "../../functions/conduction/sol-air";
import type { Section, Sheet, Table, Worksheet } from "../description";
import { figure } from "../figures";
import { CONDUCTION_RESULTS, CONDUCTION_TABLE, EXAMPLE_FACING, MONTH_TABLE, wallInputs } from "./conduction-steps";
import { cos, dayConstants, DESIGN_CONDITIONS, HOUR_ROWS, sin, SUN_TABLE } from "./sun-steps";

const SHARE = { min: 0, max: 1 };

function surfaceInputs(units: UnitSystem): Section {
  const deficit = figure(SKY_DEFICIT, Q.irradiance, units, 4);
  const share = { kind: "input", quantity: Q.fraction, decimals: 2, bounds: SHARE } as const;
  return {
    kind: "section",
    title: "Outside surface",
    lines: [
      {
        kind: "input",
        id: "facing",
        label: "Facing",
        symbol: "ψ",
        aliases: ["surface azimuth", "orientation"],
        quantity: Q.angle,
        bounds: { min: -180, max: 180 },
        example: EXAMPLE_FACING,
        hint: "From south: 90 is west, −90 east and 180 north, in either hemisphere.",
      },
      {
        kind: "input",
        id: "tilt",
        label: "Tilt",
        symbol: "Σ",
        aliases: ["slope"],
        quantity: Q.angle,
        bounds: { min: 0, max: 180 },
        example: 90,
        hint: "90 for a wall, 0 for a flat roof.",
      },
      {
        ...share,
        id: "absorptance",
        label: "Solar absorptance",
        symbol: "α",
        aliases: ["absorptance", "alpha"],
        example: 0.9,
        hint: "0.9 if dark, 0.45 if light.",
      },
      {
        ...share,
        id: "emittance",
        label: "Emittance",
        symbol: "ε",
        aliases: ["emissivity"],
        example: 1,
        unstated: DARK_WALL.emittance,
        hint: "The Handbook takes 1. It cools only a surface that slopes to the sky.",
      },
      {
        ...share,
        id: "groundReflectance",
        label: "Ground reflectance",
        symbol: "ρg",
        aliases: ["albedo"],
        example: 0.2,
        unstated: USUAL_GROUND_REFLECTANCE,
        hint: "0.2 is usual.",
      },
      {
        kind: "input",
        id: "ho",
        label: "Outside film coefficient",
        symbol: "ho",
        quantity: Q.uValue,
        decimals: 1,
        bounds: FILM_BOUNDS,
        example: 3,
        unstated: DARK_WALL.filmCoefficient,
        hint: "Convection and radiation together.",
      },
      {
        kind: "step",
        id: "skyCorrection",
        label: "Sky correction",
        symbol: "Δts",
        aliases: ["long-wave correction"],
        quantity: Q.temperatureDifference,
        words: `ε × ${deficit} × cos Σ / ho: long-wave loss to the sky. None for a wall.`,
        formula: `IF({tilt}<90,{emittance}*${deficit}*${cos("{tilt}")}/{ho},0)`,
        // The Handbook rounds a roof's 6.7 °F to 7.
        reading: { relative: 0.08 },
        slips: [{ cause: "The roof's sky correction was left out", formula: "0" }],
      },
    ],
  };
}

const TOWARDS_SUN = `${cos("{altitude}")}*${cos("{azimuth}-{facing}")}`;
const SUN_RISE = "{absorptance}*{irradiance}/{ho}";

const SOL_AIR_TABLE: Table = {
  kind: "table",
  id: "surfaceHours",
  title: "Sun on the surface, and sol-air temperature",
  rows: HOUR_ROWS,
  columns: [
    {
      kind: "step",
      id: "incidence",
      label: "Incidence",
      symbol: "θ",
      aliases: ["angle of incidence", "incident angle"],
      quantity: Q.angle,
      words: "acos(cos β cos(φ − ψ) sin Σ + sin β cos Σ)",
      formula: `DEGREES(ACOS(${TOWARDS_SUN}*${sin("{tilt}")}+${sin("{altitude}")}*${cos("{tilt}")}))`,
    },
    {
      kind: "step",
      id: "beam",
      label: "Surface beam",
      symbol: "Et,b",
      quantity: Q.irradiance,
      words: "Eb × cos θ, while the sun is in front of the surface",
      formula: `{beamNormal}*MAX(0,${cos("{incidence}")})`,
    },
    {
      kind: "step",
      id: "skyRatio",
      label: "Wall sky ratio",
      symbol: "Y",
      quantity: Q.ratio,
      words: "0.55 + 0.437 x + 0.313 x², but at least 0.45, with x = cos β cos(φ − ψ)",
      formula: `MAX(0.45,0.55+0.437*${TOWARDS_SUN}+0.313*(${TOWARDS_SUN})^2)`,
    },
    {
      kind: "step",
      id: "sky",
      label: "Sky diffuse",
      symbol: "Et,d",
      quantity: Q.irradiance,
      words: "Ed × (Y sin Σ + cos Σ), without the last term for a surface that faces down",
      formula: `{diffuseHorizontal}*({skyRatio}*${sin("{tilt}")}+MAX(0,${cos("{tilt}")}))`,
      slips: [{ cause: "The sky ratio Y was left out", formula: "{diffuseHorizontal}" }],
    },
    {
      kind: "step",
      id: "ground",
      label: "Ground reflected",
      symbol: "Et,r",
      quantity: Q.irradiance,
      words: "(Eb sin β + Ed) × ρg × (1 − cos Σ) / 2",
      formula: `({beamNormal}*${sin("{altitude}")}+{diffuseHorizontal})*{groundReflectance}*(1-${cos("{tilt}")})/2`,
    },
    {
      kind: "step",
      id: "irradiance",
      label: "Total irradiance",
      symbol: "Et",
      aliases: ["irradiance", "It"],
      quantity: Q.irradiance,
      words: "Et,b + Et,d + Et,r",
      formula: "{beam}+{sky}+{ground}",
      slips: [{ cause: "The sun reflected from the ground was left out", formula: "{beam}+{sky}" }],
    },
    {
      kind: "step",
      id: "outdoor",
      label: "Outdoor air",
      symbol: "to",
      aliases: ["outdoor temperature", "dry bulb"],
      quantity: Q.temperature,
      words: "tmax − the Handbook's fraction for the hour × DR",
      formula: (hour) => `{peak}-${TEMPERATURE_PROFILES[2009][hour - 1] / 100}*{range}`,
    },
    {
      kind: "step",
      id: "solAir",
      label: "Sol-air",
      symbol: "te",
      aliases: ["sol-air temperature", "Tsa"],
      quantity: Q.temperature,
      words: "to + α × Et / ho − Δts",
      formula: `{outdoor}+${SUN_RISE}-{skyCorrection}`,
      slips: [
        { cause: "The roof's sky correction was left out", formula: `{outdoor}+${SUN_RISE}` },
        {
          cause: "The sky correction was added instead of taken off",
          formula: `{outdoor}+${SUN_RISE}+{skyCorrection}`,
        },
        { cause: "The absorptance was left out", formula: "{outdoor}+{irradiance}/{ho}-{skyCorrection}" },
      ],
    },
  ],
};

function solAirSheet(units: UnitSystem): Sheet {
  return {
    id: "SOLAIR",
    name: "Sol-air",
    title: "Sol-air and Conduction",
    purpose:
      "A clear design day's sun and sol-air temperature on one wall or roof, and the heat that it conducts into the room.",
    site: "{site}",
    notices: [
      "The result is a heat gain. Part of it is stored in the room before it becomes a cooling load: see the RTS Room Load worksheet.",
    ],
    exampleUnits: "IP",
    blocks: [
      DESIGN_CONDITIONS,
      surfaceInputs(units),
      wallInputs(units),
      dayConstants(units),
      SUN_TABLE,
      SOL_AIR_TABLE,
      CONDUCTION_TABLE,
      CONDUCTION_RESULTS,
      {
        kind: "chart",
        type: "line",
        title: "Outdoor and sol-air temperature",
        x: "surfaceHours",
        series: ["solAir", "outdoor"],
        yTitle: "Temperature",
      },
      {
        kind: "chart",
        type: "line",
        title: "Heat input and heat gain",
        x: "hours",
        series: ["input", "gain"],
        yTitle: "Heat flow",
      },
      MONTH_TABLE,
    ],
    result: "peakGain",
    sources: [
      "Sun, clear sky, sol-air and conduction time series: ASHRAE Handbook of Fundamentals 2009, ch. 14 and 18.",
      "The example is the spandrel wall of the Handbook's room in Atlanta, which faces 60° west of south. The Handbook rounds the time series to whole percent, so its gains differ by about 1%.",
    ],
  };
}

export const SOL_AIR: Worksheet = {
  id: "sol-air",
  title: "Sol-air and Conduction",
  summary:
    "Hour by hour from the sun's position to the sol-air temperature and the heat gain through one wall or roof.",
  group: "Cooling loads",
  sheets: (units) => [solAirSheet(units)],
};
