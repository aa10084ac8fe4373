import { Button, makeStyles, SearchBox, tokens } from "@fluentui/react-components";
import { AddRegular } from "@fluentui/react-icons";
import { useRef, useState, type ReactElement } from "react";
import { TABLE_TITLES, type ListName } from "../../core/building";
import { nameKey } from "../../core/names";
import { TABLE_HELP } from "../../functions/building/columns";
import { useAction } from "../action";
import { problemsOf } from "../fields/building-field";
import { Fold } from "../kit/fold";
import { Aside, Outcome, Row, Stack } from "../kit/layout";
import { usePane } from "../pane-context";
import { addRows, type FieldValues } from "../store/edits";
import { freeName, rowIds, type OpenBuilding } from "../store/open-building";
import { RenameOffer, RowActions } from "./row-actions";
import { RowForm } from "./row-form";
import { rowSummary } from "./row-summary";

/** A longer table gets a search box. */
const MOST_LISTED = 25;

const useStyles = makeStyles({
  form: { paddingLeft: "10px", marginLeft: "6px", borderLeft: `2px solid ${tokens.colorBrandStroke1}` },
});

const nounOf = (table: ListName): string => TABLE_TITLES[table].slice(0, -1);

/** A new row has only what makes it a row. The check of the building then says what it needs. */
function firstValues(open: OpenBuilding, table: ListName): FieldValues {
  const { layers, constructions } = open.building;
  if (table === "layers")
    return { construction: layers.at(-1)?.construction ?? constructions[0]?.name ?? "New construction" };
  return { name: freeName(open, table, `New ${nounOf(table).toLowerCase()}`) };
}

interface TablePartProps {
  readonly open: OpenBuilding;
  readonly table: ListName;
  /** The row whose fields are shown. */
  readonly chosen?: number;
  readonly onChoose: (index: number | undefined) => void;
}

/** A table's rows, one of which at a time opens as a form. */
export function TablePart({ open, table, chosen, onChoose }: TablePartProps): ReactElement {
  const { units, store } = usePane();
  const styles = useStyles();
  const action = useAction(units);
  const [query, setQuery] = useState("");
  const root = useRef<HTMLDivElement>(null);
  const addButton = useRef<HTMLButtonElement>(null);
  const rows = rowIds(open, table);
  const isLong = rows.length > MOST_LISTED;
  const matches = rows.filter((row) => !isLong || nameKey(row.name).includes(nameKey(query)));
  const listed = new Set([...matches.slice(0, MOST_LISTED).map(({ index }) => index), chosen]);

  async function add(): Promise<undefined> {
    await store.edit((now, workbook) => addRows(table, [firstValues(now, table)])(now, workbook));
    onChoose((store.seen()?.open?.building[table].length ?? 0) - 1);
    setTimeout(() => root.current?.querySelector<HTMLElement>("[role=group] input, [role=group] select")?.focus());
    return undefined;
  }

  function removed(): void {
    onChoose(undefined);
    addButton.current?.focus();
  }

  return (
    <Stack tight>
      <Aside>{TABLE_HELP[table]}</Aside>
      {isLong && (
        <SearchBox
          size="small"
          aria-label={`Find among the ${table}`}
          value={query}
          onChange={(_, { value }) => setQuery(value)}
        />
      )}
      <div ref={root}>
        {rows
          .filter(({ index }) => listed.has(index))
          .map((row) => (
            <Fold
              key={row.index}
              level="row"
              title={row.name}
              summary={rowSummary({ open, row }, units)}
              alert={problemsOf({ open, row }).length > 0 ? "to check" : undefined}
              state={[row.index === chosen, (isOpen) => onChoose(isOpen ? row.index : undefined)]}
            >
              <div className={styles.form} role="group" aria-label={`${nounOf(table)} ${row.index + 1}`}>
                <Stack tight>
                  <RowForm open={open} row={row} />
                  <RenameOffer open={open} row={row} />
                  <RowActions open={open} row={row} onRemoved={removed} />
                </Stack>
              </div>
            </Fold>
          ))}
      </div>
      {matches.length > MOST_LISTED && (
        <Aside>{`${matches.length - MOST_LISTED} more. Search for one by its name.`}</Aside>
      )}
      <Row>
        <Button
          ref={addButton}
          size="small"
          icon={<AddRegular />}
          disabledFocusable={action.isBusy}
          onClick={() => action.run(add)}
        >
          Add a {nounOf(table).toLowerCase()}
        </Button>
      </Row>
      <Outcome action={action} />
    </Stack>
  );
}
