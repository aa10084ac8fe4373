import { roomHumidity } from "../../core/equipment";
import { COOLING_SYSTEMS } from "../../core/equipment/room-humidity";
import { CLIMAWIN } from "../../core/equipment/sources";
import { standardPressure, volumeOf } from "../../core/physics/air";
import { Q } from "../../core/units";
import {
  choice,
  defineFunction,
  emptyIsZero,
  fraction,
  labelled,
  nonNegative,
  optional,
  positive,
  returns,
  units,
  warmTemperature,
} from "../boundary";
import { efficiency } from "../common-params";
import { air, dryAndRatio, elevation, STATE_ROWS, stateEntries } from "./air-params";

const CLOSED_ROOM = [
  ["Room temperature", 26],
  ["Supply temperature", 19],
  ["Sensible load", 12517],
  ["Latent load", 3750],
];

export const AIR_ROOMHUMIDITY = defineFunction({
  name: "AIR.ROOMHUMIDITY",
  summary: "Humidity at which a cooled room settles when only its temperature is controlled.",
  notes:
    "The sensible load sets the supply flow, and the latent load then sets the humidity. A wet coil leaves its air at the coil humidity; " +
    'air that enters drier than that passes unchanged. A "room unit" cools room air alone, and the ventilation comes straight from the ' +
    'exchanger, or from a central coil if a primary temperature is given. An "air handler" cools ventilation and room air together. ' +
    "Where the ventilation alone would overcool the room, its coil runs warmer.",
  params: {
    room: labelled("The room and its system", {
      roomTemperature: warmTemperature("Room temperature"),
      supplyTemperature: warmTemperature("Temperature of the air that leaves the room unit or the air handler"),
      sensibleLoad: positive("Sensible load, without outdoor air", Q.power),
      latentLoad: emptyIsZero(nonNegative("Latent load, without outdoor air", Q.power)),
      system: optional(
        choice("How the room is cooled", COOLING_SYSTEMS, { "fan coil": "room unit", AHU: "air handler" }),
        "room unit",
      ),
      coilHumidity: optional(efficiency("Relative humidity of the air that leaves a wet coil"), 0.95),
      infiltration: optional(nonNegative("Outdoor air that leaks in", Q.airflow), 0),
      ventilation: optional(nonNegative("Outdoor air that is supplied", Q.airflow), 0),
      exchangerEffectiveness: optional(fraction("Sensible effectiveness of heat recovery on the ventilation"), 0),
      primaryTemperature: optional(
        warmTemperature("Beside a room unit: the temperature to which a central coil cools the ventilation"),
      ),
      recirculation: optional(nonNegative("Room air that joins the ventilation at that central coil", Q.airflow), 0),
    }),
    units,
    elevation,
    outdoorAir: optional(air("The outdoor air, where there is infiltration or ventilation")),
  },
  result: returns.list(
    `Labels and values: the room's ${STATE_ROWS}, then the supply's mass flow, airflow, dry bulb and humidity ratio, and whether the coil is "wet" or "dry"`,
  ),
  source: CLIMAWIN,
  examples: [
    {
      args: [CLOSED_ROOM, "SI", 401],
      at: [2, 2],
      result: 0.0145,
      tolerance: 5e-5,
      basis: "BBS Slama, humidity example 1",
    },
    {
      args: [
        [...CLOSED_ROOM, ["Infiltration (m³/h)", 50], ["Ventilation (m³/h)", 100], ["Exchanger effectiveness", 0.7]],
        "SI",
        401,
        dryAndRatio(30.58, 0.0124),
      ],
      at: [7, 1],
      result: [["Supply mass flow (kg/s)", 1.793]],
      tolerance: 5e-4,
      basis: "BBS Slama, humidity example 2",
    },
  ],
  run(v) {
    const pressure = standardPressure(v.elevation);
    const { room, supply, supplyMass, coilIsWet } = roomHumidity({
      ...v.room,
      pressure,
      outdoor: v.outdoorAir?.(pressure),
    });
    return [
      ...stateEntries(room, v.units),
      { label: "Supply mass flow", value: supplyMass, quantity: Q.massFlow },
      { label: "Supply airflow", value: supplyMass * volumeOf(supply), quantity: Q.airflow },
      { label: "Supply dry bulb", value: supply.dryBulb, quantity: Q.temperature },
      { label: "Supply humidity ratio", value: supply.humidityRatio, quantity: Q.humidityRatio },
      { label: "Coil", value: coilIsWet ? "wet" : "dry" },
    ];
  },
});
