import { FUELS } from "../../core/physics/fuels";
import { Q, type UnitSystem } from "../../core/units";
import { EFFICIENCY_BOUNDS } from "../../functions/fuel/fuel";
import { check, chosen, extra, input, NOT_NEGATIVE, note, POSITIVE, step } from "../common/items";
import { siteName, weatherLines } from "../common/site";
import type { Formula, Section, Sheet } from "../description";

export const SITE = "{HEATING.site}";
export const SOURCES = ["The degree-day method. Heating values: Borst Engineering calculator instructions."];

const DESIGN_NET = "{ua}-{HEATING.solarUa}";

const hasMoved = (now: Formula, then: Formula): Formula =>
  `AND(${then}<>"",ABS(${now}-N(${then}))>0.02*N(${then})+0.01)`;

function seasonSection(units: UnitSystem): Section {
  const perDay = units === "IP" ? { formula: "/24", words: " / 24" } : { formula: "", words: "" };
  const nlc = units === "IP" ? "24*{netUa}" : "{netUa}";
  // Large internal gains can put the balance temperature below any that the look-ups take.
  const lowest = units === "IP" ? { formula: "-22", words: "−22 °F" } : { formula: "-30", words: "−30 °C" };
  const base = `MAX({balance},${lowest.formula})`;
  const solar = `SSF.MIXED({HEATING.design:all},{HEATING.ap:all},${nlc},${SITE},{units},${base})`;
  return {
    kind: "section",
    title: "The heating season",
    lines: [
      step(["ua", "Building conductance", "UAt", Q.conductance], "{HEATING.buildingUa}", "From the Heating Load sheet"),
      note(
        "PSHA counts the air and the ground for a season, and knows of overhangs, skylines and changed glazing. With its NLC, TLC and SSF, this sheet gives its auxiliary heat.",
      ),
      extra(["nlc", "PSHA's net load coefficient", "NLC", Q.loadCoefficient], null, POSITIVE, "Leave empty to use UAt"),
      extra(
        ["tlc", "PSHA's total load coefficient", "TLC", Q.loadCoefficient],
        null,
        POSITIVE,
        "Give both, or neither",
      ),
      step(
        ["netUa", "Conductance without the solar systems", "UAn", Q.conductance],
        `IF({nlc}="",${DESIGN_NET},{nlc}${perDay.formula})`,
        `NLC${perDay.words}, or else UAt − ΣUAs`,
        {
          aliases: ["The same, without the solar systems"],
          slips: [{ cause: "The solar wall was counted in the net conductance", formula: "{ua}" }],
        },
      ),
      check(
        `OR(({nlc}="")<>({tlc}=""),N({tlc})<N({nlc}),{netUa}>2*(${DESIGN_NET}),2*{netUa}<${DESIGN_NET})`,
        "NLC and TLC go together, TLC is the larger, and NLC should be within a factor of 2 of the Heating Load sheet's loss. Check them, and their unit.",
        "",
      ),
      input(["qint", "Internal gains", "Qint", Q.dailyHeat], 50_000, NOT_NEGATIVE, {
        hint: "People, lights and appliances",
      }),
      step(
        ["balance", "Balance temperature", "Tb", Q.temperature],
        `{HEATING.indoor}-IF({tlc}="",{qint}${perDay.formula}/{ua},{qint}/{tlc})`,
        `ti − Qint / TLC, or else ti − Qint${perDay.words} / UAt`,
        { aliases: ["base temperature"] },
      ),
      check(
        'AND(COUNT({HEATING.ownUc:all})>0,{ownSsf}="")',
        "A design is changed, but the site's SSF is that of the reference design. Type PSHA's SSF below.",
        "",
      ),
      ...weatherLines(
        [
          {
            naming: ["dd", "Degree-days", "DD", Q.degreeDays],
            lookUp: `SUM(DEGREEDAYS(${SITE},{units},${base}))`,
            words: `A typical year's, to the base Tb, or to ${lowest.words} if Tb is lower`,
            example: null,
            near: { relative: 0.15 },
            bounds: NOT_NEGATIVE,
            aliases: ["HDD", "heating degree-days"],
          },
          {
            naming: ["ssf", "Solar savings fraction", "SSF", Q.fraction],
            lookUp: `IF(COUNT({nlc},{ownSsf})=2,"",IF(AND({HEATING.solarUa}>0,{siteDd}>0),${solar},0))`,
            words:
              "PSHA's monthly method, whose coefficients here are model-recalled, for unshaded reference designs. Empty beside PSHA's own",
            example: null,
            near: { absolute: 0.1 },
            neededWhen: "{HEATING.solarUa}>0",
            bounds: { max: 1 },
          },
        ],
        { units, exampleUnits: "IP" },
        "HEATING.site",
      ),
      extra(
        ["takenUa", "UAt when PSHA's figures were taken", "UAt,0", Q.conductance],
        null,
        POSITIVE,
        "Optional, to catch later changes",
      ),
      extra(["takenDd", "Degree-days when they were taken", "DD,0", Q.degreeDays], null, NOT_NEGATIVE),
      check(
        `OR(${hasMoved("{ua}", "{takenUa}")},${hasMoved("N({siteDd})", "{takenDd}")})`,
        "The building or its weather has changed since NLC, TLC and SSF were taken from PSHA, and they do not follow. Take them again, or empty all five cells.",
        "",
      ),
    ],
  };
}

/** With no sun at all, SSF is 1 − TLC / NLC. The tenth allows for a published Uc that differs from its construction's. */
const HAS_NO_SUN = "AND(N({nlc})>0,N({tlc})>N({nlc}),-N({ssf})*N({nlc})>0.9*(N({tlc})-N({nlc})))";

const priced = (fuel: Formula): Formula => `IF({price}="","",${fuel}*{price})`;

export function fuelSheet(units: UnitSystem): Sheet {
  const [scale, scaleWords] = units === "IP" ? ["24/1000000", "24 × 10⁻⁶"] : ["0.024", "0.024"];
  const [inFull, inFullWords] = units === "IP" ? ["*1000000", " × 10⁶"] : ["", ""];
  const fuelFor = (heat: Formula): Formula => `${heat}${inFull}/({heatContent}*{efficiency})`;
  return {
    id: "FUEL",
    name: "Annual Fuel",
    title: "Annual Fuel and Cost",
    purpose: "A typical year's heating, from degree-days, with what the solar systems save.",
    site: siteName(SITE),
    exampleUnits: "IP",
    blocks: [
      seasonSection(units),
      {
        kind: "section",
        title: "Heat, fuel and cost",
        lines: [
          step(
            ["qnet", "Net heating need", "Qnet", Q.seasonalEnergy],
            `${scale}*{netUa}*{dd}`,
            `${scaleWords} × UAn × DD`,
            {
              slips: [{ cause: "The solar wall was counted in the net conductance", formula: `${scale}*{ua}*{dd}` }],
            },
          ),
          step(["qaux", "Heat to be bought", "Qaux", Q.seasonalEnergy], "{qnet}*(1-N({ssf}))", "Qnet × (1 − SSF)", {
            emphasis: true,
            aliases: ["auxiliary heat"],
            slips: [{ cause: "SSF used in place of 1 − SSF", formula: "{qnet}*{ssf}" }],
          }),
          check(
            HAS_NO_SUN,
            "This SSF gives the sun next to no credit, as where PSHA's correlation is out of its range. Take the heat, fuel and cost as upper limits. The simulation worksheet gives an estimate.",
            "",
          ),
          chosen(["fuel", "Fuel, and its unit of sale"], "gas, therm", FUELS),
          input(["efficiency", "Efficiency", "η", Q.fraction], 0.92, EFFICIENCY_BOUNDS, {
            aliases: ["AFUE", "COP"],
            hint: "Over the season: AFUE as a fraction, or a heat pump's COP",
          }),
          extra(
            ["price", "Price of one unit", "p", Q.ratio],
            1.4,
            NOT_NEGATIVE,
            "In your currency. Without it there is no cost.",
          ),
          step(
            ["heatContent", "Heat in one unit", "HV", Q.energy],
            "FUEL.HEAT({fuel},{units})",
            "Its higher heating value",
            {
              overridable: true,
              reading: { relative: 0.03 },
              decimals: units === "SI" ? 2 : 0,
            },
          ),
          step(
            ["fuelUse", "Fuel a year", "F", Q.count],
            fuelFor("{qaux}"),
            `Qaux${inFullWords} / (HV × η), in units of sale`,
            {
              slips: [
                {
                  cause: "Multiplied by the efficiency in place of dividing",
                  formula: `${fuelFor("{qaux}")}*{efficiency}^2`,
                },
              ],
            },
          ),
          step(["cost", "Cost a year", "C", Q.count], priced("{fuelUse}"), "F × p, in your currency", {
            emphasis: true,
          }),
          step(
            ["saving", "Saved by the sun each year", "Csav", Q.count],
            priced(fuelFor("({qnet}-{qaux})")),
            `(Qnet − Qaux)${inFullWords} / (HV × η) × p, in your currency`,
          ),
        ],
      },
    ],
    result: "qaux",
    sources: [
      ...SOURCES,
      "Solar savings: Balcomb, Jones, McFarland and Wray, Passive Solar Heating Analysis (PSHA), ASHRAE, 1984.",
    ],
  };
}
