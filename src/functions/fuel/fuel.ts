import { conductanceFromFuel, fitBills, fuelNeeded, seasonalHeat } from "../../core/methods/fuel/fuel";
import { FUELS, heatContent } from "../../core/physics/fuels";
import { Q } from "../../core/units";
import { alsoCalled, choice, defineFunction, fraction, nonNegative, number, optional, positive } from "../boundary";
import { returns, tableOf, units } from "../boundary";
import { rowName } from "../row-fields";

const SOURCE = "Degree-day method; heating values from the Borst Engineering calculator instructions";

/** Up to a very good heat pump. The limit catches 92 typed for 0.92. */
export const EFFICIENCY_BOUNDS = { above: 0, max: 10 } as const;

export const fuel = choice("The fuel and the unit that it is sold in", FUELS, {
  electricity: "electricity, kWh",
  "natural gas, therm": "gas, therm",
  "gas, therms": "gas, therm",
  "oil, gallon": "oil, gal",
  "propane, gallon": "propane, gal",
});
const efficiency = number("Seasonal efficiency, such as 0.92, or a heat pump's COP", Q.fraction, EFFICIENCY_BOUNDS);
const heat = nonNegative("Heat delivered to the building", Q.energy);

export const HEATING_ANNUAL = defineFunction({
  name: "HEATING.ANNUAL",
  summary: "Heat needed over a year or a month, from degree-days, less the solar savings.",
  notes:
    "Take the degree-days to the building's balance temperature, which allows for its internal gains. With a solar " +
    "savings fraction, `ua` must leave out the solar glazing: it is then PSHA's NLC, by the hour.",
  params: {
    ua: positive("Heat loss for each degree between indoors and outdoors", Q.conductance),
    degreeDays: nonNegative("Heating degree-days", Q.degreeDays),
    units,
    solarSavings: optional(fraction("Solar savings fraction, from SSF"), 0),
  },
  result: returns.scalar("Heat that the heating system must deliver", Q.energy),
  source: "Degree-day method; PSHA (Balcomb et al. 1984) for the solar savings",
  examples: [
    { args: [400, 5000, "IP", 0.25], result: 36_000_000, basis: "24 × 400 × 5000 × 0.75" },
    { args: [200, 3000, "SI"], result: 14_400, basis: "0.024 × 200 × 3000" },
  ],
  run: ({ ua, degreeDays, solarSavings }) => seasonalHeat(ua, degreeDays, solarSavings),
});

export const FUEL_HEAT = defineFunction({
  name: "FUEL.HEAT",
  summary: "Heat in one unit of a fuel, as it is sold.",
  notes: "Higher heating values, so use them with an efficiency on the same basis, such as AFUE. The ton is 2,000 lb.",
  params: { fuel, units },
  result: returns.scalar("Heat in one unit of sale", Q.energy),
  source: SOURCE,
  examples: [{ args: ["oil, gal"], result: 138_690, basis: "Borst Engineering's table of fuels" }],
  run: ({ fuel }) => heatContent(fuel),
});

export const FUEL_USE = defineFunction({
  name: "FUEL.USE",
  summary: "Fuel needed to deliver an amount of heat.",
  params: { heat, fuel, efficiency, units },
  result: returns.scalar("Fuel, in its unit of sale"),
  source: SOURCE,
  examples: [{ args: [36_000_000, "gas, therm", 0.9], result: 400, basis: "36,000,000 / (100,000 × 0.9)" }],
  run: ({ heat, fuel, efficiency }) => fuelNeeded(heat, heatContent(fuel), efficiency),
});

export const FUEL_COST = defineFunction({
  name: "FUEL.COST",
  summary: "Cost of the fuel that delivers an amount of heat.",
  params: { heat, fuel, efficiency, price: nonNegative("Price of one unit of sale"), units },
  result: returns.scalar("Cost, in the price's currency"),
  source: SOURCE,
  examples: [{ args: [14_400, "electricity, kWh", 3, 0.25, "SI"], result: 1200, basis: "14,400 / 3 × 0.25" }],
  run: ({ heat, fuel, efficiency, price }) => price * fuelNeeded(heat, heatContent(fuel), efficiency),
});

export const FUEL_UA = defineFunction({
  name: "FUEL.UA",
  summary: "A building's heat loss for each degree, from the fuel that heated it.",
  notes: "Give only the fuel that went to heating. If the bills also cover hot water or cooking, use `FUEL.FIT`.",
  params: {
    quantity: positive("Fuel used for heating, in its unit of sale"),
    fuel,
    efficiency,
    degreeDays: positive("Heating degree-days of the same period", Q.degreeDays),
    units,
  },
  result: returns.scalar("UA", Q.conductance),
  source: SOURCE,
  examples: [
    {
      args: [11_350, "electricity, kWh", 1, 4611],
      result: 349.96,
      tolerance: 0.005,
      basis: "11,350 × 3,412.14 / (24 × 4,611)",
    },
  ],
  run: ({ quantity, fuel, efficiency, degreeDays }) =>
    conductanceFromFuel(quantity, heatContent(fuel), efficiency, degreeDays),
});

export const FUEL_FIT = defineFunction({
  name: "FUEL.FIT",
  summary: "A building's UA from a run of fuel bills, apart from the fuel that does not follow the weather.",
  notes:
    "It fits a line to fuel a day against degree-days a day. Use each bill's own degree-days, not a typical year's. " +
    "An R² below about 0.9 points to an estimated reading, another heater, or the wrong base temperature. " +
    "Below 0.5 the fit has failed, and is refused.",
  params: {
    bills: tableOf(
      "One bill to a row",
      {
        name: alsoCalled(rowName, "period", "month", "date"),
        quantity: alsoCalled(nonNegative("Fuel on the bill, in its unit of sale"), "fuel", "use"),
        degreeDays: alsoCalled(nonNegative("Heating degree-days of its period", Q.degreeDays), "DD", "HDD"),
        days: number("Days in its period", Q.count, { above: 0, max: 366 }),
      },
      { minRows: 3 },
    ),
    fuel,
    efficiency,
    units,
  },
  result: returns.row("UA, the fuel a day for other uses, and how well the line fits", [
    { label: "UA", quantity: Q.conductance },
    { label: "Base use a day" },
    { label: "R²" },
  ]),
  source: SOURCE,
  examples: [
    {
      args: [
        [
          ["Quantity", "Degree days", "Days"],
          [135, 1200, 30],
          [75, 600, 30],
          [15, 0, 30],
        ],
        "gas, therm",
        0.96,
      ],
      result: [[400, 0.5, 1]],
      basis: "15 therms in each 30 days, and 0.1 therm a degree-day: 0.1 × 100,000 × 0.96 / 24",
    },
  ],
  run({ bills, fuel, efficiency }) {
    const { ua, baseUse, rSquared } = fitBills(bills, fuel, efficiency);
    return [ua, baseUse, rSquared];
  },
});
