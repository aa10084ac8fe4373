import { Button, Field, ProgressBar } from "@fluentui/react-components";
import { useEffect, useRef, useState, type ReactElement, type ReactNode } from "react";
import type { Task } from "../../core/task";
import { runInSlices } from "../../hosts/slices";
import { messageOf, type Message } from "../action";
import { Notice, Row, Stack } from "../kit/layout";
import { usePane } from "../pane-context";

interface LongRunProps<Result> {
  /** The button's words. */
  readonly label: string;
  readonly start: () => Task<Result>;
  /** Stands for all that the result depends on. When it changes, the result is marked as out of date. */
  readonly inputs: string;
  readonly children: (result: Result) => ReactNode;
}

interface State<Result> {
  readonly progress?: number;
  readonly message?: Message;
  readonly finished?: { readonly result: Result; readonly inputs: string };
}

/** A button that runs a task in slices, with its progress, a way to cancel it, and then its result. */
export function LongRun<Result>({ label, start, inputs, children }: LongRunProps<Result>): ReactElement {
  const { units } = usePane();
  const [{ progress, message, finished }, setState] = useState<State<Result>>({});
  const running = useRef<AbortController>();
  useEffect(() => () => running.current?.abort(), []);
  const isRunning = progress !== undefined;

  async function run(): Promise<void> {
    const { signal } = (running.current = new AbortController());
    setState({ progress: 0 });
    try {
      const result = await runInSlices(start(), signal, (fraction) => setState({ progress: fraction }));
      setState({ finished: { result, inputs } });
    } catch (error) {
      const text = signal.aborted ? "Cancelled." : messageOf(error, units);
      setState({ message: { intent: signal.aborted ? "info" : "error", text } });
    }
  }

  return (
    <Stack>
      <Row>
        <Button appearance="primary" disabledFocusable={isRunning} onClick={() => void run()}>
          {label}
        </Button>
        <Button disabledFocusable={!isRunning} onClick={() => running.current?.abort()}>
          Cancel
        </Button>
      </Row>
      {isRunning && (
        <Field size="small" label={`Simulating: ${Math.round(100 * progress)}%`}>
          <ProgressBar value={progress} thickness="large" />
        </Field>
      )}
      <div role="status">
        {message && <Notice intent={message.intent}>{message.text}</Notice>}
        {finished && finished.inputs !== inputs && (
          <Notice intent="warning">The inputs have changed since this result. Run it again.</Notice>
        )}
      </div>
      {finished && children(finished.result)}
    </Stack>
  );
}
