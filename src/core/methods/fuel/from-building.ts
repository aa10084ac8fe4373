import { Remarks, type Adapted, type ResolvedBuilding } from "../../building";
import { heatContent, type Fuel } from "../../physics/fuels";
import { passiveHouse } from "../passive-solar/from-building";
import { houseHeating, type HouseHeating, type PassiveHouse } from "../passive-solar/house";
import { fuelNeeded } from "./fuel";

/** PSHA's building, with what heats it. */
export interface FuelledHouse {
  readonly house: PassiveHouse;
  readonly fuel: Fuel;
  readonly efficiency: number;
  /** Of one unit of sale. */
  readonly price?: number;
}

export interface AnnualFuel extends HouseHeating {
  /** In the fuel's unit of sale. */
  readonly quantity: number;
  readonly cost?: number;
}

/** The fuel that supplies PSHA's auxiliary heat. */
export function annualFuel({ house, fuel, efficiency, price }: FuelledHouse): AnnualFuel {
  const heating = houseHeating(house);
  const quantity = fuelNeeded(heating.auxiliary, heatContent(fuel), efficiency);
  return { ...heating, quantity, cost: price === undefined ? undefined : price * quantity };
}

/** For a worksheet that builds on this method, and adds its own remarks. */
export function fuelledHouse(building: ResolvedBuilding, remarks: Remarks): FuelledHouse {
  const { project } = building;
  const { fuel, efficiency, fuelPrice: price } = project;
  remarks.use(project, "fuel", "efficiency", "fuelPrice");
  if (price === undefined)
    remarks.assume("There is no cost, since the project gives no fuel price.", project, "fuelPrice");
  return { house: passiveHouse(building, remarks), fuel, efficiency, price };
}

export function fuelInput(building: ResolvedBuilding): Adapted<FuelledHouse> {
  const remarks = new Remarks(building);
  return remarks.adapted(fuelledHouse(building, remarks), "the year's fuel");
}
