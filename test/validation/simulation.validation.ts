import { climatesIn, compareDesign } from "../../scripts/simulation/compare-design";
import { stationClimate } from "../../src/core/climate";
import { mean, rootMeanSquare, sum } from "../../src/core/numerics";
import { constructions } from "../../src/core/physics/conduction/catalogue";
import { designDifference, NOTABLE_DIFFERENCE } from "../../src/core/solar-systems/design-differences";
import { findDesign, referenceDesigns } from "../../src/core/solar-systems/reference-designs";
import {
  ATLANTA_GAINS,
  ATLANTA_JULY,
  ATLANTA_SURFACES,
  ATLANTA_WINDOWS,
} from "../../src/functions/cooling-load/example-room";
import { ATLANTA_INSIDE } from "../../src/functions/cooling-load/heat-balance";
import { runCase } from "../core/methods/annual-simulation/ashrae-140";
import {
  coreStations,
  CUSTOM_SYSTEMS,
  fitErrors,
  handbookRoomFactors,
  imbalance,
  rebuiltError,
  simulate,
} from "../core/methods/annual-simulation/measures";
import { wallAgainstFactors } from "../core/methods/annual-simulation/periodic-wall";
import { call } from "../support/cells";
import { sharedCsv, sharedPath } from "../support/shared";
import { worstOf, type ValidationSection } from "./comparison";

const QUANTITIES = {
  annual_heating_MWh: ["heating", "MWh"],
  annual_cooling_MWh: ["cooling", "MWh"],
  minimum_temperature_C: ["lowest temperature", "°C"],
  maximum_temperature_C: ["highest temperature", "°C"],
  average_temperature_C: ["mean temperature", "°C"],
};

function standard140(cases) {
  const ranges = sharedCsv("oracles", "ashrae140", "ranges.csv");
  return cases.flatMap((name) => {
    const computed = runCase(name);
    return ranges
      .filter((row) => String(row.case) === name && row.quantity in QUANTITIES)
      .map(({ quantity, min, max, mean: middle }) => {
        const [label, unit] = QUANTITIES[quantity];
        const tolerance = unit === "MWh" ? 0.05 * middle : 1;
        return { label: `${name}, ${label}`, published: [min, max], computed: computed[quantity], unit, tolerance };
      });
  });
}

const ONE_OF_EACH = ["DG-B1", "DG-C3", "TW-A3", "TW-J2", "WW-B4", "SS-A1", "SS-E4"];
const HELD_OUT = [
  "Albuquerque",
  "Madison",
  "Seattle",
  "Boston",
  "Nashville",
  "Denver",
  "Medford",
  "Atlanta",
  "Duluth",
  "Salt Lake City",
];

function familyRows() {
  const climates = climatesIn(sharedPath("weather", "us-tmy1"));
  const compared = referenceDesigns().map((design) => ({ design, ...compareDesign(design, climates) }));
  const families = [...new Set(compared.map(({ design }) => design.construction.family))];
  const stale = compared.map(({ design, rms }) => Math.abs(rms - designDifference(design.name).rms));
  return [
    ...families.flatMap((family) => {
      const members = compared.filter(({ design }) => design.construction.family === family);
      const label = `${family[0].toUpperCase()}${family.slice(1)}, ${members.length} designs`;
      return [
        { label: `${label}: RMS`, published: [0, 0.04], computed: rootMeanSquare(members.map(({ rms }) => rms)) },
        { label: `${label}: mean`, published: 0, computed: mean(members.map((member) => member.mean)) },
      ];
    }),
    ...compared
      .filter(({ design }) => designDifference(design.name).rms > NOTABLE_DIFFERENCE)
      .map(({ design, rms }) => ({ label: `${design.name}: RMS`, published: [0, NOTABLE_DIFFERENCE], computed: rms })),
    { label: "Largest change from the shipped table", published: 0, computed: Math.max(...stale), tolerance: 0.001 },
  ];
}

export const sections: ValidationSection[] = [
  {
    title: "ASHRAE Standard 140: cases 600 and 900",
    method:
      "The range of the six example programs of the 2020 edition, on its Denver weather file. The limit widens the range by 5% of its mean, or by 1 K. The inputs were read from two other programs' input files, not from the standard's text. No factor is fitted.",
    compare: () => standard140(["600", "900", "600FF", "900FF"]),
  },
  {
    title: "ASHRAE Standard 140: overhang, east and west glass, sunspace",
    method:
      "As above. The overhang has no ends. Case 960's temperatures are those of its sunspace, and five programs ran it.",
    compare: () => standard140(["610", "620", "910", "920", "960"]),
  },
  {
    title: "The thermal network's own checks",
    method:
      "The energy balance sums gains, heating, cooling, losses and stored heat apart. The walls are the catalogue's, under a dark west wall's sol-air day, against `PRF.CONVOLVE`; the figure is the largest hourly difference as a share of the day's swing. A design day takes 10-minute steps. A year takes 30-minute steps, which is reported too.",
    compare() {
      const balances = [
        ...ONE_OF_EACH.map(
          (name) => simulate(findDesign(name).construction, 30, stationClimate("Madison")).year.balance,
        ),
        runCase("960").balance,
      ];
      const walls = (steps?) =>
        constructions().map(({ name, layers }) => ({ name, miss: 100 * wallAgainstFactors(layers, steps) }));
      const row =
        (step, tolerance?) =>
        ({ name, miss }) => ({
          label: `Worst wall at ${step} minutes: ${name}`,
          published: 0,
          computed: miss,
          unit: "%",
          tolerance,
        });
      return [
        {
          label: "Worst annual imbalance of eight buildings",
          published: 0,
          computed: 100 * Math.max(...balances.map(imbalance)),
          unit: "%",
          tolerance: 0.1,
        },
        worstOf(walls().map(row(10, 1))),
        worstOf(walls(2).map(row(30))),
      ];
    },
  },
  {
    title: "The 94 correlations against simulation",
    method:
      "Annual SSF by simulation less that by correlation, on the hours of 12 stations of the original TMY set, at LCR 15, 30, 60 and 120. The aim is an RMS of 0.04 in each family; it is no limit, as neither side is a measurement. Each design over 0.06 is listed, and warns on its worksheets. No coefficient was changed. [The method page](methods/simulation.md) discusses the differences.",
    slow: true,
    compare: familyRows,
  },
  {
    title: "A rebuilt year against the real hours",
    method:
      "Annual SSF on the year rebuilt from a bundled station's daily figures, less that on its TMY3 file. Each row is a design's worst case over 12 stations at LCR 15, 30 and 60.",
    slow: true,
    compare() {
      const stations = coreStations();
      return ONE_OF_EACH.map((design) =>
        worstOf(
          stations.flatMap((station) =>
            [15, 30, 60].map((lcr) => ({
              label: `${design}: ${station.bundled.site.name}, LCR ${lcr}`,
              published: 0,
              computed: rebuiltError(station, design, lcr),
              tolerance: 0.02,
            })),
          ),
        ),
      );
    },
  },
  {
    title: "Fitted coefficients at other stations",
    method: `RMS difference in annual SSF between the simulation and the coefficients that \`SSF.FIT\` fits to it, at four LCRs and ten stations that the fit did not use: ${HELD_OUT.join(", ")}.`,
    slow: true,
    compare: () =>
      Object.entries(CUSTOM_SYSTEMS).map(([label, system]) => ({
        label,
        published: 0,
        computed: rootMeanSquare(
          fitErrors(call("SSF.FIT", Object.entries(system), "IP", null, "simulation"), HELD_OUT),
        ),
        tolerance: 0.03,
      })),
  },
  {
    title: "Generated radiant time factors",
    method:
      "Rooms built as in the Handbook's table 21, with 50% glass, beside its tables 19 and 20, by the share of a pulse that becomes load within six hours. It gives no dimensions; these rooms are 15 by 30 by 9 ft, so the factors are reported and only their sum is held.",
    compare() {
      const rooms = ["light", "medium", "heavy"].flatMap((weight) =>
        [true, false].map((hasCarpet) => ({
          zone: `${weight}, ${hasCarpet ? "carpet" : "no carpet"}, 50%`,
          factors: handbookRoomFactors(weight, hasCarpet),
        })),
      );
      const each = (row) =>
        rooms.flatMap(({ zone, factors }) => ["nonsolar", "solar"].map((kind) => row(zone, kind, factors[kind])));
      return [
        ...each((zone, kind, factors) => ({
          label: `${zone}: ${kind}`,
          published: sum(call("RTF", zone, kind).flat().slice(0, 6)),
          computed: sum(factors.slice(0, 6)),
        })),
        worstOf(
          each((zone, kind, factors) => ({
            label: `Worst sum: ${zone}, ${kind}`,
            published: 1,
            computed: sum(factors),
            tolerance: 0.001,
          })),
        ),
      ];
    },
  },
  {
    title: "The Atlanta room by heat balance",
    method:
      "The Handbook's conference room at 3 PM in July, beside its sensible load by RTS (table 33). The Handbook gives no heat balance result and does not describe the partitions or furniture: they are those of its medium zone.",
    compare() {
      const table = call(
        "HEATBALANCE.LOAD",
        ATLANTA_JULY,
        "July",
        ATLANTA_INSIDE,
        ATLANTA_SURFACES,
        ATLANTA_WINDOWS,
        ATLANTA_GAINS,
      );
      return [
        { label: "Heat balance", published: 10_022, computed: table[15][1], unit: "Btu/h" },
        {
          label: "RTS with the room's own generated factors",
          published: 10_022,
          computed: table[15][2],
          unit: "Btu/h",
        },
      ];
    },
  },
];
