import { calculate } from "../../../src/worksheets/engine";
import { HEAT_PUMP } from "../../../src/worksheets/equipment/heat-pump";
import { call, expectWithin, pairs } from "../../support/cells";
import { warningsOf } from "./warnings";

test.each(["IP", "SI"])("the sheet agrees with the functions in %s", (units) => {
  const sheet = calculate(HEAT_PUMP, { units });
  const read = (id) => sheet.read(`HEATPUMP.${id}`);
  const one = (id) => read(id)[0];
  const columns = ["catalogueTemp", "catalogueCapacity", "cataloguePower"].map(read);
  const rows = columns[0].slice(0, 8).map((_, row) => columns.map((values) => values[row]));
  const unit = call("HEATPUMP.FIT", "air-to-air heating", [["Outdoor", "Capacity", "Power"], ...rows], units);
  expectWithin(one("balancePoint"), call("HEATPUMP.BALANCE", unit, one("ua"), one("tb"), units), 1e-6);

  const options = pairs({ SSF: one("ssf"), Cycling: one("cd") });
  const [, , , , electricity, backup, , cop] = call(
    "HEATPUMP.SEASON",
    unit,
    one("site"),
    one("ua"),
    one("tb"),
    units,
    options,
  )[13];
  // The sheet puts each hour at the middle of a 5 °F bin, which tells most on the backup's few cold hours.
  expectWithin([one("electricity") / electricity, one("seasonalCop") / cop], [1, 1], 0.01);
  expectWithin(one("backupEnergy") / backup, 1, 0.03);
});

test.each([
  ["rated and greatest", [5, 17, 17, 47, 47], [20_900, 12_480, 24_300, 20_300, 30_400], [2980, 1250, 3390, 1770, 3400]],
  [
    "least and greatest",
    [5, 5, 17, 17, 47, 47],
    [2080, 14_100, 2150, 16_400, 4800, 20_900],
    [240, 1570, 200, 2010, 200, 2010],
  ],
  ["greatest, least and greatest", [5, 17, 47], [20_900, 4300, 30_400], [2980, 600, 3400]],
])("a table of a listed unit's %s speeds gives no answer", (_, catalogueTemp, catalogueCapacity, cataloguePower) => {
  const values = { catalogueTemp, catalogueCapacity, cataloguePower };
  const sheet = calculate(HEAT_PUMP, { values });
  for (const id of ["balancePoint", "backupSize", "seasonalCop", "cost"])
    expect(sheet.read(`HEATPUMP.${id}`)).toEqual(["no fit"]);
  expect(warningsOf(HEAT_PUMP, values)).toMatch(/least and greatest speeds/);
});

test("the example raises no warning", () => expect(warningsOf(HEAT_PUMP, {})).toBe(""));

test.each([
  [{ ua: 100 }, /outside the maker's table/],
  [{ ua: 1200 }, /above freezing/],
  [{ cutoff: -25 }, /outside their range/],
  [{ binWidth: 2 }, /Widen the bins/],
  [{ coolingLoad: 20_000 }, /125%/],
  [{ cataloguePower: [2180, 2320, 2460, 3600, 2739, 2878, 3018, 3157] }, /more than 5%/],
  [{ site: "Miami", ssf: 0.25 }, /is the example's, for Madison/],
  [{ coolingCapacity: null }, /not checked for summer/],
])("%j is warned of", (values, message) => expect(warningsOf(HEAT_PUMP, values)).toMatch(message));
