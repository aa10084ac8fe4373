import { DAYS_BEFORE_MONTH, DAYS_IN_MONTH, MONTHS } from "../../core/calendar";
import { USUAL_SHADING_DAY as USUAL_DAY } from "../../core/methods/shading-dates";
import { times } from "../../core/numerics";
import { Q, type Quantity, type UnitSystem } from "../../core/units";
import { check, column, extra, GROUP, input, MONTH_NUMBER, NOT_NEGATIVE, POSITIVE, step } from "../common/items";
import { atSite, forThisSite, latitudeFigure, NO_SITE, siteInput, siteName, weatherLines } from "../common/site";
import type { Formula, Section, Sheet, StepColumn, Table, Worksheet } from "../description";

const HOURS = times(11, (index) => 7 + index);
const MONTH_ROWS = { heading: "Month", labels: MONTHS };

const sin = (angle: Formula): Formula => `SIN(RADIANS(${angle}))`;
const cos = (angle: Formula): Formula => `COS(RADIANS(${angle}))`;
const tan = (angle: Formula): Formula => `TAN(RADIANS(${angle}))`;
const declinationOn = (day: Formula): Formula => `23.45*${sin(`360*(284+${day})/365`)}`;
const DECLINATION_WORDS = "23.45 sin(360 (284 + n) / 365), on day n of the year";

/** The sun's direction at the chosen hour, as parts of a unit vector. */
function sunToward(declination: Formula): Record<"up" | "south" | "west", Formula> {
  const alongMeridian = `${cos(declination)}*${cos("{hourAngle}")}`;
  return {
    up: `${cos("{latitude}")}*${alongMeridian}+${sin("{latitude}")}*${sin(declination)}`,
    south: `${sin("{latitude}")}*${alongMeridian}-${cos("{latitude}")}*${sin(declination)}`,
    west: `${cos(declination)}*${sin("{hourAngle}")}`,
  };
}

const EXAMPLE_LATITUDE = 42.6;
const EXAMPLE_SKYLINE = "E 24; ESE 32; SE 30; S 23; SW 11; W 13";

const windowSection = (units: UnitSystem): Section => ({
  kind: "section",
  title: "The window",
  lines: [
    siteInput(null),
    ...weatherLines([latitudeFigure(EXAMPLE_LATITUDE)], { units, exampleUnits: "IP" }),
    extra(
      ["azimuth", "Direction it faces", "ψ,own", Q.angle],
      null,
      { min: -180, max: 180 },
      "From south, positive west. Leave empty for the equator.",
    ),
    step(
      ["facing", "Direction used", "ψ", Q.angle],
      'IF({azimuth}="",IF({latitude}<0,180,0),{azimuth})',
      "Your own, or else the equator",
    ),
    input(["height", "Height of the glass", "H", Q.length], 6, POSITIVE, { aliases: ["window height"] }),
    input(["sill", "Sill height", "S", Q.length], 2, NOT_NEGATIVE, { hint: "From the floor to the glass" }),
    input(["horizon", "Skyline"], EXAMPLE_SKYLINE, undefined, {
      optional: true,
      belongsTo: "site",
      hint: "Pairs of direction and altitude, as SOLARGAIN takes them. Leave empty for an open view.",
    }),
    check(
      `AND({horizon}="${EXAMPLE_SKYLINE}",{latitude}<>${EXAMPLE_LATITUDE})`,
      "The skyline is the example's. Type your own, or empty it for an open view.",
      "",
    ),
    input(
      ["hour", "Solar time", "t", Q.hours],
      12,
      { min: 0, max: 24 },
      { unstated: 12, hint: "12 is solar noon. For a window turned east or west, choose when the sun faces it." },
    ),
    step(["hourAngle", "Hour angle", "HA", Q.angle], "15*({hour}-12)", "15 × (t − 12)"),
  ],
});

const WARMEST_MONTH = "MATCH(MAX({monthOutdoor:all}),{monthOutdoor:all},0)";

function dateLines(
  id: "shade" | "sun",
  [month, day]: readonly [number, number],
  siteMonth: Formula,
  siteMonthWords: string,
): Section["lines"] {
  const dayOfMonth = `IF({${id}Day}="",${USUAL_DAY},{${id}Day})`;
  const monthUsed = `{${id}MonthUsed}`;
  const dayOfYear = `CHOOSE(${monthUsed},${DAYS_BEFORE_MONTH.join(",")})+${dayOfMonth}`;
  const { up, south, west } = sunToward(`{${id}Declination}`);
  return [
    forThisSite(
      [`${id}Month`, `Month of full ${id}`, `Mon${id}`, Q.count],
      month,
      MONTH_NUMBER,
      `Leave empty for ${siteMonthWords}`,
    ),
    forThisSite(
      [`${id}Day`, `Day of full ${id}`, `Day${id}`, Q.count],
      day,
      { min: 1, max: 31, whole: true },
      `Leave empty for the ${USUAL_DAY}st`,
    ),
    step(
      [`${id}MonthUsed`, `Month used for full ${id}`, `m,${id}`, Q.count],
      `IF({${id}Month}<>"",{${id}Month},IF(${NO_SITE},"",${siteMonth}))`,
      `Your own, or else ${siteMonthWords}`,
    ),
    check(
      `IF(${monthUsed}="",TRUE,${dayOfMonth}>CHOOSE(${monthUsed},${DAYS_IN_MONTH.join(",")}))`,
      `There is no such date of full ${id}. Type its month, or name a site, and a day that the month has.`,
      "",
    ),
    step(
      [`${id}Declination`, `Declination for full ${id}`, `δ${id}`, Q.angle],
      declinationOn(dayOfYear),
      DECLINATION_WORDS,
      {
        decimals: 2,
        reading: { absolute: 0.5 },
      },
    ),
    step(
      [`${id}Angle`, `Profile angle for full ${id}`, `Ω${id}`, Q.angle],
      `DEGREES(ATAN2((${south})*${cos("{facing}")}+${west}*${sin("{facing}")},${up}))`,
      "tan Ω = tan β / cos(φ − ψ). At noon, facing south, Ω = 90 − L + δ",
      {
        decimals: 2,
        overridable: true,
        aliases: [`${id} altitude`, `${id} angle`],
        reading: { absolute: 0.5 },
        slips: [{ cause: "The sign of the declination was reversed", formula: `90-{latitude}-{${id}Declination}` }],
      },
    ),
  ];
}

const [TAN_SHADE, TAN_SUN] = [tan("{shadeAngle}"), tan("{sunAngle}")];

const SIZING: Section = {
  kind: "section",
  title: "Size the overhang",
  lines: [
    ...dateLines("shade", [4, 27], WARMEST_MONTH, "the site's warmest"),
    ...dateLines("sun", [12, 25], "IF({latitude}<0,6,12)", "that of the site's winter solstice"),
    step(
      ["designDepth", "Depth needed", "D0", Q.length],
      `{height}/(${TAN_SHADE}-${TAN_SUN})`,
      "H / (tan Ωshade − tan Ωsun)",
      {
        emphasis: true,
        aliases: ["overhang depth"],
        slips: [
          {
            cause: "The tangent of the difference, in place of the difference of the tangents",
            formula: `{height}/${tan("{shadeAngle}-{sunAngle}")}`,
          },
          { cause: "The winter sun was left out", formula: `{height}/${TAN_SHADE}` },
          { cause: "Degrees were taken as radians", formula: "{height}/(TAN({shadeAngle})-TAN({sunAngle}))" },
        ],
      },
    ),
    step(["designGap", "Gap needed above the glass", "G0", Q.length], `{designDepth}*${TAN_SUN}`, "D0 × tan Ωsun", {
      emphasis: true,
      slips: [{ cause: "The summer angle used in place of the winter one", formula: `{designDepth}*${TAN_SHADE}` }],
    }),
    check(
      "OR({shadeAngle}<={sunAngle},{shadeAngle}>=90,{sunAngle}<0)",
      "No overhang suits these dates. The sun must be in front of the wall on both, and higher on the date of full shade. Empty the dates to take the site's.",
      "An overhang can do this. Each date has a twin on the other side of the solstice.",
    ),
  ],
};

const AS_BUILT: Section = {
  kind: "section",
  title: "The shades as built",
  lines: [
    forThisSite(
      ["builtDepth", "Depth as built", "D,own", Q.length],
      4,
      NOT_NEGATIVE,
      "Leave empty to use D0; type 0 for no overhang",
    ),
    forThisSite(["builtGap", "Gap as built", "G,own", Q.length], 1.5, NOT_NEGATIVE, "Leave empty to use G0"),
    step(
      ["depth", "Depth used", "D", Q.length],
      'IF({builtDepth}="",{designDepth},{builtDepth})',
      "As built, or else D0",
    ),
    step(["gap", "Gap used", "G", Q.length], 'IF({builtGap}="",{designGap},{builtGap})', "As built, or else G0"),
    extra(["louvreDepth", "Width of a louvre's slats", "P", Q.length], null, POSITIVE, "Leave empty for no louvre"),
    extra(["louvreSpacing", "Their spacing", "E", Q.length], null, POSITIVE),
    extra(["louvreTilt", "Their slope, down and outward", "a", Q.angle], null, { min: 0, max: 90 }),
    check(
      'OR(({louvreDepth}="")<>({louvreSpacing}=""),AND({louvreTilt}<>"",{louvreDepth}=""))',
      "A louvre needs both a slat width and a spacing.",
      "The shades are complete.",
    ),
  ],
};

const litHeight = (profile: Formula): Formula => `MIN({height},MAX(0,{height}+{gap}-{depth}*${tan(profile)}))`;
const pastLouvres = (profile: Formula): Formula =>
  `IF(N({louvreSpacing})>0,MAX(0,1-{louvreDepth}*(${sin("{louvreTilt}")}+${cos("{louvreTilt}")}*${tan(profile)})/{louvreSpacing}),1)`;

function monthTable(): Table {
  const { up, south, west } = sunToward("{declination}");
  const isInView = "AND({altitude}>{skyline},{profile}<90)";
  const angle = { decimals: 2, reading: { absolute: 0.5 } };
  return {
    kind: "table",
    id: "months",
    title: "At the chosen hour, on the 15th",
    rows: MONTH_ROWS,
    columns: [
      column(
        ["declination", "Declination", "δ", Q.angle],
        (row) => declinationOn(String(DAYS_BEFORE_MONTH[row - 1] + 15)),
        DECLINATION_WORDS,
        angle,
      ),
      column(
        ["altitude", "Sun's altitude", "β", Q.angle],
        `DEGREES(ASIN(MIN(1,${up})))`,
        "sin β = cos L cos δ cos HA + sin L sin δ",
        angle,
      ),
      column(
        ["sunAzimuth", "Sun's azimuth", "φ", Q.angle],
        `DEGREES(ATAN2(${south},${west}))`,
        "tan φ = cos δ sin HA / (sin L cos δ cos HA − cos L sin δ)",
        angle,
      ),
      column(
        ["skyline", "Skyline there", "βh", Q.angle],
        "SHADING.HORIZON({horizon},{sunAzimuth})",
        "Straight between the skyline's points",
        {
          reading: { absolute: 1 },
        },
      ),
      column(
        ["profile", "Profile angle", "Ω", Q.angle],
        `DEGREES(ATAN2(${cos("{altitude}")}*${cos("{sunAzimuth}-{facing}")},${sin("{altitude}")}))`,
        "tan Ω = tan β / cos(φ − ψ)",
        { ...angle, slips: [{ cause: "The altitude used in place of the profile angle", formula: "{altitude}" }] },
      ),
      column(
        ["lit", "Height in sun", "Hs", Q.length],
        `IF(${isInView},${litHeight("{profile}")},0)`,
        "H + G − D tan Ω, from 0 to H; 0 when the sun is hidden",
        {
          slips: [{ cause: "The gap was left out", formula: `MAX(0,{height}-{depth}*${tan("{profile}")})` }],
        },
      ),
      column(
        ["share", "Sunlit share", "F", Q.fraction],
        `IF({lit}>0,{lit}/{height}*${pastLouvres("{profile}")},0)`,
        "Hs / H, times 1 − P (sin a + cos a tan Ω) / E for a louvre",
        { decimals: 2, slips: [{ cause: "The shaded share in place of the sunlit one", formula: "1-{lit}/{height}" }] },
      ),
      column(
        ["reach", "Floor reach", "X", Q.length],
        `IF({share}>0,({sill}+{lit})/${tan("{profile}")},0)`,
        "(S + Hs) / tan Ω, square to the wall",
        {
          slips: [{ cause: "The sill was left out", formula: `{lit}/${tan("{profile}")}` }],
        },
      ),
      {
        kind: "step",
        id: "monthOutdoor",
        label: "Outdoor mean",
        symbol: "Tm",
        quantity: Q.temperature,
        words: "The site's",
        spill: atSite('CLIMATE.MONTHLY({site},"TA",{units})'),
        notApplicable: NO_SITE,
        reading: { absolute: 1.5, olderWeather: true },
      },
    ],
    footer: [
      check(
        `IF(${NO_SITE},FALSE,INDEX({share:all},${WARMEST_MONTH})>0.25)`,
        "Over a quarter of the glass is in sun in the site's warmest month. Empty the dates and the overhang as built to shade it.",
        "The glass is shaded in the warmest month of a named site.",
      ),
    ],
  };
}

/** A table of months by hours. */
function byHour(
  [id, title, symbol, quantity]: readonly [string, string, string, Quantity],
  formulaAt: (hour: number) => Formula,
  words: string,
  decimals: number,
): Table {
  const columns = HOURS.map((hour): StepColumn =>
    column([`${id}${hour}`, `${hour}:00`, `${symbol}${hour}`, quantity], formulaAt(hour), words, {
      decimals,
      noLegend: hour !== 12,
    }),
  );
  return { kind: "table", id: `${id}ByHour`, title: `${title}, by solar time`, rows: MONTH_ROWS, columns };
}

function hourTables(): Table[] {
  const profile = (hour: number): Formula => `{profile${hour}}`;
  return [
    byHour(
      ["profile", "Profile angle", "Ω", Q.angle],
      (hour) => `SHADING.PROFILE({latitude},{#},${hour},{facing},{horizon})`,
      "At every hour, as Ω above; 0 while the sun is down, behind the wall or behind the skyline",
      1,
    ),
    byHour(
      ["share", "Sunlit share", "F", Q.fraction],
      (hour) => `IF(${profile(hour)}>0,${litHeight(profile(hour))}/{height}*${pastLouvres(profile(hour))},0)`,
      "At every hour, as F above",
      2,
    ),
    byHour(
      ["reach", "Floor reach", "X", Q.length],
      (hour) => `IF({share${hour}}>0,({sill}+${litHeight(profile(hour))})/${tan(profile(hour))},0)`,
      "At every hour, as X above",
      1,
    ),
  ];
}

function shadingSheet(units: UnitSystem): Sheet {
  return {
    id: "SHADING",
    name: "Overhang and Shading",
    title: "Overhang and Shading",
    purpose: "An overhang sized for two dates, and the sun that then reaches the glass and the floor.",
    site: siteName(),
    notices: [
      "The overhang is taken to run well past both sides of the window. Shaded glass still takes diffuse light.",
    ],
    exampleUnits: "IP",
    blocks: [
      windowSection(units),
      SIZING,
      AS_BUILT,
      monthTable(),
      {
        kind: "chart",
        type: "column",
        title: "Glass in sun at the chosen hour",
        x: "months",
        series: ["share"],
        yTitle: "Sunlit share",
      },
      ...hourTables(),
    ],
    result: "designDepth",
    sources: [
      "Sun position: ASHRAE Handbook of Fundamentals 2009, ch. 18. The example is the house at Rogue River, Oregon, in the Borst Engineering calculator instructions.",
      "Louvres: BBS Slama, Climawin guide to the radiant time series method.",
    ],
  };
}

export const SHADING: Worksheet = {
  id: "shading",
  title: "Overhang and Shading",
  summary:
    "Size an overhang for chosen dates; sunlit share and floor reach by month and hour, with louvres and the skyline.",
  group: GROUP,
  sheets: (units) => [shadingSheet(units)],
};
