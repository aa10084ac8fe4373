import { audit } from "../../src/audit/audit";
import { stampedSubmissions } from "../../src/audit/submissions";
import { findWorksheet } from "../../src/worksheets/catalogue";
import { calculate } from "../../src/worksheets/engine";
import { planWorksheet } from "../../src/worksheets/layout";
import { blockOf, cellsById } from "../audit/support/hand-calculation";
import { call, column, expectWithin } from "../support/cells";

/** Reads a worksheet's items by id: one value for a line, and the filled rows for a column. */
function sheet(id, request = {}) {
  const calculation = calculate(findWorksheet(id), request);
  const all = (key) => calculation.read(key.includes(".") ? key : `${calculation.model.sheets[0].id}.${key}`);
  const pairs = (labels) =>
    Object.entries(labels).flatMap(([label, key]) => (all(key)[0] === null ? [] : [[label, all(key)[0]]]));
  const table = (headers) => [
    Object.keys(headers),
    ...all(Object.values(headers)[0]).map((_, row) => Object.values(headers).map((key) => all(key)[row])),
  ];
  return { one: (key) => all(key)[0], all, pairs, table };
}

function warnings(id, request = {}) {
  const cells = planWorksheet(findWorksheet(id), { units: "IP", form: "live", ...request }).flatMap(
    (plan) => plan.cells,
  );
  expect(cells.filter(({ value }) => typeof value === "object")).toEqual([]);
  return cells.flatMap(({ value }) => (/^Warning/.test(value) ? value : [])).join("\n");
}

/** A sheet's constants carry seven digits. */
const expectSame = (actual, expected) =>
  expectWithin(actual, expected, 1e-5 * Math.max(...[expected].flat(2).map(Math.abs)));

test.each(["heating", "rlf", "daily-mean", "shading", "mass", "moisture"])("%s opens with no warning", (id) => {
  expect(warnings(id)).toBe("");
});

describe("the published examples", () => {
  test("the Atlanta office needs 8,038 Btu/h", () => {
    const none = { design: [], ap: [], length: [], framing: [], faces: [], slabPerimeter: null, ventilation: null };
    const values = {
      ...{ ...none, basementPerimeter: null, basementArea: null, site: null, ownElevation: 0, ownGround: 40 },
      ...{ indoor: 72, ownOutdoor: 20.7, volume: 2466, airChanges: 1 },
      ...{ area: [120, 180, 135, 274], r: [0.56, 0.08, 0.08, 0.07].map((u) => 1 / u) },
    };
    expectWithin(sheet("heating", { values }).one("load"), 8038, 0.005 * 8038);
  });

  test("the Atlanta house needs 7,807 W of heating and 4,096 W of cooling", () => {
    const { one } = sheet("rlf", { units: "SI" });
    expectWithin([one("heating") / 7807, one("cooling") / 4096, one("latent") / 1014], [1, 1, 1], 0.005);
  });

  test("the New Delhi room gains 4,168.7 W", () => {
    expectWithin(sheet("daily-mean", { units: "SI" }).one("total"), 4168.7, 0.5);
  });

  test("Rogue River: the overhang, and the sun at noon in each month", () => {
    const { one, all } = sheet("shading");
    expectWithin([one("shadeAngle"), one("sunAngle"), one("designDepth")], [61.02, 24.01, 4.41], 0.005);
    expectWithin(one("designGap"), 1.96, 0.006);
    const reaches = [15.37, 10.03, 5.64, 2.21, 0, 0, 0, 1.23, 4.08, 8.25, 13.68, 17.27];
    const shares = [92, 80, 59, 23, 0, 0, 0, 4, 47, 73, 89, 95].map((percent) => percent / 100);
    expectWithin(
      [all("share"), all("reach"), all("share12"), all("reach12")],
      [shares, reaches, shares, reaches],
      0.005,
    );
  });

  test("Rogue River: the slab in January", () => {
    const { one } = sheet("mass");
    expectWithin([one("SLAB.inSun") / 66_470, one("SLAB.afterwards") / 46_376], [1, 1], 0.02);
  });
});

describe.each(["IP", "SI"])("in %s, the sheets agree with the functions", (units) => {
  test("heating, fuel and bills", () => {
    const foot = units === "IP" ? 1 : 0.3048;
    const { one, all, pairs, table } = sheet("heating", {
      units,
      values: { insulatedDepth: 4 * foot, allowance: 0.2 },
    });
    const [top, bottom, soil] = ["insulatedDepth", "basementDepth", "soil"].map(one);
    const wall = (from, to, r) => [
      (to - from) * one("basementPerimeter"),
      call("BASEMENT.WALLU", from, to, r, units, soil),
    ];
    const floorU = call("BASEMENT.FLOORU", one("basementWidth"), bottom, one("basementFloorR"), units, soil);
    const ground = [
      wall(0, top, one("basementWallR") + one("basementInsulation")),
      wall(top, bottom, one("basementWallR")),
      [one("basementArea"), floorU],
    ];
    const surfaces = all("area").flatMap((area, row) => {
      const [r, share, framingR] = ["r", "framing", "framingR"].map((key) => all(key)[row]);
      return area ? [[area, 1 / call("HEATING.FRAMEDR", r, framingR ?? r, share, 0), 0, 0, all("faces")[row]]] : [];
    });
    const elements = [
      ["Area", "U", "Length", "Psi", "Faces"],
      ...surfaces,
      [one("ap"), call("DESIGN.PROPERTY", "DG-B1", "Uc", units)],
      ...ground.map((row) => [...row, 0, 0, "ground"]),
      ...[0, 1].map((row) => [0, 0, all("length")[row], all("psi")[row]]),
      [0, 0, one("slabPerimeter"), one("slabF")],
    ];
    const options = pairs({
      ...{ Volume: "volume", ACH: "airChanges", Ventilation: "ventilation", "Heat recovery": "recovery" },
      ...{ "Ground temp": "ground", "Buffer temp": "bufferTemp", Elevation: "elevation", Allowance: "allowance" },
    });
    expectSame(one("load"), call("HEATING.LOAD", elements, one("indoor"), one("outdoor"), units, options)[0][1]);

    const heat = call("HEATING.ANNUAL", one("FUEL.netUa"), one("FUEL.dd"), units, one("FUEL.ssf"));
    expect(one("FUEL.ssf")).toBeGreaterThan(0.05);
    expectSame(one("FUEL.cost"), call("FUEL.COST", heat, "gas, therm", 0.92, 1.4, units));
    const [[ua, ...fit]] = call(
      "FUEL.FIT",
      table({ Days: "BILLS.days", Fuel: "BILLS.billed", DD: "BILLS.billDd" }),
      "gas, therm",
      0.92,
      units,
    );
    expectSame(one("BILLS.billUa"), ua);
    expectSame([one("BILLS.baseUse"), one("BILLS.rSquared")], fit);
  });

  test.each([
    {
      site: "Denver",
      supply: 60,
      exhaust: 90,
      recovery: 0.7,
      totalRecovery: 0.5,
      flueArea: 10,
      storeys: 2,
      obstructed: [0, 0, 0, 0, 1],
    },
    {
      edition: "paper",
      type: ["roof", "wall", "floor over air", "wall"],
      ownLatitude: -15,
      supply: 0,
      heater: "heat pump",
    },
  ])("residential loads with %j", (values) => {
    const { one, pairs, table } = sheet("rlf", { units, values });
    const same = [
      "latitude",
      "elevation",
      "heatingOutdoor",
      "coolingOutdoor",
      "dailyRange",
      "humidityDifference",
      "floorArea",
    ]
      .concat([
        "bedrooms",
        "storeys",
        "construction",
        "flueArea",
        "stackHeight",
        "slabArea",
        "slabCovering",
        "slabPerimeter",
      ])
      .concat(["supply", "exhaust", "totalRecovery", "ducts", "ductsSealed", "ductInsulation", "heater"]);
    const house = pairs({
      ...Object.fromEntries(same.map((id) => [id, id])),
      Fp: "slabF",
      "Sensible recovery": "recovery",
    });
    const windows = table({
      ...{ Exposure: "exposure", Area: "glassArea", U: "glassU", SHGC: "shgc", IAC: "iac", Tx: "tx" },
      ...{ Height: "height", Overhang: "overhang", Shaded: "obstructed" },
    });
    const loads = call(
      "RLF.LOAD",
      house,
      table({ Type: "type", Area: "area", U: "u" }),
      windows,
      units,
      one("edition"),
    );
    // The sheet rounds the ratio of the latent to the sensible air factor to four digits.
    expectSame(["heating", "cooling"].map(one), [loads[0][1], loads[1][1]]);
    expectWithin(one("latent"), loads[2][1], 5e-4 * Math.abs(one("latentAir")));
  });

  test("daily means at a site, and the unheated room", () => {
    const { one, all, pairs, table } = sheet("daily-mean", {
      units,
      values: { site: "Denver", month: 2, water: 0.0002 },
    });
    const surfaces = table({
      Area: "area",
      U: "u",
      Tilt: "tilt",
      Sun: "sun",
      Absorptance: "absorptance",
      Transmittance: "transmittance",
    });
    const options = pairs({
      ...{ Volume: "volume", ACH: "airChanges", "Internal gains": "internal", Evaporation: "water" },
      ...{ "Room absorptance": "roomAbsorptance", ho: "ho", Elevation: "elevation" },
    });
    const balance = call("DAILYMEAN.LOAD", surfaces, one("indoor"), one("outdoor"), units, options);
    expectSame(one("total"), balance[0][1]);
    expectSame(one("freeTemp"), balance[6][1]);
    const perDay = call("CLIMATE.MONTHLY", "Denver", "HS", units)[1][0];
    expectWithin((all("sun")[5] * 24) / (units === "SI" ? 1000 : 1) / perDay, 1, 0.02);

    const sides = table({
      Area: "ROOMTEMP.sideArea",
      U: "ROOMTEMP.sideU",
      Airflow: "ROOMTEMP.airflow",
      Temp: "ROOMTEMP.beyondTemp",
    });
    sides.pop();
    const gain = one("ROOMTEMP.gain");
    expectSame(one("ROOMTEMP.roomTemp"), call("DAILYMEAN.ROOMTEMP", sides, units, gain, one("elevation")));
    expectSame(one("ROOMTEMP.allInflow"), -gain);
  });

  test("shading on a turned wall with louvres, south of the equator", () => {
    const louvres = { louvreDepth: 0.1, louvreSpacing: 0.4, louvreTilt: 20 };
    const dates = { shadeMonth: 11, sunMonth: 6, builtDepth: null, builtGap: null };
    const { one, all, pairs } = sheet("shading", {
      units,
      values: { ...louvres, ...dates, ownLatitude: -34, azimuth: 150, hour: 14 },
    });
    const [[depth, gap]] = call("OVERHANG.DATES", one("height"), -34, "Nov 27", "Jun 25", 150, 14);
    expectSame([one("depth"), one("gap")], [depth, gap]);
    const window = pairs(
      Object.fromEntries(["height", "depth", "gap", "sill", "azimuth", ...Object.keys(louvres)].map((id) => [id, id])),
    );
    const byMonth = (name, hour) => call(name, window, -34, column(all("months")), hour, one("horizon"));
    expectSame(
      [all("share"), all("share9"), all("share17")],
      [14, 9, 17].map((hour) => byMonth("SHADING.SUNLIT", hour)),
    );
    expectSame(
      [all("reach"), all("reach16")],
      [14, 16].map((hour) => byMonth("SHADING.REACH", hour)),
    );
  });

  test("thermal mass", () => {
    const { one, all, pairs } = sheet("mass", { units });
    const surfaces = all("area").flatMap((area, row) => {
      const solid = ["thickness", "conductivity", "density", "specificHeat"].map((key) => all(key)[row]).join("/");
      const covering = all("covering")[row];
      return area ? [[area, covering ? `${solid}; R=${covering}` : solid, all("coupling")[row]]] : [];
    });
    const dhc = call("MASS.ROOM", [["Area", "Layers", "Coupling"], ...surfaces], units);
    expectSame(one("roomDhc"), dhc);
    expectSame(one("swing"), call("MASS.SWING", one("gain"), dhc, units));

    const slab = pairs({
      ...{ Area: "SLAB.slabArea", Thickness: "SLAB.slabThickness", Density: "SLAB.slabDensity", R: "SLAB.backR" },
      ...{ "Specific heat": "SLAB.slabSpecificHeat", Convection: "SLAB.convection", "Room temp": "SLAB.roomTemp" },
    });
    const args = [slab, one("SLAB.dayGain"), 4.1, units];
    const day = call("MASS.DAY", ...args).map(([, value]) => value);
    ["inSun", "afterwards", "lost", "leftOver", "stored", "peak"].forEach((id, row) =>
      expectSame(one(`SLAB.${id}`), day[row]),
    );
    expectSame(
      all("SLAB.toRoom"),
      call("MASS.HOURLY", ...args)
        .slice(1)
        .map((row) => row[2]),
    );
  });

  test.each([
    ["live", {}],
    ["portable", { humidity: 0.8, month: "December" }],
  ])("moisture, %s, with rows to spare", (form, values) => {
    const { one, all, table } = sheet("moisture", { units, form, values, counts: { layers: 9 } });
    const outdoorHumidity = one("outdoorPressure") / call("PSY.SATPRESSURE", one("outdoor"), units);
    const layers = table({ Name: "layer", R: "r", Permeance: "permeance" });
    const planes = call(
      "MOISTURE.PROFILE",
      layers,
      one("indoor"),
      one("humidity"),
      one("outdoor"),
      outdoorHumidity,
      units,
    ).slice(2);
    expectSame(
      all("pressure").slice(0, 7),
      planes.map((plane) => plane[3]),
    );
    expectSame(all("condensed"), [...planes.map((plane) => plane[5]), 0, 0]);
    expect([one("wetFace"), all("plane")[1]]).toEqual(["Plywood", "Plywood / Batts"]);
  });
});

test.each([
  ["heating", { site: null, ownOutdoor: 0, ownGround: 30, ownDd: 5000 }, /Name a site, or type/],
  ["heating", { insulatedDepth: 9 }, /A basement needs a depth/],
  ["heating", { billed: [247, 20, 200, 31, 71, 208] }, /follow the weather poorly/],
  ["heating", { ownOutdoor: -30 }, /Outdoor temperature is typed, and is far from the site's/],
  ["heating", { basementPerimeter: null }, /floor is still counted/],
  ["heating", { volume: 12_000 }, /bills are those of the example's house/],
  ["heating", { framing: [] }, /Framing needs both/],
  ["rlf", { site: "Atlanta", ownHeatingOutdoor: 26.6 }, /Winter temperature is typed, and is the example's/],
  ["daily-mean", { site: "Los Angeles", month: 5 }, /Another month has a higher gain/],
  ["daily-mean", { ownSun: [35] }, /A surface has no sun/],
  ["daily-mean", { site: "Miami", ownSun: [5] }, /typed sun differs/],
  ["shading", { ownLatitude: 30 }, /skyline is the example's/],
  ["shading", { site: "Miami", builtDepth: 0 }, /in sun in the site's warmest month/],
  ["shading", { shadeMonth: 4, shadeDay: 31 }, /no such date/],
  ["mass", { site: "Fairbanks" }, /Another month of the heating season/],
  ["mass", { ap: 60 }, /sun typed here is the example's/],
  ["moisture", { month: "April" }, /faster in another month/],
  ["rlf", { site: "Anchorage" }, /latitude is outside[^]*warm or hot summers/],
  ["rlf", { glassArea: [400] }, /one face is over 15%/],
  ["shading", { shadeMonth: 12, shadeDay: 21 }, /No overhang suits/],
  ["mass", { ap: 400 }, /swing over about 10 °F/],
  ["moisture", { permeance: [1000, 35, 0.02, 26, 80, 5, 160], humidity: 0.7 }, /Over 1,430 gr[^]*never dries out/],
])("%s warns at %j", (id, values, warning) => {
  expect(warnings(id, { values })).toMatch(warning);
});

test("a typed figure is used in place of the site's", () => {
  expect(sheet("heating", { values: { indoor: 70, ownOutdoor: -5 } }).one("deltaT")).toBe(75);
});

test("bills that the weather does not explain give no conductance", () => {
  expect(sheet("heating", { values: { billed: [247, 20, 200, 31, 171, 108] } }).one("BILLS.billUa")).toBe("no fit");
});

test("a stored sheet whose site overruled its typed weather still audits as right", () => {
  const [plan] = planWorksheet(findWorksheet("rlf"), { units: "SI", form: "live", values: { site: "Denver" } });
  const block = blockOf(plan);
  const { row, column: at } = cellsById(plan).get("ownHeatingOutdoor");
  block.values[row][at] = -3;
  const { findings } = audit(stampedSubmissions([block])[0]);
  expect(findings.filter(({ verdict }) => verdict === "wrong" || verdict === "carried")).toEqual([]);
  expect(findings.find(({ step }) => step === "toh").cause).toMatch(/release that made this sheet/);
});

test("a table by hour explains its columns once", () => {
  const [{ cells }] = planWorksheet(findWorksheet("shading"), { units: "IP", form: "blank" });
  expect(cells.filter(({ value }) => /as F above/.test(value))).toHaveLength(1);
});

test("a weather figure that is typed nowhere is not taken for 0, by the sheet or by the audit", () => {
  expect(sheet("heating", { values: { site: null } }).one("load")).toHaveProperty("error");
  const findings = call("AUDIT", "HEATING", Object.entries({ ti: 72, to: 20.7, Δt: 51.3 }));
  expect(findings.filter(([step]) => ["to", "Δt"].includes(step)).map((row) => row[3])).toEqual(["ok", "ok"]);
});

test("with no bills, the bills sheet stays quiet", () => {
  expect(warnings("heating", { values: { period: [], days: [], billed: [], billDd: [] } })).toBe("");
});
