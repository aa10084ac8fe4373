import fc from "fast-check";
import { sum, times } from "../../../src/core/numerics";
import { between } from "../../support/arbitraries";
import { call, errorOf, expectWithin, valuesOf } from "../../support/cells";
import { describeShared, sharedCsv } from "../../support/shared";

const ZONE = "medium, carpet, 50%";
const gains = fc.array(between(-500, 5000), { minLength: 24, maxLength: 24 });
const ONES = times(24, () => 1);

/** Two decays and a share that comes at once, with no heat lost: a room as the method sees it. */
const weights = fc
  .tuple(between(0.1, 0.5), between(0.65, 0.95), between(0.1, 0.45), between(0.1, 0.45))
  .map(([p, q, fast, slow]) => {
    const [a, b, c] = [1 - fast - slow, fast * (1 - p), slow * (1 - q)];
    return { v: [a + b + c, -a * (p + q) - b * q - c * p, a * p * q], w: [-(p + q), p * q] };
  });

describe("zone", () => {
  test.each(["Medium with carpet, 50% glass", "50, CARPETED, medium-weight", "medium_carpet_glass50"])(
    "reads %s",
    (text) => {
      expect(call("RTF", text)).toEqual(call("RTF", ZONE));
    },
  );

  test.each(["heavy, without carpet, 90%", "heavy uncarpeted 90", "heavy, nocarpet, 90 %"])(
    "reads %s as bare",
    (text) => {
      expect(call("RTF", text)).toEqual(call("RTF", "heavy, no carpet, 90%"));
    },
  );

  test.each(["medium", "medium, carpet, 30%", "light, heavy, carpet, 50%", "medium, not carpet, 50%", "constructor"])(
    "does not guess at %s",
    (text) => {
      expect(errorOf("RTF", text)).toEqual({ code: "#N/A", message: expect.stringMatching(/light, medium or heavy/) });
    },
  );

  test("takes own factors down or across, as fractions or percentages, and a second series for the sun", () => {
    const [nonsolar, solar] = ["nonsolar", "solar"].map((kind) => valuesOf("RTF", ZONE, kind));
    expectWithin(call("RTF", [nonsolar.map((share) => 100 * share)], "solar"), nonsolar, 1e-12);
    expect(
      valuesOf(
        "RTF",
        nonsolar.map((share, lag) => [share, solar[lag]]),
        "solar",
      ),
    ).toEqual(solar);
    expect(valuesOf("RTF", [nonsolar, solar])).toEqual(nonsolar);
  });

  test("an interior zone has no solar factors", () => {
    expect(errorOf("RTF", "light, carpet, interior", "solar").message).toMatch(/no solar factors/);
  });

  describeShared("the Handbook's tables 19 and 20", () => {
    test.each(["nonsolar", "solar"])("every %s series is as printed", (kind) => {
      const rows = sharedCsv("rts", "csv", `rts_${kind}.csv`);
      for (const header of Object.keys(rows[0]).slice(1)) {
        expectWithin(
          call("RTF", header.replace("_pct", ""), kind),
          rows.map((row) => row[header] / 100),
          1e-12,
        );
      }
    });
  });
});

describe("RTF.CONVERT", () => {
  test("loses no heat and never raises the peak", () => {
    fc.assert(
      fc.property(gains, fc.constantFrom(...valuesOf("RTF.ZONES")), between(0, 1), (hourly, zone, radiant) => {
        const loads = valuesOf("RTF.CONVERT", hourly, call("RTF", zone), radiant);
        expectWithin(sum(loads), sum(hourly), 1e-7);
        expect(Math.max(...loads)).toBeLessThanOrEqual(Math.max(...hourly) + 1e-9);
      }),
    );
  });

  test("names what is wrong with its series", () => {
    const factors = valuesOf("RTF", ZONE);
    expect(errorOf("RTF.CONVERT", ONES.slice(1), factors).message).toMatch(/gains is 23 values.*24/);
    expect(errorOf("RTF.CONVERT", ONES, factors.slice(1)).message).toMatch(/factors is 23 values/);
    expect(errorOf("RTF.CONVERT", ONES, factors.with(0, 0.39)).message).toMatch(
      /factors sum to 0.9\. They must sum to 1/,
    );
  });

  test("allows the rounding of whole percentages", () => {
    expectWithin(call("RTF.CONVERT", ONES, valuesOf("RTF", ZONE).with(0, 0.48))[0], 0.99, 1e-12);
  });
});

describe("room transfer functions", () => {
  test("RTF.ROOM is what the recursion settles to", () => {
    fc.assert(
      fc.property(gains, weights, (q, { v, w }) => {
        const loads = times(24, () => 0);
        const back = (series, hour, lag) => series[(hour - lag + 24) % 24];
        for (let step = 0; step < 24 * 40; step++) {
          const hour = step % 24;
          loads[hour] =
            sum(v.map((each, lag) => each * back(q, hour, lag))) -
            sum(w.map((each, lag) => each * back(loads, hour, lag + 1)));
        }
        expectWithin(call("RTF.ROOM", q, v, w), loads, 1e-7);
      }),
      { numRuns: 30 },
    );
  });

  test("weights come back from their own time factors", () => {
    fc.assert(
      fc.property(weights, ({ v, w }) =>
        expectWithin(call("RTF.TOWEIGHTS", call("RTF.FROMWEIGHTS", v, w)), [...v, ...w], 1e-6),
      ),
      { numRuns: 30 },
    );
  });

  // The figure that the help for RTF.TOWEIGHTS gives.
  test("every Handbook zone has weights that lose no heat and give its factors within 0.013", () => {
    for (const zone of valuesOf("RTF.ZONES")) {
      for (const kind of zone.endsWith("interior") ? ["nonsolar"] : ["nonsolar", "solar"]) {
        const fitted = valuesOf("RTF.TOWEIGHTS", zone, kind);
        const factors = valuesOf("RTF.FROMWEIGHTS", fitted.slice(0, 3), fitted.slice(3));
        expectWithin(sum(factors), 1, 1e-9);
        expectWithin(factors, valuesOf("RTF", zone, kind), 0.013);
      }
    }
  });

  test("a radiant share in the weights equals one in the conversion", () => {
    const factors = call("RTF.FROMWEIGHTS", [0.61116, -0.67267, 0.12987], [-1.19718, 0.26554]);
    const [fitted, lights] = [valuesOf("RTF.TOWEIGHTS", factors, null, 0.4), call("GAIN.SCHEDULE", "9 to 17", 1000)];
    expectWithin(
      call("RTF.ROOM", lights, fitted.slice(0, 3), fitted.slice(3)),
      call("RTF.CONVERT", lights, factors, 0.4),
      1e-6,
    );
  });

  test("a room with no storage, and factors that no room has", () => {
    expect(
      valuesOf(
        "RTF.TOWEIGHTS",
        times(24, (lag) => Number(lag === 0)),
      ),
    ).toEqual([1, 0, 0, 0, 0]);
    expect(errorOf("RTF.TOWEIGHTS", valuesOf("RTF", ZONE).toReversed()).message).toMatch(/do not die away/);
  });

  test.each([
    [[1], [-1.2], /w is unstable/],
    [[1], [-1], /w is unstable/],
    [[0.61116, -0.67267, 0.12987], [1.19718, -0.26554], /w is unstable.*Change the sign of w/],
    [[0.61116, -0.67267, 0.12987], [1, -1.19718, 0.26554], /w is unstable.*starts at w1/],
    [[0.68, -0.55], [0.87], /w has the wrong sign/],
  ])("v %j with w %j is refused", (v, w, message) => {
    expect(errorOf("RTF.ROOM", ONES, v, w).message).toMatch(message);
    expect(errorOf("RTF.FROMWEIGHTS", v, w).message).toMatch(message);
  });
});

test("CLFs add up to the hours on", () => {
  fc.assert(
    fc.property(between(0, 24), between(0, 1), (hours, radiant) =>
      expectWithin(sum(valuesOf("CLF", hours, ZONE, radiant)), hours, 1e-9),
    ),
  );
});

test("TETD damps and delays a sine wave exactly, and reads between hours", () => {
  const wave = (lag, swing) => times(24, (hour) => swing * Math.sin((2 * Math.PI * (hour - lag)) / 24));
  const solAir = wave(0, 20).map((value) => 30 + value);
  expectWithin(
    call("TETD", solAir, 24, 0.4, 29),
    wave(5, 8).map((value) => 6 + value),
    1e-9,
  );
  // A chord across 15° falls short of the arc by 1 − cos 7.5°, under 1%.
  expectWithin(
    call("TETD", solAir, 24, 0.4, 2.5),
    wave(2.5, 8).map((value) => 6 + value),
    0.08,
  );
});
