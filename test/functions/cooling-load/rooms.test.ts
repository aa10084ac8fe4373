import fc from "fast-check";
import { mean, sum, times } from "../../../src/core/numerics";
import { fromCore, ip, Q } from "../../../src/core/units";
import {
  ATLANTA_GAINS,
  ATLANTA_SURFACES,
  ATLANTA_WINDOWS,
  ATLANTA_ZONE,
} from "../../../src/functions/cooling-load/example-room";
import { between } from "../../support/arbitraries";
import { call, errorOf, expectWithin, pairs } from "../../support/cells";
import { tableColumn } from "../../support/loads";

const TABLES = [ATLANTA_SURFACES, ATLANTA_WINDOWS, ATLANTA_GAINS];
const table = (...rows) => [Object.keys(rows[0]), ...rows.map(Object.values)];
const dayAt = (Latitude) => pairs({ Latitude, Peak: 90, Range: 20, "Wet bulb": 72 });
const si = (value, kind) => fromCore(ip(value, kind), kind.SI);

function load(
  {
    site = "Atlanta",
    month = 7,
    zone = ATLANTA_ZONE,
    surfaces = "",
    windows = "",
    gains = "",
    units = "IP",
    options = null,
  },
  name = "ROOM.LOAD",
) {
  return [name, site, month, zone, surfaces, windows, gains, units, options];
}
const part = (room, label) => tableColumn(call(...load(room)), label);
const peakOf = (...args) =>
  Object.fromEntries(call("ROOM.PEAK", ...args).map(([label, value]) => [label.replace(/ \(.*/, ""), value]));

const randomRoom = fc.record({
  latitude: between(-90, 90),
  month: fc.integer({ min: 1, max: 12 }),
  zone: fc.constantFrom("light, carpet, 10%", "medium, no carpet, 50%", "heavy, no carpet, 90%"),
  facing: fc.integer({ min: -179, max: 180 }),
  wall: fc.integer({ min: 1, max: 35 }),
  area: between(10, 500),
  overhang: between(0, 6),
  iac: fc.constantFrom(0, 0.7),
  method: fc.constantFrom("RTS", "TFM", "CLTD"),
});

function roomIn(units, { latitude, month, zone, facing, wall, area, overhang, iac, method }) {
  const as = (value, kind) => (units === "IP" ? value : si(value, kind));
  return {
    site: pairs({
      Latitude: latitude,
      Peak: as(90, Q.temperature),
      Range: as(20, Q.temperatureDifference),
      "Wet bulb": as(72, Q.temperature),
    }),
    month,
    zone,
    surfaces: table({ Facing: facing, Area: as(area, Q.area), Construction: `Wall ${wall}` }),
    windows: table({
      Facing: facing,
      Area: as(area / 3, Q.area),
      U: as(0.5, Q.uValue),
      SHGC: 0.6,
      IAC: iac,
      Height: as(5, Q.length),
      Overhang: as(overhang, Q.length),
    }),
    gains: table({ Type: "people", Count: 4, Activity: "office", Schedule: "9 to 17" }),
    units,
    options: pairs({
      Method: method,
      Infiltration: as(50, Q.airflow),
      Ventilation: as(80, Q.airflow),
      "Room temperature": as(76, Q.temperature),
    }),
  };
}

describe("ROOM.LOAD", () => {
  test("I-P equals SI, at any latitude and by any method", () => {
    fc.assert(
      fc.property(randomRoom, (room) => {
        expectWithin(
          part(roomIn("SI", room), "Total"),
          part(roomIn("IP", room), "Total").map((value) => si(value, Q.power)),
          1e-6,
        );
      }),
      { numRuns: 30 },
    );
  });

  test("a day's load equals its heat gain", () => {
    fc.assert(
      fc.property(randomRoom, (given) => {
        const room = roomIn("IP", { ...given, method: "RTS" });
        const solAir = call("SOLAIR.DAY", room.site, room.month, 90, given.facing).flat();
        const ua = given.area * call("CONSTRUCTION.U", `Wall ${given.wall}`);
        expectWithin(mean(part(room, "Walls")), ua * (mean(solAir) - 76), 1e-6);
        const window = call("WINDOW.LOAD", room.site, room.month, room.zone, room.windows, "IP", 76);
        const gained = sum(
          ["Beam gain", "Diffuse gain", "Conduction gain"].flatMap((label) => tableColumn(window, label)),
        );
        expectWithin(sum([...part(room, "Window solar"), ...part(room, "Window conduction")]), gained, 1e-6);
      }),
      { numRuns: 30 },
    );
  });

  test("the items add up to the sensible load", () => {
    const room = { surfaces: TABLES[0], windows: TABLES[1], gains: TABLES[2], options: [["Infiltration", 40]] };
    const items = call(...load(room, "ROOM.ITEMS")).slice(1);
    expectWithin(
      items.map((row) => sum(row.slice(1))),
      part(room, "Sensible"),
      1e-8,
    );
  });

  test("a partition takes its neighbour's temperature, or the outdoor air's less 5 °F", () => {
    const partition = (more) =>
      part(
        { site: dayAt(30), surfaces: table({ Facing: "partition", Area: 100, U: 0.2, Radiant: "none", ...more }) },
        "Partitions",
      );
    expectWithin(
      partition({ "Adjacent temperature": 85 }),
      times(24, () => 200),
      1e-9,
    );
    expectWithin(partition({})[14], 20 * (90 - 5 - 75), 1e-9);
  });

  test("infiltration loads the room, ventilation only the coil, and both thin with altitude", () => {
    const site = [...dayAt(30), ["Elevation", 5000]];
    const loads = call(
      ...load({
        site,
        options: pairs({ "Air changes": 1, Volume: 6000, Ventilation: 200, "Ventilation schedule": "8 to 17" }),
      }),
    );
    // The standard atmosphere has 12.228 psi at 5000 ft.
    const perCfm = 1.1 * 15 * (12.228 / 14.696);
    expectWithin(
      ["Sensible", "Ventilation sensible"].map((label) => tableColumn(loads, label)[14]),
      [100 * perCfm, 200 * perCfm],
      0.3,
    );
    expect(tableColumn(loads, "Ventilation sensible")[2]).toBe(0);
  });

  test("dry outdoor air takes nothing off the total", () => {
    const room = { site: "Phoenix", month: 6, options: [["Infiltration", 500]] };
    expect(part(room, "Latent")[14]).toBeLessThan(0);
    expect(part(room, "Total")[14]).toBe(part(room, "Sensible")[14]);
  });

  test("a motor, appliances and a diversity factor", () => {
    const gains = [
      ["Type", "Count", "Power (kW)", "Efficiency", "In room", "Latent", "Factor"],
      ["motor", 2, 4, 0.8, "motor", 0, 0],
      ["equipment", 0, 1, 0, "", 300, 0.5],
    ];
    expectWithin(
      [part({ gains, units: "SI" }, "Equipment")[0], part({ gains, units: "SI" }, "Latent")[0]],
      [2 * 1000 + 500, 150],
      1e-9,
    );
  });

  const wall = { Facing: "S", Area: 100, Construction: "Wall 11" };
  const glass = { Facing: "S", Area: 20, U: 0.5, SHGC: 0.4 };
  test.each([
    [{ surfaces: table({ Facing: "S", Area: 100 }) }, /surfaces row 1 has neither a Construction nor a U/],
    [{ surfaces: table({ ...wall, Construction: "M01 I02 F02" }) }, /row 1 has no outside surface film/],
    [{ surfaces: table({ ...wall, Facing: "sideways" }) }, /Facing in surfaces row 1 is the text "sideways"/],
    [{ surfaces: table({ ...wall, Facing: 0, Construction: "Roof 9" }) }, /built as a roof/],
    [{ surfaces: table({ ...wall, Tilt: 0 }) }, /Tilt is blank or 0/],
    [{ surfaces: table({ ...wall, CTS: "18 58 4" }) }, /CTS in surfaces row 1 sum to 80/],
    [{ surfaces: table({ ...wall, "Adjacent temperature": 80 }) }, /must be "partition"/],
    [{ windows: table({ ...glass, SC: 0.5 }) }, /both an SHGC and an SC/],
    [{ windows: table({ ...glass, SHGC: 49 }) }, /SHGC in windows row 1 is 49/],
    [{ windows: table({ ...glass, Overhang: 2 }) }, /needs a Height/],
    [{ windows: table({ ...glass, Fins: 2 }) }, /needs a Width/],
    [{ windows: table({ ...glass, Facing: "roof", Height: 3, Overhang: 1 }) }, /upright windows only/],
    [{ windows: table(glass), zone: "light, carpet, interior" }, /no solar factors/],
    [{ gains: table({ Type: "people", Count: 3 }) }, /needs an Activity/],
    [{ gains: table({ Type: "motor", Power: 700 }) }, /needs an Efficiency/],
    [{ gains: table({ Type: "lights", Power: 700, Efficiency: 0.9 }) }, /Efficiency applies to Type motor only/],
    [{ gains: table({ Type: "lights", Power: 700, "First hour": 8 }) }, /both a First hour and a Last hour/],
    [{ options: [["Air changes", 1]] }, /needs a Volume/],
    [{ site: pairs({ Latitude: 30, Peak: 90, Range: 20 }), options: [["Infiltration", 10]] }, /no Wet bulb/],
    [{ surfaces: table({ Room: "A", ...wall }, { Room: "B", ...wall }) }, /several rooms.*ROOM.BLOCK/],
  ])("refuses %j", (room, message) => {
    expect(errorOf(...load(room)).message).toMatch(message);
  });
});

describe("far from 40°N", () => {
  const sun = (latitude, month, Facing) =>
    part(
      { site: dayAt(latitude), month, windows: table({ Facing, Area: 50, U: 0.5, SHGC: 0.6, Height: 5, Overhang: 1 }) },
      "Window solar",
    );

  test("polar night has no sun, and polar day has sun on the north side at midnight", () => {
    expect(sun(80, 12, "S")).toEqual(times(24, () => 0));
    expect(sun(80, 6, "N")[23]).toBeGreaterThan(2 * sun(80, 6, "S")[23]);
  });

  test("at the pole every facing has the same day, shifted", () => {
    const [south, west] = [sun(90, 6, "S"), sun(90, 6, "W")];
    expectWithin([...west.slice(6), ...west.slice(0, 6)], south, 1e-6);
  });

  test("at the equator the equinox treats north and south alike", () => {
    expectWithin(sun(0, 3, "N"), sun(0, 3, "S"), 1e-6);
  });

  test("the southern hemisphere mirrors the northern", () => {
    const day = (Latitude, Declination) =>
      pairs({ Latitude, Declination, Peak: 90, Range: 20, A: 350, B: 0.18, C: 0.13 });
    const room = (site, Facing) =>
      part(
        {
          site,
          surfaces: table({ Facing, Area: 90, Construction: "Wall 17" }),
          windows: table({ Facing, Area: 50, U: 0.5, SHGC: 0.6, Height: 5, Overhang: 2 }),
        },
        "Sensible",
      );
    expectWithin(room(day(-35, -15), "NW"), room(day(35, 15), "SW"), 1e-6);
  });

  test("a roof at 35°S peaks in the southern summer", () => {
    expect(
      peakOf(dayAt(-35), ATLANTA_ZONE, table({ Facing: "roof", Area: 500, Construction: "Roof 9" }), "", "").Month,
    ).toMatch(/December|January/);
  });
});

describe("peaks", () => {
  test("ROOM.PEAK and ROOM.MONTHS pick the largest hours of ROOM.LOAD", () => {
    const days = times(12, (month) =>
      part({ site: "Denver", month: month + 1, surfaces: TABLES[0], windows: TABLES[1], gains: TABLES[2] }, "Sensible"),
    );
    expect(call("ROOM.MONTHS", "Denver", ATLANTA_ZONE, ...TABLES)).toEqual(
      days.map((day) => [Math.max(...day), day.indexOf(Math.max(...day)) + 1]),
    );
    expect(peakOf("Denver", ATLANTA_ZONE, ...TABLES).Peak).toBe(Math.max(...days.flat()));
  });

  const rooms = [
    ["Room", "Zone", "Count"],
    ["East", ATLANTA_ZONE, 2],
    ["West", "light, carpet, 50%", 1],
  ];
  const windows = table(
    ...["East", "West"].map((side) => ({ Room: side, Facing: side, Area: 100, U: 0.5, SHGC: 0.6 })),
  );

  test("a block peaks with the hourly sum of its rooms, below the sum of their peaks", () => {
    const hours = (Room, zone) =>
      times(12, (month) => part({ month: month + 1, zone, windows, options: pairs({ Room }) }, "Sensible")).flat();
    const [east, west] = [hours("east", ATLANTA_ZONE), hours("West", "light, carpet, 50%")];
    const [, block, peaks, ...each] = call("ROOM.BLOCK", "Atlanta", rooms, "", windows, "");
    expectWithin(block[1], Math.max(...east.map((value, hour) => 2 * value + west[hour])), 1e-8);
    expectWithin(peaks[1], 2 * Math.max(...east) + Math.max(...west), 1e-8);
    expectWithin(sum(each.map((row) => row[4])), block[1], 1e-8);
    expect(block[1]).toBeLessThan(0.9 * peaks[1]);
  });

  test("a block refuses a row with no room of its own, and a name used twice", () => {
    expect(errorOf("ROOM.BLOCK", "Atlanta", rooms.slice(0, 2), "", windows, "").message).toMatch(
      /windows row 2 has the Room "West".*"East"/,
    );
    expect(errorOf("ROOM.BLOCK", "Atlanta", rooms, "", "", TABLES[2]).message).toMatch(/gains row 1 has no Room/);
    expect(errorOf("ROOM.BLOCK", "Atlanta", [...rooms, ["east", ATLANTA_ZONE, 1]], "", windows, "").message).toMatch(
      /"east" twice/,
    );
  });
});

describe("ROOM.EXTRACTION", () => {
  const unit = {
    "Floor area": 2000,
    Construction: "heavy",
    UA: 400,
    "Room temperature": 75,
    "Set point": 74,
    "Throttling range": 4,
    Capacity: 40_000,
  };

  test("what the unit removes, and what the warmer room sheds, add up to the load", () => {
    const loads = fc.array(between(0, 30_000), { minLength: 24, maxLength: 24 });
    fc.assert(
      fc.property(
        loads,
        fc.constantFrom("light", "medium", "heavy"),
        fc.constantFrom(0, 82),
        (hourly, Construction, Setback) => {
          const result = call(
            "ROOM.EXTRACTION",
            hourly,
            pairs({ ...unit, Construction, Setback, Schedule: "7 to 20" }),
          );
          const [rate, temperature] = [0, 1].map((index) => result.map((row) => row[index]));
          expectWithin(mean(rate) + 400 * (mean(temperature) - 75), mean(hourly), 0.01);
          expect(rate.every((removed) => removed >= 0 && removed <= 40_000)).toBe(true);
        },
      ),
      { numRuns: 30 },
    );
  });

  test("a sealed room with too small a unit never settles", () => {
    expect(
      errorOf(
        "ROOM.EXTRACTION",
        times(24, () => 50_000),
        pairs({ ...unit, UA: 0 }),
      ).message,
    ).toMatch(/does not settle.*Capacity/);
  });
});
