import type { Family } from "../boundary";
import { FUEL_COST, FUEL_FIT, FUEL_HEAT, FUEL_UA, FUEL_USE, HEATING_ANNUAL } from "../fuel/fuel";
import { BASEMENT_FLOORU, BASEMENT_WALLU, HEATING_GROUNDTEMP, HEATING_SLABF } from "../ground/ground";
import { HEATING_FRAMEDR, HEATING_LOAD } from "./heating";

export const HEATING_FAMILIES: readonly Family[] = [
  {
    id: "heating",
    title: "Heating load and fuel",
    functions: [
      ...[HEATING_LOAD, HEATING_FRAMEDR, HEATING_SLABF, BASEMENT_WALLU, BASEMENT_FLOORU, HEATING_GROUNDTEMP],
      ...[HEATING_ANNUAL, FUEL_HEAT, FUEL_USE, FUEL_COST, FUEL_UA, FUEL_FIT],
    ],
  },
];
