import { Button, Field, Input, Radio, RadioGroup, Select } from "@fluentui/react-components";
import { AddRegular } from "@fluentui/react-icons";
import { useEffect, useRef, useState, type ReactElement } from "react";
import { resolveBuilding, rowNames, type ResolvedBuilding } from "../../core/building";
import { InputError } from "../../core/errors";
import { constructions } from "../../core/physics/conduction/catalogue";
import { Q } from "../../core/units";
import { layersAsText } from "../../functions/conduction/layer-text";
import type { Workbook } from "../../hosts/workbook";
import { CONSTRUCTION, MOST_SHEET_LAYERS } from "../../worksheets/conduction/construction";
import { SOL_AIR } from "../../worksheets/conduction/sol-air";
import { attempt } from "../action";
import { draftBuilding } from "../building/quick-draft";
import { Aside, Heading, Pairs, Row, Stack } from "../kit/layout";
import { NumberField } from "../kit/number-field";
import { usePane } from "../pane-context";
import { InsertWorksheet } from "../worksheets/insert-worksheet";
import { draftOf, handbookAssembly, handbookName, resolveAssembly, withAssembly, writtenAssembly } from "./drafts";
import type { Assembly, Draft } from "./drafts";
import { LayerFields } from "./layer-fields";
import { Headline, performanceOf, Preview } from "./preview";
import { SaveForm } from "./save-form";

/** With no `edited`, the editor shows the building's construction `own`, and follows the sheet. */
interface Editing {
  readonly own?: string;
  readonly edited?: Assembly;
  /** `own` as it was when the editing began. */
  readonly original?: Assembly;
}

const FIRST_WALL = "Wall 17";
const OWN = "own:";

/** Going back to the gallery closes the editor, and should not lose the wall. */
const lastEditing = new WeakMap<Workbook, Editing>();

function FramingFields({
  assembly,
  onChange,
}: {
  assembly: Assembly;
  onChange: (assembly: Assembly) => void;
}): ReactElement {
  const { drafts, framing } = assembly;
  const framed = drafts.flatMap((draft, index) => (draft.framed ? [index + 1] : []));
  const frame = (position: number): Draft[] =>
    drafts.map((draft, index) => ({ ...draft, framed: index + 1 === position || undefined }));
  return (
    <Pairs>
      <NumberField
        optional
        label="Framing"
        hint="Its share of the area: about 0.25 in a timber wall"
        quantity={Q.fraction}
        bounds={{ min: 0, below: 1 }}
        value={framing ?? null}
        onChange={(value) => onChange({ ...assembly, framing: value ?? undefined })}
      />
      {Boolean(framing || framed.length) && (
        <Field label="Framed layer" size="small">
          <Select
            value={framed.join()}
            onChange={(_, { value }) => onChange({ ...assembly, drafts: frame(Number(value)) })}
          >
            <option value="">The one that resists most</option>
            {framed.length > 1 && <option>{framed.join()}</option>}
            {drafts.map(({ key, material }, index) => (
              <option key={key} value={index + 1}>
                {index + 1} {material}
              </option>
            ))}
          </Select>
        </Field>
      )}
      {Boolean(framing) && (
        <NumberField
          optional
          label="Its conductivity"
          hint="Empty for softwood"
          quantity={Q.conductivity}
          bounds={{ min: 0.01, max: 3 }}
          value={assembly.framingConductivity ?? null}
          onChange={(value) => onChange({ ...assembly, framingConductivity: value ?? undefined })}
        />
      )}
    </Pairs>
  );
}

/** Builds a wall or roof, shows how it performs, and saves it as one of the building's constructions. */
export function LayerEditor(): ReactElement {
  const { workbook, units, open, site, draft: quick } = usePane();
  const [editing, setEditing] = useState<Editing>(
    () => lastEditing.get(workbook) ?? { own: open?.building.layers[0]?.construction },
  );
  const [firstWall] = useState(() => handbookAssembly(FIRST_WALL));
  const [isSolAir, setIsSolAir] = useState(false);
  const addButton = useRef<HTMLButtonElement>(null);
  useEffect(() => void lastEditing.set(workbook, editing), [workbook, editing]);

  const onSheet = open && editing.own !== undefined ? writtenAssembly(open.building, editing.own) : undefined;
  const assembly = editing.edited ?? onSheet ?? firstWall;
  const original = editing.edited ? editing.original : onSheet;
  const isSaved = assembly === onSheet;
  const { drafts } = assembly;
  const change = (edited: Assembly): void => setEditing({ own: editing.own, original, edited });
  // Layers that are given to a bare R-value are meant to take its place.
  const setDrafts = (changed: readonly Draft[]): void =>
    change({ ...assembly, drafts: changed, ...(drafts.length === 0 && { rValue: undefined, uValue: undefined }) });
  const { value: worked, problem } = attempt(units, () => {
    if (drafts.length === 0)
      throw new InputError("This construction has no layers. Add some, or start from one of the Handbook's.");
    const { resolved, remarks } = resolveAssembly(assembly, units);
    return { performance: performanceOf(resolved), remarks };
  });
  const handbook = handbookName(drafts);

  function startFrom(choice: string): void {
    if (choice.startsWith(OWN)) return setEditing({ own: choice.slice(OWN.length) });
    const started = handbookAssembly(choice);
    // The Handbook's layers go under the name of a construction that has none.
    setEditing(
      original && drafts.length === 0
        ? { own: editing.own, original, edited: { ...started, name: original.name } }
        : { edited: started },
    );
  }

  function remove(index: number): void {
    setDrafts(drafts.toSpliced(index, 1));
    // The button that had the keyboard is gone.
    addButton.current?.focus({ preventScroll: true });
  }

  const unsavedBuilding = (): ResolvedBuilding =>
    resolveBuilding(withAssembly(open?.building ?? draftBuilding(quick, units), assembly), site.climate);

  return (
    <Stack>
      <Field label="Start from" size="small">
        <Select
          style={{ minWidth: 0, width: "100%" }}
          value={isSaved ? OWN + assembly.name : (handbook ?? "")}
          onChange={(_, { value }) => startFrom(value)}
        >
          {!isSaved && !handbook && <option value="">Your own layers</option>}
          {open && (
            <optgroup label="Your building">
              {rowNames(open.building, "constructions").map((name, index) => (
                <option key={index} value={OWN + name}>
                  {name}
                </option>
              ))}
            </optgroup>
          )}
          <optgroup label="The Handbook">
            {constructions().map(({ name, description }) => (
              <option key={name} value={name}>
                {name}: {description}
              </option>
            ))}
          </optgroup>
        </Select>
      </Field>
      <Headline performance={worked?.performance} problem={problem} />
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
      {drafts.length > 0 && <FramingFields assembly={assembly} onChange={change} />}
      {worked && (
        <>
          {worked.remarks.map((remark) => (
            <Aside key={remark}>{remark}</Aside>
          ))}
          <SaveForm
            assembly={assembly}
            original={original}
            isSaved={isSaved}
            onChange={change}
            onSaved={(own) => setEditing({ own })}
          />
          <Preview performance={worked.performance} />
          <Field
            label="As one cell"
            size="small"
            hint={`Copy this into any layers argument, or a room's table of surfaces.${worked.performance.isFramed ? " It leaves out the framing." : ""}`}
          >
            <Input
              readOnly
              value={handbook ?? layersAsText(worked.performance.layers, units)}
              onFocus={({ target }) => target.select()}
            />
          </Field>
          <Field label="Worksheet" size="small">
            <RadioGroup
              value={isSolAir ? SOL_AIR.id : CONSTRUCTION.id}
              onChange={(_, { value }) => setIsSolAir(value === SOL_AIR.id)}
            >
              <Radio value={CONSTRUCTION.id} label={CONSTRUCTION.title} />
              <Radio value={SOL_AIR.id} label={`${SOL_AIR.title}, for ${site.name}`} />
            </RadioGroup>
          </Field>
          <InsertWorksheet
            worksheet={isSolAir ? SOL_AIR : CONSTRUCTION}
            source={
              isSaved
                ? { from: "building", pick: assembly.name }
                : { from: "draft", building: unsavedBuilding, pick: assembly.name }
            }
          />
        </>
      )}
    </Stack>
  );
}
