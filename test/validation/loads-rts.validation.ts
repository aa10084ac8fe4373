import { sum } from "../../src/core/numerics";
import {
  ATLANTA_GAINS,
  ATLANTA_SURFACES,
  ATLANTA_WINDOWS,
  ATLANTA_ZONE,
} from "../../src/functions/cooling-load/example-room";
import { call, pairs } from "../support/cells";
import { largestGap, tableColumn, within } from "../support/loads";
import { sharedJson } from "../support/shared";

const examples = () => sharedJson("rts", "examples.json");
const BTU_H = "Btu/h";

/** The example's own sun and hourly temperatures. */
function atlantaDay() {
  const given = examples().ashrae_common_inputs;
  return pairs({
    Latitude: given.site.lat_deg,
    Longitude: -given.site.lon_deg_west,
    "Time zone": -5,
    Month: "July",
    Temperatures: given.outdoor_db_F,
    taub: given.taub,
    taud: given.taud,
    Edition: 2009,
    E0: given.E0_Btu_h_ft2,
    Declination: given.declination_deg,
    ET: given.ET_min,
  });
}

const SPANDREL_SERIES = "18 58 20 4";
const STATED_SURFACES = ATLANTA_SURFACES.map((row, index) => [
  ...row,
  index === 0 ? "CTS" : row[3] === "Wall 1" ? SPANDREL_SERIES : "",
]);
const ROOM = [ATLANTA_ZONE, ATLANTA_SURFACES, ATLANTA_WINDOWS, ATLANTA_GAINS];

function hourlyRows(name, computed, published) {
  return [
    within(`${name}, 3 PM`, published[14], computed[14], 0.005, BTU_H),
    largestGap(name, published, computed, 0.005 * Math.max(...published), BTU_H),
  ];
}

function atlantaRoom() {
  const [all, day] = [examples(), atlantaDay()];
  const room = [day, 7, ATLANTA_ZONE, STATED_SURFACES, ATLANTA_WINDOWS, ATLANTA_GAINS];
  const [items, loads] = ["ROOM.ITEMS", "ROOM.LOAD"].map((name) => call(name, ...room));
  const lighting = call(
    "RTF.CONVERT",
    call("GAIN.SCHEDULE", "7 to 18", call("GAIN.LIGHTS", 440)),
    call("RTF", ATLANTA_ZONE),
    0.48,
  );
  const glass = { Facing: 60, Area: 80, U: 0.56, SHGC: 0.49 };
  const blinds = { ...glass, IAC: 0.74, IAC60: 0.65, IACd: 0.79 };
  const window = (fields) => tableColumn(call("WINDOW.LOAD", day, 7, ATLANTA_ZONE, pairs(fields)), "Load");
  const total = all.ashrae_5_room_total.published;
  const at3 = (table, label) => tableColumn(table, label)[14];
  return [
    ...hourlyRows("Lighting", lighting.flat(), all.ashrae_1_lighting.published.total_load),
    ...hourlyRows("Spandrel wall", tableColumn(items, "West spandrel"), all.ashrae_2_wall.published.load_Btu_h),
    ...hourlyRows("Bare window", window(glass), all.ashrae_3a_window_bare.published.load_Btu_h),
    ...hourlyRows(
      "Window with blinds",
      window({ ...blinds, Radiant: 0.54 }),
      all.ashrae_3b_window_blinds.published.load_Btu_h,
    ),
    ...hourlyRows(
      "With blinds and overhang",
      window({ ...blinds, Height: 6.4, Overhang: 10 }),
      all.ashrae_4_window_blinds_overhang.published.load_Btu_h,
    ),
    within("Room sensible, 3 PM", total.sensible_total, at3(loads, "Sensible"), 0.005, BTU_H),
    within("Room latent", total.latent, at3(loads, "Latent"), 0.005, BTU_H),
    within("To return air", total.return_air, at3(loads, "Return air"), 0.005, BTU_H),
  ];
}

function fromStation() {
  const { sensible_total, annual_peak } = examples().ashrae_5_room_total.published;
  const [[, peak], [, month], [, hour]] = call("ROOM.PEAK", "Atlanta", ...ROOM);
  const wall = tableColumn(call("ROOM.ITEMS", "Atlanta", 7, ...ROOM), "West spandrel")[14];
  return [
    within(
      "July, 3 PM",
      sensible_total,
      tableColumn(call("ROOM.LOAD", "Atlanta", 7, ...ROOM), "Sensible")[14],
      0.005,
      BTU_H,
    ),
    { label: "Its spandrel wall", published: 533, computed: wall, unit: BTU_H },
    within("Peak of the year", annual_peak.total, peak, 0.005, BTU_H),
    { label: "Its month", published: 8, computed: new Date(`${month} 1, 2001`).getMonth() + 1, tolerance: 0 },
    { label: "Its hour", published: 15, computed: hour, tolerance: 0 },
  ];
}

function officeBlock() {
  const { inputs, published } = examples().ashrae_7_block_loads;
  const { people, lighting_W, equipment_W, area_ft2 } = inputs.per_floor;
  const floors = [
    ["First", inputs.floor1_ft2, 0],
    ["Second", inputs.floor2_ft2, 10],
  ];
  const around = (areas, row) => inputs.azimuths_NSEW.map((facing, side) => row(facing, areas[side]));
  const surfaces = floors.flatMap(([room, { brick, spandrel }]) => [
    ...around(brick, (facing, area) => [room, facing, area, "Wall 11", 0.08, 0.45]),
    ...around(spandrel, (facing, area) => [room, facing, area, "Wall 1", 0.08, 0.9]),
  ]);
  // As in the single room, the blinds are 54% radiant except under the overhang.
  const windows = floors.flatMap(([room, { window }, overhang]) =>
    around(window, (facing, area) => [
      room,
      facing,
      area,
      0.56,
      0.49,
      0.74,
      0.65,
      0.79,
      6.4,
      overhang,
      overhang ? 0.46 : 0.54,
    ]),
  );
  const gains = floors.flatMap(([room]) => [
    [room, "people", people, "office work", 0, "7 to 18"],
    [room, "lights", 1, "", lighting_W, "7 to 18"],
    [room, "equipment", 1, "", equipment_W, "7 to 18"],
  ]);
  const [, block, , first, second] = call(
    "ROOM.BLOCK",
    atlantaDay(),
    [["Room", "Zone"], ...floors.map(([room]) => [room, ATLANTA_ZONE])],
    [
      ["Room", "Facing", "Area", "Construction", "U", "Absorptance"],
      ...surfaces,
      ["Second", "roof", area_ft2, "Roof 9", 0.07, 0.45],
    ],
    [["Room", "Facing", "Area", "U", "SHGC", "IAC", "IAC60", "IACd", "Height", "Overhang", "Radiant"], ...windows],
    [["Room", "Type", "Count", "Activity", "Power", "Schedule"], ...gains],
  );
  return [
    within("First floor", published.floor1.sensible, first[1], 0.005, BTU_H),
    { label: "Its hour", published: published.floor1.hour, computed: first[3] },
    within("Second floor", published.floor2.sensible, second[1], 0.005, BTU_H),
    within("Building", published.building.sensible, block[1], 0.005, BTU_H),
    { label: "Its hour", published: published.building.hour, computed: block[3], tolerance: 0 },
  ];
}

function frenchRoom() {
  const { inputs, published, check } = examples().french_room;
  const day = pairs({
    Latitude: inputs.lat_deg,
    Month: 7,
    Temperatures: inputs.outdoor_C,
    A: inputs.A_W_m2,
    B: inputs.B,
    C: inputs.C,
    Declination: inputs.declination_deg,
    "Sun offset": inputs.ET_min / 60,
  });
  const { wall, roof, window, people, lighting } = inputs;
  const tables = [
    [
      ["Facing", "Area", "U", "CTS", "Absorptance", "ho", "Emittance", "Radiant"],
      [wall.azimuth, wall.area_m2, wall.U, wall.cts_pct.join(" "), wall.alpha, inputs.ho, 1, wall.radiant],
      ["roof", roof.area_m2, roof.U, roof.cts_pct.join(" "), roof.alpha_INFERRED, inputs.ho, 1, roof.radiant],
    ],
    [
      ["Facing", "Area", "U", "SHGC", "Glazing", "Radiant"],
      [wall.azimuth, window.area_m2, window.U, window.shgc_constant, "constant", window.radiant],
    ],
    [
      ["Type", "Count", "Sensible", "First hour", "Last hour", "Radiant"],
      ["people", 1, people.W, ...people.hours, people.radiant],
      ["lights", 1, lighting.W, ...lighting.hours, lighting.radiant],
    ],
  ];
  const loads = call("ROOM.LOAD", day, 7, "medium, carpet, 10%", ...tables, "SI", [
    ["Room temperature", inputs.room_C],
  ]);
  const row = (label, figure, part, hour) => ({
    label,
    published: figure,
    computed: tableColumn(loads, part)[hour - 1],
    unit: "W",
  });
  const held = (...given) => ({ ...row(...given), tolerance: 1 });
  const printed = published.loads_W;
  const zone = (kind) => call("RTF", "medium, carpet, 10%", kind);
  const area = (series) => series.map((flux) => flux * window.area_m2);
  const fromPrinted = [
    call("RTF.CONVERT", area(published.window_beam_W_m2), zone("solar")),
    call("RTF.CONVERT", area(published.window_diffuse_W_m2), zone("nonsolar"), window.radiant),
  ];
  return [
    held("Wall, hour 15", printed.wall_h15, "Walls", 15),
    row("Roof, hour 15", printed.roof_h15, "Roofs", 15),
    {
      ...held("Roof, from its printed temperatures", printed.roof_h15, "Roofs", 15),
      computed: call(
        "RTF.CONVERT",
        published.roof_after_cts_C.map((t) => roof.U * roof.area_m2 * (t - inputs.room_C)),
        zone("nonsolar"),
        roof.radiant,
      )[14][0],
    },
    held("Window conduction, hour 13", printed.window_conduction_h13, "Window conduction", 13),
    {
      ...held("Window solar, from its printed gains", printed.window_solar_h13, "Window solar", 13),
      computed: sum(fromPrinted.map((load) => load[12][0])),
    },
    held("Window solar, with the misprint mended", check.loads_from_scratch.window_solar, "Window solar", 13),
    held("People, hour 15", printed.people_h15, "People", 15),
    held("Lights, hour 15", printed.lighting_h15, "Lights", 15),
  ];
}

function threeMethods() {
  const unshaded = ATLANTA_WINDOWS.map((row) => row.slice(0, 5));
  const cases = [
    ["Atlanta", "the Handbook's room", ATLANTA_ZONE, ATLANTA_WINDOWS],
    ["Phoenix", "bare glass, light zone", "light, no carpet, 50%", unshaded],
    ["Seattle", "bare glass, heavy zone", "heavy, no carpet, 50%", unshaded],
  ];
  return cases.flatMap(([site, variant, zone, windows]) => {
    const peak = (method) =>
      call("ROOM.PEAK", site, zone, ATLANTA_SURFACES, windows, ATLANTA_GAINS, "IP", [["Method", method]])[0][1];
    return ["TFM", "CLTD"].map((method) =>
      within(`${site}, ${variant}: ${method}`, peak("RTS"), peak(method), 0.03, BTU_H),
    );
  });
}

export const sections = [
  {
    title: "Radiant time series: the Handbook's conference room",
    method: `ASHRAE Handbook of Fundamentals 2009, ch. 18, tables 27 to 33, from the example's stated sun, temperatures and
spandrel time series. Loads are held to 0.5%, and each hourly table to 0.5% of its peak. The Handbook does not state the
brick and roof types and colours, the first occupied hour, the equipment's radiant share or the SHGC at each tabulated
angle; these were inferred from its results.`,
    compare: atlantaRoom,
  },
  {
    title: "The same room from the bundled Atlanta station",
    method: `Design days come from the station, and every time series from the layers. The unprinted inputs were fitted to July's
table, so July is in sample. None was inferred from the August peak, which is the check, though of the same room. The spandrel is lower because the Handbook rounds its time series to whole percentages.`,
    compare: fromStation,
  },
  {
    title: "Block load: the Handbook's office building",
    method: `Sensible peaks in July, tables 36 to 38, held to 0.5%. The first floor's loads at hours 16 and 17 are within 0.3% of
each other, so its hour is only reported.`,
    compare: officeBlock,
  },
  {
    title: "Radiant time series in SI: the Climawin guide's room",
    method: `BBS Slama's guide prints whole watts, so the limit is 1 W. It takes 4 K for the roof's sky correction where Sunsheet
has 3.7 K. Its noon azimuth has the wrong sign, which raises its window solar load from 459 W to 473 W.`,
    compare: frenchRoom,
  },
  {
    title: "One room by three methods",
    method: `The year's peak by transfer functions and by CLTD/SCL/CLF, beside that by radiant time series in the first column,
held to 3%. All three take the same sun, glass and zone, so this shows that they are consistent, not that they are right.`,
    compare: threeMethods,
  },
];
