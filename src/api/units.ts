export { FOOT, INCH, POUND, BTU, GALLON, PSI, RANKINE, MINUTE, HOUR, DAY, KILOWATT_HOUR } from "../core/units";
export { ZERO_CELSIUS, STEFAN_BOLTZMANN, Q, unit, quantity, toCore, fromCore, ip, asIp, findUnit } from "../core/units";
export { withUnit, showValue } from "../core/units";
export type { UnitSystem, Unit, Quantity, Celsius, Kelvin, Degrees, Fraction, Hours, Seconds } from "../core/units";
export type { Metres, SquareMetres, CubicMetres, CubicMetresPerSecond, Pascals, Joules } from "../core/units";
export type { JoulesPerM2, Watts, WattsPerK, WattsPerM2, WattsPerM2K, M2KPerWatt, KelvinDays } from "../core/units";
