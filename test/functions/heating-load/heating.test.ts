import fc from "fast-check";
import { between } from "../../support/arbitraries";
import { call, errorOf, expectWithin } from "../../support/cells";

const listed = (rows) => Object.fromEntries(rows.map(([label, value]) => [label.replace(/ \(.*/, ""), value]));
const [FOOT, RSI, U_SI] = [0.3048, 0.1761101838, 5.678263337];

describe("basements", () => {
  test("a wall's U is the mean of 1 / (R + the arc through the soil)", () => {
    let mean = 0;
    for (let slice = 0.5; slice < 2000; slice++) mean += 1 / (11.47 + (Math.PI * (2 + (5 * slice) / 2000)) / 2 / 0.8);
    expectWithin(call("BASEMENT.WALLU", 2, 7, 11.47), mean / 2000, 1e-8);
  });

  test("bands add up, and SI agrees with I-P", () => {
    fc.assert(
      fc.property(between(0.5, 5), between(5.5, 12), between(1, 30), (split, depth, r) => {
        const loss = (top, bottom) => (bottom - top) * call("BASEMENT.WALLU", top, bottom, r);
        expectWithin(loss(0, split) + loss(split, depth), loss(0, depth), 1e-9);
        const inSi = call("BASEMENT.WALLU", split * FOOT, depth * FOOT, r * RSI, "SI");
        expectWithin(inSi / U_SI, call("BASEMENT.WALLU", split, depth, r), 1e-8);
      }),
    );
  });

  test("refuses a band that is upside down, in the caller's units", () => {
    expect(errorOf("BASEMENT.WALLU", 6, 2, 5).message).toBe(
      "bottomDepth is 2 ft. It must be deeper than topDepth, 6 ft.",
    );
  });
});

describe("HEATING.LOAD", () => {
  const ELEMENTS = [
    ["Name", "Area", "R", "Length", "Psi", "Faces"],
    ["Wall", 100, 4, null, null, null],
    ["Slab edge", null, null, 40, 0.5, "outdoors"],
    ["Basement", 50, 2, null, null, "ground"],
    ["Garage wall", 20, 2, null, null, "buffer"],
  ];
  const OPTIONS = { Volume: 360, ACH: 0.5, Ventilation: 50, "Heat recovery": 0.6, "Ground temp": 5, "Buffer temp": 0 };
  const load = (changes) =>
    listed(call("HEATING.LOAD", ELEMENTS, 20, -10, "SI", Object.entries({ ...OPTIONS, ...changes })));

  test("each path loses to its own far side, and recovery touches only the ventilation", () => {
    const parts = load({ Allowance: 0.2 });
    expectWithin([parts["To outdoors"], parts["To the ground"], parts["To buffer spaces"]], [1350, 375, 200], 1e-9);
    // 1.23 W/K for each L/s is rounded.
    expectWithin([parts.Infiltration, parts.Ventilation], [1.23 * 50 * 30, 1.23 * 20 * 30], 1);
    expectWithin([parts["Heating load"], 30 * parts.UA], [1.2 * 4508, 4508], 2);
  });

  test("air is thinner at altitude: 0.823 of sea level's pressure in Denver", () => {
    expectWithin(load({ Elevation: 1610 }).Infiltration / load().Infiltration, 0.823, 0.001);
  });

  test("thermal bridges give the Climawin guide's mean U of 0.994 W/m²·K", () => {
    const [windows, boxes] = [2 * 0.82 * 2, 2 * 0.82 * 0.26];
    const elements = [
      ["Area", "U", "Length", "Psi"],
      [11.45 - windows - boxes, 0.349, 3.6, 0.7],
      [boxes, 1.25, 3.6, 0.495],
      [0, 0, 2 * 0.82, 0.11],
      [0, 0, 2 * 2 * 2, 0.05],
    ];
    expectWithin(listed(call("HEATING.LOAD", elements, 20, 0, "SI")).UA / (11.45 - windows), 0.994, 0.001);
  });

  test.each([
    [[ELEMENTS, 20, -10, "SI"], /"Basement" faces the ground, but no ground temp/],
    [[ELEMENTS.slice(0, 2), 20, 25, "SI"], /25 °C. It must be below the indoor one, 20 °C/],
    [[ELEMENTS.slice(0, 2), 20, 0, "SI", [["ACH", 1]]], /no Volume/],
    [[[ELEMENTS[0], ["Wall", 100]], 20, 0], /"Wall" has an area but no U or R/],
    [[[ELEMENTS[0], ["Edge", 0, 0, 10]], 20, 0], /"Edge" has a length but no Psi/],
    [[[ELEMENTS[0], ["Door", 0, 2]], 20, 0], /"Door" has no area or length/],
  ])("says what is missing: %#", (args, message) => {
    expect(errorOf("HEATING.LOAD", ...args).message).toMatch(message);
  });
});

test("the two framing methods bracket each other, and agree where nothing is unbroken", () => {
  fc.assert(
    fc.property(between(1, 40), between(0.1, 10), between(0, 1), between(0, 10), (cavity, stud, share, others) => {
      const by = (method, rest) => call("HEATING.FRAMEDR", cavity, stud, share, rest, method);
      expect(by("isothermal planes", others)).toBeLessThan(by("parallel path", others) + 1e-9);
      expectWithin(by("isothermal planes", 0), by("parallel path", 0), 1e-9);
    }),
  );
});

describe("fuel", () => {
  test("FUEL.UA undoes HEATING.ANNUAL and FUEL.USE", () => {
    const fuels = fc.constantFrom("gas, m3", "oil, L", "Propane (gal)", "wood, cord", "electricity");
    fc.assert(
      fc.property(between(50, 900), between(100, 9000), fuels, fc.constantFrom("IP", "SI"), (ua, dd, fuel, units) => {
        const quantity = call("FUEL.USE", call("HEATING.ANNUAL", ua, dd, units), fuel, 0.85, units);
        expectWithin(call("FUEL.UA", quantity, fuel, 0.85, dd, units), ua, 1e-8);
      }),
    );
  });

  test("one fuel holds the same heat in each of its units", () => {
    expectWithin(call("FUEL.HEAT", "oil, gal") / call("FUEL.HEAT", "oil, L"), 3.785411784, 1e-9);
    expectWithin(call("FUEL.HEAT", "gas, m³") / call("FUEL.HEAT", "gas, ft³"), 35.3146667, 1e-6);
  });

  test("a fit to scattered bills matches the line worked by hand", () => {
    // Points (0, 1), (10, 3) and (20, 4): slope 0.15, intercept 7/6, R² 27/28.
    const bills = [
      ["Fuel", "HDD", "Days"],
      [30, 0, 30],
      [84, 280, 28],
      [124, 620, 31],
    ];
    expectWithin(call("FUEL.FIT", bills, "gas, therm", 0.96), [600, 7 / 6, 27 / 28], 1e-9);
  });

  test("refuses bills that hold no slope, and a percentage typed as a number", () => {
    const bills = (...rows) => [["Quantity", "DD", "Days"], ...rows.map((row) => [...row, 30])];
    const fit = (...rows) => errorOf("FUEL.FIT", bills(...rows), "gas, therm", 0.9).message;
    expect(fit([50, 300], [60, 300], [70, 300])).toMatch(/same degree-days/);
    expect(fit([50, 900], [60, 600], [70, 300])).toMatch(/no more fuel in colder/);
    expect(fit([50, 900], [50, 600], [50, 300])).toMatch(/no more fuel in colder/);
    expect(errorOf("FUEL.USE", 1e6, "gas, therm", 92).message).toMatch(/efficiency is 92/);
  });
});

describe("daily means", () => {
  const SURFACES = [
    ["Area", "U", "Tilt", "Irradiance", "Absorptance", "Transmittance"],
    [40, 0.5, 0, 250, 0.7, 0],
    [6, 2.8, 90, 150, 0.1, 0.7],
  ];

  test("a room held at its free-running temperature has no load", () => {
    fc.assert(
      fc.property(between(-20, 40), between(0, 5), between(0, 0.0002), (outdoor, ach, water) => {
        const options = Object.entries({ Volume: 100, ACH: ach, "Internal gains": 300, Evaporation: water });
        const at = (indoor) => listed(call("DAILYMEAN.LOAD", SURFACES, indoor, outdoor, "SI", options));
        expectWithin(at(at(20)["Free-running temperature"])["Mean heat gain"], 0, 1e-8);
      }),
    );
  });

  test("refuses a noon irradiance, and glass that takes more than all of the sun", () => {
    const refusal = (row) => errorOf("DAILYMEAN.LOAD", [SURFACES[0], row], 20, 30, "SI").message;
    expect(refusal([1, 1, 0, 900, 0.5, 0])).toMatch(/Irradiance in surfaces row 1 is 900/);
    expect(refusal([1, 1, 90, 100, 0.6, 0.8])).toMatch(/add up to more than 1/);
  });

  test("an unheated room's gain lifts it by gain over conductance", () => {
    const room = [
      ["Area", "U", "Temperature"],
      [10, 1, 20],
      [30, 1, 0],
    ];
    expectWithin(call("DAILYMEAN.ROOMTEMP", room, "SI", 200), 5 + 200 / 40, 1e-12);
  });
});
