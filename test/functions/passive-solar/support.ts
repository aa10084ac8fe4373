import fc from "fast-check";
import { referenceDesigns } from "../../../src/core/solar-systems/reference-designs";
import { call } from "../../support/cells";

// Exact, from 1 Btu = 1055.05585262 J and 1 ft = 0.3048 m.
const [BTU, FT2] = [1055.05585262, 0.09290304];
export const TO_SI = {
  area: FT2,
  nlc: (BTU * 1.8) / 86400,
  lcr: (BTU * 1.8) / 86400 / FT2,
  s: BTU / FT2 / 3.6e6,
  energy: BTU / 3.6e6,
};

export const DESIGN_NAMES = referenceDesigns().map(({ name }) => name);
export const anyDesign = fc.constantFrom(...DESIGN_NAMES);
export const anySite = fc.constantFrom("Albuquerque", "Madison", "726410", "Fairbanks", "Boise");
export const anyLcr = fc.double({ min: 5, max: 300, noNaN: true });

export const total = (values) => values.flat().reduce((sum, value) => sum + value, 0);

/** Whether SSF gives a figure. In a spill it gives "n/a" in place of its error. */
export const isInRange = (design, lcr, site, base = 65) =>
  call("SSF", design, [[lcr, lcr]], site, "IP", base)[0][0] !== "n/a";
