import { equation } from "../../trace";
import { Q, type Fraction } from "../../units";

const SOURCE = "Conductances side by side add by area; resistances in series add";
const INPUTS = { Rc: Q.ratio, Rf: Q.ratio, f: Q.fraction, Ro: Q.ratio };

const sideBySide = (cavity: number, framing: number, share: Fraction): number =>
  1 / (share / framing + (1 - share) / cavity);

/** Heat spreads freely in the layers on either side of the framing: the lower bound on the true resistance. */
export const isothermalPlanesResistance = equation(
  { symbol: "R", formula: "Ro + 1 / (f/Rf + (1 − f)/Rc)", quantity: Q.ratio, inputs: INPUTS, source: SOURCE },
  (cavity: number, framing: number, share: Fraction, others: number): number =>
    others + sideBySide(cavity, framing, share),
);

/** Heat runs straight through, and never sideways: the upper bound. */
export const parallelPathResistance = equation(
  { symbol: "R", formula: "1 / (f/(Rf + Ro) + (1 − f)/(Rc + Ro))", quantity: Q.ratio, inputs: INPUTS, source: SOURCE },
  (cavity: number, framing: number, share: Fraction, others: number): number =>
    sideBySide(cavity + others, framing + others, share),
);
