import { termsOf } from "../headings/lexicon";
import { remembering } from "../headings/remember";
import type { Unit } from "../mapping/roles";
import type { Cell } from "./grid";
import { isNumeric, narrowed } from "./numerals";

// Numbers that are typed with their unit: "4 kg", "3 pallets", "5 km", "10 min", "£40".

const LOAD_UNITS = ["kg", "t", "lb", "m3", "l", "pallets", "items"] as const;

export interface Quantity {
  readonly numeral: string;
  readonly unit: (typeof LOAD_UNITS)[number];
  /** Boxes and drums are both items, but do not add up. Singular and plural are of one kind. */
  readonly kind: string;
}

const LENGTH_UNITS = ["km", "mi", "m"] as const;

export interface Length {
  readonly numeral: string;
  readonly unit: (typeof LENGTH_UNITS)[number];
}

const meaningsOf = remembering((word) => {
  const terms = termsOf(word, true);
  return terms.length === 1 ? terms[0].meanings : [];
});

/** A numeral and the one word after it. */
function split(cell: Cell): [numeral: string, word: string] | undefined {
  if (typeof cell !== "string" || cell.length > 40 || !/^\s*[\d０-９]/.test(cell)) return undefined;
  const [, numeral, word] = /^\s*(\d[\d\s.,'’]*)([a-z\u00c0-\uffff]+[3³]?)\.?\s*$/i.exec(narrowed(cell)) ?? [];
  return word && isNumeric(numeral) ? [numeral, word] : undefined;
}

/** The unit of a load that a word names. */
export function loadUnitOf(word: Cell): Omit<Quantity, "numeral"> | undefined {
  const text = String(word).trim();
  const unit = LOAD_UNITS.find((each) => meaningsOf(text).includes(each));
  return unit && { unit, kind: unit === "items" ? text.slice(0, 3).toLowerCase() : unit };
}

export function parseQuantity(cell: Cell): Quantity | undefined {
  const parts = split(cell);
  const named = parts && loadUnitOf(parts[1]);
  return named && { numeral: parts[0], ...named };
}

/** "3M" is a name. */
export function parseLength(cell: Cell): Length | undefined {
  const parts = split(cell);
  const unit = parts && parts[1] !== "M" ? LENGTH_UNITS.find((each) => meaningsOf(parts[1]).includes(each)) : undefined;
  return unit && { numeral: parts![0], unit };
}

/** The largest unit of length that any of these cells is typed with. Maps give short legs in metres. */
export function lengthUnitOf(cells: readonly Cell[]): Length["unit"] | undefined {
  return LENGTH_UNITS.find((unit) => cells.some((cell) => parseLength(cell)?.unit === unit));
}

const DURATION =
  /^\s*(?:(\d+(?:[.,]\d+)?)\s*(?:h|hrs?|hours?)\.?\s*)?(?:(\d+(?:[.,]\d+)?)\s*(?:m|mins?|minut[a-z]*|мин|分钟?|分)\.?\s*)?$/i;

/** "10 min", "1.5 h" or "1 hour 5 mins", in minutes. */
export function parseDuration(text: string): number | undefined {
  const [, hours, minutes] = DURATION.exec(narrowed(text)) ?? [];
  const numberIn = (numeral = "0"): number => Number(numeral.replace(",", "."));
  return (hours ?? minutes) ? 60 * numberIn(hours) + numberIn(minutes) : undefined;
}

/** A leg that is typed with its unit, as when it was copied from a map. */
export function isMeasured(text: string): boolean {
  if (!/^\s*\d/.test(text) || /^\d+[A-Z]$/.test(text)) return false;
  return parseLength(text) !== undefined || parseDuration(text) !== undefined;
}

/** The unit that all these cells are typed with, zeros aside. */
export function sharedUnit(cells: readonly Cell[]): Quantity["unit"] | undefined {
  const filled = cells.filter((cell) => cell !== 0);
  const first = parseQuantity(filled[0]);
  return first && filled.every((cell) => parseQuantity(cell)?.kind === first.kind) ? first.unit : undefined;
}

/** The numeral of a sum that has a currency's sign before or after it. */
export function parseMoney(cell: Cell): string | undefined {
  if (typeof cell !== "string") return undefined;
  const numeral = cell.replace(/^\s*\p{Sc}|\p{Sc}\s*$/u, "");
  return numeral !== cell && isNumeric(numeral) ? numeral : undefined;
}

const SIZES: readonly Partial<Record<Unit, number>>[] = [
  { kg: 1, t: 1000, lb: 0.45359237 },
  { l: 1, m3: 1000 },
  { m: 1, km: 1000, mi: 1609.344 },
];

/** How many of one unit make another; 1 unless both are known and measure the same thing. */
export function conversion(from: Unit | undefined, to: Unit | undefined): number {
  const sizes = from && to && SIZES.find((each) => each[from] && each[to]);
  return sizes ? sizes[from]! / sizes[to]! : 1;
}
