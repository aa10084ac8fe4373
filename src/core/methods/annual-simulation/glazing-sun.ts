import { boundedCache } from "../../cache";
import { cosDeg, times } from "../../numerics";
import { clearPanes, clearShgc, COS_DIFFUSE, equivalentIncidence } from "../../physics/glazing/clear-panes";
import type { LitFace } from "../../physics/network/enclosure";
import type { Hourly } from "../../physics/network/network";
import { hiddenSkyView, shareOfHourClear, type Horizon } from "../../physics/shading/horizon";
import { skyViewUnder, sunlitShare, type Overhang } from "../../physics/shading/overhang";
import { profileAngle, skyView, type Orientation } from "../../physics/sun/position";
import { hourlySurfaceSun, type SkyModel } from "../../physics/sun/sky";
import { cosIncidenceAt, normalOf, sunAt } from "../../physics/sun/sky-track";
import type { Glazing } from "../../solar-systems/design";
import type { Fraction } from "../../units";
import type { WeatherYear } from "./weather-year";

export interface Panes extends Glazing {
  /** Extinction coefficient times thickness, where a pane is not of the reference designs' glass. */
  readonly opticalThickness?: number;
}

export interface Exposure extends Orientation {
  readonly groundReflectance: Fraction;
  readonly sky: SkyModel;
  /** Over vertical glass. */
  readonly overhang?: Overhang;
  readonly horizon?: Horizon;
}

/** In W/m² of glass. */
export interface GlazingSun {
  readonly incident: Hourly;
  readonly beam: Hourly;
  readonly diffuse: Hourly;
  /** By each pane, from the outside. */
  readonly absorbed: readonly Hourly[];
}

/** What passes, and then what each pane absorbs. A rated product follows clear panes, scaled by SHGC. */
function optics({ panes, shgc, opticalThickness }: Panes, cosIncidence: number): Fraction[] {
  const scale = shgc === undefined ? 1 : shgc / clearShgc(panes);
  const passing = (count: number): Fraction => {
    if (count === 0) return 1;
    const { unreflected, unabsorbed } = clearPanes(count, cosIncidence, opticalThickness);
    return unreflected * unabsorbed;
  };
  // At a grazing angle the light is reflected before it can be absorbed.
  const { unreflected, unabsorbed } = clearPanes(1, cosIncidence, opticalThickness);
  const entering = (2 * unreflected) / (1 + unreflected);
  const absorbed = (entering * (1 - unabsorbed)) / (1 - (1 - entering) * unabsorbed);
  return [passing(panes), ...times(panes, (pane) => passing(pane) * absorbed)].map((share) => scale * share);
}

/** How the glass meets diffuse light from inside. The innermost pane's share of it stays in the space. */
export function glassFromInside(glazing: Panes): Omit<LitFace, "area"> {
  const [transmitted, innermost, ...others] = optics(glazing, COS_DIFFUSE);
  return { absorptance: innermost, transmittance: others.reduce((total, share) => total + share, transmitted) };
}

const TABLE_STEPS = 100;

function sunThrough(weather: WeatherYear, glazing: Panes, exposure: Exposure): GlazingSun {
  const { track } = weather.sun;
  const { overhang, horizon, tilt, azimuth } = exposure;
  const parts = hourlySurfaceSun(weather.sun, track, exposure, exposure.groundReflectance, exposure.sky);
  const table = times(TABLE_STEPS + 1, (step) => optics(glazing, step / TABLE_STEPS));
  const angles = equivalentIncidence(tilt);
  const [fromSky, fromGround] = [angles.sky, angles.ground].map((angle) => optics(glazing, cosDeg(angle)));
  const openSky = overhang ? skyViewUnder(overhang) : skyView(tilt);
  const skyLeft =
    overhang || horizon ? Math.max(0, openSky - (horizon ? hiddenSkyView(horizon, exposure) : 0)) / skyView(tilt) : 1;
  const normal = normalOf(exposure);
  const [incident, beam, diffuse, ...absorbed] = times(3 + glazing.panes, () => new Float64Array(parts.beam.length));

  for (let hour = 0; hour < incident.length; hour++) {
    let direct = parts.beam[hour] + parts.circumsolar[hour];
    if (direct > 0 && overhang) direct *= sunlitShare(overhang, Math.max(0, profileAngle(sunAt(track, hour), azimuth)));
    if (direct > 0 && horizon) direct *= shareOfHourClear(horizon, sunAt(track, hour), weather.site.latitude);
    const sky = parts.sky[hour] * skyLeft;
    const ground = parts.ground[hour];
    incident[hour] = direct + sky + ground;
    if (incident[hour] === 0) continue;
    const position = Math.max(0, cosIncidenceAt(track, hour, normal)) * TABLE_STEPS;
    const step = Math.min(TABLE_STEPS - 1, Math.floor(position));
    for (let part = 0; part <= glazing.panes; part++) {
      const ofBeam = direct * (table[step][part] + (position - step) * (table[step + 1][part] - table[step][part]));
      const ofDiffuse = sky * fromSky[part] + ground * fromGround[part];
      if (part > 0) absorbed[part - 1][hour] = ofBeam + ofDiffuse;
      else {
        beam[hour] = ofBeam;
        diffuse[hour] = ofDiffuse;
      }
    }
  }
  return { incident, beam, diffuse, absorbed };
}

const cache = boundedCache<GlazingSun>(24);

export function glazingSun(weather: WeatherYear, glazing: Panes, exposure: Exposure): GlazingSun {
  const key = JSON.stringify([weather.id, glazing.panes, glazing.shgc, glazing.opticalThickness, exposure]);
  return cache(key, () => sunThrough(weather, glazing, exposure));
}
