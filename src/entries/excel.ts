import { calculations } from "../functions/catalogue";
import { registerFunctions, registerOnDemand } from "../hosts/excel/functions";
import { officeTheme } from "../hosts/excel/theme";
import { paneShown } from "../hosts/excel/visibility";
import { element, expose, helpUrl, showFailure } from "./page";

registerFunctions(calculations.functions);
// These need the building's reader or every worksheet's description, which the first cell should not have to wait for.
registerOnDemand(
  ["AUDIT", "BUILDING.CHECK", "BUILDING.INPUTS", "EXPLAIN"],
  async () => (await import("../hosts/cell-functions")).cellFunctions,
);

async function showPane(): Promise<void> {
  const [{ excelWorkbook: workbook }, { mountPane }] = await Promise.all([
    import(/* webpackChunkName: "excel-workbook" */ "../hosts/excel/workbook"),
    import(/* webpackChunkName: "pane" */ "../taskpane"),
  ]);
  mountPane(element("pane"), { workbook, theme: officeTheme(), helpUrl });
  expose({ workbook });
}

paneShown().then(showPane).catch(showFailure);
