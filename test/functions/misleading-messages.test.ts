import { errorOf } from "../support/cells";

const changed = (label, value) => [
  ["Design", "DG-C1"],
  [label, value],
];

test("a design's Tilt of 0 is not taken as upright", () => {
  expect(errorOf("SSF", changed("Tilt", 0), 30, "Boise").message).toMatch(/^Tilt in design is blank or 0/);
});

test("a refused figure is quoted as it is", () => {
  expect(errorOf("SSF", changed("Uc", 0.3), 30, "Boise").message).toMatch(/^Uc in design is 0\.3 Btu/);
  expect(errorOf("SSF", "WW-A3", 1, "Fairbanks").message).toMatch(/it gives -2365,/);
});

test.each(["Azimuth (from north)", "Facing (° from N)"])("the header %s points to Bearing", (header) => {
  const windows = [
    [header, "Area", "U", "SHGC"],
    [180, 50, 0.3, 0.5],
  ];
  expect(errorOf("ROOM.PEAK", "Boise", "B", "", windows, "").message).toMatch(/count from south.*Bearing/);
});
