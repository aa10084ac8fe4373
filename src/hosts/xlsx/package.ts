import { BufferReader, crc32, RemoteZipReader } from "@cj-tech-master/excelts/archive";
import { strToU8, unzipSync, zipSync } from "fflate";
import { InputError } from "../../core/errors";
import { checkWorkbookSize, isZipped } from "./signature";
import { children, element, parseXml, prune, xmlText, type Element } from "./xml";

const MAX_UNPACKED_BYTES = 100e6;
const CONTENT_TYPES = "[Content_Types].xml";
const RELATIONSHIPS = "http://schemas.openxmlformats.org/package/2006/relationships";
export const RELATIONSHIP_IDS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
export const SPREADSHEET = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

export interface Relationship {
  readonly id: string;
  /** The last word of its type, such as "worksheet". */
  readonly kind: string;
  readonly part: string;
}

export interface PartTypes {
  readonly content: string;
  readonly relationship: string;
}

export function spreadsheetTypes(kind: "sheet.main" | "worksheet" | "styles"): PartTypes {
  return {
    content: `application/vnd.openxmlformats-officedocument.spreadsheetml.${kind}+xml`,
    relationship: `${RELATIONSHIP_IDS}/${kind}`,
  };
}

export function damaged(cause: string): InputError {
  return new InputError(`The workbook is damaged and cannot be read (${cause}). Save it again.`);
}

function relationshipsPart(part: string): string {
  return part.replace(/[^/]*$/, "_rels/$&.rels");
}

function partNamed(target: string, from: string): string {
  const steps = target.startsWith("/") ? [] : from.split("/").slice(0, -1);
  for (const step of target.split("/")) {
    if (step === "..") steps.pop();
    else if (step !== "" && step !== ".") steps.push(step);
  }
  return steps.join("/");
}

function decoded(bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  return new TextDecoder(encoding).decode(bytes);
}

/** Reads the sizes from the zip's directory, so a huge file is refused without unpacking it. */
async function unpacked(file: Uint8Array): Promise<Map<string, Uint8Array>> {
  const entries = (await RemoteZipReader.fromReader(new BufferReader(file))).getEntries();
  const size = entries.reduce((total, { uncompressedSize }) => total + uncompressedSize, 0);
  if (size > MAX_UNPACKED_BYTES) {
    throw new InputError(
      `The workbook unpacks to ${Math.round(size / 1e6)} MB. The limit is ${MAX_UNPACKED_BYTES / 1e6} MB.`,
    );
  }
  const parts = new Map(Object.entries(unzipSync(file)).filter(([name]) => !name.endsWith("/")));
  // One changed byte can unpack as another digit.
  for (const { path, crc32: expected } of entries) {
    const bytes = parts.get(path);
    if (bytes && crc32(bytes) !== expected) throw damaged(`${path} fails its checksum`);
  }
  return parts;
}

/** The parts of an .xlsx file. A part that is not edited is written back byte for byte. */
export class Package {
  private readonly edited = new Map<string, Element>();

  private constructor(private readonly parts: Map<string, Uint8Array>) {}

  /** A file that Sunsheet has just written `isOwn`, and no limit holds it back. */
  static async open(file: Uint8Array, { isOwn = false } = {}): Promise<Package> {
    if (isOwn) return new Package(new Map(Object.entries(unzipSync(file))));
    checkWorkbookSize(file.length);
    if (!isZipped(file))
      throw new InputError(
        file.length === 0
          ? "The file is empty."
          : "This is not an .xlsx workbook. Save it from the spreadsheet as .xlsx.",
      );
    try {
      return new Package(await unpacked(file));
    } catch (error) {
      throw error instanceof InputError ? error : damaged((error as Error).message);
    }
  }

  has(part: string): boolean {
    return this.parts.has(part) || this.edited.has(part);
  }

  text(part: string): string {
    const bytes = this.parts.get(part);
    if (!bytes) throw damaged(`${part} is missing`);
    return decoded(bytes);
  }

  /** A part's root element. `take` is as for `parseXml`. */
  read(part: string, take?: (closed: Element) => boolean): Element {
    try {
      return this.edited.get(part) ?? parseXml(this.text(part), take);
    } catch (error) {
      throw error instanceof InputError ? error : damaged(`${part}: ${(error as Error).message}`);
    }
  }

  /** The same, but changes to it are saved. */
  edit(part: string): Element {
    const root = this.read(part);
    this.edited.set(part, root);
    return root;
  }

  /** The parts that a part refers to. The package's own are those of "". */
  related(part: string, kind?: string): Relationship[] {
    if (!this.has(relationshipsPart(part))) return [];
    return children(this.read(relationshipsPart(part)))
      .map(({ attributes: { Id, Type = "", Target = "" } }) => ({
        id: Id,
        kind: Type.slice(Type.lastIndexOf("/") + 1),
        part: partNamed(Target, part),
      }))
      .filter((each) => kind === undefined || each.kind === kind);
  }

  /** Adds a part, to which `owner` refers, and returns the id of that relationship. */
  add(part: string, root: Element, types: PartTypes, owner: string): string {
    const links = relationshipsPart(owner);
    if (!this.has(links)) this.edited.set(links, element("Relationships", { xmlns: RELATIONSHIPS }));
    const taken = new Set(this.related(owner).map(({ id }) => id));
    let number = 1;
    while (taken.has(`rId${number}`)) number++;
    const folder = owner.replace(/[^/]*$/, "");
    const target = part.startsWith(folder) ? part.slice(folder.length) : `/${part}`;
    this.edit(links).children.push(
      element("Relationship", { Id: `rId${number}`, Type: types.relationship, Target: target }),
    );
    this.edit(CONTENT_TYPES).children.push(element("Override", { PartName: `/${part}`, ContentType: types.content }));
    this.edited.set(part, root);
    return `rId${number}`;
  }

  /** A template, or a workbook that may hold macros, states another type, and then cannot be named .xlsx. */
  setType(part: string, content: string): void {
    const stated = children(this.edit(CONTENT_TYPES)).find(({ attributes }) => attributes.PartName === `/${part}`);
    if (stated) stated.attributes.ContentType = content;
  }

  /** Removes a part to which `owner` refers. */
  remove({ id, part }: Relationship, owner: string): void {
    prune(this.edit(relationshipsPart(owner)), ({ attributes }) => attributes.Id === id);
    prune(this.edit(CONTENT_TYPES), ({ attributes }) =>
      [`/${part}`, `/${relationshipsPart(part)}`].includes(attributes.PartName),
    );
    for (const name of [part, relationshipsPart(part)]) {
      this.parts.delete(name);
      this.edited.delete(name);
    }
  }

  bytes(): Uint8Array {
    const parts = Object.fromEntries(this.parts);
    for (const [name, root] of this.edited) parts[name] = strToU8(xmlText(root));
    return zipSync(parts);
  }
}
