import { indexOfMax, mean, rootMeanSquare, times } from "../../src/core/numerics";
import { valuesOf } from "../support/cells";
import { largestGap } from "../support/loads";
import { sharedCsv } from "../support/shared";
import { worstOf } from "./comparison";

const FACINGS = ["N", "NE", "E", "SE", "S", "SW", "W", "NW"];
const hoursOf = (row) => Array.from({ length: 24 }, (_, hour) => row[`h${hour + 1}_K`]);
const printedWalls = () => sharedCsv("tfm", "csv", "external", "cltd1997_wall_40N_july_si.csv");
const printedRoofs = () => sharedCsv("tfm", "csv", "external", "cltd1997_roof_40N_july_si.csv");
const computedCltd = (facing, layers, zone = "medium, carpet, 50%") =>
  valuesOf("CLTD", 40, "July", facing, layers, zone, "SI");

function dailyMeans() {
  const worst = (name, rows, computed) => {
    const means = rows.map((row) => mean(hoursOf(row)));
    const published = means[indexOfMax(means.map((each) => Math.abs(each - mean(computed))))];
    return { label: name, published, computed: mean(computed), unit: "K", tolerance: 1 };
  };
  return [
    worst("Roof", printedRoofs(), computedCltd("roof", "Roof 9")),
    ...FACINGS.map((facing) =>
      worst(
        facing,
        printedWalls().filter((row) => row.facing === facing),
        computedCltd(facing, "Wall 11"),
      ),
    ),
  ];
}

const rmsGap = (published, computed) => rootMeanSquare(published.map((value, hour) => computed[hour] - value));

function hourlyCltds() {
  const printed = [
    ...printedRoofs().map((row) => ({ name: `1997 roof ${row.roof_no}`, facing: "roof", row })),
    ...printedWalls().map((row) => ({ name: `1997 wall ${row.wall_no}`, facing: row.facing, row })),
  ];
  const days = printed
    .filter(({ name }) => name !== "1997 wall 4")
    .map(({ name, facing, row }) => ({ name, facing, published: hoursOf(row), computed: computedCltd(facing, name) }));
  const peak = ({ name, facing, published, computed }) => ({
    label: `${name}, ${facing === "roof" ? "" : `${facing}, `}peak`,
    published: Math.max(...published),
    computed: Math.max(...computed),
    unit: "K",
    tolerance: 1 + 0.05 * Math.max(...published),
  });
  const wholeDay = ({ name, facing, published, computed }) => ({
    label: `RMS over the day, worst of ${days.length}: ${name}, ${facing}`,
    published: 0,
    computed: rmsGap(published, computed),
    unit: "K",
    tolerance: 1.5,
  });
  const glass = sharedCsv("tfm", "csv", "published", "glass_cltd_ip.csv").map((row) => row.cltd_F);
  return [
    ...[...new Set(days.map(({ name }) => name))].map((type) =>
      worstOf(days.filter(({ name }) => name === type).map(peak)),
    ),
    worstOf(days.map(wholeDay)),
    largestGap("Glass", glass, valuesOf("CLTD.GLASS", "medium, no carpet, 50%"), undefined, "°F"),
  ];
}

function solarCoolingLoads() {
  const rows = sharedCsv("tfm", "csv", "external", "scl_1997_40N_july_ip_h1to15.csv");
  const unit = "Btu/h·ft²";
  return ["A", "B", "C"].flatMap((zone) => {
    const faces = rows
      .filter((row) => row.zone === zone)
      .map((row) => ({
        face: row.face,
        published: times(15, (hour) => row[`h${hour + 1}`]),
        computed: valuesOf("SCL", 40, "July", row.face, zone).slice(0, 15),
      }));
    const peaks = faces.map(({ face, published, computed }) => ({
      label: `Zone ${zone}, highest by 3 PM, worst face (${face})`,
      published: Math.max(...published),
      computed: Math.max(...computed),
      unit,
      tolerance: 0.1 * Math.max(...published),
    }));
    const [published, computed] = ["published", "computed"].map((side) => faces.flatMap((each) => each[side]));
    return [
      {
        label: `Zone ${zone}, RMS of 135 hours`,
        published: 0,
        computed: rmsGap(published, computed),
        unit,
        tolerance: 6,
      },
      worstOf(peaks),
    ];
  });
}

function coolingLoadFactors() {
  const rows = sharedCsv("tfm", "csv", "external", "clf_1997_zoneA_8h.csv");
  return ["people", "lights"].flatMap((gain) => {
    const published = times(12, (hour) => rows.find((row) => row.gain === gain)[`h${hour + 1}`]);
    const computed = valuesOf("CLF", 8, "A", gain).slice(0, 12);
    return [
      { label: `${gain}, eighth hour`, published: published[7], computed: computed[7], tolerance: 0.05 },
      largestGap(gain, published, computed, 0.1, ""),
    ];
  });
}

export const sections = [
  {
    title: "CLTDs: daily means beside the 1997 tables",
    method: `40°N in July, a dark surface, and Sunsheet's usual sky. A daily mean does not depend on the construction, so each
row takes the printed roof or wall that is farthest from the computed mean. Held to 1 K.`,
    compare: dailyMeans,
  },
  {
    title: "CLTDs: the 1997 types beside their tables",
    method: `Each roof, and each wall at the worst of its eight facings, in the zone "medium, carpet, 50%". The layers are those of
Spitler and Fisher (1999), and nothing is fitted. The tables name no zone, are in whole kelvins and use an older sky, so a peak
is held to 1 K and 5%, and a day to 1.5 K RMS. Wall 4 is not shipped, and the copy lacks wall 13.`,
    compare: hourlyCltds,
  },
  {
    title: "SCLs beside the 1997 table",
    method: `Zones A to C at 40°N in July, nine faces, hours 1 to 15, from Wang's Handbook of Air Conditioning and Refrigeration,
table 6.6, model-transcribed. Each letter stands for the nearest of 18 zones of 2009, chosen on this same table; the sun and the
glass are not fitted. The limits were set with these results in view, to catch a change. Zone D has no check.`,
    compare: solarCoolingLoads,
  },
  {
    title: "CLFs beside the 1997 tables",
    method: `Eight hours on, from public program code; that its figures are zone A's is inferred. The zone was chosen on the SCLs, and
the radiant shares are those of 2009. The printed zone responds faster, so the first hours come out low. The limits were set with
these results in view.`,
    compare: coolingLoadFactors,
  },
];
