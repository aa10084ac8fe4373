import { Button } from "@fluentui/react-components";
import { DocumentCopyRegular } from "@fluentui/react-icons";
import { useState, type ReactElement } from "react";
import { downloadFile } from "../../hosts/download";
import { useAction } from "../action";
import { Aside, Notice, Outcome, Row, Stack } from "../kit/layout";
import { usePane } from "../pane-context";

const FILE_NAME = "portable-copy.xlsx";

/** The workbook's sheets as they stand, in a file that calculates without Sunsheet. */
export function PortableCopy(): ReactElement {
  const { workbook, store, units } = usePane();
  const action = useAction(units);
  const [warnings, setWarnings] = useState<readonly string[]>([]);

  async function make(): Promise<string> {
    setWarnings([]);
    await store.settled();
    const { portableCopy } = await import(/* webpackChunkName: "portable" */ "../../hosts/portable");
    const copy = await portableCopy(await workbook.saveAsXlsx());
    downloadFile(FILE_NAME, copy.file);
    setWarnings(copy.warnings);
    return `Sent ${FILE_NAME} to your downloads. ${copy.summary}`;
  }

  return (
    <Stack tight>
      <Row>
        <Button icon={<DocumentCopyRegular />} disabledFocusable={action.isBusy} onClick={() => action.run(make)}>
          Make a portable copy
        </Button>
      </Row>
      <Aside>Of this workbook's sheets as they stand, with all that you typed, for a reviewer without Sunsheet.</Aside>
      <Outcome action={action} />
      {warnings.map((warning) => (
        <Notice key={warning} intent="warning">
          {warning}
        </Notice>
      ))}
    </Stack>
  );
}
