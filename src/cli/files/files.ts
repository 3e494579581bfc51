import { existsSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, extname, join, resolve } from "node:path";
import { InputError, quoted, refusal } from "../../input/errors";
import type { Grid } from "../../input/cells/grid";
import type { Diagnostic, Level } from "../../input/diagnostics/diagnostic";
import { decodeText } from "../../input/formats/decode";
import type { Vrplib } from "../../input/formats/vrplib/vrplib";
import { sheetKindOf } from "../../input/headings/match";
import type { SheetKind } from "../../input/headings/roles";
import { parseAddress, splitAreas } from "../../input/cells/address";
import { METHODS } from "../../model/plan";
import { listed } from "../../model/words";
import { isReportSheet, Namer } from "../../report/sheet/names";
import { openWorkbook, type Workbook } from "./workbooks";

const MAX_FILE_MEGABYTES = 300;

/** An open file of tables. */
export interface Source {
  /** Its sheets, each read when first reached. */
  readonly grids: Iterable<Grid>;
  /** The cells that an address, a name, a table or a sheet's name stands for; undefined if the text is none of those. */
  find(reference: string): Grid[] | undefined;
  readonly vrplib?: Vrplib;
  readonly holdsReport?: boolean;
}

/** Opens the files of one run, and remembers them so that none is overwritten. */
export class Files {
  readonly paths: string[] = [];
  readonly diagnostics: Diagnostic[] = [];
  /** Holds the names that the input's copies will have in a report. */
  readonly namer = new Namer();
  main!: Source;
  private readonly opened = new Map<string, Source>();

  private constructor(
    private readonly mainPath: string,
    private readonly encoding: string | undefined,
  ) {}

  static async open(path: string, { encoding }: { readonly encoding?: string }): Promise<Files> {
    const files = new Files(path, encoding);
    files.main = await files.sourceAt(path);
    return files;
  }

  /** The cells that an option names: a file, FILE!RANGE, or a range of the main file. */
  async resolve(reference: string, flag: string): Promise<Grid[]> {
    const [, file = reference, part] = /^(.+?\.(?:xls[xmb]?|ods|csv|tsv|txt))!(.+)$/i.exec(reference) ?? [];
    const path = [file, join(dirname(this.mainPath), file)].find((each) => existsSync(each) && statSync(each).isFile());
    const source = path ? await this.sourceAt(path) : this.main;
    const routes = flag === "--plan" && source.holdsReport ? source.find("Routes") : undefined;
    const grids = path && !part ? (routes ?? [...source.grids]) : source.find(path ? part : reference);
    if (grids && grids.length > 0) return grids;
    throw refusal(
      `${flag} ${quoted(reference)} is neither a file nor a range in ${basename(path ?? this.mainPath)}. Give a file's path, or a range such as B2:N14 or Orders!A1:B13.`,
    );
  }

  /** Of a file's several sheets, the one that is named for a kind of table, or else the first. */
  async sheetFor(reference: string, flag: string, kind: SheetKind): Promise<Grid> {
    const sheets = await this.resolve(reference, flag);
    const used = sheets.find(({ origin }) => sheetKindOf(origin.sheet) === kind) ?? sheets[0];
    const alike = sheets
      .filter((other) => other.origin.sheet !== used.origin.sheet && other.row(0).join() === used.row(0).join())
      .map(({ origin }) => origin.sheet);
    if (alike.length > 0)
      this.report(
        "warning",
        "several-sheets",
        `${flag}: ${quoted(used.origin.sheet)} was used, but ${listed(alike.map(quoted))} could be meant. Name the sheet, as in ${quoted(`${reference}!${alike[0]}`)}.`,
      );
    return used;
  }

  private report(level: Level, code: string, message: string): void {
    this.diagnostics.push({ code, level, message, figures: {}, remedies: [], key: code });
  }

  private async sourceAt(path: string): Promise<Source> {
    const key = resolve(path);
    if (!this.opened.has(key)) {
      const bytes = readBytes(path);
      this.paths.push(path);
      const workbook = await openWorkbook(bytes, basename(path));
      this.opened.set(key, workbook ? this.ofWorkbook(workbook, basename(path)) : await this.ofText(bytes, path));
    }
    return this.opened.get(key)!;
  }

  private async ofText(bytes: Uint8Array, path: string): Promise<Source> {
    const file = basename(path);
    const { text, guessed, rivals } = await decodeText(bytes, file, this.encoding);
    if (guessed)
      this.report(
        rivals ? "warning" : "note",
        "code-page",
        `${file} is not UTF-8, and was read as ${guessed}.${rivals ? ` It could as well be ${rivals.join(" or ")}.` : ""} If names look wrong, save it as "CSV UTF-8", or give --encoding.`,
      );
    if (text.trim() === "") throw refusal(`${file} is empty. Give a file with distances and demands.`);
    const sheet = this.namer.sheet(basename(path, extname(path)));
    if (/^\.vrp$/i.test(extname(path)) || /^\s*DIMENSION\s*:/m.test(text.slice(0, 2000))) {
      const { readVrplib } = await import("../../input/formats/vrplib/vrplib");
      const vrplib = readVrplib(text, file, (table) => (table === "nodes" ? sheet : this.namer.sheet("Fleet")));
      if (vrplib.backhauls)
        this.report(
          "warning",
          "backhauls",
          `${file} asks for all of a route's deliveries before its pickups. Tyagi lets them mix.`,
        );
      return { grids: [vrplib.nodes], find: () => undefined, vrplib };
    }
    const { parseDelimited } = await import("../../input/formats/text-file");
    const grid = parseDelimited(text, file, sheet);
    const find = (reference: string): Grid[] | undefined => {
      const blocks = splitAreas(reference).map(parseAddress);
      return blocks.every((block) => block !== undefined) ? blocks.map((block) => grid.crop(block)) : undefined;
    };
    return { grids: [grid], find };
  }

  private ofWorkbook(workbook: Workbook, file: string): Source {
    const sheets = workbook.sheets.map((sheet) => ({
      ...sheet,
      copy: this.namer.sheet(sheet.name),
      read: undefined as Grid | InputError | undefined,
    }));
    const sheetNamed = (name: string): (typeof sheets)[number] | undefined =>
      sheets.find((sheet) => sheet.name.toLowerCase() === name.toLowerCase());

    // The tables of an earlier report would pass for distances.
    const holdsReport = METHODS.some((method) => workbook.named(`Stops_${method}`));

    // A sheet that is too large may have nothing to do with routes, so it is refused only if no other will do.
    function* grids(): Generator<Grid> {
      for (const sheet of sheets.filter(({ name }) => !(holdsReport && isReportSheet(name)))) {
        try {
          sheet.read ??= workbook.read(sheet.path, sheet.copy);
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          sheet.read = error;
        }
        if (!(sheet.read instanceof InputError) && sheet.read.height > 0) yield sheet.read;
      }
      const refused = sheets.find(({ read }) => read instanceof InputError)?.read;
      if (refused instanceof InputError) throw refused;
    }

    const find = (reference: string): Grid[] | undefined => {
      const whole = sheetNamed(reference.replace(/^'|'?!?$/g, ""));
      const blocks = workbook.named(reference) ?? splitAreas(reference).map(parseAddress);
      if (whole && !workbook.named(reference)) return [workbook.read(whole.path, whole.copy)];
      if (!blocks.every((block) => block !== undefined)) return undefined;
      return blocks.map((block) => {
        const sheet = block.sheet ? sheetNamed(block.sheet) : sheets.at(0);
        if (!sheet)
          throw refusal(
            `${file} has no sheet ${quoted(block.sheet)}. Use one of ${listed(sheets.map(({ name }) => name))}.`,
          );
        return workbook.read(sheet.path, sheet.copy, block);
      });
    };
    return { grids: { [Symbol.iterator]: grids }, find, holdsReport };
  }
}

function readBytes(path: string): Uint8Array {
  try {
    const megabytes = statSync(path).size / 1e6;
    if (megabytes <= MAX_FILE_MEGABYTES) return readFileSync(path);
    throw refusal(
      `${path} is ${Math.round(megabytes)} MB, and the limit is ${MAX_FILE_MEGABYTES} MB. Keep only the distances and demands, or give coordinates.`,
    );
  } catch (error) {
    throw error instanceof InputError ? error : refusal(`${path} cannot be read: ${troubleWithFile(error)}.`);
  }
}

/** A file system's error in plain words, with the remedy. */
export function troubleWithFile(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  const known: Record<string, string> = {
    ENOENT: "there is no such file or folder. Check the path",
    EISDIR: "it is a folder. Name a file",
    ENOSPC: "the disk is full. Make room, or name another place",
  };
  return (
    known[code ?? ""] ??
    (/^E(ACCES|PERM|BUSY|ROFS)$/.test(code ?? "")
      ? "it is locked or protected. Close it in Excel, or name another file"
      : message)
  );
}
