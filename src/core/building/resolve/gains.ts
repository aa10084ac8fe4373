import { peopleGain, TABULATED_ROOM_TEMPERATURE } from "../../physics/people";
import { rowKey } from "../fields";
import type { Gain } from "../resolved";
import { USES } from "../uses";
import { roomOf, type Context } from "./context";
import type { Row } from "./row";

export function resolveGain(row: Row<"gains">, context: Context): Gain {
  const { written } = row;
  const room = roomOf(row, context);
  const owner = context.rooms.get(rowKey(room));
  const use = owner?.written.use ?? context.project.use;
  const fromUse = <Key extends "activity" | "schedule">(key: Key): NonNullable<(typeof written)[Key]> => {
    if (written[key] === undefined) row.restsOn(key, ...(owner?.own("use") ?? []));
    return row.usual(
      key,
      USES[use][key] as NonNullable<(typeof written)[Key]>,
      undefined,
      `usual for the use "${use}"`,
    );
  };

  const type = row.required("type", "equipment", "Choose people, lights or equipment.");
  const isPeople = type === "people";
  if (written.type) row.warnOfStray(isPeople ? ["power", "powerDensity"] : ["activity"], type);
  const count = isPeople ? row.required("count", 0, "Give the number of people.") : (written.count ?? 1);
  const hasActivity = isPeople && (written.activity !== undefined || written.sensible === undefined);
  const body = hasActivity
    ? peopleGain(1, fromUse("activity"), TABULATED_ROOM_TEMPERATURE)
    : { sensible: 0, latent: 0 };
  const { power = 0, powerDensity = 0 } = isPeople ? {} : written;
  if (
    written.type &&
    !isPeople &&
    (written.power ?? written.powerDensity ?? written.sensible ?? written.latent) === undefined
  ) {
    row.error("power", "It gives off no heat. Give a Power, a Power density or a Sensible heat.");
  }

  row.restsOn("sensible", ...row.own("count"), ...(isPeople ? [] : row.own("power", "powerDensity")));
  row.restsOn("latent", ...row.own("count"));
  if (hasActivity) for (const key of ["sensible", "latent"] as const) row.restsOn(key, ...row.own("activity"));
  if (powerDensity) row.restsOn("sensible", ...(owner?.own("floorArea") ?? []));
  return {
    name: row.name,
    origin: row.origin,
    room,
    type,
    count,
    sensible:
      count * (body.sensible + power + (written.sensible ?? 0)) + powerDensity * (owner?.written.floorArea ?? 0),
    latent: count * (body.latent + (written.latent ?? 0)),
    schedule: fromUse("schedule"),
    radiantFraction: written.radiantFraction,
    returnAir: written.returnAir ?? 0,
  };
}
