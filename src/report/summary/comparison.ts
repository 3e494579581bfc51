import { greatest } from "../../model/numbers";
import { tripsOf, type Plan } from "../../model/plan";
import { unservedOrders } from "../../model/unserved";
import type { Outcome } from "../../solve/outcome";
import type { Figures } from "../figures/figures";
import type { PlanTotals } from "../routes/routes";
import type { Draft } from "../sheet/draft";
import { f, num, same, spanOf, text, type Entry } from "../sheet/entry";
import { PERCENT, WHOLE } from "../sheet/formats";
import { alarmAlso, type Status } from "../status/status";
import { baselineOf, failuresOf, savingOf, savingTitle, standingOf, titleOf } from "../words";

export interface Compared {
  readonly figures: Figures;
  readonly outcome: Outcome;
  readonly status: Status;
  readonly totals: ReadonlyMap<Plan, PlanTotals>;
}

/** A column for each plan. That of the plan to drive is green, or amber while it is `doubtful`. */
export function addComparison(draft: Draft, { figures, outcome, status, totals }: Compared, doubtful: boolean): void {
  const { problem, formats, notation, has } = figures;
  const { plans } = outcome;
  const best = outcome.best?.violations.length === 0 ? outcome.best : undefined;
  const line = (title: string, entryOf: (plan: Plan, totals: PlanTotals) => Entry): Entry[] => {
    const entries = plans.map((plan): Entry => ({
      ...entryOf(plan, totals.get(plan)!),
      look: plan !== best ? "centre" : doubtful ? "doubtfulBest" : "best",
    }));
    draft.add([text(title), ...entries]);
    return entries;
  };
  const count = (title: string, countOf: (plan: Plan) => number): Entry[] =>
    line(title, (plan) => num(countOf(plan), WHOLE));
  const failed = (plan: Plan): number => failuresOf(problem, plan).length;

  draft.add([text("Method", "headText"), ...plans.map((plan) => text(titleOf(plan), "headCentre"))]);
  const top = draft.row;
  const distances = line(notation.distanceTitle("Distance"), (_, { distance }) => same(distance));
  const costs = has.costs ? line("Cost", (_, { cost }) => same(cost)) : distances;
  line("Trips", (_, { trips }) => num(trips.length, WHOLE, trips.length > 0 ? f`ROWS(${spanOf(trips)})` : undefined));
  if (problem.fleet.some(({ maxTrips }) => maxTrips > 1)) count("Trucks", (plan) => plan.routes.length);
  line(notation.distanceTitle("Longest trip"), (plan, { trips }) =>
    num(
      greatest(tripsOf(plan).map((trip) => trip.distance)),
      formats.distance,
      trips.length > 0 ? f`MAX(${spanOf(trips)})` : undefined,
    ),
  );
  line("Use of capacity", (_, { use }) => same(use));
  count(has.parts ? "Stops unserved, or in part" : "Stops unserved", failed);
  if (problem.stops.some(({ skipCost }) => skipCost !== undefined))
    count("Optional stops skipped", (plan) => unservedOrders(problem, plan).length - failed(plan));

  const baseline = baselineOf(plans);
  if (baseline && plans.length > 1) {
    line(savingTitle(problem, baseline), (plan) => {
      const saving = savingOf(plan, baseline);
      return saving === undefined
        ? text("—")
        : num(saving, PERCENT, f`1-${costs[plans.indexOf(plan)]}/${costs[plans.indexOf(baseline)]}`);
    });
  }
  line("Verdict", (plan) => {
    const standing = plan === best && doubtful ? "Best; check the warnings" : standingOf(problem, plan, outcome);
    return status.advice(standing, "Out of date", "text");
  });
  if (best) alarmAlso(draft, draft.block(top, 1 + plans.indexOf(best), draft.row - top));
}
