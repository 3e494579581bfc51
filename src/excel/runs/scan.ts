import { parseAddress, type Block } from "../../input/cells/address";
import { MESSAGE_BYTES, withRange } from "../batch";
import { breathe } from "../slices";

/** The part of each sheet that holds anything; undefined for an empty one. */
export async function usedBlocks(
  context: Excel.RequestContext,
  sheets: readonly Excel.Worksheet[],
): Promise<(Block | undefined)[]> {
  const used = sheets.map((sheet) => sheet.getUsedRangeOrNullObject(true).load("address").untrack());
  await context.sync();
  return used.map((range) => (range.isNullObject ? undefined : parseAddress(range.address)));
}

export interface Scanned<Answer> {
  /** Its position among the sheets that were given. */
  readonly sheet: number;
  readonly band: Block;
  readonly answer: Answer;
}

/** What to ask of some cells, and about what each adds to the response. */
export interface Query<Answer> {
  readonly cellBytes: number;
  readonly ask: (range: Excel.Range) => Answer;
}

export const FORMULAS: Query<Excel.Range> = { cellBytes: 30, ask: (range) => range.load("formulas") };

/** Asks about a block on each sheet, a band at a time. Small sheets share a request. */
export async function* scan<Answer>(
  context: Excel.RequestContext,
  sheets: readonly Excel.Worksheet[],
  blocks: readonly (Block | undefined)[],
  { cellBytes, ask }: Query<Answer>,
): AsyncGenerator<Scanned<Answer>> {
  const most = MESSAGE_BYTES / cellBytes;
  const requests: Omit<Scanned<Answer>, "answer">[][] = [];
  let room = 0;
  for (const [sheet, block] of blocks.entries()) {
    for (let row = 0; block && row < block.height;) {
      if (room < block.width) [requests[requests.length], room] = [[], most];
      const height = Math.min(block.height - row, Math.max(1, Math.floor(room / block.width)));
      requests[requests.length - 1].push({ sheet, band: { ...block, top: block.top + row, height } });
      room -= height * block.width;
      row += height;
    }
  }
  for (const request of requests) {
    const asked = request.map((each) => ({ ...each, answer: withRange(sheets[each.sheet], each.band, ask) }));
    await context.sync();
    for (const each of asked) {
      await breathe();
      yield each;
    }
  }
}
