import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  Button,
  Field,
  Select,
} from "@fluentui/react-components";
import { DocumentTextRegular } from "@fluentui/react-icons";
import { useMemo, useState, type ReactElement } from "react";
import { audit } from "../../audit/audit";
import { summary, type Finding } from "../../audit/finding";
import { planReport } from "../../audit/report";
import { auditableSheets, type ReadingChoices } from "../../audit/submissions";
import type { UnitSystem } from "../../core/units";
import type { CellBlock } from "../../worksheets/cell-block";
import { attempt, useAction } from "../action";
import { Aside, Heading, Notice, Outcome, Pairs, Row, Stack } from "../kit/layout";
import { insertSheets } from "../kit/sheets";
import { usePane } from "../pane-context";
import { Assignments, corrected, placeKey, type Corrections } from "./assignments";
import { Findings } from "./findings";
import { gather, type Gathered } from "./gather";

interface Reviewed {
  readonly block: CellBlock;
  readonly gathered: Gathered;
  readonly corrections: Corrections;
}

/** For an author's own layout: the worksheet and the units that the labels were taken for. */
function Guesses({
  gathered,
  onChange,
}: {
  gathered: Gathered;
  onChange: (choices: ReadingChoices) => void;
}): ReactElement {
  const choices = { worksheet: gathered.sheets[0].id, units: gathered.model.units };
  return (
    <Pairs>
      <Field label="Read as" size="small">
        <Select value={choices.worksheet} onChange={(_, { value }) => onChange({ ...choices, worksheet: value })}>
          {auditableSheets().map(({ sheet }) => (
            <option key={sheet.id} value={sheet.id}>
              {sheet.name}
            </option>
          ))}
        </Select>
      </Field>
      <Field label="The author's units" size="small">
        <Select value={choices.units} onChange={(_, { value }) => onChange({ ...choices, units: value as UnitSystem })}>
          <option value="IP">I-P</option>
          <option value="SI">SI</option>
        </Select>
      </Field>
    </Pairs>
  );
}

function Review({
  reviewed: { gathered, corrections },
  onCorrect,
}: {
  reviewed: Reviewed;
  onCorrect: (corrections: Corrections) => void;
}): ReactElement {
  const { workbook, units } = usePane();
  const action = useAction(units);
  const submission = useMemo(
    () => ({ ...gathered, readings: corrected(gathered, corrections) }),
    [gathered, corrections],
  );
  const { value: outcome, problem } = useMemo(
    () => attempt(submission.model.units, () => audit(submission)),
    [submission],
  );
  const unknown = gathered.strays.filter(({ place }) => !corrections.has(placeKey(place))).length;
  const select = ({ place }: Finding): void =>
    action.run(async () => void (place && (await workbook.select(place.sheet, place.row, place.column))));
  return (
    <Stack>
      <div role="status">
        {outcome ? (
          <Notice intent={outcome.firstWrong ? "error" : "success"}>{summary(outcome)}</Notice>
        ) : (
          <Notice intent="warning">{problem}</Notice>
        )}
      </div>
      {unknown > 0 && (
        <Notice intent="warning">
          {unknown === 1 ? "One figure has" : `${unknown} figures have`} a label that is not known, and{" "}
          {unknown === 1 ? "is" : "are"} left out. Assign {unknown === 1 ? "it" : "them"} under “Cells used”.
        </Notice>
      )}
      {outcome && <Findings outcome={outcome} onSelect={select} />}
      {outcome && (
        <Row>
          <Button
            icon={<DocumentTextRegular />}
            onClick={() =>
              action.run(() => insertSheets(workbook, (taken) => [planReport(submission, outcome, taken)]))
            }
          >
            Write a report
          </Button>
        </Row>
      )}
      <Outcome action={action} />
      <Accordion collapsible>
        <AccordionItem value="cells">
          <AccordionHeader as="h3">Cells used</AccordionHeader>
          <AccordionPanel>
            <Assignments gathered={gathered} corrections={corrections} onChange={onCorrect} />
          </AccordionPanel>
        </AccordionItem>
      </Accordion>
    </Stack>
  );
}

export function AuditView(): ReactElement {
  const { workbook, units } = usePane();
  const action = useAction(units);
  const [reviewed, setReviewed] = useState<Reviewed>();

  const review = (read: () => Promise<CellBlock> | CellBlock, choices?: ReadingChoices): void =>
    action.run(async () => {
      if (!choices) setReviewed(undefined);
      const block = await read();
      setReviewed({
        block,
        gathered: await gather(block, workbook, choices ?? { likelyUnits: units }),
        corrections: new Map(),
      });
      return undefined;
    });

  return (
    <Stack>
      <Stack tight>
        <Heading>Audit a calculation</Heading>
        <Aside>
          Open a filled-in Sunsheet worksheet, or select anyone's own labels and figures, such as NLC, Ap, LCR and SSF.
          Click a finding to go to its cell.
        </Aside>
      </Stack>
      <Row>
        <Button
          appearance="primary"
          disabledFocusable={action.isBusy}
          onClick={() => review(() => workbook.readSheet())}
        >
          Audit this sheet
        </Button>
        <Button disabledFocusable={action.isBusy} onClick={() => review(() => workbook.readSelection())}>
          Audit selection
        </Button>
      </Row>
      <Outcome action={action} />
      {reviewed && !reviewed.gathered.isStamped && (
        <Guesses gathered={reviewed.gathered} onChange={(choices) => review(() => reviewed.block, choices)} />
      )}
      {reviewed && (
        <Review reviewed={reviewed} onCorrect={(corrections) => setReviewed({ ...reviewed, corrections })} />
      )}
    </Stack>
  );
}
