import { SKY_DEFICIT } from "../../core/physics/conduction/sol-air";
import { Q, type UnitSystem } from "../../core/units";
import type { Check, Formula, StepColumn, Table } from "../description";
import { convolution, convolutionSlips } from "../engine/convolution";
import { figure } from "../figures";
import { cellOf, column, elementColumn, type Element, type StepDetails } from "./parts";

/** `u` and `own` are the U that was typed, which may be empty, and the construction's. */
export function conductanceStep(
  area: Formula,
  u: Formula,
  own: Formula,
): Pick<StepDetails, "words"> & { formula: Formula; slips: { cause: string; formula: Formula }[] } {
  const used = `IF(N(${u})>0,${u},${own})`;
  return {
    words: "U × A, with Uc where U is empty",
    formula: `${used}*${area}`,
    slips: [{ cause: "R was used in place of U", formula: `${area}/${used}` }],
  };
}

/** Follows the table of walls and roofs, row for row. */
export function surfaceConstants(surfaces: readonly Element[], units: UnitSystem): Table {
  const deficit = figure(SKY_DEFICIT, Q.irradiance, units, 5);
  return {
    kind: "table",
    id: "surfaceConstants",
    title: "Conductance and sky correction",
    rows: { heading: "Surface", labels: surfaces.map(({ tag }) => tag) },
    columns: [
      column("surfaceOwnU", "Construction's U", "Uc", Q.uValue, {
        words: "From its layers and films",
        formula: "CONSTRUCTION.U({surfaceConstruction},{units})",
        reading: { relative: 0.015 },
      }),
      column(
        "surfaceUa",
        "Conductance",
        "UA",
        Q.conductance,
        conductanceStep("{surfaceArea}", "{surfaceU}", "{surfaceOwnU}"),
      ),
      column("surfaceSky", "Sky correction", "Δts", Q.temperatureDifference, {
        words: `ε × ${deficit} × cos Σ / ho: long-wave loss to the sky. None for a wall`,
        formula: `IF({surfaceTilt}<90,{surfaceEmittance}*${deficit}*COS(RADIANS({surfaceTilt}))/{surfaceFilm},0)`,
        // The Handbook rounds a roof's 6.7 °F to 7.
        reading: { relative: 0.08 },
        slips: [{ cause: "The roof's sky correction was left out", formula: "0" }],
      }),
    ],
  };
}

/** A look-up that fails shows only an error code, so this says why. */
export function filmCheck(constructionU: Formula): Check {
  return {
    kind: "check",
    when: `ISERROR(SUM(${constructionU}))`,
    message:
      "a construction is not in the catalogue, lacks a surface film (such as F01 first and F02 last), or has an impossible layer.",
    otherwise: "Each construction has both its surface films.",
  };
}

function irradiance(
  place: Formula,
  tilt: Formula,
  facing: Formula,
  part: string,
): Pick<StepDetails, "spill" | "reading"> {
  return {
    spill: `CLEARSKY.DAY(${place},{month},${tilt},${facing},{units},"${part}")`,
    reading: { relative: 0.02, absolute: 2 },
  };
}

/** From the sun on a wall or roof to its heat gain. `factors` is the look-up of its 24 conduction time factors. */
export function conductionColumns(surface: Element, place: Formula, factors: StepDetails): StepColumn[] {
  const { id } = surface;
  const [ua, sky] = [cellOf(surface, "Ua"), cellOf(surface, "Sky")];
  const sunlit = `{outdoor}+${cellOf(surface, "Absorptance")}*{${id}Sun}/${cellOf(surface, "Film")}`;
  return [
    elementColumn(surface, "Sun", "Irradiance", "Et", Q.irradiance, {
      words: "Beam, sky and ground, under a clear sky",
      ...irradiance(place, cellOf(surface, "Tilt"), cellOf(surface, "Facing"), "total"),
    }),
    elementColumn(surface, "SolAir", "Sol-air", "te", Q.temperature, {
      words: "to + α × Et / ho − Δts",
      formula: `${sunlit}-${sky}`,
      slips: [{ cause: "The roof's sky correction was left out", formula: sunlit }],
    }),
    elementColumn(surface, "Input", "Heat input", "qi", Q.power, {
      words: "UA × (te − ti)",
      formula: `${ua}*({${id}SolAir}-{roomTemp})`,
      slips: [
        {
          cause: "The outdoor temperature was used in place of the sol-air temperature",
          formula: `${ua}*({outdoor}-{roomTemp})`,
        },
        { cause: "R was used in place of U", formula: `${cellOf(surface, "Area")}^2/${ua}*({${id}SolAir}-{roomTemp})` },
      ],
    }),
    elementColumn(surface, "Factors", "Time factor", "c", Q.fraction, {
      overridable: true,
      reading: { absolute: 0.011 },
      ...factors,
    }),
    elementColumn(surface, "Gain", "Heat gain", "q", Q.power, {
      words: "Σ c(j) × qi(hour − j), for j = 0 to 23",
      formula: convolution(`${id}Factors`, `${id}Input`),
      slips: convolutionSlips(`${id}Factors`, `${id}Input`),
    }),
  ];
}

/** The sun on an upright window, and the share of the glass that its beam reaches. */
export function windowSunColumns(window: Element, place: Formula): StepColumn[] {
  const [facing, height, depth, gap] = ["Facing", "Height", "Overhang", "Gap"].map((property) =>
    cellOf(window, property),
  );
  const [beam, profile] = [`{${window.id}Beam}`, `{${window.id}Profile}`];
  const sunlit = (angle: Formula): Formula =>
    `IF(${beam}<=0,0,IF(N(${depth})>0,MAX(0,MIN(1,1-(${depth}*TAN(RADIANS(${angle}))-N(${gap}))/${height})),1))`;
  return [
    elementColumn(window, "Beam", "Beam", "Et,b", Q.irradiance, {
      words: "On the glass, under a clear sky",
      ...irradiance(place, "90", facing, "beam"),
    }),
    elementColumn(window, "Diffuse", "Diffuse", "Et,d", Q.irradiance, {
      words: "From the sky and the ground",
      ...irradiance(place, "90", facing, "diffuse"),
    }),
    elementColumn(window, "Profile", "Profile angle", "Ω", Q.angle, {
      words: "atan(tan β / cos(φ − ψ)), while there is beam",
      formula: `IF(${beam}>0,DEGREES(ATAN2(COS(RADIANS({azimuth}-${facing})),TAN(RADIANS({altitude})))),0)`,
    }),
    elementColumn(window, "Sunlit", "Sunlit share", "Fs", Q.fraction, {
      decimals: 2,
      words: "1 − (P × tan Ω − G) / H, kept from 0 to 1",
      formula: sunlit(profile),
      slips: [{ cause: "The sun's altitude was used in place of the profile angle", formula: sunlit("{altitude}") }],
    }),
  ];
}

export function windowConduction(window: Element): StepColumn {
  const [u, area] = [cellOf(window, "U"), cellOf(window, "Area")];
  return elementColumn(window, "Conduction", "Conduction", "qc", Q.power, {
    words: "U × A × (to − ti)",
    formula: `${u}*${area}*({outdoor}-{roomTemp})`,
    slips: [{ cause: "R was used in place of U", formula: `${area}/${u}*({outdoor}-{roomTemp})` }],
  });
}

export function overhangCheck(): Check {
  return {
    kind: "check",
    when: "SUMPRODUCT(({windowOverhang:all}>0)*({windowHeight:all}<=0))>0",
    message: "a window with an overhang needs its height.",
    otherwise: "An overhang takes away beam only; shaded glass keeps its diffuse gain.",
  };
}
