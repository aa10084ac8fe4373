import fs from "node:fs";
import { convert } from "../../scripts/libreoffice";
import { exampleHouse } from "../../src/core/building";
import { readXlsx } from "../../src/hosts/xlsx/read";
import { writeXlsx } from "../../src/hosts/xlsx/write";
import { planBuildingSheet, workbookBuilding } from "../../src/worksheets/building-sheet";
import { comparable } from "../support/building-cells";
import { scratchFolder } from "../support/cli";

const inScratch = scratchFolder();

test("the Building sheet shows no error without the add-in, and is the same building when LibreOffice saves it", async () => {
  const { plan } = planBuildingSheet({ building: exampleHouse(), units: "SI" });
  fs.writeFileSync(inScratch("house.xlsx"), await writeXlsx([plan]));
  convert([inScratch("house.xlsx")], "xlsx", inScratch("saved"));
  const sheets = await readXlsx(fs.readFileSync(inScratch("saved/house.xlsx")));
  const shown = sheets[0].values.flatMap((cells) => cells.slice(0, plan.print.area.width)).map(String);
  expect(shown.filter((text) => text.startsWith("#"))).toEqual([]);
  expect(shown).toContainEqual(expect.stringContaining("needs the Sunsheet add-in"));
  expect(comparable(workbookBuilding(sheets).building)).toEqual(comparable(exampleHouse()));
}, 120_000);
