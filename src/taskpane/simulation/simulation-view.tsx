import { Field, Select } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import type { Adapted } from "../../core/building";
import { totalArea } from "../../core/methods/passive-solar/building";
import { simulationInput, type SimulatedHouse } from "../../core/methods/passive-solar/from-building";
import { listed } from "../../core/names";
import { describeSystem } from "../../core/solar-systems/describe";
import { Q, type Quantity } from "../../core/units";
import type { Bounds } from "../../functions/boundary";
import { SIMULATION } from "../../worksheets/annual-simulation/simulation";
import { attempt } from "../action";
import { WithBuilding } from "../building/with-building";
import { WindowGlass } from "../fields/window-glass";
import { Fold } from "../kit/fold";
import { format } from "../kit/format";
import { Aside, Heading, Notice, Pairs, Stack } from "../kit/layout";
import { NumberField } from "../kit/number-field";
import { RemarkLists } from "../kit/remarks";
import { usePane } from "../pane-context";
import { rowIds, type OpenBuilding } from "../store/open-building";
import { InsertWorksheet } from "../worksheets/insert-worksheet";
import { fitHouse, simulateHouse, triedDesign, type Trial } from "./house-runs";
import { LongRun } from "./long-run";
import { FitResults, YearResults } from "./results";

const CHANGES = {
  thickness: { label: "Storage thickness", quantity: Q.thickness, bounds: { min: 0.001, max: 2 } },
  nightInsulation: { label: "Night insulation", quantity: Q.resistance, bounds: { min: 0, max: 20 } },
} as const satisfies Record<string, { label: string; quantity: Quantity; bounds: Bounds }>;
type Change = keyof typeof CHANGES;

function Runs({ open, adapted }: { open: OpenBuilding; adapted: Adapted<SimulatedHouse> }): ReactElement {
  const { units, seen } = usePane();
  const { input: house } = adapted;
  const { systems } = house;
  // By a window's name, since the systems change places with their areas.
  const [picked, setPicked] = useState(systems[0].windows[0]);
  const [changes, setChanges] = useState<Omit<Trial, "system">>({});
  const trial = {
    ...changes,
    system: Math.max(
      0,
      systems.findIndex(({ windows }) => windows.includes(picked)),
    ),
  };
  const { windows } = systems[trial.system];
  const { value: design, problem } = attempt(units, () => triedDesign(house, trial));
  const isTrying = Object.values(changes).some((value) => value !== undefined);
  const built = useMemo(() => JSON.stringify([open.building, seen.climate?.values]), [open, seen.climate]);
  const inputs = built + JSON.stringify(trial);
  const row = rowIds(open, "windows").find(({ name }) => name === (windows.includes(picked) ? picked : windows[0]));

  return (
    <Stack>
      <Aside>
        {listed(
          systems.map((system) => system.design.name),
          "and",
        )}{" "}
        at {house.climate.site.name}, with an LCR of{" "}
        {format(house.nlc / totalArea(systems), Q.loadCollectorRatio, units)}.
      </Aside>
      <RemarkLists {...adapted} />
      {systems.length > 1 && (
        <Pairs>
          <Field label="System to change or fit" size="small" style={{ gridColumn: "1 / -1" }}>
            <Select value={windows[0]} onChange={(_, { value }) => setPicked(value)}>
              {systems.map((system) => (
                <option key={system.windows[0]} value={system.windows[0]}>
                  {system.design.name}: {listed(system.windows, "and")}
                </option>
              ))}
            </Select>
          </Field>
        </Pairs>
      )}
      {row && (
        <Stack tight>
          <Heading level={3}>Glazing of {row.name}</Heading>
          <WindowGlass open={open} row={row} />
        </Stack>
      )}
      <Fold level="group" title="Try other storage or night insulation" alert={isTrying ? "on trial" : undefined}>
        <Stack tight>
          <Aside>
            The building has these from its reference design. A change here counts only for Simulate and Fit below.
          </Aside>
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
        </Stack>
      </Fold>
      {design ? (
        <Aside>{describeSystem(design.construction, units)}.</Aside>
      ) : (
        <Notice intent="error">{problem}</Notice>
      )}

      <Heading level={3}>A year, hour by hour</Heading>
      <LongRun label="Simulate" inputs={inputs} start={() => simulateHouse(house, trial)}>
        {(year) => <YearResults year={year} />}
      </LongRun>

      <Heading level={3}>SLR coefficients for this system</Heading>
      <Aside>Fitted to 60 simulated years at twelve sites, for use in any formula that takes a design.</Aside>
      <LongRun label="Fit" inputs={inputs} start={() => fitHouse(house, trial)}>
        {(fit) => <FitResults fit={fit} />}
      </LongRun>

      <Heading level={3}>Worksheet</Heading>
      <Aside>
        The three methods side by side, for the building{isTrying ? " without the change that is on trial" : ""}.
      </Aside>
      <InsertWorksheet worksheet={SIMULATION} source={{ from: "building" }} />
    </Stack>
  );
}

function Simulation({ open }: { open: OpenBuilding }): ReactElement | null {
  const { building, units } = usePane();
  const { value: adapted, problem } = useMemo(
    () => attempt(units, () => building && simulationInput(building)),
    [building, units],
  );
  if (problem) return <Notice intent="error">{problem}</Notice>;
  if (!adapted) return null;
  if (adapted.input.systems.length > 0) return <Runs open={open} adapted={adapted} />;
  return (
    <Notice intent="info">No window has a solar system. Give one a system on the House tab, under Windows.</Notice>
  );
}

/** Simulates the building, or fits coefficients to one of its solar systems. */
export function SimulationView(): ReactElement {
  return <WithBuilding>{(open) => <Simulation open={open} />}</WithBuilding>;
}
