import { Q } from "../../core/units";
import { alsoCalled, number, orBlank, text } from "../boundary";

/** The limits take in vacuum panels, copper and lead, and catch millimetres or kilojoules given in the wrong unit. */
export const LAYER_BOUNDS = {
  thickness: { above: 0, max: 3 },
  conductivity: { min: 0.001, max: 500 },
  density: { above: 0, max: 23_000 },
  specificHeat: { min: 100, max: 20_000 },
  resistance: { above: 0, max: 50 },
} as const;

/** In the order of a row with no header. */
export const LAYER_PROPERTIES = {
  thickness: alsoCalled(orBlank(number("Thickness", Q.thickness, LAYER_BOUNDS.thickness)), "L"),
  conductivity: alsoCalled(
    orBlank(number("Thermal conductivity", Q.conductivity, LAYER_BOUNDS.conductivity)),
    ...["k", "λ", "lambda", "thermal conductivity"],
  ),
  density: alsoCalled(orBlank(number("Density", Q.density, LAYER_BOUNDS.density)), "ρ", "rho"),
  specificHeat: alsoCalled(
    orBlank(number("Specific heat", Q.specificHeat, LAYER_BOUNDS.specificHeat)),
    ...["cp", "specific heat capacity"],
  ),
  resistance: alsoCalled(
    orBlank(number("Resistance of a layer with no mass", Q.resistance, LAYER_BOUNDS.resistance)),
    ...["R", "R-value", "thermal resistance"],
  ),
};

export const LAYER_FIELDS = {
  material: alsoCalled(orBlank(text("A catalogue code or name; it fills the properties left blank")), "code", "id"),
  name: alsoCalled(orBlank(text("Your own name for the layer")), "layer", "description"),
  ...LAYER_PROPERTIES,
};
