import { InputError } from "../../core/errors";
import { requiredVentilation, UNIT_LEAKAGE } from "../../core/methods/residential-load/airflow";
import { DUCT_LOCATIONS } from "../../core/building/written";
import type { Edition } from "../../core/methods/residential-load/editions";
import type { RlfHouse } from "../../core/methods/residential-load/house";
import { residentialLoads, type SensibleLoad } from "../../core/methods/residential-load/load";
import { outsideRange } from "../../core/methods/residential-load/range";
import { sum } from "../../core/numerics";
import { Q } from "../../core/units";
import {
  alsoCalled,
  anyTemperature,
  choice,
  defineFunction,
  flag,
  fraction,
  givesSite,
  labelled,
  latitude,
  nonNegative,
  warmTemperature,
  zeroMeant,
} from "../boundary";
import { number, optional, orBlank, positive, returns, tableOf, units, wholeNumber } from "../boundary";
import type { Entry, ValuesOf } from "../boundary";
import { surfaceField, windowFields } from "../element-labels";
import { elevation, nameOf, rowName, rValue, uOf, uValue } from "../row-fields";
import { ATLANTA_HOUSE, ATLANTA_SURFACES, ATLANTA_WINDOWS } from "./rlf-example";
import { TIGHTNESSES } from "./rlf-factors";
import { dailyRange, ductInsulation, dwelling, edition, RLF_SOURCE, roofAbsorptance, surfaceType } from "./rlf-params";
import { WINDOW_FIELDS, windowOf } from "./rlf-params";

export const HUMIDITY_DIFFERENCE_BOUNDS = { min: -0.03, max: 0.03 } as const;
const STOREY_HEIGHT = 2.5;

const HOUSE_FIELDS = {
  latitude: latitude(),
  heatingOutdoor: anyTemperature("Outdoor design temperature for heating, usually the 99% value"),
  coolingOutdoor: warmTemperature("Outdoor design temperature for cooling, usually the 1% value"),
  dailyRange,
  humidityDifference: number("Outdoor less indoor humidity ratio", Q.humidityRatio, HUMIDITY_DIFFERENCE_BOUNDS),
  floorArea: positive("Conditioned floor area", Q.area),
  bedrooms: wholeNumber("Bedrooms", 0, 20),
  construction: optional(choice("How airtight the house is, where its leakage area is not known", TIGHTNESSES)),
  leakageArea: orBlank(positive("Effective leakage area at 4 Pa, from a test", Q.leakageArea)),
  flueArea: optional(nonNegative("The part of the leakage area that is a flue", Q.leakageArea), 0),
  heatingIndoor: optional(warmTemperature("Indoor temperature for heating"), 20),
  coolingIndoor: optional(warmTemperature("Indoor temperature for cooling"), 24),
  elevation,
  dwelling,
  occupants: optional(zeroMeant(wholeNumber("Occupants", 0, 50)), undefined, "bedrooms + 1"),
  storeys: alsoCalled(optional(wholeNumber("Storeys", 1, 10), 1), "stories"),
  stackHeight: optional(positive("Mean height of the house", Q.length), undefined, "2.5 m (8.2 ft) a storey"),
  roofAbsorptance,
  slabArea: optional(nonNegative("Area of slab on grade", Q.area), 0),
  slabCovering: optional(nonNegative("R-value of its carpet or other covering", Q.resistance), 0),
  slabPerimeter: optional(nonNegative("Its exposed perimeter", Q.length), 0),
  slabEdgeFactor: alsoCalled(orBlank(positive("Its Fp, from HEATING.SLABF", Q.linearConductance)), "Fp"),
  belowGradeLoss: optional(nonNegative("Design heat loss through basement walls and floor", Q.power), 0),
  supply: optional(zeroMeant(nonNegative("Outdoor air supplied by fans", Q.airflow)), undefined, "see the notes"),
  exhaust: optional(zeroMeant(nonNegative("Air exhausted by fans", Q.airflow)), undefined, "see the notes"),
  sensibleRecovery: optional(fraction("Sensible effectiveness of a heat exchanger"), 0),
  totalRecovery: orBlank(fraction("Total effectiveness of an exchanger that also passes moisture")),
  ducts: optional(choice("Where the ducts run", DUCT_LOCATIONS, { none: "conditioned" }), "conditioned"),
  ductsSealed: optional(flag("Whether the ducts are sealed"), false),
  ductInsulation: optional(ductInsulation, 0),
  heater: optional(choice("What heats the house", ["furnace", "heat pump"]), "furnace"),
};

const PARAMS = {
  house: givesSite(labelled("The site and the house, as labels and values", HOUSE_FIELDS), (house) => house.latitude),
  surfaces: tableOf("The walls, doors, ceilings and raised floors, one to a row", {
    name: rowName,
    type: surfaceField("type", surfaceType),
    area: surfaceField("area", positive("Net area", Q.area)),
    U: uValue,
    R: rValue,
  }),
  windows: tableOf(
    "The windows and skylights, one kind to a row",
    { ...windowFields({ name: rowName, area: positive("Area of the rough opening", Q.area) }), ...WINDOW_FIELDS },
    { minRows: 0 },
  ),
  units,
  edition,
};

type Given = ValuesOf<typeof PARAMS>;

function leakageOf({ house, surfaces, windows }: Given): number {
  const { construction, leakageArea } = house;
  if (leakageArea && !construction) return leakageArea;
  if (construction && !leakageArea) {
    return UNIT_LEAKAGE[construction] * sum([...surfaces, ...windows].map(({ area }) => area));
  }
  throw new InputError("house needs a row for Construction or one for Leakage area, and not both.");
}

function ventilationOf({ house }: Given): RlfHouse["ventilation"] {
  const { supply, exhaust, sensibleRecovery, totalRecovery } = house;
  const unstated =
    supply === undefined && exhaust === undefined ? requiredVentilation(house.floorArea, house.bedrooms) : 0;
  return { supply: supply ?? unstated, exhaust: exhaust ?? unstated, sensibleRecovery, totalRecovery };
}

function houseOf(given: Given, from: Edition): RlfHouse {
  const { house } = given;
  const { slabPerimeter, slabEdgeFactor = 0, storeys } = house;
  if (slabPerimeter > 0 && !slabEdgeFactor) {
    throw new InputError("house gives a Slab perimeter but no Slab edge factor. Add one, from HEATING.SLABF.");
  }
  return {
    ...house,
    occupants: house.occupants ?? house.bedrooms + 1,
    surfaces: given.surfaces.map((row, index) => {
      const name = nameOf(row.name, "surfaces", index);
      return { ...row, name, u: uOf(row, name) };
    }),
    windows: given.windows.map((row, index) => {
      const name = nameOf(row.name, "windows", index);
      return { name, area: row.area, ...windowOf(row, name, from) };
    }),
    slab: { area: house.slabArea, covering: house.slabCovering, edgeLoss: slabPerimeter * slabEdgeFactor },
    leakageArea: leakageOf(given),
    stackHeight: house.stackHeight ?? STOREY_HEIGHT * storeys,
    ventilation: ventilationOf(given),
    ducts: { location: house.ducts, isSealed: house.ductsSealed, insulation: house.ductInsulation, storeys },
  };
}

const power = (label: string, value: number): Entry => ({ label, value, quantity: Q.power });

function parts(season: string, load: SensibleLoad): Entry[] {
  return [
    power(`${season}: opaque surfaces and ground`, load.opaque),
    power(`${season}: windows`, load.windows),
    power(`${season}: infiltration and ventilation`, load.air),
    power(`${season}: ducts`, load.ducts),
  ];
}

export const RLF_LOAD = defineFunction({
  name: "RLF.LOAD",
  summary: "Design heating and cooling loads of a house, by the residential load factor method.",
  notes:
    "For ordinary framed houses that peak in summer; its authors put the error at about 1 kW (3,400 Btu/h). " +
    "**Read the Warnings row**: it says where a house or site lies outside the method's range. A passive solar " +
    "house often does.\n\nWith neither Supply nor Exhaust, the house has balanced ventilation at the Handbook's " +
    "rate, 0.15 L/s for each m² of floor and 3.5 L/s for each bedroom and one more. Give Supply as 0 for none. " +
    "The two editions differ in their surface, window, sun and duct coefficients, which are never mixed.",
  params: PARAMS,
  result: returns.list("Heating, sensible cooling and latent cooling, any warnings, and then the parts"),
  source: RLF_SOURCE,
  examples: [
    {
      args: [ATLANTA_HOUSE, ATLANTA_SURFACES, ATLANTA_WINDOWS, "SI"],
      result: [
        ["Heating (W)", 7807],
        ["Sensible cooling (W)", 4096],
      ],
      tolerance: 20,
      basis: "The Atlanta house of the ASHRAE Handbook, ch. 17, which rounds its airflows to whole litres a second",
    },
  ],
  run(given) {
    const house = houseOf(given, given.edition);
    const { heating, cooling, latent } = residentialLoads(house, given.house, given.edition);
    return [
      power("Heating", heating.total),
      power("Sensible cooling", cooling.total),
      power("Latent cooling", latent),
      { label: "Warnings", value: outsideRange(house, given.house, given.edition).join(" ") || "None" },
      ...parts("Heating", heating),
      ...parts("Cooling", cooling),
      power("Cooling: internal gains", cooling.internal),
    ];
  },
});
