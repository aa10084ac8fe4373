import type { ReactElement, ReactNode } from "react";
import { tableColumns, type Column } from "../../functions/building/columns";
import { cellOf } from "../../functions/building/read/layout";
import { useAction } from "../action";
import { BuildingFields, problemsOf, writtenValue, type InRow } from "../fields/building-field";
import { SolarSystemPicker } from "../fields/solar-system-picker";
import { WindowGlass } from "../fields/window-glass";
import { Fold } from "../kit/fold";
import { Notice, Outcome, Stack } from "../kit/layout";
import { usePane } from "../pane-context";
import { setFields } from "../store/edits";
import { contentsAt } from "../store/open-building";

/** These have controls of their own. */
const ELSEWHERE = ["site", "climateSheet", "solarSystem"];

/** A window's facing is among the first things to see of it, though it is mostly inherited. */
const groupOf = ({ key, group }: Column): string | undefined => (key === "facing" ? undefined : group);

function Group({
  title,
  keys,
  summary,
  children,
  ...at
}: InRow & { title: string; keys: readonly string[]; summary?: string; children: ReactNode }): ReactElement {
  const filled = keys.filter((key) => writtenValue(at, key) !== undefined).length;
  const hasProblem = problemsOf(at).some(({ key }) => key !== undefined && keys.includes(key));
  return (
    <Fold
      level="group"
      title={title}
      summary={summary ?? (filled > 0 ? `${filled} filled in` : undefined)}
      alert={hasProblem ? "to check" : undefined}
      startsOpen={hasProblem}
    >
      {children}
    </Fold>
  );
}

function SolarSystem(at: InRow): ReactElement {
  const { open, row } = at;
  const { store, units } = usePane();
  const action = useAction(units);
  const name = open.building.windows[row.index].solarSystem;
  const place = cellOf(open.layout, row.table, row.index, "solarSystem");
  const isPlain = place !== undefined && contentsAt(open.block, place).formula === null;
  const choose = (solarSystem?: string): void =>
    action.run(async () => void (await store.edit(setFields(row, { solarSystem: solarSystem ?? null }))));
  return (
    <Group {...at} title="Solar system" keys={["solarSystem"]} summary={name ?? "none"}>
      {isPlain ? (
        <SolarSystemPicker name={name} onChange={choose} />
      ) : (
        <BuildingFields {...at} keys={["solarSystem"]} />
      )}
      <Outcome action={{ ...action, isBusy: false }} />
    </Group>
  );
}

/** The fields of one row, as its table's columns declare them: the main ones, and then the rest in closed groups. */
export function RowForm(at: InRow): ReactElement {
  const columns = tableColumns(at.row.table).filter(({ key }) => !ELSEWHERE.includes(key));
  const keysIn = (group?: string): string[] =>
    columns.filter((column) => groupOf(column) === group).map(({ key }) => key);
  const groups = [...new Set(columns.flatMap((column) => groupOf(column) ?? []))];
  const isWindow = at.row.table === "windows";
  const unplaced = problemsOf(at).filter(({ key }) => key === undefined || key === "solarSystem");
  return (
    <Stack tight>
      <BuildingFields {...at} keys={keysIn(undefined)} />
      {isWindow && <WindowGlass {...at} />}
      <div>
        {isWindow && <SolarSystem {...at} />}
        {groups.map((group) => (
          <Group key={group} {...at} title={group} keys={keysIn(group)}>
            <BuildingFields {...at} keys={keysIn(group)} />
          </Group>
        ))}
      </div>
      {unplaced.map(({ severity, message }) => (
        <Notice key={message} intent={severity}>
          {message}
        </Notice>
      ))}
    </Stack>
  );
}
