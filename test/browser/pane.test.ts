import { calculate } from "../../src/worksheets/engine";
import { planWorksheet } from "../../src/worksheets/layout";
import { PSHA } from "../../src/worksheets/passive-solar";
import { cellsById, slotsOf, threeFigures } from "../audit/support/hand-calculation";
import { house } from "../support/audit";
import { planOf } from "../support/plans";
import { activeCell, cellValue, insertPlans, poll, setCells, waitForCell, workbookCall } from "./support/grid";
import { openHost } from "./support/host";
import { openTab, viewOf } from "./support/pane";

let host;
beforeAll(async () => (host = await openHost({ empty: true })));
afterAll(() => host.close());
afterEach(() => expect(host.problems).toEqual([]));

const view = () => viewOf(host);
const click = (name) => view().getByRole("button", { name }).first().click();
const sees = (text) => view().getByText(text).first().waitFor({ timeout: 30_000 });

test("one click on the first view reaches a worksheet", async () => {
  await host.pane.getByRole("button", { name: "Insert the example house" }).click();
  await host.pane.getByRole("button", { name: "Start your own house" }).waitFor();
  expect(await workbookCall(host.page, "sheetNames")).toEqual([
    "Sheet1",
    "Annual LCR",
    "Solar Gain",
    "Monthly SLR",
    "Building",
  ]);
});

test("a function is found and its example inserted", async () => {
  await workbookCall(host.page, "select", "Sheet1", 2, 1);
  await openTab(host, "Functions");
  await view().getByRole("searchbox").fill("lcr");
  await click(/^LCR Load collector ratio/);
  await click("Insert example");
  expect(await waitForCell(host.page, "Sheet1", 2, 1)).toBe(30);
  await click("Insert example");
  await sees("Cell B3 is not empty");
});

describe("the audit", () => {
  test("takes the user from a blank worksheet with one slip to its cell, and changes nothing", async () => {
    await openTab(host, "Worksheets");
    await click(/^Passive Solar Heating Analysis/);
    await view().getByRole("radio", { name: "Blank" }).check();
    await click("Insert");
    await sees("Inserted Annual LCR (2)");
    const sheet = "Annual LCR (2)";
    const places = cellsById(planWorksheet(PSHA, { units: "IP", form: "blank" })[0]);
    const right = calculate(PSHA);
    const lines = slotsOf(right.model).filter(
      ({ variable }) => variable.sheet.id === "LCR" && !variable.table && right.value(variable.slots[0]),
    );
    const cells = lines.map((slot) => ({
      ...places.get(slot.variable.item.id),
      value: threeFigures(right.value(slot)),
    }));
    // Qaux with SSF in place of 1 − SSF.
    const [ssf, qaux] = ["LCR.ssf", "LCR.qaux"].map((key) => right.read(key)[0]);
    await setCells(host.page, sheet, [
      ...cells,
      { ...places.get("qaux"), value: threeFigures((qaux * ssf) / (1 - ssf)) },
    ]);
    const before = await workbookCall(host.page, "readSheet", sheet);

    await openTab(host, "Audit");
    await click("Audit this sheet");
    await sees("The first wrong step is Qaux.");
    await click(/^Qaux wrong.*SSF used in place of 1 − SSF/);
    const target = { sheet, ...places.get("qaux") };
    expect(
      await poll(
        () => activeCell(host.page),
        ({ row }) => row === target.row,
        10,
      ),
    ).toEqual(target);

    await click("Write a report");
    await sees("Inserted Audit report.");
    expect(await cellValue(host.page, "Audit report", 0, 0)).toMatch(/^Audit: /);
    expect(await workbookCall(host.page, "readSheet", sheet)).toEqual(before);
  });

  test("lets the user say what a cell with an unknown label holds", async () => {
    await insertPlans(host.page, [planOf("Homework", [...house({ Qaux: undefined }), ["Backup", 189]])]);
    await click("Audit this sheet");
    await sees("One figure has a label that is not known");
    await click("Cells used");
    await view().getByLabel("B12: Backup = 189").focus();
    await view().getByLabel("B12: Backup = 189").selectOption("Qaux: Auxiliary heat");
    await sees("The first wrong step is Qaux.");
    expect(
      await view()
        .getByRole("button", { name: /^Qaux wrong/ })
        .textContent(),
    ).toContain("power of ten");
  });
});

test("the self-test finds every example and worksheet cell right on this grid, and leaves no sheet", async () => {
  const before = await workbookCall(host.page, "sheetNames");
  await openTab(host, "Tools");
  await click(/^Self-test/);
  await click("Run the self-test");
  await view()
    .getByText(/worksheet cells/)
    .waitFor({ timeout: 170_000 });
  expect(
    await view()
      .getByRole("textbox")
      .evaluateAll((boxes) => boxes.map(({ value }) => value)),
  ).toEqual([]);
  await sees(/^All \d+ examples and \d+ worksheet cells agree/);
  expect(await workbookCall(host.page, "sheetNames")).toEqual(before);
});
