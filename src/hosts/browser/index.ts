import type { FWorkbook } from "@univerjs/preset-sheets-core";
import type { FUniver } from "@univerjs/presets";
import { cellFunctions } from "../cell-functions";
import type { Workbook } from "../workbook";
import { chartDrawer } from "./charts";
import { errorNotes } from "./error-notes";
import { keepExtrasInPlace } from "./extras";
import { formulaConfig } from "./functions";
import type { Snapshot } from "./snapshot";
import { CalculationMode, IFunctionService, startUniver } from "./univer";
import { univerWorkbook } from "./workbook";

export interface Shown {
  readonly book: FWorkbook;
  readonly workbook: Workbook;
}

export interface Grid {
  readonly univer: FUniver;
  /** Shows a workbook in place of the one before, which stays if the new one cannot be shown. */
  show(snapshot: Snapshot, activeSheet?: string): Promise<Shown>;
  knowsFunction(name: string): boolean;
}

/** Univer reads these itself, and does not list them among its functions. */
const SYNTAX = ["LET", "LAMBDA"];

function whenDrawn(univer: FUniver): Promise<void> {
  return new Promise((resolve) => {
    univer.addEvent(univer.Event.LifeCycleChanged, ({ stage }) => {
      if (stage >= univer.Enum.LifecycleStages.Rendered) resolve();
    });
  });
}

/** Starts a grid that knows Sunsheet's functions. Their error messages go to `errorLine`. */
export function openGrid(container: HTMLElement, errorLine: HTMLElement): Grid {
  const notes = errorNotes();
  // A snapshot holds neither spilled cells nor the messages of errors, and its results may be an earlier release's.
  const formula = {
    ...formulaConfig(cellFunctions.functions, notes.record),
    initialFormulaComputing: CalculationMode.FORCED,
  };
  const univer = startUniver(container, formula);
  const drawn = whenDrawn(univer);
  let shown: FWorkbook | undefined;

  async function show(snapshot: Snapshot, activeSheet?: string): Promise<Shown> {
    const before = shown;
    let book: FWorkbook;
    try {
      book = univer.createWorkbook(snapshot);
    } catch (error) {
      univer.disposeUnit(snapshot.id);
      if (before) univer.setCurrent(before.getId());
      throw error;
    }
    shown = book;
    chartDrawer(univer);
    await drawn;
    if (before) {
      univer.disposeUnit(before.getId());
      errorLine.textContent = "";
      univer.getFormula().executeCalculation();
    } else {
      notes.show(univer, errorLine);
      keepExtrasInPlace(univer);
    }
    const active = activeSheet === undefined ? null : book.getSheetByName(activeSheet);
    if (active && !active.isSheetHidden()) book.setActiveSheet(active);
    return { book, workbook: univerWorkbook(univer, book) };
  }

  const knowsFunction = (name: string): boolean =>
    SYNTAX.includes(name) || shown?.getActiveSheet().getInject().get(IFunctionService).hasExecutor(name) === true;
  return { univer, show, knowsFunction };
}
