import type { Activity } from "../physics/people";
import { ip, Q, type CubicMetresPerSecond } from "../units";
import { ALL_DAY, hoursFrom, type Schedule } from "./schedule";

/** What a room's blanks take from its use. */
export interface UseDefaults {
  readonly activity: Activity;
  /** When its people, lights and equipment are on. The hours are Sunsheet's own choice. */
  readonly schedule: Schedule;
  readonly perPerson: CubicMetresPerSecond;
  /** m³/s for each m² of floor. */
  readonly perArea: number;
}

function usual(activity: Activity, schedule: Schedule, cfmPerPerson: number, cfmPerFt2: number): UseDefaults {
  return { activity, schedule, perPerson: ip(cfmPerPerson, Q.airflow), perArea: ip(cfmPerFt2, Q.airflowPerArea) };
}

/** Outdoor air is from ASHRAE 62.1-2022, table 6-1. A dwelling has no fan unless its room states a flow. */
export const USES = {
  dwelling: usual("seated, very light work", ALL_DAY, 0, 0),
  office: usual("office work", hoursFrom(8, 18), 5, 0.06),
  "meeting room": usual("seated, very light work", hoursFrom(8, 18), 5, 0.06),
  classroom: usual("seated, very light work", hoursFrom(8, 16), 10, 0.12),
  shop: usual("standing, light work", hoursFrom(9, 20), 7.5, 0.12),
  restaurant: usual("restaurant", hoursFrom(11, 23), 7.5, 0.18),
} as const;

export type RoomUse = keyof typeof USES;
export const ROOM_USES = Object.keys(USES) as RoomUse[];
