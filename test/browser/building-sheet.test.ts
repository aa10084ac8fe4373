import { exampleHouse } from "../../src/core/building";
import { cellOf } from "../../src/functions/building/read/layout";
import { planBuildingSheet, readBuildingSheet } from "../../src/worksheets/building-sheet";
import { comparable } from "../support/building-cells";
import { insertPlans, poll, setCells, workbookCall } from "./support/grid";
import { openHost } from "./support/host";

test("the Building sheet checks itself as it is typed in, and after rows are inserted and deleted", async () => {
  const host = await openHost({ empty: true });
  const sheet = () => workbookCall(host.page, "readSheet", "Building");
  const topLines = async () => (await sheet()).values.slice(0, 8).flat().join(" ");
  const shows = async (text) => expect(await poll(topLines, (lines) => lines.includes(text))).toContain(text);
  try {
    await insertPlans(host.page, [planBuildingSheet({ building: exampleHouse() }).plan]);
    await shows("no errors and no warnings");
    const { building, layout } = readBuildingSheet(await sheet());
    expect(comparable(building)).toEqual(comparable(exampleHouse()));

    const { row = 0, column = 0 } = cellOf(layout, "windows", 1, "area") ?? {};
    await setCells(host.page, "Building", [{ row, column, value: 300 }]);
    await shows('The largest is "East glass"');
    await workbookCall(host.page, "deleteRows", "Building", row, 1);
    await shows("no errors and no warnings");
    await workbookCall(host.page, "insertRows", "Building", row, 3);
    await setCells(host.page, "Building", [{ row, column: 0, value: "Porthole" }]);
    await shows('Windows, "Porthole"');
    expect(host.problems).toEqual([]);
  } finally {
    await host.close();
  }
});
