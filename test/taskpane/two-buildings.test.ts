import { quickAnswers, quickHouse } from "../../src/core/building";
import { setFields } from "../../src/taskpane/store/edits";
import { PROJECT_ROW } from "../../src/taskpane/store/open-building";
import { planBuildingSheet } from "../../src/worksheets/building-sheet";
import { opened } from "./support/opened";

const SECOND = "Building (2)";
const retitle = setFields(PROJECT_ROW, { title: "Edited" });

async function onTheSecond() {
  const { workbook, store } = await opened();
  await workbook.insert((taken) => [planBuildingSheet({ building: quickHouse(quickAnswers("SI")) }, taken).plan]);
  await store.choose(SECOND);
  const isEdited = async (sheet) => (await workbook.readSheet(sheet)).values.flat().includes("Edited");
  return { workbook, store, isEdited };
}

test("an edit follows its sheet to a new name", async () => {
  const { workbook, store, isEdited } = await onTheSecond();
  workbook.rename(SECOND, "Option B");
  await store.edit(retitle);
  expect([await isEdited("Building"), await isEdited("Option B")]).toEqual([false, true]);
});

test("an edit to a deleted sheet does not go to the other", async () => {
  const { workbook, store, isEdited } = await onTheSecond();
  await workbook.deleteSheets([SECOND]);
  await expect(store.edit(retitle)).rejects.toThrow("is gone");
  expect(await isEdited("Building")).toBe(false);
});

test("an edit that is under way stays with its sheet when the other is chosen", async () => {
  const { store, isEdited } = await onTheSecond();
  await Promise.all([store.edit(retitle), store.choose("Building")]);
  expect([await isEdited("Building"), await isEdited(SECOND)]).toEqual([false, true]);
  expect(store.seen().open.block.sheet).toBe("Building");
});
