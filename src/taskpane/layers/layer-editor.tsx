import { Button, Field, Input, Radio, RadioGroup, Select } from "@fluentui/react-components";
import { AddRegular } from "@fluentui/react-icons";
import { useEffect, useRef, useState, type ReactElement } from "react";
import { constructions } from "../../core/physics/conduction/catalogue";
import { layersAsText } from "../../functions/conduction/layer-text";
import { CONSTRUCTION, MOST_SHEET_LAYERS } from "../../worksheets/conduction/construction";
import { SOL_AIR } from "../../worksheets/conduction/sol-air";
import { attempt } from "../action";
import { Heading, Row, Stack } from "../kit/layout";
import { usePane } from "../pane-context";
import { InsertWorksheet } from "../worksheets/insert-worksheet";
import { constructionContents, draftOf, draftsOf, handbookName, layersOf, solAirValues, type Draft } from "./drafts";
import { LayerFields } from "./layer-fields";
import { Headline, performanceOf, Preview } from "./preview";

/** Going back to the gallery closes the editor, and should not lose the wall. */
let lastEdited: readonly Draft[] | undefined;

/** Builds a wall or roof, shows how it performs, and inserts it. */
export function LayerEditor(): ReactElement {
  const { units, project } = usePane();
  const [drafts, setDrafts] = useState(() => lastEdited ?? draftsOf("Wall 17"));
  const [isSolAir, setIsSolAir] = useState(false);
  const addButton = useRef<HTMLButtonElement>(null);
  useEffect(() => void (lastEdited = drafts), [drafts]);
  const { value: performance, problem } = attempt(units, () => performanceOf(layersOf(drafts)));
  const name = handbookName(drafts);

  function remove(index: number): void {
    setDrafts(drafts.toSpliced(index, 1));
    // The button that had the keyboard is gone.
    addButton.current?.focus({ preventScroll: true });
  }

  return (
    <Stack>
      <Field label="Start from" size="small">
        <Select
          style={{ minWidth: 0, width: "100%" }}
          value={name ?? ""}
          onChange={(_, { value }) => setDrafts(draftsOf(value))}
        >
          {!name && <option value="">Your own layers</option>}
          {constructions().map((each) => (
            <option key={each.name} value={each.name}>
              {each.name}: {each.description}
            </option>
          ))}
        </Select>
      </Field>
      <Headline performance={performance} problem={problem} />
      <Heading level={3}>Layers, from outside to inside</Heading>
      <Stack tight>
        {drafts.map((draft, index) => (
          <LayerFields
            key={draft.key}
            draft={draft}
            index={index}
            count={drafts.length}
            onChange={(changed) => setDrafts(drafts.with(index, changed))}
            onMove={(to) => setDrafts(drafts.toSpliced(index, 1).toSpliced(to, 0, draft))}
            onRemove={() => remove(index)}
          />
        ))}
      </Stack>
      <Row>
        <Button
          ref={addButton}
          size="small"
          icon={<AddRegular />}
          disabledFocusable={drafts.length >= MOST_SHEET_LAYERS}
          onClick={() => setDrafts(drafts.toSpliced(Math.max(1, drafts.length - 1), 0, draftOf("Gypsum board")))}
        >
          Add a layer
        </Button>
      </Row>
      {performance && (
        <>
          <Preview performance={performance} />
          <Field
            label="As one cell"
            size="small"
            hint="Copy this into any layers argument, or a room's table of surfaces."
          >
            <Input
              readOnly
              value={name ?? layersAsText(performance.layers, units)}
              onFocus={({ target }) => target.select()}
            />
          </Field>
          <Field label="Worksheet" size="small">
            <RadioGroup
              value={isSolAir ? SOL_AIR.id : CONSTRUCTION.id}
              onChange={(_, { value }) => setIsSolAir(value === SOL_AIR.id)}
            >
              <Radio value={CONSTRUCTION.id} label={CONSTRUCTION.title} />
              <Radio value={SOL_AIR.id} label={`${SOL_AIR.title}, for ${project.site.name}`} />
            </RadioGroup>
          </Field>
          <InsertWorksheet
            worksheet={isSolAir ? SOL_AIR : CONSTRUCTION}
            contents={async (site) => {
              if (!isSolAir) return constructionContents(drafts, units);
              const { request } = await site();
              return { ...request, values: { ...solAirValues(drafts, units), ...request.values } };
            }}
          />
        </>
      )}
    </Stack>
  );
}
