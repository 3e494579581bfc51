/** What Excel would refuse, with the code that it would give. */
export class HostError extends Error {
  constructor(
    readonly code,
    message = code,
  ) {
    super(message);
  }
}

/** From Microsoft's "Excel specifications and limits". Kept apart from the product's own table, which it tests. */
const LIMITS = {
  "characters in a cell": 32_767,
  "characters in a formula": 8192,
  "characters in a formula's text": 255,
  "arguments of a function": 255,
  "levels of nested functions": 64,
  "characters in a number format": 255,
  "links on a sheet": 65_530,
  "characters in a link": 2079,
  "page breaks on a sheet": 1026,
  "characters in a footer": 255,
  "points of row height": 409,
  "points of column width": (7 * 255 + 5) * 0.75,
  "series in a chart": 255,
  // Not published, but reported (office-js 2564).
  "cells' properties at once": 80_000,
};

export function keepWithin(limit, count) {
  if (count > LIMITS[limit]) throw new HostError("InvalidArgument", `Excel takes ${LIMITS[limit]} ${limit}.`);
}

export function checkFormula(formula) {
  keepWithin("characters in a formula", formula.length);
  if (formula.length < 130) return;
  const commas = [];
  for (const [token] of formula.matchAll(/"(?:[^"]|"")*"|'(?:[^']|'')*'|[(),]/g)) {
    if (token[0] === '"') keepWithin("characters in a formula's text", token.replaceAll('""', '"').length - 2);
    else if (token === "(") keepWithin("levels of nested functions", commas.push(0) - 1);
    else if (token === ")") commas.pop();
    else if (token === ",") keepWithin("arguments of a function", ++commas[commas.length - 1] + 1);
  }
}
