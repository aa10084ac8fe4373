import { BTU, FOOT, GALLON, KILOWATT_HOUR, POUND, type Joules } from "../units";

// Higher heating values per m³ or kg, from the Borst Engineering calculator instructions.
const GAS = (1020 * BTU) / FOOT ** 3;
const OIL = (138_690 * BTU) / GALLON;
const PROPANE = (91_500 * BTU) / GALLON;
const COAL = (25e6 * BTU) / (2000 * POUND);

/** The heat in one unit of sale. The unit is part of the name, so a bill is read the same way in I-P and SI. */
const HEAT_CONTENTS = {
  "electricity, kWh": KILOWATT_HOUR,
  "gas, therm": 1e5 * BTU,
  "gas, ccf": GAS * 100 * FOOT ** 3,
  "gas, ft³": GAS * FOOT ** 3,
  "gas, m³": GAS,
  "gas, kWh": KILOWATT_HOUR,
  "oil, gal": OIL * GALLON,
  "oil, L": OIL / 1000,
  "propane, gal": PROPANE * GALLON,
  "propane, L": PROPANE / 1000,
  "wood, cord": 25_622_500 * BTU,
  "coal, ton": COAL * 2000 * POUND,
  "coal, tonne": COAL * 1000,
} as const;

export type Fuel = keyof typeof HEAT_CONTENTS;
export const FUELS = Object.keys(HEAT_CONTENTS) as Fuel[];

export function heatContent(fuel: Fuel): Joules {
  return HEAT_CONTENTS[fuel];
}
