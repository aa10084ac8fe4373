import { AUDIT_FAMILY } from "../audit/functions";
import { BUILDING_FAMILIES } from "../functions/building";
import { calculations } from "../functions/catalogue";
import { createRegistry } from "../functions/registry";
import { LINK_FAMILY } from "../worksheets/from-building/inputs-function";

/** Everything that a user can type in a cell. */
export const cellFunctions = createRegistry([
  ...calculations.families,
  ...BUILDING_FAMILIES,
  LINK_FAMILY,
  AUDIT_FAMILY,
]);
