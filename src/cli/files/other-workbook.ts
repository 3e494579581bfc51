import { read, set_cptable, type CellObject, type WorkBook } from "@e965/xlsx";
import * as codePages from "@e965/xlsx/dist/cpexcel";
import { parseAddress, splitAreas, type Block } from "../../input/cells/address";
import { Grid, type RawCell } from "../../input/cells/grid";
import { isClockFormat } from "../../input/cells/numerals";
import { refusal } from "../../input/errors";
import { guardedLoader } from "../../input/formats/limits";
import type { Workbook } from "./workbooks";

set_cptable(codePages);

const SMALLEST_COMPOUND_FILE = 512;

/** An .xls, .xlsb or .ods workbook, or a web page saved as one, read whole by SheetJS. */
export class OtherWorkbook implements Workbook {
  readonly sheets: Workbook["sheets"];
  private readonly book: WorkBook;

  constructor(
    bytes: Uint8Array,
    private readonly file: string,
  ) {
    try {
      // The library would take a compound file that is cut short for text.
      if (bytes[0] === 0xd0 && bytes.length < SMALLEST_COMPOUND_FILE) throw new RangeError();
      // `raw` leaves a web page's texts to our own reading of numbers, and `cellStyles` tells which rows are hidden.
      this.book = read(bytes, { dense: true, raw: true, cellNF: true, cellStyles: true, cellFormula: false });
    } catch {
      throw refusal(`${file} has a password, or is damaged. Open it in Excel and save it as .xlsx without one.`);
    }
    const hidden = (at: number): number => Number(Boolean(this.book.Workbook?.Sheets?.[at]?.Hidden));
    this.sheets = this.book.SheetNames.map((name, at) => ({ name, path: name, hidden: hidden(at) })).sort(
      (a, b) => a.hidden - b.hidden,
    );
  }

  named(name: string): Block[] | undefined {
    const defined = this.book.Workbook?.Names?.find(({ Name }) => Name.toLowerCase() === name.toLowerCase());
    const areas = splitAreas(defined?.Ref ?? "").map(parseAddress);
    return areas.length > 0 && areas.every((area) => area !== undefined) ? areas : undefined;
  }

  read(name: string, copyName: string, { top, left, height, width } = WHOLE): Grid {
    const { "!data": rows = [], "!rows": layout = [] } = this.book.Sheets[name] ?? {};
    const grid = new Grid({ kind: "sheet", sheet: copyName, top, left, file: this.file });
    const addRow = guardedLoader(grid);
    for (let row = top; row < Math.min(rows.length, top + height); row++) {
      const cells = Array.from(rows[row]?.slice(left, left + width) ?? [], valueOf);
      if (cells.every((cell) => cell === "")) continue;
      while (top + grid.height < row) addRow([]);
      addRow(cells);
      grid.hiddenRows ||= layout[row]?.hidden === true;
    }
    return grid;
  }
}

const WHOLE = { top: 0, left: 0, height: Infinity, width: Infinity };

function valueOf(cell: CellObject | undefined): RawCell {
  if (cell?.v === undefined) return "";
  const { t: type, v: value, w: shown, z: format } = cell;
  if (type === "e") return shown ?? "#VALUE!";
  if (value instanceof Date) return shown ?? value.toISOString();
  return typeof value === "number" && isClockFormat(String(format ?? "General")) ? { days: value } : value;
}
