import { COOLING_PERCENTS } from "../../core/climate/design-conditions";
import { COEFFICIENTS, DWELLINGS, EDITIONS } from "../../core/methods/residential-load/editions";
import { RLF_RANGE, RLF_WARNINGS } from "../../core/methods/residential-load/range";
import { Q, type UnitSystem } from "../../core/units";
import { HUMIDITY_DIFFERENCE_BOUNDS } from "../../functions/residential-load/rlf-load";
import { DAILY_RANGE_BOUNDS, USUAL_ROOF_ABSORPTANCE } from "../../functions/residential-load/rlf-params";
import { AIR_TEMPERATURE, check, chosen, column, extra, FRACTION, GROUP, input, POSITIVE, step } from "../common/items";
import {
  climateValue,
  conditionInput,
  designTemperature,
  elevationFigure,
  latitudeFigure,
  NEAR_TEMPERATURE,
  siteInput,
  siteName,
  weatherLines,
} from "../common/site";
import type { Counts, Section, Sheet, Step, Table, Worksheet } from "../description";
import { figure } from "../figures";
import { airSection, gainsAndDuctsSection } from "./rlf-air";
import { EXPOSURES, groundSection, opaqueTable, windowLoadTable, windowTable } from "./rlf-envelope";

const HOUSE: Section = {
  kind: "section",
  title: "The house",
  lines: [
    chosen(["edition", "Edition"], "handbook", EDITIONS, "The Handbook's coefficients, or those of the 2005 paper"),
    chosen(["dwelling", "Dwelling"], "detached", DWELLINGS),
    input(["floorArea", "Conditioned floor area", "Acf", Q.area], 195.3, POSITIVE),
    input(["bedrooms", "Bedrooms", "Nbr", Q.count], 3, { min: 0, max: 20, whole: true }),
    input(["storeys", "Storeys", "Ns", Q.count], 1, { min: 1, max: 10, whole: true }),
    input(["roofAbsorptance", "Roof absorptance", "αroof", Q.fraction], USUAL_ROOF_ABSORPTANCE, FRACTION, {
      hint: "Asphalt shingles 0.75 to 0.92; white tile or metal 0.3 to 0.35",
    }),
    input(["heatingIndoor", "Indoor temperature for heating", "tih", Q.temperature], 20, AIR_TEMPERATURE),
    input(["coolingIndoor", "Indoor temperature for cooling", "tic", Q.temperature], 24, AIR_TEMPERATURE),
  ],
};

function conditions(units: UnitSystem): Section {
  const { min, max } = RLF_RANGE.latitude;
  const wetBulb = COOLING_PERCENTS.filter((percent) => percent !== 1).reduce(
    (otherwise, percent) => `IF({coolingCondition}="cooling ${percent}%","wet bulb ${percent}%",${otherwise})`,
    '"wet bulb 1%"',
  );
  const outdoorHumidity = `PSY.HUMRATIO.FROMWETBULB({coolingOutdoor},CLIMATE.VALUE({site},${wetBulb},{units}),{units},{elevation})`;
  return {
    kind: "section",
    title: "Design conditions",
    lines: [
      siteInput(null),
      conditionInput("heating"),
      conditionInput("cooling"),
      extra(["indoorHumidity", "Indoor humidity for cooling", "RH", Q.fraction], null, FRACTION, "Leave empty for 0.5"),
      check(
        'AND({site}="",{heatingCondition}&{coolingCondition}&{indoorHumidity}<>"")',
        "These three apply to a site's weather, and there is no site.",
        "",
      ),
      ...weatherLines(
        [
          latitudeFigure(35),
          elevationFigure(0),
          {
            naming: ["heatingOutdoor", "Winter temperature", "toh", Q.temperature],
            lookUp: designTemperature("heating"),
            words: "At the design condition for heating",
            example: -3,
            near: NEAR_TEMPERATURE,
            bounds: AIR_TEMPERATURE,
          },
          {
            naming: ["coolingOutdoor", "Summer temperature", "toc", Q.temperature],
            lookUp: designTemperature("cooling"),
            words: "At the design condition for cooling",
            example: 33.1,
            near: NEAR_TEMPERATURE,
            bounds: AIR_TEMPERATURE,
          },
          {
            naming: ["dailyRange", "Daily range", "DR", Q.temperatureDifference],
            lookUp: climateValue("daily range"),
            words: "The mean of the hottest month",
            example: 9.3,
            near: { absolute: 3 },
            bounds: DAILY_RANGE_BOUNDS,
          },
          {
            naming: ["humidityDifference", "Humidity difference", "ΔW", Q.humidityRatio],
            lookUp: `${outdoorHumidity}-PSY.HUMRATIO({coolingIndoor},IF({indoorHumidity}="",0.5,{indoorHumidity}),{units},{elevation})`,
            words: "Outdoors at the design wet bulb, less indoors",
            example: 0.005,
            near: { absolute: 0.003 },
            bounds: HUMIDITY_DIFFERENCE_BOUNDS,
          },
        ],
        { units, exampleUnits: "SI" },
      ),
      step(
        ["heatingDeltaT", "Heating difference", "Δth", Q.temperatureDifference],
        "{heatingIndoor}-{heatingOutdoor}",
        "tih − toh",
        {
          slips: [
            { cause: "The sign of the outdoor temperature was lost", formula: "{heatingIndoor}+{heatingOutdoor}" },
          ],
        },
      ),
      step(
        ["coolingDeltaT", "Cooling difference", "Δtc", Q.temperatureDifference],
        "{coolingOutdoor}-{coolingIndoor}",
        "toc − tic",
      ),
      step(
        ["fittedLatitude", "Latitude for the sun", "Lsun", Q.angle],
        `IF({latitude}<0,-1,1)*MIN(${max},MAX(${min},ABS({latitude})))`,
        `L, held within ${min}° to ${max}°`,
      ),
    ],
  };
}

/** Each part's heating load, and its cooling load. */
const PARTS = {
  "Opaque surfaces": ["{opaqueHeating}", "{opaqueCooling}"],
  "Slab and basement": ["{groundHeating}", "{groundCooling}"],
  Windows: ["{glassHeating}", "{glassCooling}"],
  Air: ["{heatingAir}", "{coolingAir}"],
  "Internal gains": ["0", "{sensibleGain}"],
};

function partsTable(): Table {
  const parts = Object.values(PARTS);
  return {
    kind: "table",
    id: "parts",
    title: "Sensible loads, before the ducts",
    rows: { heading: "Part", labels: Object.keys(PARTS) },
    columns: ["Heating", "Cooling"].map((season, place) => {
      const [id, letter] = [`part${season}`, season[0].toLowerCase()];
      return column([id, season, `P${letter}`, Q.power], (row) => parts[row - 1][place], "From the steps above", {
        total: step(
          [`house${season}`, `${season} before ducts`, `ΣP${letter}`, Q.power],
          `SUM({${id}:all})`,
          `Sum of P${letter}`,
        ),
      });
    }),
  };
}

function withDucts(season: "Heating" | "Cooling", label: string): Step {
  const id = season.toLowerCase();
  const [house, factor] = [`{house${season}}`, `{${id}Duct}`];
  return step([id, label, `Q${id.slice(0, 4)}`, Q.power], `${house}*(1+${factor})`, `ΣP${id[0]} × (1 + Fd${id[0]})`, {
    emphasis: true,
    slips: [
      { cause: "The ducts were left out", formula: house },
      { cause: "Divided by 1 − Fdl in place of multiplying by 1 + Fdl", formula: `${house}/(1-${factor})` },
    ],
  });
}

function rangeSection(units: UnitSystem): Section {
  const onEachFace = EXPOSURES.map((face) => `SUMIF({face:all},"${face}",{glassArea:all})`).join(",");
  const tabulated = COEFFICIENTS.paper.shadeLineLatitudes;
  const isUntabulated = `OR(ABS({latitude})<${Math.min(...tabulated)},ABS({latitude})>${Math.max(...tabulated)})`;
  const [indoor, swing] = [
    figure(RLF_RANGE.coolingIndoor, Q.temperature, units),
    figure(RLF_RANGE.swing, Q.temperatureDifference, units),
  ];
  const tests: Record<keyof typeof RLF_WARNINGS, readonly [when: string, otherwise: string]> = {
    latitude: ["{fittedLatitude}<>{latitude}", "The latitude is from 20° to 60°."],
    shadeLines: [
      `AND({edition}="paper",SUM({overhang:all})>0,${isUntabulated})`,
      "The shade lines cover this latitude.",
    ],
    elevation: [`N({elevation})>=${figure(RLF_RANGE.elevation, Q.elevation, units)}`, "The site is low enough."],
    mildSummer: ["{coolingOutdoor}-{dailyRange}/2<{coolingIndoor}", "The summer is warm enough."],
    indoor: [`ABS({coolingIndoor}-${indoor})>${swing}`, "The indoor temperature is near that of the fit."],
    glassOnOneFace: [
      `MAX(${onEachFace})>${RLF_RANGE.glassOnOneFace}*{floorArea}`,
      "No face has glass over 15% of the floor area.",
    ],
    allGlass: [`SUM({glassArea:all})>${RLF_RANGE.allGlass}*{floorArea}`, "The glass is within 30% of the floor area."],
  };
  return {
    kind: "section",
    title: "The method's range",
    lines: [
      ...Object.entries(tests).map(([key, [when, otherwise]]) =>
        check(when, RLF_WARNINGS[key as keyof typeof tests], otherwise),
      ),
      check(
        "{heatingDeltaT}<=0",
        "It is no colder outdoors than in, so there is no heating load.",
        "The winter is colder than indoors.",
      ),
    ],
  };
}

function rlfSheet(units: UnitSystem, counts: Counts): Sheet {
  return {
    id: "RLF",
    name: "Residential Loads",
    title: "Residential Load Factor Method",
    purpose: "Design heating and cooling loads of a whole house.",
    site: siteName(),
    notices: [
      `For light, framed houses that peak in summer. Its authors put the error at about ${units === "IP" ? "3,400 Btu/h" : "1 kW"}. For heavy masonry or a large sunny wall, use an hourly method.`,
    ],
    exampleUnits: "SI",
    blocks: [
      HOUSE,
      conditions(units),
      opaqueTable(counts),
      groundSection(units),
      windowTable(counts),
      windowLoadTable(counts),
      airSection(units),
      gainsAndDuctsSection(units),
      partsTable(),
      {
        kind: "section",
        title: "Result",
        lines: [
          withDucts("Heating", "Heating load"),
          withDucts("Cooling", "Sensible cooling load"),
          step(["latent", "Latent cooling load", "Qlat", Q.power], "{latentAir}+{latentGain}", "qvl + qigl", {
            emphasis: true,
          }),
        ],
      },
      rangeSection(units),
      {
        kind: "chart",
        type: "column",
        title: "Sensible loads by part",
        x: "parts",
        series: ["partHeating", "partCooling"],
        yTitle: "Load",
      },
    ],
    result: "cooling",
    sources: [
      "ASHRAE Handbook of Fundamentals, ch. 17, Residential Cooling and Heating Load Calculations. The example is its Atlanta house, with the figures that its working uses: latitude 35° and sea-level air.",
      "Barnaby and Spitler, Development of the Residential Load Factor Method for Heating and Cooling Load Calculations, ASHRAE Transactions, 2005.",
    ],
  };
}

export const RLF_COUNTS = {
  surfaces: { label: "Opaque surfaces", min: 1, max: 30, usual: 6 },
  windows: { label: "Kinds of window", min: 1, max: 40, usual: 12 },
};

export const RLF: Worksheet = {
  id: "rlf",
  title: "Residential Load Factor",
  summary: "Heating and cooling loads for a house, with its windows, shading, leakage, ventilation and ducts.",
  group: GROUP,
  counts: RLF_COUNTS,
  sheets: (units, counts) => [rlfSheet(units, counts)],
};
