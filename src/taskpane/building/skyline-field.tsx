import { Field, Input } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { Horizon } from "../../core/physics/shading/horizon";
import { horizon } from "../../functions/shading/horizon-param";
import { attempt } from "../action";
import { usePane } from "../pane-context";

/** Throws InputError. */
export function readSkyline(text: string | undefined): Horizon | undefined {
  return text?.trim() ? horizon.read([[text]], { name: "the skyline", units: "SI" }) : undefined;
}

/** While what is typed is not a skyline it says why, and the building keeps the last one that was. */
export function SkylineField(): ReactElement {
  const { project, units, updateBuilding } = usePane();
  const saved = project.building.horizon;
  const [typed, setTyped] = useState<{ text: string; problem?: string; saved?: string }>();
  const current = typed?.saved === saved ? typed : undefined;

  function type(text: string): void {
    const { problem } = attempt(units, () => readSkyline(text));
    const next = problem ? saved : text.trim() || undefined;
    setTyped({ text, problem: problem?.replace(/^t/, "T"), saved: next });
    if (next !== saved) updateBuilding({ horizon: next });
  }

  return (
    <Field
      label="Skyline"
      size="small"
      hint='Directions and altitudes, such as "SE 10; S 15; SW 5". Empty for an open view.'
      validationMessage={current?.problem}
    >
      <Input maxLength={1000} value={current?.text ?? saved ?? ""} onChange={(_, { value }) => type(value)} />
    </Field>
  );
}
