import { cellOf } from "../../../src/functions/building/read/layout";
import { readBuildingSheet } from "../../../src/worksheets/building-sheet";
import { poll, workbookCall } from "./grid";

export const openTab = ({ pane }, name) => pane.getByRole("tab", { name }).click();
export const viewOf = ({ pane }) => pane.locator("[role=tabpanel]:visible");

/** Opens each of these headings of the view in turn, unless it is open. */
export async function unfold(host, ...titles) {
  for (const title of titles) {
    const button = viewOf(host).locator(`[data-fold="${title}"] > * > button[aria-expanded]`).first();
    if ((await button.getAttribute("aria-expanded")) === "false") await button.click();
  }
}

/** The House tab's SSF and auxiliary heat, as it shows them. */
export const headline = async (host) =>
  (await viewOf(host).locator("strong").allTextContents()).map((text) => parseFloat(text.replaceAll(",", "")));

export async function writeQuickHouse(host) {
  await openTab(host, "House");
  await viewOf(host).getByRole("button", { name: "Write the Building sheet" }).click();
  await viewOf(host).getByText("Edit it here or there").waitFor();
}

/** The Building sheet, read as the command would read it. */
export const readBuilding = async ({ page }) => readBuildingSheet(await workbookCall(page, "readSheet", "Building"));

export async function buildingCell(host, table, index, key) {
  const { row, column } = cellOf((await readBuilding(host)).layout, table, index, key);
  return { row, column };
}

/** Waits for `read` to give `wanted`. */
export const expectSoon = async (read, wanted, seconds = 30) =>
  expect(await poll(read, (found) => JSON.stringify(found) === JSON.stringify(wanted), seconds)).toEqual(wanted);

export async function reload({ page }) {
  await page.locator("#file-state", { hasText: /^Kept in this browser/ }).waitFor();
  await page.reload();
  await page.waitForFunction("window.sunsheet");
}
