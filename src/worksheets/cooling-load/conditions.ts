import { LETTERED_ZONES, ZONE_NAMES } from "../../core/methods/cooling-load/zone";
import { AIR_LATENT_FACTOR, AIR_SENSIBLE_FACTOR } from "../../core/physics/air/air-gains";
import { Q, toCore, type UnitSystem } from "../../core/units";
import type { Formula, Input, Step, StepColumn } from "../description";
import { figure, inPowersOfTen } from "../figures";
import { column, line, SHARE } from "./parts";

export function siteInput(example: string, hint: string): Input {
  return { kind: "input", id: "site", label: "Site", aliases: ["location", "station"], example, hint };
}

export function zoneInput(example: string, others: readonly string[] = []): Input {
  const hint =
    "Construction, floor finish, and the share of the outside wall that is glass; or a zone type of 1997, A to D.";
  return {
    kind: "input",
    id: "zone",
    label: "Zone",
    aliases: ["zone type"],
    choices: [...others, ...ZONE_NAMES, ...Object.keys(LETTERED_ZONES)],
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

/** `place` is what look-ups take as their location. */
export function airSteps(place: Formula, units: UnitSystem): Step[] {
  const perUnit = units === "IP" ? "6.8754E-6" : "2.25577E-5";
  return [
    line("elevation", "Elevation", "z", Q.elevation, {
      words: "Above sea level",
      formula: `DESIGNDAY.VALUE(${place},{monthNumber},"elevation",{units})`,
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

const series = (place: Formula, item: string): Formula => `DESIGNDAY.SERIES(${place},{monthNumber},"${item}",{units})`;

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
