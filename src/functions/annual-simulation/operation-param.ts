import { REFERENCE_OPERATION, type Operation } from "../../core/methods/annual-simulation/systems/operation";
import { Q } from "../../core/units";
import {
  alsoCalled,
  flag,
  labelled,
  nonNegative,
  number,
  optional,
  refined,
  zeroMeant,
  zeroRefused,
  type Param,
} from "../boundary";
import { FIELDS as GAIN_FIELDS, overhangOf } from "../passive-solar/gain-options";

const { azimuth, groundReflectance, overhangDepth, overhangGap, windowHeight, horizon } = GAIN_FIELDS;
const usual = REFERENCE_OPERATION;
const roomTemperature = (description: string): Param<number> =>
  zeroRefused(number(description, Q.temperature, { min: 0, max: 50 }));

const FIELDS = {
  Tset: alsoCalled(
    optional(roomTemperature("Heating holds the room at this"), usual.setPoint),
    "thermostat",
    "set point",
  ),
  ventAbove: alsoCalled(optional(roomTemperature("The room is vented above this"), usual.ventAbove), "Tmax"),
  ventFlow: optional(
    zeroMeant(
      number("The most outdoor air, for each unit of projected area; 0 for none", Q.airflowPerArea, { min: 0, max: 1 }),
    ),
    usual.ventFlow,
  ),
  heating: optional(flag("FALSE for a power cut"), usual.isHeated),
  cooling: optional(flag("TRUE to hold the room at Vent above by mechanical cooling"), usual.isCooled),
  internalGain: alsoCalled(
    optional(
      number("Steady heat from people and appliances, for each unit of projected area", Q.heatFlux, {
        min: 0,
        max: 1000,
      }),
      usual.internalGain,
    ),
    "Qint/Ap",
  ),
  roomCapacity: optional(
    nonNegative("Heat capacity of furniture and linings, for each unit of projected area", Q.heatCapacityPerArea),
    usual.roomCapacity,
  ),
  azimuth,
  groundReflectance,
  overhangDepth,
  overhangGap,
  windowHeight,
  horizon,
};

export const operation: Param<Operation> = optional(
  refined(
    labelled(
      "Labels and values: how the building is run and sited, where that differs from the reference designs",
      FIELDS,
    ),
    (values, { name }): Operation => ({
      setPoint: values.Tset,
      isHeated: values.heating,
      ventAbove: values.ventAbove,
      ventFlow: values.ventFlow,
      isCooled: values.cooling,
      internalGain: values.internalGain,
      roomCapacity: values.roomCapacity,
      groundReflectance: values.groundReflectance,
      azimuth: values.azimuth,
      overhang: overhangOf(values, name),
      horizon: values.horizon,
    }),
  ),
  usual,
  "those of the reference designs",
);
