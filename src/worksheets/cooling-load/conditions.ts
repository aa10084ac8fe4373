import { MONTH_NAMES } from "../../core/calendar";
import { ZONE_NAMES } from "../../core/methods/cooling-load/zone";
import { AIR_LATENT_FACTOR, AIR_SENSIBLE_FACTOR } from "../../core/physics/air/air-gains";
import { Q, toCore, type UnitSystem } from "../../core/units";
import type { Formula, Input, Section, Step, StepColumn } from "../description";
import { figure, inPowersOfTen } from "../figures";
import { column, line, SHARE } from "./parts";

export function siteInput(example: string, hint: string): Input {
  return { kind: "input", id: "site", label: "Site", aliases: ["location", "station"], example, hint };
}

export function monthInput(example: string): Input {
  return {
    kind: "input",
    id: "month",
    label: "Month",
    choices: MONTH_NAMES,
    example,
    hint: "The design day is its 21st.",
  };
}

export function zoneInput(example: string, others: readonly string[] = []): Input {
  const hint = "Construction, floor finish, and the share of the outside wall that is glass.";
  return {
    kind: "input",
    id: "zone",
    label: "Zone",
    aliases: ["zone type"],
    choices: [...others, ...ZONE_NAMES],
    example,
    hint,
  };
}

export function roomAirInputs(infiltration: number): Input[] {
  return [
    {
      kind: "input",
      id: "roomTemp",
      label: "Room temperature",
      symbol: "ti",
      aliases: ["trc", "indoor temperature"],
      quantity: Q.temperature,
      bounds: { min: 1, max: 50 },
      example: 75,
      hint: "Held all day.",
    },
    { kind: "input", id: "roomHumidity", label: "Room relative humidity", symbol: "RH", ...SHARE, example: 0.5 },
    {
      kind: "input",
      id: "infiltration",
      label: "Infiltration",
      symbol: "Vi",
      quantity: Q.airflow,
      bounds: { min: 0 },
      example: infiltration,
      hint: "Ventilation loads the coil, not the room.",
    },
  ];
}

const OWN_DAY = "Own figures";

/** The site, or the figures under it where the site is "Own figures". */
export const SITE_OR_OWN_DAY: Formula = "IF({usesOwnDay},{ownLatitude..ownWetBulb:pairs},{site})";

/** The design day of Castelino's store in Stillwater, Oklahoma. A site takes its place. */
export const SITE_OR_STORE_DAY: Section = {
  kind: "section",
  title: "Design day",
  lines: [
    siteInput(OWN_DAY, `A station such as Tulsa, or "${OWN_DAY}" for the four below, in solar time.`),
    monthInput("June"),
    {
      kind: "input",
      id: "ownLatitude",
      label: "Own latitude",
      symbol: "Lat",
      quantity: Q.angle,
      decimals: 2,
      bounds: { min: -90, max: 90 },
      example: 36.167,
      hint: "Positive north.",
    },
    {
      kind: "input",
      id: "ownPeak",
      label: "Own peak temperature",
      symbol: "Peak",
      quantity: Q.temperature,
      bounds: { min: -60, max: 60 },
      example: 96,
    },
    {
      kind: "input",
      id: "ownRange",
      label: "Own daily range",
      symbol: "Range",
      quantity: Q.temperatureDifference,
      bounds: { min: 0, max: 50 },
      example: 24,
    },
    {
      kind: "input",
      id: "ownWetBulb",
      label: "Own wet bulb",
      symbol: "Wet bulb",
      quantity: Q.temperature,
      bounds: { min: -60, max: 40 },
      example: 74,
      hint: "At the peak.",
    },
    {
      kind: "step",
      id: "usesOwnDay",
      label: "Own figures in use",
      words: `Whether the site is "${OWN_DAY}"`,
      formula: `{site}="${OWN_DAY}"`,
    },
  ],
};

/** `place` is what look-ups take as their location. */
export function airSteps(place: Formula, units: UnitSystem): Step[] {
  const perUnit = units === "IP" ? "6.8754E-6" : "2.25577E-5";
  return [
    line("elevation", "Elevation", "z", Q.elevation, {
      words: "Above sea level",
      formula: `DESIGNDAY.VALUE(${place},{month},"elevation",{units})`,
      overridable: true,
    }),
    line("altitudeFactor", "Air density ratio", "Cz", Q.ratio, {
      words: `(1 − ${inPowersOfTen(perUnit)} z)^5.2559`,
      formula: `(1-${perUnit}*{elevation})^5.2559`,
      reading: { absolute: 0.01 },
    }),
    line("roomHumidityRatio", "Room humidity ratio", "Wi", Q.humidityRatio, {
      words: "From ti, RH and z",
      formula: "PSY.HUMRATIO({roomTemp},{roomHumidity},{units},{elevation})",
      reading: { absolute: 0.0002 },
    }),
  ];
}

const series = (place: Formula, item: string): Formula => `DESIGNDAY.SERIES(${place},{month},"${item}",{units})`;

export function weatherColumns(place: Formula): StepColumn[] {
  return [
    column("outdoor", "Outdoor air", "to", Q.temperature, {
      aliases: ["outdoor temperature", "dry bulb"],
      words: "The design day's dry bulb",
      spill: series(place, "dry bulb"),
      reading: { absolute: 0.3 },
    }),
    column("outdoorHumidity", "Outdoor humidity", "Wo", Q.humidityRatio, {
      aliases: ["outdoor humidity ratio"],
      words: "The design day's humidity ratio",
      spill: series(place, "humidity ratio"),
      reading: { absolute: 0.0003 },
    }),
  ];
}

export function sunColumns(place: Formula): StepColumn[] {
  const angle = { reading: { absolute: 0.6 } };
  return [
    column("altitude", "Sun's altitude", "β", Q.angle, {
      ...angle,
      aliases: ["solar altitude"],
      words: "Above the horizon, on the hour",
      spill: series(place, "altitude"),
    }),
    column("azimuth", "Sun's azimuth", "φ", Q.angle, {
      ...angle,
      aliases: ["solar azimuth"],
      words: "From south, positive west",
      spill: series(place, "azimuth"),
    }),
  ];
}

/** Infiltration's sensible and latent loads, which come at once. */
export function infiltrationColumns(units: UnitSystem): StepColumn[] {
  const flow = toCore(1, Q.airflow[units]);
  const sensible = figure(AIR_SENSIBLE_FACTOR * flow * toCore(1, Q.temperatureDifference[units]), Q.power, units, 5);
  const latent = figure(AIR_LATENT_FACTOR * flow, Q.power, units, 5);
  const gain = (
    factor: number,
    difference: Formula,
    words: string,
  ): Pick<StepColumn, "words" | "formula" | "slips"> => ({
    words: `${factor} × Vi × Cz × (${words})`,
    formula: `${factor}*{infiltration}*{altitudeFactor}*(${difference})`,
    slips: [{ cause: "The air was not corrected for altitude", formula: `${factor}*{infiltration}*(${difference})` }],
  });
  return [
    column("leakSensible", "Infiltration sensible", "qis", Q.power, gain(sensible, "{outdoor}-{roomTemp}", "to − ti")),
    column(
      "leakLatent",
      "Infiltration latent",
      "qil",
      Q.power,
      gain(latent, "{outdoorHumidity}-{roomHumidityRatio}", "Wo − Wi"),
    ),
  ];
}
