import type { Construction, Coupling, Remarks, ResolvedBuilding, Slab, SolarWindow, Surface } from "../../building";
import { indexOfMax } from "../../numerics";
import { magnitude } from "../../numerics/complex";
import { material } from "../../physics/conduction/catalogue";
import { masslessLayer, totalResistance, type Solid } from "../../physics/conduction/layer";
import { ip, Q, type M2KPerWatt, type SquareMetres } from "../../units";
import { surfaceCapacity } from "./room-mass";

// The building's surfaces, each as one storing layer under a covering.

export interface Store extends Solid {
  readonly name: string;
  readonly area: SquareMetres;
  readonly coupling: Coupling;
  readonly covering: M2KPerWatt;
  /** Whether the sun may fall on it from above. */
  readonly isFloor: boolean;
}

type Storing = Pick<Store, keyof Solid | "covering"> & { readonly material: string; readonly layer?: number };

/** A design states only the product of density and specific heat. This is masonry's share of it. */
const MASONRY_SPECIFIC_HEAT = ip(0.2, Q.specificHeat);

/** The layer that stores most for the room on one side. */
function storingLayer(construction: Construction, remarks: Remarks, fromOutside = false): Storing | undefined {
  const { layers = [], layerRows } = construction;
  const inward = [...layers.keys()].slice(1, -1);
  const order = fromOutside ? inward.toReversed() : inward;
  const candidates = order.flatMap((index, at) => {
    const layer = layers[index];
    if (layer.capacity === 0) return [];
    const over = order.slice(at + 1);
    return [{ index, over, solid: layer, covering: totalResistance(over.map((each) => layers[each])) }];
  });
  const stored = candidates.map(({ solid, covering }) =>
    magnitude(surfaceCapacity([solid, masslessLayer(covering)], "direct")),
  );
  const best = candidates.at(indexOfMax(stored));
  if (!best) return undefined;
  remarks.use(construction, "name");
  if (!layerRows.some(Boolean)) remarks.use(construction, "layers");
  remarks.use(layerRows[best.index], "material", "thickness", "conductivity", "density", "specificHeat");
  remarks.use(
    best.over.map((index) => layerRows[index]),
    "resistance",
  );
  return { ...solidOf(best.solid), material: best.solid.name, layer: best.index, covering: best.covering };
}

/** A layer that is warmed from both sides of a partition gives each side half its thickness. */
function sharedBetween(near: Storing | undefined, far: Storing | undefined): (Storing | undefined)[] {
  if (!near || !far || near.layer !== far.layer) return [near, far];
  return [near, far].map((side) => ({ ...side, thickness: side.thickness / 2 }));
}

function solidOf({ thickness, conductivity, density, specificHeat }: Solid): Solid {
  return { thickness, conductivity, density, specificHeat };
}

function storeOf(
  name: string,
  area: SquareMetres,
  coupling: Coupling,
  isFloor: boolean,
  storing: Storing | undefined,
): Store[] {
  if (!storing || area === 0) return [];
  const { material: madeOf, covering } = storing;
  return [
    {
      ...solidOf(storing),
      covering,
      name: madeOf ? `${name}: ${madeOf.toLowerCase()}` : name,
      area,
      coupling,
      isFloor,
    },
  ];
}

function designStore({ name, solarSystem, projectedArea }: SolarWindow): Store[] {
  const { massRatio, thickness, conductivity = 0, heatCapacity } = solarSystem.construction;
  const density = heatCapacity / (massRatio * thickness * MASONRY_SPECIFIC_HEAT);
  const storing = { thickness, conductivity, density, specificHeat: MASONRY_SPECIFIC_HEAT, covering: 0, material: "" };
  return storeOf(`Mass for ${name}`, massRatio * projectedArea, "direct", true, storing);
}

/** `sunlitRooms` are those with the glass. The surfaces of the others are warmed only by the air. */
export function buildingStores(
  building: ResolvedBuilding,
  directGain: readonly SolarWindow[],
  sunlitRooms: readonly string[],
  remarks: Remarks,
): Store[] {
  const { surfaces, slabs, masses, rooms } = building;
  const couplingIn = (room: string): Coupling => (sunlitRooms.includes(room) ? "direct" : "indirect");

  const ofSurface = (surface: Surface): Store[] => {
    const { name, room, neighbour, netArea, construction, type } = surface;
    if (!construction.layers || netArea === 0) return [];
    remarks.use(surface, "construction", "area");
    const near = storingLayer(construction, remarks);
    if (neighbour === undefined) return storeOf(name, netArea, couplingIn(room), type === "floor", near);
    const [inner, far] = sharedBetween(near, storingLayer(construction, remarks, true));
    const own = storeOf(name, netArea, couplingIn(room), type === "floor", inner);
    return [...own, ...storeOf(`${name}, far side`, netArea, couplingIn(neighbour), type === "roof", far)];
  };

  const ofSlab = (slab: Slab): Store[] => {
    const { name, area, room, construction } = slab;
    remarks.use(slab, "area", "construction");
    if (construction?.layers) return storeOf(name, area, couplingIn(room), true, storingLayer(construction, remarks));
    const owner = rooms.find((each) => each.name === room);
    const concrete = material("CON");
    remarks.use(owner, "carpet");
    remarks.assume(
      `A slab with no layers is ${remarks.show(concrete.thickness, Q.thickness)} of concrete.`,
      slab,
      "construction",
    );
    const covering = owner?.carpet ? material("F17").resistance : 0;
    return storeOf(name, area, couplingIn(room), true, { ...solidOf(concrete), covering, material: "" });
  };

  remarks.use(masses, "area", "construction", "coupling");
  const stated = masses.flatMap(({ name, area, coupling, construction }) =>
    storeOf(name, area, coupling, false, storingLayer(construction, remarks)),
  );
  const ofSurfaces = surfaces.flatMap(ofSurface);
  const withoutLayers = surfaces.filter(({ construction }) => !construction.layers);
  remarks.assume("A surface with only a U- or R-value stores no heat.", withoutLayers, "construction");
  if (stated.length + ofSurfaces.length > 0)
    remarks.assume("A construction counts by its one layer that stores most, under those that cover it.");
  if (directGain.length === 0 || masses.length > 0 || slabs.some(({ construction }) => construction?.layers)) {
    return [...slabs.flatMap(ofSlab), ...stated, ...ofSurfaces];
  }
  const text =
    'The building states no mass, so each direct-gain system has that of its design, in place of any slab. Add surfaces of the Type "mass" to use your own.';
  remarks.assume(text, directGain, "solarSystem");
  return [...directGain.flatMap(designStore), ...ofSurfaces];
}
