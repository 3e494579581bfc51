import type { Block } from "../../input/cells/address";
import type { Author } from "../../model/plan";

/** A sheet as plain data. Both writers, for Excel and for .xlsx files, work from this alone. */
export interface Sheet {
  readonly name: string;
  readonly rows: readonly (readonly (SheetCell | undefined)[] | undefined)[];
  /** In characters. */
  readonly widths: readonly number[];
  /** In points, by row, where the usual height will not do. */
  readonly heights: ReadonlyMap<number, number>;
  readonly merges: readonly Block[];
  readonly frozen: { readonly rows: number; readonly columns: number };
  readonly gridlines: boolean;
  readonly circles: readonly Circle[];
  /** Real Excel tables; each block starts with its headings. */
  readonly tables: readonly { readonly name: string; readonly block: Block }[];
  readonly pictures: readonly Picture[];
  readonly chart?: Chart;
  /** Cells that take the colours of ALARM while a formula, without its "=", is true. Their words say as much without it. */
  readonly alarm?: { readonly blocks: readonly Block[]; readonly when: string };
  readonly print: Print;
  /** Places for the pane to go to. Writers pass over them. */
  readonly anchors: readonly Anchor[];
}

export interface SheetCell {
  /** For a formula, its result. */
  readonly value: number | string;
  /** Without the leading "=". */
  readonly formula?: string;
  readonly look?: LookName;
  readonly format?: string;
  /** The address in this workbook that a click goes to. */
  readonly link?: string;
  /** The web page that a click opens. */
  readonly url?: string;
  /** What it says in place of its result, once the run is turned into values. */
  readonly whenKept?: string;
}

/** A square image, whose top left corner is that of a cell. */
export interface Picture {
  readonly row: number;
  readonly column: number;
  /** In points. */
  readonly size: number;
  readonly png: Uint8Array;
  readonly description: string;
}

export interface Anchor {
  readonly kind: "stops" | "tables" | "choice";
  readonly author: Author;
  /** Counted from 1. */
  readonly trip: number;
  /** For a choice: its number within the trip, from 1. */
  readonly choice?: number;
  readonly label: string;
  readonly block: Block;
}

export interface Circle {
  readonly row: number;
  readonly column: number;
  /** Its place in the order of choice. */
  readonly number: number;
}

export interface Print {
  readonly landscape: boolean;
  /** In percent. Not "fit to page", under which Excel may ignore page breaks. */
  readonly scale: number;
  /** Whole rows that stand again at the top of each later page. */
  readonly titleRows?: Block;
  /** Whole columns that stand again at the left of each page further across. */
  readonly titleColumns?: Block;
  /** What to print, if not everything. */
  readonly area?: Block;
  /** The rows that start a new page. */
  readonly breaks: readonly number[];
}

/** A scatter chart with hidden axes. */
export interface Chart {
  readonly description: string;
  readonly over: Block;
  readonly x: readonly [min: number, max: number];
  readonly y: readonly [min: number, max: number];
  readonly series: readonly Series[];
}

export interface Series {
  readonly name: string;
  /** Two columns, x and y. A blank row breaks the line. */
  readonly points: Block;
  readonly colour: string;
  /** In points; 0 for none. */
  readonly lineWidth: number;
  readonly marker?: { readonly shape: "circle" | "square"; readonly size: number };
  /** Write its name beside its points. */
  readonly labelled?: boolean;
}

export interface Look {
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly size?: number;
  readonly colour?: string;
  readonly fill?: string;
  readonly align?: "left" | "center" | "right";
  readonly wrap?: boolean;
  /** Thin rules: under each row, or around each cell. */
  readonly rules?: "rows" | "grid";
}

export const FONT = { name: "Calibri", size: 11 };
export const ROW_HEIGHT = 15;
export const RULE_COLOUR = "#D0D7DE";
export const CIRCLE_COLOUR = "#C2410C";
export const ALARM = { colour: "#A4262C", fill: "#FDE7E9" };

/** In points. */
export const PAGE_MARGINS = { left: 29, right: 29, top: 36, bottom: 43, header: 18, footer: 18 };

/** In the middle of each page's foot, in Excel's codes: the sheet's name and the page. */
export const FOOTER = "&A, page &P of &N";

/** The width of a column of so many characters, in points. */
export function columnPoints(characters: number): number {
  return (7 * characters + 5) * 0.75;
}

const INK = "#17365D";
const GREY = "#595959";
const HEAD = { bold: true, colour: "#FFFFFF", fill: INK, wrap: true };
const PALE = "#EAF0F7";
const AMBER = { colour: "#6B4500", fill: "#FFE9B3" };

export const LOOKS = {
  title: { bold: true, size: 18, colour: INK },
  heading: { bold: true, size: 13, colour: INK },
  strong: { bold: true },
  prose: { wrap: true },
  aside: { colour: GREY, wrap: true },
  quiet: { colour: GREY },
  warning: { colour: "#A4262C", wrap: true },
  verdict: { bold: true, size: 13, colour: "#0B5A2B", fill: "#E3F4E8", wrap: true },
  doubtfulVerdict: { bold: true, size: 13, ...AMBER, wrap: true },
  badVerdict: { bold: true, size: 13, ...ALARM, wrap: true },
  caution: { ...AMBER, wrap: true },
  cautionLink: { ...AMBER, underline: true, align: "left", wrap: true },
  status: { bold: true, colour: INK, fill: PALE, wrap: true },
  link: { colour: "#0B5CAD", underline: true, align: "left" },

  headText: { ...HEAD, align: "left" },
  headNumber: { ...HEAD, align: "right" },
  headCentre: { ...HEAD, align: "center" },
  text: { rules: "rows", align: "left", wrap: true },
  runOn: { rules: "rows", align: "left" },
  textLink: { rules: "rows", align: "left", wrap: true, colour: "#0B5CAD", underline: true },
  // A number never wraps. Setting it to lets one call cover a whole table.
  number: { rules: "rows", align: "right", wrap: true },
  centre: { rules: "rows", align: "center", wrap: true },
  totalText: { bold: true, fill: PALE, rules: "rows", align: "left", wrap: true },
  totalNumber: { bold: true, fill: PALE, rules: "rows", align: "right", wrap: true },
  totalCentre: { bold: true, fill: PALE, rules: "rows", align: "center", wrap: true },
  boxedText: { rules: "grid", align: "left", wrap: true },
  boxedCentre: { rules: "grid", align: "center", wrap: true },
  boxedNumber: { rules: "grid", align: "right", wrap: true },
  boxedLink: { rules: "grid", align: "center", colour: "#0B5CAD", underline: true },
  best: { bold: true, fill: "#E3F4E8", rules: "rows", align: "center", wrap: true },
  doubtfulBest: { bold: true, fill: AMBER.fill, rules: "rows", align: "center", wrap: true },

  gridHead: { bold: true, fill: PALE, rules: "grid", align: "center", wrap: true },
  grid: { rules: "grid", align: "center" },
  gridMargin: { italic: true, colour: GREY, fill: "#F5F5F5", rules: "grid", align: "center" },
  gridClosed: { italic: true, colour: "#A4262C", fill: "#FDE7E9", rules: "grid", align: "center" },
  code: { bold: true, colour: INK, align: "center" },
  circledLink: { underline: true, colour: "#0B5CAD", fill: "#FFF4CE", rules: "grid", align: "center" },
  gridCircled: { bold: true, fill: "#FFF4CE", rules: "grid", align: "center" },
} as const satisfies Record<string, Look>;

export type LookName = keyof typeof LOOKS;
