import { sum, times } from "../../core/numerics";
import { conductionByFactors, conductionTimeSeries } from "../../core/physics/conduction/response-factors";
import { periodicResponseFactors, scaledToU } from "../../core/physics/conduction/response-factors";
import { conductionByCtf, conductionTransferFunction } from "../../core/physics/conduction/transfer-function";
import { ctfScaledToU, factorsFromCtf, MOST_CTF_TERMS } from "../../core/physics/conduction/transfer-function";
import { Q } from "../../core/units";
import {
  defineFunction,
  emptyIsZero,
  hourly,
  hourlyTemperatures,
  number,
  positive,
  refined,
  refusal,
  returns,
  seriesOf,
  units,
} from "../boundary";
import { CONCRETE_WALL, HANDBOOK } from "../published-inputs";
import { layers } from "./layers-param";

const SPITLER = "Spitler and Fisher (1999), periodic response factors for the radiant time series method";
const CASTELINO = "Castelino (1992), transfer function method";

const LAYERS_NOTE = [
  "`layers` runs from outside to inside and includes both surface films. It may be:",
  '- a Handbook construction, "Wall 1" to "Wall 35" or "Roof 1" to "Roof 19";\n' +
    '- catalogue codes or names, in one cell or in a row or column. "F01 M15@150mm R=10 G01 F02" changes one thickness and adds a layer with no mass;\n' +
    "- rows of thickness, conductivity, density, specific heat and resistance, the last only for a layer with no mass. Without a header those are in, Btu·in/h·ft²·°F, lb/ft³, Btu/lb·°F and h·ft²·°F/Btu, or m, W/m·K, kg/m³, J/kg·K and m²·K/W;\n" +
    '- a table with those headers, which may name their units, as in "Thickness (mm)". A Material column fills blank properties from the catalogue.',
].join("\n\n");

const factors = refined(hourly(emptyIsZero(number("24 periodic response factors, from lag 0"))), (values, { name }) => {
  if (sum(values) > 0) return values;
  throw refusal(`The sum of ${name}`, String(sum(values)), "above 0, since it is U");
});
const solAir = hourlyTemperatures(number("Sol-air temperatures at hours 1 to 24"));
const roomTemp = number("Room temperature, in the unit of solAir");
const b = seriesOf(emptyIsZero(number("The b coefficients, from lag 0")), { maxLength: MOST_CTF_TERMS });
const d = seriesOf(emptyIsZero(number("The d coefficients, from lag 0, starting with 1")), {
  maxLength: MOST_CTF_TERMS,
});
const u = positive("The U of the real construction");

const ROOF_8 = {
  b: [[0.000984, 0.019384, 0.020827, 0.002189, 0.000015]],
  d: [[1, -1.10235, 0.207496, -0.002865, 0.000002]],
};
const STEP_AT_NOON = [times(24, (hour) => (hour < 12 ? 75 : 95))];
const TWO_FACTORS = [times(24, (lag) => [0.06, 0.04][lag] ?? 0)];

const PRF = defineFunction({
  name: "PRF",
  summary: "The 24 periodic response factors of a wall or roof, from its layers.",
  notes: `The factors are exact for one-dimensional conduction and hourly temperatures joined by straight lines. They sum to U.\n\n${LAYERS_NOTE}`,
  params: { layers: layers(), units },
  result: returns.column("Factors for lags 0 to 23", Q.uValue),
  source: SPITLER,
  examples: [
    {
      args: ["R=0.04 0.1016/0.89/1920/790 R=0.15 0.0254/0.03/43/1210 0.1016/0.89/1920/790 R=0.12", "SI"],
      result: [[0.005764], [0.008206], [0.024066], [0.043015]],
      tolerance: 5e-6,
      basis: "Iu (2002), table 2.4, wall 17 by the Laplace method",
    },
  ],
  run: (given) => periodicResponseFactors(given.layers),
});

const CTS = defineFunction({
  name: "CTS",
  summary: "The conduction time series of a wall or roof: its periodic response factors as fractions of U.",
  notes: "`PRF` describes the layers. `units` applies only to them.",
  params: { layers: layers(), units },
  result: returns.column("Fractions for lags 0 to 23, which sum to 1", Q.fraction),
  source: `${HANDBOOK}, ch. 18`,
  examples: [
    {
      args: ["Wall 1"],
      result: [[0.18], [0.58], [0.2], [0.04]],
      tolerance: 0.01,
      basis: `${HANDBOOK}, ch. 18, table 16, in whole percent`,
    },
  ],
  run: (given) => conductionTimeSeries(given.layers),
});

const CONVOLVE = defineFunction({
  name: "PRF.CONVOLVE",
  summary: "24 hourly heat fluxes into a room, from periodic response factors and sol-air temperatures.",
  notes:
    "Works in any consistent units. Multiply by the area for the heat gain. With a conduction time series in place of the factors, multiply by U too.",
  params: { factors, solAir, roomTemp },
  result: returns.column("Heat flux at hours 1 to 24"),
  source: SPITLER,
  examples: [
    {
      args: [TWO_FACTORS, STEP_AT_NOON, 75],
      at: [12, 1],
      result: [[0], [1.2], [2]],
      basis: "0.06 × 20 in the hour of the rise, and (0.06 + 0.04) × 20 after it",
    },
  ],
  run: (given) => conductionByFactors(given.factors, given.solAir, given.roomTemp),
});

const FROM_CTF = defineFunction({
  name: "PRF.FROMCTF",
  summary: "The 24 periodic response factors that equal a conduction transfer function.",
  notes:
    "The factors have the units of b. The signs are those of `CTF`, where d is negative at lag 1. Some programs print d with the other sign and without its leading 1.",
  params: { b, d },
  result: returns.column("Factors for lags 0 to 23"),
  source: SPITLER,
  examples: [
    {
      args: [[[0.01792318, 0.1526971, 0.07002752, 0.002253625]], [[1, -0.3900831, 0.02952877]]],
      result: [[0.0179232], [0.1596886], [0.1317901]],
      tolerance: 1e-6,
      basis: "Iu (2002), tables 2.1 and 2.3, roof 10 by the Laplace method",
    },
  ],
  run: (given) => factorsFromCtf(given.b, given.d),
});

const SCALE = defineFunction({
  name: "PRF.SCALE",
  summary: "Periodic response factors, or a conduction time series, scaled to sum to another U.",
  notes: "Use it where a catalogue construction has the right mass but framing or other insulation changes U.",
  params: { factors, u },
  result: returns.column("Factors for lags 0 to 23, in the units of u"),
  source: SPITLER,
  examples: [{ args: [TWO_FACTORS, 0.15], result: [[0.09], [0.06]], basis: "0.06 and 0.04, each × 0.15 / 0.1" }],
  run: (given) => scaledToU(given.factors, given.u),
});

const CTF = defineFunction({
  name: "CTF",
  summary: "The conduction transfer function coefficients b, c and d of a wall or roof, for hourly steps.",
  notes: [
    "q″(t) = Σ b(n) te(t − n) − Σ d(n) q″(t − n) − trc Σ c(n), where the d sum starts at n = 1. Rows start at lag 0, and a heavier wall has more of them. U is Σb / Σd.",
    "The d of a heavy wall nearly cancel, so keep all their digits. Coefficients from two programs can differ and still give the same heat flow: compare them through `PRF.FROMCTF`. `PRF` describes the layers.",
  ].join("\n\n"),
  params: { layers: layers(), units },
  result: returns.table(
    "Columns b, c and d, without a header",
    [{ label: "b", quantity: Q.uValue }, { label: "c", quantity: Q.uValue }, { label: "d" }],
    { header: false },
  ),
  source: CASTELINO,
  examples: [
    {
      args: ["A0 E2 E3 C13 B16 E0"],
      at: [2, 3],
      result: [[-1.10235], [0.207496], [-0.002865]],
      tolerance: 2e-4,
      basis: "Castelino (1992), d of roof 8",
    },
    { args: [CONCRETE_WALL, "SI"], at: [1, 2], result: 6.5744, tolerance: 2e-4, basis: "FastCTF's c at lag 0" },
  ],
  run: (given) => {
    const ctf = conductionTransferFunction(given.layers);
    return ctf.d.map((each, lag) => [ctf.b[lag], ctf.c[lag], each]);
  },
});

const CTF_FLUX = defineFunction({
  name: "CTF.FLUX",
  summary: "24 hourly heat fluxes into a room by a conduction transfer function, once the days have settled.",
  notes: "Works in any consistent units. The room's temperature is steady, so only Σc matters, and that equals Σb.",
  params: { b, d, solAir, roomTemp },
  result: returns.column("Heat flux at hours 1 to 24"),
  source: CASTELINO,
  examples: [
    {
      args: [ROOF_8.b, ROOF_8.d, [times(24, () => 85)], 75],
      result: [[4.243]],
      tolerance: 0.001,
      basis: "A steady 10 °F across Castelino's roof 8, whose U is 0.4243",
    },
  ],
  run: (given) => conductionByCtf(given, given.solAir, given.roomTemp),
});

const CTF_SCALE = defineFunction({
  name: "CTF.SCALE",
  summary: "The b coefficients of a conduction transfer function, scaled to another U.",
  notes: "d stays as it is. Give c in place of b to scale those, since the two have one sum.",
  params: { b, d, u },
  result: returns.column("The scaled coefficients, in the units of u"),
  source: CASTELINO,
  examples: [
    {
      args: [ROOF_8.b, ROOF_8.d, 0.1226],
      result: [[0.000284], [0.005602], [0.006022], [0.000633]],
      tolerance: 5e-6,
      basis: "Castelino (1992), roof 8 at a U of 0.1226",
    },
  ],
  run: (given) => ctfScaledToU({ ...given, c: [] }, given.u).b,
});

export const RESPONSE_FUNCTIONS = [PRF, CTS, CONVOLVE, FROM_CTF, SCALE, CTF, CTF_FLUX, CTF_SCALE];
