import { Button } from "@fluentui/react-components";
import { TableAddRegular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { useAction } from "./action";
import { Card } from "./kit/gallery";
import { Aside, Heading, Outcome, Stack } from "./kit/layout";
import { usePane } from "./pane-context";
import { insertExample } from "./building/example";

const WAYS = [
  { id: "House", title: "Design a solar house", summary: "Pick a site and a design, and see the savings as you type." },
  {
    id: "Worksheets",
    title: "Insert a worksheet",
    summary: "Loads, walls, shading or equipment, with every step shown.",
  },
  { id: "Audit", title: "Audit a hand calculation", summary: "Find the first wrong step, its cause and its cost." },
  { id: "Functions", title: "Type a formula", summary: 'Such as =SSF("DG-B1", 30, "Albuquerque").' },
] as const;

export function Welcome({ onChoose }: { onChoose: (tab: (typeof WAYS)[number]["id"]) => void }): ReactElement {
  const { workbook, store, units } = usePane();
  const action = useAction(units);
  async function showExample(): Promise<undefined> {
    await insertExample(workbook, units);
    await store.refresh();
    onChoose("House");
  }
  return (
    <Stack>
      <Stack tight>
        <Heading>Passive solar and building loads</Heading>
        <Aside>Everything is worked out in this workbook. Nothing that you type leaves your machine.</Aside>
      </Stack>
      <Stack tight>
        {WAYS.map((way) => (
          <Card key={way.id} {...way} onClick={() => onChoose(way.id)} />
        ))}
      </Stack>
      <Button
        appearance="primary"
        icon={<TableAddRegular />}
        disabledFocusable={action.isBusy}
        onClick={() => action.run(showExample)}
      >
        Insert the example house
      </Button>
      <Outcome action={action} />
    </Stack>
  );
}
