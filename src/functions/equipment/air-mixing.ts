import { economize, mixAirstreams } from "../../core/equipment";
import { ECONOMIZER_CONTROLS } from "../../core/equipment/air-mixing";
import { MOIST_AIR_BALANCE as source } from "../../core/equipment/sources";
import { standardPressure } from "../../core/physics/air";
import { Q } from "../../core/units";
import {
  alsoCalled,
  choice,
  defineFunction,
  fraction,
  nonNegative,
  optional,
  returns,
  tableOf,
  text,
  units,
  warmTemperature,
} from "../boundary";
import {
  air,
  AIR_FIELDS,
  airFromFields,
  CHAINING,
  dryAndRatio,
  elevation,
  STATE_ROWS,
  stateEntries,
} from "./air-params";

export const AIR_MIX = defineFunction({
  name: "AIR.MIX",
  summary: "State and flow of two or more airstreams, once mixed.",
  notes: `Each flow is measured at its own state. Mass, water and enthalpy are conserved, and a mixture that would fog is refused. ${CHAINING}`,
  params: {
    streams: tableOf("A row for each stream, with columns for Airflow and two properties, such as Dry bulb and RH", {
      name: optional(alsoCalled(text("A name for the stream"), "Stream")),
      airflow: alsoCalled(nonNegative("Airflow", Q.airflow), "Flow"),
      ...AIR_FIELDS,
    }),
    units,
    elevation,
  },
  result: returns.list(`Labels and values: the mixture's ${STATE_ROWS}, then its airflow`),
  source,
  examples: [
    {
      args: [
        [
          ["Airflow", "Dry bulb", "Humidity ratio"],
          [2000, 4, 0.003548],
          [6250, 25, 0.009881],
        ],
        "SI",
      ],
      result: [["Dry bulb (°C)", 19.63]],
      tolerance: 0.01,
      basis: "The same balance on PsychroLib's volumes and enthalpies",
    },
  ],
  run({ streams, units: system, elevation: height }) {
    const pressure = standardPressure(height);
    const mixed = mixAirstreams(
      streams.map((row, index) => ({
        airflow: row.airflow,
        air: airFromFields(`streams row ${index + 1}`, row)(pressure),
      })),
    );
    return [...stateEntries(mixed.air, system), { label: "Airflow", value: mixed.airflow, quantity: Q.airflow }];
  },
});

export const AIR_ECONOMIZER = defineFunction({
  name: "AIR.ECONOMIZER",
  summary: "Share of outdoor air that an economizer takes, and the mixed air that results.",
  notes:
    "The dampers open, as far as the set point needs, while the outdoor air is cooler than the return air and no warmer than the high limit. " +
    `Under enthalpy control it must also have less enthalpy. Shares are of the dry air's mass. ${CHAINING}`,
  params: {
    outdoorAir: air("The outdoor air"),
    returnAir: air("The return air"),
    setPoint: warmTemperature("The mixed-air temperature that is wanted"),
    minimumFraction: fraction("The least share of outdoor air"),
    units,
    elevation,
    control: optional(choice("What the controller compares", ECONOMIZER_CONTROLS), "dry bulb"),
    highLimit: optional(warmTemperature("The outdoor dry bulb above which the dampers go to their minimum")),
  },
  result: returns.list(`Labels and values: the mixture's ${STATE_ROWS}, then the share of outdoor air`),
  source,
  examples: [
    {
      args: [dryAndRatio(40, 0.004), dryAndRatio(75, 0.004), 55, 0.2],
      at: [7, 1],
      result: [["Outdoor air fraction", 20 / 35]],
      basis: "(75 − 55) / (75 − 40)",
    },
  ],
  run(v) {
    const pressure = standardPressure(v.elevation);
    const mixed = economize(v.outdoorAir(pressure), v.returnAir(pressure), v);
    return [
      ...stateEntries(mixed.air, v.units),
      { label: "Outdoor air fraction", value: mixed.outdoorFraction, quantity: Q.fraction },
    ];
  },
});
