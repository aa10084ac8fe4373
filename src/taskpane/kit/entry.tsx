import { Field, Input, makeStyles, Select, tokens } from "@fluentui/react-components";
import { useId, type ReactElement, type ReactNode } from "react";
import { usePane } from "../pane-context";
import { useTyped, type StoredValue } from "./use-typed";

export interface EntryProps extends StoredValue {
  readonly unit?: string;
  /** What a blank stands for. */
  readonly placeholder?: string;
  /** Shown by the `HelpLine` while the field has the keyboard. */
  readonly help?: string;
  readonly hint?: ReactNode;
  readonly problem?: { readonly severity: "error" | "warning"; readonly text: string };
  /** A closed list, in which "" is the blank. */
  readonly choices?: readonly string[];
  readonly suggestions?: readonly string[];
  readonly isReadOnly?: boolean;
  /** It takes a whole line of `Pairs`. */
  readonly isWide?: boolean;
}

const useStyles = makeStyles({
  input: { minWidth: 0, "& input::placeholder": { fontStyle: "italic" }, "& input": { textOverflow: "ellipsis" } },
  blank: { "& select": { fontStyle: "italic", color: tokens.colorNeutralForeground3 } },
  unit: { whiteSpace: "nowrap", fontSize: "11px" },
  wide: { gridColumn: "1 / -1" },
});

/** A field over a value that is stored elsewhere. Enter or leaving it stores the text, and Esc goes back. */
export function Entry(props: EntryProps): ReactElement {
  const { label, unit, shown, placeholder, help, hint, choices, suggestions, isFigure, isReadOnly, isWide } = props;
  const styles = useStyles();
  const listId = useId();
  const { units, setUnstored } = usePane();
  const { typed, type, finish, drop } = useTyped(props, units, setUnstored);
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
