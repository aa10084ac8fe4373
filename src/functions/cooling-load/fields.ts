import { nameKey } from "../../core/names";
import { CURVES, curveThrough, TABULATED_ANGLES, type AngularCurve } from "../../core/physics/glazing/solar-heat-gain";
import { Q, type Fraction } from "../../core/units";
import { alsoCalled, choice, describeCell, fraction, isBlank, isSingleCell, number, zeroRefused } from "../boundary";
import { optional, orBlank, refined, refusal, seriesOf, text, type Grid, type Param } from "../boundary";
import { surfaceField } from "../element-labels";

// What the tables of surfaces, windows and gains have in common.

export const nameField = alsoCalled(optional(text("A name for the row")), "description", "item");
export const roomField = optional(text("The room that the row belongs to, where the table holds several"));

/** A fraction with a usual value. A blank cannot be told from 0, so a true zero is the word "none". */
export function share(description: string): Param<Fraction | undefined> {
  const plain = fraction(`${description}. Blank or 0 gives the usual value; write "none" for zero`);
  return orBlank({
    ...plain,
    allowed: (units) => `${plain.allowed(units)}, or "none"`,
    read: (grid, context) => (nameKey(String(grid[0][0])) === "none" ? 0 : plain.read(grid, context)),
  });
}

export const radiantField = (usual: string): Param<Fraction | undefined> =>
  surfaceField("radiantFraction", share(`Radiant share of the gain: usually ${usual}`));

export const returnAirField = surfaceField(
  "returnAir",
  optional(fraction("Share of the load that goes straight to the return air"), 0),
);

/** Numbers typed in one cell, as a row. Anything else is left as it is. */
export function spreadList(grid: Grid): Grid {
  const [[first, ...rest]] = grid;
  if (grid.length > 1 || typeof first !== "string" || !rest.every(isBlank)) return grid;
  return [first.trim().split(/[\s,;]+/)];
}

const CURVE_NAMES = Object.keys(CURVES) as (keyof typeof CURVES)[];
const CURVE_ALLOWED = `${CURVE_NAMES.map((name) => `"${name}"`).join(", ")}, or seven SHGCs: at ${TABULATED_ANGLES.join("°, ")}° and for diffuse light`;

const namedCurve = choice("", CURVE_NAMES, { DSA: "reference", "single clear": "single" });
const ownCurve = refined(seriesOf(fraction("SHGC"), { length: 7 }), (values, { name }) => {
  if (values[0] > 0 && values.every((value) => value <= 1.05 * values[0]))
    return curveThrough(values.slice(0, 6), values[6]);
  throw refusal(name, values.join(", "), "seven SHGCs, of which the first, at 0°, is the largest");
});

export const glazingCurve: Param<AngularCurve> = {
  description: `How SHGC falls with the angle of incidence: ${CURVE_ALLOWED}`,
  choices: CURVE_NAMES,
  allowed: () => CURVE_ALLOWED,
  read(grid, context) {
    const [[first]] = grid;
    if (typeof first !== "string" || /^\s*[\d.]/.test(first)) {
      if (isSingleCell(grid) && typeof first !== "string")
        throw refusal(context.name, describeCell(first), CURVE_ALLOWED);
      return ownCurve.read(spreadList(grid), context);
    }
    try {
      return CURVES[namedCurve.read([[first]], context)];
    } catch {
      throw refusal(context.name, describeCell(first), CURVE_ALLOWED);
    }
  },
};

/** No building's air is outside these. */
export function roomTemperature(description: string): Param<number> {
  return zeroRefused(number(description, Q.temperature, { min: -40, max: 50 }));
}
