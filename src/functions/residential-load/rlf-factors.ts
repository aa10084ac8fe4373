import { infiltration, UNIT_LEAKAGE, type Tightness } from "../../core/methods/residential-load/airflow";
import { DUCT_DUTIES, ductFactor } from "../../core/methods/residential-load/ducts";
import { DUCT_LOCATIONS } from "../../core/building/written";
import { COEFFICIENTS } from "../../core/methods/residential-load/editions";
import {
  opaqueCoolingFactor,
  opaqueFactors,
  peakIrradiance,
  shadeLineFactor,
} from "../../core/methods/residential-load/factors";
import { slabCoolingFactor, solarLoadFactor, windowCoolingFactor } from "../../core/methods/residential-load/factors";
import { Q } from "../../core/units";
import {
  choice,
  defineFunction,
  emptyIsZero,
  flag,
  labelled,
  nonNegative,
  number,
  optional,
  positive,
} from "../boundary";
import { returns, units, wholeNumber } from "../boundary";
import { coolingDifference, dailyRange, ductInsulation, dwelling, edition, exposure, RLF_SOURCE } from "./rlf-params";
import { rlfLatitude, roofAbsorptance, surfaceType, WINDOW_FIELDS, windowOf } from "./rlf-params";

const ATLANTA = "The Atlanta house of the ASHRAE Handbook, ch. 17";
const coolingFactor = returns.scalar("Cooling factor: the peak load for each unit of area", Q.heatFlux);

export const TIGHTNESSES = Object.keys(UNIT_LEAKAGE) as Tightness[];

export const RLF_OPAQUE = defineFunction({
  name: "RLF.OPAQUE",
  summary: "Residential cooling factor of a wall, door, ceiling or raised floor.",
  notes: "For light, framed construction. Only the Handbook's edition has a `shaded wall`, such as one to a garage.",
  params: {
    surface: surfaceType,
    u: positive("U-value", Q.uValue),
    deltaT: coolingDifference,
    dailyRange,
    units,
    edition,
    roofAbsorptance,
  },
  result: coolingFactor,
  source: RLF_SOURCE,
  examples: [{ args: ["attic ceiling", 0.18, 9.1, 9.3, "SI"], result: 2.08, tolerance: 0.005, basis: ATLANTA }],
  run: ({ surface, u, deltaT, dailyRange, edition, roofAbsorptance }) =>
    opaqueCoolingFactor(u, deltaT, dailyRange, ...opaqueFactors(edition, surface, roofAbsorptance)),
});

export const RLF_OF = defineFunction({
  name: "RLF.OF",
  summary: "The three opaque-surface factors of the residential load factor method.",
  notes: "They give the cooling factor as U × (OFt × Δt + OFb + OFr × DR), which `RLF.OPAQUE` works out.",
  params: { surface: surfaceType, units, edition, roofAbsorptance },
  result: returns.row("OFt, OFb and OFr", [
    { label: "OFt" },
    { label: "OFb", quantity: Q.temperatureDifference },
    { label: "OFr" },
  ]),
  source: RLF_SOURCE,
  examples: [
    { args: ["wall", "IP", "paper"], result: [[1, 14.2, -0.34]], tolerance: 0.05, basis: "The paper's table 1" },
  ],
  run: ({ surface, edition, roofAbsorptance }) => opaqueFactors(edition, surface, roofAbsorptance),
});

export const RLF_SLAB = defineFunction({
  name: "RLF.SLAB",
  summary: "Residential cooling factor of a slab on grade, which is usually a credit.",
  params: {
    covering: emptyIsZero(nonNegative("R-value of the carpet or other covering", Q.resistance)),
    units,
    edition,
  },
  result: coolingFactor,
  source: RLF_SOURCE,
  examples: [{ args: [0.21, "SI"], result: -2.34, tolerance: 0.005, basis: ATLANTA }],
  run: ({ covering, edition }) => slabCoolingFactor(COEFFICIENTS[edition].slabConstant, covering),
});

export const RLF_WINDOW = defineFunction({
  name: "RLF.WINDOW",
  summary: "Residential cooling factor of a window or skylight, with its screen, blinds and overhang.",
  notes:
    "For blinds that are partly closed, IAC is 1 − share closed × (1 − IAC when closed). A skylight within 30° of " +
    "level counts as `horizontal`; the method has nothing for steeper ones.",
  params: {
    window: labelled("The window, as labels and values", WINDOW_FIELDS),
    latitude: rlfLatitude,
    deltaT: coolingDifference,
    dailyRange,
    units,
    edition,
    dwelling,
  },
  result: coolingFactor,
  source: RLF_SOURCE,
  examples: [
    {
      args: [
        [
          ["Exposure", "W"],
          ["U", 2.21],
          ["SHGC", 0.31],
          ["IAC", 0.84],
          ["Insect screen", true],
          ["Height", 0.9],
          ["Overhang", 0.6],
        ],
        35,
        9.1,
        9.3,
        "SI",
      ],
      result: 40.3,
      tolerance: 0.3,
      basis: `${ATLANTA}, which rounds the shaded share to 0.73`,
    },
  ],
  run: ({ window, dwelling, ...day }) => windowCoolingFactor(windowOf(window, "window", day.edition), day, dwelling),
});

export const RLF_IRRADIANCE = defineFunction({
  name: "RLF.IRRADIANCE",
  summary: "Peak summer sun on a window, as the residential load factor method has it.",
  notes: "South of the equator, north and south change places.",
  params: { exposure, latitude: rlfLatitude, units, edition },
  result: returns.row("Direct, diffuse and total irradiance", [
    { label: "Direct", quantity: Q.irradiance },
    { label: "Diffuse", quantity: Q.irradiance },
    { label: "Total", quantity: Q.irradiance },
  ]),
  source: RLF_SOURCE,
  examples: [
    { args: ["W", 35, "SI"], result: [[570, 164, 734]], tolerance: 0.5, basis: "The Handbook's table 10" },
    { args: ["S", 40, "SI", "paper"], result: [[297, 186, 482]], tolerance: 0.5, basis: "The paper's table 3" },
  ],
  run({ exposure, latitude, edition }) {
    const { direct, diffuse, total } = peakIrradiance(edition, exposure, latitude);
    return [direct, diffuse, total];
  },
});

export const RLF_SLF = defineFunction({
  name: "RLF.SLF",
  summary: "Shade line factor: how far down a wall the summer shadow falls, for each unit of an overhang's depth.",
  notes:
    "Linear between the tables' faces and latitudes. The paper's table runs from 24° to 52°, and its end values " +
    "serve out to 20° and 60°. It gives no shade to windows that face north, northeast or northwest.",
  params: { exposure, latitude: rlfLatitude, edition },
  result: returns.scalar("Shade line factor"),
  source: RLF_SOURCE,
  examples: [{ args: ["S", 40, "paper"], result: 2.6, basis: "The paper's table 5" }],
  run: ({ exposure, latitude, edition }) => shadeLineFactor(edition, exposure, latitude),
});

export const RLF_FFS = defineFunction({
  name: "RLF.FFS",
  summary: "Solar load factor: the share of a window's peak solar gain that is load when the house peaks.",
  notes: "Linear between the eight compass points. The latitude only tells which hemisphere the house is in.",
  params: { exposure, latitude: rlfLatitude, edition, dwelling },
  result: returns.scalar("Fenestration solar load factor, FFs"),
  source: RLF_SOURCE,
  examples: [{ args: ["W", 35], result: 0.56, basis: "The Handbook's table 13" }],
  run: ({ exposure, latitude, edition, dwelling }) => solarLoadFactor(edition, exposure, latitude, dwelling),
});

export const RLF_LEAKAGE = defineFunction({
  name: "RLF.LEAKAGE",
  summary: "A house's effective leakage area, estimated from how well it is built.",
  notes: "A blower-door test gives a better figure. The area is that at 4 Pa, with a discharge coefficient of 1.",
  params: {
    construction: choice("How airtight the house is", TIGHTNESSES),
    exposedArea: positive("Gross area of the walls, ceilings and floors that are not on the ground", Q.area),
    units,
  },
  result: returns.scalar("Effective leakage area", Q.leakageArea),
  source: "ASHRAE Handbook of Fundamentals, ch. 17, table 3",
  examples: [{ args: ["good", 356.5, "SI"], result: 499, tolerance: 0.5, basis: ATLANTA }],
  run: ({ construction, exposedArea }) => UNIT_LEAKAGE[construction] * exposedArea,
});

export const RLF_INFILTRATION = defineFunction({
  name: "RLF.INFILTRATION",
  summary: "Air leaking into a house at design conditions, from its leakage area.",
  notes: "It assumes a wind of 15 mph (6.7 m/s) for heating and 7.5 mph (3.4 m/s) for cooling.",
  params: {
    leakageArea: positive("Effective leakage area at 4 Pa, any flue included", Q.leakageArea),
    stackHeight: positive("Mean height of the house: about 8 ft or 2.5 m a storey", Q.length),
    deltaT: number("Difference between indoors and outdoors", Q.temperatureDifference, { min: -100, max: 100 }),
    season: choice("Which design wind", ["heating", "cooling"], { winter: "heating", summer: "cooling" }),
    units,
    flueArea: optional(nonNegative("The part of the leakage area that is a flue", Q.leakageArea), 0),
  },
  result: returns.scalar("Infiltration", Q.airflow),
  source: RLF_SOURCE,
  examples: [
    { args: [1000, 3, 40, "heating", "SI"], result: 93, basis: "The Handbook's table 5: 0.093 L/s·cm² at −20 °C" },
  ],
  run: ({ leakageArea, stackHeight, deltaT, season, flueArea }) =>
    infiltration(leakageArea, stackHeight, deltaT, flueArea, season),
});

export const RLF_DUCT = defineFunction({
  name: "RLF.DUCT",
  summary: "Duct loss or gain, as a share of a house's sensible load.",
  notes: "Linear between R-0, R-4 and R-8. For thicker wrap, give R-8. The paper's table ignores the storeys.",
  params: {
    location: choice("Where the ducts run", DUCT_LOCATIONS),
    duty: choice("What they carry", DUCT_DUTIES),
    sealed: emptyIsZero(flag("Whether they are sealed, and leak 5% of the flow rather than 11%"), "FALSE"),
    insulation: emptyIsZero(ductInsulation),
    units,
    edition,
    storeys: optional(wholeNumber("Storeys in the house", 1, 10), 1),
  },
  result: returns.scalar("Distribution loss factor, Fdl"),
  source: RLF_SOURCE,
  examples: [{ args: ["attic", "cooling", true, 8], result: 0.27, basis: ATLANTA }],
  run: ({ location, duty, sealed, insulation, edition, storeys }) =>
    ductFactor(edition, { location, isSealed: sealed, insulation, storeys }, duty),
});
