import "@univerjs/preset-sheets-conditional-formatting/lib/index.css";
import "@univerjs/preset-sheets-core/lib/index.css";
import "@univerjs/preset-sheets-data-validation/lib/index.css";
import "@univerjs/preset-sheets-drawing/lib/index.css";
import { openGrid } from "../hosts/browser";
import { Session } from "../hosts/browser/session";
import { connectToolbar } from "../hosts/browser/toolbar";
import type { Workbook } from "../hosts/workbook";
import { findWorksheet } from "../worksheets/catalogue";
import { today } from "../worksheets/description";
import { planWorksheet } from "../worksheets/layout";
import { element, expose, helpUrl, showFailure } from "./page";

const THEMES = ["light", "dark", "highContrast"] as const;

function insertExample(workbook: Workbook): Promise<unknown> {
  const request = { units: "IP", form: "live", project: "Example house", date: today() } as const;
  return workbook.insert((taken) => planWorksheet(findWorksheet("psha"), request, taken));
}

/** The address may ask for a `theme`, or for an `empty` workbook in place of the example house where none is kept. */
async function start(): Promise<void> {
  const pane = import(/* webpackChunkName: "pane" */ "../taskpane");
  const query = new URLSearchParams(location.search);
  const theme = THEMES.find((each) => each === query.get("theme"));
  const grid = openGrid(element("grid"), element("cell-error"));
  const session = await Session.start(grid, async (workbook) => query.has("empty") || insertExample(workbook));
  const { mountPane } = await pane;
  connectToolbar(session, element);
  session.onWorkbook((workbook) => {
    mountPane(element("pane"), { workbook, theme, helpUrl });
    const host = { workbook, univer: grid.univer };
    expose(host);
  });
}

start().catch(showFailure);
