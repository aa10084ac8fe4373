import { Button, Field, Input } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { MONTHS } from "../../core/calendar";
import { Q, type Degrees } from "../../core/units";
import { calculations } from "../../functions/catalogue";
import { usualShadingDates } from "../../worksheets/building/fabric-fillings";
import { attempt } from "../action";
import { format } from "../kit/format";
import { Aside, Notice, Pairs, Row, Stack } from "../kit/layout";
import { usePane } from "../pane-context";

/** To the nearest 1/100 of a foot or a metre, which is finer than anyone builds. */
const STEP = 0.01;

export function OverhangSizer({ latitude }: { latitude: Degrees }): ReactElement {
  const { project, units, updateBuilding } = usePane();
  const { figures } = project.building;
  const usual = usualShadingDates(latitude);
  const [typed, setTyped] = useState<{ shade?: string; sun?: string }>({});
  const [shade, sun] = (["shade", "sun"] as const).map(
    (each) => typed[each] ?? `${MONTHS[usual[`${each}Month`] - 1]} ${usual[`${each}Day`]}`,
  );
  const { value: size, problem } = attempt(units, () => {
    const [[depth, gap]] = calculations.call(
      "OVERHANG.DATES",
      figures.windowHeight,
      latitude,
      shade,
      sun,
    ) as number[][];
    const step = STEP * Q.length[units].factor;
    return { overhangDepth: step * Math.round(depth / step), overhangGap: step * Math.round(gap / step) };
  });
  return (
    <Stack tight>
      <Pairs>
        <Field label="Full shade on" size="small">
          <Input
            style={{ minWidth: 0 }}
            maxLength={20}
            value={shade}
            onChange={(_, { value }) => setTyped({ ...typed, shade: value })}
          />
        </Field>
        <Field label="Full sun on" size="small">
          <Input
            style={{ minWidth: 0 }}
            maxLength={20}
            value={sun}
            onChange={(_, { value }) => setTyped({ ...typed, sun: value })}
          />
        </Field>
      </Pairs>
      {problem && (
        <Notice intent="warning">
          {problem
            .replace(/shadeDate/g, "the shade date")
            .replace(/sunDate/g, "the sun date")
            .replace(/(^|\. )the/g, "$1The")}
        </Notice>
      )}
      {size && (
        <Row>
          <Button size="small" onClick={() => updateBuilding({ figures: { ...figures, ...size } })}>
            Use this overhang
          </Button>
          <Aside>{`${format(size.overhangDepth, Q.length, units)} deep, ${format(size.overhangGap, Q.length, units)} above the glass`}</Aside>
        </Row>
      )}
    </Stack>
  );
}
