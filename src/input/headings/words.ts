/** Scripts that put no spaces between words. Each of their characters is taken as a word. */
const UNSPACED = "\\u3040-\\u30ff\\u3400-\\u9fff\\uac00-\\ud7af";

interface Patterns {
  /** The letter before a capital that starts a word. */
  readonly joint: RegExp;
  readonly word: RegExp;
}

/** Classes of Unicode letters take milliseconds to compile, and most headings can do without. */
const ASCII: Patterns = { joint: /[a-z](?=[A-Z])|[A-Z](?=[A-Z][a-z]{2})/g, word: /m3(?!\d)|\d+|[$#]|[a-z]+/g };
let anyScript: Patterns | undefined;

function patternsOfAnyScript(): Patterns {
  return {
    joint: /\p{Ll}(?=\p{Lu})|\p{Lu}(?=\p{Lu}\p{Ll}{2})/gu,
    word: new RegExp(`[${UNSPACED}]|m3(?!\\d)|\\d+|[£$€¥₽₺₫₩₹#∞]|(?:(?![${UNSPACED}])[\\p{L}\\p{M}])+`, "gu"),
  };
}

const PLAIN_LETTERS: Record<string, string> = { ı: "i", ł: "l", đ: "d", ß: "ss", ø: "o", œ: "oe", æ: "ae" };

const LONGEST_TEXT = 200;

/** Lower case, without accents. */
export function folded(text: string): string {
  if (!/[^ -~]/.test(text)) return text.toLowerCase();
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, "")
    .replace(/[ıłđßøœæ]/g, (letter) => PLAIN_LETTERS[letter])
    .normalize("NFC");
}

/** The folded words of a heading, however they are joined: by spaces, punctuation, digits or capitals. */
export function wordsOf(text: string | number): string[] {
  const start = String(text).slice(0, LONGEST_TEXT);
  const { joint, word } = /[^ -~]/.test(start) ? (anyScript ??= patternsOfAnyScript()) : ASCII;
  return folded(start.replace(joint, "$& ")).match(word) ?? [];
}

/** One letter is wrong, missing or added, or two are swapped. */
export function differsByOneSlip(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const agreeAfter = (inA: number, inB: number): boolean => a.slice(at + inA) === b.slice(at + inB);
  const areSwapped = a[at] === b[at + 1] && a[at + 1] === b[at] && agreeAfter(2, 2);
  return agreeAfter(1, 1) || agreeAfter(1, 0) || agreeAfter(0, 1) || areSwapped;
}
