export type DecimalMark = "." | ",";

/** A number as it was written. */
export interface Numeral {
  readonly value: number;
  readonly decimalMark: DecimalMark;
  /** The thousands separator, or "". */
  readonly separator: string;
}

const GROUPED: Record<DecimalMark, RegExp> = {
  ".": /^[+-]?(?:(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[1-9]\d{0,2}(?:([, '’\u00a0\u202f\u2009])\d{3})(?:\1\d{3})*(?:\.\d*)?|[1-9]\d?(?:(,)\d\d)+,\d{3}(?:\.\d*)?)$/i,
  ",": /^[+-]?(?:(?:\d+,?\d*|,\d+)(?:e[+-]?\d+)?|[1-9]\d{0,2}(?:([. '’\u00a0\u202f\u2009])\d{3})(?:\1\d{3})*(?:,\d*)?)$/i,
};

/** Reads text as a number with the given decimal mark, and thousands separators only where they belong. */
function parseNumeral(written: string, decimalMark: DecimalMark): Numeral | undefined {
  const text = written.trim().replace("−", "-");
  const match = text.length <= 40 && GROUPED[decimalMark].exec(text);
  if (!match) return undefined;
  const separator = match[1] ?? match[2] ?? "";
  const value = Number((separator ? text.replaceAll(separator, "") : text).replace(",", "."));
  return Number.isFinite(value) ? { value, decimalMark, separator } : undefined;
}

/** Chinese and Japanese keyboards type digits and their marks at full width. */
export function narrowed(text: string): string {
  return /[０-９]/.test(text) ? text.normalize("NFKC") : text;
}

/** The ways to read text as a number: none, one, or two for the likes of 1,234. */
export function numeralsIn(written: string): Numeral[] {
  const text = narrowed(written);
  if (!/^[\s+\-−.,]*\d/.test(text)) return [];
  if (/^\d{1,15}$/.test(text)) return [{ value: Number(text), decimalMark: ".", separator: "" }];
  const point = parseNumeral(text, ".");
  const comma = parseNumeral(text, ",");
  if (point && comma && point.value !== comma.value) return [point, comma];
  return point ? [point] : comma ? [comma] : [];
}

export function isNumeric(cell: number | string): boolean {
  return typeof cell === "number" || numeralsIn(cell).length > 0;
}

/** Reads "8:30", "14:05:30" or "2 pm" as minutes after midnight. Hours may run past 24. */
export function parseClock(text: string): number | undefined {
  const match = /^(\d{1,3})(?:[:h](\d\d)(?::(\d\d))?)?\s*(?:([ap])\.?m\.?)?$/i.exec(narrowed(text).trim());
  if (!match || (!match[2] && !match[4])) return undefined;
  const [hours, minutes, seconds] = [match[1], match[2] ?? 0, match[3] ?? 0].map(Number);
  const half = match[4]?.toLowerCase();
  if (minutes > 59 || seconds > 59 || (half && (hours < 1 || hours > 12))) return undefined;
  return (half ? (hours % 12) + (half === "p" ? 12 : 0) : hours) * 60 + minutes + seconds / 60;
}

/** True for a number format that shows hours or seconds, such as h:mm or [mm]:ss. */
export function isClockFormat(format: string): boolean {
  return format !== "General" && /[hs]|\[m+\]/i.test(format.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi, ""));
}
