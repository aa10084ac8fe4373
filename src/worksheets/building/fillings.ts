import type { Climate } from "../../core/climate";
import { times } from "../../core/numerics";
import { findDesign } from "../../core/solar-systems/reference-designs";
import type { UnitSystem } from "../../core/units";
import type { Worksheet } from "../description";
import { inputsNamed } from "../engine/inputs";
import { buildModel } from "../engine/model";
import { PSHA } from "../passive-solar";
import { idFor } from "../passive-solar/common";
import { MOST_SYSTEMS, type Building } from "./building";
import { mass, moisture, shading } from "./fabric-fillings";
import { asColumns, fill, type Filler, type Filling } from "./filling";
import { isUpright } from "./house-parts";
import { dailyMean, heating, rlf } from "./load-fillings";

const psha: Filler = ({ figures, systems, horizon }, units) => {
  const model = buildModel(PSHA, units);
  const own = Object.entries(figures).filter(([id]) => inputsNamed(model, id).length > 0);
  const solar = times(MOST_SYSTEMS, (index) => [
    [idFor("design", index + 1), systems.at(index)?.design ?? null],
    [idFor("ap", index + 1), systems.at(index)?.area ?? null],
  ]);
  const { overhangDepth, overhangGap, windowHeight } = figures;
  const shades = systems.map(({ design }) => ({
    horizon,
    ...(overhangDepth && isUpright(findDesign(design)) && { overhangDepth, overhangGap, windowHeight }),
  }));
  return fill(PSHA, units, {
    ...Object.fromEntries([...own, ...solar.flat()]),
    ...asColumns(["overhangDepth", "overhangGap", "windowHeight", "horizon"], shades),
  });
};

const FILLERS: Readonly<Record<string, Filler>> = {
  psha,
  heating,
  rlf,
  "daily-mean": dailyMean,
  shading,
  mass,
  moisture,
};

/** Undefined for a worksheet that is not about a house. Throws InputError where the building contradicts itself. */
export function fillingFor(
  worksheet: Worksheet,
  building: Building,
  units: UnitSystem,
  climate?: Climate,
): Filling | undefined {
  return Object.hasOwn(FILLERS, worksheet.id) ? FILLERS[worksheet.id](building, units, climate) : undefined;
}
