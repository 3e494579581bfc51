import type { Input } from "../../input/input";
import type { Plan } from "../../model/plan";
import type { PlaceMap } from "../../report/map/map";
import type { Outcome } from "../../solve/outcome";
import type { Desk } from "./adjust/desk";
import type { Draft } from "./adjust/draft";
import type { Wording } from "./wording";

/** The search's best total, so many seconds in. */
export interface CurvePoint {
  readonly seconds: number;
  readonly total: number;
}

/** The inputs as they were read for a run. */
export interface Reading {
  readonly input: Input;
  /** The run is out of date once the form's differs. */
  readonly fingerprint: string | undefined;
  readonly map: PlaceMap;
  readonly wording: Wording;
}

/** A run while its plans are being made. */
export interface Running extends Reading {
  readonly plans: readonly Plan[];
  readonly curve: readonly CurvePoint[];
}

export interface Finished extends Reading {
  readonly outcome: Outcome;
  readonly curve: readonly CurvePoint[];
  readonly desk: Desk;
  /** For a plan that was carried over to changed inputs: what that did to it. */
  readonly news?: { readonly plan: Plan; readonly sentences: readonly string[] };
  /** The adjusted plan that this run took the place of, if it was for the same problem. */
  readonly setAside?: Draft;
}

export interface RunState {
  readonly running?: Running;
  readonly finished?: Finished;
}

/** The outcome with the user's choice as the plan to drive, whatever it costs. */
export function outcomeWith(outcome: Outcome, { plan, last }: Draft): Outcome {
  if (!last) return outcome;
  const others = outcome.plans.filter(({ method }) => method !== "yours");
  return { ...outcome, best: plan, plans: outcome.plans.includes(plan) ? outcome.plans : [...others, plan] };
}
