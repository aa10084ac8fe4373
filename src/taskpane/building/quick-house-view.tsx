import { Button } from "@fluentui/react-components";
import { TableAddRegular } from "@fluentui/react-icons";
import { useMemo, useRef, type ReactElement } from "react";
import { checkBuilding, type QuickHouse } from "../../core/building";
import { InputError } from "../../core/errors";
import { quickQuestions } from "../../functions/building/columns/quick-house";
import { useAction } from "../action";
import { lookOf, readNeeded } from "../fields/column-entry";
import { SolarSystemPicker } from "../fields/solar-system-picker";
import { Entry } from "../kit/entry";
import { Fold } from "../kit/fold";
import { asTyped } from "../kit/format";
import { Aside, Heading, Notice, Outcome, Pairs, Stack } from "../kit/layout";
import { usePane } from "../pane-context";
import { ClimateSummary } from "./climate-summary";
import { answersOf, draftBuilding, writeQuickHouse } from "./quick-draft";
import { Headline, Results, useFigures } from "./results";
import { SitePicker } from "./site-picker";

type Key = keyof QuickHouse;

/** With the site and the solar system, these are ten. */
const FIRST: readonly Key[] = [
  "floorArea",
  "storeys",
  "wallR",
  "roofR",
  "ground",
  "airChanges",
  "equatorGlass",
  "windowU",
];
const OWN_CONTROLS: readonly Key[] = ["site", "solarSystem"];

function hintFor(key: string, { solarSystem }: QuickHouse): string | undefined {
  if (key === "floorArea") return "All storeys together";
  if (key === "storeys") return "Above ground";
  return solarSystem && key.startsWith("window") ? "Not of the solar glass" : undefined;
}

function Questions({ keys }: { keys: readonly string[] }): ReactElement {
  const { draft, updateDraft, units } = usePane();
  const answers = answersOf(draft, units);
  return (
    <Pairs>
      {keys
        .flatMap((key) => quickQuestions().filter((question) => question.key === key))
        .map((question) => {
          const { key, param } = question;
          const answer = answers[key as Key];
          return (
            <Entry
              key={key}
              {...lookOf(question, units)}
              choices={param.choices}
              hint={hintFor(key, answers)}
              shown={
                typeof answer === "number" && param.quantity ? asTyped(answer, param.quantity, units) : String(answer)
              }
              read={(text) => readNeeded(question, text, units)}
              store={(value) => updateDraft({ [key]: value })}
            />
          );
        })}
    </Pairs>
  );
}

/** A few questions, with the results as they are answered, from which the Building sheet is written. */
export function QuickHouseView({ onWritten }: { onWritten: () => void }): ReactElement {
  const pane = usePane();
  const { draft, updateDraft, units, site } = pane;
  const action = useAction(units);
  const form = useRef<HTMLDivElement>(null);
  const checked = useMemo(
    () => site.climate && checkBuilding(draftBuilding(draft, units), site.climate),
    [draft, units, site],
  );
  const figures = useFigures(checked?.resolved);
  const { solarSystem } = answersOf(draft, units);
  const others = quickQuestions()
    .map(({ key }) => key)
    .filter((key) => ![...FIRST, ...OWN_CONTROLS].includes(key as Key));

  async function write(): Promise<string> {
    if (!checked?.resolved || form.current?.querySelector("[aria-invalid=true]")) {
      throw new InputError("Mend what is marked in red first.");
    }
    const said = await writeQuickHouse(pane);
    onWritten();
    return said;
  }

  return (
    <Stack tight>
      <Headline figures={figures} />
      <Heading>Quick house</Heading>
      <Aside>Walls, roof, volume and perimeter follow from the floor area. All of it can be changed afterwards.</Aside>
      <div ref={form}>
        <SitePicker />
        <Questions keys={FIRST} />
        <Fold level="group" title="Solar system" summary={solarSystem ?? "none"}>
          <SolarSystemPicker name={solarSystem} onChange={(name) => updateDraft({ solarSystem: name })} />
        </Fold>
        <Fold level="group" title="Shape, other glass and overhang">
          <Questions keys={others} />
        </Fold>
      </div>
      {checked?.problems.map(({ severity, message }) => (
        <Notice key={message} intent={severity}>
          {message}
        </Notice>
      ))}
      <Button
        appearance="primary"
        icon={<TableAddRegular />}
        disabledFocusable={action.isBusy}
        onClick={() => action.run(write)}
      >
        Write the Building sheet
      </Button>
      <Outcome action={action} />
      <div>
        <Fold level="part" title="Results" startsOpen>
          <Results figures={figures} />
        </Fold>
        <Fold level="part" title="Climate" summary={site.name}>
          {site.climate && <ClimateSummary climate={site.climate} />}
        </Fold>
      </div>
    </Stack>
  );
}
