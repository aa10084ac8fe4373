import { dayOfYear, HOURS } from "../../core/calendar";
import { MONTHLY_PERCENTS } from "../../core/climate/design-conditions";
import { USUAL_PERCENT } from "../../core/climate/design-site";
import { times } from "../../core/numerics";
import { DESIGN_DAY_OF_MONTH } from "../../core/physics/sun/design-day";
import { Q, type Quantity, type UnitSystem } from "../../core/units";
import { ORIGIN, UNCHANGED } from "../common/origin";
import { PEAK_MONTH } from "../common/peak-month";
import type { Formula, Section, Step, Table } from "../description";

export const sin = (angle: Formula): Formula => `SIN(RADIANS(${angle}))`;
export const cos = (angle: Formula): Formula => `COS(RADIANS(${angle}))`;
export const HOUR_ROWS: Table["rows"] = { heading: "Hour, standard time", labels: HOURS };

/** The Handbook works its wall for July, though it peaks in autumn. */
export const KEEPS_JULY: Formula = `IF({month}="",IF({surfaceState}="${UNCHANGED}",{site}="Atlanta",FALSE),FALSE)`;

function lookUp(
  id: string,
  item: string,
  symbol: string | undefined,
  quantity: Quantity | undefined,
  more: Partial<Step> & Pick<Step, "words">,
): Step {
  const label = item[0].toUpperCase() + item.slice(1);
  const formula = `DESIGNDAY.VALUE({site},{monthNumber},"${item}",{units},{percent})`;
  return { kind: "step", id, label, symbol, quantity, formula, overridable: true, ...more };
}

export const DESIGN_CONDITIONS: Section = {
  kind: "section",
  title: "Site and design day",
  lines: [
    ORIGIN,
    {
      kind: "input",
      id: "site",
      label: "Site",
      aliases: ["location", "city"],
      example: "Atlanta",
      hint: "A bundled station.",
    },
    {
      kind: "input",
      id: "month",
      label: "Month",
      chosenBy: "monthNumber",
      quantity: Q.count,
      bounds: { min: 1, max: 12, whole: true },
      optional: true,
      example: null,
      hint: "1 to 12. Leave it empty for the month that peaks highest at the site.",
    },
    {
      kind: "step",
      id: "monthNumber",
      label: "Month in use",
      symbol: "Mo",
      quantity: Q.count,
      words: "The month above, or else that of the highest qm. The example keeps the Handbook's July in Atlanta.",
      formula: `IF({month}="",IF(${KEEPS_JULY},7,${PEAK_MONTH}),{month})`,
    },
    {
      kind: "input",
      id: "percent",
      label: "Design percentage",
      quantity: Q.ratio,
      decimals: 1,
      bounds: { min: MONTHLY_PERCENTS[0], max: MONTHLY_PERCENTS.at(-1) },
      example: USUAL_PERCENT,
      unstated: USUAL_PERCENT,
      hint: "0.4, 2, 5 or 10: the percentage of the month's hours that are warmer.",
    },
    lookUp("latitude", "latitude", "L", Q.angle, { decimals: 2, words: "Positive north.", reading: { absolute: 0.5 } }),
    lookUp("longitude", "longitude", "λ", Q.angle, {
      decimals: 2,
      words: "Positive east.",
      reading: { absolute: 0.5 },
    }),
    lookUp("timeZone", "time zone", "TZ", Q.hours, { words: "Standard time less UTC." }),
    lookUp("peak", "peak temperature", "tmax", Q.temperature, {
      aliases: ["design temperature", "design dry bulb"],
      words: "The month's design dry bulb.",
      reading: { absolute: 1 },
    }),
    lookUp("range", "daily range", "DR", Q.temperatureDifference, {
      words: "On a design day.",
      reading: { absolute: 1 },
    }),
    lookUp("taub", "beam depth", "τb", Q.ratio, { aliases: ["taub"], words: "Optical depth of the clear sky." }),
    lookUp("taud", "diffuse depth", "τd", Q.ratio, { aliases: ["taud"], words: "Optical depth of the clear sky." }),
    lookUp("edition", "edition", undefined, undefined, {
      label: "Handbook edition",
      words: "The year that the depths come from.",
    }),
  ],
};

const YEAR_ANGLE = "360*({day}-1)/365";

export function dayConstants(units: UnitSystem): Section {
  const solarConstant = units === "IP" ? 433.34 : 1367;
  const days = times(12, (month) => dayOfYear(month, DESIGN_DAY_OF_MONTH));
  const byEdition = (before: Formula, since: Formula): Formula => `IF({edition}<2013,${before},${since})`;
  const ab = [
    "1.219-0.043*{taub}-0.151*{taud}-0.204*{taub}*{taud}",
    "1.454-0.406*{taub}-0.268*{taud}+0.021*{taub}*{taud}",
  ];
  const ad = [
    "0.202+0.852*{taub}-0.007*{taud}-0.357*{taub}*{taud}",
    "0.507+0.205*{taub}-0.08*{taud}-0.19*{taub}*{taud}",
  ];
  const inWords = (formula: Formula): string =>
    formula.replaceAll("*{taub}", " τb").replaceAll("*{taud}", " τd").replaceAll("-", " − ").replaceAll("+", " + ");
  const exponent = (id: string, label: string, [before, since]: readonly Formula[]): Step => ({
    kind: "step",
    id,
    label,
    symbol: id,
    quantity: Q.ratio,
    words: `${inWords(before)}; from the 2013 edition on, ${inWords(since)}`,
    formula: byEdition(before, since),
    slips: [{ cause: "Another edition's air-mass exponent", formula: byEdition(since, before) }],
  });
  return {
    kind: "section",
    title: "The day's constants",
    lines: [
      {
        kind: "step",
        id: "day",
        label: "Day of the year",
        symbol: "n",
        quantity: Q.count,
        words: "The 21st of the month.",
        formula: `CHOOSE({monthNumber},${days.join(",")})`,
      },
      {
        kind: "step",
        id: "declination",
        label: "Declination",
        symbol: "δ",
        quantity: Q.angle,
        words: "23.45° × sin(360° × (284 + n) / 365)",
        formula: `23.45*${sin("360*(284+{day})/365")}`,
        reading: { absolute: 0.5 },
      },
      {
        kind: "step",
        id: "timeEquation",
        label: "Equation of time, minutes",
        symbol: "EoT",
        aliases: ["equation of time"],
        quantity: Q.ratio,
        decimals: 1,
        words:
          "2.2918 × (0.0075 + 0.1868 cos Γ − 3.2077 sin Γ − 1.4615 cos 2Γ − 4.089 sin 2Γ), with Γ = 360° × (n − 1) / 365",
        formula: `2.2918*(0.0075+0.1868*${cos(YEAR_ANGLE)}-3.2077*${sin(YEAR_ANGLE)}-1.4615*${cos(`2*${YEAR_ANGLE}`)}-4.089*${sin(`2*${YEAR_ANGLE}`)})`,
        reading: { absolute: 0.7 },
      },
      {
        kind: "step",
        id: "e0",
        label: "Extraterrestrial irradiance",
        symbol: "E0",
        quantity: Q.irradiance,
        words: `${solarConstant} × (1 + 0.033 cos(360° × (n − 3) / 365))`,
        formula: `${solarConstant}*(1+0.033*${cos("360*({day}-3)/365")})`,
        reading: { relative: 0.003 },
      },
      exponent("ab", "Beam air-mass exponent", ab),
      exponent("ad", "Diffuse air-mass exponent", ad),
    ],
  };
}

const AHEAD_OF_ZONE = "(MOD({longitude}/15-{timeZone}+12,24)-12)";
const ALONG_MERIDIAN = `${cos("{declination}")}*${cos("{hourAngle}")}`;
const byDay = (formula: Formula): Formula => `IF({altitude}>0,${formula},0)`;

export const SUN_TABLE: Table = {
  kind: "table",
  id: "sunHours",
  title: "Sun and clear sky",
  rows: HOUR_ROWS,
  columns: [
    {
      kind: "step",
      id: "solarTime",
      label: "Solar time",
      symbol: "AST",
      aliases: ["apparent solar time"],
      quantity: Q.hours,
      decimals: 2,
      words: "Hour + EoT / 60 + λ / 15 − TZ",
      formula: `{sunHours}+{timeEquation}/60+${AHEAD_OF_ZONE}`,
      slips: [
        {
          cause: "The longitude correction has the wrong sign",
          formula: `{sunHours}+{timeEquation}/60-${AHEAD_OF_ZONE}`,
        },
        { cause: "The longitude correction was left out", formula: "{sunHours}+{timeEquation}/60" },
      ],
    },
    {
      kind: "step",
      id: "hourAngle",
      label: "Hour angle",
      symbol: "H",
      quantity: Q.angle,
      words: "15° × (AST − 12)",
      formula: "15*({solarTime}-12)",
      slips: [{ cause: "Clock time used in place of solar time", formula: "15*({sunHours}-12)" }],
    },
    {
      kind: "step",
      id: "altitude",
      label: "Altitude",
      symbol: "β",
      aliases: ["solar altitude"],
      quantity: Q.angle,
      words: "asin(cos L cos δ cos H + sin L sin δ)",
      formula: `DEGREES(ASIN(${cos("{latitude}")}*${ALONG_MERIDIAN}+${sin("{latitude}")}*${sin("{declination}")}))`,
    },
    {
      kind: "step",
      id: "azimuth",
      label: "Azimuth",
      symbol: "φ",
      aliases: ["solar azimuth"],
      quantity: Q.angle,
      words: "From south, positive west: tan φ = cos δ sin H / (sin L cos δ cos H − cos L sin δ)",
      formula: `DEGREES(ATAN2(${sin("{latitude}")}*${ALONG_MERIDIAN}-${cos("{latitude}")}*${sin("{declination}")},${cos("{declination}")}*${sin("{hourAngle}")}))`,
    },
    {
      kind: "step",
      id: "airMass",
      label: "Air mass",
      symbol: "m",
      quantity: Q.ratio,
      words: "1 / (sin β + 0.50572 × (6.07995 + β)^−1.6364), while the sun is up",
      formula: byDay(`1/(${sin("{altitude}")}+0.50572*(6.07995+{altitude})^(-1.6364))`),
      notApplicable: "{altitude}<=0",
    },
    {
      kind: "step",
      id: "beamNormal",
      label: "Beam normal",
      symbol: "Eb",
      quantity: Q.irradiance,
      words: "E0 × exp(−τb × m^ab)",
      formula: byDay("{e0}*EXP(-{taub}*{airMass}^{ab})"),
    },
    {
      kind: "step",
      id: "diffuseHorizontal",
      label: "Diffuse horizontal",
      symbol: "Ed",
      quantity: Q.irradiance,
      words: "E0 × exp(−τd × m^ad)",
      formula: byDay("{e0}*EXP(-{taud}*{airMass}^{ad})"),
    },
  ],
};
