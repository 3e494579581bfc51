const MOST_REMEMBERED = 20_000;

/** Detection asks about the same texts again and again. */
export function remembering<Result>(work: (text: string) => Result): (text: string) => Result {
  const known = new Map<string, Result>();
  return (text) => {
    let result = known.get(text);
    if (result !== undefined || known.has(text)) return result!;
    if (known.size === MOST_REMEMBERED) known.clear();
    known.set(text, (result = work(text)));
    return result;
  };
}
