import { Button, Checkbox, Field, ProgressBar } from "@fluentui/react-components";
import { TableAddRegular } from "@fluentui/react-icons";
import { useState, type ReactElement } from "react";
import { listed } from "../../core/names";
import type { ImportedWeather } from "../../core/weather";
import { useAction, type Message } from "../action";
import { ClimateSummary } from "../building/climate-summary";
import { Aside, Heading, Notice, Outcome, Row, Stack } from "../kit/layout";
import { usePane } from "../pane-context";
import { FileDrop } from "./file-drop";
import { PositionForm } from "./position-form";
import { useClimateSheet } from "./use-climate-sheet";
import { useImport } from "./use-import";

function Findings({ weather }: { weather: ImportedWeather }): ReactElement {
  const { climate, formats, notes, warnings } = weather;
  const [keepsHours, setKeepsHours] = useState(false);
  const action = useAction(usePane().units);
  const insertSheet = useClimateSheet();
  const insert = (): Promise<Message | string> => insertSheet({ ...weather, detail: keepsHours ? "hours" : "days" });
  return (
    <Stack>
      <Stack tight>
        <Heading level={3}>
          <span style={{ overflowWrap: "anywhere" }}>{climate.site.name}</span>
        </Heading>
        <Aside>{[`Read as ${listed(formats, "and")}.`, ...notes].join(" ")}</Aside>
      </Stack>
      {warnings.map((warning) => (
        <Notice key={warning} intent="warning">
          {warning}
        </Notice>
      ))}
      <ClimateSummary climate={climate} />
      {climate.hours && (
        <Field hint="The simulation then runs on the real hours, but the workbook is larger and recalculates more slowly.">
          <Checkbox
            label="Keep all 8,760 hours"
            checked={keepsHours}
            onChange={(_, { checked }) => setKeepsHours(checked === true)}
          />
        </Field>
      )}
      <Row>
        <Button
          appearance="primary"
          icon={<TableAddRegular />}
          disabledFocusable={action.isBusy}
          onClick={() => action.run(insert)}
        >
          Insert as a climate sheet
        </Button>
      </Row>
      <Outcome action={action} />
    </Stack>
  );
}

function WithoutFile(): ReactElement {
  const { units, site } = usePane();
  const action = useAction(units);
  const insertSheet = useClimateSheet();
  return (
    <Stack>
      <Stack tight>
        <Heading level={3}>No file?</Heading>
        <Aside>
          Type monthly figures from a book or a weather service, or start from the present site’s and edit them.
        </Aside>
      </Stack>
      <Row>
        <Button disabledFocusable={action.isBusy} onClick={() => action.run(() => insertSheet({}))}>
          Insert a blank climate sheet
        </Button>
        {site.climate && site.sheet === undefined && (
          <Button
            disabledFocusable={action.isBusy}
            onClick={() => action.run(() => insertSheet({ climate: site.climate }))}
          >
            Copy {site.climate.site.name}
          </Button>
        )}
      </Row>
      <Outcome action={action} />
    </Stack>
  );
}

export function ImportView(): ReactElement {
  const { state, start, cancel } = useImport(usePane().units);
  const names = state.stage === "idle" ? "" : state.files.map(({ name }) => name).join(", ");
  const typedSite = "site" in state ? state.site : undefined;
  return (
    <Stack>
      <FileDrop onFiles={(files) => start(files)} />
      <div role="status">
        {state.stage === "reading" && (
          <Stack tight>
            <Field size="small" label={`Reading ${names}`} style={{ overflowWrap: "anywhere" }}>
              <ProgressBar value={state.progress} />
            </Field>
            <Row>
              <Button size="small" onClick={cancel}>
                Cancel
              </Button>
            </Row>
          </Stack>
        )}
        {state.stage === "refused" && <Notice intent="error">{`${names}: ${state.problem}`}</Notice>}
        {state.stage === "needs position" && <Notice intent="info">{names} does not say where it was measured.</Notice>}
        {state.stage === "read" && <Notice intent="success">Read {names}.</Notice>}
      </div>
      {state.stage !== "idle" && (state.stage === "needs position" || typedSite) && (
        <PositionForm initial={typedSite} onSubmit={(site) => start(state.files, site)} />
      )}
      {state.stage === "read" ? <Findings weather={state.weather} /> : <WithoutFile />}
    </Stack>
  );
}
