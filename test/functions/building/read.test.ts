import fc from "fast-check";
import { call } from "../../../src";
import { exampleHouse, rowsOf, scheduleInWords, TABLE_NAMES } from "../../../src/core/building";
import { ip, Q } from "../../../src/core/units";
import { tableColumns } from "../../../src/functions/building/columns";
import { readBuilding } from "../../../src/functions/building/read";
import { cellOf } from "../../../src/functions/building/read/layout";
import { buildingRows } from "../../../src/functions/building/write";
import { schedule } from "../../../src/functions/cooling-load/schedule-param";
import { WINDOW_LABELS } from "../../../src/functions/element-labels";
import { comparable } from "../../support/building-cells";
import { anyBuilding, seededBuildings } from "../../support/buildings";

const HOUSE = exampleHouse();
const ROWS = buildingRows(HOUSE);
const { layout } = readBuilding(ROWS);

const place = (table, index, key) => cellOf(layout, table, index, key) as { row: number; column: number };
const withCell = (rows, { row, column }, value) => rows.with(row, rows[row].with(column, value));
const typed = (table, index, key, value, rows = ROWS) => withCell(rows, place(table, index, key), value);
const headed = (table, key, label, rows = ROWS) =>
  withCell(rows, { ...place(table, 0, key), row: layout[table].headerRow }, label);
const messages = (rows) => readBuilding(rows).problems.map(({ message }) => message);
const blankRow = ROWS[0].map(() => "");
const rowOf = (...cells) => blankRow.map((_, column) => cells[column] ?? "");

describe("writing and reading", () => {
  it("gives back any building, the same from I-P and from SI", () => {
    fc.assert(
      fc.property(anyBuilding, ({ building, climate }) => {
        for (const units of ["IP", "SI"] as const) {
          const reading = readBuilding(buildingRows(building, units), climate);
          expect(reading.problems).toEqual([]);
          expect(comparable(reading.building)).toEqual(comparable(building));
        }
      }),
      { numRuns: 25, seed: 1 },
    );
  });

  it("knows the cell of every field", () => {
    const [{ building }] = seededBuildings(1);
    const rows = [blankRow, ...buildingRows(building, "IP")].map((cells) => ["", ...cells]);
    const found = readBuilding(rows).layout;
    for (const table of TABLE_NAMES) {
      rowsOf(building, table).forEach((row, index) => {
        for (const column of tableColumns(table).filter(({ key }) => key !== "units")) {
          const cell = cellOf(found, table, index, column.key);
          const value = row[column.key];
          expect(cell && rows[cell.row][cell.column]).toBe(
            value === undefined ? "" : column.write(value, { units: "IP", ...cell }),
          );
        }
      });
    }
  });

  it("writes any schedule so that it reads back", () => {
    const shares = fc.array(fc.constantFrom(0, 0, 0.25, 1, 1), { minLength: 24, maxLength: 24 });
    const level = fc.constantFrom(0, 0.5, 1).map((share) => new Array(24).fill(share));
    fc.assert(
      fc.property(fc.oneof(shares, level), (hours) => {
        expect(schedule("").read([[scheduleInWords(hours)]], { name: "", units: "IP" })).toEqual(hours);
      }),
      { seed: 1 },
    );
  });
});

describe("what users do to the tables", () => {
  const inTable = (table, edit) =>
    ROWS.map((cells, row) =>
      row === layout[table].headerRow || layout[table].rows.includes(row) ? edit(cells, row) : [...cells, ""],
    );
  const windowsAt = layout.windows?.heading.row ?? 0;
  const windowsEnd = layout.constructions?.heading.row ?? 0;

  it.each([
    ["nulls for blanks", ROWS.map((cells) => cells.map((cell) => (cell === "" ? null : cell)))],
    ["empty rows everywhere", ROWS.flatMap((cells) => [cells, blankRow])],
    ["their own rows above and below", [rowOf("Smith house"), ...ROWS, rowOf("Windows", 3)]],
    ["reordered columns", inTable("surfaces", (cells) => ["", ...cells.toReversed()])],
    [
      "a column of notes",
      inTable("windows", (cells, row) => [row === layout.windows?.headerRow ? "Notes" : "see drawing 4", ...cells]),
    ],
    [
      "reordered tables",
      [ROWS[0], ...ROWS.slice(windowsAt, windowsEnd), ...ROWS.slice(1, windowsAt), ...ROWS.slice(windowsEnd)],
    ],
    ["every column reversed", ROWS.map((cells) => cells.toReversed())],
    [
      "a remark on every row",
      ROWS.map((cells) => [...cells, cells.includes("Name") || cells.includes("Material") ? "Notes" : "checked"]),
    ],
    ["numbers as text", ROWS.map((cells) => cells.map((cell) => (typeof cell === "number" ? ` ${cell} ` : cell)))],
    ["a unit in a header", headed("rooms", "height", "Ceiling height [in]", typed("rooms", 0, "height", 96))],
    ["a unit in a cell", typed("rooms", 0, "height", "2,4384 m")],
    ["a header with no unit", headed("rooms", "floorArea", "floor area")],
    ["bearings", headed("surfaces", "facing", "Bearing", typed("surfaces", 1, "facing", 90))],
    ["a total", ROWS.toSpliced(windowsEnd - 1, 0, rowOf("Total", "", "", "", 280))],
    ["a repeated header", ROWS.toSpliced(windowsEnd - 2, 0, ROWS[layout.windows?.headerRow ?? 0])],
    ["no stamp and no end", ROWS.slice(1, -1)],
    ["a percentage", typed("project", 0, "efficiency", "92%")],
  ])("reads the same building with %s", (_, rows) => {
    expect(messages(rows)).toEqual([]);
    expect(comparable(readBuilding(rows).building)).toEqual(comparable(HOUSE));
  });

  it("reads any letter case", () => {
    const { problems, resolved } = readBuilding(
      ROWS.map((cells) => cells.map((cell) => (typeof cell === "string" ? cell.toUpperCase() : cell))),
    );
    expect(problems).toEqual([]);
    expect(resolved?.surfaces.map(({ netArea }) => netArea)).toEqual(
      readBuilding(ROWS).resolved?.surfaces.map(({ netArea }) => netArea),
    );
  });

  it.each(WINDOW_LABELS.overhang)("takes the released label %s for an overhang", (label) => {
    const { building } = readBuilding(headed("windows", "overhang", label, typed("windows", 0, "overhang", 4)));
    expect(building.windows[0].overhang).toBe(ip(4, Q.length));
  });

  it("takes a typed 0 as meant, and a skylight as level", () => {
    const rows = typed(
      "project",
      0,
      "airChanges",
      0,
      typed("windows", 1, "facing", "skylight", typed("windows", 1, "surface", "Roof")),
    );
    const { resolved } = readBuilding(rows);
    expect([resolved?.rooms[0].airChanges, resolved?.windows[1].tilt]).toEqual([0, 0]);
  });

  it("keeps every number's meaning when Units is changed, and says so", () => {
    const { building, problems } = readBuilding(
      headed("rooms", "floorArea", "Floor area", typed("project", 0, "units", "SI")),
    );
    expect(comparable(building)).toEqual(comparable(HOUSE));
    expect(building.project.units).toBe("SI");
    expect(problems).toEqual([
      expect.objectContaining({ severity: "warning", message: expect.stringContaining("still I-P") }),
    ]);
  });

  it("does not take a glazing called Windows, half typed, for a heading", () => {
    expect(
      messages(typed("glazings", 0, "uValue", "", typed("glazings", 0, "panes", "", typed("glazings", 0, "shgc", "")))),
    ).toEqual([
      expect.stringMatching(/^Glazings, "Windows": U-value is blank/),
      expect.stringMatching(/^Glazings, "Windows": SHGC is blank/),
    ]);
  });
});

describe("what cannot be read", () => {
  it.each([
    [typed("windows", 1, "area", "big"), /^Windows, "East glass": Area is the text "big"/],
    [typed("windows", 1, "area", "#REF!"), /Area shows the error #REF!/],
    [typed("project", 0, "heatingSetPoint", 20), /^Project: Heating set point is 20. It must be a number from 35.6 °F/],
    [typed("project", 0, "efficiency", 92), /^Project: Efficiency is 92/],
    [typed("gains", 1, "schedule", 46221), /^Gains, "Lights": Schedule is a date/],
    [headed("rooms", "floorArea", "Floor area (kg)"), /^Rooms: Floor area has the unit "kg"/],
    [
      headed("windows", "overhang", "Overhng", typed("windows", 0, "overhang", 4)),
      /no column "Overhng". If it is Overhang/,
    ],
    [headed("windows", "height", "Area"), /both give the Area/],
    [ROWS.with(0, rowOf("Sunsheet building, format 2")), /format 2, from a later Sunsheet/],
    [ROWS.map((cells) => cells.map((cell) => cell || 0)), /empty cells as 0.*IF\(range="","",range\)/],
    [[["LCR", 30]], /hold no building/],
  ])("is reported once, and nothing is worked out (%#)", (rows, message) => {
    expect(messages(rows)).toEqual([expect.stringMatching(message)]);
    expect(readBuilding(rows).resolved).toBeUndefined();
  });

  it("warns of a column that it does not read, and of a range that stops short", () => {
    expect(messages(headed("windows", "sill", "Cost"))).toEqual([
      expect.stringContaining('The column "Cost" is not one of'),
    ]);
    expect(messages(ROWS.slice(0, -3))).toEqual([expect.stringContaining("rows may have been left out")]);
  });

  it("places each problem at its cell", () => {
    const { problems } = readBuilding(typed("surfaces", 2, "construction", "Wal", typed("rooms", 0, "height", -1)));
    const cells = [place("rooms", 0, "height"), place("surfaces", 2, "construction")];
    expect(problems).toMatchObject(cells.map(({ row, column }) => ({ row, column })));
  });

  it("never throws, whatever a cell holds", () => {
    const cell = fc.oneof(
      fc.constantFrom(
        0,
        -1,
        1e300,
        1e-300,
        true,
        "",
        "Rooms",
        "Windows",
        "ground",
        "mass",
        "House",
        "constructor",
        "R=0",
        "SS-B1",
      ),
      fc.string(),
    );
    const edit = fc.tuple(fc.nat(ROWS.length - 1), fc.nat(ROWS[0].length - 1), cell);
    fc.assert(
      fc.property(fc.array(edit, { minLength: 1, maxLength: 6 }), (edits) => {
        const { resolved, problems } = readBuilding(
          edits.reduce((rows, [row, column, value]) => withCell(rows, { row, column }, value), ROWS),
        );
        if (resolved)
          expect(
            resolved.surfaces.every(({ netArea, construction }) => Number.isFinite(netArea * construction.uValue)),
          ).toBe(true);
        else
          expect(problems.length > 0 || edits.some(([row]) => row === place("project", 0, "climateSheet").row)).toBe(
            true,
          );
      }),
      { numRuns: 200, seed: 1 },
    );
  });
});

it("lists the verdict, the problems and the blanks in cells", () => {
  const lines = call("BUILDING.CHECK", ROWS);
  expect(lines[0]).toEqual(["OK", "The building has no errors and no warnings."]);
  expect(lines).toContainEqual(["Inherited", "Rooms, volume (floor area × height): 12000 ft³ for House."]);
  expect(lines).toContainEqual(["Assumed", "Rooms, mass (the usual value): medium for House."]);
  expect(call("BUILDING.CHECK", typed("windows", 0, "area", 900))[0][0]).toBe("Error");
});

describe("what would be dropped or misread is said", () => {
  it.each(["No.", "#"])("a count of windows headed %s", (label) => {
    const rows = headed("windows", "count", label, typed("windows", 1, "count", 3));
    expect(messages(rows)).toEqual([expect.stringContaining("head it Count")]);
  });

  it("a gain that is named Total is still a gain", () => {
    expect(readBuilding(typed("gains", 1, "name", "Total")).building.gains).toHaveLength(HOUSE.gains.length);
  });

  it.each([
    ["electricityPrice", "Electricity price ($/MWh)", 1],
    ["electricityPrice", "Electricity price (€ per kWh)", 0],
    ["fuelPrice", "Fuel price ($/gal)", 1],
    ["fuelPrice", "Fuel price ($/therm)", 0],
    ["fuelPrice", "Fuel price (CAD)", 0],
  ])("%s labelled %s", (key, label, errors) => {
    const priced = typed("project", 0, key, 2, typed("project", 0, "fuel", "gas, therm"));
    const rows = withCell(priced, { ...place("project", 0, key), column: 0 }, label);
    expect(messages(rows)).toEqual(Array(errors).fill(expect.stringContaining("but its label says")));
  });

  it.each(["Partition", "ceiling"])("a %s with nothing beyond it", (type) => {
    const rows = typed("surfaces", 1, "type", type, typed("surfaces", 1, "beyond", ""));
    expect(messages(rows)[0]).toMatch(/"East wall": Beyond is blank/);
  });

  it.each(["windows", "layers", "gains"])("a renamed heading of %s", (table) => {
    expect(messages(withCell(ROWS, layout[table].heading, "Mine")).join()).toMatch(
      new RegExp(`${table}: Its heading is missing`, "i"),
    );
  });
});
