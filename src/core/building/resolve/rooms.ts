import { Q } from "../../units";
import { occupants } from "../quantities";
import type { Parts, Project, Room } from "../resolved";
import { USES, type RoomUse } from "../uses";
import type { Row } from "./row";

type RoomRow = Row<"rooms">;

function sizeOf(row: RoomRow): Pick<Room, "floorArea" | "height" | "volume"> {
  const floorArea = row.required("floorArea", 1);
  const { volume } = row.written;
  const height =
    volume === undefined
      ? row.required("height", 1, "Give a Height or a Volume.")
      : row.derived("height", volume / floorArea, Q.length, "volume / floor area", ...row.own("volume", "floorArea"));
  return {
    floorArea,
    height,
    volume: row.derived(
      "volume",
      floorArea * height,
      Q.volume,
      "floor area × height",
      ...row.own("floorArea", "height"),
    ),
  };
}

function ventilationOf(
  row: RoomRow,
  use: RoomUse,
  floorArea: number,
  parts: Parts,
): Pick<Room, "ventilation" | "ventilationRates"> {
  const { ventilation } = row.written;
  if (ventilation !== undefined)
    return { ventilation, ventilationRates: { perPerson: 0, perArea: ventilation / floorArea } };
  const { perPerson, perArea } = USES[use];
  const flow = perPerson * occupants(parts) + perArea * floorArea;
  row.restsOn("ventilation", ...row.own("use"));
  if (flow > 0) {
    const people = parts.gains.filter(({ type }) => type === "people");
    row.restsOn("ventilation", ...row.own("floorArea"), ...people.map(({ origin }) => [origin, "count"] as const));
  }
  const from = flow > 0 ? `by ASHRAE 62.1 for the use "${use}"` : "as a dwelling with no fan";
  return { ventilation: row.usual("ventilation", flow, Q.airflow, from), ventilationRates: { perPerson, perArea } };
}

export function resolveRoom(row: RoomRow, project: Project, parts: Parts & Pick<Room, "sharedSurfaces">): Room {
  const inherited = (key: "heatingSetPoint" | "coolingSetPoint" | "airChanges", quantity = Q.temperature): number =>
    row.derived(key, project[key], quantity, "the project's", [project.origin, key]);
  const use = row.derived("use", project.use, undefined, "the project's", [project.origin, "use"]);
  const size = sizeOf(row);
  const heatingSetPoint = inherited("heatingSetPoint");
  const coolingSetPoint = inherited("coolingSetPoint");
  if (heatingSetPoint > coolingSetPoint) {
    const { show } = row.review;
    row.warn(
      "heatingSetPoint",
      `It is heated to ${show(heatingSetPoint, Q.temperature)}, which is above its cooling set point, ${show(coolingSetPoint, Q.temperature)}.`,
    );
  }
  return {
    ...parts,
    ...size,
    ...ventilationOf(row, use, size.floorArea, parts),
    name: row.name,
    origin: row.origin,
    use,
    heatingSetPoint,
    coolingSetPoint,
    airChanges: inherited("airChanges", Q.airChanges),
    mass: row.usual("mass", "medium"),
    carpet: row.usual("carpet", true),
    storey: row.written.storey,
    airSystem: row.written.airSystem,
  };
}
