import { WorkbookError } from "../workbook";

/** A slice arrives as an array of numbers, and may be 4 MB at most. */
const SLICE_BYTES = 1 << 20;

function answer<Value>(ask: (callback: (result: Office.AsyncResult<Value>) => void) => void): Promise<Value> {
  return new Promise((resolve, reject) =>
    ask(({ status, value, error }) => (status === Office.AsyncResultStatus.Succeeded ? resolve(value) : reject(error))),
  );
}

async function readFile(): Promise<Uint8Array> {
  const file = await answer<Office.File>((callback) =>
    Office.context.document.getFileAsync(Office.FileType.Compressed, { sliceSize: SLICE_BYTES }, callback),
  );
  try {
    const bytes = new Uint8Array(file.size);
    for (let index = 0; index < file.sliceCount; index++) {
      const { data } = await answer<Office.Slice>((callback) => file.getSliceAsync(index, callback));
      bytes.set(data as ArrayLike<number>, index * SLICE_BYTES);
    }
    return bytes;
  } finally {
    // Excel holds only two such copies, and refuses a third.
    await new Promise((resolve) => file.closeAsync(resolve));
  }
}

/** Microsoft documents this for Windows and the Mac, and not for the web. */
export async function saveAsXlsx(): Promise<Uint8Array> {
  try {
    return await readFile();
  } catch (error) {
    throw new WorkbookError(
      "This Excel would not hand over its workbook. Save it as an .xlsx file, and run: sunsheet portable book.xlsx --out review.xlsx",
      { cause: error },
    );
  }
}
