import { SHEET_COLUMNS } from "../../src/input/cells/address";
import { checkFormula, keepWithin } from "./errors";

/** Excel takes a string as if it were typed, by US rules, unless the cell is formatted as text. */
function asTyped(input, format) {
  if (typeof input !== "string" || format === "@") return { value: input };
  if (input.startsWith("'")) return { value: input.slice(1) };
  if (/^\s*[+-]?[\d,]*\.?\d+(e[+-]?\d+)?\s*$/i.test(input)) return { value: Number(input.replaceAll(",", "")) };
  if (/^[=+-]./.test(input)) {
    checkFormula(input);
    return { formula: input.replace(/^=/, "") };
  }
  if (/^(\d{1,2}[-/]\d{1,2}([-/]\d{1,4})?|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\d+)$/i.test(input))
    return { value: 46_000, format: "d-mmm" };
  return { value: /^(true|false)$/i.test(input) ? input.toUpperCase() === "TRUE" : input };
}

export class SheetData {
  /** By row, then column: { value, formula, result, format, link, url, style }. */
  rows = [];
  widths = new Map();
  heights = new Map();
  hiddenRows = new Set();
  merges = [];
  shapes = [];
  charts = [];
  comments = [];
  conditionalFormats = [];
  pageBreaks = [];
  links = 0;
  protected = false;
  visibility = "Visible";
  names = new Map();
  properties = { frozen: { rows: 0, columns: 0 } };

  constructor(
    public id,
    public name,
  ) {}

  cell(row, column) {
    return this.rows[row]?.[column];
  }

  touch(row, column) {
    return ((this.rows[row] ??= [])[column] ??= {});
  }

  type(row, column, input) {
    if (input === null) return;
    keepWithin("characters in a cell", String(input).replace(/^'/, "").length);
    const cell = this.touch(row, column);
    Object.assign(cell, { value: undefined, formula: undefined }, asTyped(input, cell.format));
    for (const key of ["result", "calledWith", "spilled", "error"]) delete cell[key];
  }

  isFilled(row, column) {
    const cell = this.cell(row, column);
    return cell !== undefined && (cell.formula !== undefined || (cell.value ?? "") !== "");
  }

  *filled() {
    for (const [row, line] of this.rows.entries()) {
      for (const [column, cell] of (line ?? []).entries()) if (this.isFilled(row, column)) yield [row, column, cell];
    }
  }

  /** Points from the sheet's edge to a column or a row. */
  offset(sizes, usual, position) {
    return [...sizes].reduce((total, [at, size]) => total + (at < position ? size - usual : 0), position * usual);
  }

  /** The block around a cell that is bounded by blank rows and columns. */
  region(row, column) {
    let [top, left, bottom, right] = [row, column, row, column];
    const any = (rowA, columnA, rowB, columnB) => {
      for (let r = Math.max(0, rowA); r <= rowB; r++) {
        for (let c = Math.max(0, columnA); c <= Math.min(columnB, SHEET_COLUMNS); c++)
          if (this.isFilled(r, c)) return true;
      }
      return false;
    };
    for (let before = ""; before !== String([top, left, bottom, right]);) {
      before = String([top, left, bottom, right]);
      while (any(top - 1, left - 1, top - 1, right + 1)) top--;
      while (any(bottom + 1, left - 1, bottom + 1, right + 1)) bottom++;
      while (any(top - 1, left - 1, bottom + 1, left - 1)) left--;
      while (any(top - 1, right + 1, bottom + 1, right + 1)) right++;
    }
    return { sheet: this.name, top, left, height: bottom - top + 1, width: right - left + 1 };
  }
}
