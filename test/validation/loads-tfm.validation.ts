import { indexOfMax } from "../../src/core/numerics";
import { CLTD } from "../../src/worksheets/cooling-load/cltd";
import { TFM } from "../../src/worksheets/cooling-load/tfm";
import { calculate } from "../../src/worksheets/engine";
import { call, pairs, valuesOf } from "../support/cells";
import { largestGap, within } from "../support/loads";
import { sharedCsv, sharedJson } from "../support/shared";

const BTU_H = "Btu/h";
const example = (id) => sharedJson("tfm", "examples.json").find((each) => each.id === id);
const added = (...series) => series[0].map((_, hour) => series.reduce((total, each) => total + each[hour], 0));
const scaled = (series, factor) => series.map((value) => value * factor);

function fitted(zone, gain) {
  const row = sharedCsv("tfm", "csv", "derived", "wf_fitted_from_thesis.csv").find(
    (each) => each.zone === zone && each.gain === gain,
  );
  return [
    [row.v0, row.v1, row.v2],
    [row.w1, row.w2],
  ];
}

/** The thesis prints two decimals, but its sun and weights are not given to that precision. */
const byHour = (name, published, computed, share = 0.001) =>
  largestGap(name, published, computed, share * Math.max(...published), BTU_H);

function lighting(id, day, tolerance) {
  const { inputs, published } = example(id);
  const gains = call("GAIN.SCHEDULE", inputs.hours_on.join(" to "), inputs.gain_Btu_h);
  return [published[day], valuesOf("RTF.ROOM", gains, inputs.v, inputs.w), tolerance, BTU_H];
}

/** The manual prints the fifth day from a cold start. What that day still lacks of settling is added by plain recursion. */
function manualLighting() {
  const { hours_on: hoursOn, gain_Btu_h: gain, v, w } = example("lcm_2.7_lighting").inputs;
  const gainAt = (hour) => (hour >= 0 && (hour % 24) + 1 >= hoursOn[0] && (hour % 24) + 1 <= hoursOn[1] ? gain : 0);
  const loads = [];
  for (let hour = 0; hour < 24 * 30; hour++) {
    const fromGains = v.reduce((total, weight, lag) => total + weight * gainAt(hour - lag), 0);
    loads.push(w.reduce((total, weight, lag) => total - weight * (loads[hour - lag - 1] ?? 0), fromGains));
  }
  const [published, ...rest] = lighting("lcm_2.7_lighting", "day5", 0.5);
  return [published.map((load, hour) => load + loads[24 * 29 + hour] - loads[24 * 4 + hour]), ...rest];
}

function people() {
  const gains = call("GAIN.SCHEDULE", "10 to 21", 15 * 250);
  const [v0, v1, v2, ...w] = example("thesis_29_people").recomputed.fitted_wf;
  return added(valuesOf("RTF.ROOM", gains, [v0, v1, v2], w), valuesOf("GAIN.SCHEDULE", "10 to 22", 15 * 200));
}

function roof() {
  const day = pairs({ Latitude: 36, Peak: 95, Range: 21 });
  const { roof8_b, roof8_d } = example("lcm_2.2_2.3_unnormalise").inputs;
  const flux = valuesOf("CTF.FLUX", roof8_b, roof8_d, call("SOLAIR.DAY", day, 6, 0, 0, "IP", 0.9, 3, 0.9), 78);
  const [v0, v1, v2, ...w] = example("thesis_17_roof").recomputed.fitted_wf;
  return valuesOf("RTF.ROOM", scaled(flux, 2100), [v0, v1, v2], w);
}

/** Transmitted sun takes the solar weights; absorbed sun and conduction take the conduction weights. */
function glassLoad({ lat, month, tmax_F, range_F, room_F, U, SC }, facing, area, zone, sunlit) {
  const day = pairs({ Latitude: lat, Peak: tmax_F, Range: range_F });
  const [beam, diffuse, incidence] = ["beam", "diffuse", "incidence"].map((part) =>
    valuesOf("CLEARSKY.DAY", day, month, 90, facing, "IP", part),
  );
  const reaching = beam.map((irradiance, hour) => irradiance * (sunlit?.[hour] ?? 1));
  const factor = (part) => valuesOf("WINDOW.SHGF", reaching, diffuse, incidence, "IP", part);
  const conduction = valuesOf("DESIGNDAY.SERIES", day, month, "dry bulb").map(
    (outdoor) => U * area * (outdoor - room_F),
  );
  return added(
    valuesOf("RTF.ROOM", scaled(factor("transmitted"), area * SC), ...fitted(zone, "solar")),
    valuesOf(
      "RTF.ROOM",
      added(conduction, scaled(factor("absorbed"), area * SC * 0.3274)),
      ...fitted(zone, "conduction"),
    ),
  );
}

function shadedWindow(name, id) {
  const { inputs, published } = example(id);
  const facing = inputs.azimuth_from_south;
  const sun = (item) =>
    valuesOf("DESIGNDAY.SERIES", pairs({ Latitude: inputs.lat, Peak: 94, Range: 18 }), inputs.month, item);
  const shading = pairs({ Width: 10, Height: 6, Overhang: 3, Reveal: 0.5, Gap: 0.25 });
  const sunlit = valuesOf(
    "WINDOW.SUNLIT",
    sun("altitude"),
    sun("azimuth").map((azimuth) => azimuth - facing),
    shading,
  );
  return [
    largestGap(
      `${name}, sunlit area`,
      published.sunlit_ft2.with(4, null).with(18, null),
      scaled(sunlit, 60),
      0.02,
      "ft²",
    ),
    {
      label: `${name}, sunlit area at hour 5`,
      published: published.sunlit_ft2[4],
      computed: 60 * sunlit[4],
      unit: "ft²",
    },
    byHour(name, published.load_total, glassLoad(inputs, facing, 60, "office", sunlit)),
  ];
}

function transferFunctions() {
  const window = example("thesis_28_window");
  return [
    largestGap("Castelino's lights", ...lighting("thesis_27_lighting", "day6", 0.01)),
    largestGap("The manual's lights", ...manualLighting()),
    largestGap("People", example("thesis_29_people").published.total_Btu_h, people(), 0.1, BTU_H),
    byHour("Roof", example("thesis_17_roof").published.load_Btu_h, roof()),
    byHour("South window", window.published.load_Btu_h, glassLoad(window.inputs, 0, 210, "retail")),
    ...shadedWindow("Shaded north window", "thesis_north_shaded_window"),
    ...shadedWindow("Shaded east window", "thesis_east_shaded_window"),
  ];
}

function store() {
  const { published } = example("thesis_31_store_total");
  const [tfm, cltd] = [calculate(TFM), calculate(CLTD)];
  const total = added(tfm.read("TFM.sensible"), tfm.read("TFM.latent"));
  return [
    within("Transfer functions, peak", published.peak, Math.max(...total), 0.005524, BTU_H),
    { label: "Its hour", published: published.peak_hour, computed: indexOfMax(total) + 1, tolerance: 0 },
    largestGap("Transfer functions", published.total_Btu_h.with(21, null), total, 115.24, BTU_H),
    within("CLTD/SCL/CLF, peak", published.cltd_method_peak, cltd.read("CLTD.peakTotal")[0], 0.03, BTU_H),
  ];
}

function glassAndHandSums() {
  const step = example("lcm_2.6_glass_step");
  const shgf = (part) =>
    call("WINDOW.SHGF", step.inputs.ID, step.inputs.Id, (Math.acos(step.inputs.cos_theta) * 180) / Math.PI, "IP", part);
  const south = example("thesis_south_10h").published;
  const at10 = (part) => valuesOf("WINDOW.SHGF.DAY", 36, 6, "S", "IP", part)[9];
  const hand = example("thesis_cltd_10h").published;
  const corrected = (cltd) => call("CLTD.CORRECT", cltd, 75, 96 - 24 / 2);
  const flux = "Btu/h·ft²";
  return [
    ...[
      ["TSHGF", "transmitted"],
      ["ASHGF", "absorbed"],
      ["SHGF", "total"],
    ].map(([name, part]) => ({
      label: `Manual, example 2.6: ${name}`,
      published: step.published[name],
      computed: shgf(part),
      unit: flux,
      tolerance: 0.05,
    })),
    within("South window at 10 AM: TSHGF", south.TSHGF, at10("transmitted"), 0.003, flux),
    within("South window at 10 AM: ASHGF", south.ASHGF, at10("absorbed"), 0.003, flux),
    within("Roof by CLTD at 10 AM", hand.roof, 0.1226 * 2100 * corrected(19), 1e-6, BTU_H),
    within("Glass by CLTD and SCL", hand.glass, 210 * (0.81 * corrected(4) + 0.55 * 35), 1e-6, BTU_H),
    within(
      "Infiltration",
      hand.infiltration,
      call("GAIN.AIR.SENSIBLE", 630, 77.4, 75) + call("GAIN.AIR.LATENT", 630, 0.013, 0.0092),
      1e-6,
      BTU_H,
    ),
  ];
}

function maximumShgf() {
  const gaps = sharedCsv("tfm", "csv", "external", "shgf_max_ip.csv").flatMap(({ latitude_N, month, ...cells }) => {
    const day = pairs({ Latitude: latitude_N, Peak: 95, Range: 21, Constants: "original" });
    return Object.entries(cells).flatMap(([header, printed]) => {
      if (printed === null) return [];
      return Math.abs(Math.max(...valuesOf("WINDOW.SHGF.DAY", day, month, header.split("_")[0])) - printed);
    });
  });
  const { within_1p5, within_3, cells } = example("max_shgf_table").recomputed;
  const count = (limit, atLeast) => ({
    label: `Maximum SHGFs within ${limit} Btu/h·ft² of the table, of ${cells}`,
    published: [atLeast, cells],
    computed: gaps.filter((gap) => gap <= limit).length,
    tolerance: 0,
  });
  return [count(1.5, within_1p5), count(3, within_3)];
}

function extraction() {
  const { inputs, published } = example("lcm_2.8_heat_extraction");
  const known = inputs.cooling_load.flatMap((load, hour) => (load === null ? [] : [[hour, load]]));
  const loads = inputs.cooling_load.map((load, hour) => {
    const [[from, before], [to, after]] = [known.findLast(([at]) => at <= hour), known.find(([at]) => at >= hour)];
    return load ?? before + ((after - before) * (hour - from)) / (to - from);
  });
  const space = pairs({
    "Floor area": inputs.floor_ft2,
    Construction: inputs.construction,
    UA: inputs.UA,
    Infiltration: inputs.infiltration_cfm,
    "Room temperature": inputs.trc_F,
    "Set point": inputs.setpoint_F,
    "Throttling range": inputs.throttle_F,
    Capacity: inputs.ERmax,
    Schedule: inputs.hours_on.join(" to "),
  });
  const result = call("ROOM.EXTRACTION", loads, space);
  const [rate, temperature] = [0, 1].map((index) => result.map((row) => row[index]));
  const worst = largestGap("Heat extraction", published.extraction, rate, 0, BTU_H);
  return [
    { ...worst, tolerance: 0.0152 * worst.published },
    within("Peak extraction", Math.max(...published.extraction), Math.max(...rate), 0.0152, BTU_H),
    largestGap("Room temperature", published.room_F, temperature, 0.1, "°F"),
  ];
}

export const sections = [
  {
    title: "Room transfer functions",
    method: `Settled hourly loads from Castelino (1992) and the Cooling and Heating Load Calculation Manual (1992). Only the lighting
weights are printed, and those rows are held to the printed digits. The manual's fifth day has not quite settled, so what it lacks is added first. The other weights were fitted to these same tables,
so those rows, held to 0.1% of the peak, test the gains and the recursion rather than the weights. At
hours 5 and 19 Sunsheet counts the shadow of the reveal's head, which the thesis leaves out.`,
    compare: transferFunctions,
  },
  {
    title: "Castelino's retail store, on the worksheets",
    method: `Sensible and latent load together. The thesis rounds its humidity ratios, which moves every hour by about 100 Btu/h. Hour 22
is left out: its table keeps the people's latent heat on for an hour after they leave. The CLTD sheet computes its factors for
the nearest Handbook zone, not the thesis's own, and is held to 3%.`,
    compare: store,
  },
  {
    title: "Reference glass and hand sums",
    method:
      "From the 1992 manual and Castelino's hand calculation, to their printed digits; 0.3% where the thesis rounds by hand.",
    compare: glassAndHandSums,
  },
  {
    title: "Maximum solar heat gain factors",
    method:
      "The 1979 table for 0° to 56°N, by the original A, B and C constants. The copy has typing slips; the lower limit is an independent recomputation's count.",
    compare: maximumShgf,
  },
  {
    title: "Heat extraction",
    method:
      "Example 2.8 of the 1992 manual. Six of its 24 loads are illegible and were interpolated, which accounts for up to 1.5%.",
    compare: extraction,
  },
];
