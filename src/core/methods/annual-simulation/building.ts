import { boundedCache } from "../../cache";
import type { Climate } from "../../climate/types";
import { InputError } from "../../errors";
import { cosDeg } from "../../numerics";
import type { Layer } from "../../physics/conduction/layer";
import {
  enclose,
  freeConvection,
  isFloor,
  lightShares,
  sharesByArea,
  type Face,
  type LitFace,
} from "../../physics/network/enclosure";
import { Network, type Hourly, type Node } from "../../physics/network/network";
import { runYear, type Run } from "../../physics/network/run";
import type { Overhang } from "../../physics/shading/overhang";
import { USUAL_GROUND_REFLECTANCE } from "../../physics/sun/clear-sky";
import { skyView, type Orientation } from "../../physics/sun/position";
import { hourlySurfaceSun } from "../../physics/sun/sky";
import type { Task } from "../../task";
import { HOUR, STEFAN_BOLTZMANN, ZERO_CELSIUS } from "../../units";
import type { Celsius, CubicMetres, Fraction, SquareMetres, Watts } from "../../units";
import { glassFromInside, glazingSun } from "./glazing-sun";
import { addPanes, glassEmittance, type GlassUnit } from "./panes";
import { weatherYear, type WeatherYear } from "./weather-year";

export interface BuildingSurface extends Orientation {
  readonly area: SquareMetres;
  /** Outside to inside, without films. */
  readonly layers: readonly Layer[];
  /** The index of the zone beyond it. Otherwise it is outdoors, where a floor has neither sun nor wind. */
  readonly adjoins?: number;
}

export interface BuildingWindow extends Orientation {
  readonly area: SquareMetres;
  readonly glazing: GlassUnit;
  readonly overhang?: Overhang;
}

export interface BuildingZone {
  readonly volume: CubicMetres;
  readonly airChanges: number;
  readonly surfaces: readonly BuildingSurface[];
  readonly windows: readonly BuildingWindow[];
  /** Of every opaque surface, inside and out. */
  readonly absorptance: Fraction;
  readonly emittance: Fraction;
  readonly internalGain: Watts;
  readonly radiantFraction: Fraction;
  /** Leave out for a zone that floats. */
  readonly band?: { readonly heatBelow: Celsius; readonly coolAbove: Celsius };
}

/** Wind at 2 m over open country, as a share of that at a station's 10 m mast: the power law, with exponent 0.14. */
export const LOCAL_WIND = 0.2 ** 0.14;
/** Walton's roughness multiplier for siding or concrete. Glass has 1. */
export const MEDIUM_ROUGH = 1.52;

/** What the outside of a building meets, hour by hour. */
interface Surroundings {
  readonly skyTemperature: Hourly;
  /** Forced convection on glass, W/m²·K. */
  readonly windOnRoof: Hourly;
  readonly windOnWall: Hourly;
}

const surroundingsCache = boundedCache<Surroundings>(4);
const irradianceCache = boundedCache<Hourly>(24);

/** The MoWiTT correlations (Yazdanian and Klems 1994). A wall is taken as windward half the time. */
function surroundingsOf(climate: Climate): Surroundings {
  const { skyInfrared, windSpeed } = climate.hours ?? {};
  if (!skyInfrared || !windSpeed) {
    throw new InputError("A building simulation needs a weather file with hourly wind speed and sky infrared.");
  }
  const windOnRoof = windSpeed.map((speed) => 3.26 * (LOCAL_WIND * speed) ** 0.89);
  return {
    skyTemperature: skyInfrared.map((infrared) => Math.sqrt(Math.sqrt(infrared / STEFAN_BOLTZMANN)) - ZERO_CELSIUS),
    windOnRoof,
    windOnWall: windSpeed.map((speed, hour) => (windOnRoof[hour] + 3.55 * (LOCAL_WIND * speed) ** 0.617) / 2),
  };
}

function irradiance({ id, sun }: WeatherYear, { tilt, azimuth }: Orientation): Hourly {
  return irradianceCache(`${id} ${tilt} ${azimuth}`, () => {
    const parts = hourlySurfaceSun(sun, sun.track, { tilt, azimuth }, USUAL_GROUND_REFLECTANCE, "Perez");
    return parts.beam.map((beam, hour) => beam + parts.circumsolar[hour] + parts.sky[hour] + parts.ground[hour]);
  });
}

type Expose = (node: Node, surface: Orientation & { area: number }, emittance: Fraction, roughness: number) => void;

/** The sky near the horizon is taken to be at air temperature, as the ground is (Walton 1983). */
function exposer(network: Network, outdoors: Node, surroundings: Surroundings): Expose {
  const sky = network.boundary(surroundings.skyTemperature);
  return (node, { area, tilt }, emittance, roughness) => {
    const toSky = skyView(tilt) ** 1.5;
    const wind = { series: tilt < 45 ? surroundings.windOnRoof : surroundings.windOnWall, scale: area * roughness };
    network.link(node, outdoors, {
      ...freeConvection(area, cosDeg(tilt)),
      scheduled: tilt < 180 ? wind : undefined,
      radiantArea: area * emittance * (1 - toSky),
    });
    if (tilt < 180) network.link(node, sky, { radiantArea: area * emittance * toSky });
  };
}

type InnerFace = Face & LitFace;

/** Beam sun falls on the floor; diffuse sun and long-wave gains spread over every surface. */
function addGains(network: Network, zone: BuildingZone, air: Node, faces: readonly InnerFace[], lights: Light[]): void {
  const ofBeam = lightShares(faces, sharesByArea(faces, isFloor));
  const ofDiffuse = lightShares(faces, []);
  const steady = network.constant(zone.internalGain);
  const ofLongWave = sharesByArea(faces);
  network.heat(air, steady, 1 - zone.radiantFraction);
  faces.forEach((face, i) => {
    network.heat(face.node, steady, zone.radiantFraction * ofLongWave[i]);
    for (const light of lights) {
      network.heat(face.node, light.beam, light.area * ofBeam.faces[i]);
      network.heat(face.node, light.diffuse, light.area * ofDiffuse.faces[i]);
    }
  });
}

interface Light {
  readonly area: SquareMetres;
  readonly beam: Hourly;
  readonly diffuse: Hourly;
}

/** A year of zones under a Perez sky. The run's temperatures are those of each zone's air; its loads, of each with a band. */
export function simulateBuilding(zones: readonly BuildingZone[], climate: Climate): Task<Run> {
  const weather = weatherYear(climate);
  const network = new Network(weather.temperature.length);
  const outdoors = network.boundary(weather.temperature);
  const expose = exposer(
    network,
    outdoors,
    surroundingsCache(weather.id, () => surroundingsOf(climate)),
  );
  const { airHeat } = weather;
  const faces = zones.map((): InnerFace[] => []);

  const addSurface = (surface: BuildingSurface, index: number): void => {
    const { area, tilt, adjoins } = surface;
    const { absorptance, emittance } = zones[index];
    const [outer, inner] = [network.node(), network.node()];
    network.wall(outer, inner, area, surface.layers);
    faces[index].push({ node: inner, area, tilt, absorptance, emittance });
    if (adjoins !== undefined)
      return void faces[adjoins].push({ ...zones[adjoins], node: outer, area, tilt: 180 - tilt });
    expose(outer, surface, emittance, MEDIUM_ROUGH);
    if (tilt < 180) network.heat(outer, irradiance(weather, surface), area * absorptance);
  };

  const addWindow = (opening: BuildingWindow, index: number): Light => {
    const { area, glazing, tilt, azimuth, overhang } = opening;
    const exposure = { tilt, azimuth, overhang, groundReflectance: USUAL_GROUND_REFLECTANCE, sky: "Perez" } as const;
    const sun = glazingSun(weather, glazing, exposure);
    const panes = addPanes(network, glazing, area);
    const emittance = glassEmittance(glazing);
    expose(panes[0], opening, emittance, 1);
    sun.absorbed.forEach((absorbed, pane) => network.heat(panes[pane], absorbed, area));
    faces[index].push({ node: panes[panes.length - 1], area, tilt, emittance, ...glassFromInside(glazing) });
    return { area, ...sun };
  };

  zones.forEach((zone, index) => zone.surfaces.forEach((surface) => addSurface(surface, index)));
  const airs = zones.map((zone, index) => {
    const lights = zone.windows.map((opening) => addWindow(opening, index));
    const air = network.node(airHeat * zone.volume);
    network.link(air, outdoors, { fixed: (airHeat * zone.volume * zone.airChanges) / HOUR });
    enclose(network, air, faces[index]);
    addGains(network, zone, air, faces[index], lights);
    if (zone.band) network.control({ node: air, ...zone.band });
    return air;
  });
  return runYear(network, { watch: airs });
}
