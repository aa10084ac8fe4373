import { shadingInput } from "../../core/methods/shading/from-building";
import { clamp, wrapDegrees } from "../../core/numerics";
import { equatorAzimuth } from "../../core/physics/sun/position";
import { writeSkyline } from "../../functions/building/columns/shared";
import { leftEmpty, type Filler } from "../filler";

const DATES = ["shadeMonth", "shadeDay", "sunMonth", "sunDay"];
const LOUVRE = ["louvreDepth", "louvreSpacing", "louvreTilt"];
/** The hours from noon at which the sun is taken to face a wall, for each degree that the wall is turned. */
const HOURS_PER_DEGREE = 3 / 90;

export const SHADING_FILLER: Filler = {
  picks: "window",
  fill(building, { pick }) {
    const { input, assumed, ignored } = shadingInput(building, pick);
    const { windowHeight, sill, depth, gap } = input.window;
    const { azimuth, horizon, latitude } = input.outlook;
    const turn = Math.abs(wrapDegrees(azimuth - equatorAzimuth(latitude)));
    const hour = 12 + Math.sign(azimuth) * Math.round(clamp(turn, 0, 90) * HOURS_PER_DEGREE);
    const text = "The solar time starts at about when the sun faces the glass. Type another to see it.";
    return {
      values: {
        azimuth,
        height: windowHeight,
        sill,
        horizon: horizon && writeSkyline(horizon),
        builtDepth: depth,
        builtGap: gap,
      },
      own: { hour, ...leftEmpty("ownLatitude", ...DATES, ...LOUVRE) },
      assumed: [...assumed, { text, fields: [] }],
      ignored,
    };
  },
};
