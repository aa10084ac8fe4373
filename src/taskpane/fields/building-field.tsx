import { Link } from "@fluentui/react-components";
import { useState, type ReactElement, type ReactNode } from "react";
import { capitalised, rowNames, rowsOf, rowTitle, takenInWords, type Taken } from "../../core/building";
import { constructions, constructionsOf1997 } from "../../core/physics/conduction/catalogue";
import type { UnitSystem } from "../../core/units";
import { tableColumns, type Column } from "../../functions/building/columns";
import { direction } from "../../functions/building/columns/shared";
import { cellOf, type PlacedProblem } from "../../functions/building/read/layout";
import { Entry } from "../kit/entry";
import { asTyped } from "../kit/format";
import { Pairs } from "../kit/layout";
import { usePane } from "../pane-context";
import { missingField, setFields } from "../store/edits";
import { contentsAt, type OpenBuilding, type RowId } from "../store/open-building";
import { lookOf, readTyped } from "./column-entry";

/** Text that two to a line would cut short. */
const WIDE_KEYS = ["name", "title", "author", "skyline", "schedule", "layers", "material", "fuel", "activity"];
const INHERITED_DIGITS = 4;

export interface InRow {
  readonly open: OpenBuilding;
  readonly row: RowId;
}

export function writtenValue({ open, row }: InRow, key: string): unknown {
  return (rowsOf(open.building, row.table)[row.index] as Record<string, unknown> | undefined)?.[key];
}

export function problemsOf({ open, row }: InRow): PlacedProblem[] {
  return open.problems.filter(({ table, index }) => table === row.table && index === row.index);
}

export function takenBy({ open, row }: InRow, key: string): Taken | undefined {
  return open.rows.find(({ table, index }) => table === row.table && index === row.index)?.taken[key];
}

/** A closed list where the column has one, or names rows of the building. */
function choicesFor(
  { key, names, suggestions = [], param }: Column,
  { open: { building }, row: { table } }: InRow,
): string[] | undefined {
  if (key === "beyond") return ["", ...suggestions, ...rowNames(building, "rooms")];
  if (!names) return param.choices && ["", ...param.choices];
  const catalogue =
    table === "surfaces" && names === "constructions" ? [...constructions(), ...constructionsOf1997()] : [];
  return ["", ...rowNames(building, names), ...suggestions, ...catalogue.map(({ name }) => name)];
}

function placeholderOf(
  { key, bounds, ifBlank }: Column,
  taken: Taken | undefined,
  units: UnitSystem,
): string | undefined {
  if (!taken) return ifBlank;
  const { value, quantity } = taken;
  if (key === "facing" && typeof value === "number") return String(direction(value));
  return bounds && quantity && typeof value === "number"
    ? asTyped(value, quantity, units, INHERITED_DIGITS)
    : takenInWords(taken, units);
}

interface BuildingFieldProps extends InRow {
  readonly column: Column;
  readonly label?: string;
  /** Called once a value has been stored. */
  readonly onStored?: (key: string) => void;
}

/** One cell of the Building sheet. A blank shows what it inherits, and a formula is kept until the user says otherwise. */
function BuildingField({ open, row, column, label, onStored }: BuildingFieldProps): ReactElement {
  const { units, store } = usePane();
  const [replaced, setReplaced] = useState<string>();
  const { key, bounds, param } = column;
  const place = cellOf(open.layout, row.table, row.index, key);
  const { value: cell, formula } = place ? contentsAt(open.block, place) : { value: null, formula: null };
  const written = writtenValue({ open, row }, key);
  const isFigure = bounds && param.quantity && cell !== null && typeof written === "number";
  const taken = cell === null ? takenBy({ open, row }, key) : undefined;
  const problem = problemsOf({ open, row }).find((each) => each.key === key);
  const isKept = formula !== null && formula !== replaced;
  // Under the header "Bearing", degrees are from north.
  const asHeaded = key === "facing" && place ? { ...column, label: place.label } : column;

  function hint(): ReactNode {
    if (!place) return missingField(row.table, key);
    if (formula === null) return taken && `${taken.isAssumed ? "Assumed" : "Inherited"}: ${taken.from}`;
    return (
      <span style={{ overflowWrap: "anywhere" }}>
        {isKept ? `=${formula} ` : "What you enter replaces the formula. "}
        <Link
          as="button"
          inline
          style={{ fontSize: "inherit" }}
          onClick={() => setReplaced(isKept ? formula : undefined)}
        >
          {isKept ? "Replace the formula" : "Keep it"}
        </Link>
      </span>
    );
  }

  return (
    <Entry
      {...lookOf(asHeaded, units)}
      {...(label && { label })}
      shown={isFigure && param.quantity ? asTyped(written, param.quantity, units) : String(cell ?? "")}
      placeholder={placeholderOf(column, taken, units)}
      hint={hint()}
      problem={
        problem && { ...problem, text: capitalised(problem.message.replace(`${rowTitle(row.table, row.name)}: `, "")) }
      }
      choices={choicesFor(column, { open, row })}
      suggestions={column.names || key === "beyond" ? undefined : column.suggestions}
      isReadOnly={!place || isKept}
      isWide={WIDE_KEYS.includes(key)}
      read={(text) => readTyped(asHeaded, text, units, open.units)}
      store={async (value) => {
        await store.edit(setFields(row, { [key]: value }, replaced));
        setReplaced(undefined);
        onStored?.(key);
      }}
    />
  );
}

/** Some of a row's fields, two to a line. */
export function BuildingFields({
  keys,
  ...rest
}: InRow & Pick<BuildingFieldProps, "onStored"> & { keys: readonly string[] }): ReactElement {
  const columns = keys.flatMap((key) => tableColumns(rest.row.table).filter((column) => column.key === key));
  return (
    <Pairs>
      {columns.map((column) => (
        <BuildingField key={`${rest.open.block.sheet} ${rest.row.index} ${column.key}`} column={column} {...rest} />
      ))}
    </Pairs>
  );
}
