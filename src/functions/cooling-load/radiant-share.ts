import { RADIANT_FRACTIONS } from "../../core/methods/cooling-load/room";
import { nameKey } from "../../core/names";
import type { Fraction } from "../../core/units";
import { fraction, isSingleCell, optional, refusal, describeCell, zeroMeant, type Param } from "../boundary";

const { people, lights, equipment } = RADIANT_FRACTIONS;
const SHARES = new Map<string, Fraction>(
  Object.entries({ people, occupants: people, lights, lighting: lights, equipment, appliances: equipment }),
);
const NAMES = '"people", "lights" or "equipment"';
const ALLOWED = `a number from 0 to 1, or ${NAMES}`;

const plain = fraction(
  `Radiant share of the gain, or ${NAMES} for ${people}, ${lights} or ${equipment}. The rest becomes load at once`,
);

/** The radiant share of an internal gain, as a number or by the gain's name. All of it by default. */
export const radiantShare: Param<Fraction> = optional(
  zeroMeant({
    ...plain,
    allowed: () => ALLOWED,
    read(grid, context) {
      const [[cell]] = grid;
      if (!isSingleCell(grid) || typeof cell !== "string" || !/^\s*\p{L}/u.test(cell)) return plain.read(grid, context);
      const share = SHARES.get(nameKey(cell));
      if (share === undefined) throw refusal(context.name, describeCell(cell), ALLOWED);
      return share;
    },
  }),
  1,
);
