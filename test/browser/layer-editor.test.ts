import { call, expectWithin } from "../support/cells";
import { poll, typeInCell, workbookCall } from "./support/grid";
import { openHost } from "./support/host";
import { buildingCell, expectSoon, readBuilding } from "./support/pane";

let host;
beforeAll(async () => {
  host = await openHost({ empty: true });
  await host.pane.getByRole("tab", { name: "Tools" }).click();
  await host.pane.getByRole("button", { name: /^Layer editor/ }).click();
});
afterAll(() => host?.close());
afterEach(() => expect(host.problems).toEqual([]));

const headline = () => host.pane.getByRole("status", { name: "U-factor and time lag" }).innerText();
const layer = (number) => host.pane.getByRole("group", { name: `Layer ${number}`, exact: true });
const press = (name) => host.pane.getByRole("button", { name, exact: true }).click();
const startFrom = (name) => host.pane.getByLabel("Start from").selectOption(name);

/** The value on a sheet's last line with this label, once the grid has worked it out. */
function lineValue(sheet, label) {
  const read = async () =>
    (await workbookCall(host.page, "readSheet", sheet)).values.findLast(([first]) => first === label)[2];
  return poll(read, (value) => typeof value === "number");
}

test("previews a Handbook wall, says why a thickness will not do, and adds a missing film", async () => {
  await startFrom("Wall 35");
  expect(await headline()).toContain("0.550 Btu/h·ft²·°F");
  expect(await host.pane.getByRole("img", { name: /Periodic response factors/ }).isVisible()).toBe(true);

  await layer(2).getByLabel("Thickness").fill("200 m");
  expect(await layer(2).innerText()).toMatch(/up to 118.11 in/);
  // 1 / (0.25 + 6 / 13.5 + 0.68)
  await layer(2).getByLabel("Thickness").fill("6");
  expect(await headline()).toContain("0.728");

  await press("Remove layer 3");
  await host.pane.getByText("A missing surface film is added").waitFor();
  expect(await headline()).toContain("0.728");
});

test("inserts both worksheets with the edited layers", async () => {
  await startFrom("Wall 35");
  await press("Add a layer");
  await host.pane.getByLabel("Material of layer 3").selectOption("Own resistance");
  await layer(3).getByLabel("Resistance").fill("10");
  await press("Move layer 3 outward");
  const text = await host.pane.getByLabel("As one cell").inputValue();
  expect(text).toBe("v1 IP: F01; R=10; M16; F02");
  const u = 1 / (0.25 + 10 + 12 / 13.5 + 0.68);

  await press("Insert");
  await host.pane.getByText("Inserted Construction.").waitFor();
  expectWithin(await lineValue("Construction", "U-factor"), u, 1e-6);
  expectWithin(await lineValue("Construction", "Time lag"), call("CONSTRUCTION.LAG", text), 1e-3);

  await host.pane.getByRole("radio", { name: /^Sol-air and Conduction/ }).check();
  await press("Insert");
  await host.pane.getByText("Inserted Sol-air.").waitFor();
  expectWithin(await lineValue("Sol-air", "U-factor"), u, 1e-6);
});

test("saves a framed construction under a name, and then follows the sheet", async () => {
  await startFrom("Wall 11");
  await host.pane.getByLabel("Framing", { exact: true }).fill("0.25");
  await host.pane.getByLabel("Name").fill("Wall");
  const [shown] = /0\.\d+/.exec(await headline());
  await press("Save to the building");
  await host.pane.getByText('This replaces what the sheet has for "Wall"').waitFor();
  await press("Save anyway");
  await host.pane.getByText("As on the sheet").waitFor();
  const { construction } = (await readBuilding(host)).resolved.surfaces[0];
  expect([construction.framing.share, (construction.uValue / 5.678263).toFixed(3)]).toEqual([0.25, shown]);

  const { row, column } = await buildingCell(host, "constructions", 0, "framing");
  await typeInCell(host.page, "Building", row, column, "0.1");
  await expectSoon(() => host.pane.getByLabel("Framing", { exact: true }).inputValue(), "0.1");
});
