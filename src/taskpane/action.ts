import { useRef, useState } from "react";
import { InputError } from "../core/errors";
import type { UnitSystem } from "../core/units";
import { CellError } from "../functions/boundary";
import { WorkbookError } from "../hosts/workbook";

export interface Message {
  readonly intent: "success" | "info" | "warning" | "error";
  readonly text: string;
}

/** An error in words for the user. */
export function messageOf(error: unknown, units: UnitSystem): string {
  if (error instanceof InputError) return error.messageIn(units);
  if (error instanceof CellError || error instanceof WorkbookError) return error.message;
  console.error(error);
  return `Something went wrong inside Sunsheet: ${error instanceof Error ? error.message : String(error)}`;
}

/** For a preview: the value, or why there is none. */
export function attempt<T>(
  units: UnitSystem,
  work: () => T,
): { value: T; problem?: undefined } | { value?: undefined; problem: string } {
  try {
    return { value: work() };
  } catch (error) {
    return { problem: messageOf(error, units) };
  }
}

export interface Action {
  readonly isBusy: boolean;
  readonly message?: Message;
  /** Runs one piece of work at a time. Text that it returns is shown as a success, and a failure as an error. */
  readonly run: (work: () => Promise<Message | string | undefined>) => void;
}

export function useAction(units: UnitSystem): Action {
  const [state, setState] = useState<Omit<Action, "run">>({ isBusy: false });
  const isRunning = useRef(false);
  const finish = (outcome: Message | string | undefined): void => {
    isRunning.current = false;
    setState({ isBusy: false, message: typeof outcome === "string" ? { intent: "success", text: outcome } : outcome });
  };
  const run: Action["run"] = (work) => {
    if (isRunning.current) return;
    isRunning.current = true;
    setState({ isBusy: true });
    // The pause lets the pane show that it is busy before the work holds the page.
    new Promise((resolve) => setTimeout(resolve))
      .then(work)
      .then(finish, (error: unknown) => finish({ intent: "error", text: messageOf(error, units) }));
  };
  return { ...state, run };
}
