import { MONTHS } from "../../core/calendar";
import { type Quantity, type UnitSystem } from "../../core/units";
import type { Check, Formula, Input } from "../description";
import { figure } from "../figures";
import { differenceCheck } from "./difference-lines";

export const RECALLED_NOTICE =
  "The reference designs' coefficients are model-recalled and not checked against print. If you have PSHA's appendix 5, type its figures over them in the Data block of the Monthly SLR sheet: the results follow.";

export const PSHA_SOURCES: readonly string[] = [
  "Balcomb et al., Passive Solar Heating Analysis: A Design Manual (PSHA), ASHRAE, 1984.",
  "The procedure as set out in Overbey's thesis on the validation of the LCR method (University of Nevada, Las Vegas, 2007), chapter 4.",
];

export const SITE_INPUT: Input = {
  kind: "input",
  id: "site",
  label: "Location",
  aliases: ["Site", "City"],
  example: "Albuquerque",
  hint: 'A station, such as "Madison" or "Portland, OR"',
};

export const FURTHER_SYSTEMS = [2, 3] as const;
export const SYSTEMS = [1, ...FURTHER_SYSTEMS] as const;

/** "design", "design2", "design3" */
export function idFor(stem: string, system: number): string {
  return system === 1 ? stem : `${stem}${system}`;
}

export const DIFFERENCE_CHECK: Check = differenceCheck(SYSTEMS.map((system) => `LCR.${idFor("difference", system)}`));

/** `sheet` holds the designs and their areas. */
export function designOf(system: number, sheet = "LCR"): Formula {
  return `{${sheet}.${idFor("design", system)}}`;
}

export function isAbsent(system: number, sheet = "LCR"): Formula {
  return system === 1 ? "FALSE" : `${designOf(system, sheet)}=""`;
}

/** `formula` for a system that is there, and otherwise empty text. */
export function ifPresent(system: number, formula: Formula, sheet = "LCR"): Formula {
  return system === 1 ? formula : `IF(${isAbsent(system, sheet)},"",${formula})`;
}

/** One of the method's constants in the sheet's units: in full for a formula, and short for its words. */
export function constant(core: number, kind: Quantity, units: UnitSystem): { exact: number; short: number } {
  return { exact: figure(core, kind, units, 9), short: figure(core, kind, units, 4) };
}

/** What turns a load coefficient times degree-days into MMBtu or kWh. */
export const TO_ENERGY: Readonly<Record<UnitSystem, { formula: Formula; words: string }>> = {
  IP: { formula: "/1000000", words: "× 10⁻⁶" },
  SI: { formula: "*24/1000", words: "× 24 / 1000" },
};

export const STANDARD_BASE_WORDS: Readonly<Record<UnitSystem, string>> = { IP: "65 °F", SI: "18.3 °C" };

/** The station's own name, so that a reader sees which place was taken. */
export const SITE_NAME: Formula = 'CLIMATE.VALUE({LCR.site},"name")';

/** I-P counts load coefficients by the day, and SI in watts. */
export function perDay(conductance: Formula, units: UnitSystem): Formula {
  return units === "IP" ? `24*(${conductance})` : conductance;
}

export const BY_MONTH = { kind: "table", rows: { heading: "Month", labels: MONTHS }, totalLabel: "Year" } as const;
