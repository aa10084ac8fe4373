import type { Worksheet } from "../description";
import { CLTD } from "./cltd";
import { RTS } from "./rts";
import { TFM } from "./tfm";

export const LOAD_WORKSHEETS: readonly Worksheet[] = [RTS, TFM, CLTD];
