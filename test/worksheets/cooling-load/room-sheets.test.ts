import { times } from "../../../src/core/numerics";
import {
  ATLANTA_GAINS,
  ATLANTA_SURFACES,
  ATLANTA_WINDOWS,
  ATLANTA_ZONE,
} from "../../../src/functions/cooling-load/example-room";
import { CLTD } from "../../../src/worksheets/cooling-load/cltd";
import { RTS } from "../../../src/worksheets/cooling-load/rts";
import { TFM } from "../../../src/worksheets/cooling-load/tfm";
import { calculate } from "../../../src/worksheets/engine";
import { planWorksheet } from "../../../src/worksheets/layout";
import { call, expectWithin, pairs } from "../../support/cells";
import { tableColumn } from "../../support/loads";
import { typedOver, warningsOf as warnings } from "../../support/worksheets";
import { STORE_TABLES } from "./rooms";

/** The sheets round their constants to five digits. */
const expectSame = (actual, expected) => expectWithin(actual, expected, 2e-4 * Math.max(...expected.map(Math.abs)));

test.each([RTS, TFM, CLTD])("$id opens with no warning", (worksheet) => {
  expect(warnings(calculate(worksheet))).toEqual([]);
});

describe("RTS Room Load", () => {
  test("opens on the Handbook's room: 10,022 Btu/h at hour 15 in July, and 10,126 in August", () => {
    const sheet = calculate(RTS);
    expectWithin([...sheet.read("RTS.peakSensible"), ...sheet.read("RTS.yearPeak")], [10_022, 10_126], 50);
    expect(["peakHour", "yearPeakMonth"].flatMap((id) => sheet.read(`RTS.${id}`))).toEqual([15, "August"]);
  });

  test.each(["IP", "SI"])("agrees with ROOM.LOAD in %s, with bare glass and leaks at a high site", (units) => {
    const flow = units === "IP" ? 100 : 47.1947;
    const values = {
      site: "Denver",
      month: "October",
      infiltration: flow,
      windowIac: [null, 0.74],
      windowIac60: [null, 0.65],
      windowIacDiffuse: [null, 0.79],
      windowOverhang: [],
    };
    const sheet = calculate(RTS, { units, values });
    const windows = [ATLANTA_WINDOWS[0], ATLANTA_WINDOWS[1].with(9, 0), ["West", 60, 80, 0.56, 0.49, 0, 0, 0, 0, 0]];
    const loads = call("ROOM.LOAD", "Denver", 10, ATLANTA_ZONE, ATLANTA_SURFACES, windows, ATLANTA_GAINS, "IP", [
      ["Infiltration", 100],
    ]);
    const inUnits = (label) => tableColumn(loads, label).map((load) => (units === "IP" ? load : load * 0.29307107));
    expectSame(sheet.read("RTS.sensible"), inUnits("Sensible"));
    expectSame(sheet.read("RTS.latent"), inUnits("Latent"));
    expectSame(sheet.read("RTS.returnAir"), inUnits("Return air"));
    expectSame([sheet.read("RTS.monthPeak")[9]], sheet.read("RTS.peakSensible"));
  });

  test("prints upright, since a landscape page would cut its hourly tables", () => {
    expect(planWorksheet(RTS, { units: "IP", form: "blank" })[0].print.landscape).toBe(false);
  });

  test("spare walls and windows add nothing until they are given an area", () => {
    expectSame(
      calculate(RTS, { counts: { walls: 6, roofs: 2, windows: 3 } }).read("RTS.sensible"),
      calculate(RTS).read("RTS.sensible"),
    );
  });

  test.each([
    [{ month: "January" }, /another month/],
    [{ surfaceConstruction: times(5, () => "M01 I02 F02") }, /lacks a surface film/],
    [{ windowHeight: [] }, /needs its height/],
  ])("warns of %j", (values, message) => {
    expect(warnings(calculate(RTS, { values })).join()).toMatch(message);
  });

  test("warns of typed factors that do not sum to 1, or are one short", () => {
    expect(warnings(typedOver(calculate(RTS), { "RTS.nonsolar": [0.39] }))).toContain(
      "the nonsolar factors must be 24 fractions that sum to 1.",
    );
    expect(
      warnings(typedOver(calculate(RTS), { "RTS.wall1Factors": [0.18, 0.58, 0.2, 0.04, ...times(19, () => 0), null] })),
    ).toHaveLength(1);
  });
});

describe("Transfer Function Method", () => {
  test("its recursion is that of RTF.ROOM, and closes on itself", () => {
    const sheet = calculate(TFM, { units: "SI", values: { site: "Miami", zone: "heavy, no carpet, 10%" } });
    const weights = call("RTF.TOWEIGHTS", "heavy, no carpet, 10%", "nonsolar", 0.63).flat();
    expectWithin(
      sheet.read("TFM.conductionLoad"),
      call("RTF.ROOM", sheet.read("TFM.conductionHeat"), weights.slice(0, 3), weights.slice(3)),
      1e-6,
    );
    expectWithin(sheet.read("TFM.solarLoad")[23], sheet.read("TFM.start24")[0], 1e-6);
  });

  test("warns of w with DOE-2's sign", () => {
    const values = { ownW1: [1.26027, -1.17131, -1.16548, -1.19718], ownW2: [-0.31386, 0.24843, 0.23745, 0.26554] };
    expect(warnings(calculate(TFM, { values })).join()).toMatch(/w is unstable/);
  });

  test("takes the heaviest catalogued constructions, and an interior zone with no windows", () => {
    const values = {
      surfaceConstruction: ["Wall 19", "Wall 34", "Roof 18"],
      surfaceU: [],
      zone: "heavy, carpet, interior",
      origin: "my own figures",
    };
    const sheet = calculate(TFM, { values, counts: { windows: 0 } });
    expect(warnings(sheet)).toEqual([]);
    expectWithin(sheet.read("TFM.wall1Factors"), call("CTS", "Wall 19"), 1e-5);
    expect(sheet.read("TFM.peakSensible")[0]).toBeGreaterThan(0);
  });
});

describe("the store at another site", () => {
  const [zone, surfaces, [header, window], gains] = STORE_TABLES;
  const tables = [
    surfaces,
    [
      [...header, "Height", "Overhang"],
      [...window, 7, 2],
    ],
    gains,
  ];
  const by = (Method) =>
    tableColumn(call("ROOM.LOAD", "Boise", 9, zone, ...tables, "IP", pairs({ Method, Infiltration: 630 })), "Sensible");
  const values = { site: "Boise", month: "September", zone };

  test("the CLTD sheet agrees with ROOM.LOAD by CLTD", () => {
    expectSame(
      calculate(CLTD, { values: { ...values, window1Overhang: 2, window1Height: 7 } }).read("CLTD.sensible"),
      by("CLTD"),
    );
  });

  test("the transfer function sheet peaks within 3% of ROOM.LOAD by RTS", () => {
    const peak = Math.max(...by("RTS"));
    expectWithin(
      calculate(TFM, { values: { ...values, windowOverhang: [2], windowHeight: [7] } }).read("TFM.peakSensible"),
      peak,
      0.03 * peak,
    );
  });
});

test.each([RTS, TFM, CLTD])("$id follows a linked climate table as it does the station", (worksheet) => {
  const key = `${worksheet.id.toUpperCase()}.peakSensible`;
  const site = { sheet: "Climate", address: "$A$1:$M$99", cells: call("CLIMATE.TABLE", "Phoenix"), label: "Imported" };
  const [linked, station] = [{ ranges: { site } }, { values: { site: "Phoenix" } }].map((request) =>
    calculate(worksheet, request).read(key),
  );
  expectSame(linked, station);
  expect(station[0]).toBeGreaterThan(1.1 * calculate(worksheet).read(key)[0]);
});
