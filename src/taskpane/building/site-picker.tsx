import { Caption1, Combobox, Field, Option, Select } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { nearestStations, searchStations, STATIONS, type Station } from "../../core/climate";
import { InputError } from "../../core/errors";
import { useAction } from "../action";
import { Notice, Outcome, Stack } from "../kit/layout";
import { usePane } from "../pane-context";
import { siteOf } from "../site";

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

export function SitePicker(): ReactElement {
  const { site, chooseSite, seen, workbook, units } = usePane();
  const action = useAction(units);
  const [query, setQuery] = useState<string>();
  const [isUnsettled, setUnsettled] = useState(false);
  const stations = matches(query ?? "");
  const sheets = [...new Set([...seen.climateSheets, ...(site.sheet === undefined ? [] : [site.sheet])])];

  async function chooseSheet(sheet: string): Promise<undefined> {
    const { name, problem } = sheet === "" ? site : siteOf({ name: "", sheet }, await workbook.readSheet(sheet));
    if (sheet !== "" && problem) throw new InputError(problem);
    await chooseSite({ name, sheet: sheet || undefined });
    return undefined;
  }

  function type(text: string | undefined): void {
    setQuery(text);
    setUnsettled(false);
  }

  function chooseStation(name: string): void {
    type(undefined);
    action.run(async () => void (await chooseSite({ name })));
  }

  /** Text that is left in the box is taken if it fits one station, and otherwise stays there, marked. */
  function leave(): void {
    if (!query?.trim()) type(undefined);
    else if (stations.length === 1) chooseStation(stations[0].name);
    else setUnsettled(true);
  }

  const advice = stations.length === 0 ? "No station matches." : "Choose one from the list.";
  return (
    <Stack tight>
      <Field
        label="Weather station"
        size="small"
        validationMessage={isUnsettled ? `${advice} The site is still ${site.sheet ?? site.name}.` : undefined}
        hint={`${STATIONS.length} US stations. Type a city, a state, or a position such as 40.1, -85.3. Elsewhere, import weather under Tools.`}
      >
        <Combobox
          inlinePopup
          freeform
          size="small"
          style={{ minWidth: 0 }}
          value={query ?? site.name}
          selectedOptions={[site.name]}
          onFocus={(event) => event.target.select()}
          onChange={(event) => type(event.target.value)}
          onBlur={leave}
          onKeyDown={({ key }) => key === "Escape" && type(undefined)}
          onOptionSelect={(_, { optionValue }) => {
            if (optionValue !== undefined) chooseStation(optionValue);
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
      {sheets.length > 0 && (
        <Field label="Climate sheet" size="small">
          <Select value={site.sheet ?? ""} onChange={(_, { value }) => action.run(() => chooseSheet(value))}>
            <option value="">None: use the station</option>
            {sheets.map((sheet) => (
              <option key={sheet} value={sheet}>
                {sheet}
              </option>
            ))}
          </Select>
        </Field>
      )}
      <Outcome action={{ ...action, isBusy: false }} />
      {site.problem && <Notice intent="error">{site.problem}</Notice>}
    </Stack>
  );
}
