import fs from "node:fs";
import { heatingDegreeDays, STANDARD_BASE, stationClimate } from "../../src/core/climate";
import { annualSsf, heatingSeason } from "../../src/core/methods/passive-solar/annual";
import { sum } from "../../src/core/numerics";
import { findDesign } from "../../src/core/solar-systems/reference-designs";
import { ip, Q } from "../../src/core/units";
import { readWeather } from "../../src/core/weather";
import { doubleSlips, falseAlarms, singleSlips } from "../audit/support/trials";
import { sharedBytes, sharedPath } from "../support/shared";

const percentWithout = (misses, count) => 100 * (1 - misses.length / count);

function generated(correct, single, double) {
  const [alarms, { notFound, notNamed }, missed] = [falseAlarms(correct), singleSlips(single), doubleSlips(double)];
  for (const story of new Set([...alarms, ...notFound, ...notNamed, ...missed])) console.log(`  ${story}`);
  const atLeast = (label, target, computed) => ({ label, published: [target, 100], computed, unit: "%", tolerance: 0 });
  return [
    { label: `False alarms in ${correct} correct calculations`, published: 0, computed: alarms.length, tolerance: 0 },
    atLeast(`One slip, ${single} calculations: first wrong step found`, 99, percentWithout(notFound, single)),
    atLeast(`One slip, ${single} calculations: cause named`, 90, percentWithout(notNamed, single)),
    atLeast(`Two independent slips, ${double} calculations: both found`, 95, percentWithout(missed, double)),
  ];
}

function olderWeather() {
  const pairs = fs.readdirSync(sharedPath("weather", "us-tmy1")).map((file) => ({
    older: readWeather(sharedBytes("weather", "us-tmy1", file)).climate,
    ours: stationClimate(/(\d{6})_TMY/.exec(file)[1]),
  }));
  const degreeDays = (climate) => sum(heatingDegreeDays(climate, STANDARD_BASE));
  const ssf = (name, climate) =>
    annualSsf(findDesign(name).correlation, ip(30, Q.loadCollectorRatio), heatingSeason(findDesign(name), climate));
  const shares = pairs.map(({ older, ours }) => 100 * Math.abs(degreeDays(older) / degreeDays(ours) - 1));
  const savings = pairs.flatMap(({ older, ours }) =>
    ["DG-B1", "TW-A3", "WW-A3", "SS-A1"].map((name) => Math.abs(ssf(name, older) - ssf(name, ours))),
  );
  const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
  return [
    { label: "Degree-days at 65 °F, median difference", published: [0, 15], computed: median(shares), unit: "%" },
    { label: "Degree-days at 65 °F, largest difference", published: [0, 15], computed: Math.max(...shares), unit: "%" },
    { label: "SSF at LCR 30, median difference", published: [0, 0.08], computed: median(savings) },
    { label: "SSF at LCR 30, largest difference", published: [0, 0.08], computed: Math.max(...savings) },
  ];
}

export const sections = [
  {
    title: "Generated calculations",
    method: `Seeded hand calculations, shared equally among all the worksheets, in both unit systems, with varied inputs and
three significant figures at each step. Half of the correct ones carry the unwritten digits forward, and a third leave out
30% of their steps. Each planted slip moves its step by over 3%. The slips are planted by test/audit/support, which uses
the worksheets' formulas and nothing of the audit or of the slips that they declare; the same model wrote both, so these
rates hold for known kinds of slip only, and for calculations that follow a worksheet's steps on its own blank form. They say
nothing of work in another layout or by another method. A cause counts as named only if it is the one reported. The first column of figures is the target.`,
    slow: true,
    compare: () => generated(1000, 1000, 500),
    reduced: () => generated(200, 200, 100),
  },
  {
    title: "Older weather",
    method: `The printed PSHA tables rest on the original TMY weather. Twelve of its stations are set against the same stations
in TMY3, with four designs. The range is what the audit accepts as a difference of source.`,
    compare: olderWeather,
  },
];
