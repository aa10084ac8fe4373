import { HANDBOOK, TANG } from "../../core/equipment/sources";
import type { UnitSystem } from "../../core/units";
import { elementsOf } from "../cooling-load/elements";
import { RTS_COUNTS, rtsSheet } from "../cooling-load/rts";
import type { Counts, Sheet, Worksheet } from "../description";
import { coilSection, statesSection } from "./air-system-coil";
import { roomSection } from "./air-system-room";
import { supplySection, SYSTEM } from "./air-system-supply";
import { humidityCurvesTable, psychrometricChart, STATES_TABLE } from "./psychrometric-chart";

function airSheet(units: UnitSystem, counts: Counts): Sheet {
  return {
    id: "AIR",
    name: "Air System",
    title: "Air System",
    purpose: "Supply air, outdoor air, fan heat, room humidity and coil load for the room on the RTS sheet.",
    site: "{RTS.site}",
    exampleUnits: "IP",
    blocks: [
      ...[
        roomSection(elementsOf(counts), units),
        SYSTEM,
        supplySection(units),
        statesSection(units),
        coilSection(units),
      ],
      ...[psychrometricChart(units), STATES_TABLE, humidityCurvesTable(units)],
    ],
    result: "coilLoad",
    sources: [
      "ASHRAE Handbook, Fundamentals 2017, ch. 1, through PsychroLib: moist air.",
      `${HANDBOOK}: fan heat and return air.`,
      `${TANG}: the bypass factor.`,
    ],
  };
}

export const AIR_SYSTEM: Worksheet = {
  id: "air-system",
  title: "Air System",
  summary: "From a room's RTS load to supply air, room humidity and coil load, on a psychrometric chart.",
  group: "Equipment",
  counts: RTS_COUNTS,
  sheets: (units, counts) => [airSheet(units, counts), rtsSheet(units, counts)],
};
