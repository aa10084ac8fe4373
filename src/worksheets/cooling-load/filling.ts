import { pickRoom, Remarks, type ResolvedBuilding, type Room as BuiltRoom } from "../../core/building";
import { weightedMean } from "../../core/groups";
import { unventilatedRoom, type CoolingRoom } from "../../core/methods/cooling-load/from-building";
import { sum } from "../../core/numerics";
import { USUAL_INWARD_FRACTION } from "../../core/physics/glazing/solar-heat-gain";
import { USUAL_GROUND_REFLECTANCE } from "../../core/physics/sun/clear-sky";
import { USUAL_PERCENT } from "../../core/climate/design-site";
import type { UnitSystem } from "../../core/units";
import type { Cell } from "../../functions/boundary";
import { OWN_FIGURES } from "../common/origin";
import type { Counts, Worksheet } from "../description";
import { inputsNamed } from "../engine/inputs";
import { buildModel } from "../engine/model";
import type { Filler, Filling, InputValues } from "../filler";
import { CLTD } from "./cltd";
import { columnId, elementsOf } from "./elements";
import { roomRows, type RoomRows, type Row } from "./room-rows";
import { RTS } from "./rts";
import { TFM } from "./tfm";

/** What one of the three sheets does with a room beyond what all of them do. */
interface RoomSheet {
  readonly worksheet: Worksheet;
  /** False where the shading coefficient must count the blinds. */
  readonly hasBlinds: boolean;
  /** The glazing that its windows have unless they have cells for their own. Undefined where it takes no other. */
  readonly glazing?: string;
  readonly more: (room: CoolingRoom, built: BuiltRoom, remarks: Remarks) => InputValues;
}

const SPARE: Counts = { walls: 1, roofs: 1, windows: 1, details: 1, partitions: 1, gains: 1 };

function countsOf(rows: RoomRows, { glazing }: RoomSheet): Counts {
  const needsDetails = ({ Tilt, Fins, Horizon, Glazing }: Row): boolean =>
    Tilt !== 90 || Fins !== undefined || Horizon !== undefined || (glazing !== undefined && Glazing !== glazing);
  return {
    walls: rows.wall.length,
    roofs: rows.roof.length,
    windows: rows.window.length,
    details: Number(rows.window.some(needsDetails)),
    partitions: rows.partition.length,
    gains: rows.scheduled.length,
  };
}

/** Each property goes to its element's line or its table's column, whichever the sheet has. */
function elementValues(rows: RoomRows, worksheet: Worksheet, units: UnitSystem, counts: Counts): InputValues {
  const model = buildModel(worksheet, units, counts);
  const { surfaces, windows, partitions, scheduled } = elementsOf(counts);
  const values: Record<string, (Cell | undefined)[]> = {};
  const put = (id: string, row: number, cell: Cell | undefined): void => {
    if (inputsNamed(model, id).length > 0) (values[id] ??= [])[row] = cell;
  };
  for (const element of [...surfaces, ...windows, ...partitions, ...scheduled]) {
    for (const [property, cell] of Object.entries(rows[element.role].at(element.index) ?? {})) {
      put(element.id + property, 0, cell);
      put(columnId(element, property), element.row - 1, cell);
    }
  }
  rows.usualGains.forEach((row, index) => {
    for (const property of ["First", "Last", "Radiant", "ReturnAir"]) put(`gain${property}`, index, row?.[property]);
  });
  // A spare row above a used one leaves a hole.
  return Object.fromEntries(Object.entries(values).map(([id, cells]) => [id, Array.from(cells)]));
}

function roomValues(room: CoolingRoom, { usualGains: [people, lights, equipment] }: RoomRows): InputValues {
  return {
    origin: OWN_FIGURES,
    zone: room.zone.name,
    roomTemp: room.temperature,
    roomHumidity: room.relativeHumidity,
    infiltration: room.infiltration?.flow ?? 0,
    people: people?.Count ?? 0,
    personSensible: people?.Sensible ?? 0,
    personLatent: people?.Latent ?? 0,
    lightWatts: lights?.Sensible ?? 0,
    equipmentWatts: equipment?.Sensible ?? 0,
    equipmentLatent: equipment?.Latent ?? 0,
  };
}

function fillRoom(
  sheet: RoomSheet,
  building: ResolvedBuilding,
  built: BuiltRoom,
  units: UnitSystem,
  remarks: Remarks,
): Omit<Filling, "assumed" | "ignored"> {
  const room = unventilatedRoom(building, built, remarks);
  const rows = roomRows(room, units, sheet.hasBlinds);
  remarks.assume(
    `The design days are those of ${USUAL_PERCENT}%, and the ground reflects ${USUAL_GROUND_REFLECTANCE} of the sun.`,
  );
  return {
    values: { ...roomValues(room, rows), ...sheet.more(room, built, remarks) },
    placed: (counts) => elementValues(rows, sheet.worksheet, units, counts),
    own: { month: null },
    counts: countsOf(rows, sheet),
    spare: SPARE,
  };
}

function roomFiller(sheet: RoomSheet): Filler {
  return {
    picks: "room",
    fill(building, { pick, units }) {
      const remarks = new Remarks(building);
      const built = pickRoom(building, pick);
      const filling = fillRoom(sheet, building, built, units, remarks);
      remarks.ignore("Ventilation loads the coil, not the room: see the Air System worksheet.", built, "ventilation");
      const { assumed, ignored } = remarks.adapted(filling, "this room's cooling load");
      return { ...filling, assumed, ignored };
    },
  };
}

const RTS_SHEET: RoomSheet = {
  worksheet: RTS,
  hasBlinds: true,
  glazing: "double",
  more: () => ({ glazing: "double" }),
};

/** The RTS sheet's part of a worksheet that goes on from the room's load. */
export function fillRts(
  building: ResolvedBuilding,
  room: BuiltRoom,
  units: UnitSystem,
  remarks: Remarks,
): Omit<Filling, "assumed" | "ignored"> {
  return fillRoom(RTS_SHEET, building, room, units, remarks);
}

function withoutReturnAir({ gains }: BuiltRoom, remarks: Remarks): void {
  remarks.ignore("This method sends no heat to the return air: all of it loads the room.", gains, "returnAir");
}

const radiantOf = ({ radiantFraction }: { readonly radiantFraction: number }): number => radiantFraction;

function tfmValues(room: CoolingRoom, built: BuiltRoom, remarks: Remarks): InputValues {
  const envelope = [...room.surfaces, ...room.windows];
  const ofGains = (areLights: boolean): number | undefined => {
    const gains = room.gains.filter(({ component }) => (component === "lights") === areLights);
    return weightedMean(gains, radiantOf, ({ sensible, schedule }) => sensible * sum(schedule));
  };
  withoutReturnAir(built, remarks);
  remarks.assume("Each kind of gain has the mean radiant share of its parts.");
  remarks.assume(
    `This method's glass is the reference glass, with an inward fraction of ${USUAL_INWARD_FRACTION}, times a shading coefficient that counts any blinds.`,
    built.windows,
  );
  const conduction = weightedMean(envelope, radiantOf, ({ uValue, area }) => uValue * area);
  return { inwardFraction: USUAL_INWARD_FRACTION, weightRadiant: [1, conduction, ofGains(false), ofGains(true)] };
}

export const RTS_FILLER = roomFiller(RTS_SHEET);
export const TFM_FILLER = roomFiller({ worksheet: TFM, hasBlinds: false, more: tfmValues });
export const CLTD_FILLER = roomFiller({
  worksheet: CLTD,
  hasBlinds: true,
  glazing: "reference",
  more(_, built, remarks) {
    withoutReturnAir(built, remarks);
    return {};
  },
});
