import { Button } from "@fluentui/react-components";
import { TableAddRegular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { DAYS_BEFORE_MONTH, MONTH_NAMES, monthOfDay } from "../../core/calendar";
import { HABITABLE, TOO_HOT } from "../../core/methods/annual-simulation/systems/results";
import { fromCore, Q, type UnitSystem } from "../../core/units";
import { designEntries } from "../../functions/passive-solar/design-param";
import { planDesignSheet } from "../../worksheets/annual-simulation/design-sheet";
import { useAction } from "../action";
import { Chart } from "../kit/chart";
import { format } from "../kit/format";
import { Aside, Facts, Heading, Outcome, Row, Stack } from "../kit/layout";
import { insertSheets } from "../kit/sheets";
import { usePane } from "../pane-context";
import type { HouseFit, HouseYear, Savings } from "./house-runs";

function savingsFacts(by: string, savings: Savings | undefined, units: UnitSystem): [string, string][] {
  if (!savings) return [[`SSF ${by}`, "out of its range"]];
  const { ssf, auxiliary } = savings;
  return [
    [`SSF ${by}`, format(ssf, Q.fraction, units, 2)],
    [`Heat ${by}`, format(auxiliary, Q.seasonalEnergy, units, units === "IP" ? 1 : 0)],
  ];
}

export function YearResults({ year }: { year: HouseYear }): ReactElement {
  const { units } = usePane();
  const degrees = (value: number): string => format(value, Q.temperature, units, 0);
  const line = (label: string, values: readonly number[]): { label: string; values: number[]; line: true } => ({
    label,
    values: values.map((value) => Number(fromCore(value, Q.temperature[units]).toFixed(1))),
    line: true,
  });
  const month = monthOfDay(year.weekStart);
  return (
    <Stack tight>
      <Facts
        facts={[
          ...savingsFacts("by simulation", year.simulated, units),
          ...savingsFacts("by SLR", year.bySlr, units),
          [`Above ${degrees(TOO_HOT)}`, format(year.tooHot, Q.hours, units, 0)],
          [
            `${degrees(HABITABLE.low)} to ${degrees(HABITABLE.high)} with no heating`,
            format(year.habitable, Q.hours, units, 0),
          ],
        ]}
      />
      <Heading level={3}>
        A cold clear week, from {year.weekStart - DAYS_BEFORE_MONTH[month]} {MONTH_NAMES[month]}
      </Heading>
      <Chart
        description="Room and outdoor temperatures through a cold clear week"
        labels={year.week.outdoors.map((_, hour) => hour + 1)}
        xTitle="Hour of the week"
        yTitle={Q.temperature[units].label}
        series={[
          line("Room", year.week.heated),
          line("With no heating", year.week.unheated),
          line("Outdoors", year.week.outdoors),
        ]}
      />
      <Aside>As in the SLR method, the house has no mass but that of its solar system. A real one swings less.</Aside>
    </Stack>
  );
}

const COEFFICIENTS = ["A", "B", "C", "D", "R", "G", "H", "LCRs", "Uc", "Fit error"];

export function FitResults({ fit: { design, savings } }: { fit: HouseFit }): ReactElement {
  const { units, workbook } = usePane();
  const action = useAction(units);
  const coefficients = designEntries(design)
    .filter(({ label }) => COEFFICIENTS.includes(label))
    .map(({ label, value, quantity = Q.ratio }): [string, string] => [
      label,
      format(Number(value), quantity, units, 3),
    ]);
  const insert = (): Promise<string> => insertSheets(workbook, (taken) => [planDesignSheet(design, units, taken)]);
  return (
    <Stack>
      <Facts facts={[...coefficients, ...savingsFacts("by this fit", savings, units)]} />
      <Row>
        <Button icon={<TableAddRegular />} disabledFocusable={action.isBusy} onClick={() => action.run(insert)}>
          Put on a sheet
        </Button>
      </Row>
      <Outcome action={action} />
    </Stack>
  );
}
