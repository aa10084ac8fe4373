import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { indexOfMax, times } from "../../core/numerics";
import { dailyResponse } from "../../core/physics/conduction/harmonic";
import { type DailyResponse } from "../../core/physics/conduction/harmonic";
import { heatCapacity, massPerArea } from "../../core/physics/conduction/layer";
import { totalResistance, type Layer } from "../../core/physics/conduction/layer";
import { periodicResponseFactors } from "../../core/physics/conduction/response-factors";
import { fromCore, Q, withUnit, type WattsPerM2K } from "../../core/units";
import type { Construction } from "../../core/building";
import { Chart } from "../kit/chart";
import { format } from "../kit/format";
import { Aside, Facts, Heading, Notice, Stack } from "../kit/layout";
import { usePane } from "../pane-context";

export interface Performance extends DailyResponse {
  readonly layers: readonly Layer[];
  readonly factors: readonly number[];
  /** With any framing. The rest is of the layers between it. */
  readonly uValue: WattsPerM2K;
  readonly isFramed: boolean;
}

export function performanceOf({ layers = [], uValue, framing }: Construction): Performance {
  return {
    layers,
    uValue,
    isFramed: framing !== undefined,
    factors: periodicResponseFactors(layers),
    ...dailyResponse(layers),
  };
}

const useStyles = makeStyles({
  headline: {
    position: "sticky",
    top: "-12px",
    zIndex: 1,
    padding: "6px 0",
    background: tokens.colorNeutralBackground1,
  },
  figures: {
    display: "flex",
    justifyContent: "space-between",
    padding: "6px 10px",
    borderRadius: tokens.borderRadiusMedium,
    border: `1px solid ${tokens.colorBrandStroke2}`,
    background: tokens.colorBrandBackground2,
  },
});

/** Stays in view while the layers below it are edited. */
export function Headline({ performance, problem }: { performance?: Performance; problem?: string }): ReactElement {
  const { units } = usePane();
  const styles = useStyles();
  return (
    <div role="status" aria-label="U-factor and time lag" className={styles.headline}>
      {performance ? (
        <div className={styles.figures}>
          <span>
            U <b>{format(performance.uValue, Q.uValue, units)}</b>
          </span>
          <span>
            Lag <b>{format(performance.lag, Q.hours, units)}</b>
          </span>
        </div>
      ) : (
        <Notice intent="warning">{problem}</Notice>
      )}
    </div>
  );
}

export function Preview({
  performance: { layers, factors, decrement, isFramed },
}: {
  performance: Performance;
}): ReactElement {
  const { units } = usePane();
  return (
    <Stack>
      <Heading level={3}>Response to a pulse outside</Heading>
      <Chart
        description={`Periodic response factors for lags 0 to 23. The largest is at lag ${indexOfMax(factors)}.`}
        labels={times(24, (lag) => lag)}
        series={[{ label: "Response factor", values: factors.map((factor) => fromCore(factor, Q.uValue[units])) }]}
        xTitle="Hours after the pulse"
        yTitle={withUnit("PRF", Q.uValue, units)}
      />
      <Facts
        facts={[
          ["Resistance, with films", format(totalResistance(layers), Q.resistance, units)],
          ["Decrement factor", format(decrement, Q.ratio, units, 2)],
          ["Mass", format(massPerArea(layers), Q.massPerArea, units)],
          ["Heat capacity", format(heatCapacity(layers), Q.heatCapacityPerArea, units)],
        ]}
      />
      {isFramed && (
        <Aside>The lag and these figures are of the layers between the framing. U counts the framing too.</Aside>
      )}
    </Stack>
  );
}
