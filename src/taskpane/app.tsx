import { Link, makeStyles, Subtitle1, Tab, TabList, ToggleButton, tokens } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { UNIT_SYSTEM_NAMES } from "../core/names";
import { AuditView } from "./audit/audit-view";
import { HouseView } from "./building/house-view";
import { OldHouse } from "./building/old-house";
import { FunctionsView } from "./functions/functions-view";
import { Notice } from "./kit/layout";
import { usePane } from "./pane-context";
import { ToolsView } from "./tools/tools-view";
import { Welcome } from "./welcome";
import { WorksheetsView } from "./worksheets/worksheets-view";

const VIEWS = {
  House: HouseView,
  Worksheets: WorksheetsView,
  Audit: AuditView,
  Functions: FunctionsView,
  Tools: ToolsView,
};
type TabName = keyof typeof VIEWS;
const TABS = Object.keys(VIEWS) as TabName[];

const useStyles = makeStyles({
  app: { height: "100%", display: "flex", flexDirection: "column" },
  top: { display: "flex", alignItems: "center", gap: "2px", padding: "8px 12px 0" },
  name: { margin: "0 auto 0 0", fontSize: tokens.fontSizeBase400 },
  unit: { minWidth: "36px" },
  tabs: { justifyContent: "space-between", padding: "0 6px", borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  tab: { paddingLeft: "2px", paddingRight: "2px", "& > span": { fontSize: "13px" } },
  main: { flex: 1, minHeight: 0 },
  view: {
    height: "100%",
    boxSizing: "border-box",
    overflowY: "auto",
    padding: "12px",
    position: "relative",
    scrollPaddingTop: "64px",
    scrollPaddingBottom: "72px",
  },
});

export function App(): ReactElement {
  const { units, showUnits, open, seen, watchProblem, unstored, setUnstored } = usePane();
  const styles = useStyles();
  // The last is in view. The others stay mounted, so that a visit elsewhere loses nothing.
  const [visited, setVisited] = useState<readonly TabName[]>(open ? ["House"] : []);
  const current = visited.at(-1);
  const show = (tab: TabName): void => setVisited([...visited.filter((each) => each !== tab), tab]);
  const showAndFocus = (tab: TabName): void => {
    show(tab);
    document.getElementById(`tab-${tab}`)?.focus();
  };
  return (
    <div className={styles.app}>
      <header>
        <div className={styles.top} role="group" aria-label="Units">
          <Subtitle1 as="h1" className={styles.name}>
            Sunsheet
          </Subtitle1>
          {(["IP", "SI"] as const).map((system) => (
            <ToggleButton
              key={system}
              size="small"
              className={styles.unit}
              appearance={units === system ? "primary" : "secondary"}
              checked={units === system}
              onClick={() => showUnits(system)}
            >
              {UNIT_SYSTEM_NAMES[system]}
            </ToggleButton>
          ))}
        </div>
        <TabList
          size="small"
          className={styles.tabs}
          selectedValue={current ?? null}
          onTabSelect={(_, { value }) => show(value as TabName)}
        >
          {TABS.map((tab) => (
            <Tab key={tab} id={`tab-${tab}`} value={tab} className={styles.tab}>
              {tab}
            </Tab>
          ))}
        </TabList>
        {seen.problem && <Notice intent="warning">The workbook cannot be read at present. {seen.problem}</Notice>}
        {watchProblem && <Notice intent="warning">{watchProblem}</Notice>}
        {unstored && (
          <Notice intent="warning">
            {unstored}{" "}
            <Link as="button" inline onClick={() => setUnstored(undefined)}>
              Close
            </Link>
          </Notice>
        )}
        <OldHouse onMoved={() => show("House")} />
      </header>
      <main className={styles.main}>
        {current === undefined && (
          <div className={styles.view}>
            <Welcome onChoose={showAndFocus} />
          </div>
        )}
        {TABS.filter((tab) => visited.includes(tab)).map((tab) => {
          const View = VIEWS[tab];
          return (
            <div
              key={tab}
              role="tabpanel"
              aria-labelledby={`tab-${tab}`}
              className={styles.view}
              hidden={tab !== current}
            >
              <View />
            </div>
          );
        })}
      </main>
    </div>
  );
}
