import { Remarks, type Project } from "../../core/building";
import { heatingCase } from "../../core/methods/heating-load/from-building";
import { heatingLoad } from "../../core/methods/heating-load/heating-load";
import { heatingOrItsLimit, passiveHouse } from "../../core/methods/passive-solar/from-building";
import { interpolate } from "../../core/numerics";
import { heatContent } from "../../core/physics/fuels";
import { ip, KILOWATT_HOUR, Q, type Celsius, type Watts } from "../../core/units";
import { leftEmpty, type Filler, type InputValues } from "../filler";
import { LOWEST_BASE } from "./heat-pump";
import { STAND_IN, TYPICAL_CYCLING, YORK } from "./heat-pump-catalogue";

/** The middle of Natural Resources Canada's range. */
const USUAL_BALANCE_POINT: Celsius = -2.5;
const SMALLEST_CAPACITY: Watts = 1000;

/** A building has no heat pump, so a published unit stands in, scaled to meet `load` at the usual balance point. */
function standIn(load: Watts): InputValues {
  const temps = YORK.temps.map((temp) => ip(temp, Q.temperature));
  const capacities = YORK.capacities.map((capacity) => ip(capacity, Q.power));
  const scale = Math.max(load, SMALLEST_CAPACITY) / interpolate(temps, capacities, USUAL_BALANCE_POINT);
  return {
    unit: STAND_IN,
    catalogueTemp: temps,
    catalogueCapacity: capacities.map((capacity) => scale * capacity),
    cataloguePower: YORK.powers.map((power) => scale * power),
    cutoff: temps[0],
    cd: TYPICAL_CYCLING,
  };
}

function prices(project: Project, remarks: Remarks): InputValues {
  const { fuel, efficiency, fuelPrice, electricityPrice } = project;
  remarks.use(project, "fuel", "electricityPrice");
  if (fuel === "electricity, kWh") {
    if (electricityPrice === undefined) remarks.use(project, "fuelPrice");
    remarks.assume("The backup is electric resistance heat.", project, "fuel");
    const price = electricityPrice ?? fuelPrice;
    return { price, backupPrice: price, backupEfficiency: 1 };
  }
  remarks.use(project, "efficiency", "fuelPrice");
  remarks.assume(
    "The backup burns the project's fuel, whose price and efficiency count only where the heat pump falls short.",
    project,
    "fuel",
  );
  if (fuelPrice === undefined || electricityPrice === undefined) {
    const reason = "There is no cost until the project has both a fuel price and an electricity price.";
    remarks.ignore(reason, project, "fuel", "fuelPrice", "electricityPrice");
  }
  const backupPrice = fuelPrice && (fuelPrice * KILOWATT_HOUR) / heatContent(fuel);
  return { price: electricityPrice, backupPrice, backupEfficiency: efficiency };
}

export const HEAT_PUMP_FILLER: Filler = {
  fill(building) {
    const { project } = building;
    const remarks = new Remarks(building);
    const house = passiveHouse(building, remarks);
    const { tlc, base, ssf } = heatingOrItsLimit(house, building, remarks);
    const { building: heated, temps } = heatingCase(building, remarks);
    const values = {
      ua: house.nlc,
      solarUa: tlc - house.nlc || undefined,
      tb: Math.max(base, LOWEST_BASE),
      ssf,
      heatingCondition: `heating ${project.heatingPercentile}%`,
      heatingLoad: temps.indoor > temps.outdoors ? heatingLoad(heated, temps).total : 0,
      ...prices(project, remarks),
    };
    remarks.assume(
      "The building names no heat pump. Until you type your own, the maker's table, the cutoff and the cycling loss " +
        `are those of a single-speed unit, sized when the sheet was made for a balance point of ${remarks.show(USUAL_BALANCE_POINT, Q.temperature)}.`,
    );
    if (base < LOWEST_BASE) {
      const lowest = remarks.show(LOWEST_BASE, Q.temperature);
      remarks.assume(`Heat is needed below ${lowest}, though the internal gains alone would do for colder weather.`);
    }
    remarks.assume("The season is counted by hours, which gives a little more heat than PSHA's degree-days.");
    const { assumed, ignored } = remarks.adapted(values, "this worksheet");
    return {
      values,
      own: {
        ...standIn(tlc * (base - USUAL_BALANCE_POINT)),
        ...leftEmpty("coolingLoad", "coolingCapacity", "binWidth"),
      },
      assumed,
      ignored,
    };
  },
};
