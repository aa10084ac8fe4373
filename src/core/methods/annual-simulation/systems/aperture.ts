import { InputError } from "../../../errors";
import { cosDeg, mean, times } from "../../../numerics";
import { INSIDE_FILM, LEAST_RESISTANCE, OUTSIDE_FILM } from "../../../physics/conduction/films";
import { SKY_DEFICIT } from "../../../physics/conduction/sol-air";
import { REFERENCE_GLASS } from "../../../physics/glazing/clear-panes";
import type { Face, LitFace } from "../../../physics/network/enclosure";
import { product } from "../../../physics/network/hourly";
import type { Hourly, Network, Node } from "../../../physics/network/network";
import { equatorAzimuth, solarTime } from "../../../physics/sun/position";
import { NIGHT_INSULATION_HOURS } from "../../../solar-systems/conductance";
import type { Glazing, SystemConstruction } from "../../../solar-systems/design";
import { Q, type Degrees, type M2KPerWatt, type SquareMetres, type WattsPerM2K } from "../../../units";
import { DAYS_IN_YEAR, hoursOfMonth, MONTH_OF_DAY } from "../../../year";
import { glassFromInside, glazingSun } from "../glazing-sun";
import { addPanes } from "../panes";
import type { WeatherYear } from "../weather-year";
import type { Operation } from "./operation";

/** What every system is built into. All areas are for one unit of projected area. */
export interface Setting {
  readonly network: Network;
  readonly weather: WeatherYear;
  readonly construction: SystemConstruction;
  readonly operation: Operation;
  readonly outdoors: Node;
  /** The room's air, and the light surfaces that follow it. */
  readonly room: Node;
  /** The share of each hour for which the night insulation is open. */
  readonly open: Hourly;
}

export interface Plane {
  readonly area: SquareMetres;
  readonly tilt: Degrees;
  /** Clockwise from the way that the main glazing faces. */
  readonly turn: Degrees;
}

export interface Aperture {
  /** The glass, from inside. */
  readonly face: Face & LitFace;
  /** What passes the glass, W. */
  readonly beam: Hourly;
  readonly diffuse: Hourly;
  /** W/m² */
  readonly incident: Hourly;
}

/** A roof pond's covers change over in months that are warmer than the middle of the room's band. */
function reversedMonths(weather: WeatherYear, construction: SystemConstruction, operation: Operation): boolean[] {
  const middle = (operation.setPoint + operation.ventAbove) / 2;
  return times(
    12,
    (month) => construction.family === "roof pond" && mean(hoursOfMonth(weather.temperature, month)) > middle,
  );
}

export function openShares(weather: WeatherYear, construction: SystemConstruction, operation: Operation): Hourly {
  const open = new Float64Array(weather.temperature.length).fill(1);
  if (construction.nightInsulation === 0) return open;
  const { opens, closes } = NIGHT_INSULATION_HOURS;
  const reversed = reversedMonths(weather, construction, operation);
  for (let day = 0; day < DAYS_IN_YEAR; day++) {
    const isReversed = reversed[MONTH_OF_DAY[day]];
    const midnight = solarTime(weather.site, day + 1, weather.sunOffset);
    for (let hour = 0; hour < 24; hour++) {
      const start = (midnight + hour + 24) % 24;
      const byDay = Math.max(0, Math.min(1, start + 1 - opens, closes - start));
      open[24 * day + hour] = isReversed ? 1 - byDay : byDay;
    }
  }
  return open;
}

export function mainAzimuth({ weather, operation }: Setting): Degrees {
  return operation.azimuth ?? equatorAzimuth(weather.site.latitude);
}

/** A little over a single pane in a bare metal frame. */
const GREATEST_U: WattsPerM2K = 7.5;

/** A product that loses more than one bare pane does has its frame to thank, which is taken as a thinner film. */
function outsideFilm({ uValue }: Glazing): M2KPerWatt {
  if (uValue === undefined) return OUTSIDE_FILM;
  if (uValue <= GREATEST_U) return Math.min(OUTSIDE_FILM, 1 / uValue - INSIDE_FILM - LEAST_RESISTANCE);
  throw new InputError(
    (show) =>
      `Glazing U is ${show(uValue, Q.uValue)}, more than any window loses. It must be at most ${show(GREATEST_U, Q.uValue)}. Check its units.`,
  );
}

/**
 * One plane of glass, with its night insulation, which shuts out the sun too. Outside it has the Handbook's film, and
 * its sol-air correction for the cold sky.
 */
export function addAperture(setting: Setting, { area, tilt, turn }: Plane): Aperture {
  const { network, weather, construction, operation, open } = setting;
  const { glazing, nightInsulation } = construction;
  const { emittance } = REFERENCE_GLASS;
  const sun = glazingSun(weather, glazing, {
    tilt,
    azimuth: mainAzimuth(setting) + turn,
    groundReflectance: operation.groundReflectance,
    sky: "isotropic",
    overhang: tilt === 90 && turn === 0 ? operation.overhang : undefined,
    horizon: operation.horizon,
  });
  const panes = addPanes(network, glazing, area);
  const film = outsideFilm(glazing);
  const bare = area / film;
  const covered = area / (film + nightInsulation);
  network.link(panes[0], setting.outdoors, { fixed: covered, scheduled: { series: open, scale: bare - covered } });
  if (tilt < 90) {
    const skyChill = emittance * SKY_DEFICIT * cosDeg(tilt) * film;
    network.heat(panes[0], network.constant(covered), -skyChill);
    network.heat(panes[0], open, -skyChill * (bare - covered));
  }
  sun.absorbed.forEach((absorbed, pane) => network.heat(panes[pane], product(absorbed, open), area));
  return {
    face: { node: panes[panes.length - 1], area, tilt, emittance, ...glassFromInside(glazing) },
    beam: product(sun.beam, open, area),
    diffuse: product(sun.diffuse, open, area),
    incident: sun.incident,
  };
}
