import { posix } from "node:path";
import { refusal } from "../../input/errors";
import { Grid, type RawCell } from "../../input/cells/grid";
import { guardedLoader } from "../../input/formats/limits";
import { isClockFormat } from "../../input/cells/numerals";
import { UNSAVED } from "../../input/cells/values";
import {
  columnNumber,
  parseAddress,
  SHEET_COLUMNS,
  SHEET_ROWS,
  splitAreas,
  type Block,
} from "../../input/cells/address";
import { Archive } from "./archive";
import { unescapeCodes } from "./xml";

/** The number formats that Excel has built in for times. */
const CLOCK_FORMATS = [18, 19, 20, 21, 22, 45, 46, 47];

/** The values of an .xlsx workbook. A sheet is parsed only when it is asked for. */
export class Workbook {
  /** The sheet that was in front comes first, and hidden sheets last. */
  readonly sheets: { readonly name: string; readonly path: string }[];
  private readonly archive: Archive;
  private readonly definedNames = new Map<string, string>();
  private readonly strings: string[] = [];
  private readonly clockStyles: boolean[] = [];

  constructor(
    bytes: Uint8Array,
    private readonly file: string,
  ) {
    const archive = (this.archive = new Archive(bytes, file));
    const main = this.related("", "officeDocument").at(0)?.path;
    if (!main?.endsWith(".xml"))
      throw refusal(`${file} is not an .xlsx workbook. Open it in Excel and save it as .xlsx.`);
    const parts = this.related(main, "worksheet");
    const active = Number(archive.elements(main, "workbookView").at(0)?.activeTab ?? 0);
    this.sheets = archive
      .elements(main, "sheet")
      .flatMap((sheet, index) => {
        const id = Object.entries(sheet).find(([key]) => key.endsWith(":id"))?.[1];
        const rank = sheet.state?.toLowerCase().includes("hidden") ? 2 : index === active ? 0 : 1;
        return parts
          .filter((part) => part.id === id)
          .map(({ path }) => ({ name: unescapeCodes(sheet.name), path, rank }));
      })
      .sort((a, b) => a.rank - b.rank);

    let defining = "";
    archive.parse(main, {
      open: (tag, { name }) => (defining = tag === "definedName" ? name.toLowerCase() : ""),
      text: (text) => defining && this.definedNames.set(defining, text),
      close: () => (defining = ""),
    });
    for (const { path } of this.related(main, "sharedStrings")) this.readStrings(path);
    for (const { path } of this.related(main, "styles")) this.readStyles(path);
  }

  /** The cells of a named range or a table. */
  named(name: string): Block[] | undefined {
    const areas = splitAreas(this.definedNames.get(name.toLowerCase()) ?? "").map(parseAddress);
    if (areas.length > 0 && areas.every((area) => area !== undefined)) return areas;
    for (const sheet of this.sheets) {
      const tables = this.related(sheet.path, "table").flatMap(({ path }) => this.archive.elements(path, "table"));
      const block = parseAddress(
        tables.find((table) => table.displayName?.toLowerCase() === name.toLowerCase())?.ref ?? "",
      );
      if (block) return [{ ...block, sheet: sheet.name }];
    }
    return undefined;
  }

  /** Reads a sheet, or a block of it. `copyName` is what its copy in a report will be called. */
  read(
    path: string,
    copyName: string,
    { top, left, height, width } = { top: 0, left: 0, height: SHEET_ROWS, width: SHEET_COLUMNS },
  ): Grid {
    const grid = new Grid({ kind: "sheet", sheet: copyName, top, left, file: this.file });
    const addRow = guardedLoader(grid);
    let [row, column] = [-1, -1];
    let cells: RawCell[] = [];
    let attributes: Record<string, string> = {};
    let [content, hidden, hasFormula, collecting, phonetic] = ["", false, false, false, false];

    const open = (tag: string, given: Record<string, string>): void => {
      if (tag === "c") {
        column = given.r ? columnNumber(given.r.replace(/[\d$]+/g, "")) : column + 1;
        [attributes, content, hasFormula] = [given, "", false];
      } else if (tag === "row") {
        [row, column, cells] = [given.r ? Number(given.r) - 1 : row + 1, -1, []];
        hidden = given.hidden === "1" || given.hidden === "true";
      }
      hasFormula ||= tag === "f";
      phonetic ||= tag === "rPh";
      collecting = tag === "v" || (tag === "t" && !phonetic);
    };
    const close = (tag: string): void => {
      collecting = false;
      phonetic &&= tag !== "rPh";
      if (tag === "c" && column >= left && column < left + width)
        cells[column - left] = this.valueOf(attributes, content, hasFormula);
      if (tag !== "row" || cells.length === 0 || !(row >= top + grid.height && row < top + height)) return;
      while (top + grid.height < row) addRow([]);
      addRow(cells);
      grid.hiddenRows ||= hidden;
    };
    this.archive.parse(path, { open, close, text: (text) => collecting && (content += text) });
    return grid;
  }

  private valueOf({ t: type = "n", s: style }: Record<string, string>, content: string, hasFormula: boolean): RawCell {
    if (content === "") return hasFormula && type !== "str" ? UNSAVED : "";
    if (type === "s") return this.strings[Number(content)];
    if (type === "b") return content === "1";
    if (type === "d") return /\d\d:\d\d(:\d\d)?/.exec(content)?.[0] ?? content;
    if (type !== "n") return unescapeCodes(content);
    return this.clockStyles[Number(style)] ? { days: Number(content) } : Number(content);
  }

  private readStrings(path: string): void {
    let [content, collecting, phonetic] = ["", false, false];
    this.archive.parse(path, {
      open: (tag) => {
        phonetic ||= tag === "rPh";
        collecting = tag === "t" && !phonetic;
      },
      text: (text) => collecting && (content += text),
      close: (tag) => {
        collecting = false;
        phonetic &&= tag !== "rPh";
        if (tag === "si") [this.strings[this.strings.length], content] = [unescapeCodes(content), ""];
      },
    });
  }

  private readStyles(path: string): void {
    const clocks = new Map(CLOCK_FORMATS.map((id) => [String(id), true]));
    let inCellStyles = false;
    this.archive.parse(path, {
      open: (tag, { numFmtId, formatCode }) => {
        if (tag === "numFmt") clocks.set(numFmtId, isClockFormat(formatCode));
        if (tag === "xf" && inCellStyles) this.clockStyles.push(clocks.get(numFmtId) ?? false);
        inCellStyles ||= tag === "cellXfs";
      },
      close: (tag) => (inCellStyles &&= tag !== "cellXfs"),
    });
  }

  private related(part: string, type: string): { id: string; path: string }[] {
    const folder = posix.dirname(part);
    return this.archive
      .elements(posix.join(folder, "_rels", `${posix.basename(part)}.rels`), "Relationship")
      .filter(({ Type }) => Type?.endsWith(`/${type}`))
      .map(({ Id, Target }) => ({ id: Id, path: posix.resolve("/", folder, Target).slice(1) }))
      .filter(({ path }) => this.archive.has(path));
  }
}
