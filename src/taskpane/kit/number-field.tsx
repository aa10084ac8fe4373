import { Field, Input, makeStyles } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { withUnit, type Quantity } from "../../core/units";
import { number, type Bounds } from "../../functions/boundary";
import { attempt } from "../action";
import { asTyped } from "./format";
import { usePane } from "../pane-context";

interface NumberFieldProps {
  readonly label: string;
  readonly quantity: Quantity;
  /** In the core's units, as are `bounds` and what `onChange` is given. */
  readonly value: number | null;
  readonly onChange: (value: number | null) => void;
  readonly bounds?: Bounds;
  /** It may be emptied, which gives null. */
  readonly optional?: boolean;
  readonly hint?: string;
}

const useStyles = makeStyles({ input: { minWidth: 0 } });

/** Reads what is typed as a cell's argument is read. While that is not allowed it says why, and keeps the last good value. */
export function NumberField({
  label,
  quantity,
  value,
  onChange,
  bounds,
  optional,
  hint,
}: NumberFieldProps): ReactElement {
  const { units } = usePane();
  const [typed, setTyped] = useState<{ text: string; problem?: string; value: number | null; units: string }>();
  // What was typed gives way when the value or the units are changed from outside.
  const current = typed?.value === value && typed.units === units ? typed : undefined;
  const unit = quantity[units].label;

  function type(text: string): void {
    const param = number("", quantity, bounds);
    const isEmpty = text.trim() === "";
    const read = attempt(units, () => (isEmpty ? null : param.read([[text]], { name: "This", units })));
    const problem = isEmpty && !optional ? `Enter ${param.allowed(units)}.` : read.problem;
    const next = problem === undefined ? (read.value ?? null) : value;
    setTyped({ text, problem, value: next, units });
    if (next !== value) onChange(next);
  }

  return (
    <Field label={label} size="small" hint={hint} validationMessage={current?.problem}>
      <Input
        className={useStyles().input}
        aria-label={withUnit(label, quantity, units)}
        inputMode="decimal"
        value={current?.text ?? (value === null ? "" : asTyped(value, quantity, units))}
        contentAfter={unit ? <span style={{ whiteSpace: "nowrap", fontSize: 11 }}>{unit}</span> : undefined}
        onChange={(_, data) => type(data.value)}
      />
    </Field>
  );
}
