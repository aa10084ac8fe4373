import { SIMULATION } from "../../src/worksheets/annual-simulation/simulation";
import { planWorksheet } from "../../src/worksheets/layout";
import { PSHA } from "../../src/worksheets/passive-solar";
import { insertPlans, poll, setCells, workbookCall } from "./support/grid";
import { openHost } from "./support/host";

const CHANGES = {
  site: "Madison",
  design: "TW-B3",
  glazingU: 0.3,
  design2: "DG-C3",
  ap2: 80,
  design3: "SS-B7",
  ap3: 60,
};

test.each([PSHA, SIMULATION])(
  "$id follows a new site, a wall with other glass and two further systems",
  async (worksheet) => {
    const plansFor = (values) => planWorksheet(worksheet, { units: "IP", form: "live", values });
    const host = await openHost({ empty: true });
    try {
      const [before, after] = [{}, CHANGES].map(plansFor);
      await insertPlans(host.page, before);
      const valueBefore = ({ row, column }) =>
        before[0].cells.find((cell) => cell.row === row && cell.column === column)?.value;
      await setCells(
        host.page,
        after[0].name,
        after[0].cells.filter((cell) => !cell.formula && !cell.isSpilled && cell.value !== valueBefore(cell)),
      );

      const misses = async ({ name, cells }) => {
        const { values } = await workbookCall(host.page, "readSheet", name);
        return cells
          .filter(({ value }) => typeof value === "number")
          .filter(
            ({ row, column, value }) => !(Math.abs(values[row][column] - value) <= 1e-6 * Math.max(1, Math.abs(value))),
          );
      };
      const allMisses = async () => (await Promise.all(after.map(misses))).flat();
      expect(await poll(allMisses, (found) => found.length === 0)).toEqual([]);
      expect(host.problems).toEqual([]);
    } finally {
      await host.close();
    }
  },
);
