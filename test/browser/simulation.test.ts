import { cellValue, poll, typeInCell, waitForCell, workbookCall } from "./support/grid";
import { openHost } from "./support/host";
import { call } from "../support/cells";

let host;
const button = (name) => host.pane.getByRole("button", { name, exact: true });
const fact = async (name) => parseFloat(await host.pane.locator(`dt:text-is("${name}") + dd`).innerText());

beforeAll(async () => {
  host = await openHost({ empty: true });
  await host.pane.getByRole("tab", { name: "Tools" }).click();
  await host.pane.getByRole("button", { name: /Hourly simulation/ }).click();
  await button("Start from the quick house").click();
  await button("Give it its own U and SHGC").click();
  await host.pane.getByLabel("SHGC").waitFor();
});
afterEach(() => expect(host.problems).toEqual([]));
afterAll(() => host.close());

test("the pane simulates its house, and the worksheet that it inserts agrees", async () => {
  await button("Simulate").click();
  const ssf = await fact("SSF by simulation");
  await host.pane.getByRole("img", { name: /cold clear week/ }).waitFor();

  await button("Insert").click();
  await host.pane.getByText("Inserted Simulation.").waitFor();
  const hourlyRow = async () =>
    (await workbookCall(host.page, "readSheet", "Simulation")).values.find(([label]) =>
      /^Hourly simulation/.test(label),
    );
  const figures = (row) => row.filter((cell) => typeof cell === "number");
  const [, onSheet] = figures(await poll(hourlyRow, (row) => figures(row).length === 3));
  expect(Math.abs(onSheet - ssf)).toBeLessThanOrEqual(0.0051);
});

test("a fit shows its progress, lets typing through, and can be cancelled", async () => {
  // A slow processor makes the fit outlast the typing on any machine.
  const devtools = await host.page.context().newCDPSession(host.page);
  await devtools.send("Emulation.setCPUThrottlingRate", { rate: 10 });
  await button("Fit").click();
  const progress = host.pane.getByRole("progressbar");
  await poll(
    () => progress.getAttribute("aria-valuenow"),
    (value) => value > 0,
  );

  const shgc = host.pane.getByLabel("SHGC");
  await shgc.selectText();
  await shgc.pressSequentially("0.6");
  expect(await shgc.inputValue()).toBe("0.6");
  expect(Number(await progress.getAttribute("aria-valuenow"))).toBeLessThan(1);

  await button("Cancel").last().click();
  await host.pane.getByText("Cancelled.").waitFor();
  await devtools.send("Emulation.setCPUThrottlingRate", { rate: 1 });
  expect(await progress.count()).toBe(0);
  expect(await button("Put on a sheet").count()).toBe(0);
  await host.pane.getByText("The inputs have changed").waitFor();
});

test("a finished fit goes on a sheet, whose range is a design for any formula", async () => {
  await host.pane.getByLabel("SHGC").fill("0.6");
  await host.pane.getByLabel("U-value").fill("0.3");
  await host.pane.getByText(/U.?0\.30?\b/).waitFor();
  await button("Fit").click();
  await button("Put on a sheet").click();
  await host.pane.getByText("Inserted Fitted design.").waitFor();

  const [, range] = /^Use (.+?) as/.exec(await cellValue(host.page, "Fitted design", 1, 0));
  await typeInCell(host.page, "Fitted design", 4, 3, `=SSF(${range},30,"Madison")`);
  const fitted = await waitForCell(host.page, "Fitted design", 4, 3, (value) => typeof value === "number");
  const system = [
    ["Design", "DG-B1"],
    ["Glazing U", 0.3],
    ["SHGC", 0.6],
  ];
  expect(Math.abs(fitted - call("SSF", system, 30, "Madison"))).toBeLessThan(0.03);
});
