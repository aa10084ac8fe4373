import { MONTHS } from "../../core/calendar";
import { Q } from "../../core/units";
import { check, column, rowsWith, step } from "../common/items";
import { atSite, NO_SITE } from "../common/site";
import type { Counts, Formula, StepColumn, Table } from "../description";

// The balance is linear in the outdoor temperature and the sun, so each month needs only those two.

const withSite = (formula: Formula): Formula => `IF(${NO_SITE},"",${formula})`;

function sunTable(counts: Counts): Table {
  const months = MONTHS.map((month, index): StepColumn => ({
    kind: "step",
    id: `sun${month}`,
    label: `Sun in ${month}`,
    symbol: `S${index + 1}`,
    quantity: Q.irradiance,
    decimals: 0,
    words: "The month's total on the surface, over all its hours; the same for each month",
    noLegend: index > 0,
    notApplicable: `OR(${NO_SITE},N({area})=0)`,
    reading: { relative: 0.1, olderWeather: true },
    ...(index === 0 && { spill: atSite("DAILYMEAN.SUN({site},{facing..tilt:all},{units})") }),
  }));
  return {
    kind: "table",
    id: "sunByMonth",
    title: "Mean sun at the site, month by month",
    rows: counts.surfaces,
    columns: [
      rowsWith("area")(["sunlitName", "Sunlit surface"], '{surface}&""', "Its name", { noLegend: true }),
      ...months,
    ],
  };
}

const HATCHED = { notApplicable: NO_SITE };

const HIGHEST = "MAX({monthTotal:all})";
const PEAK_MONTH = step(
  ["peakMonth", "Month of the highest gain", "m,peak", Q.count],
  withSite(`MATCH(${HIGHEST},{monthTotal:all},0)`),
  "That of the largest Qm",
  HATCHED,
);

const YEAR: Table = {
  kind: "table",
  id: "months",
  title: "The balance at the site, month by month",
  rows: { heading: "Month of the year", labels: MONTHS },
  totalLabel: "Month of the highest gain",
  columns: [
    {
      kind: "step",
      id: "monthOutdoor",
      label: "The month's outdoor mean",
      symbol: "Tm",
      quantity: Q.temperature,
      words: "The site's",
      spill: atSite('CLIMATE.MONTHLY({site},"TA",{units})'),
      reading: { absolute: 1.5, olderWeather: true },
      ...HATCHED,
    },
    column(
      ["monthSun", "The month's gain from the sun", "Qsm", Q.power],
      (row) => withSite(`SUMPRODUCT({sunArea:all},{sun${MONTHS[row - 1]}:all})`),
      "Sum of Ae × the month's sun",
      HATCHED,
    ),
    column(
      ["monthTotal", "The month's mean gain", "Qm", Q.power],
      withSite("({fabricUa}+{airUa})*({monthOutdoor}-{indoor})+{monthSun}-{allSkyLoss}+{internal}-{evaporation}"),
      "(ΣUA + UAv) × (Tm − Ti) + Qsm − ΣQr + Qi − Qev",
      { ...HATCHED, total: PEAK_MONTH },
    ),
  ],
  footer: [
    check(
      `IF(${NO_SITE},FALSE,INDEX({monthTotal:all},{monthUsed})<${HIGHEST}-0.01*ABS(${HIGHEST}))`,
      "Another month has a higher gain than the one typed. Empty Month to use the highest.",
      "No month of a named site has a higher gain.",
    ),
  ],
};

export const monthByMonth = (counts: Counts): Table[] => [sunTable(counts), YEAR];
