import { SaxParser, xmlEncode, xmlEncodeAttr, type XmlElement, type XmlNode } from "@cj-tech-master/excelts/xml";

// Programs differ in the prefixes that they give a namespace, so elements are found by their local names.

export type Element = XmlElement;

export function localName({ name }: Element): string {
  return name.slice(name.indexOf(":") + 1);
}

export function children(parent: Element | undefined, name?: string): Element[] {
  return (parent?.children ?? []).filter(
    (node): node is Element => node.type === "element" && (name === undefined || localName(node) === name),
  );
}

/** The first element down this path of names. */
export function child(parent: Element | undefined, ...path: string[]): Element | undefined {
  return path.reduce<Element | undefined>((found, name) => children(found, name)[0], parent);
}

export function descendants(parent: Element | undefined, name: string): Element[] {
  return children(parent).flatMap((each) => (localName(each) === name ? [each] : descendants(each, name)));
}

export function textOf(node: XmlNode | undefined): string {
  if (node?.type === "text") return node.value;
  return node?.type === "element" ? node.children.map(textOf).join("") : "";
}

export function numberOf(owner: Element | undefined, attribute: string): number | undefined {
  const number = Number.parseFloat(owner?.attributes[attribute] ?? "");
  return Number.isFinite(number) ? number : undefined;
}

/** Excel writes 1 and 0, and LibreOffice true and false. */
export function flagOf(owner: Element | undefined, attribute: string, otherwise = false): boolean {
  const text = owner?.attributes[attribute];
  return text === undefined ? otherwise : text === "1" || text === "true";
}

/** The id by which an element names one of its part's relationships. */
export function relationshipOf(owner: Element | undefined): string | undefined {
  return Object.entries(owner?.attributes ?? {}).find(([name]) => name.endsWith(":id"))?.[1];
}

export function element(
  name: string,
  attributes: Readonly<Record<string, string | number | undefined>> = {},
  ...contents: (Element | string)[]
): Element {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  return {
    type: "element",
    name,
    attributes: Object.fromEntries(given.map(([key, value]) => [key, String(value)])),
    children: contents.map((each) => (typeof each === "string" ? { type: "text", value: each } : each)),
  };
}

/** Adds an element where the schema wants it: before the first child that is not named in `earlier`. */
export function insertAfter(parent: Element, earlier: readonly string[], added: Element): Element {
  const at = parent.children.findIndex((node) => node.type === "element" && !earlier.includes(localName(node)));
  parent.children.splice(at < 0 ? parent.children.length : at, 0, added);
  return added;
}

/** Adds to a list that states its length, and returns the item's index. */
export function appendCounted(list: Element, item: Element): number {
  list.children.push(item);
  const count = children(list).length;
  list.attributes.count = String(count);
  return count - 1;
}

/** Removes the elements that `isUnwanted` picks, at any depth, and returns them. */
export function prune(parent: Element, isUnwanted: (candidate: Element) => boolean): Element[] {
  const removed = new Set(children(parent).filter(isUnwanted));
  parent.children = parent.children.filter((node) => !removed.has(node as Element));
  return [...removed, ...children(parent).flatMap((each) => prune(each, isUnwanted))];
}

/** `take` is offered each grandchild of the root as it closes. One that it takes is dropped, so a long sheet is never held whole. */
export function parseXml(text: string, take?: (closed: Element) => boolean): Element {
  const open = [element("document")];
  const addText = (value: string): void => void open[open.length - 1].children.push({ type: "text", value });
  const parser = new SaxParser({ position: false, invalidCharHandling: "skip" });
  parser.on("opentag", ({ name, attributes }) => open.push({ type: "element", name, attributes, children: [] }));
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("closetag", () => {
    const closed = open.pop() as Element;
    if (open.length !== 3 || !take?.(closed)) open[open.length - 1].children.push(closed);
  });
  parser.on("error", (error) => {
    throw error;
  });
  parser.write(text).close();
  return children(open[0])[0];
}

function written(node: XmlNode): string {
  if (node.type !== "element") return xmlEncode(textOf(node));
  const attributes = Object.entries(node.attributes).map(([name, value]) => ` ${name}="${xmlEncodeAttr(value)}"`);
  const opening = `<${node.name}${attributes.join("")}`;
  return node.children.length === 0
    ? `${opening}/>`
    : `${opening}>${node.children.map(written).join("")}</${node.name}>`;
}

/** Elements that were added without a prefix join the root's namespace. */
export function xmlText(root: Element): string {
  const namespace = root.attributes.xmlns ?? root.attributes[`xmlns:${root.name.split(":")[0]}`];
  const whole = { ...root, attributes: { ...(namespace && { xmlns: namespace }), ...root.attributes } };
  return `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${written(whole)}`;
}
