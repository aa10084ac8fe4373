import { DRIVING_FORCES, UNIT_LEAKAGE, type Season } from "../../core/methods/residential-load/airflow";
import { DUCT_LOCATIONS } from "../../core/building/written";
import { INTERNAL_GAINS } from "../../core/methods/residential-load/factors";
import { AIR_LATENT_FACTOR, AIR_SENSIBLE_FACTOR } from "../../core/physics/air/air-gains";
import { Q, type UnitSystem } from "../../core/units";
import { DUCT_INSULATION_BOUNDS } from "../../functions/residential-load/rlf-params";
import { check, chosen, extra, FRACTION, input, NOT_NEGATIVE, POSITIVE, step } from "../common/items";
import { airFactorStep } from "../common/site";
import type { Formula, Section, Step } from "../description";
import { figure } from "../figures";

const short = (value: number): number => Number(value.toPrecision(3));

function leakageStep(season: Season, units: UnitSystem): Step {
  // The coefficients are published for L/s, cm², m and K.
  const flow = figure(1e-3, Q.airflow, units) / figure(1e-4, Q.leakageArea, units);
  const stack = flow / (figure(1, Q.length, units) * figure(1, Q.temperatureDifference, units));
  const [i0, i1, i2] = DRIVING_FORCES[season].map((force, term) =>
    Number((force * (term ? stack : flow)).toPrecision(6)),
  );
  const [letter, deltaT] = [season[0], `{${season}DeltaT}`];
  return step(
    [`${season}Leakage`, `Infiltration when ${season}`, `Qi${letter}`, Q.airflow],
    `({leakageArea}*${i0}+{stackHeight}*ABS(${deltaT})*({leakageArea}*${i1}+{flueArea}*${i2}))/1000`,
    `AL (${short(i0)} + Hs |Δt${letter}| (${short(i1)} + ${short(i2)} Af / AL)) / 1000`,
    { reading: { relative: 0.05 }, decimals: 1 },
  );
}

/** The outdoor air to be conditioned, with an exchanger of this effectiveness in the balanced flow. */
function netAirflow(season: Season, recovery: Formula): Formula {
  return `MAX({unbalanced},{${season}Leakage}+{unbalanced}/2)+(1-${recovery})*{balanced}`;
}

function airSteps(season: Season): Step[] {
  const letter = season[0];
  const flow = `${season}Airflow`;
  return [
    step(
      [flow, `Net outdoor air when ${season}`, `Qn${letter}`, Q.airflow],
      netAirflow(season, "{recovery}"),
      `max(Qu, Qi${letter} + Qu / 2) + (1 − εs) Qb`,
      {
        decimals: 1,
        slips: [
          { cause: "The ventilation was left out", formula: `{${season}Leakage}` },
          { cause: "εs used in place of 1 − εs", formula: netAirflow(season, "(1-{recovery})") },
        ],
      },
    ),
    step(
      [`${season}Air`, `Air load when ${season}`, `qv${letter}`, Q.power],
      `{airFactor}*{${flow}}*{${season}DeltaT}`,
      `Cs × Qn${letter} × Δt${letter}`,
    ),
  ];
}

const unlessKnown = (leakage: Formula): Formula => `IF({ownLeakage}="",${leakage},{ownLeakage})`;

export function airSection(units: UnitSystem): Section {
  const perArea = figure(0.15e-3, Q.airflow, units) / figure(1, Q.area, units);
  const perPerson = figure(3.5e-3, Q.airflow, units);
  const [supply, exhaust] = ["supply", "exhaust"].map((id) => `N({${id}})`);
  const unstated = "COUNT({supply},{exhaust})=0";
  return {
    kind: "section",
    title: "Leakage and ventilation",
    lines: [
      {
        ...chosen(["construction", "Airtightness"], "good", Object.keys(UNIT_LEAKAGE)),
        neededIf: '{ownLeakage}=""',
        belongsTo: "ownLeakage",
      },
      extra(
        ["ownLeakage", "Leakage area, if known", "AL,own", Q.leakageArea],
        null,
        NOT_NEGATIVE,
        "At 4 Pa, in place of the airtightness",
      ),
      check(
        'AND({construction}<>"",{ownLeakage}<>"")',
        "The leakage area is used, and the airtightness is not. Keep one.",
        "",
      ),
      step(
        ["exposedArea", "Exposed area", "Aes", Q.area],
        "SUM({area:all})+SUM({glassArea:all})",
        "All the opaque surfaces and windows",
      ),
      step(
        ["leakageArea", "Leakage area", "AL", Q.leakageArea],
        unlessKnown("RLF.LEAKAGE({construction},{exposedArea},{units})"),
        "AL,own, or else Aes × the Handbook's leakage for that airtightness",
        {
          overridable: true,
          portable: unlessKnown(`{exposedArea}*${unitLeakage(units)}`),
          reading: { relative: 0.01 },
        },
      ),
      extra(["flueArea", "The part that is a flue", "Af", Q.leakageArea], null, NOT_NEGATIVE),
      input(["stackHeight", "Stack height", "Hs", Q.length], 2.5, POSITIVE, { hint: "The mean height of the house" }),
      leakageStep("heating", units),
      leakageStep("cooling", units),
      step(
        ["required", "Ventilation required", "Qreq", Q.airflow],
        `${perArea.toPrecision(7)}*{floorArea}+${perPerson}*({bedrooms}+1)`,
        `${short(perArea)} Acf + ${short(perPerson)} (Nbr + 1)`,
        { decimals: 1 },
      ),
      extra(
        ["supply", "Air supplied by fans", "Qsup", Q.airflow],
        null,
        NOT_NEGATIVE,
        "Leave both empty for Qreq each way; type 0 for no fans",
      ),
      extra(["exhaust", "Air exhausted by fans", "Qexh", Q.airflow], null, NOT_NEGATIVE),
      extra(["recovery", "Sensible heat recovery", "εs", Q.fraction], null, FRACTION),
      extra(
        ["totalRecovery", "Total heat recovery", "εt", Q.fraction],
        null,
        FRACTION,
        "Only for an exchanger that also passes moisture",
      ),
      step(
        ["balanced", "Balanced flow", "Qb", Q.airflow],
        `IF(${unstated},{required},MIN(${supply},${exhaust}))`,
        "min(Qsup, Qexh)",
        {
          decimals: 1,
        },
      ),
      step(["unbalanced", "Unbalanced flow", "Qu", Q.airflow], `ABS(${supply}-${exhaust})`, "|Qsup − Qexh|", {
        decimals: 1,
      }),
      airFactorStep(units),
      ...airSteps("heating"),
      ...airSteps("cooling"),
      latentAirStep(units),
      check(
        "N({flueArea})>{leakageArea}",
        "The flue is part of the leakage area, so it cannot be larger.",
        "The flue is within the leakage area.",
      ),
      check(
        "AND(N({recovery})+N({totalRecovery})>0,{balanced}=0)",
        "Heat is recovered only from a balanced flow, and there is none.",
        "",
      ),
    ],
  };
}

function unitLeakage(units: UnitSystem): Formula {
  const perArea = (share: number): number => (share * Q.area[units].factor) / Q.leakageArea[units].factor;
  return Object.entries(UNIT_LEAKAGE).reduceRight(
    (rest, [name, share]) => `IF({construction}="${name}",${Number(perArea(share).toPrecision(12))},${rest})`,
    '""',
  );
}

function latentAirStep(units: UnitSystem): Step {
  const ratio = Math.round(figure(AIR_LATENT_FACTOR / AIR_SENSIBLE_FACTOR, Q.temperatureDifference, units));
  const latent = (recovery: Formula): Formula => `{airFactor}*(${netAirflow("cooling", recovery)})`;
  const total = `${latent("{totalRecovery}")}*({coolingDeltaT}+${ratio}*{humidityDifference})-{coolingAir}`;
  return step(
    ["latentAir", "Latent air load", "qvl", Q.power],
    `IF(N({totalRecovery})>0,${total},${latent("0")}*${ratio}*{humidityDifference})`,
    `${ratio} Cs × ΔW × the air before recovery. With εt: the total heat of the air after it, less qvc`,
  );
}

function gainStep(kind: keyof typeof INTERNAL_GAINS, units: UnitSystem): Step {
  const [constant, perArea, perOccupant] = INTERNAL_GAINS[kind];
  const figures = [
    figure(constant, Q.power, units),
    figure(perArea, Q.heatFlux, units),
    figure(perOccupant, Q.power, units),
  ];
  const [a, b, c] = figures.map(short);
  return step(
    [`${kind}Gain`, `Internal gain, ${kind}`, `qig${kind[0]}`, Q.power],
    `${figures[0]}+${figures[1]}*{floorArea}+${figures[2]}*{people}`,
    `${a} + ${b} Acf + ${c} Noc`,
  );
}

function ductStep(season: Season, duty: Formula): Step {
  return step(
    [`${season}Duct`, `Duct factor when ${season}`, `Fd${season[0]}`, Q.ratio],
    `RLF.DUCT({ducts},${duty},{ductsSealed},{ductInsulation},{units},{edition},{storeys})`,
    "From the edition's table",
    { decimals: 2, overridable: true, reading: { absolute: 0.01 } },
  );
}

export function gainsAndDuctsSection(units: UnitSystem): Section {
  return {
    kind: "section",
    title: "Internal gains and ducts",
    lines: [
      extra(["occupants", "Occupants, if known", "N", Q.count], null, { min: 0, max: 50, whole: true }),
      step(
        ["people", "Occupants counted", "Noc", Q.count],
        'IF({occupants}="",{bedrooms}+1,{occupants})',
        "N, or else Nbr + 1",
      ),
      gainStep("sensible", units),
      gainStep("latent", units),
      chosen(["ducts", "Where the ducts run"], "attic", DUCT_LOCATIONS, 'For no ducts, choose "conditioned"'),
      chosen(["ductsSealed", "Ducts sealed"], "yes", ["yes", "no"], "Sealed ducts leak 5% of the flow, and others 11%"),
      input(["ductInsulation", "Duct insulation", "Rd", Q.resistance], 1.4, DUCT_INSULATION_BOUNDS),
      chosen(["heater", "Heated by"], "furnace", ["furnace", "heat pump"]),
      ductStep("heating", "{heater}"),
      ductStep("cooling", '"cooling"'),
    ],
  };
}
