import fc from "fast-check";
import { mean, sum, times } from "../../../src/core/numerics";
import { between } from "../../support/arbitraries";
import { call, errorOf, expectWithin, pairs, valuesOf } from "../../support/cells";
import { tableColumn } from "../../support/loads";

const ZONE = "medium, carpet, 50%";

describe("WINDOW.SUNLIT", () => {
  /** Follows a ray from each of 60 × 60 points on the glass. x runs to the left as seen from outdoors, and y up. */
  function traced({ altitude, across, Width, Height, Reveal, Overhang, Gap, left, right, finGap }) {
    const [beta, gamma] = [altitude, across].map((angle) => (angle * Math.PI) / 180);
    const [dx, dy] = [Math.tan(gamma), Math.tan(beta) / Math.cos(gamma)];
    const isLit = (x, y) =>
      [
        [0, Width, 0, 0],
        [Overhang, Infinity, Gap, Infinity],
        [left, Width + finGap, Infinity, Infinity],
        [right, Infinity, Infinity, finGap],
      ].every(([out, mostX, above, beyond]) => {
        const [atX, atY] = [x + (Reveal + out) * dx, y + (Reveal + out) * dy];
        return atX <= mostX && atX >= -beyond && atY <= Height + above;
      });
    return mean(
      times(3600, (point) =>
        Number(isLit((((point % 60) + 0.5) * Width) / 60, ((Math.floor(point / 60) + 0.5) * Height) / 60)),
      ),
    );
  }

  test("agrees with traced rays, to the spacing of the rays", () => {
    const depth = between(0, 2);
    const scene = fc.record({
      altitude: between(1, 80),
      across: between(-80, 80),
      Width: between(2, 8),
      Height: between(2, 8),
      Reveal: between(0, 0.7),
      Overhang: depth,
      Gap: depth,
      left: depth,
      right: depth,
      finGap: depth,
    });
    fc.assert(
      fc.property(scene, (given) => {
        const { altitude, across, left, right, finGap, ...rest } = given;
        const shading = pairs({ ...rest, "Left fin": left, "Right fin": right, "Fin gap": finGap });
        expectWithin(call("WINDOW.SUNLIT", altitude, across, shading), traced(given), 1 / 60);
      }),
      { numRuns: 50 },
    );
  });

  test("is nothing when the sun is down or behind the wall", () => {
    expect(valuesOf("WINDOW.SUNLIT", [-5, 30, 30], [0, 120, 330], [["Height", 5]])).toEqual([0, 0, 1]);
  });
});

describe("glazing", () => {
  test("passes through a user's own seven values, in a cell or a range", () => {
    const own = [0.7, 0.67, 0.64, 0.58, 0.45, 0.23, 0.6];
    expectWithin(
      call("WINDOW.SHGC", 0.7, [0, 40, 50, 60, 70, 80, 85, 90, 120], own),
      [...own.slice(0, 6), 0.115, 0, 0],
      1e-9,
    );
    expectWithin(call("WINDOW.SHGC.DIFFUSE", 0.35, own.join(" ")), 0.3, 1e-12);
    expect(errorOf("WINDOW.SHGC", 0.7, 30, own.toReversed()).message).toMatch(/first, at 0°, is the largest/);
    expect(errorOf("WINDOW.SHGC", 0.7, 30, "triple").message).toMatch(/glazing is the text "triple".*seven SHGCs/);
  });

  test("a shading coefficient gives area × SC × SHGF", () => {
    const window = call(
      "WINDOW.LOAD",
      "Atlanta",
      9,
      ZONE,
      pairs({ Facing: "SW", Width: 4, Height: 5, Count: 2, U: 1, SC: 0.6 }),
    );
    const gains = tableColumn(window, "Beam gain").map(
      (beam, hour) => beam + tableColumn(window, "Diffuse gain")[hour],
    );
    expectWithin(
      gains,
      valuesOf("WINDOW.SHGF.DAY", "Atlanta", 9, "SW").map((factor) => 40 * 0.6 * factor),
      1e-8,
    );
  });

  test("a skyline hides the beam of a low sun, even in a range with a longer row", () => {
    const west = (more) =>
      tableColumn(
        call(
          "WINDOW.LOAD",
          "Atlanta",
          7,
          ZONE,
          pairs({ Facing: "W", Area: 20, U: 1, SHGC: 0.7, Glazing: [0.7, 0.67, 0.64, 0.58, 0.45, 0.23, 0.6], ...more }),
        ),
        "Sunlit",
      );
    // The Handbook's example has the sun at 57° at hour 15, and below 25° from hour 18.
    expect(west({ Horizon: 25 }).slice(14, 19)).toEqual([1, 1, 1, 0, 0]);
    expect(west({}).slice(14, 19)).toEqual([1, 1, 1, 1, 1]);
  });
});

describe("CLTD and SCL", () => {
  test("a day's SCLs add up to its SHGFs, at any latitude", () => {
    fc.assert(
      fc.property(
        between(-90, 90),
        fc.integer({ min: 1, max: 12 }),
        fc.constantFrom("N", "E", "SW", "roof"),
        (latitude, month, facing) => {
          expectWithin(
            sum(valuesOf("SCL", latitude, month, facing, ZONE)),
            sum(valuesOf("WINDOW.SHGF.DAY", latitude, month, facing)),
            1e-8,
          );
        },
      ),
      { numRuns: 40 },
    );
  });

  test("in polar night a wall's mean CLTD is that of the air alone", () => {
    // The 2005 profile falls short of the peak by 13.51 daily ranges over the 24 hours.
    expectWithin(mean(valuesOf("CLTD", 85, 12, "S", "Wall 17", ZONE)), 95 - (21 * 13.51) / 24 - 78, 1e-9);
  });

  test("a row of facings gives a table", () => {
    const table = call("CLTD", 40, 7, [["E", "W"]], "Wall 1", ZONE);
    expect(table.map(([, west]) => [west])).toEqual(call("CLTD", 40, 7, "W", "Wall 1", ZONE));
  });

  test("the 1979 correction, in both systems", () => {
    // (36 − 3) × 0.5 + (78 − 77) + (86 − 85)
    expectWithin(call("CLTD.CORRECT", 36, 77, 86, "IP", -3, 0.5), 18.5, 1e-9);
    expectWithin(call("CLTD.CORRECT", 20, 25, 30, "SI", -3 / 1.8, 0.5), 18.5 / 1.8, 1e-9);
  });
});

describe("gains", () => {
  const hoursOn = (schedule) => valuesOf("GAIN.SCHEDULE", schedule).flatMap((share, index) => (share ? index + 1 : []));

  test("a schedule may run through midnight, or be 24 values in a cell or a range", () => {
    const one = times(24, (hour) => Number(hour === 0));
    expect([hoursOn("23-2"), hoursOn(one), hoursOn(one.join(" ")), hoursOn("always").length]).toEqual([
      [1, 2, 23, 24],
      [1],
      [1],
      24,
    ]);
    expect(hoursOn([["8 to 9", ...times(23, () => null)]])).toEqual([8, 9]);
  });

  test.each([
    ["0 to 5", /hours from 1 to 24/],
    ["8 to 12, 12 to 17", /hour 12 twice/],
    ["8 to 12 at 150%", /hours from 1 to 24/],
    [45_856, /a date.*Write "to"/],
    [times(23, () => 1), /23 values/],
  ])("the schedule %j is refused", (schedule, message) => {
    expect(errorOf("GAIN.SCHEDULE", schedule).message).toMatch(message);
  });

  test("at 80 °F a fifth of people's sensible heat is latent", () => {
    expectWithin(call("GAIN.PEOPLE", 10, "office", "IP", 80), [2000, 2500], 1e-9);
  });

  test("a motor's heat and its machine's add up to both", () => {
    expectWithin(call("GAIN.MOTOR", 900, 0.9, "SI", ["both", "machine", "motor"]), [1000, 900, 100], 1e-9);
  });
});
