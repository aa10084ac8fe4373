import { ip, Q, type M2KPerWatt, type WattsPerM2K } from "../../units";

/** The Handbook's film in a 7.5 mph wind, which is nearer a season's mean than the design wind. */
export const OUTSIDE_FILM: M2KPerWatt = ip(0.25, Q.resistance);
/** The Handbook's film on a wall in still air. */
export const INSIDE_FILM: M2KPerWatt = ip(0.68, Q.resistance);

/** Bare metal, or one pane of glass. */
export const LEAST_RESISTANCE: M2KPerWatt = 0.003;

/** From face to face, of something known only by its air-to-air U. */
export function resistanceBetweenFilms(uValue: WattsPerM2K): M2KPerWatt {
  return Math.max(LEAST_RESISTANCE, 1 / uValue - OUTSIDE_FILM - INSIDE_FILM);
}
