import { DAYS_BEFORE_MONTH, DAYS_IN_MONTH } from "../calendar";
import { atan2Deg, cosDeg, sinDeg, times } from "../numerics";
import type { SunTrack } from "../physics/sun/sky-track";
import type { Degrees, Hours } from "../units";
import { HOURS_IN_YEAR } from "../year";
import type { Readings } from "./channels";

/** How much later than the middle of each row's hour the file's radiation puts the sun. */
export interface SunTiming {
  readonly offset: Hours;
  /** "closure": global = direct × cos(zenith) + diffuse fits best there. "symmetry": clear days centre on noon there. */
  readonly evidence: "closure" | "symmetry";
  /** W/m² RMS, for closure. */
  readonly misfit?: number;
}

const LEAST_BEAM = 50;
const FEWEST_BEAM_HOURS = 100;
/** A file whose three components disagree by more than this, W/m² RMS, cannot be timed by them. */
const WORST_CLOSURE = 60;
/** Nearer a pole than this the sun's height barely changes in a day. */
const HIGHEST_LATITUDE = 88;

/** The sun's distance along the meridian, in the plane of the equator: cos δ cos ω, as `west` is cos δ sin ω. */
function alongMeridian({ up, south }: SunTrack, hour: number, sinLatitude: number, cosLatitude: number): number {
  return cosLatitude * up[hour] + sinLatitude * south[hour];
}

/** Turning the sun by an angle x changes the misfit linearly in cos x and sin x, so six sums give it for every x. */
function byClosure(
  { global, directNormal, diffuse }: Readings,
  track: SunTrack,
  latitude: Degrees,
): SunTiming | undefined {
  const [sinLatitude, cosLatitude] = [sinDeg(latitude), cosDeg(latitude)];
  let [count, rr, rc, rs, cc, ss, cs] = [0, 0, 0, 0, 0, 0, 0];
  for (let hour = 0; hour < HOURS_IN_YEAR; hour++) {
    const [beam, level] = [directNormal[hour], global[hour] - diffuse[hour]];
    // Some original TMY files have 0 for a global that was not measured.
    if (!(beam > LEAST_BEAM && global[hour] > 0) || Number.isNaN(level)) continue;
    const c = beam * cosLatitude * alongMeridian(track, hour, sinLatitude, cosLatitude);
    const s = -beam * cosLatitude * track.west[hour];
    const r = level - beam * track.up[hour] + c;
    count++;
    rr += r * r;
    rc += r * c;
    rs += r * s;
    cc += c * c;
    ss += s * s;
    cs += c * s;
  }
  if (count < FEWEST_BEAM_HOURS) return undefined;
  let best = { offset: 0, squares: Infinity };
  for (let minutes = -720; minutes < 720; minutes++) {
    const [c, s] = [cosDeg(minutes / 4), sinDeg(minutes / 4)];
    const squares = rr - 2 * (c * rc + s * rs) + c * c * cc + s * s * ss + 2 * c * s * cs;
    if (squares < best.squares) best = { offset: minutes / 60, squares };
  }
  const misfit = Math.sqrt(Math.max(0, best.squares) / count);
  return misfit <= WORST_CLOSURE ? { offset: best.offset, evidence: "closure", misfit } : undefined;
}

/** Clouds favour mornings or afternoons, so this takes each hour's brightest reading of the month, which has few. */
export function offsetBySymmetry(
  global: Float64Array,
  track: SunTrack,
  latitude: Degrees,
  months: readonly number[] = times(12, (month) => month),
): Hours | undefined {
  const [sinLatitude, cosLatitude] = [sinDeg(latitude), cosDeg(latitude)];
  let [along, across] = [0, 0];
  for (const month of months) {
    const [first, days] = [24 * DAYS_BEFORE_MONTH[month], DAYS_IN_MONTH[month]];
    for (let hour = 0; hour < 24; hour++) {
      let brightest = 0;
      for (let day = 0; day < days; day++) brightest = Math.max(brightest, global[first + 24 * day + hour] || 0);
      const midMonth = first + 24 * 14 + hour;
      along += brightest * alongMeridian(track, midMonth, sinLatitude, cosLatitude);
      across += brightest * track.west[midMonth];
    }
  }
  return along === 0 && across === 0 ? undefined : -atan2Deg(across, along) / 15;
}

/** `track` has the sun at mid-hour. Undefined where the radiation cannot tell. */
export function measureTiming(readings: Readings, track: SunTrack, latitude: Degrees): SunTiming | undefined {
  if (Math.abs(latitude) > HIGHEST_LATITUDE) return undefined;
  const closure = byClosure(readings, track, latitude);
  if (closure) return closure;
  const offset = offsetBySymmetry(readings.global, track, latitude);
  return offset === undefined ? undefined : { offset, evidence: "symmetry" };
}
