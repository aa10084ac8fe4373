import { InputError } from "../../core/errors";
import { electricGain, MOTOR_PLACES, motorGain } from "../../core/methods/cooling-load/internal-gains";
import { ACTIVITIES, peopleGain } from "../../core/physics/people";
import { RADIANT_FRACTIONS, type InternalGain } from "../../core/methods/cooling-load/room";
import { type Schedule } from "../../core/building/schedule";
import { Q, type Celsius, type Watts } from "../../core/units";
import {
  alsoCalled,
  choice,
  fieldLabel,
  nonNegative,
  number,
  optional,
  orBlank,
  wholeNumber,
  zeroMeant,
  type ValuesOf,
} from "../boundary";
import { efficiency } from "../common-params";
import { nameField, radiantField, returnAirField, roomField } from "./fields";
import { schedule } from "./schedule-param";
import { ALL_DAY, hoursFrom } from "../../core/building/schedule";

export const activity = choice("What the people are doing", ACTIVITIES, {
  office: "office work",
  "moderately active office work": "office work",
  theater: "theater, night",
  theatre: "theater, night",
  seated: "seated, very light work",
  hotel: "seated, very light work",
  apartment: "seated, very light work",
  retail: "standing, light work",
  store: "standing, light work",
  bank: "walking, standing",
  "sedentary work": "restaurant",
  gym: "athletics",
  gymnasium: "athletics",
});

export const motorEfficiency = efficiency("The motor's efficiency");
export const motorPlace = choice(
  'What is in the room: "both", the driven "machine" alone, or the "motor" alone',
  MOTOR_PLACES,
);

export const GAIN_FIELDS = {
  room: roomField,
  name: nameField,
  type: alsoCalled(
    choice("The kind of gain", ["people", "lights", "equipment", "motor"], {
      occupants: "people",
      lighting: "lights",
      appliances: "equipment",
      appliance: "equipment",
      motors: "motor",
    }),
    "gain",
    "kind",
    "source",
  ),
  count: alsoCalled(
    optional(zeroMeant(nonNegative("How many. Except for people, blank or 0 counts as 1"))),
    "number",
    "quantity",
  ),
  activity: optional(activity),
  power: alsoCalled(
    orBlank(nonNegative("Rated power of each, in watts; a motor's shaft power", Q.electricPower)),
    "power each",
    "watts",
    "rating",
  ),
  sensible: alsoCalled(
    orBlank(nonNegative("Sensible heat from each, on top of any Power or Activity", Q.power)),
    "sensible each",
  ),
  latent: alsoCalled(orBlank(nonNegative("Latent heat from each, on top of any Activity", Q.power)), "latent each"),
  efficiency: orBlank(motorEfficiency),
  inRoom: optional(motorPlace),
  factor: alsoCalled(
    orBlank(
      number("Multiplies the gain: use, ballast, load or diversity factors together", Q.ratio, { above: 0, max: 2 }),
      1,
    ),
    "use factor",
    "diversity",
  ),
  schedule: optional(schedule("When it is on; all day if blank")),
  firstHour: alsoCalled(
    orBlank(wholeNumber("The first hour that it is on, in place of a Schedule", 1, 24)),
    "from",
    "on",
    "start",
  ),
  lastHour: alsoCalled(orBlank(wholeNumber("The last hour that it is on", 1, 24)), "to", "until"),
  radiantFraction: radiantField("0.60 for people, 0.48 for lights, 0.30 for equipment and 0.50 for a motor"),
  returnAir: returnAirField,
};

export type GainRow = ValuesOf<typeof GAIN_FIELDS>;

function scheduleOf({ schedule: given, firstHour, lastHour }: GainRow, where: string): Schedule {
  if (firstHour === undefined && lastHour === undefined) return given ?? ALL_DAY;
  if (firstHour && lastHour && !given) return hoursFrom(firstHour, lastHour);
  throw new InputError(`${where} needs either a Schedule, or both a First hour and a Last hour, from 1 to 24.`);
}

function refuseStrayFields(row: GainRow, where: string): void {
  const owners = { activity: "people", efficiency: "motor", inRoom: "motor" } as const;
  for (const [key, owner] of Object.entries(owners)) {
    if (row[key as keyof typeof owners] === undefined || row.type === owner) continue;
    throw new InputError(`${where} is of Type ${row.type}, but ${fieldLabel(key)} applies to Type ${owner} only.`);
  }
}

function ratedHeat(row: GainRow, where: string): Watts {
  if (!row.power) return 0;
  if (row.type !== "motor") return electricGain(row.power, 1, 1);
  if (row.efficiency === undefined) throw new InputError(`${where} is a motor, so it needs an Efficiency.`);
  return motorGain(row.power, row.efficiency, 1, 1, row.inRoom ?? "both");
}

/** `where` names the row in messages. */
export function gainOf(row: GainRow, where: string, roomTemp: Celsius): InternalGain {
  refuseStrayFields(row, where);
  if (row.activity && row.count === undefined) throw new InputError(`${where} has an Activity, so it needs a Count.`);
  const count = row.type === "people" ? (row.count ?? 1) : row.count || 1;
  if (row.type === "people" && row.count && !(row.activity ?? row.sensible ?? row.power)) {
    throw new InputError(
      `${where} needs an Activity, such as "office work", or the Sensible and Latent heat of one person.`,
    );
  }
  const body = row.activity ? peopleGain(1, row.activity, roomTemp) : { sensible: 0, latent: 0 };
  return {
    name: row.name ?? fieldLabel(row.type),
    component: row.type === "motor" ? "equipment" : row.type,
    sensible: count * row.factor * (body.sensible + ratedHeat(row, where) + (row.sensible ?? 0)),
    latent: count * row.factor * (body.latent + (row.latent ?? 0)),
    schedule: scheduleOf(row, where),
    radiantFraction: row.radiantFraction ?? RADIANT_FRACTIONS[row.type],
    toReturnAir: row.returnAir,
  };
}
