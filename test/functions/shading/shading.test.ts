import fc from "fast-check";
import { between } from "../../support/arbitraries";
import { call, column, errorOf, expectWithin } from "../../support/cells";

const window = (changes) => Object.entries({ Height: 6, Depth: 4, Gap: 1.5, Sill: 2, ...changes });

test("a designed overhang just shades at one angle, and just clears at the other", () => {
  fc.assert(
    fc.property(between(0.5, 10), between(45, 85), between(0, 40), (height, shade, sun) => {
      const [[depth, gap]] = call("OVERHANG.DESIGN", height, shade, sun);
      const share = (angle) => call("OVERHANG.SUNLIT", height, depth, gap, angle);
      expectWithin([share(shade), share(sun)], [0, 1], 1e-9);
      expect(share(shade - 1)).toBeGreaterThan(0);
      expect(share(sun + 1)).toBeLessThan(1);
    }),
  );
});

test("an overhang sized for dates does its work on them, at any hour and on either side of the equator", () => {
  for (const [latitude, shade, sun, azimuth, hour] of [
    [42.6, "May", "Jan", 30, 13.5],
    [-33.9, "Nov", "Jun", 180, 12],
  ]) {
    const [[Depth, Gap]] = call("OVERHANG.DATES", 6, latitude, `${shade} 15`, `${sun} 15`, azimuth, hour);
    const shares = call("SHADING.SUNLIT", window({ Depth, Gap, Azimuth: azimuth }), latitude, [[shade, sun]], hour);
    expectWithin(shares, [0, 1], 1e-9);
  }
});

test("months down and hours across give a table, even about noon", () => {
  const table = call("SHADING.REACH", window(), 42.6, column([1, 2, 3]), [[3, 9, 12, 15]]);
  expect(table).toHaveLength(3);
  for (const [night, morning, , afternoon] of table) expectWithin([night, morning], [0, afternoon], 1e-9);
});

test("at the equinox the profile angle on a south wall is the colatitude all day", () => {
  expectWithin(call("SHADING.PROFILE", 40, "Mar", [[7, 9, 12, 16]], null, null, 22), [50, 50, 50, 50], 1e-6);
  expect(call("SHADING.PROFILE", 40, "Mar", 6, null, null, 22)).toBe(0);
});

test("a window faces the equator unless told otherwise, and sees no sun behind its wall or the skyline", () => {
  expect(call("SHADING.SUNLIT", window(), -42.6, "Jul", 12)).toBeGreaterThan(0.9);
  expect(call("SHADING.SUNLIT", window({ Azimuth: "N" }), 42.6, "Jan", 12)).toBe(0);
  expect(
    call("SHADING.SUNLIT", window(), 42.6, "Jan", [[10, 14]], "SE 30; SSE 30; S 10; W 0")[0].map(Math.sign),
  ).toEqual([0, 1]);
});

test("louvres pass what a ray traced through the slats passes", () => {
  fc.assert(
    fc.property(between(0.05, 0.3), between(0, 80), between(1, 80), (depth, tilt, profile) => {
      const [slope, angle] = [Math.tan((profile * Math.PI) / 180), (tilt * Math.PI) / 180];
      // Follow each ray out from the glass: it is stopped if it is above the slat's outer edge when it gets there.
      const isLit = (height) => height + slope * depth * Math.cos(angle) < 0.2 - depth * Math.sin(angle);
      const lit = Array.from({ length: 1000 }, (_, ray) => isLit((0.2 * (ray + 0.5)) / 1000)).filter(Boolean);
      expectWithin(call("SHADING.LOUVRE", depth, 0.2, tilt, profile), lit.length / 1000, 0.001);
    }),
  );
  const slatted = window({ Depth: 0, "Louvre depth": 1, "Louvre spacing": 2 });
  expectWithin(call("SHADING.SUNLIT", slatted, 45, "Mar", 12, null, 22), 0.5, 1e-6);
});

test("hours of sun: twelve at the equinox, none in the polar night", () => {
  expectWithin(call("SHADING.HOURS", window({ Depth: 0 }), 40, null, 22)[3].slice(1), [6, 18, 12], 1e-9);
  expect(call("SHADING.HOURS", window(), 75)[12]).toEqual(["Dec", "", "", 0]);
});

test.each([
  ["OVERHANG.DESIGN", [6, 24, 61], /shadeAltitude is 24°. It must be above sunAltitude, 61°/],
  ["OVERHANG.DESIGN", [6, 90, 20], /shadeAltitude is 90/],
  ["OVERHANG.DATES", [6, 40, "Dec 21", "Jun 21"], /shadeDate must have the higher sun/],
  ["OVERHANG.DATES", [6, 10, "Jun 21", "Dec 21"], /On shadeDate the sun is down or behind the wall/],
  ["SHADING.SUNLIT", [window(), 40, "Feb", 12, null, 30], /day is 30. It must be from 1 to 28 in February/],
  ["SHADING.SUNLIT", [window({ "Louvre depth": 1 }), 40, 1, 12], /both Louvre depth and Louvre spacing/],
])("%s refuses %j", (name, args, message) => {
  expect(errorOf(name, ...args).message).toMatch(message);
});
