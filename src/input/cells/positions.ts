import { narrowed } from "./numerals";

// Coordinates that are written as text.

/** 46°24'10"N or 3.3 W, in decimal degrees. */
export function parseDegrees(text: string): number | undefined {
  const match =
    /^\s*([NSEW-])?\s*(\d{1,3}(?:[.,]\d+)?)\s*(?:([°º])\s*(?:(\d\d?(?:[.,]\d+)?)\s*['′’]\s*(?:(\d\d?(?:[.,]\d+)?)\s*(?:["″”]|'')?)?)?)?\s*([NSEW])?\s*$/.exec(
      text,
    );
  if (!match || !(match[3] || (/[.,]/.test(match[2]) && (match[1] || match[6])))) return undefined;
  const [degrees, minutes, seconds] = [match[2], match[4] ?? "0", match[5] ?? "0"].map(decimal);
  return (/[SW-]/.test(match[1] ?? match[6] ?? "") ? -1 : 1) * (degrees + minutes / 60 + seconds / 3600);
}

function decimal(text: string): number {
  return /^\s*[-+]?\d+([.,]\d+)?\s*$/.test(text) ? Number(text.replace(",", ".")) : NaN;
}

/** Two coordinates in one cell, in the order written: "46.4, 3.3", "(46,4; 3,3)" or "POINT(3.3 46.4)". */
export function parsePair(written: string): [number, number] | undefined {
  const text = narrowed(written);
  if (text.length > 80) return undefined;
  const inner = text.replace(/^\s*(POINT)?\s*[([]|[)\]]\s*$/gi, "").trim();
  for (const separator of [/[;|/]/, /,\s+/, /[,，]/, /(?<=[NS])\s+/, /\s+/]) {
    const parts = inner.split(separator);
    const [first, second] = parts.length === 2 ? parts.map((part) => parseDegrees(part) ?? decimal(part)) : [NaN, NaN];
    // "46,4" is one number, and "555 0101" a telephone's.
    const couldBeOne = inner === text.trim() && /^[-+]?\d+[,/ ]\d+$/.test(inner);
    if (!Number.isNaN(first + second) && !couldBeOne) return [first, second];
  }
  return undefined;
}
