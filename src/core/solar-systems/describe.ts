import { fromCore, Q, type Quantity, type UnitSystem } from "../units";
import type { Glazing, Sunspace, SystemConstruction } from "./design";

const MM_PER_M = 1000;
/** A storage surface of lower emittance counts as selective. */
export const SELECTIVE_BELOW = 0.5;

const rounded = (value: number, digits = 3): number => Number(value.toPrecision(digits));

function shown(value: number, kind: Quantity, units: UnitSystem): string {
  return `${rounded(fromCore(value, kind[units]), 2)} ${kind[units].label}`;
}

function describeGlazing({ panes, uValue, shgc }: Glazing, units: UnitSystem): string {
  const ratings = [
    ...(uValue === undefined ? [] : [`U ${shown(uValue, Q.uValue, units)}`]),
    ...(shgc === undefined ? [] : [`SHGC ${rounded(shgc, 2)}`]),
  ];
  const layers = `${["single", "double", "triple", "quadruple"][panes - 1]} glazing`;
  return ratings.length > 0 ? `${layers} (${ratings.join(", ")})` : layers;
}

function describeSunspace({ layout, shape, commonWall, glazedEnds }: Sunspace): string[] {
  const glass = { vertical: "vertical glass", sloped: "glass at 50°", "vertical and sloped": "glass at 90° and 30°" };
  return [
    `${layout === "attached" ? "Attached" : "Semi-enclosed"} sunspace: ${glass[shape]}`,
    commonWall === "masonry" ? "masonry common wall" : "insulated common wall with water containers",
    ...(glazedEnds ? ["glazed ends"] : []),
  ];
}

function describeStorage(construction: SystemConstruction, units: UnitSystem): string[] {
  const { family, thickness, massRatio, conductivity, vented, sunspace } = construction;
  if (sunspace) return describeSunspace(sunspace);
  const depth =
    units === "IP" ? `${rounded(fromCore(thickness, Q.thickness.IP))} in` : `${rounded(thickness * MM_PER_M)} mm`;
  if (family === "direct gain")
    return [`Direct gain: ${depth} of mass over ${rounded(massRatio)} times the glass area`];
  if (conductivity === undefined) {
    return [`${family === "roof pond" ? "Roof pond" : "Water wall"}: ${depth} of water`, ...(vented ? ["vented"] : [])];
  }
  const material = `masonry (k ${shown(conductivity, Q.linearConductance, units)})`;
  return [`${vented ? "Vented" : "Unvented"} Trombe wall: ${depth} of ${material}`];
}

/** A system in plain words: "Water wall: 9 in of water, double glazing, R-9 night insulation". */
export function describeSystem(construction: SystemConstruction, units: UnitSystem = "IP"): string {
  const { emittance, glazing, nightInsulation, tilt } = construction;
  const rating = rounded(fromCore(nightInsulation, Q.resistance[units]), 2);
  return [
    ...describeStorage(construction, units),
    ...(emittance < SELECTIVE_BELOW ? ["selective surface"] : []),
    describeGlazing(glazing, units),
    ...(tilt === undefined ? [] : [`glass at ${rounded(tilt)}°`]),
    ...(nightInsulation > 0 ? [`${units === "IP" ? "R-" : "RSI "}${rating} night insulation`] : []),
  ].join(", ");
}
