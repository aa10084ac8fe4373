import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { useAction, type Message } from "../action";
import { Aside, Outcome, Row, Stack } from "../kit/layout";
import { usePane } from "../pane-context";

export function Repair(): ReactElement {
  const { workbook, units } = usePane();
  const action = useAction(units);
  async function reenter(): Promise<Message | string> {
    const count = await workbook.reenterFormulas();
    if (count === 0) return { intent: "info", text: "No Sunsheet formula shows #NAME?." };
    return `Entered ${count} ${count === 1 ? "formula" : "formulas"} again.`;
  }
  return (
    <Stack>
      <Aside>
        Excel can leave #NAME? in cells that it worked out before the add-in had loaded. No other cell is touched.
      </Aside>
      <Row>
        <Button appearance="primary" disabledFocusable={action.isBusy} onClick={() => action.run(reenter)}>
          Re-enter formulas
        </Button>
      </Row>
      <Outcome action={action} />
    </Stack>
  );
}
