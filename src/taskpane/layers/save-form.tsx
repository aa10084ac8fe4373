import { Button, Checkbox, Field, Input } from "@fluentui/react-components";
import { SaveRegular } from "@fluentui/react-icons";
import { useState, type ReactElement } from "react";
import { InputError } from "../../core/errors";
import { listed, quoted } from "../../core/names";
import { Q } from "../../core/units";
import { address, cellArea } from "../../worksheets/address";
import { useAction } from "../action";
import { writeQuickHouse } from "../building/quick-draft";
import { Confirm } from "../kit/confirm";
import { format } from "../kit/format";
import { Aside, Outcome, Row, Stack } from "../kit/layout";
import { usePane } from "../pane-context";
import { referencesTo } from "../store/references";
import { writtenAssembly, type Assembly } from "./drafts";
import { saving } from "./save";

interface SaveFormProps {
  readonly assembly: Assembly;
  /** The building's construction as it was when the editing began, if it began from one. */
  readonly original?: Assembly;
  readonly isSaved: boolean;
  readonly onChange: (assembly: Assembly) => void;
  readonly onSaved: (name: string) => void;
}

/** Writes the construction to the Building sheet. It asks before it replaces anything that was not in the editor. */
export function SaveForm({ assembly, original, isSaved, onChange, onSaved }: SaveFormProps): ReactElement {
  const pane = usePane();
  const { units, store, open } = pane;
  const action = useAction(units);
  const [question, setQuestion] = useState<string>();
  const stated = original?.rValue ?? (original?.uValue && 1 / original.uValue);

  async function save(agreedTo?: string): Promise<string | undefined> {
    setQuestion(undefined);
    const name = assembly.name.replace(/\s+/g, " ").trim();
    if (name === "") throw new InputError("Give the construction a name.");
    if (!open) await writeQuickHouse(pane);
    const { open: now } = await store.settled();
    if (!now) throw new InputError("The Building sheet is gone, so nothing was changed.");
    const { edits, lost } = saving(now, { ...assembly, name });
    const standing = writtenAssembly(now.building, name);
    const asked = [
      standing && JSON.stringify(standing) !== JSON.stringify(original)
        ? `This replaces what the sheet has for ${quoted(standing.name)}.`
        : "",
      lost.length > 0
        ? `Rows of layers are deleted, with your formulas or notes in ${listed(
            lost.map(({ row, column }) => address(cellArea(row, column))),
            "and",
          )}.`
        : "",
    ]
      .join(" ")
      .trim();
    if (asked !== "" && asked !== agreedTo) return void setQuestion(asked);
    await store.edit(...edits);
    onSaved(name);
    const isUsed = referencesTo(now, "constructions", name).some(({ row }) => row.table === "surfaces");
    return `Saved ${quoted(name)} on the sheet ${now.block.sheet}.${isUsed ? "" : " To use it, choose it for a surface on the House tab."}`;
  }

  return (
    <Stack tight>
      <Field label="Name" size="small">
        <Input
          maxLength={200}
          value={assembly.name}
          onChange={(_, { value }) => onChange({ ...assembly, name: value })}
        />
      </Field>
      {original && stated !== undefined && (
        <Checkbox
          label={`Keep its stated R of ${format(stated, Q.resistance, units, 1)}, which rules over the layers`}
          checked={(assembly.rValue ?? assembly.uValue) !== undefined}
          onChange={(_, { checked }) =>
            onChange({
              ...assembly,
              rValue: checked ? original.rValue : undefined,
              uValue: checked ? original.uValue : undefined,
            })
          }
        />
      )}
      <Row>
        <Button
          icon={<SaveRegular />}
          disabledFocusable={action.isBusy || isSaved}
          onClick={() => action.run(() => save())}
        >
          Save to the building
        </Button>
        <Aside>{isSaved ? "As on the sheet" : "Not saved"}</Aside>
      </Row>
      {!open && <Aside>The workbook has no Building sheet, so saving first writes one, from the quick house.</Aside>}
      {question && (
        <Confirm label="Save anyway" onYes={() => action.run(() => save(question))} onNo={() => setQuestion(undefined)}>
          {question}
        </Confirm>
      )}
      <Outcome action={action} />
    </Stack>
  );
}
