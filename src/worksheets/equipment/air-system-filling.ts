import { pickRoom, Remarks } from "../../core/building";
import { Q } from "../../core/units";
import { fillRts } from "../cooling-load/filling";
import { standIn, type Filler } from "../filler";

export const AIR_SYSTEM_FILLER: Filler = {
  picks: "room",
  fill(building, { pick, units }) {
    const remarks = new Remarks(building);
    const { project } = building;
    const room = pickRoom(building, pick);
    const filling = fillRts(building, room, units, remarks);
    const system = {
      ts: standIn(building, Q.temperature, 55, 13),
      fanPressure: standIn(building, Q.fanPressure, 2, 0.5),
      fanEfficiency: 0.55,
      bf: 0.1,
      waterRise: standIn(building, Q.temperatureDifference, 10, 6),
    };
    remarks.assume(
      `The building does not describe its air system, so type over these: supply air at ${remarks.show(system.ts, Q.temperature)}, ` +
        `a fan of ${remarks.show(system.fanPressure, Q.fanPressure)} and efficiency ${system.fanEfficiency}, ` +
        `a bypass factor of ${system.bf} and a water rise of ${remarks.show(system.waterRise, Q.temperatureDifference)}.`,
    );
    remarks.use(room, "ventilation");
    if (room.ventilation > 0) remarks.use(project, "heatRecovery");
    const values = {
      ...filling.values,
      ...room.ventilationRates,
      "AIR.area": room.floorArea,
      rule: "sum",
      recovery: project.heatRecovery,
    };
    const { assumed, ignored } = remarks.adapted(values, "this room's air system");
    return { ...filling, values, own: { ...filling.own, ...system }, assumed, ignored };
  },
};
