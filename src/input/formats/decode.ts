import { refusal } from "../errors";

export interface Decoded {
  /** Every line end is "\n". */
  readonly text: string;
  /** The legacy code page, unless it was named. */
  readonly guessed?: string;
  /** Other code pages that are as likely, and would spell the names otherwise. */
  readonly rivals?: readonly string[];
}

/** Decodes UTF-8 or UTF-16, with or without a mark, or else a legacy code page. Those are loaded only if needed. */
export async function decodeText(bytes: Uint8Array, file: string, encoding?: string): Promise<Decoded> {
  const { text, ...guess } = decodeUnicode(bytes) ?? (await import("./code-pages")).decodeLegacy(bytes, encoding);
  if (text.includes("\0")) throw refusal(`${file} is not a text file. Save it as .xlsx or as "CSV UTF-8".`);
  // Old DOS programs end a file with Ctrl+Z.
  return { ...guess, text: withPlainLineEnds(text.endsWith("\x1a") ? text.slice(0, -1) : text) };
}

function decodeUnicode(bytes: Uint8Array): Decoded | undefined {
  try {
    return { text: new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes) };
  } catch {
    return undefined;
  }
}

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const start = bytes.subarray(0, 400);
  const [even, odd] = [0, 1].map((parity) => start.filter((byte, index) => byte === 0 && index % 2 === parity).length);
  if (Math.max(even, odd) < start.length / 4 || start.length === 0) return "utf-8";
  return odd > even ? "utf-16le" : "utf-16be";
}

function withPlainLineEnds(text: string): string {
  if (!text.includes("\r")) return text;
  return text.replace(/\r+\n?/g, (ends) => (ends.endsWith("\n") ? "\n" : "\n".repeat(ends.length)));
}
