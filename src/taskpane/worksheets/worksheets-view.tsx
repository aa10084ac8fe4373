import { Field, Input, Radio, RadioGroup, Select } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import { capitalised, type ResolvedBuilding } from "../../core/building";
import { times } from "../../core/numerics";
import { WORKSHEETS } from "../../worksheets/catalogue";
import type { Counts, Worksheet } from "../../worksheets/description";
import { pickable, requestFor } from "../../worksheets/from-building";
import { attempt } from "../action";
import { BuildingFields } from "../fields/building-field";
import { Gallery } from "../kit/gallery";
import { Notice, Pairs, Stack } from "../kit/layout";
import { RemarkLists } from "../kit/remarks";
import { usePane } from "../pane-context";
import { PROJECT_ROW } from "../store/open-building";
import { InsertWorksheet } from "./insert-worksheet";
import { PortableCopy } from "./portable-copy";
import { takesSite, type Source } from "./requests";

type Start = Exclude<Source["from"], "draft">;

const TITLE_BLOCK = [
  { key: "title", label: "Title" },
  { key: "author", label: "Author" },
] as const;

function TitleBlockFields(): ReactElement {
  const { open, draft, updateDraft } = usePane();
  if (open) return <BuildingFields open={open} row={PROJECT_ROW} keys={TITLE_BLOCK.map(({ key }) => key)} />;
  return (
    <Pairs>
      {TITLE_BLOCK.map(({ key, label }) => (
        <Field key={key} label={label} size="small">
          <Input
            style={{ minWidth: 0 }}
            maxLength={200}
            value={draft[key] ?? ""}
            onChange={(_, { value }) => updateDraft({ [key]: value || undefined })}
          />
        </Field>
      ))}
    </Pairs>
  );
}

function CountFields({
  worksheet,
  counts,
  onChange,
}: {
  worksheet: Worksheet;
  counts: Counts;
  onChange: (counts: Counts) => void;
}): ReactElement | null {
  const adjustable = Object.entries(worksheet.counts ?? {});
  if (adjustable.length === 0) return null;
  return (
    <Pairs>
      {adjustable.map(([name, { label, min, max, usual }]) => (
        <Field key={name} label={label} size="small">
          <Select
            value={counts[name] ?? usual}
            onChange={(_, { value }) => onChange({ ...counts, [name]: Number(value) })}
          >
            {times(max - min + 1, (index) => (
              <option key={index}>{min + index}</option>
            ))}
          </Select>
        </Field>
      ))}
    </Pairs>
  );
}

/** What the worksheet would assume of the building and leave out, or why it cannot hold it. */
function Fit({
  worksheet,
  building,
  pick,
}: {
  worksheet: Worksheet;
  building: ResolvedBuilding;
  pick?: string;
}): ReactElement {
  const { units } = usePane();
  const { value: origin, problem } = useMemo(
    () => attempt(units, () => requestFor(worksheet, { building }, { form: "portable", pick }).building),
    [worksheet, building, pick, units],
  );
  return origin ? <RemarkLists {...origin} /> : <Notice intent="warning">{problem}</Notice>;
}

function WorksheetOptions({ worksheet }: { worksheet: Worksheet }): ReactElement {
  const { open, building, draft, site } = usePane();
  const [chosen, setChosen] = useState<Start>();
  const [picked, setPicked] = useState<string>();
  const [counts, setCounts] = useState<Counts>({});
  const hasSite = useMemo(() => takesSite(worksheet), [worksheet]);
  const likeliest = open ? "building" : hasSite && draft.site !== undefined ? "example at the site" : "example";
  const from = chosen ?? likeliest;
  const parts = from === "building" && building ? pickable(worksheet, building) : undefined;
  const pick = picked !== undefined && parts?.names.includes(picked) ? picked : parts?.usual;
  return (
    <Stack>
      <Field
        label="Start from"
        size="small"
        hint={open ? undefined : "For your own building, describe it on the House tab first."}
      >
        <RadioGroup value={from} onChange={(_, { value }) => setChosen(value as Start)}>
          <Radio value="building" label="My building" disabled={!open} />
          <Radio value="example" label="The worked example" />
          {hasSite && site.climate && (
            <Radio value="example at the site" label={`The example, moved to ${site.name}`} />
          )}
        </RadioGroup>
      </Field>
      {parts && parts.names.length > 0 && (
        <Pairs>
          <Field label={capitalised(parts.kind)} size="small" style={{ gridColumn: "1 / -1" }}>
            <Select value={pick} onChange={(_, { value }) => setPicked(value)}>
              {parts.names.map((name) => (
                <option key={name} value={name}>
                  {name}
                </option>
              ))}
            </Select>
          </Field>
        </Pairs>
      )}
      {from !== "building" && <CountFields worksheet={worksheet} counts={counts} onChange={setCounts} />}
      {from === "building" && building && <Fit worksheet={worksheet} building={building} pick={pick} />}
      {from === "building" && open && !building && (
        <Notice intent="error">The building has errors, which the House tab lists.</Notice>
      )}
      <TitleBlockFields />
      <InsertWorksheet
        worksheet={worksheet}
        source={from === "building" ? { from, pick: pick ?? picked } : { from, counts }}
      />
    </Stack>
  );
}

const ITEMS = WORKSHEETS.map((worksheet) => ({ ...worksheet, view: () => <WorksheetOptions worksheet={worksheet} /> }));

export function WorksheetsView(): ReactElement {
  return (
    <Gallery items={ITEMS} backTo="All worksheets">
      <PortableCopy />
    </Gallery>
  );
}
