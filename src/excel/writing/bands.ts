import type { Block } from "../../input/cells/address";
import { MESSAGE_BYTES, withRange, type Pacer } from "../batch";
import { breathe } from "../slices";

/** Small enough to be made in one slice, and for several to fill a request well. */
const BAND_BYTES = MESSAGE_BYTES / 3 - 1000;

/** Even a cell that is left alone counts for this much: Excel fails on 90,000 cells' properties (office-js 2564). */
const LEAST_CELL_BYTES = 5;

/** Properties are mostly short quoted words, which take longer to code than as many bytes of formulas. */
const PROPERTIES_WEIGHT = 1.4;

/** What to set in some cells of a sheet, and how. */
export interface Patch<Item> {
  readonly rowCount: number;
  /** By column; a cell with no item is left alone. */
  readonly itemsIn: (row: number) => readonly (Item | undefined)[] | undefined;
  /** About what an item adds to a request. */
  readonly bytesOf: (item: Item) => number;
  /** What stands for a cell that is left alone. */
  readonly blank: Item;
  readonly apply: (range: Excel.Range, items: Item[][]) => void;
}

/** Sets any number of cells with few calls: one for each band of rows. */
export async function sendPatch<Item>(target: Excel.Worksheet, patch: Patch<Item>, pacer: Pacer): Promise<void> {
  for (let top = 0; top < patch.rowCount;) {
    const { block, items, bytes } = bandFrom(top, patch);
    top += block.height;
    if (block.width <= 0) continue;
    await pacer.makeRoom(6, bytes);
    withRange(target, block, (range) => patch.apply(range, items));
    await breathe();
  }
}

interface Band<Item> {
  readonly block: Omit<Block, "sheet">;
  readonly items: Item[][];
  readonly bytes: number;
}

function bandFrom<Item>(top: number, { rowCount, itemsIn, bytesOf, blank }: Patch<Item>): Band<Item> {
  const lines: (readonly (Item | undefined)[])[] = [];
  let band = { left: Infinity, end: 0, filled: 0, bytes: 0 };
  const blankBytes = Math.max(LEAST_CELL_BYTES, bytesOf(blank));
  const totalOf = ({ left, end, filled, bytes }: typeof band, height: number): number =>
    bytes + blankBytes * (height * Math.max(1, end - left) - filled);
  while (top + lines.length < rowCount) {
    const line = itemsIn(top + lines.length) ?? [];
    const grown = { ...band };
    line.forEach((item, column) => {
      if (item === undefined) return;
      grown.filled++;
      grown.bytes += bytesOf(item);
      grown.left = Math.min(grown.left, column);
      grown.end = Math.max(grown.end, column + 1);
    });
    // A wide line widens all those above it, so it is weighed before it is taken.
    if (lines.length > 0 && totalOf(grown, lines.length + 1) > BAND_BYTES) break;
    lines.push(line);
    band = grown;
  }
  const { left, end } = band;
  const width = Math.max(0, end - left);
  const items = lines.map((line) => Array.from({ length: width }, (_, offset) => line[left + offset] ?? blank));
  return { block: { top, left, height: lines.length, width }, items, bytes: totalOf(band, lines.length) };
}

/** Sets formats or links cell by cell. */
export function sendProperties(
  target: Excel.Worksheet,
  { rowCount, itemsIn }: Pick<Patch<Excel.SettableCellProperties>, "rowCount" | "itemsIn">,
  pacer: Pacer,
): Promise<void> {
  const bytesOf = (item: Excel.SettableCellProperties): number => PROPERTIES_WEIGHT * JSON.stringify(item).length;
  const apply = (range: Excel.Range, items: Excel.SettableCellProperties[][]): void => range.setCellProperties(items);
  return sendPatch(target, { rowCount, itemsIn, bytesOf, blank: {}, apply }, pacer);
}
