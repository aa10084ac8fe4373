import type { Worksheet } from "../description";
import { CONSTRUCTION } from "./construction";
import { SOL_AIR } from "./sol-air";

export const ENVELOPE_WORKSHEETS: readonly Worksheet[] = [CONSTRUCTION, SOL_AIR];
