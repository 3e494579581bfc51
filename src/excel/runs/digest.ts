import { bandsOf, type Block } from "../../input/cells/address";
import { FORMULAS, scan, usedBlocks, type Query } from "./scan";

/** Formats are slow to read, so highlighting is noticed only in so many cells from the top of a sheet. */
const MOST_FORMATS = 20_000;

/** The hash takes so many cells' formulas, then their highlighting. Workbooks hold digests, so this must not change. */
const CELLS_PER_TURN = 10_000;

/** Asked together, so that small sheets take one request. */
const FORMULAS_AND_HIGHLIGHTING: Query<[Excel.Range, OfficeExtension.ClientResult<Excel.CellProperties[][]>]> = {
  cellBytes: 110,
  ask: (range) => [
    FORMULAS.ask(range),
    range.getCellProperties({
      format: { fill: { color: true }, font: { color: true, bold: true, strikethrough: true } },
    }),
  ],
};

/** Text, which is skipped, or a reference to another sheet: whole, or as Excel leaves it once its cells are deleted. */
const OUTSIDE = /"(?:[^"]|"")*"|(?:'(?:[^']|'')+'|#REF|[\p{L}\p{N}_.]+)!(?:#REF!|[$A-Z\d:]*)/gu;

/** FNV-1a. */
class Hash {
  value = 0x811c9dc5;

  add(text: string): void {
    for (let at = 0; at < text.length; at++) this.value = Math.imul(this.value ^ text.charCodeAt(at), 0x01000193);
  }
}

/**
 * For each sheet, a short text that changes when someone edits it. It is made of what Excel holds, not of what we sent,
 * which Excel rewrites in its own way. Results are left out, and so are references to other sheets: both move with the inputs.
 */
export async function digestsOf(context: Excel.RequestContext, ids: readonly string[]): Promise<string[]> {
  const sheets = ids.map((id) => context.workbook.worksheets.getItem(id));
  const counts = sheets.map((sheet) => [sheet.shapes.getCount(), sheet.charts.getCount()]);
  const blocks = await usedBlocks(context, sheets);
  const hashes = sheets.map(() => new Hash());
  const tops = blocks.map((block) => block && bandsOf(block, MOST_FORMATS)[0]);
  let waiting = "";
  for await (const { sheet, band, answer } of scan(context, sheets, tops, FORMULAS_AND_HIGHLIGHTING)) {
    const [{ formulas }, highlighting] = answer;
    const turnEnds = bandsOf(tops[sheet]!, CELLS_PER_TURN).map(({ top, height }) => top + height - 1);
    for (const [row, line] of formulas.entries()) {
      hashes[sheet].add(formulasText(band, row, line));
      waiting += highlighting.value[row].map(highlightingText).join("");
      if (!turnEnds.includes(band.top + row)) continue;
      hashes[sheet].add(waiting);
      waiting = "";
    }
  }
  const rests = blocks.map((block, sheet) => block && below(tops[sheet]!, block));
  for await (const { sheet, band, answer } of scan(context, sheets, rests, FORMULAS))
    answer.formulas.forEach((line, row) => hashes[sheet].add(formulasText(band, row, line)));
  return hashes.map(({ value }, index) => [value >>> 0, ...counts[index].map((count) => count.value)].join(" "));
}

function below({ height }: Block, whole: Block): Block {
  return { ...whole, top: whole.top + height, height: whole.height - height };
}

function formulasText({ top, left }: Block, row: number, line: readonly unknown[]): string {
  return JSON.stringify([top + row, left, line.map(withoutOutside)]);
}

function highlightingText({ format: { fill, font } = {} }: Excel.CellProperties): string {
  return `${fill?.color}${font?.color}${font?.bold}${font?.strikethrough}`;
}

function withoutOutside(entry: unknown): unknown {
  if (typeof entry !== "string" || !entry.startsWith("=") || !entry.includes("!")) return entry;
  return entry.replace(OUTSIDE, (token) => (token.startsWith('"') ? token : "!"));
}
