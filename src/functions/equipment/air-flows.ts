import { minimumVentilation, motorPower, returnPlenum, shaftPower, supplyAirflow } from "../../core/equipment";
import { VENTILATION_RULES } from "../../core/equipment/air-supply";
import { HANDBOOK, MOIST_AIR_BALANCE } from "../../core/equipment/sources";
import { standardPressure } from "../../core/physics/air";
import { Q } from "../../core/units";
import {
  alsoCalled,
  choice,
  defineFunction,
  emptyIsZero,
  flag,
  labelled,
  nonNegative,
  number,
  optional,
  positive,
  returns,
  units,
  warmTemperature,
} from "../boundary";
import { efficiency } from "../common-params";
import { elevation } from "./air-params";

export const AIR_SUPPLY = defineFunction({
  name: "AIR.SUPPLY",
  summary: "Supply airflow that meets a room's sensible cooling or heating load.",
  notes:
    "The flow is actual air at the supply temperature and the site's pressure, so it is within 2% of q / (1.1 Δt) for " +
    "55 °F air at sea level, and larger for warm air or at altitude. The air is taken as dry: moisture lowers the flow by about 0.2%.",
  params: {
    sensibleLoad: nonNegative("The room's sensible load, heating or cooling", Q.power),
    roomTemp: warmTemperature("Room temperature"),
    supplyTemp: warmTemperature("Supply air temperature"),
    units,
    elevation,
  },
  result: returns.scalar("Supply airflow", Q.airflow),
  source: MOIST_AIR_BALANCE,
  examples: [
    { args: [12000, 75, 55], result: 540.6, tolerance: 1, basis: "12,000 × 12.975 ft³/lb / (60 × 0.240 × 20)" },
    { args: [12517, 26, 19, "SI", 401], result: 1543, tolerance: 1, basis: "BBS Slama's 1,777 g/s × 0.8681 m³/kg" },
  ],
  run: (v) => supplyAirflow(v.sensibleLoad, v.roomTemp, v.supplyTemp, standardPressure(v.elevation)),
});

export const AIR_VENTILATION = defineFunction({
  name: "AIR.VENTILATION",
  summary: "Minimum outdoor air for a zone, from a rate per person and a rate per unit of floor.",
  notes:
    'Take the rates from your code. California\'s Title 24 uses the "larger" of the two flows, and ASHRAE 62.1 their "sum".',
  params: {
    rule: choice("Whether the two flows are added, or the larger is taken", VENTILATION_RULES),
    people: emptyIsZero(nonNegative("Design occupancy", Q.count)),
    perPerson: emptyIsZero(nonNegative("Outdoor air for each person", Q.airflow)),
    area: nonNegative("Floor area", Q.area),
    perArea: emptyIsZero(nonNegative("Outdoor air for each unit of floor", Q.airflowPerArea)),
    units,
    effectiveness: optional(number("Zone air distribution effectiveness, Ez", Q.ratio, { above: 0, max: 2 }), 1),
  },
  result: returns.scalar("Outdoor airflow", Q.airflow),
  source: "The ventilation code that governs the project",
  examples: [
    { args: ["larger", 12, 15, 1000, 0.15], result: 180, basis: "The larger of 12 × 15 and 1000 × 0.15" },
    { args: ["sum", 12, 5, 1000, 0.06, "IP", 0.8], result: 150, basis: "(12 × 5 + 1000 × 0.06) / 0.8" },
  ],
  run: (v) => minimumVentilation(v.people, v.perPerson, v.area, v.perArea, v.effectiveness, v.rule),
});

export const AIR_PLENUM = defineFunction({
  name: "AIR.PLENUM",
  summary: "Temperature of a ceiling return plenum, and where the heat released in it goes.",
  notes:
    "The return airflow is taken to equal the supply. Heat that comes down through the ceiling adds to the room's load, and so to the airflow.",
  params: {
    plenum: labelled("The plenum and the room under it", {
      plenumGain: nonNegative("Heat from lights or a roof that is released in the plenum", Q.power),
      roomLoad: positive("The room's sensible load, without heat through the ceiling", Q.power),
      roomTemperature: warmTemperature("Room temperature"),
      supplyTemperature: warmTemperature("Supply air temperature"),
      ceilingConductance: alsoCalled(nonNegative("U × A of the ceiling", Q.conductance), "Ceiling UA"),
      floorConductance: optional(alsoCalled(nonNegative("U × A of the floor above", Q.conductance), "Floor UA"), 0),
      temperatureAbove: optional(warmTemperature("Temperature of the space above. By default, the room's")),
    }),
    units,
    elevation,
  },
  result: returns.list(
    "Labels and values: plenum temperature, supply airflow, and heat to the room, the space above and the return air",
  ),
  source: `${HANDBOOK}, equations 48 to 52`,
  examples: [
    {
      args: [
        [
          ["Plenum gain", 1500],
          ["Room load", 5800],
          ["Room temperature", 24],
          ["Supply temperature", 14],
          ["Ceiling UA", 100],
          ["Floor UA", 50],
        ],
        "SI",
      ],
      result: [["Plenum temperature (°C)", 26]],
      basis: "2 K above the room: 200 W down, 100 W up and (5800 + 200) × 2 / 10 = 1200 W to the return air",
    },
  ],
  run({ plenum, elevation: height }) {
    const balance = returnPlenum({
      ...plenum,
      temperatureAbove: plenum.temperatureAbove ?? plenum.roomTemperature,
      ceiling: plenum.ceilingConductance,
      floorAbove: plenum.floorConductance,
      pressure: standardPressure(height),
    });
    return [
      { label: "Plenum temperature", value: balance.temperature, quantity: Q.temperature },
      { label: "Supply airflow", value: balance.airflow, quantity: Q.airflow },
      { label: "Heat to the room", value: balance.toRoom, quantity: Q.power },
      { label: "Heat to the space above", value: balance.toAbove, quantity: Q.power },
      { label: "Heat to the return air", value: balance.toReturnAir, quantity: Q.power },
    ];
  },
});

const FAN_PARAMS = {
  airflow: nonNegative("Airflow through the fan", Q.airflow),
  pressure: nonNegative("The fan's total pressure rise", Q.fanPressure),
  fanEfficiency: efficiency("The fan's total efficiency"),
  units,
  motorEfficiency: optional(efficiency("The motor's efficiency"), 1),
  driveEfficiency: optional(efficiency("The drive's efficiency: about 0.97 for a belt"), 1),
};

export const FAN_POWER = defineFunction({
  name: "FAN.POWER",
  summary: "Electric power of a fan, in watts.",
  notes:
    "Without a motor efficiency it is the shaft power. Divide by 745.7 for horsepower. In SI the pressure is in kPa.",
  params: FAN_PARAMS,
  result: returns.scalar("Power into the motor", Q.electricPower),
  source: HANDBOOK,
  examples: [{ args: [500, 0.6, 0.6, "SI", 0.8], result: 625, basis: "0.5 m³/s × 600 Pa / (0.6 × 0.8)" }],
  run: (v) => motorPower(shaftPower(v.airflow, v.pressure, v.fanEfficiency), v.motorEfficiency, v.driveEfficiency),
});

export const FAN_HEAT = defineFunction({
  name: "FAN.HEAT",
  summary: "Heat that a fan adds to its airstream.",
  notes:
    "All of the shaft power ends as heat in the air. The losses of the motor and drive do too, if they sit in the airstream.",
  params: { ...FAN_PARAMS, motorInAirstream: optional(flag("Whether the motor and drive are in the airstream"), true) },
  result: returns.scalar("Heat to the air", Q.power),
  source: HANDBOOK,
  examples: [
    {
      args: [1000, 2, 0.6, "IP", 0.9],
      result: 1480,
      tolerance: 7,
      basis: "The Handbook's 2545 × 0.000157 × 1000 × 2 / (0.6 × 0.9)",
    },
    { args: [500, 0.6, 0.6, "SI", 0.8, 1, false], result: 500, basis: "0.5 m³/s × 600 Pa / 0.6" },
  ],
  run(v) {
    const shaft = shaftPower(v.airflow, v.pressure, v.fanEfficiency);
    return v.motorInAirstream ? motorPower(shaft, v.motorEfficiency, v.driveEfficiency) : shaft;
  },
});
