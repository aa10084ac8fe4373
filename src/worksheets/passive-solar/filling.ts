import { MOST_SYSTEMS } from "../../core/methods/passive-solar/building-systems";
import { passiveSolarInput } from "../../core/methods/passive-solar/from-building";
import type { HouseSystem, PassiveHouse } from "../../core/methods/passive-solar/house";
import { InputError } from "../../core/errors";
import { listed, quoted } from "../../core/names";
import { mainTilt } from "../../core/solar-systems/design";
import { findDesign } from "../../core/solar-systems/reference-designs";
import type { Cell } from "../../functions/boundary";
import { writeSkyline } from "../../functions/building/columns/shared";
import { asColumns, type Filler, type InputValues } from "../filler";
import { idFor } from "./common";

const referenceOf = ({ design }: HouseSystem): string => design.reference ?? design.name;

/** How a system departs from its reference design. */
function departures(system: HouseSystem): Record<string, Cell | undefined> {
  const { glazing } = system.design.construction;
  const { azimuth, tilt, groundReflectance, overhang, horizon } = system.options ?? {};
  const { construction: reference } = findDesign(referenceOf(system));
  return {
    azimuth,
    tilt: tilt === mainTilt(reference) ? undefined : tilt,
    panes: glazing.panes === reference.glazing.panes ? undefined : glazing.panes,
    glazingU: glazing.uValue,
    shgc: glazing.shgc,
    groundReflectance,
    overhangDepth: overhang?.depth,
    overhangGap: overhang?.gap,
    windowHeight: overhang?.windowHeight,
    horizon: horizon && writeSkyline(horizon),
  };
}

function requireRoom(systems: readonly HouseSystem[]): void {
  if (systems.length === 0) {
    throw new InputError(
      "The building has no solar system. In the Windows table, give a window a Solar system, such as DG-B1 for direct gain.",
    );
  }
  if (systems.length > MOST_SYSTEMS) {
    const names = listed(
      systems.map(({ windows }) => quoted(windows[0])),
      "and",
    );
    throw new InputError(
      `The building has ${systems.length} solar systems that differ in design, glazing or facing, and this worksheet holds ${MOST_SYSTEMS}. They are ${names}.`,
    );
  }
}

/** The inputs that PSHA's sheets and the simulation's have in common. */
export function systemValues({ systems, setPoint, internalGain }: PassiveHouse): InputValues {
  requireRoom(systems);
  const lines = systems.flatMap((system, index) => [
    [idFor("design", index + 1), referenceOf(system)],
    [idFor("ap", index + 1), system.area],
  ]);
  return { ...Object.fromEntries(lines), ...asColumns(systems.map(departures)), tset: setPoint, qint: internalGain };
}

function lossValues({ losses, floorArea }: PassiveHouse): InputValues {
  const { walls, roof, ratedWindows, slab, basement, floor, infiltration, other } = losses;
  return {
    wallArea: walls?.area,
    wallR: walls?.resistance,
    roofArea: roof?.area,
    roofR: roof?.resistance,
    windowArea: ratedWindows?.area,
    windowU: ratedWindows?.uValue,
    slabPerimeter: slab?.perimeter,
    slabR: slab?.resistance,
    basementPerimeter: basement?.perimeter,
    basementR: basement?.resistance,
    floorArea: floor?.area,
    floorR: floor?.resistance,
    volume: infiltration?.airChanges ? infiltration.volume : undefined,
    airChanges: infiltration?.airChanges || undefined,
    otherUa: other,
    heatedArea: floorArea,
  };
}

export const PSHA_FILLER: Filler = {
  fill(building) {
    const { input, assumed, ignored } = passiveSolarInput(building);
    return { values: { ...lossValues(input), ...systemValues(input) }, assumed, ignored };
  },
};
