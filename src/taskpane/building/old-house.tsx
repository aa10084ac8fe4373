import { Link } from "@fluentui/react-components";
import { useEffect, useState, type ReactElement } from "react";
import { messageOf, useAction, type Message } from "../action";
import { Notice } from "../kit/layout";
import { usePane } from "../pane-context";
import { moveOldHouse, unmovedHouse } from "../store/old-house";

const KEPT = "What was saved is still in the workbook.";

/** Turns a house that was saved in format 1 into a Building sheet, and says so. Beside a building it asks first. */
export function OldHouse({ onMoved }: { onMoved: () => void }): ReactElement | null {
  const { workbook, store, units } = usePane();
  const action = useAction(units);
  const [saved, setSaved] = useState<string>();
  const [isDismissed, setIsDismissed] = useState(false);

  async function move(text: string): Promise<Message> {
    try {
      const sheet = await moveOldHouse(workbook, text);
      await store.choose(sheet);
      onMoved();
      return {
        intent: "success",
        text: `Your house is on the sheet ${sheet}. Check the orange cells there, which had to be assumed.`,
      };
    } catch (error) {
      return {
        intent: "warning",
        text: `Your saved house was not written to a sheet. ${messageOf(error, units)} ${KEPT}`,
      };
    }
  }

  useEffect(() => {
    const found = (text?: string): void => {
      setSaved(text);
      if (text !== undefined && store.seen()?.buildingSheets.length === 0 && !store.seen()?.problem)
        action.run(() => move(text));
    };
    // If settings cannot be read now, the house is looked for again when the pane next opens.
    unmovedHouse(workbook).then(found, () => undefined);
  }, []);

  if (saved === undefined || isDismissed || action.isBusy) return null;
  const { intent, text } = action.message ?? {
    intent: "info",
    text: "This workbook also holds a house from an earlier Sunsheet.",
  };
  return (
    <Notice intent={intent}>
      {text}{" "}
      {intent !== "success" && (
        <>
          <Link as="button" inline onClick={() => action.run(() => move(saved))}>
            Write it to a sheet
          </Link>{" "}
        </>
      )}
      <Link as="button" inline onClick={() => setIsDismissed(true)}>
        Close
      </Link>
    </Notice>
  );
}
