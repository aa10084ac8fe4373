import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { PlacedProblem } from "../../functions/building/read/layout";
import { address, cellArea } from "../../worksheets/address";
import { useAction } from "../action";
import { Fold } from "../kit/fold";
import { Notice, Outcome, Stack } from "../kit/layout";
import { usePane } from "../pane-context";
import type { OpenBuilding } from "../store/open-building";

const ALWAYS_SHOWN = 2;
const MOST_SHOWN = 50;

interface ProblemsProps {
  readonly open: OpenBuilding;
  /** Called beside selecting the problem's cell. */
  readonly onChoose?: (problem: PlacedProblem) => void;
}

/** The building's errors and warnings. Each names its row, and selects its cell. */
export function Problems({ open: { problems, block }, onChoose }: ProblemsProps): ReactElement | null {
  const { workbook, units } = usePane();
  const action = useAction(units);
  if (problems.length === 0) return null;

  function notice(problem: PlacedProblem, index: number): ReactElement {
    const { severity, message, row, column = 0 } = problem;
    const go = (at: number): void =>
      action.run(async () => {
        onChoose?.(problem);
        return void (await workbook.select(block.sheet, at, column));
      });
    return (
      <Notice key={index} intent={severity}>
        {message}{" "}
        {row !== undefined && (
          <Link as="button" inline onClick={() => go(row)}>
            Go to {address(cellArea(row, column))}
          </Link>
        )}
      </Notice>
    );
  }

  const notices = problems.slice(0, MOST_SHOWN).map(notice);
  const rest = problems.length - ALWAYS_SHOWN;
  return (
    <div role="group" aria-label="Problems">
      <Stack tight>
        {notices.slice(0, ALWAYS_SHOWN)}
        {rest > 0 && (
          <Fold
            level="group"
            title={`${rest} more`}
            summary={problems.length > MOST_SHOWN ? `up to the ${MOST_SHOWN}th` : undefined}
          >
            <Stack tight>{notices.slice(ALWAYS_SHOWN)}</Stack>
          </Fold>
        )}
        <Outcome action={{ ...action, isBusy: false }} />
      </Stack>
    </div>
  );
}
