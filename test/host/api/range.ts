import { overlap, quoteSheet, rangeName, SHEET_COLUMNS, SHEET_ROWS } from "../../../src/input/cells/address";
import { range as count } from "../../../src/model/numbers";
import { HostError, keepWithin } from "../errors";
import { conditionalFormatsObject, formatObject, getProperties, setProperties, setSize } from "./format";
import { apiObject } from "./objects";

const MOST_CELLS = 5_000_000;
const [USUAL_WIDTH, USUAL_HEIGHT] = [48, 15];

const GERMAN_ERRORS = {
  "#BUSY!": "#BELEGT!",
  "#N/A": "#NV",
  "#NUM!": "#ZAHL!",
  "#REF!": "#BEZUG!",
  "#SPILL!": "#ÜBERLAUF!",
  "#VALUE!": "#WERT!",
};

/** Excel writes whole columns as A:C, and quotes a sheet's name only where it must. */
export function excelAddress(sheet, block) {
  const whole = block.height === SHEET_ROWS ? /\d+/g : block.width === SHEET_COLUMNS ? /[A-Z]+/g : /$^/;
  const cells =
    block.height === SHEET_ROWS && block.width === SHEET_COLUMNS
      ? `1:${SHEET_ROWS}`
      : rangeName(block).replace(whole, "");
  return `${/^(Sheet|Tabelle)\d+$/.test(sheet.name) ? sheet.name : quoteSheet(sheet.name)}!${cells}`;
}

export function rangeObject(book, sheet, block) {
  const { top, left, height, width } = block;
  if (top < 0 || left < 0 || height < 1 || width < 1 || top + height > SHEET_ROWS || left + width > SHEET_COLUMNS)
    throw new HostError("InvalidArgument");
  const part = (other) => rangeObject(book, sheet, other);
  const [rows, columns] = [() => count(top, top + height), () => count(left, left + width)];
  const read = (valueAt) =>
    height * width > MOST_CELLS || height === SHEET_ROWS || width === SHEET_COLUMNS
      ? null
      : rows().map((row) => columns().map((column) => valueAt(row, column)));
  const checkSize = (rowCount, columnCount) => {
    if (rowCount !== height || columnCount !== width)
      throw new HostError("InvalidArgument", "The array does not match the range.");
  };
  const write = (values, put) => {
    if (sheet.protected) throw new HostError("AccessDenied");
    for (const line of values) checkSize(values.length, line.length);
    values.forEach((line, row) => line.forEach((value, column) => put(top + row, left + column, value)));
  };
  const shown = (row, column) => {
    const value = book.valueOf(sheet, row, column);
    return (book.region === "de" && isError(row, column) && GERMAN_ERRORS[value]) || value;
  };
  const isError = (row, column) =>
    (sheet.cell(row, column)?.formula ?? sheet.cell(row, column)?.error) !== undefined &&
    /^#[A-Z]/.test(book.valueOf(sheet, row, column));
  const typeOf = (row, column) => {
    if (!sheet.isFilled(row, column)) return "Empty";
    return isError(row, column)
      ? "Error"
      : { number: "Double", string: "String", boolean: "Boolean" }[typeof shown(row, column)];
  };
  const edge = (position) => sheet.offset(sheet.widths, USUAL_WIDTH, position);
  const level = (position) => sheet.offset(sheet.heights, USUAL_HEIGHT, position);

  return apiObject("Range", {
    sheet,
    block,
    get Address() {
      return excelAddress(sheet, block);
    },
    get Values() {
      return read(shown);
    },
    get ValueTypes() {
      return read(typeOf);
    },
    get Formulas() {
      return read((row, column) =>
        sheet.cell(row, column)?.formula
          ? `=${sheet.cell(row, column).formula}`
          : sheet.cell(row, column)?.spilled
            ? ""
            : book.valueOf(sheet, row, column),
      );
    },
    set Formulas(values) {
      write(values, (row, column, value) => sheet.type(row, column, value));
      book.changed(sheet, block);
    },
    get NumberFormat() {
      return read((row, column) => sheet.cell(row, column)?.format ?? "General");
    },
    set NumberFormat(values) {
      write(values, (row, column, format) => {
        if (format === null) return;
        keepWithin("characters in a number format", format.length);
        if (format !== "General" || sheet.cell(row, column)) sheet.touch(row, column).format = format;
      });
    },
    get RowHidden() {
      const hidden = [...sheet.hiddenRows].filter((row) => row >= top && row < top + height).length;
      return hidden === 0 ? false : hidden === height ? true : null;
    },
    get Left() {
      return edge(left);
    },
    get Width() {
      return edge(left + width) - edge(left);
    },
    get Top() {
      return level(top);
    },
    get Height() {
      return level(top + height) - level(top);
    },
    get Format() {
      return formatObject(sheet, block);
    },
    ConditionalFormats: conditionalFormatsObject(book, sheet, block),
    SetCellProperties(cells) {
      keepWithin("cells' properties at once", height * width);
      write(cells, (row, column, cell) => setProperties(book, sheet, row, column, cell));
    },
    CopyFrom(source, kind) {
      if (kind !== "Values" || source.Address !== excelAddress(sheet, block))
        throw new Error("Only pasting values over themselves is implemented.");
      const results = read((row, column) => ({
        value: book.valueOf(sheet, row, column),
        formula: undefined,
        error: isError(row, column) || undefined,
      }));
      write(results, (row, column, result) => Object.assign(sheet.touch(row, column), result));
      book.changed(sheet, block);
    },
    SetRowProperties(lines) {
      checkSize(lines.length, width);
      lines.forEach((line, row) => setSize(sheet.heights, top + row, "rowHeight", line));
    },
    SetColumnProperties(lines) {
      checkSize(height, lines.length);
      lines.forEach((line, column) => setSize(sheet.widths, left + column, "columnWidth", line));
    },
    GetSpecialCellsOrNullObject(kind) {
      if (kind !== "Formulas") throw new Error(`Finding ${kind} is not implemented.`);
      if (sheet.protected) throw new HostError("AccessDenied");
      const isWithin = (row, column) => overlap(block, { top: row, left: column, height: 1, width: 1 });
      const found = [...sheet.filled()].filter(([row, column, { formula }]) => formula && isWithin(row, column));
      return found.length > 0 ? apiObject("RangeAreas", { AreaCount: found.length }) : null;
    },
    GetCellProperties: (wanted) => read((row, column) => getProperties(sheet.cell(row, column)?.style, wanted)),
    GetRow: (row) => part({ ...block, top: top + row, height: 1 }),
    GetBoundingRect: ({ block: other }) => part({ ...block, height: other.top + other.height - top }),
    GetSurroundingRegion: () => part(sheet.region(top, left)),
    GetUsedRangeOrNullObject: (valuesOnly) => usedRange(book, sheet, block, valuesOnly),
    Merge() {
      if (book.selection[0] === "chart") throw new HostError("InvalidSelection");
      if (sheet.merges.some((other) => rangeName(other) === rangeName(block))) return;
      if (sheet.merges.some((other) => overlap(other, block))) throw new HostError("InvalidOperation");
      sheet.merges.push(block);
    },
    Select: () => book.select(excelAddress(sheet, block)),
    Calculate: () => book.calculation.calculate(sheet, block),
    _ValidateArraySize: checkSize,
  });
}

export function usedRange(book, sheet, within, valuesOnly) {
  if (!valuesOnly) throw new Error("Formatted cells would count as used; the test host has no such notion.");
  let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
  sheet.rows.forEach((line, row) => {
    if (row < within.top || row >= within.top + within.height) return;
    for (let column = within.left; column < Math.min(line.length, within.left + within.width); column++) {
      if (!sheet.isFilled(row, column)) continue;
      [top, bottom] = [Math.min(top, row), row];
      if (column < left) left = column;
      if (column > right) right = column;
    }
  });
  return bottom < 0
    ? null
    : rangeObject(book, sheet, { sheet: sheet.name, top, left, height: bottom - top + 1, width: right - left + 1 });
}
