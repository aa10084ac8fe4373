import { interpolate } from "../../numerics";
import { equation } from "../../trace";
import { ip, Q, type Celsius, type Fraction, type Watts } from "../../units";
import type { HeatGain, InternalGain } from "./room";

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

type Activity = keyof typeof PER_PERSON;
export const ACTIVITIES = Object.keys(PER_PERSON) as Activity[];

const HANDBOOK = "ASHRAE 2009, ch. 18";

const sensibleFromPeople = equation(
  {
    symbol: "qs",
    formula: {
      IP: "N · qs75 · (1 at 75 °F or less, to 0.8 at 80 °F or more)",
      SI: "N · qs75 · (1 at 23.9 °C or less, to 0.8 at 26.7 °C or more)",
    },
    quantity: Q.power,
    inputs: { N: Q.ratio, qs75: Q.power, ti: Q.temperature },
    source: `${HANDBOOK}, table 1 and its note 1`,
  },
  (count: number, each: Watts, roomTemp: Celsius): Watts =>
    count * each * interpolate([ip(75, Q.temperature), ip(80, Q.temperature)], [1, 0.8], roomTemp),
);

/** In a warmer room the total stays, and more of it is latent. */
export function peopleGain(count: number, activity: Activity, roomTemp: Celsius): { sensible: Watts; latent: Watts } {
  const [sensibleEach, latentEach] = PER_PERSON[activity].map((rate) => ip(rate, Q.power));
  const sensible = sensibleFromPeople(count, sensibleEach, roomTemp);
  return { sensible, latent: count * (sensibleEach + latentEach) - sensible };
}

/** `allowance` is a light's ballast factor, or the share of an appliance's nameplate power that it draws. */
export const electricGain = equation(
  {
    symbol: "q",
    formula: { IP: "3.412 · W · Fu · Fa", SI: "W · Fu · Fa" },
    quantity: Q.power,
    inputs: { W: Q.electricPower, Fu: Q.fraction, Fa: Q.ratio },
    source: `${HANDBOOK}, eq. 1`,
  },
  (rating: Watts, use: Fraction, allowance: number): Watts => rating * use * allowance,
);

/** Which of a motor and the machine that it drives are in the room. */
export const MOTOR_PLACES = ["both", "machine", "motor"] as const;
type MotorPlace = (typeof MOTOR_PLACES)[number];

export const motorGain = equation(
  {
    symbol: "q",
    formula: "P · Fu · Fl × (1 / η for both, 1 for the machine, (1 − η) / η for the motor)",
    quantity: Q.power,
    inputs: { P: Q.power, η: Q.fraction, Fu: Q.fraction, Fl: Q.ratio },
    source: `${HANDBOOK}, eq. 2 to 4`,
  },
  (shaft: Watts, efficiency: Fraction, use: Fraction, load: number, inside: MotorPlace): Watts =>
    shaft * use * load * { both: 1 / efficiency, machine: 1, motor: (1 - efficiency) / efficiency }[inside],
);

const scheduled = equation(
  {
    symbol: "q",
    formula: "full gain × schedule",
    quantity: Q.power,
    inputs: { "full gain": Q.power, schedule: Q.fraction },
    source: HANDBOOK,
  },
  (full: Watts, schedule: readonly Fraction[]): Watts[] => schedule.map((share) => full * share),
);

export function internalStream({
  name,
  component,
  sensible,
  schedule,
  radiantFraction,
  toReturnAir,
}: InternalGain): HeatGain {
  return { name, component, hourly: scheduled(sensible, schedule), radiantFraction, kind: "nonsolar", toReturnAir };
}
