import type { Plan, Violation } from "../../../model/plan";
import type { Problem } from "../../../model/problem";
import { counted, listed } from "../../../model/words";
import { planName } from "../../../report/words";
import type { Wording } from "../wording";
import type { CarriedOver } from "./carry-over";
import type { Hold } from "./desk";
import { tripWith } from "./destinations";
import type { Draft } from "./draft";

const MOST_NAMED = 5;

/** What an edit did, or would do, in words. */
export interface Account {
  readonly what: string;
  /** In distance and cost, if the driving changed. */
  readonly change?: string;
  /** The rules that the plan then breaks, the newly broken first. */
  readonly broken: readonly string[];
}

export function accountOfEdit(problem: Problem, wording: Wording, { plan, last }: Draft): Account | undefined {
  if (!last) return undefined;
  const { edit, before } = last;
  const account = (what: string): Account => ({ what, ...effectOf(wording, before, plan) });
  switch (edit.kind) {
    case "move":
      return account(`${problem.stops[edit.stop].name} is now ${placeOf(plan, edit.stop)}.`);
    case "lock":
      return account(`Trip ${edit.trip} is locked, and stays as it is.`);
    case "unlock":
      return account(`Trip ${edit.trip} is unlocked.`);
    case "pin":
      return account(`${problem.stops[edit.stop].name} is pinned to ${tripWith(plan, edit.stop)?.route.truck}.`);
    case "unpin":
      return account(`${problem.stops[edit.stop].name} is no longer pinned.`);
    case "fit":
      return account(`Fitted in: ${listed(edit.stops.map((stop) => problem.stops[stop].name))}.`);
    case "choose":
      return account(`You chose ${planName(plan)}.`);
    case "solve":
      return account(plan === before ? "The search found nothing better for the rest." : "The rest is solved.");
  }
}

export function accountOfHold(problem: Problem, wording: Wording, shown: Draft, { stop, result }: Hold): Account {
  const { name } = problem.stops[stop];
  const where = placeOf(result.plan, stop);
  const what = result === shown ? `${name} stays ${where}.` : `${name} would be ${where}.`;
  return { what, ...effectOf(wording, shown.plan, result.plan) };
}

/** What became of the late orders and the cancelled ones, a sentence each. */
export function newsOf({ stops }: Problem, { draft: { plan }, added, removed }: CarriedOver): string[] {
  const placed = added.slice(0, MOST_NAMED).map((stop) => {
    const { name } = stops[stop];
    return tripWith(plan, stop) ? `Added ${name} as ${placeOf(plan, stop)}.` : `${name} is new, and is on no trip.`;
  });
  return [
    ...placed,
    ...(added.length > MOST_NAMED ? [`And ${counted(added.length - MOST_NAMED, "more new order")}.`] : []),
    ...(removed.length > 0 ? [`No longer in your table: ${listed(removed)}.`] : []),
  ];
}

function effectOf(wording: Wording, before: Plan, after: Plan): Omit<Account, "what"> {
  const known = new Set(before.violations.map(({ message }) => message));
  const age = ({ message }: Violation): number => Number(known.has(message));
  const broken = [...after.violations].sort((a, b) => age(a) - age(b));
  return {
    change: before === after ? undefined : wording.change(before, after),
    broken: broken.map((violation) => wording.violation(after, violation)),
  };
}

function placeOf(plan: Plan, stop: number): string {
  const trip = tripWith(plan, stop);
  return trip ? `stop ${trip.stops.indexOf(stop) + 1} of trip ${trip.number} (${trip.route.truck})` : "off the plan";
}
