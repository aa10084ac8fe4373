import { call, errorOf, expectWithin, valuesOf } from "../../support/cells";

const ZONE = "medium, carpet, 50%";
const peakOf = (wall, zone = ZONE) => Math.max(...valuesOf("CLTD", 40, 7, "W", wall, zone, "SI"));
const textOf = (name) => call("CONSTRUCTION.TEXT", name);

test("1997 wall 6 has the 27 K of its table, and a bare Wall 6 stays that of 2009", () => {
  // The table is in whole kelvins.
  expectWithin(peakOf("1997 wall 6"), 27, 0.5);
  expect(textOf("Wall 6")).toBe("v1 IP: F01; F11; G02; I04; G04; F02");
});

test.each([
  "1997 Wall 6",
  "1997wall6",
  "Wall 6 (1997)",
  "wall 6 of 1997",
  "ASHRAE 1997 wall no. 06",
  "1993 wall type 6",
])("%s is 1997 wall 6", (name) => expect(textOf(name)).toBe("v1 IP: A0; A1; C5; B2; E1; E0"));

test.each(["2009 wall 6", "Wall 6, 2009", "wall no 6"])("%s is Wall 6", (name) => {
  expect(textOf(name)).toBe(textOf("Wall 6"));
});

test.each([
  ["1997 wall 4", /neither its printed U/],
  ["1997 wall 42", /"1997 wall 1" to 41/],
  ["2021 wall 6", /of 2009/],
  ["1979 roof 8", /no 1979/],
  ["Group D wall", /no 1979 groups/],
  ["Wall D", /no 1979 groups/],
])("%s is refused, with the reason", (name, reason) => {
  const { code, message } = errorOf("CONSTRUCTION.U", name);
  expect([code, message]).toEqual(["#N/A", expect.stringMatching(reason)]);
  expect(message.length).toBeLessThanOrEqual(255);
});

test("every listed 1997 type is read back by its name, its codes and its text", () => {
  const rows = call("CONSTRUCTION.LIST", "SI", 1997).slice(1);
  expect(rows).toHaveLength(40 + 42);
  for (const [name, codes, u] of rows)
    expectWithin(
      [name, codes, textOf(name)].map((each) => call("CONSTRUCTION.U", each, "SI")),
      [u, u, u],
      1e-9,
    );
});

test("a 1997 roof with an empty facing is not taken for a south wall", () => {
  expect(errorOf("CLTD", 40, 7, "", "1997 roof 13", ZONE).message).toMatch(/roof/);
});

test("zones A to D, in any spelling, store more and more", () => {
  const firstFactors = ["A", "b", "Zone C", "zone type D"].map((zone) => valuesOf("RTF", zone)[0]);
  expect(firstFactors).toEqual(firstFactors.toSorted((a, b) => b - a));
  expect(new Set(firstFactors).size).toBe(4);
  expect(errorOf("RTF", "E").message).toMatch(/A to D/);
});

test.each([
  ["people", 0.6],
  ["Lights", 0.48],
  ["lighting", 0.48],
  ["equipment", 0.3],
])("%s stands for the Handbook's radiant share of %f, wherever one is taken", (name, share) => {
  const gains = call("GAIN.SCHEDULE", "8 to 17", 100);
  for (const given of [
    ["CLF", 8, "C"],
    ["RTF.CONVERT", gains, call("RTF", "C")],
    ["RTF.TOWEIGHTS", "C", "nonsolar"],
    ["TETD.AVERAGE", gains, 3],
  ])
    expect(call(...given, name)).toEqual(call(...given, share));
});

test("an unknown gain is refused with the names that are known", () => {
  expect(errorOf("CLF", 8, "C", "pets").message).toMatch(/"people", "lights" or "equipment"/);
});
