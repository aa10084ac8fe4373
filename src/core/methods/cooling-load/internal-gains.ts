import { equation } from "../../trace";
import { Q, type Fraction, type Watts } from "../../units";
import type { HeatGain, InternalGain } from "./room";

const HANDBOOK = "ASHRAE 2009, ch. 18";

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
