import { withoutFilms } from "../../../../src/core/physics/conduction/layer";
import { Network } from "../../../../src/core/physics/network/network";
import { runDesignDay } from "../../../../src/core/physics/network/run";
import { call } from "../../../support/cells";

/** A dark west wall's sol-air day, °C: 24 to 35 in the air, and a sharp afternoon peak. */
const SOL_AIR = [25, 25, 24, 24, 24, 25, 27, 30, 33, 36, 38, 40, 45, 56, 65, 71, 71, 63, 41, 30, 28, 27, 26, 26];
const ROOM = 24;

/** The largest hourly difference from PRF.CONVOLVE, as a share of the day's swing. */
export function wallAgainstFactors(layers, stepsPerHour) {
  const network = new Network(24);
  const [outer, inner, room] = [network.node(), network.node(), network.node()];
  network.link(outer, network.boundary(Float64Array.from(SOL_AIR)), { fixed: 1 / layers[0].resistance });
  network.wall(outer, inner, 1, withoutFilms(layers));
  network.link(inner, room, { fixed: 1 / layers.at(-1).resistance });
  network.control({ node: room, heatBelow: ROOM, coolAbove: ROOM });
  const { cooling, heating } = runDesignDay(network, { stepsPerHour });

  const rows = layers.map(({ thickness, conductivity, density, specificHeat, resistance, capacity }) =>
    capacity > 0 ? [thickness, conductivity, density, specificHeat, null] : [null, null, null, null, resistance],
  );
  const expected = call("PRF.CONVOLVE", call("PRF", rows, "SI"), [SOL_AIR], ROOM).flat();
  const misses = expected.map((flux, hour) => Math.abs(cooling[0][hour] - heating[0][hour] - flux));
  return Math.max(...misses) / (Math.max(...expected) - Math.min(...expected));
}
