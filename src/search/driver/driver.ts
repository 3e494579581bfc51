import { fits, fleetCapacity } from "../../model/fleet";
import { sum } from "../../model/numbers";
import { itineraryOf, type Plan, type Unserved } from "../../model/plan";
import { loadOf, type Problem } from "../../model/problem";
import { servableStops } from "../../model/unserved";
import type { Incumbent } from "../kernel/best-so-far";
import { createRandom, type Random } from "../kernel/random";
import type { Parameters } from "../parameters";
import { supportsPolishing } from "../tour/polisher";
import { BestPlan } from "./best-plan";
import { Meter, type Budget } from "./budget";
import type { Region } from "./regions";
import { scalesOf, type Scales } from "./scales";
import type { AnnealingTask, BalancePenalty, TaskResult } from "./task";

export interface Search {
  readonly problem: Problem;
  readonly impossible: readonly Unserved[];
  /** It may break rules, and leave stops out. */
  readonly start: Plan;
  /** The start is already the fruit of a search, so it is refined and not melted down. */
  readonly resumed?: boolean;
  /** For each worker, the way to run a task on it. */
  readonly pool: readonly ((task: AnnealingTask) => Promise<TaskResult>)[];
  readonly budget: Budget;
  readonly tuning: Parameters;
  /** Awaited between the steps of starting up, each of which goes through the whole plan. */
  readonly pause?: () => Promise<void>;
  /** Told after each round how to get the best plan, the share of the budget spent, and that round's iterations. */
  readonly onRound: (best: () => Plan, done: number, iterations: number) => void;
}

/**
 * What the phases of one search share. Every random choice is made here or seeded from here, and results are taken in
 * a fixed order, so the plan does not depend on which worker is quicker.
 */
export class Driver {
  readonly problem: Problem;
  readonly tuning: Parameters;
  /** Those that can be served. */
  readonly stops: readonly number[];
  readonly workers: number;
  readonly meter: Meter;
  readonly random: Random;
  readonly scales: Scales;
  /** The trucks together hold all that must be carried, so a plan that serves every stop may exist. */
  readonly roomForAll: boolean;
  readonly best: BestPlan;
  /** By limit: the penalty weight that has been found to suit. */
  weights: readonly number[];
  private done = 0;
  private anyOrder?: boolean;

  constructor(private readonly search: Search) {
    const { problem, impossible, start, budget, pool, tuning } = search;
    this.problem = problem;
    this.tuning = tuning;
    this.stops = servableStops(problem, impossible);
    this.workers = pool.length;
    this.meter = new Meter(budget);
    this.random = createRandom(budget.seed);
    this.scales = scalesOf(problem, this.stops, start.routes.map(itineraryOf), tuning);
    this.weights = this.scales.weights;
    this.best = new BestPlan(problem, this.stops, impossible);
    const { missing } = this.best;
    const room = fleetCapacity(problem.fleet);
    this.roomForAll = fits(loadOf(problem, missing), room) && fits(loadOf(problem, missing, "pickup"), room);
  }

  get complete(): boolean {
    return this.best.missing.length === 0;
  }

  /** Balance concerns all routes at once, so the plan cannot be cut into regions. */
  get separable(): boolean {
    return !this.problem.rules.balance;
  }

  /** Finding out reads the whole matrix, so it is done once, and only if asked. */
  get polishable(): boolean {
    return (this.anyOrder ??= supportsPolishing(this.problem));
  }

  run(worker: number, task: AnnealingTask): Promise<TaskResult> {
    return this.search.pool[worker](task);
  }

  /** A whole plan from a task, which becomes the best if it is better. */
  offer({ routes, merit }: Incumbent): void {
    if (!this.separable || this.best.isImprovedBy(merit)) this.best.consider(routes);
  }

  /** Counts finished tasks against the budget, once the best plan has gained what it can from them. */
  account(results: readonly TaskResult[], workers: number = this.workers): void {
    const iterations = sum(results.map((result) => result.iterations));
    this.meter.spend(iterations / workers);
    // Overtime must not set the progress back.
    this.done = Math.max(this.done, this.meter.done);
    this.search.onRound(() => this.best.plan, this.done, iterations);
  }

  /** A task for a whole cooling of a region. A strict one never breaks a limit, and leaves stops out instead. */
  taskOn(region: Region, spare: readonly number[], strict: boolean, heat: number, iterations: number): AnnealingTask {
    const { rate, step, absenceCost } = this.scales;
    return {
      ...region,
      spare,
      scale: rate * step,
      heat,
      cooling: [0, 1],
      weights: strict ? undefined : this.weights,
      weightFolds: 0,
      tolerance: this.tuning.tolerance,
      balance: this.balancePenalty(0),
      absenceCost,
      absenceBias: 0,
      skipMarkup: 1,
      seed: this.random.below(2 ** 30),
      ...this.meter.allow(iterations),
    };
  }

  /** Under balance, routes are pressed to stay a share below the best plan's longest. */
  balancePenalty(squeeze: number): BalancePenalty | undefined {
    if (this.separable) return undefined;
    const { rate, absenceCost } = this.scales;
    const reward = absenceCost / 4 / (this.stops.length + 1);
    return {
      aim: this.best.longest * (1 - squeeze),
      weight: 20 * rate * (squeeze > 0 ? 30 ** (this.random.fraction() ** 3) : 1),
      reward,
    };
  }
}

/** By limit, the geometric mean. */
export function meanWeights(lists: readonly (readonly number[])[]): number[] {
  return lists[0].map((_, limit) => Math.exp(sum(lists.map((weights) => Math.log(weights[limit]))) / lists.length));
}
