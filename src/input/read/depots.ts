import { leg } from "../../model/matrix";
import { compare, sum } from "../../model/numbers";
import type { Problem } from "../../model/problem";
import { cellAt, type Ref } from "../cells/grid";
import { peek } from "../cells/values";
import { isMissing } from "../cells/marks";
import type { Findings } from "../diagnostics/findings";
import { depotLikeness } from "../headings/values";
import type { Mapping } from "../mapping/mapping";
import { amountAt } from "./figures";
import { StopReader } from "./stops";
import type { Visits } from "./visits";

/** Says which the depots are, and what becomes of any demand that they have. */
export function reportDepots(
  { depots, products, distances }: Mapping,
  visits: Visits,
  reader: StopReader,
  totals: readonly number[],
  findings: Findings,
): void {
  const names = visits.depots.map(({ name }) => name);
  if (names.length > 1) findings.note("depots", { names });
  else if (depots.why !== "picked") findings.note("depot", { name: names[0], why: depots.why });
  for (const visit of products.length > 0 ? visits.depots : []) {
    const cells = reader.demands.map((column) => (column ? visit.lines.in(column) : []));
    const load = cells.map((refs, product) => {
      // Some write the depot's stock as the negative of all demands.
      const isStock = ({ grid, row, column }: Ref): boolean => compare(-peek(grid, row, column), totals[product]) === 0;
      const subject = { role: "demand", of: visit.name } as const;
      return sum(
        refs
          .filter((ref) => !isMissing(cellAt(ref)))
          .map((ref) =>
            typeof cellAt(ref) === "number" && isStock(ref)
              ? 0
              : amountAt(ref, reader.demands[product]!, subject, findings),
          ),
      );
    });
    if (load.every((amount) => !amount)) continue;
    const isSurelyDepot = (depotLikeness(visit.name) === 2 || depots.why === "noted") && names.length === 1;
    if (isSurelyDepot) findings.note("depot-demand", { load });
    else findings.warn("customer-as-depot", { name: visit.name, load, placeable: !distances }, cells.flat()[0]);
  }
}

/** Textbook models end every route at node n + 1, a copy of the depot. At no distance from the depot it does no harm. */
export function doubtRepeatedDepot({ stops, depots, distances }: Problem, findings: Findings): void {
  const [last, others] = [stops.at(-1), stops.slice(0, -1)];
  if (!last || others.length < 3 || [...last.demand, ...last.pickup].some((amount) => amount > 0)) return;
  const home = depots[0].location;
  const mirrors = others.every(
    ({ location }) => leg(distances, location, last.location) === leg(distances, home, location),
  );
  if (mirrors && leg(distances, last.location, home) > 0) findings.warn("depot-repeated", { name: last.name });
}
