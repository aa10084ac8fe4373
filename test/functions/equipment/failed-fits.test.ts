import { call, column, errorOf, expectWithin } from "../../support/cells";
import { byLabel } from "../../support/equipment";
import { describeShared, sharedCsv } from "../../support/shared";

const fit = (rows) => call("HEATPUMP.FIT", "air-to-air heating", [["Outdoor", "Capacity", "Power"], ...rows]);
const TAKERS = [
  ["HEATPUMP.OUTPUT", 70, 17],
  ["HEATPUMP.BALANCE", 500, 60],
  ["HEATPUMP.SEASON", "Madison", 500, 60],
];

function expectRefused(model, cause) {
  for (const [name, ...args] of TAKERS) {
    const { message } = errorOf(name, model, ...args);
    expect(message).toMatch(cause);
    expect(message.length).toBeLessThanOrEqual(255);
  }
}

describeShared("listed variable-speed units", () => {
  const listings = () => {
    const rows = sharedCsv("systems", "variable-speed-heat-pump", "neep-units.csv");
    const heating = rows.filter(({ mode }) => mode === "heating");
    return [...new Set(heating.map(({ model }) => model))].map((name) => heating.filter(({ model }) => model === name));
  };
  const atSpeeds = (listing, ...speeds) =>
    listing.flatMap((row) => speeds.map((speed) => [row.outdoor_F, row[`${speed}_Btu_h`], row[`${speed}_W`]]));

  test("a fit through the least and greatest speeds is refused, even as format 1 stored it, with no Fault row", () => {
    for (const listing of listings()) {
      const model = fit(atSpeeds(listing, "min", "max"));
      expectRefused(model, /fit failed.*Rows 1 and 2.*least and greatest speeds/);
      expectRefused(
        model.filter(([label]) => label !== "Fault"),
        /fit failed.*mixes speeds/,
      );
    }
  });

  test("a fit at one speed gives back the listing", () => {
    for (const rows of listings().flatMap((listing) => [atSpeeds(listing, "max"), atSpeeds(listing, "min")])) {
      const [outdoor, capacity, power] = rows[1];
      expectWithin(call("HEATPUMP.OUTPUT", fit(rows), 70, outdoor)[0].slice(0, 2), [capacity, power], 1e-6);
    }
  });

  test("a general curve through both speeds is refused, though its report can be read", () => {
    for (const listing of listings()) {
      const rows = atSpeeds(listing, "min", "max");
      const data = [0, 1].map((place) => column(rows.map((row) => row[place])));
      expect(errorOf("CURVE.FIT", "quadratic", ...data).message).toMatch(/fit failed.*mix speeds/);
      const report = call("CURVE.REPORT", "quadratic", ...data);
      expect(errorOf("CURVE.VALUE", "quadratic", report, 17).message).toMatch(/fit failed/);
    }
  });
});

test("a mistyped row fails the fit", () => {
  const rows = [0, 10, 20, 30, 40, 50].map((t) => [t, (t === 20 ? 0.1 : 1) * (15_000 + 400 * t), 2500]);
  expectRefused(fit(rows), /mistyped row/);
});

test("three rows at different speeds fail it, though the parabola meets them", () => {
  const model = fit([
    [5, 20_900, 2980],
    [17, 4300, 600],
    [47, 30_400, 3400],
  ]);
  expect(byLabel(model)["Capacity worst error"]).toBeLessThan(1e-9);
  expectRefused(model, /Between the catalogue's rows/);
});

test("a flat curve, and one that passes near 0, have not failed", () => {
  const flows = column([0.2, 0.4, 0.6, 0.8, 1]);
  expectWithin(call("CURVE.FIT", "linear", flows, column([1.01, 0.99, 1, 0.99, 1.01])), [1, 0], 1e-9);
  const fanPowers = flows.map(([flow]) => [flow ** 3]);
  expect(call("CURVE.FIT", "linear", flows, fanPowers)).toHaveLength(2);
});

test("bills that the weather does not explain are refused", () => {
  const bills = [["Fuel", "DD", "Days"], ...[150, 0, 140, 0, 90].map((fuel, month) => [fuel, 1200 - 250 * month, 30])];
  expect(errorOf("FUEL.FIT", bills, "oil, gal", 0.85).message).toMatch(/explains only \d+%.*deliveries/);
});

test("a table in kW or MBH is refused under bare headers, and read under named ones", () => {
  const rows = [5, 17, 47].map((t) => [t, 20_000 + 300 * t, 2.5]);
  const refusal = (kind, table) => errorOf("HEATPUMP.FIT", kind, [["Outdoor", "Capacity", "Power"], ...table]).message;
  expect(refusal("air-to-air heating", rows)).toMatch(/COP of over 100.*Power \(kW\)/);
  const inMbh = [85, 95, 105].map((t) => [t, 60 - t / 4, 2500]);
  expect(refusal("air-to-air cooling", inMbh)).toMatch(/Capacity \(MBH\)/);
  const named = call("HEATPUMP.FIT", "air-to-air heating", [["Outdoor", "Capacity", "Power (kW)"], ...rows]);
  expectWithin(call("HEATPUMP.OUTPUT", named, 70, 17)[0].slice(0, 2), [25_100, 2500], 1e-6);
});

test("part-load ratings are fitted, with a note that they mix speeds; a capped capacity has none", () => {
  const partLoads = fit([
    [19, 16_000, 1700],
    [36, 9900, 690],
    [54, 5100, 310],
  ]);
  expect(byLabel(partLoads).Note).toMatch(/^Capacity falls.*different speeds/);
  expect(byLabel(fit([5, 17, 47].map((t) => [t, 24_000, 3600 - 40 * t]))).Note).not.toMatch(/falls/);
});
