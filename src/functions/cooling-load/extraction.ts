import { HOURS } from "../../core/calendar";
import { InputError } from "../../core/errors";
import { heatExtraction, ROOM_MASSES } from "../../core/methods/cooling-load/extraction";
import { sensibleAirGain } from "../../core/physics/air/air-gains";
import { Q } from "../../core/units";
import {
  alsoCalled,
  choice,
  defineFunction,
  emptyIsZero,
  hourly,
  labelled,
  nonNegative,
  number,
  optional,
  orBlank,
} from "../boundary";
import { positive, returns, units } from "../boundary";
import { siteElevation } from "../common-params";
import { roomTemperature } from "./fields";
import { schedule } from "./schedule-param";
import { ALL_DAY } from "../../core/building/schedule";
import { MANUAL } from "./sources";

const space = labelled("The room and its cooling unit, as labels and values", {
  floorArea: alsoCalled(positive("Floor area", Q.area), "area"),
  construction: alsoCalled(
    choice("About 30, 70 or 130 lb of building per ft² of floor (150, 340 or 630 kg/m²)", ROOM_MASSES),
    "mass",
  ),
  UA: nonNegative("Conductance of the room's envelope to outdoors", Q.conductance),
  outdoorAir: alsoCalled(
    optional(nonNegative("Outdoor air that enters the room directly", Q.airflow), 0),
    "infiltration",
  ),
  elevation: optional(siteElevation("The site's elevation, which thins that air"), 0),
  roomTemperature: alsoCalled(roomTemperature("The steady temperature for which the loads were calculated"), "trc"),
  setPoint: alsoCalled(roomTemperature("The middle of the thermostat's throttling range"), "thermostat"),
  throttlingRange: positive(
    "The rise in temperature that takes the unit from its minimum to its capacity",
    Q.temperatureDifference,
  ),
  capacity: alsoCalled(positive("The most sensible heat that the unit can remove", Q.power), "ERmax"),
  minimum: alsoCalled(
    optional(number("The least that it removes while it runs; negative if it can heat", Q.power), 0),
    "ERmin",
  ),
  schedule: alsoCalled(optional(schedule("When the unit holds the Set point"), ALL_DAY, "all day"), "hours on"),
  setback: orBlank(roomTemperature("The set point at other hours. Without it the unit is then off")),
});

export const ROOM_EXTRACTION = defineFunction({
  name: "ROOM.EXTRACTION",
  summary: "The heat that a thermostat-controlled unit removes each hour, and the room temperature that results.",
  notes: `A cooling load assumes a steady room temperature. A real unit that stops at night must also remove the heat
stored meanwhile, and one that is too small lets the room warm. The result is that of a day that repeats.`,
  params: { loads: hourly(emptyIsZero(number("Sensible cooling loads for hours 1 to 24", Q.power))), space, units },
  result: returns.table(
    "Hours 1 to 24, with no header",
    [
      { label: "Extraction", quantity: Q.power },
      { label: "Room temperature", quantity: Q.temperature },
    ],
    { header: false },
  ),
  source: `${MANUAL}, eq. 2.34 to 2.41`,
  examples: [
    {
      args: [
        [HOURS.map(() => 30_000)],
        [
          ["Floor area", 2100],
          ["Construction", "medium"],
          ["UA", 1000],
          ["Room temperature", 75],
          ["Set point", 74],
          ["Throttling range", 4],
          ["Capacity", 40_000],
        ],
      ],
      result: [[30_000, 75]],
      tolerance: 1e-4,
      basis:
        "A steady load of three quarters of the capacity holds the room three quarters of the way from 72 to 76 °F",
    },
  ],
  run({ loads, space: given }) {
    if (given.minimum >= given.capacity) {
      throw new InputError(
        (show) =>
          `Minimum in space is ${show(given.minimum, Q.power)}. It must be below Capacity, ${show(given.capacity, Q.power)}.`,
      );
    }
    if (given.schedule.some((share) => share > 0 && share < 1)) {
      throw new InputError(
        "Schedule in space has a part-load hour. Each hour must be on (1) or off (0): the thermostat sets the output.",
      );
    }
    const { rate, temperature } = heatExtraction(loads, {
      mass: given.construction,
      floorArea: given.floorArea,
      conductance: given.UA + sensibleAirGain(given.outdoorAir, 1, given.elevation),
      loadTemperature: given.roomTemperature,
      setPoint: given.schedule.map((isOn) => (isOn ? given.setPoint : given.setback)),
      throttlingRange: given.throttlingRange,
      capacity: given.capacity,
      leastExtraction: given.minimum,
    });
    return rate.map((removed, hour) => [removed, temperature[hour]]);
  },
});
