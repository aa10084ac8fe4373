import fc from "fast-check";
import {
  hiddenSkyView,
  horizonAltitude,
  horizonThrough,
  shareOfHourClear,
} from "../../../../src/core/physics/shading/horizon";
import { sunPosition } from "../../../../src/core/physics/sun/position";
import { horizon } from "../../../../src/functions/shading/horizon-param";

const level = (altitude) => horizonThrough([{ azimuth: 0, altitude }]);
const read = (grid) => horizon.read(grid, { name: "horizon", units: "IP" });
const altitudesAt = (grid, ...azimuths) => azimuths.map((azimuth) => horizonAltitude(read(grid), azimuth));

test("the skyline runs straight between points, and closes through north", () => {
  expect(
    altitudesAt(
      [
        [-90, 10],
        [90, 30],
      ],
      0,
      45,
      180,
      -135,
    ),
  ).toEqual([20, 25, 20, 15]);
});

test("a level skyline hides sin² of its altitude from a flat roof, and (h + sin h cos h) / π from a wall", () => {
  const h = Math.PI / 6;
  expect(hiddenSkyView(level(30), { tilt: 0, azimuth: 0 })).toBeCloseTo(0.25, 6);
  expect(hiddenSkyView(level(30), { tilt: 90, azimuth: 0 })).toBeCloseTo((h + Math.sin(h) * Math.cos(h)) / Math.PI, 4);
});

test("a skyline at the zenith hides all the sky that a surface sees", () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 180 }), fc.integer({ min: -180, max: 180 }), (tilt, azimuth) => {
      expect(hiddenSkyView(level(90), { tilt, azimuth })).toBeCloseTo((1 + Math.cos((tilt * Math.PI) / 180)) / 2, 3);
    }),
  );
});

// At the equator on an equinox the sun climbs 15° an hour.
test("a skyline that the sun passes in the middle of an hour hides half of that hour", () => {
  const sun = sunPosition(0, 0, -60);
  expect([20, 30, 40].map((altitude) => shareOfHourClear(level(altitude), sun, 0))).toEqual([1, 0.5, 0]);
});

test("text, columns, rows and headed ranges give one skyline", () => {
  const expected = horizonThrough(
    [
      [-45, 10],
      [0, 15],
      [45, 5],
    ].map(([azimuth, altitude]) => ({ azimuth, altitude })),
  );
  expect(read([["SE 10; S 15; SW 5"]])).toEqual(expected);
  expect(read([["-45:10, 0:15, 45:5"]])).toEqual(expected);
  expect(
    read([
      ["SE", 10],
      ["S", 15],
      ["SW", 5],
      [null, null],
      [0, 0],
    ]),
  ).toEqual(expected);
  expect(
    read([
      [-45, 0, 45],
      [10, 15, 5],
    ]),
  ).toEqual(expected);
  expect(
    read([
      ["Altitude (°)", "Azimuth"],
      [10, -45],
      [15, 0],
      [5, 45],
    ]),
  ).toEqual(expected);
});

test("a row of zeros is the point due south only where the azimuths pass through south", () => {
  expect(
    altitudesAt(
      [
        [-30, 20],
        [0, 0],
        [30, 20],
      ],
      0,
    ),
  ).toEqual([0]);
  expect(
    altitudesAt(
      [
        [-30, 20],
        [30, 20],
        [0, 0],
      ],
      0,
    ),
  ).toEqual([20]);
});

test.each([
  [[["hills"]], /Altitude 1 in horizon is the text "hills"/],
  [[["S 10; SW"]], /not pairs of azimuth and altitude/],
  [
    [
      [0, 95],
      [10, 5],
    ],
    /Altitude 1 in horizon is 95/,
  ],
  [[[1], [2], [3]], /3 × 1 range/],
])("%j is refused", (grid, message) => {
  expect(() => read(grid)).toThrow(message);
});
