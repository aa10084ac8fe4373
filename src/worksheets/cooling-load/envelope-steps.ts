import { SKY_DEFICIT } from "../../core/physics/conduction/sol-air";
import { Q, type UnitSystem } from "../../core/units";
import { layersOrNone, layersU } from "../conduction/specified-u";
import type { Check, Formula, StepColumn, Table } from "../description";
import { convolution, convolutionSlips } from "../engine/convolution";
import { figure } from "../figures";
import { cellOf, elementColumn, elementTable, SURFACES, type Element } from "./elements";
import { column, type StepDetails } from "./parts";

/** `u` and `own` are the U that was typed, which may be empty, and the construction's. */
export function conductanceStep(
  area: Formula,
  u: Formula,
  own: Formula,
): Pick<StepDetails, "words"> & { formula: Formula; slips: { cause: string; formula: Formula }[] } {
  const used = `IF(N(${u})>0,${u},N(${own}))`;
  return {
    words: "U × A, with Uc where U is empty",
    formula: `${used}*${area}`,
    slips: [{ cause: "R was used in place of U", formula: `${area}/${used}` }],
  };
}

/** Follows the table of walls and roofs, row for row. */
export function surfaceConstants(surfaces: readonly Element[], units: UnitSystem): Table {
  const deficit = figure(SKY_DEFICIT, Q.irradiance, units, 5);
  return elementTable({ ...SURFACES, id: "surfaceConstants", title: "Conductance and sky correction" }, surfaces, [
    column("surfaceOwnU", "Construction's U", "Uc", Q.uValue, {
      words: "From its layers and films",
      formula: layersU("{surfaceConstruction}"),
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
      formula: `IF({surfaceTilt}<90,IF(N({surfaceFilm})>0,{surfaceEmittance}*${deficit}*COS(RADIANS({surfaceTilt}))/{surfaceFilm},0),0)`,
      // The Handbook rounds a roof's 6.7 °F to 7.
      reading: { relative: 0.08 },
      slips: [{ cause: "The roof's sky correction was left out", formula: "0" }],
    }),
  ]);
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

/** A spare row's empty cells count as 0. */
export function clearSkyDay(place: Formula, tilt: Formula, facing: Formula, part: string): Formula {
  const slope = tilt.startsWith("{") ? `N(${tilt})` : tilt;
  return `CLEARSKY.DAY(${place},{monthNumber},${slope},N(${facing}),{units},"${part}")`;
}

/** The look-up of an element's conduction time series. */
export function timeSeriesOf(element: Element): StepDetails {
  const spill = `CTS(${layersOrNone(cellOf(element, "Construction"))},{units})`;
  return { words: "The construction's conduction time series", spill };
}

export function irradiance(
  place: Formula,
  tilt: Formula,
  facing: Formula,
  part: string,
): Pick<StepDetails, "spill" | "reading"> {
  return {
    spill: clearSkyDay(place, tilt, facing, part),
    reading: { relative: 0.02, absolute: 2 },
  };
}

/** From the heat input to the heat gain. */
export function delayColumns(surface: Element, factors: StepDetails): StepColumn[] {
  const { id } = surface;
  return [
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

/** From the sun on a wall or roof to its heat gain. `factors` is the look-up of its 24 conduction time factors. */
export function conductionColumns(surface: Element, place: Formula, factors: StepDetails): StepColumn[] {
  const { id } = surface;
  const [ua, sky] = [cellOf(surface, "Ua"), cellOf(surface, "Sky")];
  const film = cellOf(surface, "Film");
  const sunlit = `{outdoor}+IF(N(${film})>0,${cellOf(surface, "Absorptance")}*{${id}Sun}/${film},0)`;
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
    ...delayColumns(surface, factors),
  ];
}
