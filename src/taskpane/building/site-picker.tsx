import { Button, Caption1, Combobox, Field, Option } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { nearestStations, searchStations, STATIONS, type Station } from "../../core/climate";
import { useAction } from "../action";
import { Aside, Notice, Outcome, Row, Stack } from "../kit/layout";
import { usePane } from "../pane-context";
import { activeSheetSite } from "../site";
import { ClimateSummary } from "./climate-summary";

const MOST_SHOWN = 40;
const NEAREST_SHOWN = 6;
const POSITION = /^\s*(-?\d{1,2}(?:\.\d+)?)\s*[, ]\s*(-?\d{1,3}(?:\.\d+)?)\s*$/;

function matches(query: string): readonly Station[] {
  const position = POSITION.exec(query);
  if (!position) return searchStations(query).slice(0, query ? MOST_SHOWN : undefined);
  return nearestStations(Number(position[1]), Number(position[2]))
    .slice(0, NEAREST_SHOWN)
    .map(({ station }) => station);
}

function SheetChoice(): ReactElement {
  const { project, workbook, units, update } = usePane();
  const action = useAction(units);
  const { site } = project;
  return (
    <Stack tight>
      {site.sheet !== undefined && <Aside>From the sheet {site.sheet}. After editing it, read it again.</Aside>}
      <Row>
        <Button
          size="small"
          onClick={() => action.run(async () => void update({ site: await activeSheetSite(workbook) }))}
        >
          Use the open sheet
        </Button>
        {site.sheet !== undefined && (
          <Button size="small" onClick={() => update({ site: { ...site } })}>
            Read it again
          </Button>
        )}
      </Row>
      <Outcome action={action} />
    </Stack>
  );
}

export function SitePicker(): ReactElement {
  const { project, site, siteProblem, update } = usePane();
  const [query, setQuery] = useState<string>();
  const stations = matches(query ?? "");
  return (
    <Stack>
      <Field
        label="Weather station"
        size="small"
        hint={`${STATIONS.length} US stations. Type a city, a state, or a position such as 40.1, -85.3. Elsewhere, use a climate sheet.`}
      >
        <Combobox
          inlinePopup
          freeform
          style={{ minWidth: 0 }}
          value={query ?? project.site.name}
          selectedOptions={[project.site.name]}
          onFocus={(event) => event.target.select()}
          onChange={(event) => setQuery(event.target.value)}
          onBlur={() => setQuery(undefined)}
          onOptionSelect={(_, { optionValue }) => {
            if (optionValue === undefined) return;
            setQuery(undefined);
            update({ site: { name: optionValue } });
          }}
        >
          {stations.map(({ name, airport }) => (
            <Option key={name} value={name} text={name}>
              <span>
                {name} <Caption1>{airport}</Caption1>
              </span>
            </Option>
          ))}
          {stations.length === 0 && (
            <Option disabled text="">
              No station matches. Try a nearby city or a position, or import a weather file under Tools.
            </Option>
          )}
        </Combobox>
      </Field>
      <SheetChoice />
      {siteProblem && <Notice intent="error">{siteProblem}</Notice>}
      {site && <ClimateSummary climate={site.climate} />}
    </Stack>
  );
}
