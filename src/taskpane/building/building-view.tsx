import { Field, Link, Select } from "@fluentui/react-components";
import { useState, type ReactElement, type ReactNode } from "react";
import { LIST_NAMES, TABLE_TITLES, type TableName } from "../../core/building";
import type { PlacedProblem } from "../../functions/building/read/layout";
import { PSHA } from "../../worksheets/passive-solar";
import { useAction } from "../action";
import { Fold } from "../kit/fold";
import { Aside, Outcome, Stack } from "../kit/layout";
import { usePane } from "../pane-context";
import { PROJECT_ROW, type OpenBuilding } from "../store/open-building";
import { InsertWorksheet } from "../worksheets/insert-worksheet";
import { ClimateSummary } from "./climate-summary";
import { OwnHouse } from "./own-house";
import { Problems } from "./problems";
import { Headline, Results, useFigures } from "./results";
import { RowForm } from "./row-form";
import { SitePicker } from "./site-picker";
import { TablePart } from "./table-part";

function SheetLine({ open }: { open: OpenBuilding }): ReactElement {
  const { workbook, store, seen, units } = usePane();
  const action = useAction(units);
  const { sheet } = open.block;
  return (
    <>
      {seen.buildingSheets.length > 1 && (
        <Field label="Building sheet" size="small">
          <Select value={sheet} onChange={(_, { value }) => void store.choose(value)}>
            {seen.buildingSheets.map((name) => (
              <option key={name} value={name}>
                {name}
              </option>
            ))}
          </Select>
        </Field>
      )}
      <Aside>
        This is the sheet{" "}
        <Link
          as="button"
          inline
          id="building-sheet"
          style={{ fontSize: "inherit" }}
          onClick={() => action.run(async () => void (await workbook.select(sheet, 0, 0)))}
        >
          {sheet}
        </Link>
        . Edit it here or there.
      </Aside>
      <Outcome action={{ ...action, isBusy: false }} />
    </>
  );
}

/** The Building sheet's tables, and what follows from them. One part is open at a time. */
export function BuildingView({ open }: { open: OpenBuilding }): ReactElement {
  const { building, site } = usePane();
  const figures = useFigures(building);
  const [shown, setShown] = useState<{ part?: string; index?: number }>({ part: "Results" });
  const toCheck = (table: TableName): string | undefined => {
    const count = open.problems.filter((problem) => problem.table === table).length;
    return count > 0 ? `${count} to check` : undefined;
  };
  const showProblem = ({ table, index, key }: PlacedProblem): void =>
    setShown({ part: key === "site" || key === "climateSheet" ? "Site" : TABLE_TITLES[table], index });
  const part = (title: string, summary: string | undefined, children: ReactNode, alert?: string): ReactElement => (
    <Fold
      key={title}
      level="part"
      title={title}
      summary={summary}
      alert={alert}
      state={[shown.part === title, (isOpen) => setShown({ part: isOpen ? title : undefined })]}
    >
      {children}
    </Fold>
  );
  return (
    <Stack tight>
      <Headline figures={figures} />
      <SheetLine open={open} />
      <OwnHouse open={open} />
      <Problems open={open} onChoose={showProblem} />
      {/* A sheet that cannot be read at all, such as one of a later format, is not written to. */}
      {Object.keys(open.layout).length > 0 && (
        <div>
          {part(
            "Site",
            site.name,
            <Stack>
              <SitePicker />
              {site.climate && <ClimateSummary climate={site.climate} />}
            </Stack>,
          )}
          {part("Project", open.building.project.title, <RowForm open={open} row={PROJECT_ROW} />, toCheck("project"))}
          {LIST_NAMES.map((table) =>
            part(
              TABLE_TITLES[table],
              String(open.building[table].length),
              <TablePart
                open={open}
                table={table}
                chosen={shown.index}
                onChoose={(index) => setShown({ part: TABLE_TITLES[table], index })}
              />,
              toCheck(table),
            ),
          )}
          {part("Results", undefined, <Results figures={figures} />)}
          {part(
            "Worksheets",
            "the three PSHA sheets",
            <InsertWorksheet worksheet={PSHA} source={{ from: "building" }} />,
          )}
        </div>
      )}
    </Stack>
  );
}
