import { quoted } from "../../names";
import { sinDeg, wrapDegrees } from "../../numerics";
import type { Orientation } from "../../physics/sun/position";
import { customDesign } from "../../solar-systems/custom-design";
import { mainTilt, type PassiveDesign } from "../../solar-systems/design";
import { findDesign } from "../../solar-systems/reference-designs";
import { Q } from "../../units";
import { rowKey } from "../fields";
import type { Glazing, Window } from "../resolved";
import { azimuthOf, isSameDirection, roomOf, type Context } from "./context";
import { CLEAR_GLAZINGS, clearGlazing } from "./glazings";
import { likeliestHost } from "./openings";
import type { Row } from "./row";
import type { GrossSurface } from "./surfaces";

type WindowRow = Row<"windows">;

export interface WindowContext extends Context {
  /** Both by `rowKey`. */
  readonly glazings: ReadonlyMap<string, Glazing>;
  readonly hosts: ReadonlyMap<string, GrossSurface>;
  readonly surfacesOf: (room: string) => readonly GrossSurface[];
}

function namedHost(row: WindowRow, { hosts }: WindowContext): GrossSurface | undefined {
  const { surface, room } = row.written;
  if (surface === undefined) return undefined;
  const host = hosts.get(rowKey(surface));
  if (!host) {
    row.unknown("surface", "wall or roof above ground", () => [...hosts.values()].map(({ name }) => name));
  } else if (host.beyond !== "outdoors" && host.beyond !== "attic") {
    row.error(
      "surface",
      `${quoted(host.name)} does not face outdoors. Enter glass between two spaces as a surface of the Type "door".`,
    );
  } else if (room !== undefined && host.room && rowKey(room) !== rowKey(host.room)) {
    row.error(
      "room",
      `Its Room is ${quoted(room)}, but ${quoted(host.name)} belongs to ${quoted(host.room)}. Leave Room blank.`,
    );
  }
  return host;
}

function orientationOf(
  row: WindowRow,
  host: GrossSurface | undefined,
  design: PassiveDesign | undefined,
  context: Context,
): Orientation {
  const { facing, surface } = row.written;
  const designTilt = design ? mainTilt(design.construction) : 90;
  const tilt =
    host && !design?.construction.sunspace
      ? row.derived("tilt", host.tilt, Q.angle, "its surface's", [host.origin, "tilt"])
      : row.derived("tilt", designTilt, Q.angle, design ? "its solar system's" : "upright");
  if (facing !== undefined) {
    const azimuth = azimuthOf(facing, context);
    if (host && host.tilt > 0 && !isSameDirection(azimuth, host.azimuth)) {
      row.warn(
        "facing",
        `It faces another way than ${quoted(host.name)}, which it is in. Leave Facing blank to follow the surface.`,
      );
    }
    return { tilt, azimuth };
  }
  if (host && (host.tilt > 0 || tilt === 0)) {
    row.derived("facing", host.row.written.facing ?? 0, Q.angle, "its surface's", [host.origin, "facing"]);
    return { tilt, azimuth: host.azimuth };
  }
  if (design)
    return { tilt, azimuth: azimuthOf(row.usual("facing", "equator", undefined, "as solar glazing does"), context) };
  if (tilt > 0 && (host || surface === undefined))
    row.required("facing", 0, "Give one, or name the wall that the window is in.");
  return { tilt, azimuth: 0 };
}

function sizeOf(row: WindowRow): Pick<Window, "area" | "count" | "width" | "height"> {
  const { area, width, height } = row.written;
  const count = row.written.count ?? 1;
  row.restsOn("area", ...row.own("count"));
  if (area === undefined) {
    if (!width || !height) row.error("area", "It has no size. Give an Area, or a Width and a Height.");
    const each =
      width && height
        ? row.derived("area", width * height, Q.area, "width × height", ...row.own("width", "height"))
        : 0;
    return { area: each * count, count, width, height };
  }
  if (width && height && Math.abs(width * height - area) > 0.01 * area) {
    row.warn(
      "area",
      `Width × Height is ${row.review.show(width * height, Q.area)}, but the Area is used. Clear the Area to let it follow them.`,
    );
  }
  return {
    area: area * count,
    count,
    width: height
      ? row.derived("width", area / height, Q.length, "area / height", ...row.own("area", "height"))
      : width,
    height: width ? row.derived("height", area / width, Q.length, "area / width", ...row.own("area", "width")) : height,
  };
}

function glazingOf(row: WindowRow, design: PassiveDesign | undefined, { glazings }: WindowContext): Glazing {
  const { glazing: name, solarSystem } = row.written;
  if (name === undefined && design) {
    const own = clearGlazing(design.construction.glazing.panes);
    row.derived("glazing", own.name, undefined, "its solar system's", ...row.own("solarSystem"));
    return own;
  }
  if (name === undefined) {
    if (solarSystem === undefined)
      row.required("glazing", "", `Name a row of the Glazings table, or ${quoted(CLEAR_GLAZINGS[1])}.`);
    return clearGlazing(2);
  }
  const panes = 1 + CLEAR_GLAZINGS.findIndex((each) => rowKey(each) === rowKey(name));
  const found = glazings.get(rowKey(name)) ?? (panes > 0 ? clearGlazing(panes) : undefined);
  if (!found)
    row.unknown("glazing", "glazing", () => [...[...glazings.values()].map((each) => each.name), ...CLEAR_GLAZINGS]);
  return found ?? clearGlazing(2);
}

/** A rating that the glazing leaves blank stays that of clear panes, as in the reference designs. */
function glazedWith(
  row: WindowRow,
  start: PassiveDesign,
  { origin, panes, uValue, shgc }: Glazing,
): PassiveDesign | undefined {
  if (row.written.glazing === undefined) return start;
  row.restsOn("solarSystem", ...row.own("glazing"), [origin, "panes"], [origin, "uValue"], [origin, "shgc"]);
  const ratings = {
    uValue: origin.stated.includes("uValue") ? uValue : undefined,
    shgc: origin.stated.includes("shgc") ? shgc : undefined,
  };
  return row.attempt("glazing", () => customDesign({ start, panes, ...ratings }));
}

function checkShading(row: WindowRow, { overhang, fins, height, width, tilt }: Window): void {
  if ((overhang || fins) && tilt !== 90) {
    row.error(
      overhang ? "overhang" : "fins",
      `It has a Tilt of ${tilt}°. Overhangs and fins are for upright glass only.`,
    );
  }
  if (overhang && !height) row.error("height", "It has an overhang, so it needs a Height.");
  if (fins && !width) row.error("width", "It has fins, so it needs a Width.");
}

/** Flatter glass has next to no projected area. */
const LEAST_SOLAR_TILT = 10;

function checkSystem(row: WindowRow, { solarSystem, tilt, azimuth, overhang }: Window, context: Context): void {
  if (!solarSystem) return;
  if (Math.abs(wrapDegrees(azimuth - azimuthOf("equator", context))) > 90) {
    row.warn(
      "solarSystem",
      'It faces away from the equator, and gets little winter sun. A Facing of "equator" follows the site.',
    );
  }
  const { construction, name } = solarSystem;
  if (construction.sunspace && tilt !== mainTilt(construction)) {
    row.error(
      "tilt",
      `Tilt is ${tilt}°, but the shape of ${name} fixes it at ${mainTilt(construction)}°. Leave it blank.`,
    );
  } else if (tilt < LEAST_SOLAR_TILT || tilt > 90) {
    row.error("tilt", `Tilt is ${tilt}°. The glass of a solar system must slope by ${LEAST_SOLAR_TILT}° to 90°.`);
  }
  if (overhang && construction.sunspace?.shape === "vertical and sloped") {
    row.error("overhang", `${name} has a glass roof, so it cannot have an overhang.`);
  }
}

export function resolveWindow(row: WindowRow, context: WindowContext): Window {
  const { written } = row;
  const { solarSystem: designName } = written;
  const design =
    designName === undefined ? undefined : row.attempt("solarSystem", () => findDesign(designName, "Solar system"));
  const named = namedHost(row, context);
  const isPlaced = written.surface !== undefined;
  const room = isPlaced ? (named?.room ?? "") : roomOf(row, context);
  if (named) row.derived("room", room, undefined, "its surface's");
  const lie = orientationOf(row, named, design, context);
  const wall = design?.construction.sunspace ? { ...lie, tilt: 90 } : lie;
  const host = isPlaced ? named : likeliestHost(context.surfacesOf(room), wall, "outdoors");
  // Any other window has an error about its Facing.
  const isOriented = written.facing !== undefined || design !== undefined || lie.tilt === 0;
  if (host) row.derived("surface", host.name, undefined, "the one that faces the same way");
  else if (!isPlaced && room && isOriented) {
    const none = wall.tilt === 90 ? "No wall of its room faces" : "No outside wall or roof of its room slopes";
    row.warn("surface", `${none} the same way, so its area is taken off none. If it is in one, name that Surface.`);
  }
  const size = sizeOf(row);
  const glazing = glazingOf(row, design, context);
  const { origin: projectOrigin, skyline } = context.project;
  const window = {
    ...lie,
    ...size,
    name: row.name,
    origin: row.origin,
    room,
    surface: host?.name,
    glazing,
    solarSystem: design && glazedWith(row, design, glazing),
    projectedArea: size.area * sinDeg(lie.tilt),
    sill: written.sill,
    blinds: written.blinds ?? 1,
    overhang: written.overhang ?? 0,
    overhangGap: written.overhangGap ?? 0,
    fins: written.fins ?? 0,
    finGap: written.finGap ?? 0,
    skyline: skyline
      ? row.derived("skyline", skyline, undefined, "as the project's", [projectOrigin, "skyline"])
      : written.skyline,
  };
  checkShading(row, window);
  checkSystem(row, window, context);
  return window;
}
