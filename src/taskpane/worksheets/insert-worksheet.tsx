import { Button, Field, Radio, RadioGroup } from "@fluentui/react-components";
import { ArrowDownloadRegular, TableAddRegular } from "@fluentui/react-icons";
import { useEffect, useState, type ReactElement } from "react";
import { planWithClimate } from "../../worksheets/climate";
import { FORMS, type Form, type Worksheet } from "../../worksheets/description";
import { planWorksheet } from "../../worksheets/layout";
import { STAMP_PREFIX } from "../../worksheets/layout/stamp";
import { useAction } from "../action";
import { Outcome, Row, Stack } from "../kit/layout";
import { downloadSheets, insertSheets } from "../kit/sheets";
import { usePane } from "../pane-context";
import { PortableCopy } from "./portable-copy";
import { ask, type Source } from "./requests";

const FORM_HELP: Record<Form, { label: string; hint: string }> = {
  live: { label: "Live", hint: "For design work: change any input and everything follows. Needs Sunsheet." },
  portable: {
    label: "Portable",
    hint: "For a reviewer without Sunsheet: look-ups are frozen, and the arithmetic stays live.",
  },
  blank: { label: "Blank", hint: "To fill in by hand, on paper or on screen, and then audit." },
};

const FOLLOWS = "For design work: it follows the Building sheet. Needs Sunsheet.";

/** A worksheet's stamp stands in its first row, beyond its last column. A user may have put rows above. */
const STAMP_CORNER = { height: 10, width: 100 };

/** Whether the workbook holds a sheet of this worksheet, under whatever name. */
function useIsInserted({ id }: Worksheet): boolean {
  const { workbook, seen } = usePane();
  const [isInserted, setIsInserted] = useState(false);
  useEffect(() => {
    let isCurrent = true;
    const isItsStamp = (cell: unknown): boolean =>
      typeof cell === "string" && cell.startsWith(STAMP_PREFIX) && cell.includes(`"worksheet":${JSON.stringify(id)}`);
    workbook.readCorners(STAMP_CORNER.height, STAMP_CORNER.width).then(
      (corners) => isCurrent && setIsInserted(corners.some(({ values }) => values.flat().some(isItsStamp))),
      () => undefined,
    );
    return () => void (isCurrent = false);
  }, [workbook, id, JSON.stringify(seen.sheets)]);
  return isInserted;
}

/**
 * The choice of form, and the buttons that insert a worksheet or download a new one. Once the workbook holds the
 * worksheet, a download would be taken for that sheet and lack its edits, so a portable copy is offered in its place.
 */
export function InsertWorksheet({ worksheet, source }: { worksheet: Worksheet; source: Source }): ReactElement {
  const pane = usePane();
  const [form, setForm] = useState<Form>("live");
  const action = useAction(pane.units);
  const offersCopy = useIsInserted(worksheet) && form !== "blank";

  async function insert(): Promise<string> {
    const { request } = await ask(pane, worksheet, source, form);
    return insertSheets(pane.workbook, (taken) => planWorksheet(worksheet, request, taken));
  }

  async function download(): Promise<string> {
    const { request, climate } = await ask(pane, worksheet, source, form, true);
    const plans = climate
      ? planWithClimate(worksheet, request, { climate, detail: "hours" })
      : planWorksheet(worksheet, request);
    return downloadSheets(`${worksheet.id}-${form}.xlsx`, plans);
  }

  return (
    <Stack>
      <Field
        label="Form"
        size="small"
        hint={form === "live" && source.from === "building" ? FOLLOWS : FORM_HELP[form].hint}
      >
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
        {!offersCopy && (
          <Button
            icon={<ArrowDownloadRegular />}
            disabledFocusable={action.isBusy}
            onClick={() => action.run(download)}
          >
            Download .xlsx
          </Button>
        )}
      </Row>
      <Outcome action={action} />
      {offersCopy && <PortableCopy />}
    </Stack>
  );
}
