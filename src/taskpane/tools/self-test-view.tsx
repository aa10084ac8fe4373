import { Button, ProgressBar, Textarea } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { useAction, type Message } from "../action";
import { Aside, Outcome, Row, Stack } from "../kit/layout";
import { usePane } from "../pane-context";
import { selfTest } from "./self-test";

export function SelfTest(): ReactElement {
  const { workbook, units } = usePane();
  const action = useAction(units);
  const [progress, setProgress] = useState(0);
  const [differences, setDifferences] = useState<readonly string[]>([]);

  async function run(): Promise<Message | string> {
    setDifferences([]);
    const report = await selfTest(workbook, setProgress);
    setDifferences(report.differences);
    const scope = `${report.examples} examples and ${report.worksheetCells} worksheet cells`;
    return report.differences.length === 0
      ? `All ${scope} agree.`
      : { intent: "error", text: `Of ${scope}, ${report.differences.length} differ.` };
  }

  return (
    <Stack>
      <Aside>
        Sunsheet has been tested on office.js with a simulated host, and not yet in Excel. This adds four sheets,
        compares what they show with what they should, and removes them. It takes about a minute, with calculation set
        to automatic.
      </Aside>
      <Row>
        <Button appearance="primary" disabledFocusable={action.isBusy} onClick={() => action.run(run)}>
          Run the self-test
        </Button>
      </Row>
      {action.isBusy && <ProgressBar aria-label="Self-test progress" value={progress} />}
      <Outcome action={action} />
      {differences.length > 0 && (
        <Textarea
          readOnly
          aria-label="What differs"
          rows={12}
          value={[navigator.userAgent, ...differences].join("\n")}
        />
      )}
    </Stack>
  );
}
