import { Button, Field, Input } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { MONTHS } from "../../core/calendar";
import type { Window } from "../../core/building";
import type { Climate } from "../../core/climate";
import { usualShadingDates } from "../../core/methods/shading-dates";
import { Q } from "../../core/units";
import { calculations } from "../../functions/catalogue";
import { attempt, useAction } from "../action";
import { format } from "../kit/format";
import { Aside, Notice, Outcome, Pairs, Row, Stack } from "../kit/layout";
import { usePane } from "../pane-context";
import { setFields } from "../store/edits";
import type { RowId } from "../store/open-building";

/** To the nearest 1/100 of a foot or a metre, which is finer than anyone builds. */
const STEP = 0.01;

interface OverhangSizerProps {
  readonly row: RowId;
  readonly window: Window;
  readonly climate: Climate;
}

export function OverhangSizer({ row, window, climate }: OverhangSizerProps): ReactElement {
  const { units, store } = usePane();
  const action = useAction(units);
  const { latitude } = climate.site;
  const usual = usualShadingDates(climate);
  const [typed, setTyped] = useState<{ shade?: string; sun?: string }>({});
  const [shade, sun] = (["shade", "sun"] as const).map(
    (each) => typed[each] ?? `${MONTHS[usual[`${each}Month`] - 1]} ${usual[`${each}Day`]}`,
  );
  const { value: size, problem } = attempt(units, () => {
    const [[depth, gap]] = calculations.call(
      "OVERHANG.DATES",
      window.height ?? null,
      latitude,
      shade,
      sun,
    ) as number[][];
    const step = STEP * Q.length[units].factor;
    return { overhang: step * Math.round(depth / step), overhangGap: step * Math.round(gap / step) };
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
          <Button size="small" onClick={() => action.run(async () => void (await store.edit(setFields(row, size))))}>
            Use this overhang
          </Button>
          <Aside>{`${format(size.overhang, Q.length, units)} deep, ${format(size.overhangGap, Q.length, units)} above the glass`}</Aside>
        </Row>
      )}
      <Outcome action={action} />
    </Stack>
  );
}
