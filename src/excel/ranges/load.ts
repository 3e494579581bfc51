import { bandsOf, type Block } from "../../input/cells/address";
import { Grid, type RawCell } from "../../input/cells/grid";
import { isClockFormat } from "../../input/cells/numerals";
import { MESSAGE_BYTES, rangeOf } from "../batch";

/** Of cells that nothing is known of yet. With formats, and all their decimals, they make about one message. */
export const CELLS_PER_READ = 15_000;

/** Even if the cells turn out to hold addresses, a response stays under the web's 5 MB. */
const MOST_CELLS_PER_READ = 50_000;

/** What a cell's number format adds to a response. */
const FORMAT_BYTES = 10;

/** Only its format tells 8:30 from 0.354, and formats double the traffic. A wide matrix has them read only at its sides. */
const MARGIN = 60;

export function gridAt({ sheet, top, left }: Block): Grid {
  return new Grid({ kind: "sheet", sheet, top, left });
}

/** Queues the reading of a block that fits one response. After the next sync, the function that it returns gives the rows. */
export function queueRows(sheet: Excel.Worksheet, block: Block): () => RawCell[][] {
  const range = rangeOf(sheet, block).load("values, numberFormat").untrack();
  return () => markClocks(range.values, range.numberFormat);
}

/** Reads a block of any size, a band of rows at a time. Each band is sized by what the last one held. */
export async function loadRows(
  sheet: Excel.Worksheet,
  block: Block,
  addRow: (cells: readonly RawCell[]) => void,
  signal?: AbortSignal,
): Promise<void> {
  let timed = block.width <= 4 * MARGIN;
  let cells = CELLS_PER_READ;
  for (let done = 0; done < block.height;) {
    signal?.throwIfAborted();
    const [band] = bandsOf({ ...block, top: block.top + done, height: block.height - done }, cells);
    done += band.height;
    let rows = timed ? undefined : await untimedRows(sheet, band);
    if (!rows) {
      timed = true;
      const queued = queueRows(sheet, band);
      await sheet.context.sync();
      rows = queued();
    }
    const cellBytes = JSON.stringify(rows.at(-1)).length / block.width + (timed ? FORMAT_BYTES : 0);
    cells = Math.min(MOST_CELLS_PER_READ, MESSAGE_BYTES / cellBytes);
    for (const row of rows) addRow(row);
  }
}

/** The rows of a wide band; or nothing, if its last row shows that there are times between its sides. */
async function untimedRows(sheet: Excel.Worksheet, band: Block): Promise<RawCell[][] | undefined> {
  const { top, left, height, width } = band;
  const formatsOf = (part: Partial<Block>): Excel.Range =>
    rangeOf(sheet, { ...band, ...part })
      .load("numberFormat")
      .untrack();
  const whole = rangeOf(sheet, band).load("values").untrack();
  const sides = [0, width - MARGIN].map((from) => ({ from, range: formatsOf({ left: left + from, width: MARGIN }) }));
  const middle = formatsOf({ top: top + height - 1, height: 1, left: left + MARGIN, width: width - 2 * MARGIN });
  await sheet.context.sync();
  if ([...new Set<string>(middle.numberFormat[0])].some(isClockFormat)) return undefined;
  return sides.reduce<RawCell[][]>((rows, { from, range }) => markClocks(rows, range.numberFormat, from), whole.values);
}

function markClocks(rows: RawCell[][], formats: readonly (readonly string[])[], from = 0): RawCell[][] {
  const clocks = new Set([...new Set(formats.flat())].filter(isClockFormat));
  if (clocks.size === 0) return rows;
  formats.forEach((line, row) =>
    line.forEach((format, column) => {
      const cell = rows[row][from + column];
      if (typeof cell === "number" && clocks.has(format)) rows[row][from + column] = { days: cell };
    }),
  );
  return rows;
}
