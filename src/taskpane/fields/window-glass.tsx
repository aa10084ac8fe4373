import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { rowKey, type Glazing } from "../../core/building";
import { fromCore, Q, toCore } from "../../core/units";
import { useAction } from "../action";
import { format } from "../kit/format";
import { Aside, Outcome, Row, Stack } from "../kit/layout";
import { usePane } from "../pane-context";
import { addRows, setFields } from "../store/edits";
import { freeName, rowIds } from "../store/open-building";
import { BuildingFields, type InRow } from "./building-field";

/** A window's U and SHGC. They are those of its row of the Glazings table, which it can be given if it has none. */
export function WindowGlass({ open, row }: InRow): ReactElement {
  const { units, store } = usePane();
  const action = useAction(units);
  const { windows } = open.building;
  const named = windows[row.index].glazing;
  const own = rowIds(open, "glazings").find(({ name }) => named !== undefined && rowKey(name) === rowKey(named));
  const sharers = windows.filter(({ glazing }) => own && glazing !== undefined && rowKey(glazing) === rowKey(own.name));
  const glazing = open.resolved?.windows[row.index]?.glazing;

  async function giveItsOwn({ uValue, shgc, panes }: Glazing): Promise<undefined> {
    const name = freeName(open, "glazings", row.name);
    const rounded = (value: number): number => Number(value.toPrecision(4));
    const u = toCore(rounded(fromCore(uValue, Q.uValue[open.units])), Q.uValue[open.units]);
    await store.edit(
      addRows("glazings", [{ name, uValue: u, shgc: rounded(shgc), panes }]),
      setFields(row, { glazing: name }),
    );
    return undefined;
  }

  return (
    <Stack tight>
      {own && <BuildingFields open={open} row={own} keys={["uValue", "shgc"]} />}
      {own && sharers.length > 1 && (
        <Aside>{`${sharers.length} rows of windows share the glazing “${own.name}”.`}</Aside>
      )}
      {!own && glazing && (
        <Aside>{`U-value ${format(glazing.uValue, Q.uValue, units, 2)} and SHGC ${glazing.shgc.toFixed(2)}, as ${named ?? "its solar system"} has them.`}</Aside>
      )}
      {glazing && sharers.length !== 1 && (
        <Row>
          <Button size="small" disabledFocusable={action.isBusy} onClick={() => action.run(() => giveItsOwn(glazing))}>
            Give it its own U and SHGC
          </Button>
        </Row>
      )}
      <Outcome action={action} />
    </Stack>
  );
}
