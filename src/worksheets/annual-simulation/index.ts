import type { Worksheet } from "../description";
import { SIMULATION } from "./simulation";

export const SIMULATION_WORKSHEETS: readonly Worksheet[] = [SIMULATION];
