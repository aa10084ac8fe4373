import { interpolate } from "../numerics";
import { equation } from "../trace";
import { ip, Q, type Celsius, type Watts } from "../units";

/** Sensible and latent Btu/h from one person of a mixed group, at 75 °F. ASHRAE 2009, ch. 18, table 1. */
const PER_PERSON = {
  "theater, matinee": [225, 105],
  "theater, night": [245, 105],
  "seated, very light work": [245, 155],
  "office work": [250, 200],
  "standing, light work": [250, 200],
  "walking, standing": [250, 250],
  restaurant: [275, 275],
  "light bench work": [275, 475],
  dancing: [305, 545],
  "light machine work": [375, 625],
  bowling: [580, 870],
  "heavy work": [580, 870],
  "heavy machine work": [635, 965],
  athletics: [710, 1090],
} as const;

export type Activity = keyof typeof PER_PERSON;
export const ACTIVITIES = Object.keys(PER_PERSON) as Activity[];

/** The room temperature that the table is for. */
export const TABULATED_ROOM_TEMPERATURE: Celsius = ip(75, Q.temperature);

const sensibleFromPeople = equation(
  {
    symbol: "qs",
    formula: {
      IP: "N · qs75 · (1 at 75 °F or less, to 0.8 at 80 °F or more)",
      SI: "N · qs75 · (1 at 23.9 °C or less, to 0.8 at 26.7 °C or more)",
    },
    quantity: Q.power,
    inputs: { N: Q.ratio, qs75: Q.power, ti: Q.temperature },
    source: "ASHRAE 2009, ch. 18, table 1 and its note 1",
  },
  (count: number, each: Watts, roomTemp: Celsius): Watts =>
    count * each * interpolate([TABULATED_ROOM_TEMPERATURE, ip(80, Q.temperature)], [1, 0.8], roomTemp),
);

/** In a warmer room the total stays, and more of it is latent. */
export function peopleGain(count: number, activity: Activity, roomTemp: Celsius): { sensible: Watts; latent: Watts } {
  const [sensibleEach, latentEach] = PER_PERSON[activity].map((rate) => ip(rate, Q.power));
  const sensible = sensibleFromPeople(count, sensibleEach, roomTemp);
  return { sensible, latent: count * (sensibleEach + latentEach) - sensible };
}
