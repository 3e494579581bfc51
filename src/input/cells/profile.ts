import { cellIn, refIn, type Frame } from "./frame";
import type { Cell } from "./grid";
import { isEmpty, isMissing } from "./marks";
import { isNumeric } from "./numerals";
import { parseDegrees, parsePair } from "./positions";
import { parseDuration, parseLength, parseMoney, parseQuantity } from "./quantities";
import { isDateText, parseMoment, parseWindow } from "./times";
import { numeralAt, peek } from "./values";

export type Content = "number" | "money" | "clock" | "duration" | "window" | "pair" | "date" | "text";

/** What the first filled cells of a line are like. */
export interface Profile {
  readonly cells: readonly Cell[];
  /** What most of them hold; undefined if the line is blank. */
  readonly holds?: Content;
  /** The plain numbers among them. */
  readonly numbers: readonly number[];
  /** How many are times of day. */
  readonly clocks: number;
  /** They number the records: 1, 2, 3 and so on. */
  readonly countsUp: boolean;
  readonly distinct: number;
}

const SAMPLE = 200;

export function profileOf(frame: Frame, line: number): Profile {
  const cells: Cell[] = [];
  const numbers: number[] = [];
  const counts = new Map<Content, number>();
  for (let index = 0; index < frame.records.length && cells.length < SAMPLE; index++) {
    const cell = cellIn(frame, line, frame.records[index]);
    if (isEmpty(cell) || isMissing(cell)) continue;
    const { grid, row, column } = refIn(frame, line, frame.records[index]);
    const content = grid.isClock(row, column) ? "clock" : contentOf(cell);
    cells.push(cell);
    counts.set(content, (counts.get(content) ?? 0) + 1);
    if (content !== "number") continue;
    const number =
      typeof cell === "number"
        ? cell
        : (parseDegrees(cell) ?? numeralAt(grid, parseQuantity(cell)?.numeral ?? "")?.value ?? peek(grid, row, column));
    if (!Number.isNaN(number)) numbers.push(number);
  }
  const commonest = [...counts].sort(([a, inA], [b, inB]) => inB - inA || Number(a === "text") - Number(b === "text"));
  const countsUp =
    numbers.length > 3 && numbers.length === cells.length && numbers.every((number, at) => number === numbers[0] + at);
  const holds = commonest.at(0)?.[0];
  return { cells, holds, numbers, clocks: counts.get("clock") ?? 0, countsUp, distinct: new Set(cells).size };
}

export function contentOf(cell: Cell): Content {
  if (typeof cell === "number") return "number";
  // Most texts have no digit, or are the likes of "Shop 12".
  if (/^[^\d０-９]*$|^[a-z]+[ _]?\d+$/i.test(cell)) return "text";
  if (isNumeric(cell) || parseDegrees(cell) !== undefined) return "number";
  if (parseMoment(cell) !== undefined) return "clock";
  if (parseDuration(cell) !== undefined) return "duration";
  if (isDateText(cell)) return "date";
  if (parseQuantity(cell) ?? parseLength(cell)) return "number";
  if (parseMoney(cell)) return "money";
  return parsePair(cell) ? "pair" : parseWindow(cell)?.unmistakable ? "window" : "text";
}

export function isDistinct({ cells, distinct }: Profile): boolean {
  return distinct === cells.length;
}

/** Whole days near the present, as Excel numbers them, or dates in text. */
export function holdsDates({ holds, numbers }: Profile): boolean {
  const isDay = (number: number): boolean =>
    Number.isInteger(number) && number > 36_500 && number < 55_000 && Math.abs(number - numbers[0]) < 400;
  return holds === "date" || (holds === "number" && numbers.every(isDay));
}

/** The least and the greatest number, leaving out zeros and a tenth at each end. */
export function spanOf({ numbers }: Profile): [low: number, high: number] {
  const known = numbers.filter((number) => number !== 0).sort((a, b) => a - b);
  const margin = Math.floor(known.length / 10);
  return [known[margin], known[known.length - 1 - margin]];
}

/** Most of its numbers have at least so many. */
export function hasDecimals({ numbers }: Profile, decimals: number): boolean {
  const known = numbers.filter((number) => number !== 0);
  return known.filter((number) => Number(number.toFixed(decimals - 1)) !== number).length > known.length / 2;
}

/** Numbers of several decimals that lie close together, within ± `limit`. */
export function holdsDegrees(values: Profile, limit: number, decimals: number): boolean {
  const known = values.numbers.filter((number) => number !== 0);
  const [low, high] = spanOf(values);
  return (
    values.holds === "number" &&
    known.length > 1 &&
    known.every((number) => Math.abs(number) <= limit) &&
    hasDecimals(values, decimals) &&
    // Small numbers that start from nothing are more likely kilometres or tonnes.
    high - low < Math.min(12, Math.max(0.5, Math.abs(low + high) / 4))
  );
}
