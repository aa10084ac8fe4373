import { AUDIT_FAMILY } from "../audit/functions";
import { calculations } from "../functions/catalogue";
import { createRegistry } from "../functions/registry";
import { LINK_FAMILY } from "../worksheets/from-building/inputs-function";

/** Everything that a user can type in a cell. */
export const cellFunctions = createRegistry([...calculations.families, LINK_FAMILY, AUDIT_FAMILY]);
