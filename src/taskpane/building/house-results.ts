import { InputError } from "../../core/errors";
import type { Check } from "../../worksheets/description";
import { calculate } from "../../worksheets/engine";
import { isError } from "../../worksheets/engine/values";
import { PSHA } from "../../worksheets/passive-solar";
import type { Project } from "../project";
import type { LoadedSite } from "../site";
import { projectContents } from "../worksheets/requests";

/** In the project's units. */
export interface HouseResults {
  readonly figures: Readonly<Record<"nlc" | "lcr" | "tb" | "dd" | "qaux", number>>;
  /** Undefined where there is no heating season. */
  readonly ssf?: number;
  readonly monthlySavings: readonly number[];
  readonly monthlyAuxiliary: readonly number[];
  readonly warnings: readonly string[];
}

/** Worked out by the PSHA worksheets themselves, so the pane shows what inserting them will. Throws InputError. */
export function houseResults(project: Project, site: LoadedSite): HouseResults {
  const calculation = calculate(PSHA, { units: project.units, ...projectContents(PSHA, project, site) });
  const warnings = calculation.model.sheets.flatMap((sheet) =>
    sheet.blocks
      .flatMap((block) => (block.kind === "section" ? block.lines : []))
      .filter((line): line is Check => line.kind === "check" && calculation.formula(line.when, { sheet }) === true)
      .map(({ message }) => message[0].toUpperCase() + message.slice(1)),
  );
  const numbers = (key: string): number[] =>
    calculation.read(key).map((value) => {
      if (isError(value))
        throw new InputError(warnings[0] ?? value.message ?? "The building's figures give no result. Check them.");
      return Number(value);
    });
  const [nlc, lcr, tb, dd, qaux] = ["nlc", "lcr", "tb", "dd", "qaux"].map((id) => numbers(`LCR.${id}`)[0]);
  return {
    figures: { nlc, lcr, tb, dd, qaux },
    ssf: dd > 0 ? numbers("LCR.ssf")[0] : undefined,
    monthlySavings: numbers("SLR.qsav"),
    monthlyAuxiliary: numbers("SLR.qaux"),
    warnings,
  };
}
