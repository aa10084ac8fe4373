import { capitalised, type Adapted, type ResolvedBuilding } from "../../core/building";
import { baseTemperature } from "../../core/climate/base-temperature";
import { InputError } from "../../core/errors";
import { buildingTlc } from "../../core/methods/passive-solar/building";
import { checkSavings, type SavingsCheck } from "../../core/methods/passive-solar/check";
import { passiveSolarInput } from "../../core/methods/passive-solar/from-building";
import { houseHeating, type HouseHeating, type PassiveHouse } from "../../core/methods/passive-solar/house";
import type { Task } from "../../core/task";
import type { Check } from "../../worksheets/description";
import { calculate } from "../../worksheets/engine";
import { requestFor, type BuildingSource } from "../../worksheets/from-building";
import { PSHA } from "../../worksheets/passive-solar";
import { differenceCheck } from "../../worksheets/passive-solar/difference-lines";
import { attempt } from "../action";

/** In the core's units. Where the correlation is out of its range there is no `heating`, and `problem` says so. */
export interface HouseResults extends Adapted<PassiveHouse> {
  readonly heating?: HouseHeating;
  readonly problem?: string;
}

/** Quick enough to follow each edit. Throws InputError. */
export function houseResults(building: ResolvedBuilding): HouseResults {
  const adapted = passiveSolarInput(building);
  const { value: heating, problem } = attempt(building.project.units, () => houseHeating(adapted.input));
  return { ...adapted, heating, problem };
}

/** What the PSHA sheets would warn of, such as overheating. */
function designWarnings(source: BuildingSource, { simulated }: SavingsCheck): string[] {
  // That check is of the design at twelve sites, which says less than a simulation of this house.
  const superseded = simulated === undefined ? undefined : differenceCheck([]).message;
  try {
    const calculation = calculate(PSHA, requestFor(PSHA, source, { form: "portable" }));
    return calculation.model.sheets.flatMap((sheet) =>
      sheet.blocks
        .flatMap((block) => (block.kind === "section" ? block.lines : []))
        .filter((line): line is Check => line.kind === "check" && calculation.formula(line.when, { sheet }) === true)
        .flatMap(({ message }) => (message === superseded ? [] : capitalised(message))),
    );
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [`PSHA's checks of overheating were not made. ${error.messageIn(source.building.project.units)}`];
  }
}

export interface HouseChecks {
  readonly savings: SavingsCheck;
  readonly warnings: readonly string[];
}

/** These simulate a year, so they come after the results. The house must have a solar system and a heating season. */
export function* houseChecks(source: BuildingSource, house: PassiveHouse): Task<HouseChecks> {
  const base = baseTemperature(house.setPoint, house.internalGain, buildingTlc(house));
  const savings = yield* checkSavings(house, house.climate, base, house.setPoint);
  yield 1;
  return { savings, warnings: designWarnings(source, savings) };
}
