import { Button, Link } from "@fluentui/react-components";
import { DeleteRegular } from "@fluentui/react-icons";
import { useState, type ReactElement } from "react";
import { rowKey } from "../../core/building";
import { listed, quoted } from "../../core/names";
import { address, cellArea } from "../../worksheets/address";
import { useAction } from "../action";
import type { InRow } from "../fields/building-field";
import { Confirm } from "../kit/confirm";
import { Notice, Outcome, Row, Stack } from "../kit/layout";
import { usePane } from "../pane-context";
import { followRename, removeRow } from "../store/edits";
import { rowIds, usersOwnCells } from "../store/open-building";
import { referencesTo } from "../store/references";

const MOST_NAMED = 3;

const otherRows = (count: number): string => (count === 1 ? "One other row names" : `${count} other rows name`);

function whatIsLost({ open, row }: InRow, sheetRow: number): string {
  const own = usersOwnCells(open, row).map(
    ({ row: at, column, formula }) => `${formula === null ? "note" : "formula"} in ${address(cellArea(at, column))}`,
  );
  const named =
    own.length > MOST_NAMED ? [...own.slice(0, MOST_NAMED - 1), `${own.length - MOST_NAMED + 1} more`] : own;
  const references = referencesTo(open, row.table, row.name).length;
  return [
    `This deletes row ${sheetRow + 1} of the sheet${own.length > 0 ? `, with your ${listed(named, "and")}` : ""}.`,
    references > 0 ? `${otherRows(references)} ${quoted(row.name)}, and will need changing.` : "",
  ].join(" ");
}

/** A new name is written to its own cell alone, and this offers to carry it to the rows that use the old one. */
export function RenameOffer({ open, row }: InRow): ReactElement | null {
  const { store, units } = usePane();
  const action = useAction(units);
  const rows = rowIds(open, row.table);
  const [before, setBefore] = useState({ name: row.name, count: rows.length });
  const isFree = !rows.some(({ name }) => rowKey(name) === rowKey(before.name));
  // With another number of rows, this may be another row and not another name.
  const stale = isFree && before.count === rows.length ? referencesTo(open, row.table, before.name).length : 0;
  if (stale === 0 && (before.name !== row.name || before.count !== rows.length))
    setBefore({ name: row.name, count: rows.length });
  if (stale === 0) return null;
  const follow = async (): Promise<undefined> =>
    void (await store.edit(followRename(row.table, before.name, row.name)));
  return (
    <>
      <Notice intent="info">
        {otherRows(stale)} {quoted(before.name)}.{" "}
        <Link as="button" inline onClick={() => action.run(follow)}>
          Use {quoted(row.name)} there too
        </Link>
      </Notice>
      <Outcome action={action} />
    </>
  );
}

export function RowActions({ open, row, onRemoved }: InRow & { onRemoved: () => void }): ReactElement {
  const { store, workbook, units } = usePane();
  const action = useAction(units);
  const [asked, setAsked] = useState<string>();
  const { rows = [], heading = { column: 0 } } = open.layout[row.table] ?? {};
  const sheetRow = rows[row.index];

  async function remove(): Promise<undefined> {
    setAsked(undefined);
    await store.edit(removeRow(row));
    onRemoved();
    return undefined;
  }

  return (
    <Stack tight>
      <Row>
        <Button
          size="small"
          onClick={() =>
            action.run(async () => void (await workbook.select(open.block.sheet, sheetRow, heading.column)))
          }
        >
          Show in the sheet
        </Button>
        <Button
          size="small"
          icon={<DeleteRegular />}
          disabledFocusable={action.isBusy}
          onClick={() => setAsked(row.name)}
        >
          Remove
        </Button>
      </Row>
      {asked === row.name && (
        <Confirm label="Delete the row" onYes={() => action.run(remove)} onNo={() => setAsked(undefined)}>
          {whatIsLost({ open, row }, sheetRow)}
        </Confirm>
      )}
      <Outcome action={action} />
    </Stack>
  );
}
