import type { Itinerary } from "../model/plan";
import type { Problem, Rules } from "../model/problem";
import { complete } from "../model/steps";
import { savings } from "../search/construct/savings";
import { createAnnealer, type Annealer } from "../search/driver/annealer";
import type { AnnealingTask, TaskResult } from "../search/driver/task";
import { solveExactly } from "../search/exact/exact";
import { coreCanRun } from "../search/kernel/instantiate";
import { Instance } from "../search/layout/instance";
import type { Parameters } from "../search/parameters";
import { despatchesOf, despatchOf, pointsOf } from "../tyagi/despatch";
import { closedLengthOf, tyagiMethod, type Working } from "../tyagi/method";
import { findTour } from "../tyagi/tour";

/** The heavy work on one problem. It runs on a worker, or in slices on the caller's own thread. */
export interface Engine {
  /** `stops` are those that can be served. */
  load(problem: Problem, stops: readonly number[]): Promise<void>;
  /** One for each of `despatchesOf`. Readings not tried by the deadline, a moment on the clock, are dropped. */
  tyagi(reading: number | undefined, deadline: number): Promise<Working[]>;
  /** Tyagi's tour from the first depot through all the stops. */
  tour(): Promise<readonly number[]>;
  savings(): Promise<Itinerary[]>;
  /** Under these rules in place of the problem's own. Undefined if it is not done by the deadline. */
  exact(rules: Rules, deadline: number): Promise<Itinerary[] | undefined>;
  /** Lays the problem out for `anneal`. False if WebAssembly cannot run here. */
  prepare(tuning: Parameters): Promise<boolean>;
  anneal(task: AnnealingTask): Promise<TaskResult>;
}

/** Runs a task to its end. Tasks pause often, and a runner may use the pauses to let other things happen. */
export type Runner = <T>(task: Generator<void, T>) => Promise<T>;

export function createEngine(run: Runner = async (task) => complete(task)): Engine {
  let problem: Problem;
  let stops: readonly number[];
  let annealer: Annealer;
  let lastTask: Promise<unknown> = Promise.resolve();

  function* tyagi(reading: number | undefined, deadline: number): Generator<void, Working[]> {
    const workings: Working[] = [];
    for (const despatch of despatchesOf(problem, stops)) {
      workings.push(yield* tyagiMethod(despatch, { reading, outOfTime: () => Date.now() > deadline }));
    }
    return workings;
  }

  function tour(): number[] {
    const despatch = despatchOf(problem, 0, stops);
    return findTour(despatch, pointsOf(despatch), closedLengthOf(despatch)).stops.map((point) => despatch.stops[point]);
  }

  function* exact(rules: Rules, deadline: number): Generator<void, Itinerary[] | undefined> {
    const task = solveExactly({ ...problem, rules }, stops);
    while (Date.now() < deadline) {
      const step = task.next();
      if (step.done) return step.value;
      yield;
    }
    return undefined;
  }

  return {
    load: async (given, servable) => {
      [problem, stops] = [given, servable];
    },
    tyagi: (reading, deadline) => run(tyagi(reading, deadline)),
    tour: async () => tour(),
    savings: () => run(savings(problem, stops)),
    exact: (rules, deadline) => run(exact(rules, deadline)),
    prepare: async (tuning) => {
      if (!coreCanRun()) return false;
      annealer = createAnnealer(new Instance(problem, stops, tuning));
      return true;
    },
    anneal(task) {
      // A runner that pauses must not start one task in the middle of another.
      const result = lastTask.then(() => run(annealer(task)));
      lastTask = result;
      return result;
    },
  };
}
