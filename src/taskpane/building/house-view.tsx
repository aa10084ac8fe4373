import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  makeStyles,
  tokens,
} from "@fluentui/react-components";
import { useDeferredValue, useMemo, type ReactElement, type ReactNode } from "react";
import { MONTHS } from "../../core/calendar";
import { Q } from "../../core/units";
import { PSHA } from "../../worksheets/passive-solar";
import { attempt } from "../action";
import { Chart } from "../kit/chart";
import { formatInUnits } from "../kit/format";
import { Aside, Facts, Notice, Stack } from "../kit/layout";
import { usePane } from "../pane-context";
import { InsertWorksheet } from "../worksheets/insert-worksheet";
import { projectContents } from "../worksheets/requests";
import { BuildingForm } from "./building-form";
import { houseResults, type HouseResults } from "./house-results";
import { SitePicker } from "./site-picker";
import { Systems } from "./systems";

const useStyles = makeStyles({
  headline: {
    position: "sticky",
    top: "-12px",
    zIndex: 1,
    margin: "-12px -12px 0",
    padding: "8px 12px",
    display: "grid",
    gridTemplateColumns: "1fr 1fr",
    backgroundColor: tokens.colorNeutralBackground3,
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    fontSize: tokens.fontSizeBase200,
    "& strong": {
      display: "block",
      fontSize: tokens.fontSizeBase500,
      lineHeight: tokens.lineHeightBase500,
      fontWeight: 600,
    },
  },
  header: { "& button": { paddingLeft: 0, paddingRight: 0, gap: "6px", textAlign: "left" } },
  chosen: {
    marginLeft: "auto",
    fontSize: tokens.fontSizeBase200,
    color: tokens.colorNeutralForeground3,
    overflowWrap: "anywhere",
  },
  panel: { margin: `0 0 ${tokens.spacingVerticalM}` },
  part: { borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
});

function Part({ title, chosen, children }: { title: string; chosen?: string; children: ReactNode }): ReactElement {
  const styles = useStyles();
  return (
    <AccordionItem value={title} className={styles.part}>
      <AccordionHeader as="h2" className={styles.header}>
        <b>{title}</b>
        <span className={styles.chosen}>{chosen}</span>
      </AccordionHeader>
      <AccordionPanel className={styles.panel}>{children}</AccordionPanel>
    </AccordionItem>
  );
}

function Results({ results: { figures, monthlySavings, monthlyAuxiliary } }: { results: HouseResults }): ReactElement {
  const { units } = usePane();
  return (
    <Stack tight>
      <Facts
        facts={[
          ["Net load, NLC", formatInUnits(figures.nlc, Q.loadCoefficient, units)],
          ["Load collector ratio", formatInUnits(figures.lcr, Q.loadCollectorRatio, units)],
          ["Base temperature", formatInUnits(figures.tb, Q.temperature, units)],
          ["Degree-days at that base", formatInUnits(figures.dd, Q.degreeDays, units)],
        ]}
      />
      <Chart
        stacked
        description="Solar savings and auxiliary heat by month"
        labels={MONTHS.map((month) => month[0])}
        yTitle={Q.seasonalEnergy[units].label}
        series={[
          { label: "Solar savings", values: monthlySavings },
          { label: "Auxiliary heat", values: monthlyAuxiliary },
        ]}
      />
      <Aside>
        By the Los Alamos SLR method. Its coefficients here are model-recalled and not checked against print.
      </Aside>
    </Stack>
  );
}

export function HouseView(): ReactElement {
  const { project, site, siteProblem, units } = usePane();
  const styles = useStyles();
  const settled = useDeferredValue(project);
  const { value: results, problem = siteProblem } = useMemo(
    () => attempt(settled.units, () => site && houseResults(settled, site)),
    [settled, site],
  );
  return (
    <Stack tight>
      <div className={styles.headline} role="status">
        <span>
          Solar savings, SSF{" "}
          <strong>{results?.ssf === undefined ? "–" : formatInUnits(results.ssf, Q.fraction, units, 2)}</strong>
        </span>
        <span>
          Auxiliary heat a year{" "}
          <strong>
            {results
              ? formatInUnits(results.figures.qaux, Q.seasonalEnergy, settled.units, units === "IP" ? 1 : 0)
              : "–"}
          </strong>
        </span>
      </div>
      <Accordion multiple collapsible defaultOpenItems={["Site", "Results", "Worksheets"]}>
        <Part title="Site" chosen={project.site.name}>
          <SitePicker />
        </Part>
        <Part title="Solar design" chosen={project.building.systems.map(({ design }) => design).join(", ")}>
          <Systems />
        </Part>
        <Part title="Building">
          <BuildingForm />
        </Part>
        <Part title="Results" chosen={results?.warnings.length ? `${results.warnings.length} to check` : undefined}>
          <Stack tight>
            {problem && <Notice intent="error">{problem}</Notice>}
            {results?.warnings.map((warning) => (
              <Notice key={warning} intent="warning">
                {warning}
              </Notice>
            ))}
            {results && <Results results={results} />}
          </Stack>
        </Part>
        <Part title="Worksheets" chosen="the three PSHA sheets">
          <InsertWorksheet
            worksheet={PSHA}
            contents={async (loadSite) => projectContents(PSHA, project, await loadSite())}
          />
        </Part>
      </Accordion>
    </Stack>
  );
}
