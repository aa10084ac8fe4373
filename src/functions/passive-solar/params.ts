import { InputError } from "../../core/errors";
import { totalArea, type SolarBuilding } from "../../core/methods/passive-solar/building";
import type { PassiveDesign } from "../../core/solar-systems/design";
import { Q } from "../../core/units";
import { emptyIsZero, nonNegative, positive, seriesOf } from "../boundary";
import { MAX_SYSTEMS } from "./design-param";
import type { OptionsBySystem } from "./gain-options";

export const lcr = positive("Load collector ratio", Q.loadCollectorRatio);
export const nlc = positive("Net load coefficient, without the solar wall", Q.loadCoefficient);
export const internalGain = nonNegative("Heat from people, lights and appliances", Q.dailyHeat);
export const areas = seriesOf(emptyIsZero(nonNegative("Projected area of each system's glazing", Q.area)), {
  maxLength: MAX_SYSTEMS,
});

interface BuildingValues {
  readonly nlc: number;
  readonly designs: readonly (PassiveDesign | undefined)[];
  readonly areas: readonly number[];
  readonly options?: OptionsBySystem;
}

/** With the systems that `designs` and `areas` list side by side. A row with neither is passed over. */
export function solarBuilding({ nlc, designs, areas: given, options }: BuildingValues): SolarBuilding {
  if (designs.length !== given.length) {
    throw new InputError(
      `designs and areas differ in length: ${designs.length} and ${given.length}. Give an area for each design.`,
    );
  }
  const systems = designs.flatMap((design, index) => {
    const area = given[index];
    if (design && area > 0) return [{ design, area, options: options?.(index) }];
    if (!design && area === 0) return [];
    throw new InputError(
      design
        ? `areas value ${index + 1} is blank or 0. Give ${design.name} an area above 0, or clear its name.`
        : `designs value ${index + 1} is blank, but it has an area. Name its design.`,
    );
  });
  totalArea(systems);
  return { nlc, systems };
}

export const RECALLED_NOTE =
  "The reference designs' coefficients are model-recalled and not checked against print. To use your own, give `design` as a labelled range: see DESIGN.COEFFICIENTS.";
export const CHECK_VALUE =
  "A separate hourly calculation on the station's TMY3 file, with the same conventions and, for SSF, the same model-recalled coefficients";
export const CHANGED_NOTE =
  "A design with changed rows takes the correlation of the reference design that they make. If they make none, it takes that of the nearest, plus the simulated effect of the change, which needs a climate with daily weather.";
export const OUT_OF_RANGE_NOTE =
  "Where the year would lose more than the glazing can, the correlation is out of its range, and the result is an error.";
