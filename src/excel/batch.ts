import { InputError } from "../input/errors";
import type { Block } from "../input/cells/address";
import { breathe, nextTask } from "./slices";

/** Excel refused something. The message is for the user, and says what to do. */
export class ExcelTrouble extends Error {
  override readonly name = "ExcelTrouble";
}

/** Passes by itself, so work that the user did not ask for waits and tries again. */
export class CellBeingEdited extends ExcelTrouble {}

const EDIT_MODE = "Excel is waiting for you to finish editing a cell. Press Enter or Esc there, then try again.";

export function codeOf(error: unknown): string | undefined {
  return error instanceof OfficeExtension.Error ? error.code : undefined;
}

/** Runs a batch of Office.js calls. `doing` completes "Excel could not …". */
export async function inExcel<T>(doing: string, batch: (context: Excel.RequestContext) => Promise<T>): Promise<T> {
  try {
    return await Excel.run(batch);
  } catch (error) {
    if (error instanceof InputError || !(error instanceof OfficeExtension.Error)) throw error;
    if (error.code === "InvalidOperationInCellEditMode") throw new CellBeingEdited(EDIT_MODE);
    throw new ExcelTrouble(`Excel could not ${doing} (${error.code}). Click in this workbook, then try again.`, {
      cause: error,
    });
  }
}

/** For a step that the work can do without: lets Excel's refusal pass, but not a fault of ours. */
export function unlessRefused(error: unknown): undefined {
  if (!(error instanceof ExcelTrouble)) throw error;
}

export function rangeOf(sheet: Excel.Worksheet, { top, left, height, width }: Omit<Block, "sheet">): Excel.Range {
  return sheet.getRangeByIndexes(top, left, height, width);
}

/** Works on some cells. Excel keeps track of every range until it is told not to, which slows it as they mount up. */
export function withRange<T>(sheet: Excel.Worksheet, block: Omit<Block, "sheet">, use: (range: Excel.Range) => T): T {
  const range = rangeOf(sheet, block);
  const result = use(range);
  range.untrack();
  return result;
}

/** Excel on the web refuses over 5 MB either way. Ours are far smaller, as the page stands still while one is coded. */
export const MESSAGE_BYTES = 340_000;

/** About what one call or one property adds to a request. */
const CALL_BYTES = 160;

/** Sends queued calls to Excel whenever they near the size that a request should have. */
export class Pacer {
  private bytes = 0;

  constructor(readonly context: Excel.RequestContext) {}

  /** Call before queuing so many calls, with so many bytes of cell contents. */
  async makeRoom(calls: number, contentBytes = 0): Promise<void> {
    const more = calls * CALL_BYTES + contentBytes;
    if (this.bytes > 0 && this.bytes + more > MESSAGE_BYTES) await this.send();
    this.bytes += more;
    await breathe();
  }

  async send(): Promise<void> {
    await (this.bytes > MESSAGE_BYTES / 2 ? nextTask() : breathe());
    await this.context.sync();
    this.bytes = 0;
  }
}
