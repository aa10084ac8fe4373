import { rootMeanSquare } from "../../src/core/numerics";
import { call } from "../support/cells";
import { sharedCsv, sharedText } from "../support/shared";
import { worstOf } from "./comparison";

const STATIONS = { Albuquerque: "723650", Madison: "726410", Seattle: "727930" };
const MUNCIE_AP = 43.6;
const MUNCIE_DD = { 2003: 5030, 2004: 5183 };

/** Stations down, and designs across. */
function checkValues() {
  const rows = sharedText("passive", "README.md")
    .split("\n")
    .filter((line) => /^\| (Station|Albuquerque|Madison|Seattle) /.test(line))
    .map((line) =>
      line
        .split("|")
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );
  const designs = rows[0].slice(2);
  return rows.slice(1).flatMap(([station, , ...values]) =>
    designs.map((design, index) => ({
      label: `${design}, ${station}`,
      published: Number(values[index]),
      computed: call("SSF", design, 30, STATIONS[station]),
      tolerance: 0.01,
    })),
  );
}

function muncieNlc(cell) {
  const row = sharedCsv("muncie", "muncie-derived-nlc.csv").find((each) => each.cell === cell);
  return (row.NLC_implied_low + row.NLC_implied_high) / 2;
}

function muncieHeat(wanted) {
  return sharedCsv("muncie", "muncie-annual-performance.csv")
    .filter(({ method }) => method === wanted)
    .map(({ cell, year, method, SSF_pct: percent, Qaux_MMBtu: published }) => ({
      label: `${cell}, ${year}, ${method} method, SSF ${percent}%`,
      published,
      computed: call("QAUX", muncieNlc(cell), MUNCIE_DD[year], percent / 100) / 1e6,
      unit: "MMBtu",
      tolerance: 0.008,
    }));
}

const MUNCIE_CELLS = [
  ["DG1", "DG-B1", 35.5],
  ["DG2", "DG-C1", 37.5],
  ["TW", "TW-B3", 34],
  ["WW", "WW-A4", 36],
];

/** The water wall's months, from the sun that the Trombe wall's printed months imply. */
function munciePair() {
  const months = sharedCsv("muncie", "muncie-slr-pair.csv");
  const ssf = (design, cell, sun, { DD65 }) => call("SSF.MONTH", design, muncieNlc(cell) / MUNCIE_AP, sun, DD65);
  const row = (label, design, cell, factor, tolerance) => ({
    label,
    published: 0,
    computed: rootMeanSquare(
      months.map((month) => ssf(design, cell, factor * month.S_TW_implied_Btu_ft2, month) - month[cell] / 100),
    ),
    tolerance,
  });
  return [
    row(`TW-B3, from which the sun is derived: RMS of ${months.length} months`, "TW-B3", "TW", 1, 0.0005),
    row("WW-A4, with 1.4524 times that sun: RMS", "WW-A4", "WW", 1.4524, 0.001),
  ];
}

export const sections = [
  {
    title: "Annual solar savings fraction",
    method:
      "`SSF` at an LCR of 30 Btu/°F·day·ft² and a base of 65 °F, from the bundled statistics, beside a separate hourly calculation on the same TMY3 files. Both use the same model-recalled coefficients, so this checks the sun, the degree-days and the arithmetic, and not the coefficients. The limit of 0.01 allows for statistics in place of hours.",
    compare: checkValues,
  },
  {
    title: "Solar wall conductance, Uc",
    method:
      "Computed from each design's construction, beside PSHA's values as quoted in Overbey's thesis. PSHA prints two places and does not give its surface films; ours were chosen from the Handbook's with these four values in view.",
    compare: () =>
      sharedCsv("passive", "published-uc.csv").map((row) => ({
        label: call("DESIGN.PROPERTY", row.design, "Name"),
        published: row.Uc_Btu_h_ft2_F,
        computed: call("DESIGN.PROPERTY", row.design, "Uc"),
        unit: "Btu/h·ft²·°F",
        tolerance: 0.02,
      })),
  },
  {
    title: "Muncie test cells: auxiliary heat",
    method:
      "`QAUX` from the annual SSF and degree-days printed in Overbey's thesis, for every year by the LCR method and for the worst of eight by the SLR method. The thesis does not print NLC, so each cell has the one value that its figures imply. The limit is the rounding of Qaux (0.005) and of SSF (0.003).",
    compare: () => [...muncieHeat("LCR"), worstOf(muncieHeat("SLR"))],
  },
  {
    title: "Muncie test cells: two rows of coefficients against print",
    method:
      "`SSF.MONTH` beside the monthly SSFs printed in Overbey's thesis, to 0.001. It does not print the absorbed sun, so that is derived by inverting TW-B3, and the water wall's is taken as one fitted multiple of it. This is one constraint on the pair of rows, which 10 of 630 such pairs meet, and the only check of any coefficient against print. The thesis's direct-gain cells follow another correlation, so they say nothing of the nine direct-gain rows. The limit is the printed digit.",
    compare: munciePair,
  },
  {
    title: "Muncie test cells: clear-day solar increment",
    method:
      "`CLEARDAY.SOLAR` at Indianapolis, beside the values that Overbey's thesis took from the graphs of Balcomb et al. (1980). One graph serves direct gain, water walls and vented Trombe walls alike, while the heat balance charges TW-B3 for its poorly conducting wall. Reported, and not held to a limit.",
    compare: () =>
      MUNCIE_CELLS.map(([cell, design, published]) => ({
        label: `${cell}, as ${design}`,
        published,
        computed: call("CLEARDAY.SOLAR", design, MUNCIE_AP, muncieNlc(cell), "Indianapolis"),
        unit: "°F",
      })),
  },
];
