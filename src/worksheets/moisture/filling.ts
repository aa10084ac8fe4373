import { moistureInput } from "../../core/methods/moisture/from-building";
import { asColumns, leftEmpty, type Filler } from "../filler";

export const MOISTURE_FILLER: Filler = {
  picks: "construction",
  fill(building, { pick }) {
    const { input, assumed, ignored } = moistureInput(building, pick);
    const { layers, indoor, humidity } = input;
    const rows = layers.map(({ name, resistance, permeance }, index) => ({
      layer: name || `Layer ${index + 1}`,
      r: resistance,
      permeance,
    }));
    return {
      values: { indoor, humidity, ...asColumns(rows) },
      own: leftEmpty("month"),
      counts: { layers: rows.length },
      spare: { layers: 3 },
      assumed,
      ignored,
    };
  },
};
