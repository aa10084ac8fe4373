import * as factors from "../../src/core/units/factors";
import { expectFigures } from "./copies";

test("the conversion factors are those of NIST SP 811 and CODATA, model-recalled to seven digits", () => {
  const published = {
    FOOT: 0.3048,
    INCH: 0.0254,
    POUND: 0.4535924,
    BTU: 1055.056,
    GALLON: 0.003785412,
    PSI: 6894.757,
    RANKINE: 0.5555556,
    KILOWATT_HOUR: 3.6e6,
    ZERO_CELSIUS: 273.15,
    STEFAN_BOLTZMANN: 5.670374e-8,
  };
  expectFigures(factors, published, 5e-7);
});
