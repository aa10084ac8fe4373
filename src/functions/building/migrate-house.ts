import {
  ALL_DAY,
  inOnlyRoom,
  ONLY_ROOM,
  type Building,
  type Facing,
  type Field,
  type Remark,
  type TableName,
} from "../../core/building";
import type { GlazingRow, RoomRow, SurfaceRow, WindowRow } from "../../core/building";
import { InputError } from "../../core/errors";
import { SINGLE_GLAZING_U } from "../../core/methods/passive-solar/heat-loss";
import { quoted } from "../../core/names";
import { sinDeg, sum } from "../../core/numerics";
import type { Horizon } from "../../core/physics/shading/horizon";
import { mainTilt } from "../../core/solar-systems/design";
import { findDesign } from "../../core/solar-systems/reference-designs";
import { Q, roundIn, type SquareMetres } from "../../core/units";
import { horizon } from "../shading/horizon-param";
import { readSavedHouse, type SavedHouse } from "./saved-house";

// A house of format 1 becomes a building with the same heat loss, solar glazing and auxiliary heat.

export interface MigratedHouse {
  readonly building: Building;
  /** What the house did not say, and a building must. */
  readonly assumed: readonly Remark[];
}

type Figures = SavedHouse["building"]["figures"];
type Assume = (text: string, table: TableName, rows: readonly { readonly name?: string }[], ...keys: string[]) => void;

interface Migration extends SavedHouse {
  readonly figures: Figures;
  readonly assume: Assume;
}

const SIDES = { Equator: "equator", East: -90, West: 90, Pole: "pole" } as const satisfies Record<string, Facing>;
type Side = keyof typeof SIDES;

const GLAZING = "Windows";

/** A window, and the area that it takes up in one side of the house. */
interface Opening {
  readonly side: Side;
  readonly covers: SquareMetres;
  readonly row: WindowRow;
}

function roomOf(house: Migration): RoomRow {
  const { heatedArea, volume, roofArea, slabArea, storeys = 1 } = house.figures;
  const height = roundIn(house.units, Q.length, 8, 2.5);
  const room = {
    name: ONLY_ROOM,
    floorArea: heatedArea || (volume ? volume / height : storeys * (roofArea || slabArea || 0)) || undefined,
    ...(volume ? { volume } : { height }),
  };
  if (!heatedArea)
    house.assume(
      "The house had no floor area. It is worked out from its volume, roof or slab.",
      "rooms",
      [room],
      "floorArea",
    );
  if (!volume)
    house.assume(
      "The house had no volume, and so no infiltration. It is given a usual height.",
      "rooms",
      [room],
      "height",
    );
  return room;
}

function skylineOf({ building, assume }: Migration): Horizon | undefined {
  if (!building.horizon?.trim()) return undefined;
  try {
    return horizon.read([[building.horizon]], { name: "Skyline", units: "SI" });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    assume(`The skyline ${quoted(building.horizon)} could not be read, and is left out.`, "project", [{}], "skyline");
    return undefined;
  }
}

function solarOpenings(house: Migration): Opening[] {
  const { windowHeight, sill, overhangDepth, overhangGap } = house.figures;
  const skyline = skylineOf(house);
  return house.building.systems.flatMap(({ design, area }, index): Opening[] => {
    if (!area) return [];
    const { name, construction } = findDesign(design);
    const tilt = mainTilt(construction);
    const shade = tilt === 90 && { overhang: overhangDepth, overhangGap };
    const size = { area: area / sinDeg(tilt), height: windowHeight, sill };
    const row = { name: `Solar glass ${index + 1}`, solarSystem: name, ...size, ...shade, skyline };
    if (overhangDepth && !shade)
      house.assume("An overhang is for upright glass only, so sloped glass has none.", "windows", [row], "solarSystem");
    return [{ side: "Equator", covers: area, row }];
  });
}

function otherOpenings({ figures, assume }: Migration): Opening[] {
  const { windowArea = 0, eastWindowArea = 0, westWindowArea = 0 } = figures;
  const scale = Math.min(1, windowArea / (eastWindowArea + westWindowArea) || 0);
  const areas = {
    East: scale * eastWindowArea,
    West: scale * westWindowArea,
    Pole: windowArea - scale * (eastWindowArea + westWindowArea),
  };
  const openings = (Object.entries(areas) as [Side, SquareMetres][])
    .filter(([, area]) => area > 1e-9)
    .map(([side, area]) => ({ side, covers: area, row: { name: `${side} glass`, glazing: GLAZING, area } }));
  if (scale < 1 - 1e-9 && eastWindowArea + westWindowArea > 0) {
    const text = "The east and west windows came to more than all the other windows, and are cut down to fit.";
    assume(
      text,
      "windows",
      openings.map(({ row }) => row),
      "area",
    );
  }
  return openings;
}

function glazingsOf({ figures: { windowArea, windowPanes: panes }, assume }: Migration): GlazingRow[] {
  if (!panes) return windowArea ? [{ name: GLAZING }] : [];
  const rows = [{ name: GLAZING, panes, uValue: SINGLE_GLAZING_U / panes }];
  assume(
    "The other windows had only a number of panes. They have PSHA's U-value for it, and clear glass.",
    "glazings",
    rows,
    "uValue",
    "shgc",
  );
  return rows;
}

function wallsOf({ figures: { wallArea }, assume }: Migration, openings: readonly Opening[]): SurfaceRow[] {
  if (!wallArea) return [];
  const walls = Object.entries(SIDES).map(([side, facing]): SurfaceRow => {
    const glass = sum(openings.map((opening) => (opening.side === side ? opening.covers : 0)));
    return {
      name: `${side} wall`,
      type: "wall",
      beyond: "outdoors",
      construction: "Wall",
      area: wallArea / 4 + glass,
      facing,
    };
  });
  assume(
    "The walls had one area. A quarter of it faces each way, with that side's glass added to make it gross.",
    "surfaces",
    walls,
    "area",
    "facing",
  );
  return walls;
}

function roofAndFloor({ figures: { roofArea, floorArea }, assume }: Migration): SurfaceRow[] {
  const roof: SurfaceRow[] = roofArea
    ? [{ name: "Roof", type: "roof", beyond: "attic", construction: "Roof", area: roofArea }]
    : [];
  const floor: SurfaceRow[] = floorArea
    ? [{ name: "Raised floor", type: "floor", beyond: "crawl space", construction: "Floor", area: floorArea }]
    : [];
  assume("The roof is a level ceiling under a vented attic.", "surfaces", roof, "beyond");
  assume("The raised floor is over a vented crawl space.", "surfaces", floor, "beyond");
  return [...roof, ...floor];
}

function slabOf({ figures: { slabPerimeter, slabArea, slabR = 0 } }: Migration): SurfaceRow[] {
  return slabPerimeter
    ? [{ name: "Slab", type: "floor", beyond: "ground", area: slabArea, length: slabPerimeter, insulation: slabR }]
    : [];
}

function basementOf(house: Migration): SurfaceRow[] {
  const { basementPerimeter, basementR = 0, basementArea: area, basementWidth: width, basementDepth } = house.figures;
  if (!basementPerimeter) return [];
  const below = { beyond: "ground", depth: basementDepth || roundIn(house.units, Q.length, 7, 2) };
  const rows: SurfaceRow[] = [
    { name: "Basement wall", type: "wall", ...below, length: basementPerimeter, insulation: basementR },
  ];
  // A floor's width follows from its area and its perimeter.
  if (area)
    rows.push({
      name: "Basement floor",
      type: "floor",
      ...below,
      area,
      length: width ? 2 * (width + area / width) : basementPerimeter,
    });
  if (!basementDepth) house.assume("The basement had no depth, and is given a usual one.", "surfaces", rows, "depth");
  return rows;
}

function buildingOf(house: Migration): Building {
  const { figures, site, assume } = house;
  const room = roomOf(house);
  const openings = [...solarOpenings(house), ...otherOpenings(house)];
  const walls = wallsOf(house, openings);
  const parts = [
    ["Wall", figures.wallR, figures.wallArea],
    ["Roof", figures.roofR, figures.roofArea],
    ["Floor", figures.floorR, figures.floorArea],
  ] as const;
  const gains = [{ name: "Internal gain", type: "equipment", sensible: figures.qint ?? 0, schedule: ALL_DAY } as const];
  const building: Building = {
    project: {
      title: house.title || undefined,
      author: house.author || undefined,
      site: site.sheet === undefined ? site.name : undefined,
      climateSheet: site.sheet,
      units: house.units,
      use: "dwelling",
      storeys: figures.storeys,
      bedrooms: figures.bedrooms,
      heatingSetPoint: figures.tset,
      coolingSetPoint: figures.coolingIndoor,
      winterHumidity: figures.humidity,
      airChanges: figures.volume ? (figures.airChanges ?? 0) : 0,
    },
    rooms: [room],
    surfaces: inOnlyRoom([...walls, ...roofAndFloor(house), ...slabOf(house), ...basementOf(house)]),
    windows: openings.map(({ side, row }) => ({
      ...row,
      ...(walls.length > 0 ? { surface: `${side} wall` } : { facing: SIDES[side] }),
    })),
    constructions: parts.filter(([, r, area]) => r || area).map(([name, r]) => ({ name, rValue: r || undefined })),
    layers: [],
    glazings: glazingsOf(house),
    gains: inOnlyRoom(gains),
  };
  assume(
    "The internal gain had one daily figure. It is spread evenly, as equipment, with no people.",
    "gains",
    gains,
    "type",
    "schedule",
  );
  return building;
}

/** The building that a workbook's saved house stands for. Throws InputError where the text cannot be used. */
export function migrateHouse(text: string): MigratedHouse {
  const saved = readSavedHouse(text);
  const assumed: Remark[] = [];
  const assume: Assume = (words, table, rows, ...keys) => {
    const fields = rows.flatMap(({ name = "Project" }) => keys.map((key): Field => ({ table, row: name, key })));
    if (fields.length > 0) assumed.push({ text: words, fields });
  };
  return { building: buildingOf({ ...saved, figures: saved.building.figures, assume }), assumed };
}
