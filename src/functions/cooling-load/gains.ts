import { electricGain, motorGain } from "../../core/methods/cooling-load/internal-gains";
import { peopleGain } from "../../core/physics/people";
import { USUAL_ROOM_TEMPERATURE } from "../../core/methods/cooling-load/room";
import { latentAirGain, sensibleAirGain } from "../../core/physics/air/air-gains";
import { Q } from "../../core/units";
import {
  anyTemperature,
  defineFunction,
  fraction,
  nonNegative,
  number,
  optional,
  returns,
  units,
  warmTemperature,
  zeroMeant,
  zeroRefused,
} from "../boundary";
import { siteElevation } from "../common-params";
import { roomTemperature } from "./fields";
import { activity, motorEfficiency, motorPlace } from "./gain-rows";
import { schedule } from "./schedule-param";
import { CASTELINO, HANDBOOK } from "./sources";

const useFactor = optional(zeroMeant(fraction("The share of it that is in use")), 1);
const multiplier = (description: string): ReturnType<typeof number> => number(description, Q.ratio, { min: 0, max: 2 });
const airflow = nonNegative("Infiltration or ventilation airflow", Q.airflow);
const elevation = optional(siteElevation("The site's elevation"), 0);
const humidity = (description: string): ReturnType<typeof number> =>
  number(description, Q.humidityRatio, { min: 0, max: 0.1 });

export const GAIN_PEOPLE = defineFunction({
  name: "GAIN.PEOPLE",
  summary: "Sensible and latent heat from a mixed group of people at an activity.",
  notes:
    "The table is for a room at 75 °F. Between there and 80 °F, up to a fifth of the sensible heat becomes latent; beyond those two the split is held.",
  params: {
    count: nonNegative("Number of people"),
    activity,
    units,
    roomTemp: optional(roomTemperature("Room air temperature"), USUAL_ROOM_TEMPERATURE),
  },
  result: returns.row("Sensible and latent gain", [
    { label: "Sensible", quantity: Q.power },
    { label: "Latent", quantity: Q.power },
  ]),
  source: `${HANDBOOK}, table 1`,
  examples: [{ args: [12, "office work"], result: [[3000, 2400]], basis: "12 × 250 and 12 × 200 Btu/h" }],
  run(given) {
    const { sensible, latent } = peopleGain(given.count, given.activity, given.roomTemp);
    return [sensible, latent];
  },
});

export const GAIN_LIGHTS = defineFunction({
  name: "GAIN.LIGHTS",
  summary: "Heat from lights.",
  params: {
    watts: nonNegative("Installed power, in watts in both systems", Q.electricPower),
    units,
    useFactor,
    ballastFactor: optional(
      zeroRefused(
        multiplier("The fitting's power over that of its lamps; 1 where watts includes the ballast or driver"),
      ),
      1,
    ),
  },
  result: returns.scalar("Sensible gain", Q.power),
  source: HANDBOOK,
  examples: [
    { args: [440], result: 1500, tolerance: 2, basis: "The Handbook's conference room, which rounds 3.412 to 3.41" },
  ],
  run: (given) => electricGain(given.watts, given.useFactor, given.ballastFactor),
});

export const GAIN_EQUIPMENT = defineFunction({
  name: "GAIN.EQUIPMENT",
  summary: "Heat from appliances and office equipment.",
  notes:
    "Office equipment draws a quarter to a half of its nameplate power. For a hooded cooking appliance, give its radiation factor as loadFactor; that gain is all radiant.",
  params: {
    watts: nonNegative("Rated power, in watts in both systems", Q.electricPower),
    units,
    useFactor,
    loadFactor: optional(zeroMeant(multiplier("The share of the rated power that reaches the room")), 1),
  },
  result: returns.scalar("Sensible gain", Q.power),
  source: HANDBOOK,
  examples: [{ args: [1000, "SI", 0.75, 0.4], result: 300, basis: "1000 × 0.75 × 0.4" }],
  run: (given) => electricGain(given.watts, given.useFactor, given.loadFactor),
});

export const GAIN_MOTOR = defineFunction({
  name: "GAIN.MOTOR",
  summary: "Heat from an electric motor, the machine that it drives, or both.",
  params: {
    power: nonNegative("Rated shaft power", Q.shaftPower),
    efficiency: motorEfficiency,
    units,
    inRoom: optional(motorPlace, "both"),
    useFactor,
    loadFactor: optional(zeroMeant(multiplier("The share of its rated power that it delivers")), 1),
  },
  result: returns.scalar("Sensible gain", Q.power),
  source: `${HANDBOOK}, eq. 2 to 4`,
  examples: [{ args: [10, 0.895], result: 28_436, tolerance: 10, basis: "2545 × 10 / 0.895, where 2545 is rounded" }],
  run: (given) => motorGain(given.power, given.efficiency, given.useFactor, given.loadFactor, given.inRoom),
});

export const GAIN_SCHEDULE = defineFunction({
  name: "GAIN.SCHEDULE",
  summary: "A gain at each hour of the day, from a schedule in words.",
  notes: 'A span includes both its ends and may run through midnight. The Handbook counts 7 AM to 7 PM as "7 to 18".',
  params: {
    schedule: schedule("When the gain is on"),
    gain: optional(zeroMeant(number("The full gain, in any unit")), 1),
  },
  result: returns.column("Hours 1 to 24, in the unit of gain"),
  source: HANDBOOK,
  examples: [
    { args: ["2 to 3, 4 at 50%", 1500], result: [[0], [1500], [1500], [750], [0]], basis: "Read from the schedule" },
  ],
  run: (given) => given.schedule.map((share) => share * given.gain),
});

export const GAIN_AIR_SENSIBLE = defineFunction({
  name: "GAIN.AIR.SENSIBLE",
  summary: "Sensible heat that infiltration or ventilation brings in; negative when it is colder outdoors.",
  params: {
    airflow,
    outdoorTemp: anyTemperature("Outdoor dry bulb"),
    roomTemp: warmTemperature("Room dry bulb"),
    units,
    elevation,
  },
  result: returns.scalar("Sensible gain", Q.power),
  source: HANDBOOK,
  examples: [{ args: [2100, 92, 75], result: 39_270, basis: "The second floor's outdoor air in Handbook table 37" }],
  run: (given) => sensibleAirGain(given.airflow, given.outdoorTemp - given.roomTemp, given.elevation),
});

export const GAIN_AIR_LATENT = defineFunction({
  name: "GAIN.AIR.LATENT",
  summary: "Latent heat that infiltration or ventilation brings in; negative when it is drier outdoors.",
  params: {
    airflow,
    outdoorHumidityRatio: humidity("Outdoor humidity ratio"),
    roomHumidityRatio: zeroRefused(humidity("Room humidity ratio")),
    units,
    elevation,
  },
  result: returns.scalar("Latent gain", Q.power),
  source: `${HANDBOOK}; ${CASTELINO}`,
  examples: [{ args: [630, 0.013, 0.0092], result: 11_586.96, basis: "The infiltration of Castelino's store" }],
  run: (given) => latentAirGain(given.airflow, given.outdoorHumidityRatio - given.roomHumidityRatio, given.elevation),
});
