import { makeStyles, tokens } from "@fluentui/react-components";
import { useEffect, useMemo, useState, type ReactElement } from "react";
import type { ResolvedBuilding } from "../../core/building";
import { MONTHS } from "../../core/calendar";
import type { SavingsCheck } from "../../core/methods/passive-solar/check";
import { fromCore, Q } from "../../core/units";
import { runInSlices } from "../../hosts/slices";
import { attempt, messageOf, type Message } from "../action";
import { Chart } from "../kit/chart";
import { format } from "../kit/format";
import { Aside, Facts, Notice, Stack } from "../kit/layout";
import { RemarkLists } from "../kit/remarks";
import { usePane } from "../pane-context";
import { houseChecks, houseResults, type HouseChecks, type HouseResults } from "./house-results";

/** The checks wait for a pause in the edits. */
const CHECK_DELAY_MS = 300;

const INTENTS: Readonly<Record<SavingsCheck["verdict"], Message["intent"]>> = {
  agrees: "success",
  differs: "warning",
  impossible: "error",
  unchecked: "info",
};

export interface Figures {
  readonly results?: HouseResults;
  readonly problem?: string;
  /** Undefined until they have been made for these very results. */
  readonly checks?: HouseChecks;
  readonly isChecking: boolean;
}

export function useFigures(building: ResolvedBuilding | undefined): Figures {
  const { units, site } = usePane();
  const { value: results, problem } = useMemo(
    () => attempt(units, () => building && houseResults(building)),
    [building, units],
  );
  const [checked, setChecked] = useState<{ results: HouseResults; checks?: HouseChecks; problem?: string }>();
  const isCheckable = results !== undefined && results.input.systems.length > 0 && results.heating?.degreeDays !== 0;

  useEffect(() => {
    if (!building || !results || !isCheckable) return undefined;
    const controller = new AbortController();
    const check = (): void =>
      void runInSlices(houseChecks({ building, climate: site.range }, results.input), controller.signal).then(
        (checks) => setChecked({ results, checks }),
        (error: unknown) =>
          controller.signal.aborted ||
          setChecked({ results, problem: `SSF was not checked. ${messageOf(error, units)}` }),
      );
    const timer = setTimeout(check, CHECK_DELAY_MS);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [results]);

  const current = checked?.results === results ? checked : undefined;
  return {
    results,
    problem: problem ?? results?.problem ?? current?.problem,
    checks: current?.checks,
    isChecking: isCheckable && !current,
  };
}

const useStyles = makeStyles({
  headline: {
    position: "sticky",
    top: "-12px",
    zIndex: 1,
    margin: "-12px -12px 0",
    padding: "6px 12px",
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
  verdict: { gridColumn: "1 / -1", whiteSpace: "nowrap", overflow: "hidden", textOverflow: "ellipsis" },
});

function inBrief({ results, problem, checks, isChecking }: Figures): string {
  if (!results?.heating) return problem ? "No result: see Results" : "No result until the errors are mended";
  if (results.heating.degreeDays === 0) return "The building needs no heating here";
  if (!checks)
    return isChecking
      ? "Checking by simulation…"
      : problem
        ? "Not checked: see Results"
        : "No window has a solar system";
  const { savings, warnings } = checks;
  const simulated = savings.simulated === undefined ? "Not simulated" : `Simulated SSF ${savings.simulated.toFixed(2)}`;
  const verdict = { agrees: ": agrees", differs: ": differs", impossible: ": do not use SSF", unchecked: "" }[
    savings.verdict
  ];
  return `${simulated}${verdict}${warnings.length > 0 ? ` · ${warnings.length} to check` : ""}`;
}

/** Stays in view while the fields below it are edited, and never changes its height. */
export function Headline({ figures }: { figures: Figures }): ReactElement {
  const { units } = usePane();
  const styles = useStyles();
  const heating = figures.results?.heating;
  return (
    <div className={styles.headline} role="status">
      <span>
        Solar savings, SSF <strong>{heating?.performance ? format(heating.ssf, Q.fraction, units, 2) : "–"}</strong>
      </span>
      <span>
        Auxiliary heat a year{" "}
        <strong>{heating ? format(heating.auxiliary, Q.seasonalEnergy, units, units === "IP" ? 1 : 0) : "–"}</strong>
      </span>
      <span className={styles.verdict}>{inBrief(figures)}</span>
    </div>
  );
}

export function Results({ figures: { results, problem, checks } }: { figures: Figures }): ReactElement {
  const { units } = usePane();
  const heating = results?.heating;
  const performance = heating?.performance;
  const savings = checks?.savings;
  const fraction = (value: number): string => format(value, Q.fraction, units, 2);
  const monthly = (key: "qsav" | "qaux"): number[] =>
    performance?.months.map((month) => fromCore(month[key], Q.seasonalEnergy[units])) ?? [];
  const facts = [
    results && ["Net load, NLC", format(results.input.nlc, Q.loadCoefficient, units)],
    performance && ["Load collector ratio", format(performance.lcr, Q.loadCollectorRatio, units)],
    heating && ["Base temperature", format(heating.base, Q.temperature, units)],
    heating && ["Degree-days at that base", format(heating.degreeDays, Q.degreeDays, units)],
    savings?.simulated !== undefined && ["SSF by hourly simulation", fraction(savings.simulated)],
    savings && ["SSF that energy allows", `${fraction(savings.least)} to ${fraction(savings.most)}`],
  ].filter((fact): fact is [string, string] => Array.isArray(fact));
  return (
    <Stack tight>
      {problem && <Notice intent="error">{problem}</Notice>}
      {!results && !problem && <Aside>Nothing is worked out until the errors above are mended.</Aside>}
      {savings && <Notice intent={INTENTS[savings.verdict]}>{savings.words}</Notice>}
      {checks?.warnings.map((warning) => (
        <Notice key={warning} intent="warning">
          {warning}
        </Notice>
      ))}
      {results && <Facts facts={facts} />}
      {performance && (
        <Chart
          stacked
          description="Solar savings and auxiliary heat by month"
          labels={MONTHS.map((month) => month[0])}
          yTitle={Q.seasonalEnergy[units].label}
          series={[
            { label: "Solar savings", values: monthly("qsav") },
            { label: "Auxiliary heat", values: monthly("qaux") },
          ]}
        />
      )}
      {results && <RemarkLists {...results} />}
      {performance && (
        <Aside>
          By the Los Alamos SLR method. Its coefficients here are model-recalled and not checked against print.
        </Aside>
      )}
    </Stack>
  );
}
