import { Button } from "@fluentui/react-components";
import { HomeRegular } from "@fluentui/react-icons";
import { useState, type ReactElement } from "react";
import { exampleHouse } from "../../core/building";
import { listed, quoted } from "../../core/names";
import { useAction } from "../action";
import { Confirm } from "../kit/confirm";
import { Outcome } from "../kit/layout";
import { usePane } from "../pane-context";
import type { OpenBuilding } from "../store/open-building";
import { planRemoval, type Removal } from "../store/removal";

const named = (sheets: readonly string[]): string => listed(sheets.map(quoted), "and");

/** The way from the example house to the quick house. A workbook has one building, so the example goes, once the user agrees. */
export function OwnHouse({ open }: { open: OpenBuilding }): ReactElement | null {
  const { workbook, store, seen, units } = usePane();
  const action = useAction(units);
  const [removal, setRemoval] = useState<Removal>();
  if (seen.buildingSheets.length > 1 || open.building.project.title !== exampleHouse().project.title) return null;

  const plan = async (): Promise<Removal> => planRemoval(workbook, await store.settled(), open.block.sheet);

  async function remove(): Promise<undefined> {
    // The grid stays in use while the question is open, so the answer may be to an old one.
    const current = await plan();
    if (JSON.stringify(current) !== JSON.stringify(removal)) return void setRemoval(current);
    await workbook.deleteSheets(current.deleted);
    await store.refresh();
    document.getElementById("tab-House")?.focus();
  }

  return (
    <>
      <Button
        icon={<HomeRegular />}
        disabledFocusable={action.isBusy}
        onClick={() => action.run(async () => void setRemoval(await plan()))}
      >
        Start your own house
      </Button>
      {removal && (
        <Confirm label="Delete the example" onYes={() => action.run(remove)} onNo={() => setRemoval(undefined)}>
          Your house takes the place of the example. This deletes {named(removal.deleted)}, with anything that you typed
          there.
          {removal.broken.length > 0 && ` Formulas on ${named(removal.broken)} that refer there will show #REF!.`}
        </Confirm>
      )}
      <Outcome action={action} />
    </>
  );
}
