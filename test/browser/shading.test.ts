import { findWorksheet } from "../../src/worksheets/catalogue";
import { planWorksheet } from "../../src/worksheets/layout";
import { insertPlans, poll, workbookCall } from "./support/grid";
import { openHost } from "./support/host";
import { expectSoon, readBuilding } from "./support/pane";

let host;
beforeAll(async () => {
  host = await openHost({ empty: true });
});
afterAll(() => host.close());
afterEach(() => expect(host.problems).toEqual([]));

const RADIAN = Math.PI / 180;

test("the shading view draws the house's window, sizes its overhang and hands it to the worksheet", async () => {
  const { page, pane } = host;
  const view = pane.getByRole("tabpanel");
  const fact = (name) => () => view.locator(`dt:text-is("${name}") + dd`).textContent();
  const parts = (name) => () => view.locator(`[data-part=${name}]`).count();
  const enterSkyline = async (text) => {
    await view.getByLabel("Skyline").fill(text);
    await view.getByLabel("Skyline").press("Enter");
  };
  const headline = async () => {
    await pane.getByRole("tab", { name: "House" }).click();
    const ssf = await poll(() => view.locator("strong").first().textContent(), Number);
    await pane.getByRole("tab", { name: "Tools" }).click();
    return Number(ssf);
  };

  const unshaded = await headline();
  await view.getByRole("button", { name: /^Overhang and shading/ }).click();
  await view.getByRole("button", { name: "Start from the quick house" }).click();
  await expectSoon(fact("Glass in sun"), "100%");
  await expectSoon(parts("overhang"), 0);

  // Albuquerque is at 35.04° N, so on 15 January the noon sun stands at 90 − 35.04 − 21.27.
  await view.getByLabel("Overhang (ft)").fill("4");
  await view.getByLabel("Overhang gap").fill("1.5");
  const slope = Math.tan(33.69 * RADIAN);
  const lit = 6 + 1.5 - 4 * slope;
  await expectSoon(fact("Glass in sun"), `${Math.round((100 * lit) / 6)}%`);
  await expectSoon(fact("Reach across the floor"), `${((2 + lit) / slope).toFixed(2)} ft`);
  expect(await Promise.all(["overhang", "beam", "sun"].map((name) => parts(name)()))).toEqual([2, 1, 1]);

  const sunX = () => view.locator("[data-part=sun]").getAttribute("cx");
  const atNoon = Number(await sunX());
  await view.getByRole("slider").press("ArrowRight");
  expect(Number(await poll(sunX, (x) => Number(x) !== atNoon, 20))).toBeGreaterThan(atNoon);

  await enterSkyline("up the hill; 5");
  await view.getByText(/not pairs of azimuth and altitude/).waitFor();
  await enterSkyline("SE 10; S 40; SW 10");
  await expectSoon(fact("Glass in sun"), "0%");
  expect([await parts("skyline")(), await parts("beam")()]).toEqual([1, 0]);
  expect(await headline()).toBeLessThan(unshaded);
  await enterSkyline("");

  await view.getByRole("button", { name: "Use this overhang" }).click();
  await view.getByLabel("On the 15th of").selectOption("June");
  await expectSoon(fact("Glass in sun"), "0%");
  await view.getByLabel("On the 15th of").selectOption("December");
  await expectSoon(fact("Glass in sun"), "100%");

  const depth = Number(await view.getByLabel("Overhang (ft)").inputValue());
  await view.getByRole("button", { name: "Insert" }).click();
  await view.getByText(/Inserted/).waitFor();
  const line = async (label) =>
    (await workbookCall(page, "readSheet", "Overhang and Shading")).values.findLast(([first]) => first === label)[2];
  await expectSoon(() => line("Depth as built"), depth);
  expect(await line("Site")).toBe("Albuquerque, NM");
  expect((await readBuilding(host)).building.windows[0].overhang).toBeCloseTo(depth * 0.3048, 9);
});

test.each(["heating", "rlf", "daily-mean", "mass", "moisture"])(
  "the grid works out %s as the engine does",
  async (id) => {
    const plans = planWorksheet(findWorksheet(id), { units: "SI", form: "live", values: { site: "Denver" } });
    const unworked = plans.map((plan) => ({
      ...plan,
      cells: plan.cells.map((cell) => (cell.formula ? { ...cell, value: undefined } : cell)),
    }));
    await insertPlans(host.page, unworked);
    const misses = async ({ name, cells }) => {
      const { values } = await workbookCall(host.page, "readSheet", name);
      const agrees = (found, value) =>
        typeof value === "number"
          ? Math.abs(found - value) <= 1e-6 * Math.max(1, Math.abs(value))
          : (found ?? "") === value;
      return cells
        .filter(({ formula, row, column, value }) => formula && !agrees(values[row]?.[column], value))
        .map(({ formula, row, column, value }) => ({ formula, value, found: values[row]?.[column] }));
    };
    const allMisses = async () => (await Promise.all(plans.map(misses))).flat().slice(0, 5);
    expect(await poll(allMisses, (found) => found.length === 0, 30)).toEqual([]);
  },
);
