import { Button } from "@fluentui/react-components";
import { TableAddRegular } from "@fluentui/react-icons";
import type { ReactElement, ReactNode } from "react";
import { useAction } from "../action";
import { Notice, Outcome, Stack } from "../kit/layout";
import { usePane } from "../pane-context";
import type { OpenBuilding } from "../store/open-building";
import { Problems } from "./problems";
import { writeQuickHouse } from "./quick-draft";

/** For a tool that works on the Building sheet: it offers to write one where there is none, and shows its errors. */
export function WithBuilding({ children }: { children: (open: OpenBuilding) => ReactNode }): ReactElement {
  const pane = usePane();
  const { open, units, site } = pane;
  const action = useAction(units);
  if (open) {
    return (
      <Stack>
        {!open.resolved && <Problems open={open} />}
        {children(open)}
      </Stack>
    );
  }
  return (
    <Stack>
      <Notice intent="info">
        This tool works on your building, and the workbook has none yet. Describe it on the House tab, or start from the
        quick house as it stands, at {site.name}.
      </Notice>
      <Button
        icon={<TableAddRegular />}
        disabledFocusable={action.isBusy}
        onClick={() => action.run(() => writeQuickHouse(pane))}
      >
        Start from the quick house
      </Button>
      <Outcome action={action} />
    </Stack>
  );
}
