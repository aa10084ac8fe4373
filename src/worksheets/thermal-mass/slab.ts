import { HOURS } from "../../core/calendar";
import { ip, Q, RANKINE, STEFAN_BOLTZMANN, type UnitSystem } from "../../core/units";
import { LAYER_BOUNDS } from "../../functions/conduction/layer-row";
import { SUN_HOURS_BOUNDS } from "../../functions/thermal-mass/mass";
import { AIR_TEMPERATURE, check, column, extra, FRACTION, input, NOT_NEGATIVE, POSITIVE, step } from "../common/items";
import { atSite, forThisSite, holdsExample } from "../common/site";
import type { Check, Formula, Section, Sheet, Table } from "../description";
import { figure, inPowersOfTen } from "../figures";

/** Borst Engineering's limit for a floor that people touch for long. */
const HOTTEST_FLOOR = ip(90, Q.temperature);
const THICKEST_SLAB = ip(6, Q.thickness);

/** A factor as a formula holds it, and as its words do. */
type Scale = readonly [formula: Formula, words: string];
const NONE: Scale = ["", ""];

/** I-P works in Btu and hours throughout. SI has kWh, W and kJ, which need these. */
const SCALES: Readonly<Record<UnitSystem, Record<"capacity" | "toPower" | "toHours" | "toEnergy", Scale>>> = {
  IP: { capacity: ["/12", " / 12"], toPower: NONE, toHours: NONE, toEnergy: NONE },
  SI: {
    capacity: ["/1000", " / 1000"],
    toPower: ["*1000", " × 1000"],
    toHours: ["/3.6", " / 3.6"],
    toEnergy: ["/3600", " / 3600"],
  },
};

const SITE = "{MASS.site}";
const EXAMPLE = { dayGain: 114_598, sunHours: 4.1 };

/** The example is a published day at another place, which stands only while the Thermal Mass sheet has its own example. */
function leftOverSun(units: UnitSystem): Check {
  const sheet = { units, exampleUnits: "IP" } as const;
  const isExampleRoom = `AND(LEFT(${SITE},11)="Albuquerque",${holdsExample("N({MASS.ap})", 150, Q.area, sheet)})`;
  const isExampleGain = holdsExample("N({dayGain})", EXAMPLE.dayGain, Q.energy, sheet);
  const isFar = "AND(ISNUMBER({dayGain}),ABS(N({dayGain})-N({MASS.gain}))>0.25*N({MASS.gain}))";
  const isExampleDay = `OR(${isExampleGain},N({sunHours})=${EXAMPLE.sunHours})`;
  return check(
    `IFERROR(IF(${isExampleDay},NOT(${isExampleRoom}),${isFar}),FALSE)`,
    "The sun typed here is the example's, or far from that of the Thermal Mass sheet. Empty both figures to follow that sheet.",
    "",
  );
}

const slabSection = (units: UnitSystem): Section => ({
  kind: "section",
  title: "The slab and its sun",
  lines: [
    forThisSite(
      ["dayGain", "The day's solar gain", "Qs", Q.energy],
      EXAMPLE.dayGain,
      NOT_NEGATIVE,
      "Leave empty for that of the Thermal Mass sheet",
      "MASS.site",
    ),
    forThisSite(
      ["sunHours", "Hours of sun", "ts", Q.hours],
      EXAMPLE.sunHours,
      SUN_HOURS_BOUNDS,
      "Leave empty for an open view at that sheet's site",
      "MASS.site",
    ),
    step(
      ["gainUsed", "Solar gain used", "Qs,used", Q.energy],
      'IF({dayGain}="",{MASS.gain},{dayGain})',
      "Your own, or else that of the Thermal Mass sheet. It is Qs below.",
    ),
    step(
      ["siteHours", "Hours of sun at the site", "ts,site", Q.hours],
      // In the polar night there is no gain, and any length of time will do.
      atSite(`MAX(1,INDEX(SHADING.HOURS({"Height",1},CLIMATE.VALUE(${SITE},"latitude")),{MASS.monthUsed}+1,4))`, SITE),
      "On open glass that faces the equator, in that sheet's month",
      { notApplicable: '{sunHours}<>""', reading: { relative: 0.1 } },
    ),
    step(
      ["hoursUsed", "Hours of sun used", "ts,used", Q.hours],
      'IF({sunHours}="",{siteHours},{sunHours})',
      "Your own, or else the site's. It is ts below.",
    ),
    leftOverSun(units),
    input(["slabArea", "Area that the sun strikes", "A", Q.area], 548, POSITIVE, {
      hint: "About the glazing's width times the floor reach",
    }),
    input(["slabThickness", "Thickness", "L", Q.thickness], 4, LAYER_BOUNDS.thickness),
    input(["slabDensity", "Density", "ρ", Q.density], 150, LAYER_BOUNDS.density),
    input(["slabSpecificHeat", "Specific heat", "cp", Q.specificHeat], 0.18, LAYER_BOUNDS.specificHeat),
    input(["absorptance", "Solar absorptance", "α", Q.fraction], 0.7, FRACTION),
    input(["emittance", "Emittance", "ε", Q.fraction], 0.9, FRACTION, { unstated: 0.9 }),
    input(["convection", "Convection coefficient", "hc", Q.uValue], 1.5, POSITIVE),
    extra(["backR", "R-value beneath it", "R", Q.resistance], 20, POSITIVE, "Leave empty for no loss that way"),
    input(["roomTemp", "Room temperature", "Tr", Q.temperature], 70, AIR_TEMPERATURE, {
      hint: "The slab starts the day at it",
    }),
  ],
});

function warming(units: UnitSystem): Section {
  const { capacity, toPower, toHours } = SCALES[units];
  const [zero, sigma] =
    units === "IP" ? [459.67, (STEFAN_BOLTZMANN * RANKINE ** 3) / Q.uValue.IP.factor] : [273.15, STEFAN_BOLTZMANN];
  const room = `({roomTemp}+${zero})`;
  const radiation = `{emittance}*${sigma.toExponential(6).toUpperCase()}`;
  const hottest = units === "IP" ? "90 °F" : "32 °C";
  const estimate = "({coldFilm}+{behind})";
  return {
    kind: "section",
    title: "Warming",
    lines: [
      step(
        ["storage", "Heat capacity per area", "C", Q.heatCapacityPerArea],
        `{slabThickness}*{slabDensity}*{slabSpecificHeat}${capacity[0]}`,
        `L ρ cp${capacity[1]}`,
      ),
      step(
        ["sunRate", "Rate of solar gain", "qsun", Q.power],
        `{gainUsed}${toPower[0]}/{hoursUsed}`,
        `Qs${toPower[1]} / ts`,
      ),
      step(["absorbed", "Sun absorbed", "q", Q.heatFlux], "{absorptance}*{sunRate}/{slabArea}", "α qsun / A", {
        slips: [{ cause: "The absorptance was left out", formula: "{sunRate}/{slabArea}" }],
      }),
      step(["behind", "Conductance to the ground", "Ub", Q.uValue], "IF(N({backR})>0,1/{backR},0)", "1 / R"),
      step(
        ["coldFilm", "Surface coefficient at the start", "h0", Q.uValue],
        `{convection}+4*${radiation}*${room}^3`,
        `hc + 4 ε σ Tr³, with σ = ${inPowersOfTen(sigma)} and ${zero} added to each temperature`,
      ),
      step(
        ["firstRise", "First estimate of the rise", "ΔT0", Q.temperatureDifference],
        `{absorbed}/${estimate}*(1-EXP(-{hoursUsed}*${estimate}/({storage}${toHours[0]})))`,
        "As ΔT below, with h0 for h",
      ),
      step(
        ["film", "Surface coefficient", "h", Q.uValue],
        `{convection}+${radiation}*((${room}+{firstRise})^2+${room}^2)*(2*${room}+{firstRise})`,
        "hc + ε σ (Ts² + Tr²)(Ts + Tr), with Ts = Tr + ΔT0",
        { slips: [{ cause: "Radiation was left out", formula: "{convection}" }] },
      ),
      step(["loss", "All conductance", "U", Q.uValue], "{film}+{behind}", "h + Ub"),
      step(["timeConstant", "Time constant", "τ", Q.hours], `{storage}${toHours[0]}/{loss}`, `C${toHours[1]} / U`, {
        decimals: 2,
      }),
      step(
        ["rise", "Rise when the sun leaves", "ΔT", Q.temperatureDifference],
        "{absorbed}/{loss}*(1-EXP(-{hoursUsed}/{timeConstant}))",
        "q / U × (1 − exp(−ts / τ))",
        {
          slips: [
            {
              cause: "The slab was taken to lose nothing while it warms",
              formula: "{absorbed}*{hoursUsed}/({timeConstant}*{loss})",
            },
          ],
        },
      ),
      step(["peak", "Peak slab temperature", "Tmax", Q.temperature], "{roomTemp}+{rise}", "Tr + ΔT", {
        emphasis: true,
      }),
      check(
        `{peak}>${figure(HOTTEST_FLOOR, Q.temperature, units)}`,
        `A floor above ${hottest} is too warm to touch for long.`,
        `The slab stays below ${hottest}.`,
      ),
      check(
        `{slabThickness}>${figure(THICKEST_SLAB, Q.thickness, units)}`,
        "A slab over 6 in (150 mm) is far from one temperature, so this overstates what it stores.",
        "The slab is thin enough to be near one temperature.",
      ),
    ],
  };
}

function energies(units: UnitSystem): Section {
  const { toEnergy } = SCALES[units];
  const fromSlab = "({absorptance}*{gainUsed}-{stored})*{film}/{loss}";
  return {
    kind: "section",
    title: "Where the day's heat goes",
    lines: [
      step(
        ["stored", "Stored at the peak", "Qst", Q.energy],
        `{storage}*{slabArea}*{rise}${toEnergy[0]}`,
        `C × A × ΔT${toEnergy[1]}`,
      ),
      step(
        ["leftOver", "Left after 24 hours", "Qend", Q.energy],
        "{stored}*EXP(-(24-{hoursUsed})/{timeConstant})",
        "Qst × exp(−(24 − ts) / τ)",
      ),
      step(
        ["inSun", "To the room during sun", "Qday", Q.energy],
        `(1-{absorptance})*{gainUsed}+${fromSlab}`,
        "(1 − α) Qs + (α Qs − Qst) h / U",
        {
          emphasis: true,
          slips: [{ cause: "The sun that the slab reflects was left out", formula: fromSlab }],
        },
      ),
      step(
        ["afterwards", "To the room afterwards", "Qnight", Q.energy],
        "({stored}-{leftOver})*{film}/{loss}",
        "(Qst − Qend) h / U",
        { emphasis: true },
      ),
      step(
        ["lost", "Lost to the ground", "Qg", Q.energy],
        "({absorptance}*{gainUsed}-{leftOver})*{behind}/{loss}",
        "(α Qs − Qend) Ub / U",
      ),
    ],
  };
}

const HOURLY: Table = {
  kind: "table",
  id: "hours",
  title: "Hour by hour",
  rows: { heading: "Hours after the sun first strikes", labels: HOURS },
  columns: [
    column(
      ["slabTemp", "Slab temperature", "T", Q.temperature],
      "{roomTemp}+IF({hours}<={hoursUsed},{absorbed}/{loss}*(1-EXP(-{hours}/{timeConstant})),{rise}*EXP(-({hours}-{hoursUsed})/{timeConstant}))",
      "At hour t in sun, Tr + q / U × (1 − exp(−t / τ)); then Tr + ΔT exp(−(t − ts) / τ)",
    ),
    column(
      ["toRoom", "Heat to the room", "qr", Q.power],
      "{film}*{slabArea}*({slabTemp}-{roomTemp})+IF({hours}<={hoursUsed},(1-{absorptance})*{sunRate},0)",
      "h A (T − Tr), plus (1 − α) qsun while the sun is on it",
    ),
    column(
      ["noMass", "With no mass", "q0", Q.power],
      "IF({hours}<={hoursUsed},{sunRate},0)",
      "qsun while the sun is on it",
    ),
  ],
};

export function slabSheet(units: UnitSystem): Sheet {
  return {
    id: "SLAB",
    name: "Sunlit Slab",
    title: "Heat Stored and Released by a Sunlit Slab",
    purpose:
      "How much of a sunny day's heat a floor holds back until the evening, while the room stays at one temperature.",
    exampleUnits: "IP",
    blocks: [
      slabSection(units),
      warming(units),
      energies(units),
      HOURLY,
      {
        kind: "chart",
        type: "line",
        title: "The slab spreads the sun over the day",
        x: "hours",
        series: ["noMass", "toRoom"],
        yTitle: "Heat to the room",
      },
    ],
    result: "afterwards",
    sources: [
      "The heat balance of a slab at one temperature. The comfort limit, and the example of a January day at Rogue River, Oregon: Borst Engineering calculator instructions.",
    ],
  };
}
