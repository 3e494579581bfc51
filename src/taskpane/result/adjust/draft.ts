import { tripsOf, type Plan } from "../../../model/plan";
import type { Problem } from "../../../model/problem";
import type { Destination } from "./destinations";
import { moveStop } from "./moves";

/** What was last done to a draft. */
export type Edit =
  | { readonly kind: "move"; readonly stop: number }
  | { readonly kind: "lock" | "unlock"; readonly trip: number }
  | { readonly kind: "pin" | "unpin"; readonly stop: number }
  | { readonly kind: "fit"; readonly stops: readonly number[] }
  | { readonly kind: "solve" | "choose" };

/** A plan as the despatcher has it. Each edit makes a new draft that remembers the one before, which is the undo. */
export interface Draft {
  readonly plan: Plan;

  /** The stops of the locked trips. Unlike a trip's number, they stay the same when other trips come and go. */
  readonly locked: ReadonlySet<number>;
  /** Stops that stay on their truck. */
  readonly pinned: ReadonlySet<number>;
  /** Stops that the user took off the plan. Nothing but a move puts them back. */
  readonly heldBack: ReadonlySet<number>;
  /** The edit that made it, the plan that was edited, and the draft that undoing brings back. */
  readonly last?: { readonly edit: Edit; readonly before: Plan; readonly undo: Draft };
}

export function draftOf(plan: Plan): Draft {
  return { plan, locked: new Set(), pinned: new Set(), heldBack: new Set() };
}

export function edited(before: Draft, edit: Edit, change: Partial<Draft>): Draft {
  return { ...before, ...change, last: { edit, before: before.plan, undo: before } };
}

/** The same draft if the stop or its destination is locked, or if the stop is there already. */
export function withMove(problem: Problem, draft: Draft, stop: number, to: Destination): Draft {
  const { plan, locked } = draft;
  if (locked.has(stop) || (to.kind === "trip" && locked.has(tripsOf(plan)[to.trip - 1].stops[0]))) return draft;
  const moved = moveStop(problem, plan, stop, to);
  if (isSameDriving(plan, moved)) return draft;
  const off = to.kind === "unserved";
  const pinned = off ? toggled(draft.pinned, [stop], false) : draft.pinned;
  return edited(draft, { kind: "move", stop }, { plan: moved, pinned, heldBack: toggled(draft.heldBack, [stop], off) });
}

export function withLockToggled(draft: Draft, trip: number): Draft {
  const { stops } = tripsOf(draft.plan)[trip - 1];
  const lock = !draft.locked.has(stops[0]);
  return edited(draft, { kind: lock ? "lock" : "unlock", trip }, { locked: toggled(draft.locked, stops, lock) });
}

export function withPinToggled(draft: Draft, stop: number): Draft {
  const pin = !draft.pinned.has(stop);
  return edited(draft, { kind: pin ? "pin" : "unpin", stop }, { pinned: toggled(draft.pinned, [stop], pin) });
}

export function lockedTrips({ plan, locked }: Draft): number[] {
  return tripsOf(plan).flatMap(({ number, stops }) => (locked.has(stops[0]) ? [number] : []));
}

export function isSameDriving(a: Plan, b: Plan): boolean {
  const driving = ({ routes }: Plan): string =>
    JSON.stringify(routes.map(({ truck, start, trips }) => [truck, start, trips.map(({ stops }) => stops)]));
  return driving(a) === driving(b);
}

function toggled(set: ReadonlySet<number>, stops: readonly number[], on: boolean): Set<number> {
  const changed = new Set(set);
  for (const stop of stops) changed[on ? "add" : "delete"](stop);
  return changed;
}
