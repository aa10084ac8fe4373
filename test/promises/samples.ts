// One sample of each thing that users store. A file's name carries its format, so a new format makes a new file.
import { stationClimate } from "../../src/core/climate";
import { CLIMATE_FORMAT } from "../../src/functions/climate/table/fields";
import { cellFunctions } from "../../src/hosts/cell-functions";
import { writeXlsx } from "../../src/hosts/xlsx/write";
import { findWorksheet } from "../../src/worksheets/catalogue";
import { planWithClimate } from "../../src/worksheets/climate";
import { planWorksheet } from "../../src/worksheets/layout";
import { WORKSHEET_FORMAT } from "../../src/worksheets/layout/stamp";
import { PSHA } from "../../src/worksheets/passive-solar";
import { exampleHouse } from "../../src/core/building";
import { BUILDING_FORMAT } from "../../src/functions/building/format";
import { planBuildingSheet } from "../../src/worksheets/building-sheet";
import { PREFERENCES_FORMAT, savePreferences } from "../../src/taskpane/store/preferences";
import { memoryWorkbook } from "../taskpane/support/memory-workbook";

const { call, get } = cellFunctions;
const exampleResult = (name) => call(name, ...get(name).examples[0].args);

/** Results that users paste as values, each inside a call that takes it back. */
function pastedRanges() {
  const calls = [
    ["CURVE.VALUE", "linear", exampleResult("CURVE.REPORT"), 2.5],
    ["HEATPUMP.OUTPUT", exampleResult("HEATPUMP.FIT"), 21, 5, "SI"],
    ["CONSTRUCTION.U", exampleResult("CONSTRUCTION.TEXT"), "SI"],
    ["SSF", exampleResult("SSF.FIT"), 30, "Madison"],
    ["SSF", call("DESIGN.COEFFICIENTS", "SS-B7"), 30, call("CLIMATE.TABLE", "Denver", "SI", "months")],
  ];
  return `[\n${calls.map(([name, ...args]) => JSON.stringify({ name, args, result: call(name, ...args) })).join(",\n")}\n]\n`;
}

async function paneSetting() {
  const workbook = memoryWorkbook();
  await savePreferences(workbook, { units: "SI", isHouseMoved: true });
  return `${workbook.settings.get("sunsheet.pane")}\n`;
}

export const SAMPLES = {
  [`worksheet-${WORKSHEET_FORMAT}-live-climate-${CLIMATE_FORMAT}.xlsx`]: () =>
    writeXlsx(
      planWithClimate(
        PSHA,
        { units: "IP", form: "live", values: { design2: "TW-B3", ap2: 60 } },
        { climate: stationClimate("Boston"), detail: "days" },
      ),
    ),
  [`worksheet-${WORKSHEET_FORMAT}-portable.xlsx`]: () =>
    writeXlsx(planWorksheet(findWorksheet("heating"), { units: "SI", form: "portable" })),
  [`worksheet-${WORKSHEET_FORMAT}-blank.xlsx`]: () =>
    writeXlsx(planWorksheet(findWorksheet("rts"), { units: "IP", form: "blank", values: { roomTemp: 74 } })),
  [`building-${BUILDING_FORMAT}.xlsx`]: () =>
    writeXlsx([planBuildingSheet({ building: exampleHouse("Helena, MT") }).plan]),
  [`pane-${PREFERENCES_FORMAT}.json`]: paneSetting,
  "pasted-ranges-1.json": pastedRanges,
};
