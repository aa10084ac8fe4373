import { ADD_IN } from "../add-in";
import { fromStored } from "../stored-names";
import { RELATIONSHIP_IDS, type Package, type PartTypes, type Relationship } from "./package";
import { child, children, descendants, element, prune, relationshipOf, textOf, type Element } from "./xml";

// The parts that tell Excel which add-in supplies a file's stored functions, and that hold the add-in's settings.
// The .xlsx library cannot write them.

export type Settings = Readonly<Record<string, string>>;

const SCHEMAS = "http://schemas.microsoft.com/office";
const RELATIONSHIPS = { "xmlns:r": RELATIONSHIP_IDS };
const DRAWING = { "xmlns:a": "http://schemas.openxmlformats.org/drawingml/2006/main" };
const PANES = "webextensiontaskpanes";

function typesOf(kind: string): PartTypes {
  return { content: `application/vnd.ms-office.${kind}+xml`, relationship: `${SCHEMAS}/2011/relationships/${kind}` };
}

function extensionPart(functions: readonly string[], settings: Settings): Element {
  const ids = functions.map((name) => element("we:customFunctionIds", {}, name));
  const functionList = element(
    "we:extLst",
    {},
    element(
      "a:ext",
      { ...DRAWING, uri: "{D87F86FE-615C-45B5-9D79-34F1136793EB}" },
      element("we:containsCustomFunctions"),
    ),
    element(
      "a:ext",
      { ...DRAWING, uri: "{7C84B067-C214-45C3-A712-C9D94CD141B2}" },
      element("we:customFunctionIdList", {}, ...ids),
    ),
  );
  // Office keeps each setting as JSON.
  const properties = Object.entries(settings).map(([name, value]) =>
    element("we:property", { name, value: JSON.stringify(value) }),
  );
  return element(
    "we:webextension",
    { "xmlns:we": `${SCHEMAS}/webextensions/webextension/2010/11`, id: `{${ADD_IN.id.toUpperCase()}}` },
    element("we:reference", { id: ADD_IN.id, version: ADD_IN.version, store: "developer", storeType: "Registry" }),
    element("we:alternateReferences"),
    element("we:properties", {}, ...properties),
    element("we:bindings"),
    element("we:snapshot", RELATIONSHIPS),
    ...(functions.length > 0 ? [functionList] : []),
  );
}

/** Names Sunsheet in a file that has no add-in yet, if the file calls its functions or holds its settings. */
export function addWebExtension(file: Package, functions: ReadonlySet<string>, settings: Settings = {}): void {
  if (functions.size === 0 && Object.keys(settings).length === 0) return;
  const panesPart = "xl/webextensions/taskpanes.xml";
  const panes = element("wetp:taskpanes", { "xmlns:wetp": `${SCHEMAS}/webextensions/taskpanes/2010/11` });
  file.add(panesPart, panes, typesOf(PANES), "");
  const extension = extensionPart([...functions].sort(), settings);
  const id = file.add("xl/webextensions/webextension1.xml", extension, typesOf("webextension"), panesPart);
  const reference = element("wetp:webextensionref", { ...RELATIONSHIPS, "r:id": id });
  panes.children.push(element("wetp:taskpane", { dockstate: "right", visibility: 0, width: 350, row: 0 }, reference));
}

function isSunsheet(extension: Element): boolean {
  const isOwnFunction = (id: Element): boolean => fromStored(`${textOf(id)}()`) !== `${textOf(id)}()`;
  return (
    child(extension, "reference")?.attributes.id?.toLowerCase() === ADD_IN.id ||
    descendants(extension, "customFunctionIds").some(isOwnFunction)
  );
}

function ownExtensions(file: Package, panes: Relationship): Relationship[] {
  return file.related(panes.part, "webextension").filter(({ part }) => file.has(part) && isSunsheet(file.read(part)));
}

function settingText(stored: string): string {
  try {
    const value: unknown = JSON.parse(stored);
    return typeof value === "string" ? value : stored;
  } catch {
    return stored;
  }
}

export function readSettings(file: Package): Settings {
  const properties = file
    .related("", PANES)
    .flatMap((panes) => ownExtensions(file, panes))
    .flatMap(({ part }) => descendants(file.read(part), "property"));
  return Object.fromEntries(properties.map(({ attributes: { name, value = "" } }) => [name, settingText(value)]));
}

/** Takes out what would make Excel look for Sunsheet. Other add-ins stay. */
export function removeWebExtension(file: Package): void {
  for (const panes of file.related("", PANES).filter(({ part }) => file.has(part))) {
    const root = file.edit(panes.part);
    for (const extension of ownExtensions(file, panes)) {
      prune(root, (pane) => relationshipOf(child(pane, "webextensionref")) === extension.id);
      file.remove(extension, panes.part);
    }
    if (children(root, "taskpane").length === 0) file.remove(panes, "");
  }
}
