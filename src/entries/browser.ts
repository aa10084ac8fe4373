import "@univerjs/preset-sheets-conditional-formatting/lib/index.css";
import "@univerjs/preset-sheets-core/lib/index.css";
import "@univerjs/preset-sheets-data-validation/lib/index.css";
import "@univerjs/preset-sheets-drawing/lib/index.css";
import { openGrid } from "../hosts/browser";
import { Session } from "../hosts/browser/session";
import { connectToolbar } from "../hosts/browser/toolbar";
import type { Workbook } from "../hosts/workbook";
import { insertExample } from "../taskpane/building/example";
import { unmovedHouse } from "../taskpane/store/old-house";
import { element, expose, helpUrl, showFailure } from "./page";

const THEMES = ["light", "dark", "highContrast"] as const;

/** A house that an earlier release kept in this browser comes first: the pane makes it the Building sheet. */
async function furnish(workbook: Workbook): Promise<void> {
  if ((await unmovedHouse(workbook)) === undefined) await insertExample(workbook, "IP");
}

/** The address may ask for a `theme`, or for an `empty` workbook in place of the example house where none is kept. */
async function start(): Promise<void> {
  const pane = import(/* webpackChunkName: "pane" */ "../taskpane");
  const query = new URLSearchParams(location.search);
  const theme = THEMES.find((each) => each === query.get("theme"));
  const grid = openGrid(element("grid"), element("cell-error"));
  const session = await Session.start(grid, async (workbook) => query.has("empty") || furnish(workbook));
  const { mountPane } = await pane;
  connectToolbar(session, element);
  session.onWorkbook((workbook) => {
    mountPane(element("pane"), { workbook, theme, helpUrl });
    const host = { workbook, univer: grid.univer };
    expose(host);
  });
}

start().catch(showFailure);
