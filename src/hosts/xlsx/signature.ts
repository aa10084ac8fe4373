import { InputError } from "../../core/errors";

export const MAX_WORKBOOK_BYTES = 20e6;

const startsWith = (bytes: Uint8Array, ...signature: number[]): boolean =>
  signature.every((byte, at) => bytes[at] === byte);

/** Told from the content. Throws for the kinds of workbook that cannot be read. */
export function isZipped(bytes: Uint8Array): boolean {
  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
    throw new InputError("This is an old .xls workbook, or one with a password. Save it as .xlsx without a password.");
  }
  return startsWith(bytes, 0x50, 0x4b, 3, 4);
}

export function checkWorkbookSize(bytes: number): void {
  if (bytes <= MAX_WORKBOOK_BYTES) return;
  throw new InputError(`The workbook is ${Math.ceil(bytes / 1e6)} MB. The limit is ${MAX_WORKBOOK_BYTES / 1e6} MB.`);
}
