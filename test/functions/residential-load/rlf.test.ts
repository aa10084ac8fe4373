import fc from "fast-check";
import { ATLANTA_HOUSE, ATLANTA_SURFACES, ATLANTA_WINDOWS } from "../../../src/functions/residential-load/rlf-example";
import { call, errorOf, expectWithin } from "../../support/cells";
import { describeShared, sharedCsv, sharedJson } from "../../support/shared";

const house = (changes) => Object.entries({ ...Object.fromEntries(ATLANTA_HOUSE), ...changes });
function loads(changes = {}, windows = ATLANTA_WINDOWS) {
  const rows = call("RLF.LOAD", house(changes), ATLANTA_SURFACES, windows, "SI");
  return Object.fromEntries(rows.map(([label, value]) => [label.replace(" (W)", ""), value]));
}

describeShared("every cell of the published tables", () => {
  const table = (folder, name) => sharedCsv("tfm", "csv", folder, `${name}.csv`);
  const duty = (row) => row.mode.replace("_", " ");

  test("duct factors", () => {
    for (const row of table("published", "rlf2005_duct")) {
      const factor = call("RLF.DUCT", row.location, duty(row), row.sealing === "sealed", row.R_m2K_W, "SI", "paper");
      expectWithin(factor, row.Fdl, 1e-12);
    }
    for (const row of table("external", "rlf_hb_duct")) {
      const args = [row.location, duty(row), row.leakage_pct === 5, row.R_m2K_W, "SI", "handbook", row.storeys];
      expectWithin(call("RLF.DUCT", ...args), row.Fdl, 1e-12);
    }
  });

  test.each([
    ["paper", "published", "rlf2005_slf"],
    ["handbook", "external", "rlf_hb_slf"],
  ])("shade line factors of the %s", (edition, folder, name) => {
    for (const { exposure, ...byLatitude } of table(folder, name)) {
      for (const [column, slf] of Object.entries(byLatitude)) {
        expectWithin(call("RLF.SLF", exposure, Number(column.slice(3)), edition), slf, 1e-12);
      }
    }
  });

  test("solar load factors", () => {
    for (const { exposure, FFs } of table("published", "rlf2005_ffs")) {
      expectWithin(call("RLF.FFS", exposure.replace("Horiz", "H"), 40, "paper"), FFs, 1e-12);
    }
    for (const { exposure, single_family, multifamily } of table("external", "rlf_hb_ffs")) {
      const factors = call("RLF.FFS", exposure, 40, "handbook", [["detached", "multifamily"]]);
      expectWithin(factors, [single_family, multifamily], 1e-12);
    }
  });

  test.each([
    ["paper", "published", "rlf2005_opaque", []],
    ["handbook", "external", "rlf_hb_opaque", ["shaded wall"]],
  ])("opaque factors of the %s", (edition, folder, name, extra) => {
    const surfaces = ["attic ceiling", "roof", "wall", ...extra, "floor over air", "floor over crawlspace"];
    table(folder, name).forEach((row, index) => {
      const expected = [row.OFt, 0.5 * row.OFb_alpha_K + row.OFb_const_K, row.OFr];
      expectWithin(call("RLF.OF", surfaces[index], "SI", edition, 0.5), expected, 1e-12);
    });
  });

  test("the Atlanta house's eleven window factors, which the Handbook works from rounded shares", () => {
    const { published } = sharedJson("tfm", "examples.json").find(({ id }) => id === "rlf_atlanta_house");
    const [header, ...rows] = ATLANTA_WINDOWS;
    const factors = rows.map((row) => {
      const window = header.map((label, column) => [label, row[column]]);
      return call(
        "RLF.WINDOW",
        window.filter(([label]) => !["Name", "Area"].includes(label)),
        35,
        9.1,
        9.3,
        "SI",
      );
    });
    expectWithin(factors, published.window_CF, 0.5);
  });
});

test("the southern hemisphere mirrors north and south, and leaves east and west", () => {
  const azimuths = fc.double({ min: -180, max: 180, noNaN: true });
  fc.assert(
    fc.property(azimuths, fc.integer({ min: 20, max: 60 }), (azimuth, latitude) => {
      const factor = (exposure, at) => {
        const window = Object.entries({ Exposure: exposure, U: 0.4, SHGC: 0.5, Height: 5, Overhang: 2 });
        return call("RLF.WINDOW", window, at, 16, 18);
      };
      expectWithin(factor(180 - azimuth, -latitude), factor(azimuth, latitude), 1e-8);
    }),
  );
});

test("the paper's edition uses only the paper's figures", () => {
  const window = Object.entries({ Exposure: "S", U: 2, SHGC: 0.5, Screen: true, Height: 2, Overhang: 0.5, Gap: 0.3 });
  // Ed 186, ED 297, SLF 2.6 so half shaded, Tx 0.6, FFs 0.45.
  const expected = 2 * (10 - 0.49 * 10) + 0.6 * (186 + 297 / 2) * 0.5 * 0.45;
  expectWithin(call("RLF.WINDOW", window, 40, 10, 10, "SI", "paper"), expected, 0.1);
  expectWithin(call("RLF.SLAB", 0.58, "SI", "paper"), 1.6 - 2, 1e-12);
  expect(errorOf("RLF.OPAQUE", "shaded wall", 0.5, 9, 9, "SI", "paper").message).toMatch(/Use the "handbook" edition/);
  expect(errorOf("RLF.FFS", "S", 40, "paper", "multifamily").message).toMatch(/Use the "handbook" edition/);
});

test("infiltration agrees with the paper's I-P coefficients, which are rounded", () => {
  const expected = (80 / 1000) * (698 + 16 * 60 * (0.81 + (0.53 * 10) / 80));
  expectWithin(call("RLF.INFILTRATION", 80, 16, 60, "heating", "IP", 10) / expected, 1, 0.002);
  expect(errorOf("RLF.INFILTRATION", 10, 8, 60, "heating", "IP", 20).message).toMatch(/10 in² at most/);
});

describe("ventilation", () => {
  // 499.1 cm² × (51 + 2.5 × 23 × 0.35) / 1000
  const LEAKAGE = 35.5;
  const heatingAirflow = (changes) => loads(changes)["Heating: infiltration and ventilation"] / (1.23 * 23);

  test.each([
    [{ Supply: 0 }, LEAKAGE],
    [{ Exhaust: 20 }, LEAKAGE + 10],
    [{ Exhaust: 100 }, 100],
    [{ Supply: 40, Exhaust: 50, "Sensible recovery": 0.75 }, LEAKAGE + 5 + 10],
  ])("%j gives %d L/s", (changes, expected) => {
    expectWithin(heatingAirflow(changes), expected, 0.05);
  });

  test("a heat exchanger leaves the latent load alone, and one that passes moisture cuts it", () => {
    const fans = { Supply: 40, Exhaust: 40 };
    const latent = (changes) => loads({ ...fans, ...changes })["Latent cooling"];
    expectWithin(latent({ "Sensible recovery": 0.7 }), latent(), 1e-9);
    const saved = latent() - latent({ "Sensible recovery": 0.7, "Total recovery": 0.7 });
    expectWithin(saved, 3010 * 0.7 * 40 * 0.005, 1);
  });
});

describe("the method's range", () => {
  const southGlass = (...areas) => [
    ["Exposure", "Area", "U", "SHGC"],
    ...areas.map((area, face) => [90 * face, area, 2, 0.5]),
  ];

  test("the Atlanta house is within it", () => {
    expect(loads().Warnings).toBe("None");
  });

  test.each([
    [{ Latitude: 64 }, ATLANTA_WINDOWS, /latitude is outside/],
    [{ Elevation: 2200 }, ATLANTA_WINDOWS, /below 2,000 m/],
    [{ "Cooling outdoor": 27 }, ATLANTA_WINDOWS, /warm or hot summers/],
    [{ "Cooling indoor": 27 }, ATLANTA_WINDOWS, /room at 24 °C/],
    [{}, southGlass(30), /one face is over 15%/],
    [{}, southGlass(20, 20, 20), /^The glass is over 30%/],
  ])("warns at %j", (changes, windows, warning) => {
    expect(loads(changes, windows).Warnings).toMatch(warning);
  });

  test("unsealed ducts at R-8, which is a little over 1.4 m²·K/W, keep the Handbook's unsealed factor", () => {
    expect(call("RLF.DUCT", "attic", "cooling", false, 8)).toBe(0.63);
  });

  test("a function with no room for a warning refuses", () => {
    expect(errorOf("RLF.IRRADIANCE", "S", 10).message).toMatch(/latitude is 10. It must be from 20 to 60/);
    expect(errorOf("RLF.DUCT", "attic", "cooling", true, 12).message).toMatch(/insulation is 12/);
  });
});

test("RLF.LOAD gives the same loads in I-P", () => {
  const UNITS = {
    ...{ "Heating outdoor": "°C", "Cooling outdoor": "°C", "Daily range": "K", "Floor area": "m²", "Slab area": "m²" },
    ...{ "Slab covering": "RSI", "Slab perimeter": "m", "Slab edge factor": "W/mK", "Duct insulation": "RSI" },
    ...{ Area: "m²", U: "W/m²K", Height: "m", Overhang: "m" },
  };
  const named = (label) => (UNITS[label] ? `${label} (${UNITS[label]})` : label);
  const headed = ([header, ...rows]) => [header.map(named), ...rows];
  const pairs = ATLANTA_HOUSE.map(([label, value]) => [named(label), value]);
  const [[, heating], [, cooling]] = call("RLF.LOAD", pairs, headed(ATLANTA_SURFACES), headed(ATLANTA_WINDOWS));
  expectWithin([heating / 3.412141633, cooling / 3.412141633], [loads().Heating, loads()["Sensible cooling"]], 1e-5);
});

test.each([
  [{ "Leakage area": 400 }, /Construction or one for Leakage area, and not both/],
  [{ Construction: "" }, /needs a row for Construction/],
  [{ "Slab edge factor": 0 }, /no Slab edge factor/],
])("RLF.LOAD refuses %j", (changes, message) => {
  expect(errorOf("RLF.LOAD", house(changes), ATLANTA_SURFACES, ATLANTA_WINDOWS, "SI").message).toMatch(message);
});
