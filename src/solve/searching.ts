import { checkPlan } from "../model/check";
import type { Plan } from "../model/plan";
import { asProved, servableStops } from "../model/unserved";
import type { Search } from "../search/driver/driver";
import { search } from "../search/driver/search";
import { supportsExact } from "../search/exact/exact";
import type { Engine } from "./engine";
import { iterationsFor, overtimeFor, type Settings } from "./outcome";

export interface Searching extends Pick<Search, "problem" | "impossible" | "start" | "tuning" | "resumed" | "pause"> {
  /** Loaded with the problem, and prepared. */
  readonly engines: readonly Pick<Engine, "exact" | "anneal">[];
  readonly settings: Settings;
  /** The share of the settings' work to spend, and the moment to finish by. */
  readonly share: number;
  readonly deadline: number;
  readonly onRound: Search["onRound"];
}

/** If the exact solver runs out of time, the annealing still needs some. */
const EXACT_SHARE_OF_TIME = 0.7;

/** The "search" method: exact where the problem is small enough, and otherwise by annealing. */
export async function searchOn({ engines, settings, share, deadline, ...task }: Searching): Promise<Plan> {
  const { problem, impossible, tuning } = task;
  const stops = servableStops(problem, impossible);
  if (supportsExact(problem, stops)) {
    const days = await engines[0].exact(problem.rules, Date.now() + (deadline - Date.now()) * EXACT_SHARE_OF_TIME);
    const plan = days && checkPlan(problem, "search", days, impossible);
    if (plan) return plan.violations.length === 0 ? asProved(problem, plan) : plan;
  }
  const { work, seed } = settings;
  const asked = "iterations" in work ? work.iterations : Infinity;
  const iterations = "effort" in work ? tuning.effortShare * iterationsFor(work.effort, stops.length) : asked;
  const pool: Search["pool"] = engines.map((engine) => (each) => engine.anneal(each));
  const overtime = "effort" in work ? Math.ceil(overtimeFor(work.effort, stops.length) * share) : undefined;
  const budget = { seed, iterations: Math.ceil(iterations * share), deadline, overtime };
  return search({ ...task, pool, budget });
}
