import { checkPlan } from "../../../model/check";
import { range } from "../../../model/numbers";
import type { Itinerary, Unserved } from "../../../model/plan";
import { stopsOf, type Problem } from "../../../model/problem";
import { impossibleStops } from "../../../model/unserved";
import { edited, type Draft } from "./draft";
import type { Memo } from "./memo";
import { serveCheaply, takenOff } from "./moves";

export interface CarriedOver {
  readonly draft: Draft;
  /** The stops that the earlier problem did not have, served or not. */
  readonly added: readonly number[];
  /** The names of the stops that have gone. */
  readonly removed: readonly string[];
}

const NO_ROOM = "No trip can take it as the plan stands. Move other stops, or lock what must stay and solve the rest.";
const NOT_WORTH_IT = "Serving it would cost more than skipping it.";

/** Whether any of a plan's stops are still there. */
export function canCarryOver(memo: Memo, now: Problem): boolean {
  return matchByName(memo.stops, now.stops).some((stop) => stop !== undefined);
}

/**
 * Carries a plan over to a changed problem, by name. Stops keep their trucks and sequence, even if that now breaks a
 * rule. Each stop that is on no trip then goes to its cheapest valid place, unless the user took it off the plan.
 * That is one edit, and undoing it takes those stops off.
 */
export function* carryOver(memo: Memo, now: Problem): Generator<void, CarriedOver> {
  const stopNow = matchByName(memo.stops, now.stops);
  const renumber = (stops: readonly number[]): number[] => stops.flatMap((stop) => stopNow[stop] ?? []);
  const days = daysNow(memo, now, renumber);
  const served = new Set(days.flatMap(({ trips }) => trips.flat()));
  const [locked, pinned] = [memo.locked, memo.pinned].map(
    (stops) => new Set(renumber(stops).filter((stop) => served.has(stop))),
  );
  const heldBack = new Set(renumber(memo.heldBack));

  const settled = new Map([...[...heldBack].map(takenOff), ...impossibleStops(now)].map((out) => [out.stop, out]));
  const waiting = stopsOf(now)
    .filter((stop) => !served.has(stop) && !settled.has(stop))
    .sort((a, b) => urgency(now, b) - urgency(now, a) || 0);
  const reasons = waiting.map((stop): Unserved => {
    const optional = now.stops[stop].skipCost !== undefined;
    return optional ? { stop, cause: "skipped", reason: NOT_WORTH_IT } : { stop, cause: "not found", reason: NO_ROOM };
  });

  let plan = checkPlan(now, "yours", days, [...settled.values(), ...reasons]);
  const fitted = new Set<number>();
  for (const stop of waiting) {
    yield;
    const serving = serveCheaply(now, plan, stop, locked);
    if (!serving || (now.stops[stop].skipCost !== undefined && serving.cost > plan.cost)) continue;
    plan = serving;
    fitted.add(stop);
  }
  yield;
  const left = reasons.map((out) => (fitted.has(out.stop) ? takenOff(out.stop) : out));
  const before = {
    plan: checkPlan(now, "yours", days, [...settled.values(), ...left]),
    locked,
    pinned,
    heldBack: new Set([...heldBack, ...fitted]),
  };
  const known = new Set(stopNow);
  return {
    draft: fitted.size > 0 ? edited(before, { kind: "fit", stops: [...fitted] }, { plan, heldBack }) : before,
    added: stopsOf(now).filter((stop) => !known.has(stop)),
    removed: memo.stops.filter((_, stop) => stopNow[stop] === undefined),
  };
}

function urgency({ stops }: Problem, stop: number): number {
  return stops[stop].skipCost === undefined ? stops[stop].priority : -Infinity;
}

/** The day of a truck that has left the fleet is dropped, and its stops wait for another. */
function daysNow(memo: Memo, now: Problem, renumber: (stops: readonly number[]) => number[]): Itinerary[] {
  const [typeNow, depotNow] = [matchByName(memo.fleet, now.fleet), matchByName(memo.depots, now.depots)];
  // A type that is named by its capacity changes its name with that.
  for (const type of range(0, memo.fleet.length === now.fleet.length ? now.fleet.length : 0)) {
    if (!typeNow.includes(type)) typeNow[type] ??= type;
  }
  const spare = now.fleet.map(({ count }) => count);
  return memo.days.flatMap(({ truck, trips, ...day }) => {
    const vehicleType = typeNow[day.vehicleType];
    const stops = trips.map(renumber);
    if (vehicleType === undefined || stops.flat().length === 0) return [];
    const { starts, truckNames } = now.fleet[vehicleType];
    if (truckNames?.includes(truck) === false || spare[vehicleType]-- < 1) return [];
    const start = starts.find((depot) => depot === depotNow[day.start]) ?? starts[0];
    return [{ vehicleType, truck, start, trips: stops }];
  });
}

/** For each of `before`, its position in `now`. Those that share a name are paired in order. */
function matchByName(before: readonly string[], now: readonly { readonly name: string }[]): (number | undefined)[] {
  const positions = new Map<string, number[]>();
  now.forEach(({ name }, position) => positions.set(name, [...(positions.get(name) ?? []), position]));
  return before.map((name) => positions.get(name)?.shift());
}
