import type { Grid, Param } from "../boundary";

const ALLOWED = 'the tables of a Building sheet, as IF(range="","",range) so that empty cells stay empty';

/** The cells as they are, for `readBuilding`, which reports every problem at once. */
export const buildingRange: Param<Grid> = {
  description: `The building: ${ALLOWED}`,
  allowed: () => ALLOWED,
  read: (grid) => grid,
};
