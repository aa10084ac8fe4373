import type { ReactElement } from "react";
import { MONTHS } from "../../core/calendar";
import { heatingDegreeDays, STANDARD_BASE, type Climate } from "../../core/climate";
import { positionName } from "../../core/climate/site";
import { sum } from "../../core/numerics";
import { fromCore, Q } from "../../core/units";
import { MONTHLY_ITEMS } from "../../functions/climate/items";
import { Chart } from "../kit/chart";
import { format } from "../kit/format";
import { Facts, Stack } from "../kit/layout";
import { usePane } from "../pane-context";

function MonthlyChart({ climate }: { climate: Climate }): ReactElement {
  const { units } = usePane();
  const { site } = climate;
  const wallName = `Sun on a ${site.latitude < 0 ? "north" : "south"} wall`;
  const monthly = (name: "VS" | "TA"): number[] =>
    MONTHLY_ITEMS[name].months(climate).map((value) => fromCore(value, MONTHLY_ITEMS[name].quantity[units]));
  return (
    <Chart
      description={`${wallName} and mean temperature by month at ${site.name}`}
      labels={MONTHS.map((month) => month[0])}
      yTitle={Q.dailyIrradiation[units].label}
      rightTitle={Q.temperature[units].label}
      series={[
        { label: wallName, values: monthly("VS") },
        { label: "Mean temperature", values: monthly("TA"), line: true, right: true },
      ]}
    />
  );
}

export function ClimateSummary({ climate }: { climate: Climate }): ReactElement {
  const { units } = usePane();
  const { site, design } = climate;
  const hasYear = climate.detail !== "design days";
  const facts: [string, string][] = [
    ["Position", positionName(site)],
    ["Elevation", format(site.elevation, Q.elevation, units)],
  ];
  if (hasYear) {
    const base = format(STANDARD_BASE, Q.temperature, units, units === "IP" ? 0 : 1);
    facts.push([`Degree-days at ${base}`, format(sum(heatingDegreeDays(climate)), Q.degreeDays, units)]);
  }
  if (design.heating) facts.push(["Heating design, 99.6%", format(design.heating.dryBulb[99.6], Q.temperature, units)]);
  if (design.cooling)
    facts.push(["Cooling design, 1%", format(design.cooling.points[1].dryBulb, Q.temperature, units)]);
  return (
    <Stack tight>
      <Facts facts={facts} />
      {hasYear && <MonthlyChart climate={climate} />}
    </Stack>
  );
}
