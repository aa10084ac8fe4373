import { JSDOM } from "jsdom";
import { act, createElement } from "react";
import { createRoot } from "react-dom/client";
import { WorkbookError } from "../../src/hosts/workbook";
import { useTyped } from "../../src/taskpane/kit/use-typed";

const { window } = new JSDOM();
Object.assign(globalThis, { window, IS_REACT_ACT_ENVIRONMENT: true });

const refuse = async () => {
  throw new WorkbookError("The sheet is protected.");
};
const REFUSED = ['Name was not changed to "Den". The sheet is protected.'];

test.each([
  ["refused before it closes says so", refuse, true, REFUSED],
  ["refused after it closes says so", refuse, false, REFUSED],
  ["stored says nothing", async () => undefined, false, []],
])("a field whose text is %s", async (_, store, isFinished, expected) => {
  const said = [];
  let field;
  function Field() {
    field = useTyped({ label: "Name", shown: "", read: (text) => text, store }, "IP", (text) => said.push(text));
    return null;
  }
  const root = createRoot(window.document.createElement("div"));
  await act(async () => root.render(createElement(Field)));
  await act(async () => field.type("Den", isFinished));
  expect(said).toEqual([]);
  await act(async () => root.unmount());
  expect(said).toEqual(expected);
});
