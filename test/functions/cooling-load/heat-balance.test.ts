import fc from "fast-check";
import { mean, sum, times } from "../../../src/core/numerics";
import {
  ATLANTA_GAINS,
  ATLANTA_JULY,
  ATLANTA_SURFACES,
  ATLANTA_WINDOWS,
} from "../../../src/functions/cooling-load/example-room";
import { ATLANTA_INSIDE } from "../../../src/functions/cooling-load/heat-balance";
import { handbookRoomFactors } from "../../core/methods/annual-simulation/measures";
import { call, errorOf, expectWithin } from "../../support/cells";

const columnOf = (table, heading) =>
  table.slice(1).map((row) => row[table[0].findIndex((cell) => cell.startsWith(heading))]);
const load = (inside, surfaces, windows, gains, ...rest) =>
  call("HEATBALANCE.LOAD", ATLANTA_JULY, "July", inside, surfaces, windows, gains, ...rest);
const HEADER = ["Kind", "Area", "Construction"];

describe("generated radiant time factors", () => {
  test("are never negative and sum to 1, whatever the room", () => {
    const layers = fc.array(fc.constantFrom("M15", "M16", "M11", "F17", "G01", "F04", "I02", "F08", "G07"), {
      minLength: 1,
      maxLength: 4,
    });
    const row = (kind) =>
      fc.tuple(
        fc.constant(kind),
        fc.integer({ min: 1, max: 2000 }),
        layers.map((codes) => codes.join(" ")),
      );
    fc.assert(
      fc.property(row("floor"), row("ceiling"), row("partition"), row("furniture"), (...rows) => {
        const factors = call("HEATBALANCE.RTF", [HEADER, ...rows], ATLANTA_SURFACES, null);
        expectWithin(
          [0, 1].map((kind) => sum(factors.map((pair) => pair[kind]))),
          [1, 1],
          0.001,
        );
        expect(Math.min(...factors.flat())).toBeGreaterThan(-1e-5);
      }),
      { numRuns: 20 },
    );
  });

  test.each([true, false])("order light, medium and heavy rooms as the Handbook's do (carpet: %s)", (hasCarpet) => {
    const rooms = ["light", "medium", "heavy"].map((weight) => handbookRoomFactors(weight, hasCarpet));
    for (const kind of ["nonsolar", "solar"]) {
      for (const hours of [2, 3, 6, 12]) {
        const [light, medium, heavy] = rooms.map((factors) => sum(factors[kind].slice(0, hours)));
        expect([light > medium, medium > heavy]).toEqual([true, true]);
      }
    }
  });

  test("are all at lag 0 in a room with no mass", () => {
    const factors = call("HEATBALANCE.RTF", [HEADER, ["floor", 100, "R=2"], ["ceiling", 100, "R=5"]], null, null);
    expectWithin(
      factors,
      times(24, (lag) => (lag === 0 ? [1, 1] : [0, 0])),
      1e-6,
    );
  });

  test("serve as the zone of ROOM.LOAD", () => {
    const room = [ATLANTA_SURFACES, ATLANTA_WINDOWS, ATLANTA_GAINS];
    const zone = call("HEATBALANCE.RTF", ATLANTA_INSIDE, ATLANTA_SURFACES, ATLANTA_WINDOWS);
    const byRts = columnOf(call("ROOM.LOAD", ATLANTA_JULY, "July", zone, ...room), "Sensible");
    expectWithin(columnOf(load(ATLANTA_INSIDE, ...room), "RTS"), byRts, 1e-6);
  });
});

describe("the heat balance", () => {
  test("equals RTS in a room with no outside surface, where RTS is exact", () => {
    const table = load(ATLANTA_INSIDE, null, null, ATLANTA_GAINS);
    const byRts = columnOf(table, "RTS");
    expectWithin(columnOf(table, "Heat balance"), byRts, 0.003 * Math.max(...byRts));
  });

  test("passes a wall's mean flow, U·A·Δt, within the difference between its films and the Handbook's", () => {
    const wall = [
      ["Facing", "Area", "Construction", "U"],
      ["W", 100, "Wall 11", 0.05],
    ];
    const table = load(ATLANTA_INSIDE, wall, null, null);
    const solAir = mean(call("SOLAIR.DAY", ATLANTA_JULY, "July", 90, "W").flat());
    expectWithin(mean(columnOf(table, "Heat balance")) / (0.05 * 100 * (solAir - 75)), 1, 0.02);
  });

  test("in a glass room RTS overshoots, and Iu's correction brings it nearer", () => {
    const glass = [
      ["Facing", "Area", "U", "SHGC"],
      ["W", 250, 1, 0.85],
      ["S", 250, 1, 0.85],
    ];
    const table = load(ATLANTA_INSIDE, ATLANTA_SURFACES, glass, null);
    const [balance, rts, corrected] = ["Heat balance", "RTS", "RTS corrected"].map((heading) =>
      Math.max(...columnOf(table, heading)),
    );
    expect(rts).toBeGreaterThan(1.12 * balance);
    expect(Math.abs(corrected - balance)).toBeLessThan(0.7 * (rts - balance));
  });

  test("gives one load in I-P and SI", () => {
    const inside = [
      ["Kind", "Area (m²)", "Construction"],
      ["floor", 30, "M15"],
      ["ceiling", 30, "F16"],
    ];
    const wall = [
      ["Facing", "Area (m²)", "Construction"],
      ["W", 20, "Wall 11"],
    ];
    const day = call("CLIMATE.VALUE", "Atlanta", "name");
    const [inIp, inSi] = ["IP", "SI"].map((units) =>
      columnOf(call("HEATBALANCE.LOAD", day, 7, inside, wall, null, null, units), "Heat balance"),
    );
    expectWithin(
      inIp.map((btuPerHour) => btuPerHour * 0.29307107),
      inSi,
      1e-4,
    );
  });

  test.each([
    [[HEADER, ["ceiling", 100, "M15"]], null, /no floor/],
    [
      ATLANTA_INSIDE,
      [
        ["Facing", "Area", "U", "CTS"],
        ["S", 10, 0.1, "50 50"],
      ],
      /needs its Construction/,
    ],
    [
      ATLANTA_INSIDE,
      [
        ["Facing", "Area", "U", "Construction"],
        ["S", 10, 2, "Wall 11"],
      ],
      /most resistant layer/,
    ],
    [[HEADER, ...times(101, () => ["floor", 1, "M15"])], null, /limit for a heat balance is 100/],
    [[HEADER, ["roof", 100, "M15"]], null, /Type in inside row 1/],
  ])("refuses a room that it cannot balance (%#)", (inside, surfaces, message) => {
    expect(errorOf("HEATBALANCE.RTF", inside, surfaces, null).message).toMatch(message);
  });
});
