import { clamp } from "../numerics";
import { fromCore, Q, roundIn, toCore, type Fraction, type M2KPerWatt, type Metres, type Quantity } from "../units";
import type { SquareMetres, UnitSystem, WattsPerM2K } from "../units";
import { hoursFrom } from "./schedule";
import type { Building, Facing, GainRow, SurfaceRow, WindowRow } from "./written";

export const QUICK_GROUNDS = ["slab", "basement", "crawl space"] as const;

/** The few answers from which a whole house is written. It is a rectangle, with one long side to the equator. */
export interface QuickHouse {
  readonly units: UnitSystem;
  readonly site: string;
  /** Of all storeys above ground together. */
  readonly floorArea: SquareMetres;
  readonly storeys: number;
  /** Its length from east to west, over its depth. */
  readonly proportions: number;
  /** Of one storey. */
  readonly height: Metres;
  /** Air to air, with the framing, as is the next. */
  readonly wallR: M2KPerWatt;
  readonly roofR: M2KPerWatt;
  readonly ground: (typeof QUICK_GROUNDS)[number];
  /** Of the insulation at a slab's edge or on a basement's wall, or of the whole floor over a crawl space. */
  readonly groundR: M2KPerWatt;
  /** Of the ordinary windows. A solar system has its reference design's glazing. */
  readonly windowU: WattsPerM2K;
  readonly windowShgc: Fraction;
  readonly equatorGlass: SquareMetres;
  readonly eastGlass: SquareMetres;
  readonly westGlass: SquareMetres;
  readonly poleGlass: SquareMetres;
  /** The reference design behind the glass that faces the equator. Without one, that is ordinary windows. */
  readonly solarSystem?: string;
  /** Over that glass. */
  readonly overhang: Metres;
  readonly airChanges: number;
}

/** Answers to start from. */
export function quickAnswers(units: UnitSystem = "IP"): QuickHouse {
  const sideGlass = roundIn(units, Q.area, 30, 3);
  return {
    units,
    site: "Albuquerque, NM",
    floorArea: roundIn(units, Q.area, 1500, 150),
    storeys: 1,
    proportions: 1.5,
    height: roundIn(units, Q.length, 8, 2.5),
    wallR: roundIn(units, Q.resistance, 22, 4),
    roofR: roundIn(units, Q.resistance, 38, 7),
    ground: "slab",
    groundR: roundIn(units, Q.resistance, 10, 2),
    windowU: roundIn(units, Q.uValue, 0.3, 1.7),
    windowShgc: 0.5,
    equatorGlass: roundIn(units, Q.area, 150, 15),
    eastGlass: sideGlass,
    westGlass: sideGlass,
    poleGlass: sideGlass,
    solarSystem: "DG-B1",
    overhang: 0,
    airChanges: 0.5,
  };
}

/** A derived figure, cut to the digits that someone would type. */
function typed(value: number, kind: Quantity, units: UnitSystem, digits = 4): number {
  return toCore(Number(fromCore(value, kind[units]).toPrecision(digits)), kind[units]);
}

function groundRows({ ground, groundR, units }: QuickHouse, area: SquareMetres, length: Metres): SurfaceRow[] {
  if (ground === "crawl space")
    return [{ name: "Floor", type: "floor", beyond: "crawl space", construction: "Floor", area }];
  if (ground === "slab") return [{ name: "Slab", type: "floor", beyond: "ground", area, length, insulation: groundR }];
  const depth = roundIn(units, Q.length, 7, 2);
  return [
    { name: "Basement wall", type: "wall", beyond: "ground", length, depth, insulation: groundR },
    { name: "Basement floor", type: "floor", beyond: "ground", area, length, depth },
  ];
}

/** For 1,500 ft², these come to 50,000 Btu a day. */
function gainRows({ floorArea, units }: QuickHouse, people: number): GainRow[] {
  const scale = floorArea / roundIn(units, Q.area, 1500, 150);
  const heat = (inIp: number, inSi: number): number =>
    typed(scale * roundIn(units, Q.power, inIp, inSi), Q.power, units, 3);
  const each = { sensible: roundIn(units, Q.power, 250, 75), latent: roundIn(units, Q.power, 200, 55) };
  return [
    { name: "People", type: "people", count: people, ...each, schedule: hoursFrom(19, 6) },
    { name: "Lights", type: "lights", sensible: heat(1600, 450), schedule: hoursFrom(18, 22) },
    { name: "Appliances", type: "equipment", sensible: heat(1250, 370), schedule: hoursFrom(1, 24) },
  ];
}

export const ONLY_ROOM = "House";

/** The room is named though it is the only one, so that a second can be added. */
export function inOnlyRoom<Row extends SurfaceRow | GainRow>(rows: readonly Row[]): Row[] {
  return rows.map((row) => ({ ...row, room: ONLY_ROOM }));
}

/** The tables of a house of one room, with its walls, roof, volume and perimeter worked out from the floor area. */
export function quickHouse(answers: QuickHouse): Building {
  const { units, site, floorArea, storeys, proportions, height, solarSystem, overhang, airChanges } = answers;
  const footprint = floorArea / storeys;
  const long = Math.sqrt(footprint * proportions);
  const short = footprint / long;
  const sides: { side: string; facing: Facing; run: Metres; glass: SquareMetres }[] = [
    { side: "Equator", facing: "equator", run: long, glass: answers.equatorGlass },
    { side: "East", facing: -90, run: short, glass: answers.eastGlass },
    { side: "West", facing: 90, run: short, glass: answers.westGlass },
    { side: "Pole", facing: "pole", run: long, glass: answers.poleGlass },
  ];
  const walls = sides.map(({ side, facing, run }): SurfaceRow => {
    const area = typed(run * height * storeys, Q.area, units);
    return { name: `${side} wall`, type: "wall", beyond: "outdoors", construction: "Wall", area, facing };
  });
  const sunny: WindowRow = {
    ...(solarSystem ? { solarSystem } : { glazing: "Windows" }),
    height: roundIn(units, Q.length, 6, 1.8),
    sill: roundIn(units, Q.length, 2, 0.6),
    ...(overhang > 0 && { overhang, overhangGap: roundIn(units, Q.length, 1, 0.3) }),
  };
  const windows = sides
    .filter(({ glass }) => glass > 0)
    .map(({ side, facing, glass }): WindowRow => ({
      name: `${side} glass`,
      surface: `${side} wall`,
      area: glass,
      ...(facing === "equator" ? sunny : { glazing: "Windows" }),
    }));
  const area = typed(footprint, Q.area, units, 5);
  const bedrooms = clamp(Math.round(floorArea / roundIn(units, Q.area, 500, 50)), 1, 5);
  const setPoints = { heatingSetPoint: 20, coolingSetPoint: roundIn(units, Q.temperature, 75, 24) };
  return {
    project: { site, units, use: "dwelling", storeys, bedrooms, ...setPoints, airChanges },
    rooms: [{ name: ONLY_ROOM, floorArea, height }],
    surfaces: inOnlyRoom([
      ...walls,
      { name: "Roof", type: "roof", beyond: "attic", construction: "Roof", area },
      ...groundRows(answers, area, typed(2 * (long + short), Q.length, units)),
    ]),
    windows,
    constructions: [
      { name: "Wall", rValue: answers.wallR },
      { name: "Roof", rValue: answers.roofR },
      ...(answers.ground === "crawl space" ? [{ name: "Floor", rValue: answers.groundR }] : []),
    ],
    layers: [],
    glazings: [{ name: "Windows", uValue: answers.windowU, shgc: answers.windowShgc }],
    gains: inOnlyRoom(gainRows(answers, bedrooms + 1)),
  };
}
