import { isDeepStrictEqual } from "node:util";
import { fieldMatcher, invoke } from "../../src/functions/boundary";
import { cellFunctions } from "../../src/hosts/cell-functions";
import { placesOf } from "../support/argument-places";
import { call } from "../support/cells";

// Every label that release 0.1.0 took for one thing, in any function, with a value to try it on.
const SHARED = [
  ["SW", "facing", "azimuth", "orientation", "exposure", "AZ"],
  [80, "tilt", "slope", "Σ"],
  [0.4, "U", "U-factor", "U-value"],
  [0.4, "radiant fraction", "radiant", "radiant share", "Fr"],
];
const RELEASED = {
  window: [
    ...SHARED,
    ["West", "name", "description", "element", "surface", "window"],
    [2, "count", "number", "quantity"],
    [5, "height", "window height", "glazing height", "H"],
    [3, "width", "window width"],
    [2, "sill", "sill height"],
    [0.5, "SC", "shading coefficient"],
    [0.7, "IAC", "IAC0", "IAC at 0°", "IAC(0)", "blinds"],
    [0.7, "IAC60", "IAC at 60°", "IAC(60)"],
    [0.7, "IACd", "IAC diffuse", "diffuse IAC"],
    [true, "insect screen", "screen"],
    [0.5, "transmission", "Tx"],
    [2, "overhang", "overhang depth", "depth", "P"],
    [1, "overhang gap", "gap", "G"],
    [1, "fins", "fin depth", "fin"],
    [1, "reveal", "reveal depth", "setback"],
    [1, "louvre depth", "louver depth"],
    [1, "louvre spacing", "louver spacing"],
    [9, "louvre tilt", "louver tilt"],
    [9, "horizon", "horizon profile", "skyline"],
  ],
  surface: [
    ...SHARED,
    ["West", "name", "description", "item", "element", "surface"],
    ["wall", "type", "kind"],
    [12, "area", "net area"],
    ["Wall 11", "construction", "layers"],
    [9, "R", "R-value", "resistance"],
    [0.5, "absorptance", "alpha", "α"],
    [0.5, "emittance", "emissivity", "ε"],
    [4, "film coefficient", "ho", "outside film"],
    [0.2, "return air", "to return air", "return air fraction", "plenum"],
    ["ground", "faces"],
    [50, "adjacent temperature", "adjacent", "temperature", "temp", "far side"],
  ],
};

/** A range is of windows if it has an overhang, and of surfaces if it has a U, a finish or a construction. */
function thingOf({ name }, argument, { fields }) {
  const has = (label) => fields && fieldMatcher(fields)(label);
  if (has("overhang")) return "window";
  // A design's U and absorptance are a solar system's, and MASS.DAY's R is what lies behind its slab.
  if (has("LCRs") || has("night insulation") || has("panes") || has("material") || /^MASS/.test(name)) return undefined;
  return has("U") || has("emittance") || argument === "inside" ? "surface" : undefined;
}

function valueRead({ declared, argument, holding }, cell, label) {
  let value;
  const run = (values) => (value = values[argument]);
  try {
    invoke({ ...declared, isLong: false, result: { shape: "scalar", write: () => [[0]] }, run }, holding(cell, label));
    return typeof value === "function" ? value(0) : value;
  } catch (error) {
    return error.message;
  }
}

test.each(["window", "surface"])(
  "every released label of a %s works in every function that takes the thing",
  (thing) => {
    const faults = [];
    const functions = new Set();
    for (const declared of cellFunctions.functions) {
      for (const place of placesOf(declared, "IP")) {
        const range = declared.params[place.argument];
        if (!place.key || thingOf(declared, place.argument, range) !== thing) continue;
        const match = fieldMatcher(range.fields);
        const [cell, ...labels] =
          RELEASED[thing].find(([, ...all]) => all.some((each) => match(each)?.key === place.key)) ?? [];
        const values = labels.map((label) => valueRead(place, cell, label));
        functions.add(declared.name);
        labels.forEach((label, index) => {
          const isRead = match(label)?.key === place.key && isDeepStrictEqual(values[index], values[0]);
          if (!isRead) faults.push(`${place.name}: ${label}`);
        });
      }
    }
    expect(faults).toEqual([]);
    const some = { window: ["ROOM.LOAD", "RLF.LOAD", "SHADING.HOURS", "SOLARGAIN", "SSF.SIMULATE", "SCL"] };
    expect([...functions]).toEqual(
      expect.arrayContaining(some[thing] ?? ["ROOM.LOAD", "RLF.LOAD", "HEATING.LOAD", "DAILYMEAN.LOAD", "CLTD"]),
    );
  },
);

test("one range describes a shaded window to functions of three families", () => {
  const shade = [
    ["Glazing height", 6],
    ["P", 3],
    ["G", 1],
  ];
  // At noon at the equinox at 45°N the sun is 45° high, so 2 ft of the glass is in shade.
  expect(call("WINDOW.SUNLIT", 45, 0, shade)).toBeCloseTo(4 / 6, 9);
  expect(call("SHADING.SUNLIT", shade, 45, "March", 12, null, 22)).toBeCloseTo(4 / 6, 2);
  expect(call("SOLARGAIN", "DG-B1", "Madison", "IP", shade)[5][0]).toBeLessThan(
    call("SOLARGAIN", "DG-B1", "Madison")[5][0],
  );
});

test("a room's surface takes an R as a house's does", () => {
  const load = (header, value) =>
    call(
      "ROOM.LOAD",
      "Atlanta",
      7,
      "medium, carpet, 50%",
      [
        ["Facing", "Area", header],
        ["W", 100, value],
      ],
      "",
      "",
    );
  expect(load("R", 8)[15][1]).toBeCloseTo(load("U", 0.125)[15][1], 9);
});
