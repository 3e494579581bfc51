import { analyse } from "chardet";
import { greatest, range, sum } from "../../model/numbers";
import { termsOf } from "../headings/lexicon";
import type { Decoded } from "./decode";

// Statistical detectors need running prose, and a table has only a few names. So each code page is judged by whether it
// spells them in one language's letters, and the words that we know, then the detector, settle ties.

/** Whether a word that holds more than ASCII could be one of a language's. */
type Spelling = (word: string) => boolean;

const isCased = (word: string): boolean => /^(\p{Lu}?\P{Lu}*|\P{Ll}*|(\p{Lu}\p{Ll}{2,})+)$/u.test(word);

function latin(accented: string): Spelling {
  const letters = new RegExp(`^[a-z${accented}]+$`, "iu");
  return (word) => letters.test(word) && isCased(word) && (word.length === 1 || /[a-z]/i.test(word));
}

function script(letters: RegExp): Spelling {
  return (word) => letters.test(word) && isCased(word);
}

/** The East Asian standards put their everyday characters in a block of their own, given here by its first bytes. */
function everyday(encoding: string, blocks: readonly [number, number][], lowestSecondByte: number): Spelling {
  let characters: Set<string> | undefined;
  const pairsOf = (first: number): number[] => range(lowestSecondByte, 0xff).flatMap((second) => [first, second, 10]);
  return (word) => {
    const bytes = (): number[] => blocks.flatMap(([from, to]) => range(from, to + 1)).flatMap(pairsOf);
    const known = (characters ??= new Set(decode(Uint8Array.from(bytes()), encoding)));
    return [...word].every((character) => known.has(character) || character < "\x80");
  };
}

const CYRILLIC = script(/^[а-яёіїєґў]+$/iu);
const WESTERN = "windows-1252";

/** With the languages of each. Where nothing else decides, the earlier wins. */
const CODE_PAGES: Record<string, readonly Spelling[]> = {
  [WESTERN]: ["àâçéèêëîïôùûüœäöß", "áéíóúñüçàâãêõôºªèìòù", "åäöæøéü"].map(latin),
  "windows-1250": ["ąćęłńóśźż", "áčďéěíňóřšťúůýžäľôćđ", "áéíóöőúüű", "ăâîşţ"].map(latin),
  "windows-1254": [latin("çğıİöşüâî")],
  "windows-1257": ["ąčęėįšųūž", "āčēģīķļņšūž"].map(latin),
  "windows-1258": [latin("àáâăèéêíóôơùúưđ\u0300\u0301\u0303\u0309\u0323")],
  "windows-1251": [CYRILLIC],
  "koi8-r": [CYRILLIC],
  ibm866: [CYRILLIC],
  "windows-1253": [script(/^[ά-ώΐ]+$/iu)],
  "euc-kr": [everyday("euc-kr", [[0xb0, 0xc8]], 0xa1)],
  gb18030: [everyday("gb18030", [[0xb0, 0xd7]], 0xa1)],
  big5: [everyday("big5", [[0xa4, 0xc6]], 0x40)],
  shift_jis: [
    everyday(
      "shift_jis",
      [
        [0x81, 0x83],
        [0x88, 0x98],
      ],
      0x40,
    ),
  ],
  "windows-1255": [script(/^[א-ת]+$/u)],
  "windows-1256": [script(/^[\u0621-\u0652پچژکگ]+$/u)],
  "windows-874": [script(/^[\u0e01-\u0e4e]+$/u)],
};

/** The detector's names for code pages whose letters stand where one of ours has them. */
const KIN: Record<string, string> = {
  "iso-8859-2": "windows-1250",
  "iso-8859-7": "windows-1253",
  "iso-8859-8": "windows-1255",
  "iso-8859-9": "windows-1254",
};

const SAMPLE_BYTES = 20_000;

/** Decodes what is not Unicode, in the code page that is named or else guessed. */
export function decodeLegacy(bytes: Uint8Array, encoding?: string): Decoded {
  if (encoding) return { text: decode(bytes, encoding).normalize() };
  const mended = decodeMostlyUtf8(bytes);
  if (mended) return { text: mended.normalize(), guessed: "UTF-8 with some windows-1252" };
  const [guessed, ...rivals] = guessCodePage(bytes);
  return { text: decode(bytes, guessed).normalize(), guessed, ...(rivals.length > 0 && { rivals }) };
}

/** So many bytes beyond ASCII leave little to chance. */
const TELLING_BYTES = 12;

/** The legacy code page in which a text is likeliest to have been saved; then, if it has too few names to tell, the others. */
function guessCodePage(bytes: Uint8Array): string[] {
  const sample = sampleOf(bytes);
  const encodings = Object.keys(CODE_PAGES);
  const fits = encodings.map((encoding) => {
    const text = decode(sample, encoding);
    return greatest(CODE_PAGES[encoding].map((spelling) => shareSpelt(text, spelling)));
  });
  const best = encodings.filter((_, at) => fits[at] === greatest(fits));
  if (best[0] === WESTERN || best.length === 1) return [best[0]];

  const known = best.map(
    (encoding) => termsOf(decode(sample, encoding), false).filter(({ sure }) => sure.length > 0).length,
  );
  const likely = best.filter((_, at) => known[at] === greatest(known));
  const ranked = analyse(sample).map(({ name }) => KIN[name.toLowerCase()] ?? name.toLowerCase());
  // Korean passes for Chinese, and not the reverse.
  const encoding = likely[0] === "euc-kr" ? likely[0] : (ranked.find((name) => likely.includes(name)) ?? likely[0]);
  const isTelling = sample.filter((byte) => byte >= 0x80).length >= TELLING_BYTES;
  const differs = (other: string): boolean => decode(sample, other) !== decode(sample, encoding);
  return [encoding, ...(isTelling ? [] : likely.filter(differs))];
}

/** The fields that hold more than ASCII. No code page has a byte below 0x30 inside a character. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const sample: number[] = [];
  for (let at = 0; at < bytes.length && sample.length < SAMPLE_BYTES; at++) {
    if (bytes[at] < 0x80) continue;
    while (at > 0 && bytes[at - 1] >= 0x30) at--;
    while (bytes[at] >= 0x30) sample.push(bytes[at++]);
    sample.push(0x20);
  }
  return Uint8Array.from(sample);
}

/** Signs that any table may hold, where they stand as signs and not inside a word. */
const SIGNS = /[€£°²³×§«»](?!\p{L})|[’–—“”\u00a0\u3000-\u3002（），：・]/gu;

/** The share of the characters beyond ASCII that stand in well-spelt words. */
function shareSpelt(text: string, spelling: Spelling): number {
  const weight = (part: string): number => part.replace(/[ -~]/g, "").length;
  const words = text.replace(SIGNS, " ").split(/[ -@[-`{-~]+/);
  const misspelt = words.filter((word) => weight(word) > 0 && !spelling(word));
  return 1 - sum(misspelt.map(weight)) / Math.max(1, weight(text));
}

/** Windows-1252 differs from Latin-1 in these 32 codes, and not every runtime's decoder knows it. */
const WINDOWS_CODES = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

export function decode(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding);
  const text = decoder.decode(bytes);
  return decoder.encoding === WESTERN
    ? text.replace(/[\x80-\x9f]/g, (code) => WINDOWS_CODES[code.charCodeAt(0) - 0x80])
    : text;
}

/** UTF-8 into which a few bytes of Windows text were pasted. Undefined if it is not mostly UTF-8. */
function decodeMostlyUtf8(bytes: Uint8Array): string | undefined {
  const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const lenient = new TextDecoder().decode(bytes);
  if (count(lenient, /[\u0080-\ufffc]/g) < 4 * count(lenient, /\ufffd/g)) return undefined;
  const strict = new TextDecoder("utf-8", { fatal: true });
  const pieces: string[] = [];
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    const isAscii = bytes[start] < 0x80;
    while (end < bytes.length && bytes[end] < 0x80 === isAscii) end++;
    try {
      pieces.push(strict.decode(bytes.subarray(start, end)));
    } catch {
      pieces.push(decode(bytes.subarray(start, end), WESTERN));
    }
  }
  return pieces.join("");
}
