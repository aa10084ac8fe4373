import { Button, Field, Radio, RadioGroup } from "@fluentui/react-components";
import { ArrowDownloadRegular, TableAddRegular } from "@fluentui/react-icons";
import { useState, type ReactElement } from "react";
import { planWithClimate } from "../../worksheets/climate";
import { FORMS, today, type Form, type Worksheet, type WorksheetRequest } from "../../worksheets/description";
import { planWorksheet } from "../../worksheets/layout";
import { useAction } from "../action";
import { Outcome, Row, Stack } from "../kit/layout";
import { downloadSheets, insertSheets } from "../kit/sheets";
import { usePane } from "../pane-context";
import { loadSite, type LoadedSite } from "../site";
import type { Contents } from "./requests";

const FORM_HELP: Record<Form, { label: string; hint: string }> = {
  live: { label: "Live", hint: "For design work: change any input and everything follows. Needs Sunsheet." },
  portable: {
    label: "Portable",
    hint: "For a reviewer without Sunsheet: look-ups are frozen, and the arithmetic stays live.",
  },
  blank: { label: "Blank", hint: "To fill in by hand, on paper or on screen, and then audit." },
};

interface InsertWorksheetProps {
  readonly worksheet: Worksheet;
  /** Called when the user acts. `site` reads the project's site afresh. A blank form takes only the counts. */
  readonly contents: (site: () => Promise<LoadedSite>) => Contents | Promise<Contents>;
}

/** The choice of form, and the buttons that insert a worksheet or download it. */
export function InsertWorksheet({ worksheet, contents }: InsertWorksheetProps): ReactElement {
  const { workbook, project, units } = usePane();
  const [form, setForm] = useState<Form>("live");
  const action = useAction(units);

  async function request(): Promise<WorksheetRequest> {
    const given = await contents(() => loadSite(project.site, workbook));
    const filled = form === "blank" ? { counts: given.counts } : { ...given, date: today() };
    return { ...filled, units, form, project: project.title || undefined, author: project.author || undefined };
  }

  async function insert(): Promise<string> {
    const asked = await request();
    return insertSheets(workbook, (taken) => planWorksheet(worksheet, asked, taken));
  }

  async function download(): Promise<string> {
    const asked = await request();
    const fileName = `${worksheet.id}-${form}.xlsx`;
    if (!asked.ranges?.site) return downloadSheets(fileName, planWorksheet(worksheet, asked));
    const { climate } = await loadSite(project.site, workbook);
    return downloadSheets(fileName, planWithClimate(worksheet, asked, { climate, detail: "hours" }));
  }

  return (
    <Stack>
      <Field label="Form" size="small" hint={FORM_HELP[form].hint}>
        <RadioGroup layout="horizontal" value={form} onChange={(_, data) => setForm(data.value as Form)}>
          {FORMS.map((each) => (
            <Radio key={each} value={each} label={FORM_HELP[each].label} />
          ))}
        </RadioGroup>
      </Field>
      <Row>
        <Button
          appearance="primary"
          icon={<TableAddRegular />}
          disabledFocusable={action.isBusy}
          onClick={() => action.run(insert)}
        >
          Insert
        </Button>
        <Button icon={<ArrowDownloadRegular />} disabledFocusable={action.isBusy} onClick={() => action.run(download)}>
          Download .xlsx
        </Button>
      </Row>
      <Outcome action={action} />
    </Stack>
  );
}
