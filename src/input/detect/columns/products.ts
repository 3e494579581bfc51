import { matchHeading, productOf } from "../../headings/match";
import { wordsOf } from "../../headings/words";
import type { Column } from "../../mapping/mapping";

/** The words that say which product a heading is about, and the kind of its unit. */
function wordsAbout(heading: string): Set<string> {
  const isGeneral = (word: string): boolean =>
    /^(max|in|of|per)$/.test(word) ||
    (!productOf(word) && ["demand", "pickup", "capacity"].includes(matchHeading(word, "stops").at(0)?.role ?? ""));
  const words = wordsOf(heading).filter((word) => !isGeneral(word));
  const kind = productOf(heading);
  return new Set([...words.map((word) => word.replace(/s$/, "")), ...(kind ? [`(${kind})`] : [])]);
}

/** For each product's heading, the column whose heading shares most words with it, if there is just one such. */
export function matchProducts<T extends { column: Column }>(
  products: readonly string[],
  among: readonly T[],
): (T | undefined)[] {
  const wordsOfEach = among.map(({ column }) => [...wordsAbout(column.heading)]);
  const matches = products.map((product) => {
    const words = wordsAbout(product);
    const shared = wordsOfEach.map((own) => own.filter((word) => words.has(word)).length);
    const best = among.filter((_, index) => shared[index] > 0 && shared[index] === Math.max(...shared));
    return best.length === 1 ? best[0] : undefined;
  });
  return matches.map((match) => (matches.indexOf(match) === matches.lastIndexOf(match) ? match : undefined));
}
