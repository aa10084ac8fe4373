import { useMemo, useState, type ReactElement } from "react";
import { equatorAzimuth } from "../../core/physics/sun/position";
import { changedConstruction } from "../../core/solar-systems/changed-construction";
import { describeSystem } from "../../core/solar-systems/describe";
import { Q, type Quantity } from "../../core/units";
import type { Bounds } from "../../functions/boundary";
import { SIMULATION } from "../../worksheets/annual-simulation/simulation";
import { inUnits } from "../../worksheets/building/building";
import { attempt } from "../action";
import { format } from "../kit/format";
import { Aside, Heading, Notice, Pairs, Stack } from "../kit/layout";
import { NumberField } from "../kit/number-field";
import { usePane } from "../pane-context";
import type { LoadedSite } from "../site";
import { InsertWorksheet } from "../worksheets/insert-worksheet";
import type { Contents } from "../worksheets/requests";
import { fitHouse, houseOf, simulateHouse, type House } from "./house-runs";
import { LongRun } from "./long-run";
import { FitResults, YearResults } from "./results";

const CHANGES = {
  uValue: { label: "Glazing U", quantity: Q.uValue, bounds: { min: 0.1, max: 10 } },
  shgc: { label: "SHGC", quantity: Q.fraction, bounds: { above: 0, max: 0.95 } },
  thickness: { label: "Storage thickness", quantity: Q.thickness, bounds: { min: 0.001, max: 2 } },
  nightInsulation: { label: "Night insulation", quantity: Q.resistance, bounds: { min: 0, max: 20 } },
} as const satisfies Record<string, { label: string; quantity: Quantity; bounds: Bounds }>;
type Change = keyof typeof CHANGES;

function Runs({ house }: { house: House }): ReactElement {
  const { project, units } = usePane();
  const [changes, setChanges] = useState<Partial<Record<Change, number>>>({});
  const construction = changedConstruction(house.design.construction, changes);
  const inputs = JSON.stringify([project.site, project.building, construction]);

  async function contents(loadSite: () => Promise<LoadedSite>): Promise<Contents> {
    const { request, climate } = await loadSite();
    const values = {
      design: house.design.name,
      nlc: inUnits(house.nlc, Q.loadCoefficient, units),
      ap: inUnits(house.ap, Q.area, units),
      qint: inUnits(house.qint, Q.dailyHeat, units),
      tset: inUnits(house.tset, Q.temperature, units),
      tmax: inUnits(house.tmax, Q.temperature, units),
      azimuth: equatorAzimuth(climate.site.latitude),
    };
    return { ...request, values: { ...values, ...request.values } };
  }

  return (
    <Stack>
      <Aside>
        {house.design.name} at {house.climate.site.name}, with an LCR of{" "}
        {format(house.nlc / house.ap, Q.loadCollectorRatio, units)}.
      </Aside>
      {project.building.systems.length > 1 && (
        <Notice intent="warning">
          A simulation holds one system, so {house.design.name} is given all the glazing.
        </Notice>
      )}
      <Heading level={3}>Change the system, or leave these empty</Heading>
      <Pairs>
        {Object.entries(CHANGES).map(([key, field]) => (
          <NumberField
            key={key}
            {...field}
            optional
            value={changes[key as Change] ?? null}
            onChange={(value) => setChanges({ ...changes, [key]: value ?? undefined })}
          />
        ))}
      </Pairs>
      <Aside>{describeSystem(construction, units)}.</Aside>

      <Heading level={3}>A year, hour by hour</Heading>
      <LongRun label="Simulate" inputs={inputs} start={() => simulateHouse(house, construction)}>
        {(year) => <YearResults year={year} />}
      </LongRun>

      <Heading level={3}>SLR coefficients for this system</Heading>
      <Aside>Fitted to 60 simulated years at twelve sites, for use in any formula that takes a design.</Aside>
      <LongRun label="Fit" inputs={inputs} start={() => fitHouse(house, construction)}>
        {(fit) => <FitResults fit={fit} />}
      </LongRun>

      <Heading level={3}>Worksheet</Heading>
      <Aside>The three methods side by side, for this house with its reference design unchanged.</Aside>
      <InsertWorksheet worksheet={SIMULATION} contents={contents} />
    </Stack>
  );
}

/** Simulates the pane's house, or fits coefficients to its solar system. */
export function SimulationView(): ReactElement {
  const { project, site, siteProblem, units } = usePane();
  const { value: house, problem = siteProblem } = useMemo(
    () => attempt(units, () => site && houseOf(project, site)),
    [project, site, units],
  );
  if (house) return <Runs house={house} />;
  return problem ? <Notice intent="error">{problem}</Notice> : <Aside>Loading the site…</Aside>;
}
