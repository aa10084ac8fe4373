import { Field, Input, makeStyles, Select, tokens } from "@fluentui/react-components";
import { useEffect, useId, useRef, useState, type ReactElement, type ReactNode } from "react";
import type { Cell } from "../../functions/boundary";
import { attempt, messageOf } from "../action";
import { usePane } from "../pane-context";

export interface EntryProps {
  readonly label: string;
  readonly unit?: string;
  /** What is stored, as text. Empty for a blank. */
  readonly shown: string;
  /** What a blank stands for. */
  readonly placeholder?: string;
  /** Shown by the `HelpLine` while the field has the keyboard. */
  readonly help?: string;
  readonly hint?: ReactNode;
  readonly problem?: { readonly severity: "error" | "warning"; readonly text: string };
  /** A closed list, in which "" is the blank. */
  readonly choices?: readonly string[];
  readonly suggestions?: readonly string[];
  /** A figure is stored while it is typed. Other text, such as a name, is stored once it is finished. */
  readonly isFigure?: boolean;
  readonly isReadOnly?: boolean;
  /** It takes a whole line of `Pairs`. */
  readonly isWide?: boolean;
  /** Throws InputError where the text will not do. */
  readonly read: (text: string) => Cell;
  readonly store: (value: Cell) => Promise<void> | void;
}

/** Long enough that "250" is not stored as 2 and then 25. */
const TYPING_PAUSE_MS = 400;

const useStyles = makeStyles({
  input: { minWidth: 0, "& input::placeholder": { fontStyle: "italic" }, "& input": { textOverflow: "ellipsis" } },
  blank: { "& select": { fontStyle: "italic", color: tokens.colorNeutralForeground3 } },
  unit: { whiteSpace: "nowrap", fontSize: "11px" },
  wide: { gridColumn: "1 / -1" },
});

interface Typed {
  readonly text: string;
  readonly problem?: string;
  readonly isStored?: boolean;
}

/** What is being typed, which is shown until it has been stored. Text that is refused stays, beside the reason. */
function useTyped(props: EntryProps): {
  typed?: Typed;
  type: (text: string, isFinished: boolean) => void;
  finish: () => void;
  drop: () => void;
} {
  const { units } = usePane();
  const [typed, setTyped] = useState<Typed>();
  const latest = useRef(props);
  latest.current = props;
  const waiting = useRef<{ text: string; timer?: ReturnType<typeof setTimeout> }>();
  const storing = useRef(0);
  const isTyping = useRef(false);

  function drop(): void {
    clearTimeout(waiting.current?.timer);
    waiting.current = undefined;
    setTyped(undefined);
  }

  async function send(): Promise<void> {
    if (!waiting.current) return;
    const { text, timer } = waiting.current;
    clearTimeout(timer);
    waiting.current = undefined;
    const update = (next?: Typed): void => setTyped((now) => (now?.text === text ? next : now));
    storing.current++;
    try {
      await latest.current.store(latest.current.read(text));
      update(isTyping.current ? { text, isStored: true } : undefined);
    } catch (error) {
      update({ text, problem: messageOf(error, units) });
    } finally {
      // The stored value is drawn a moment after the promise settles.
      setTimeout(() => storing.current--);
    }
  }

  function type(text: string, isFinished: boolean): void {
    clearTimeout(waiting.current?.timer);
    isTyping.current = !isFinished;
    const { isFigure, read } = props;
    const problem = isFigure ? attempt(units, () => read(text)).problem : undefined;
    const timer = isFigure && !problem ? setTimeout(() => void send(), TYPING_PAUSE_MS) : undefined;
    waiting.current = { text, timer };
    setTyped({ text, problem });
    if (isFinished) void send();
  }

  function finish(): void {
    isTyping.current = false;
    setTyped((now) => (now?.isStored ? undefined : now));
    void send();
  }

  // A value that was changed in the sheet, or put in other units, takes the place of text that is not being typed.
  useEffect(() => {
    if (storing.current === 0 && !(isTyping.current && waiting.current)) drop();
  }, [props.shown]);
  useEffect(() => () => void send(), []);
  return { typed, type, finish, drop };
}

/** A field over a value that is stored elsewhere. Enter or leaving it stores the text, and Esc goes back. */
export function Entry(props: EntryProps): ReactElement {
  const { label, unit, shown, placeholder, help, hint, choices, suggestions, isFigure, isReadOnly, isWide } = props;
  const styles = useStyles();
  const listId = useId();
  const { typed, type, finish, drop } = useTyped(props);
  const text = typed?.text ?? shown;
  const problem = typed?.problem ? ({ severity: "error", text: typed.problem } as const) : props.problem;
  return (
    <Field
      label={label}
      size="small"
      className={isWide ? styles.wide : undefined}
      hint={hint ? { children: hint } : undefined}
      validationState={problem?.severity ?? "none"}
      validationMessage={problem?.text}
    >
      {choices && !isReadOnly ? (
        <Select
          className={text === "" ? styles.blank : undefined}
          title={help}
          value={text}
          onChange={(_, { value }) => type(value, true)}
        >
          {[...new Set([...choices, text])].map((choice) => (
            <option key={choice} value={choice}>
              {choice === "" ? (placeholder ?? "") : choice}
            </option>
          ))}
        </Select>
      ) : (
        <Input
          className={styles.input}
          appearance={isReadOnly ? "filled-darker" : "outline"}
          aria-label={unit ? `${label} (${unit})` : label}
          title={help}
          inputMode={isFigure ? "decimal" : undefined}
          list={suggestions && listId}
          readOnly={isReadOnly}
          placeholder={placeholder}
          value={text}
          contentAfter={unit ? <span className={styles.unit}>{unit}</span> : undefined}
          onChange={(_, { value }) => type(value, false)}
          onBlur={finish}
          onKeyDown={({ key }) => {
            if (key === "Enter") finish();
            if (key === "Escape") drop();
          }}
        />
      )}
      {suggestions && (
        <datalist id={listId}>
          {suggestions.map((each) => (
            <option key={each} value={each} />
          ))}
        </datalist>
      )}
    </Field>
  );
}
