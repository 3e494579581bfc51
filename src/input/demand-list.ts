import { range, sum } from "../model/numbers";
import { cellIn, linesOf, refIn, viewsOf } from "./cells/frame";
import type { Cell, Grid } from "./cells/grid";
import { defaultNames, isEmpty, isLabel, keyOf } from "./cells/marks";
import { isNumeric } from "./cells/numerals";
import { fieldOf } from "./detect/columns/fields";
import { numericFrame } from "./detect/shapes/positional";
import { Findings } from "./diagnostics/findings";
import { readNames } from "./mapping/directory";
import { productOf } from "./headings/match";
import { numberAt } from "./read/figures";

export interface DemandList {
  readonly names: readonly string[];
  /** By place, then product. */
  readonly demands: readonly (readonly number[])[];
}

/** Reads demands with no distances to match them to: names and quantities, or bare quantities from position 0 on. */
export function readDemandList(grid: Grid, products: number): DemandList {
  const findings: Findings = new Findings();
  const [down, across] = viewsOf(grid);
  const namesAcross = grid.row(0).filter(isLabel).length > products + 1 && grid.height <= products + 1;
  const view =
    namesAcross || (grid.height === 1 && !isLabel(grid.cell(0, 0))) || (grid.height === 1 && grid.width > products + 1)
      ? across
      : down;
  const { header, records: filled } = numericFrame(view);
  if (filled.length === 0) findings.stop("list-has-no-number", {});
  const cell = (line: number, position: number): Cell => cellIn(view, line, position);
  const lines = linesOf(view, 50).filter((line) => filled.some((position) => cell(line, position) !== ""));

  // Names that are numbers stand in the first column, which is then one too many to be a product.
  const nameLine =
    lines.find((line) => filled.filter((position) => isLabel(cell(line, position))).length >= filled.length / 2) ??
    (lines.length > products &&
    fieldOf(cell(lines[0], header)) !== "demand" &&
    new Set(filled.map((position) => cell(lines[0], position))).size === filled.length
      ? lines[0]
      : undefined);
  const positions =
    nameLine === undefined
      ? range(header + 1, filled[filled.length - 1] + 1)
      : filled.filter((position) => cell(nameLine, position) !== "");
  const numeric = lines.filter(
    (line) => line !== nameLine && positions.some((position) => isNumeric(cell(line, position))),
  );
  const headed = numeric.filter((line) => fieldOf(cell(line, header)) === "demand");
  const plain = headed.filter((line) => !productOf(cell(line, header)));
  const chosen = [plain, headed].find((some) => some.length === products) ?? numeric;
  if (chosen.length !== products) {
    findings.stop("list-columns", { count: chosen.length, products });
  }
  // Several lines for one place add up.
  const byName = new Map<string | number, number[]>();
  for (const position of positions) {
    const key = nameLine === undefined ? position : keyOf(cell(nameLine, position));
    if (!byName.get(key)?.push(position)) byName.set(key, [position]);
  }
  const orders = [...byName.values()];
  const names =
    nameLine === undefined
      ? defaultNames(orders.length)
      : readNames(
          orders.map(([first]) => refIn(view, nameLine, first)),
          findings,
        );
  const amountAt = (line: number, position: number, of: string): number =>
    isEmpty(cell(line, position)) ? 0 : numberAt(refIn(view, line, position), { role: "demand", of }, findings);
  const demands = orders.map((order, place) =>
    chosen.map((line) => sum(order.map((position) => amountAt(line, position, names[place])))),
  );
  findings.throwIfFaulty();
  return { names, demands };
}
