import { STANDARD_BASE } from "../../../climate/degree-days";
import { REFERENCE_GROUND_REFLECTANCE, type Siting } from "../../../solar-systems/aperture";
import { ip, Q, type Celsius, type Fraction, type WattsPerM2 } from "../../../units";

/** How the building is sited and run. Amounts are for each unit of projected area. */
export interface Operation extends Siting {
  /** Heating holds the room at this or above. */
  readonly setPoint: Celsius;
  readonly isHeated: boolean;
  /** The room is vented above this. */
  readonly ventAbove: Celsius;
  /** The most outdoor air that venting can bring, m³/s·m². */
  readonly ventFlow: number;
  /** Mechanical cooling holds the room at `ventAbove`, whatever the weather. */
  readonly isCooled: boolean;
  readonly internalGain: WattsPerM2;
  /** Furniture and linings that follow the room's air, J/m²·K. */
  readonly roomCapacity: number;
  readonly groundReflectance: Fraction;
}

/** PSHA's, as quoted in Overbey's thesis. The vent flow is Sunsheet's own: about 7 air changes in a typical house. */
export const REFERENCE_OPERATION: Operation = {
  setPoint: STANDARD_BASE,
  isHeated: true,
  ventAbove: ip(75, Q.temperature),
  ventFlow: ip(5, Q.airflowPerArea),
  isCooled: false,
  internalGain: 0,
  roomCapacity: 0,
  groundReflectance: REFERENCE_GROUND_REFLECTANCE,
};

/** The reference designs' band, moved to start at another thermostat setting. */
export function operationAt(setPoint: Celsius): Operation {
  const band = REFERENCE_OPERATION.ventAbove - REFERENCE_OPERATION.setPoint;
  return { ...REFERENCE_OPERATION, setPoint, ventAbove: setPoint + band };
}
