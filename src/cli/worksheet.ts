import { InvalidArgumentError, type Command } from "commander";
import { InputError } from "../core/errors";
import { choice, units } from "../functions/boundary";
import { findWorksheet, WORKSHEETS } from "../worksheets/catalogue";
import { planWithClimate } from "../worksheets/climate";
import { FORMS, today, type Counts, type Form, type Worksheet, type WorksheetRequest } from "../worksheets/description";
import { calculate } from "../worksheets/engine";
import { requestFor, withTypedValues } from "../worksheets/from-building";
import { planWorksheet } from "../worksheets/layout";
import type { SheetPlan } from "../worksheets/plan";
import { warningsOn, withoutErrors } from "../worksheets/plan-errors";
import { typedValues } from "../worksheets/typed-request";
import { writeSheets } from "./files";
import { flagValue } from "./flags";
import { tableText, type Terminal } from "./terminal";
import { addWeatherOptions, readWeatherOption } from "./weather";
import { buildingSource, PICK_KINDS, pickFlag, type BuildingFlags } from "./worksheet-building";

type Assignments = Readonly<Record<string, string>>;

interface WorksheetOptions extends BuildingFlags {
  readonly design?: string;
  readonly form: string;
  readonly units: string;
  /** Without --units, a building keeps its own. */
  readonly hasUnits: boolean;
  readonly set?: Assignments;
  readonly count?: Assignments;
  readonly inputs?: boolean;
  readonly out?: string;
  readonly force?: boolean;
}

function assignment(text: string, earlier: Assignments = {}): Assignments {
  const match = /^([^=]+)=(.*)$/s.exec(text);
  if (!match) throw new InvalidArgumentError("Write it as name=value.");
  return { ...earlier, [match[1].trim()]: match[2] };
}

function countsOf({ count = {} }: WorksheetOptions): Counts {
  return Object.fromEntries(Object.entries(count).map(([name, text]) => [name, Number(text)]));
}

function formAndDate(options: WorksheetOptions): { form: Form; date?: string } {
  const form = flagValue("--form", choice("", FORMS), options.form);
  return { form, date: form === "blank" ? undefined : today() };
}

function typedInputs({ set, design }: WorksheetOptions): Assignments {
  return { ...set, ...(design !== undefined && { design }) };
}

function requestFrom(worksheet: Worksheet, options: WorksheetOptions): WorksheetRequest {
  const stray = PICK_KINDS.find((kind) => options[kind] !== undefined);
  if (stray) throw new InputError(`--${stray} names a part of a building. Add --building, with its workbook.`);
  const size = { units: flagValue("--units", units, options.units), counts: countsOf(options) };
  const typed = { ...typedInputs(options), ...(options.location !== undefined && { site: options.location }) };
  const { project, author } = options;
  return { ...size, ...formAndDate(options), values: typedValues(worksheet, size, typed), project, author };
}

/** The request for a worksheet of the building in a workbook, and the sheets that must go with it. */
async function requestFromBuilding(
  worksheet: Worksheet,
  path: string,
  options: WorksheetOptions,
  terminal: Terminal,
): Promise<{ request: WorksheetRequest; plans: SheetPlan[] }> {
  const asked = {
    ...formAndDate(options),
    units: options.hasUnits ? flagValue("--units", units, options.units) : undefined,
  };
  const { source, plans } = await buildingSource(path, options, asked, terminal);
  const pick = pickFlag(worksheet, source, options, terminal);
  const filled = requestFor(worksheet, source, { ...asked, pick, counts: countsOf(options) });
  return { request: withTypedValues(worksheet, filled, typedValues(worksheet, filled, typedInputs(options))), plans };
}

function inputList(worksheet: Worksheet, request: WorksheetRequest): string {
  const calculation = calculate(worksheet, request);
  const inputs = [...calculation.model.variables.values()].filter(({ item }) => item.kind === "input");
  const counts = Object.entries(worksheet.counts ?? {});
  return tableText([
    ["Name", "Meaning", "Unit", "Value"],
    ...inputs.map(({ key, item }) => [
      key,
      item.label,
      item.quantity?.[request.units].label,
      calculation.read(key).join(";"),
    ]),
    ...counts.map(([name, { label }]) => [`--count ${name}`, label, "", String(calculation.model.counts[name])]),
  ]);
}

/** With a weather file, its climate sheet follows the worksheet's own sheets and is their site. */
function planWithWeather(
  worksheet: Worksheet,
  request: WorksheetRequest,
  options: WorksheetOptions,
  terminal: Terminal,
): SheetPlan[] {
  if (options.weather && options.location !== undefined)
    throw new InputError("Give --location or --weather, not both.");
  const imported = readWeatherOption(options, terminal);
  if (!imported) return planWorksheet(worksheet, request);
  return planWithClimate(worksheet, request, { ...imported, detail: options.hours ? "hours" : "days" });
}

async function writeWorksheet(id: string | undefined, options: WorksheetOptions, terminal: Terminal): Promise<void> {
  if (id === undefined) return terminal.print(tableText(WORKSHEETS.map((each) => [each.id, each.title])));
  const worksheet = findWorksheet(id);
  const write = async (plans: SheetPlan[]): Promise<void> => {
    terminal.print(
      await writeSheets(options.out ?? `${worksheet.id}.xlsx`, withoutErrors(plans), options.force ?? false),
    );
    for (const plan of plans) for (const warning of warningsOn(plan)) terminal.warn(`${warning} (${plan.name})`);
  };
  if (options.building !== undefined) {
    const { request, plans } = await requestFromBuilding(worksheet, options.building, options, terminal);
    if (options.inputs) return terminal.print(inputList(worksheet, request));
    const taken = plans.map(({ name }) => name);
    return write([...planWorksheet(worksheet, request, taken), ...plans]);
  }
  const request = requestFrom(worksheet, options);
  if (options.inputs) return terminal.print(inputList(worksheet, request));
  // A blank form looks nothing up, so its site is tried on a live one.
  if (request.form === "blank" && options.location)
    withoutErrors(planWorksheet(worksheet, { ...request, form: "live" }));
  return write(planWithWeather(worksheet, request, options, terminal));
}

export function addWorksheet(program: Command, terminal: Terminal): void {
  const command = program
    .command("worksheet")
    .description("write a worksheet as an .xlsx file; with no name, list them")
    .argument("[name]", "such as psha")
    .option("--building <file>", "fill it from this workbook's Building sheet, which a live one then follows")
    .option("--room <name>", "the building's room, for a worksheet about one")
    .option("--construction <name>", "the building's construction, for a worksheet about one")
    .option("--window <name>", "the building's window, for a worksheet about one")
    .option("--location <station>", "the site, such as Madison")
    .option("--design <design>", "the reference design, such as DG-B1")
    .option("--form <form>", "live, portable or blank", "live")
    .option("--units <units>", "IP or SI", "IP")
    .option("--set <name=value>", "fill an input; part a column's values with semicolons (repeatable)", assignment)
    .option("--count <name=number>", "the length of a table, such as walls=3 (repeatable)", assignment)
    .option("--inputs", "list the worksheet's inputs and counts, and write nothing")
    .option("--project <text>", "for the title block")
    .option("--author <text>", "for the title block")
    .option("--out <file>", "the file to write (default: the worksheet's name, with .xlsx)")
    .option("--force", "replace the file if it exists");
  addWeatherOptions(command, "a weather file, which becomes a climate sheet and the site")
    .option("--hours", "keep the weather file's 8,760 hours, for the simulation")
    .action((id: string | undefined, options: WorksheetOptions) =>
      writeWorksheet(id, { ...options, hasUnits: command.getOptionValueSource("units") === "cli" }, terminal),
    );
}
