import type { Family } from "../boundary";
import { CLTD, CLTD_CORRECT, CLTD_GLASS, SCL, TETD, TETD_AVERAGE } from "./cltd";
import { ROOM_EXTRACTION } from "./extraction";
import { GAIN_AIR_LATENT, GAIN_AIR_SENSIBLE, GAIN_EQUIPMENT, GAIN_LIGHTS, GAIN_MOTOR } from "./gains";
import { GAIN_PEOPLE, GAIN_SCHEDULE } from "./gains";
import { HEATBALANCE_LOAD, HEATBALANCE_RTF, HEATBALANCE_SUNLOSS } from "./heat-balance";
import { ROOM_BLOCK, ROOM_ITEMS, ROOM_LOAD, ROOM_MONTHS, ROOM_PEAK } from "./rooms";
import { ROOM_MONTHS_SHEET } from "./sheet-months";
import { CLF, RTF, RTF_CONVERT, RTF_FROMWEIGHTS, RTF_ROOM, RTF_TOWEIGHTS, RTF_ZONES } from "./time-factors";
import {
  WINDOW_IAC,
  WINDOW_LOAD,
  WINDOW_SHGC,
  WINDOW_SHGC_DIFFUSE,
  WINDOW_SHGF,
  WINDOW_SHGF_DAY,
  WINDOW_SUNLIT,
} from "./windows";

export const LOAD_FAMILIES: readonly Family[] = [
  {
    id: "windows",
    title: "Windows",
    functions: [WINDOW_LOAD, WINDOW_SHGC, WINDOW_SHGC_DIFFUSE, WINDOW_IAC, WINDOW_SUNLIT, WINDOW_SHGF, WINDOW_SHGF_DAY],
  },
  {
    id: "gains",
    title: "People, lights, equipment and outdoor air",
    functions: [
      GAIN_PEOPLE,
      GAIN_LIGHTS,
      GAIN_EQUIPMENT,
      GAIN_MOTOR,
      GAIN_SCHEDULE,
      GAIN_AIR_SENSIBLE,
      GAIN_AIR_LATENT,
    ],
  },
  {
    id: "time-factors",
    title: "Radiant time factors and room transfer functions",
    functions: [RTF, RTF_ZONES, RTF_CONVERT, RTF_ROOM, RTF_FROMWEIGHTS, RTF_TOWEIGHTS],
  },
  {
    id: "cltd",
    title: "CLTD, SCL, CLF and TETD",
    functions: [CLTD, CLTD_GLASS, CLTD_CORRECT, SCL, CLF, TETD, TETD_AVERAGE],
  },
  {
    id: "rooms",
    title: "Room and block cooling loads",
    functions: [ROOM_LOAD, ROOM_ITEMS, ROOM_PEAK, ROOM_MONTHS, ROOM_MONTHS_SHEET, ROOM_BLOCK, ROOM_EXTRACTION],
  },
  {
    id: "heat-balance",
    title: "Heat balance method",
    functions: [HEATBALANCE_LOAD, HEATBALANCE_RTF, HEATBALANCE_SUNLOSS],
  },
];
